#include "solver/trees/tableau/refute.h"

#include <assert.h>

struct task task_for_lemma(const struct tableau *base, int lemma) {
    const struct lemma *entry = &base->lemmas->list[lemma];
    return (struct task){tableau_for_lemma(base, lemma), entry->recipe, &entry->clause,
                         .top = true};
}

enum status task_start(const struct task *task, struct state *state) {
    return task->clause ? tableau_negate(&task->tableau, state, task->clause, task->top)
                        : tableau_overlap(&task->tableau, state, task->first, task->second);
}

enum status path_follow(const struct tableau *tableau, enum status status, struct state *state,
                        const struct path *path) {
    for (int i = 0; i < path->count && status == STATE_OPEN; i++)
        status = decision_apply(tableau, state, path->decisions[i]);
    return status;
}

enum status task_follow(const struct task *task, const struct path *path, struct state *state) {
    return path_follow(&task->tableau, task_start(task, state), state, path);
}

int decision_subject(const struct state *state, struct decision decision) {
    int index = state_fact_named(state, decision.name);
    return index >= 0 && state->facts[index].open &&
                   (state->facts[index].atom.kind == ATOM_HIT) == (decision.kind == DECIDE_RULE)
               ? index
               : -1;
}

enum status decision_apply(const struct tableau *tableau, struct state *state,
                           struct decision decision) {
    int index = decision_subject(state, decision);
    if (index < 0)
        return STATE_OPEN;
    if (decision.kind == DECIDE_MISS)
        return tableau_miss(tableau, state, state, 1ULL << index);
    if (decision.kind == DECIDE_HIT)
        return tableau_hit(tableau, state, state, index);
    return tableau_unfold(tableau, state, state, index, decision.rule);
}

static void record(struct path *path, const struct state *state, const struct move *move,
                   int branch) {
    if (move->kind == MOVE_CUT)
        return;
    enum decision_kind kind = move->kind == MOVE_UNFOLD ? DECIDE_RULE
                              : branch                  ? DECIDE_HIT
                                                        : DECIDE_MISS;
    assert(path->count < MAX_DECISIONS);
    path->decisions[path->count++] =
        (struct decision){state->facts[move->fact].name, (uint8_t)kind, (uint8_t)branch};
}

static void record_misses(struct path *path, const struct state *state) {
    for (uint64_t steps = state_open_facts(state, ATOM_STEP); steps && path->count < MAX_DECISIONS;
         steps &= steps - 1)
        path->decisions[path->count++] =
            (struct decision){.name = state->facts[__builtin_ctzll(steps)].name, DECIDE_MISS};
}

// Whether the state closes by the habits of another, whose trail differs by `detour`.
static bool closes_alike(const struct tableau *tableau, struct state *state, uint64_t detour) {
    state->trail += detour;
    int fact = habits_recall(tableau->habits, state);
    state->trail -= detour;
    if (fact < 0 || budget_spent(tableau->budget))
        return false;
    struct move move;
    struct state child;
    move_on_fact(&move, state, fact);
    for (int branch = 0; branch < move_branch_count(tableau, &move); branch++) {
        enum status status = move_branch(tableau, &child, state, &move, branch);
        if (status != STATE_CLOSED &&
            (status != STATE_OPEN || !closes_alike(tableau, &child, detour)))
            return false;
    }
    habits_note(tableau->habits, state, fact, true, tableau->epoch);
    return true;
}

// A move was not needed if the proof of one branch closes the state itself. That is tried before
// each further branch of a new move.
static enum outcome refute(const struct tableau *tableau, struct state *state,
                           struct strategy strategy, struct path *path, int depth) {
    if (budget_spent(tableau->budget) || depth == MAX_DECISIONS)
        return OUTCOME_UNKNOWN;
    if (habits_have_closed(tableau->habits, state, tableau->epoch))
        return OUTCOME_REFUTED;
    struct move move;
    struct state child;
    bool is_new = habits_recall(tableau->habits, state) < 0;
    uint64_t detour = 0; // to the last branch that took a proof
    choose_move(tableau, state, strategy, &move, &child);
    if (move.kind == MOVE_STUCK)
        return OUTCOME_UNKNOWN;
    if (move.kind == MOVE_SOLVED) {
        record_misses(path, state);
        return OUTCOME_SOLVED;
    }
    enum outcome outcome = OUTCOME_REFUTED;
    int length = path->count, count = move_branch_count(tableau, &move);
    for (int branch = 0; branch < count && outcome == OUTCOME_REFUTED; branch++) {
        enum status status = move_branch(tableau, &child, state, &move, branch);
        if (status == STATE_TOO_LARGE)
            outcome = OUTCOME_UNKNOWN;
        if (status != STATE_OPEN)
            continue;
        if (is_new && detour && closes_alike(tableau, state, detour))
            return OUTCOME_REFUTED;
        detour = child.trail - state->trail;
        record(path, state, &move, branch);
        outcome = refute(tableau, &child, strategy, path, depth + 1);
        path->count = outcome == OUTCOME_REFUTED ? length : path->count;
    }
    if (move.kind != MOVE_CUT)
        habits_note(tableau->habits, state, move.fact, outcome == OUTCOME_REFUTED, tableau->epoch);
    return outcome;
}

enum outcome tableau_refute(const struct tableau *tableau, struct state *state,
                            struct strategy strategy, struct path *path) {
    struct path unwanted;
    path = path ? path : &unwanted;
    path->count = 0;
    return refute(tableau, state, strategy, path, 0);
}

enum outcome tableau_attempt(const struct tableau *tableau, enum status status, struct state *state,
                             struct strategy strategy, int64_t allowance, struct path *path) {
    if (path)
        path->count = 0;
    if (status != STATE_OPEN)
        return status == STATE_CLOSED ? OUTCOME_REFUTED : OUTCOME_UNKNOWN;
    int64_t outer = budget_open(tableau->budget, allowance);
    enum outcome outcome = tableau_refute(tableau, state, strategy, path);
    budget_close(tableau->budget, outer);
    return outcome;
}

struct solving {
    const struct tableau *tableau;
    solution_visitor *visit;
    void *context;
    struct path path;
    enum outcome outcome;
};

static void raise_outcome(struct solving *s, enum outcome outcome) {
    s->outcome = outcome > s->outcome ? outcome : s->outcome;
}

// Returns false to end the search.
static bool solve(struct solving *s, struct state *state, int hits, int depth) {
    bool spent = budget_spent(s->tableau->budget);
    if (spent || depth == MAX_DECISIONS ||
        __builtin_popcountll(state_open_facts(state, ATOM_HIT)) > hits) {
        raise_outcome(s, OUTCOME_UNKNOWN);
        return !spent;
    }
    struct move move;
    struct state child;
    int length = s->path.count;
    choose_move(s->tableau, state, (struct strategy){.hasty = true}, &move, &child);
    if (move.kind == MOVE_STUCK)
        raise_outcome(s, OUTCOME_UNKNOWN);
    if (move.kind == MOVE_SOLVED) {
        raise_outcome(s, OUTCOME_SOLVED);
        record_misses(&s->path, state);
        return s->visit && s->visit(s->context, &child, &s->path);
    }
    for (int branch = 0; branch < move_branch_count(s->tableau, &move); branch++) {
        enum status status = move_branch(s->tableau, &child, state, &move, branch);
        if (status == STATE_TOO_LARGE)
            raise_outcome(s, OUTCOME_UNKNOWN);
        if (status != STATE_OPEN)
            continue;
        record(&s->path, state, &move, branch);
        if (!solve(s, &child, hits - (move.kind == MOVE_UNFOLD), depth + 1))
            return false;
        s->path.count = length;
    }
    return true;
}

enum outcome tableau_solve(const struct tableau *tableau, struct state *state, int hits,
                           solution_visitor *visit, void *context) {
    struct solving s = {tableau, visit, context, .outcome = OUTCOME_REFUTED};
    solve(&s, state, hits, 0);
    return s.outcome;
}
