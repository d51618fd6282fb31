// A state of the tableau: atoms and bounds that are assumed, and perhaps two terms that are assumed
// to differ. The tableau's aim is to refute it.
//
// A state is a plain value. To change one, draft a copy, add to it and unify in it, and rebuild the
// draft into a new state, in which equal terms are again one node. On normal trees every node of a
// state is normal.
#pragma once

#include "solver/trees/model/clause.h"

enum {
    STATE_MAX_FACTS = 64,
    STATE_MAX_BOUNDS = 96,
    STATE_TABLE_SIZE = 512
};

// In the sets of variables, all constants share this bit.
#define CONSTANT_BIT (1ULL << 63)

// An atom in a state.
struct fact {
    struct atom atom;
    uint32_t name;      // depends only on the unfoldings that led to it, so it outlives a rebuild
    uint32_t ancestors; // a bit for each of those hits' names, modulo 32
    // For the choice of moves alone: a bit for each rule whose unfolding was seen to close a state,
    // and for each that left one open since the atom last changed.
    uint32_t excluded, admitted;
    uint8_t generation; // the number of those unfoldings
    uint8_t origin;     // if that is not 0, the index of the fact that was unfolded first
    bool open : 1;      // not yet split, unfolded or evaluated
    bool top : 1;       // a lemma's own premise, to which the induction hypothesis does not apply
    bool fresh : 1;     // has not met the invariants
    bool changed : 1;   // has not met the other facts and lemmas in its present form
    bool suspect : 1;   // a step of the conflict for which the branch last split one
    bool dropped : 1;   // goes at the next rebuild
};

struct known_bound {
    struct bound bound;
    bool changed;
    uint16_t serial; // counts the bounds that were added along the branch
};

struct state {
    uint64_t trail; // a hash of the claim and of the branches that led here, in any order
    int fact_count, bound_count;
    uint16_t next_serial;
    term goal[2];    // the terms that differ, or NO_TERM
    bool linked;     // some terms were unified since the last rebuild
    bool new_bounds; // the bounds were not checked in their present form
    bool blocked;    // a rule would close the state, if only its guards were known
    struct fact facts[STATE_MAX_FACTS];
    struct known_bound bounds[STATE_MAX_BOUNDS];
    struct graph graph;
    term link[256]; // a node that this one was unified with, or NO_TERM

    // Set by a rebuild, and not in a draft.
    uint64_t variables[GRAPH_MAX_NODES];
    uint8_t leaves[GRAPH_MAX_NODES]; // 255 for any more
    term table[STATE_TABLE_SIZE];
};

enum status {
    STATE_CLOSED,
    STATE_OPEN,
    STATE_TOO_LARGE
};

void state_clear(struct state *draft);
void state_draft(struct state *draft, const struct state *state);

// Appends a graph's nodes, with new variables. Returns what to add to its terms, or -1.
int state_append(struct state *draft, const struct graph *graph);
// The pair of two terms in a draft, or NO_TERM.
term state_append_pair(struct state *draft, term left, term right);
bool state_add_fact(struct state *draft, struct fact fact);
bool state_add_bound(struct state *draft, struct bound bound);

// False on a clash. A cycle shows only in the rebuild.
bool state_unify(struct state *draft, term a, term b);
enum status state_rebuild(struct state *state, const struct state *draft);

// The node of a rebuilt state, or NO_TERM.
term state_find(const struct state *state, struct node node);
// The same, but adds the node if there is room.
term state_intern(struct state *state, struct node node);
bool state_contains(const struct state *state, term whole, term part);
// Whether the bound holds because its small side is a subtree of its large one.
bool state_is_structural(const struct state *state, struct bound bound);
// Whether it is structural, or among the state's bounds.
bool state_has_bound(const struct state *state, struct bound bound);
// The index of the fact with that name, or -1.
int state_fact_named(const struct state *state, uint32_t name);

static inline uint64_t state_atom_variables(const struct state *state, struct atom atom) {
    return state->variables[atom.left] | state->variables[atom.right] |
           state->variables[atom.output];
}

static inline uint32_t fact_name(uint32_t parent, int rule, int premise) {
    uint32_t name = (parent + (uint32_t)(rule * 32 + premise) + 1) * 0x9E3779B1U;
    return name ^ (name >> 15);
}

static inline term term_shift(term t, int offset) {
    return t == NO_TERM ? t : (term)(t + offset);
}

static inline struct atom atom_shift(struct atom atom, int offset) {
    return (struct atom){(term)(atom.left + offset), (term)(atom.right + offset),
                         (term)(atom.output + offset), atom.kind};
}

static inline struct bound bound_shift(struct bound b, int offset) {
    return (struct bound){{term_shift(b.small.first, offset), term_shift(b.small.second, offset)},
                          {term_shift(b.large.first, offset), term_shift(b.large.second, offset)},
                          b.strict};
}
