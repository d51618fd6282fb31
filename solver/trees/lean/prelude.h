// The fixed parts of a certificate, from the files in prelude/. Their comments are left out, and so
// are the optional theorems that the proof does not name, since every byte counts against the
// Judge's limit.
#pragma once

#include "common/text.h"

#include <stdbool.h>

enum {
    MAX_NAMED_THEOREMS = 96
};

struct named_theorems {
    int count;
    const char *names[MAX_NAMED_THEOREMS];
};

// The name must outlive the list.
void theorems_add(struct named_theorems *named, const char *name);

void prelude_print_fixed(struct text *out, const char *prelude);
void prelude_print_optional(struct text *out, const char *prelude,
                            const struct named_theorems *named);
