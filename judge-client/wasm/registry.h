// Fetches a package's archive from the user's npm registry. Where npm is installed it does the
// work, with its cache and all its settings. Otherwise libcurl does, with the settings that say
// where the registry is and how to reach it, read from the same variables and files as npm would.
#pragma once

#include "common/error.h"

// Writes FOLDER/NAME-VERSION.tgz.
bool registry_fetch(const char *name, const char *version, const char *folder, struct error *error);
