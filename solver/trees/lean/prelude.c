#include "solver/trees/lean/prelude.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

enum {
    SHORT_NAME = 5
};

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

static bool is_name_byte(char byte) {
    return isalnum((unsigned char)byte) || byte == '_';
}

// Moves past a binder of small letters, and notes them.
static const char *read_binder(const char *at, char variables[], size_t room) {
    size_t length = *at == '{' ? strspn(at + 1, "abcdefghijklmnopqrstuvwxyz ") : 0;
    if (length == 0 || at[length + 1] != '}' || length / 2 >= room)
        return at;
    for (size_t i = 0; i < length; i += 2)
        variables[i / 2] = at[1 + i];
    return at + length + 2;
}

static void print_declaration(struct text *out, const char *at, const char *end, bool binderless) {
    static const char theorem[] = "theorem ", unused_letters[] = "HILSYJMK";
    char variables[sizeof unused_letters] = {0};
    if (strncmp(at, theorem, strlen(theorem)) == 0 || strncmp(at, "def ", 4) == 0) {
        const char *name = strchr(at, ' ') + 1, *after = name + strcspn(name, "{(: ");
        text_add(out, after - name <= SHORT_NAME ? "def " : "");
        at = after - name <= SHORT_NAME ? name : at;
        text_add_bytes(out, at, (size_t)(after - at));
        at = after;
        at = binderless ? read_binder(at, variables, strlen(unused_letters)) : at;
    }
    const char *written = at;
    for (; at < end; at++) {
        const char *variable = strchr(variables, *at);
        bool renamed = variable && !is_name_byte(at[-1]) && at[-1] != '.' && !is_name_byte(at[1]);
        if (!renamed && !(*at == '\n' && at + 1 < end))
            continue;
        text_add_bytes(out, written, (size_t)(at - written));
        if (renamed)
            text_add_bytes(out, &unused_letters[variable - variables], 1);
        else if (strchr("=>;", at[-1]))
            at++;
        written = at + 1;
    }
    text_add_bytes(out, written, (size_t)(end - written));
}

void prelude_print_fixed(struct text *out, const char *prelude, bool common) {
    for (const char *end; *prelude; prelude = end) {
        end = end_of_declaration(prelude);
        if (!is_optional(prelude) && strncmp(prelude, "--", 2) != 0)
            print_declaration(out, prelude, end, common);
    }
}

void prelude_print_optional(struct text *out, const char *prelude,
                            const struct named_theorems *named) {
    for (const char *end; *prelude; prelude = end) {
        end = end_of_declaration(prelude);
        const char *name = prelude + strlen(optional_mark);
        if (is_optional(prelude) && is_named(named, name, strcspn(name, "{(: ")))
            print_declaration(out, prelude + 2, end, true);
    }
}
