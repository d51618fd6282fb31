// The checker replays a proof object before it is printed. It knows the statements and the table of
// inferences, and nothing of the tableau: it does no search, no unification and no arithmetic.
#pragma once

#include "solver/trees/inference/kind.h"
#include "solver/trees/inference/statement.h"

// NULL if the proof is right, else a static phrase for the first fault.
const char *proof_check(struct proof *proof);

// What a kind of proof checks with. It says what may be used inside the part that is being checked.
struct checker {
    struct proof *proof;
    unsigned setting;
    bool lemmas_apply;
    int lemmas_on_top;
    bool agreement_on_top;
    int agreement_rule; // the rule whose part of agreement this is, or -1
    step_id second_hit;
    const void *subject; // in the part of an own lemma, what its kind knows of that

    // A step that was checked in a scope holds until that scope ends.
    int *scope_of, scope_count, scope;
    struct scope *scopes;
};

static inline bool is_step(const struct checker *c, step_id id) {
    return id > 0 && id < c->proof->step_count;
}

// The body is checked against `inner`, a further case, or else against the conclusion.
bool check_case(struct checker *c, step_id id, const struct statement *statement,
                const struct statement *inner);
// Whether the part proves the clause; `top` if that is a lemma.
bool check_clause(struct checker *c, step_id part, const struct clause *clause, bool top);
// Whether the step's premises hold, and it applies the clause to them.
bool check_application(struct checker *c, step_id id, const struct clause *clause,
                       expression level);
