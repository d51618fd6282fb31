// Samples of a rule's hits on all trees, and what they suggest. A claim that a sample contradicts
// is false. One that survives is only plausible, and has yet to be proved.
#pragma once

#include "solver/frame/budget.h"
#include "solver/trees/model/heap.h"

enum {
    MAX_SAMPLES = 64,
    MAX_WATCHED = 64
};

struct samples {
    struct heap *heap;
    struct budget *budget;
    int count;
    struct sample list[MAX_SAMPLES];
};

// Starts with the rule's smallest hits.
void samples_collect(struct samples *samples, const struct clause *rule);

// Atoms over some nodes; a root among them is ignored.
struct sample_query {
    const struct node *nodes;
    int node_count, atom_count;
    struct atom atoms[CLAUSE_MAX_PREMISES];
    // Hits that follow from the atoms. A solution that ends the test adds them to the samples.
    int lesson_count;
    struct atom lessons[CLAUSE_MAX_PREMISES];
};

enum relation {
    RELATION_EQUAL,
    RELATION_SUBTREE,
    RELATION_PROPER_SUBTREE,
    RELATION_COUNT
};

// That the atoms have no solution, and that all solutions relate some watched terms.
struct claims {
    bool impossible;
    int count;
    term watched[MAX_WATCHED];
    // Bit `u` of `related[r][v]`: watched term `u` is equal to, or a subtree of, watched term `v`.
    uint64_t related[RELATION_COUNT][MAX_WATCHED];
};

// Strikes out the claims that solutions contradict, and returns whether one is left. Each atom
// tries a miss and then the samples; the product of the places of the choices that fit is at most
// `reach`. So an atom that few samples fit costs little.
bool samples_test(struct samples *samples, const struct sample_query *query, struct claims *claims,
                  int reach);

// The claims of impossibility, and of a clause's conclusion if it has one.
struct claims claims_of_conclusion(enum conclusion conclusion, const term sides[2],
                                   struct bound bound);
bool samples_support(struct samples *samples, const struct clause *clause, int reach);
