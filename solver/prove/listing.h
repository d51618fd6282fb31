// Terms as Lean text, with `f` for the operation. The terms of one scope are announced first; those
// that they repeat are then bound by `let`, so that the text grows with the graph and not the tree.
#pragma once

#include "solver/prove/term.h"

struct listed {
    uint32_t uses;
    uint32_t products; // that each use has to write
    uint32_t name;     // 0 if it has none
};

struct listing {
    const struct bank *bank;
    struct text *out;
    struct listed *entries; // by term
    uint32_t *announced;    // the terms of this scope, each after its factors
    uint32_t count, capacity;
    // For each leaf, the number of its name. A leaf that the statement lacks may be any element.
    uint16_t leaf_names[FIRST_PRODUCT];
};

void listing_start(struct listing *listing, const struct bank *bank, struct text *out);
void listing_free(struct listing *listing);

// The distinct leaves of an equation, from left to right, and their count. No scope may be open.
int listing_leaves(struct listing *listing, uint32_t from, uint32_t to,
                   uint32_t leaves[FIRST_PRODUCT]);
// Prints a space and the name with this number.
void listing_print_name(struct text *out, int number);
// Prints the first so many names.
void listing_print_names(struct text *out, int count);
// Prints the projection of `h` to one part of a conjunction that is nested to the right.
void listing_print_conjunct(struct text *out, uint32_t number, uint32_t count);

// Prints the operation, as an argument or as the head of a term.
void listing_print_operation(struct text *out, enum term_sign sign, bool as_argument);

void listing_announce(struct listing *listing, uint32_t term);
// Numbers, from 1, the announced terms that write at least this many products, and whose
// repetitions write that many.
void listing_name_repeats(struct listing *listing, uint32_t products, uint32_t repeated);
void listing_print_lets(struct listing *listing);
void listing_print(struct listing *listing, uint32_t term, bool as_argument);
void listing_end_scope(struct listing *listing);
