// An excerpt: some atoms of a state, in which some subterms have become new variables.
// Each of its nodes remembers the term of the state that it stands for.
#pragma once

#include "solver/trees/descent/samples.h"
#include "solver/trees/tableau/state.h"

enum {
    EXCERPT_MAX_NODES = MAX_WATCHED
};

struct excerpt {
    int node_count, atom_count;
    struct node nodes[EXCERPT_MAX_NODES];
    term origin[EXCERPT_MAX_NODES];
    struct atom atoms[CLAUSE_MAX_PREMISES];
    term extras[2]; // further terms that a conclusion may speak of, or NO_TERM
};

// These fail if the result is too large.
bool excerpt_take(struct excerpt *excerpt, const struct state *state, uint64_t facts,
                  const term extras[2]);
// Makes a variable of the pair with origin `whole`. With NO_TERM, only drops the nodes that nothing
// uses.
bool excerpt_cut(struct excerpt *result, const struct excerpt *excerpt, term whole);

// The excerpt's atoms as premises, and a relation of two nodes as the conclusion; falsity if the
// relation is RELATION_COUNT.
bool excerpt_to_clause(const struct excerpt *excerpt, enum relation relation, term small,
                       term large, struct clause *clause);
