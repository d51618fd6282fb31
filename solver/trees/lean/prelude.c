#include "solver/trees/lean/prelude.h"

#include <assert.h>
#include <string.h>

static const char optional_mark[] = "? theorem ";

static bool is_named(const struct named_theorems *named, const char *name, size_t length) {
    for (int i = 0; i < named->count; i++)
        if (strlen(named->names[i]) == length && strncmp(named->names[i], name, length) == 0)
            return true;
    return false;
}

void theorems_add(struct named_theorems *named, const char *name) {
    if (is_named(named, name, strlen(name)))
        return;
    assert(named->count < MAX_NAMED_THEOREMS);
    named->names[named->count++] = name;
}

// A declaration goes on over indented lines.
static const char *end_of_declaration(const char *start) {
    do
        start = strchr(start, '\n') + 1;
    while (*start == ' ');
    return start;
}

static bool is_optional(const char *declaration) {
    return strncmp(declaration, optional_mark, strlen(optional_mark)) == 0;
}

void prelude_print_fixed(struct text *out, const char *prelude) {
    for (const char *end; *prelude; prelude = end) {
        end = end_of_declaration(prelude);
        if (!is_optional(prelude) && strncmp(prelude, "--", 2) != 0)
            text_add_bytes(out, prelude, (size_t)(end - prelude));
    }
}

void prelude_print_optional(struct text *out, const char *prelude,
                            const struct named_theorems *named) {
    for (const char *end; *prelude; prelude = end) {
        end = end_of_declaration(prelude);
        const char *name = prelude + strlen(optional_mark);
        if (is_optional(prelude) && is_named(named, name, strcspn(name, "{ ")))
            text_add_bytes(out, prelude + 2, (size_t)(end - prelude - 2));
    }
}
