// Clauses: premises about products, and a conclusion. Rules, lemmas and obligations are all
// clauses, closed under their variables.
#pragma once

#include "common/law.h"
#include "solver/trees/model/graph.h"

enum {
    CLAUSE_MAX_PREMISES = 24,
    CLAUSE_MAX_GUARDS = 24,
    MAX_LAWS = 64 // that one model satisfies: the source, and the assumed laws
};

enum atom_kind {
    ATOM_HIT,  // the product hits, with this output
    ATOM_STEP, // it hits with this output, or it misses and the output is the pair
    ATOM_ROOT  // a law's outermost product, which the tableau evaluates, and seldom splits
};

// A statement about the product `left · right`.
struct atom {
    term left, right, output;
    uint8_t kind;
};

// One term, or the pair of two. Unlike a node of a graph, that pair need not be normal.
struct side {
    term first, second;
};

// An inequality between the measures of two sides.
struct bound {
    struct side small, large;
    bool strict;
};

enum conclusion {
    CONCLUDE_HIT,      // `head` hits: the clause is a rule
    CONCLUDE_FALSE,    // the premises contradict each other
    CONCLUDE_EQUAL,    // the two `sides` are equal
    CONCLUDE_DISTINCT, // they differ
    CONCLUDE_BOUND     // `bound` holds
};

struct clause {
    struct graph graph;
    int premise_count, guard_count;
    struct atom premises[CLAUSE_MAX_PREMISES];
    struct bound guards[CLAUSE_MAX_GUARDS]; // rules only
    enum conclusion conclusion;
    struct atom head;
    term sides[2];
    struct bound bound;
};

static inline struct side side_of(term t) {
    return (struct side){t, NO_TERM};
}

static inline struct bound bound_between(term small, term large, bool strict) {
    return (struct bound){side_of(small), side_of(large), strict};
}

static inline struct bound bound_negation(struct bound bound) {
    return (struct bound){bound.large, bound.small, !bound.strict};
}

static inline bool side_equal(struct side a, struct side b) {
    return a.first == b.first && a.second == b.second;
}

struct atom atom_copy(struct graph *graph, const struct graph *from, struct atom atom,
                      term image[]);
struct bound bound_copy(struct graph *graph, const struct graph *from, struct bound bound,
                        term image[]);
uint64_t atom_variables(const struct graph *graph, struct atom atom);
// A step whose output is a variable that occurs nowhere else says nothing. `elsewhere` has the
// variables of its inputs and of all other atoms.
static inline bool atom_is_idle(const struct graph *graph, struct atom atom, uint64_t elsewhere) {
    struct node output = graph->nodes[atom.output];
    return atom.kind == ATOM_STEP && output.tag == TAG_VARIABLE && !(elsewhere >> output.left & 1);
}

bool clause_equal(const struct clause *a, const struct clause *b);

static inline uint64_t hash_mix(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15ULL;
    return hash ^ hash >> 29;
}

uint64_t bound_hash(uint64_t hash, struct bound bound);
// Of the terms, the premises and the conclusion of a clause that is no rule.
uint64_t clause_hash(const struct clause *clause);

// Puts first the atoms that say most, and then those that share most with the ones before.
void atoms_order(const struct node nodes[], int node_count, struct atom atoms[], int count);

// Orders the premises so that each is matched when as much of it as possible is known.
void rule_order_premises(struct clause *rule);

// A law as a clause: a step for each distinct product, innermost first, and the conclusion that
// the values of its sides are equal. The larger side is `sides[1]`, and its product is the root.
struct law_clause {
    struct clause clause;
    int16_t origin[CLAUSE_MAX_PREMISES]; // for each premise, a node of the law that it evaluates
    bool exchanged;                      // whether `sides[1]` is the law's left side
};

// A node of the law with a nonzero `abstracted` entry stands for a new variable, the same for equal
// entries; NULL abstracts none. Fails if the law is too large.
bool law_clause_build(struct law_clause *result, const struct law *law, const uint8_t *abstracted);

// The claim that the law fails when variable `v` is the constant `first_generator + v`.
bool law_clause_build_failure(struct law_clause *result, const struct law *law,
                              int first_generator);
