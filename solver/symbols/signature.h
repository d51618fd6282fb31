// The symbols of a theory, and the order in which its words decrease: the weighted path order of
// Yamada, Kusakari and Sakabe with linear weights. Without weights it is the lexicographic path
// order, and with them a Knuth-Bendix order with coefficients, such as 3|a| + 2|b| + 1.
#pragma once

#include "solver/symbols/word.h"

struct symbol_entry {
    uint8_t arity;
    uint8_t constant, factors[2]; // it weighs the constant plus each argument times its factor
    bool backwards;               // its second argument is compared first
    int16_t rank; // its precedence; of two equal ranks the earlier symbol is greater
};

struct signature {
    int count;
    bool weighted;
    struct symbol_entry symbols[MAX_SYMBOLS];
};

// The product alone, ordered by size.
struct signature signature_of_magmas(void);
// Adds a symbol below the others, or returns -1 if there is no room.
int signature_add(struct signature *signature, int arity);
// A word of new symbols in which exactly these variables occur; NO_WORD if there is no room.
word signature_name(struct signature *signature, struct words *words, uint32_t variables);

bool signature_precedes(const struct signature *signature, int greater, int less);
// Whether every instance of `a` is above that of `b`.
bool word_greater(const struct signature *signature, struct words *words, word a, word b);
