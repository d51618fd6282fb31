// What a Lean declaration states about magmas, rewritten as one line for implication_parse.
#pragma once

#include "common/text.h"

#include <jansson.h>
#include <stdbool.h>

// Start with all zeros but `definitions`, and free `line`.
struct lean_statement {
    json_t *definitions; // by name, an object with its `law`; gains `used` where the name occurs
    struct text line;
    bool has_hypotheses; // among its binders
    bool has_elements;   // among its binders, so that its equations share them
    bool refuted, finite;
    const char *obstacle; // why it is no problem of ours, or NULL
};

// `text` is what follows the declaration's name, without comments. A theorem states its type, and a
// definition its value.
void lean_statement_read(struct lean_statement *statement, const char *text, bool is_theorem);
// The length of the Lean name at `text`.
size_t lean_name_length(const char *text);
