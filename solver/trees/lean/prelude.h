// The fixed parts of a certificate, from the files in prelude/. Every byte counts against the
// Judge's limit, so these are left out: comments; a theorem marked with `?`, unless the proof names
// it; the indented breaks between lines; and a first binder `{a b …}` without a type. Lean binds
// those variables itself, once they have letters that name nothing else, not even the last part of
// the theorem's own name. A theorem with a short name, which is for Lean and not for the reader,
// becomes a `def`.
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

// Only the `common` preludes lose their binders, since a kind's own may use any letter.
void prelude_print_fixed(struct text *out, const char *prelude, bool common);
void prelude_print_optional(struct text *out, const char *prelude,
                            const struct named_theorems *named);
