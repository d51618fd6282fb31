// Folding: showing from a state's facts that a rule fires. It refutes a normal pair, and it
// evaluates an atom.
#pragma once

#include "solver/trees/tableau/tableau.h"

enum support_kind {
    SUPPORT_FACT, // `index` is a fact
    SUPPORT_PAIR, // `index` is a normal pair, which is a step that misses
    SUPPORT_FOLD  // another rule fires
};

struct support {
    uint8_t kind, index;
};

struct firing {
    int rule;
    term values[GRAPH_MAX_VARIABLES];
    struct support supports[CLAUSE_MAX_PREMISES];
    struct bound guards[CLAUSE_MAX_GUARDS];
    uint32_t blocked; // the guards that the state's bounds neither entail nor refute
    term output;
};

struct fold {
    int fact; // the atom that is evaluated, or -1 for a normal pair
    struct firing firing;
    struct firing inner[CLAUSE_MAX_PREMISES]; // for SUPPORT_FOLD, by premise; never blocked
};

// Finds a rule that fires on `left · right`, from facts and normal pairs and with no blocked guard.
// Sets `state->blocked` if one with a blocked guard would close the state. May add nodes.
bool fold_product(const struct tableau *tableau, struct state *state, int fact, term left,
                  term right, struct fold *fold);

// Looks harder for a fold that closes the state, with as few blocked guards as possible. The move
// `cut` then has one branch for each of them, in which it fails.
bool fold_for_cut(const struct tableau *tableau, struct state *state, struct fold *fold);

// Matches a clause's term against a state's. `values` is NO_TERM for a variable not yet bound.
static inline bool term_match(const struct graph *patterns, term pattern, const struct graph *graph,
                              term t, term values[]) {
    for (;;) {
        struct node wanted = patterns->nodes[pattern], node = graph->nodes[t];
        if (wanted.tag == TAG_VARIABLE) {
            if (values[wanted.left] == NO_TERM)
                values[wanted.left] = t;
            return values[wanted.left] == t;
        }
        if (wanted.tag != node.tag)
            return false;
        if (wanted.tag == TAG_CONSTANT)
            return wanted.left == node.left;
        if (!term_match(patterns, wanted.left, graph, node.left, values))
            return false;
        pattern = wanted.right;
        t = node.right;
    }
}

static inline bool atom_match(const struct graph *patterns, struct atom pattern,
                              const struct graph *graph, struct atom atom, term values[]) {
    return (atom.kind == pattern.kind || atom.kind == ATOM_HIT) &&
           term_match(patterns, pattern.output, graph, atom.output, values) &&
           term_match(patterns, pattern.left, graph, atom.left, values) &&
           term_match(patterns, pattern.right, graph, atom.right, values);
}
