#include "solver/symbols/squeeze.h"

#include <stdbool.h>
#include <string.h>

static bool needs_no_space(const char *token, size_t length) {
    static const char *const signs[] = {":=", "=>", ":", "=", "+", "*",   "&&", "||",
                                        "→",  "∧",  "∨", "≤", "▸", "<;>", "∈"};
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        if (strlen(signs[i]) == length && memcmp(signs[i], token, length) == 0)
            return true;
    return false;
}

// A bullet counts as a level, so it loses its space too.
static void add_line(struct text *out, const char *line) {
    size_t indent = strspn(line, " ");
    text_add_bytes(out, line, indent / 2);
    line += indent;
    bool bullet = strncmp(line, "· ", strlen("· ")) == 0;
    for (bool spaced = false; *line && *line != '\n'; bullet = false) {
        size_t length = strcspn(line, " \n");
        bool sign = needs_no_space(line, length);
        text_add(out, spaced && !sign ? " " : "");
        text_add_bytes(out, line, length);
        spaced = !sign && !bullet && line[length - 1] != ',' && line[length - 1] != ';';
        line += length + strspn(line + length, " ");
    }
    text_add(out, "\n");
}

void text_add_squeezed(struct text *out, const char *lean) {
    while (*lean) {
        size_t length = strcspn(lean, "\n");
        if (length > 0 && strncmp(lean, "/-", 2) != 0)
            add_line(out, lean);
        lean += length + (lean[length] == '\n');
    }
}
