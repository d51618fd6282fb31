// What is known on one branch of a proof that is being written. The tableau substitutes as it
// goes; a proof cannot. It keeps every claim as first stated, binds variables by proved equations,
// and rewrites only the few terms that an inference needs. Two terms are *alike* if the bindings
// make them equal.
#pragma once

#include "solver/trees/inference/statement.h"

enum {
    BRANCH_MAX_VARIABLES = 1024,
    BRANCH_MAX_FACTS = 512,
    BRANCH_MAX_BOUNDS = 1024
};

struct known_fact {
    uint32_t name;
    step_id step;
};

// The counts that leaving a case restores.
struct branch_mark {
    int depth, variable_count, bound_variable_count, fact_count, bound_count;
    step_id goal;   // two terms differ
    step_id closed; // falsity, once it is reached
};

struct resolved {
    expression value;
    int epoch, leaves;
    step_id proved; // for an equation: its last proof, which may be out of scope by now
};

struct branch {
    struct proof *proof;
    struct branch_mark at;
    step_id bindings[BRANCH_MAX_VARIABLES]; // by variable: that it equals a term, or 0
    step_id entered[MAX_DEPTH];             // by depth: the first step of the open case
    int bound_variables[BRANCH_MAX_VARIABLES];
    struct known_fact facts[BRANCH_MAX_FACTS]; // atoms, and normal terms
    step_id bounds[BRANCH_MAX_BOUNDS];         // by the tableau's serial numbers

    struct resolved *resolved; // by expression, valid in one epoch of the bindings
    int resolved_capacity, epoch;
};

// A case that was entered and not yet left.
struct open_case {
    struct branch_mark before;
    int count;
    step_id hypotheses[MAX_CLAIMS + 1];
};

// Assumes a statement's hypotheses. Its atoms get the names fact_name(parent, rule, 0…).
// Fails if the branch is full; then the case is not entered.
bool branch_enter(struct branch *branch, struct open_case *open, const struct statement *statement,
                  uint32_t parent, int rule);
// Returns the case with that body.
step_id branch_leave(struct branch *branch, struct open_case *open, step_id body);
// Whether the body of a case that was just left uses none of its hypotheses.
bool case_is_idle(const struct proof *proof, step_id finished);

// Takes in a proved claim: falsity, an equation, a bound, or an atom or normal term with its name.
void branch_learn(struct branch *branch, step_id step, uint32_t name);
step_id branch_fact(const struct branch *branch, uint32_t name);

// The term with all bindings substituted.
expression branch_resolve(struct branch *branch, expression t);
int branch_leaves(struct branch *branch, expression t);
bool branch_alike(struct branch *branch, expression a, expression b);
// Whether some subtree of `whole` is alike to `part`.
bool branch_contains(struct branch *branch, expression whole, expression part);
// That a variable equals its binding; 0 for any other term.
step_id branch_binding(const struct branch *branch, expression t);
// The term that is reached through bindings and is no bound variable.
expression branch_unbound(const struct branch *branch, expression t);
// That two alike terms are equal.
step_id branch_explain(struct branch *branch, expression a, expression b);
void branch_unify(struct branch *branch, step_id equation);

// Gives the variables of a pattern that have no value yet the parts of an alike instance.
void branch_match(struct branch *branch, const struct graph *graph, term pattern,
                  expression instance, struct substitution *values);

// A normal term, or the small side of a bound, is the *subject* of its claim. These move the
// subject to an alike term; through bindings until it is no variable; to a subtree that is
// alike to `to`; and to `to` itself.
expression subject_of(const struct proof *proof, step_id step);
step_id branch_rewrite(struct branch *branch, step_id step, expression to);
step_id branch_expose(struct branch *branch, step_id step);
step_id branch_approach(struct branch *branch, step_id step, expression to);
step_id branch_descend(struct branch *branch, step_id step, expression to);
// The cost of that descent, and in `right` its first turn.
int branch_distance(struct branch *branch, expression from, expression to, bool *right);

// Rewrites and weakens an atom until it makes the claim, at whatever level if that is a hole.
step_id branch_fit_atom(struct branch *branch, step_id atom, expression claim);
// That some term alike to `t` is normal.
step_id branch_find_normal(struct branch *branch, expression t);
step_id branch_normal(struct branch *branch, expression t);
