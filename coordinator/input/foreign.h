// Formats that are not read. Each is named, with a way to convert it.
#pragma once

#include <stddef.h>

// These return what follows "FILE is ", or NULL if the content is of no such format.
const char *foreign_binary(const char *bytes, size_t length);
// For text that has failed to load, since a mark in text is less certain.
const char *foreign_text(const char *opening);
