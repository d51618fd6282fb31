// A theory adds symbols and equations to the problem's laws, and chooses an order. Any model of it
// is a model of the laws, so its equations need not follow from them. A theory changes by *moves*,
// which are drawn at random and suggested by the shortest rules of its own completion.
#pragma once

#include "solver/symbols/signature.h"

enum {
    MAX_EXTRAS = 20,
    MAX_HINTS = 16
};

struct theory {
    struct signature signature;
    int extra_count, hint_count;
    struct word_equation extras[MAX_EXTRAS];
    struct word_equation hints[MAX_HINTS]; // the shortest rules, shortest first
};

// False if there is no room.
bool theory_add(struct theory *theory, struct words *words, struct word_equation equation);
// Makes one move. False, with the theory spoiled, if the move that was drawn does not apply.
bool theory_move(struct theory *theory, struct words *words, uint64_t *dice);
// The same for theories that differ only in the order of their equations.
uint64_t theory_hash(const struct theory *theory);
