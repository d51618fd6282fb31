// An answer, as cli/show/answer.h describes it, in lines for people.
#pragma once

#include "common/json.h"

// `term` is that of --eval, and `path` the file that has `size` bytes of Lean. Both may be NULL.
void print_answer(const json_t *result, const char *term, const char *path, size_t size);
// What is known of the certificate, and of the problem's finite side.
void print_judgement(const json_t *result);
