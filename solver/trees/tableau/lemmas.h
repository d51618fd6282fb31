// The tableau's lemmas, each about one or two atoms, and an index that finds those that may apply
// to a state's facts.
#pragma once

#include "solver/trees/tableau/state.h"

enum {
    MAX_LEMMAS = 96,
    LEMMA_MAX_PREMISES = 2
};

// How moves are chosen.
struct strategy {
    int generations;  // hits of this generation and later ones are not unfolded
    bool inner_first; // among steps that look alike, split the one whose output feeds the others
    bool hasty;       // take the first move that is needed, without comparing
};

// What closed a tableau, so that it can be closed again when its proof is written down.
struct recipe {
    struct strategy strategy;
    int lemmas_in_scope;
};

struct lemma {
    struct clause clause;
    struct recipe recipe;
};

// What a fact needs to match a premise. A *trait*, such as "the left input is a pair", survives
// instantiation. A *place* is where the premise has a term that the other premise has too.
struct premise_key {
    uint16_t traits;
    uint8_t place;
};

// The invariants, each about one atom of three variables, come first. Agreement comes after them
// and before the other lemmas. Lowering `count` forgets the last ones.
struct lemmas {
    int count, invariant_count;
    struct lemma list[MAX_LEMMAS];
    struct premise_key keys[MAX_LEMMAS][LEMMA_MAX_PREMISES];
};

void lemmas_add(struct lemmas *lemmas, const struct clause *clause);

struct tableau;

// Applies the tableau's lemmas to the facts that have changed. Returns false if the state closes.
bool lemmas_apply(const struct tableau *tableau, struct state *state);
