// Running the tableau: to refute a state, or to list its solutions. Neither writes a proof;
// inference/justify.h does that, by making the same moves.
#pragma once

#include "solver/trees/tableau/choice.h"

enum {
    MAX_DECISIONS = 96
};

enum outcome {
    OUTCOME_REFUTED,
    OUTCOME_UNKNOWN,
    OUTCOME_SOLVED // the state holds of some trees
};

enum decision_kind {
    DECIDE_MISS,
    DECIDE_HIT,
    DECIDE_RULE
};

// One branch taken at one fact. It can be made again in a more general state.
struct decision {
    uint32_t name;
    uint8_t kind, rule;
};

struct path {
    int count;
    struct decision decisions[MAX_DECISIONS];
};

// One thing to prove: a clause, or else that two rules agree.
struct task {
    struct tableau tableau;
    struct recipe recipe;
    const struct clause *clause;
    bool top; // the clause is a lemma
    int first, second;
};

struct task task_for_lemma(const struct tableau *base, int lemma);
enum status task_start(const struct task *task, struct state *state);

// The state at the end of a path: from a state that may be closed already, and from a task's first.
enum status path_follow(const struct tableau *tableau, enum status status, struct state *state,
                        const struct path *path);
enum status task_follow(const struct task *task, const struct path *path, struct state *state);

// The fact that a decision is about, or -1 if it cannot be made in that state.
int decision_subject(const struct state *state, struct decision decision);
// Makes a decision in place. One that cannot be made changes nothing.
enum status decision_apply(const struct tableau *tableau, struct state *state,
                           struct decision decision);

// Stops at the first branch that it cannot close, and leaves that in `path`, which may be NULL.
enum outcome tableau_refute(const struct tableau *tableau, struct state *state,
                            struct strategy strategy, struct path *path);
// The same from a first state that may be closed already, within an allowance of work.
enum outcome tableau_attempt(const struct tableau *tableau, enum status status, struct state *state,
                             struct strategy strategy, int64_t allowance, struct path *path);

// Called with a solved state, in which all steps are decided. Returns false to end the search.
typedef bool solution_visitor(void *context, const struct state *solution, const struct path *path);

// Visits the solutions that need at most `hits` unfoldings and in which no step hits without need.
// The outcome is OUTCOME_REFUTED only if there is no solution at all.
enum outcome tableau_solve(const struct tableau *tableau, struct state *state, int hits,
                           solution_visitor *visit, void *context);
