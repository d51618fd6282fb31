#include "solver/trees/tableau/conjecture.h"

enum {
    DEPTHS_WITH_BOUNDS = 2, // of the patterns; deeper ones give only falsity and equations
    // What a failed conjecture costs of the patience, at most and if it had failed before.
    FAILURE_COST = 4,
    OLD_FAILURE_COST = 2,
    // For an obligation, and for a lemma:
    PATIENCE = 4 * FAILURE_COST,
    PATIENCE_IN_LEMMA = 2 * FAILURE_COST,
    BRANCHES = 10,
    BRANCHES_IN_LEMMA = 3,
    // A lemma's tableau that stays open within a part of its allowance goes deeper, with another.
    DEEPENINGS = 2,
    EARLY_PART = 4,
    DEEPER_PART = 3,
    // The search for a counterexample gets a part of the allowance, up to a limit.
    REFUTING_PART = 64,
    MOST_REFUTING = 3000
};

struct guessing {
    struct task *task;
    struct lemmas *lemmas;
    struct lemma_search *search;
    struct effort effort;
    const struct path *path;
    struct state state; // on the way along the path
    int depth;          // of the patterns
    bool closed;        // the new lemmas have closed the path
    int patience;
};

static bool is_over(const struct guessing *g) {
    return g->closed || g->patience <= 0 || g->lemmas->count == MAX_LEMMAS ||
           budget_spent(g->task->tableau.budget);
}

// If the open branch has a step of the conjecture hit, the conjecture about that hit fails too.
static void note_failure(struct guessing *g, const struct clause *clause, const struct path *open) {
    guesses_note_failure(&g->search->guesses, clause, g->effort.generations);
    for (int i = 0; i < open->count; i++) {
        for (int p = 0; p < clause->premise_count; p++) {
            if (open->decisions[i].kind != DECIDE_HIT ||
                open->decisions[i].name != fact_name(0, 0, p))
                continue;
            struct clause narrower = *clause;
            narrower.premises[p].kind = ATOM_HIT;
            guesses_note_failure(&g->search->guesses, &narrower, g->effort.generations);
        }
    }
}

// The lemmas that a failed proof has added may rest on its conjecture, so they are proved again.
static void withdraw(struct guessing *g, int conjecture, int64_t allowance) {
    lemmas_set_aside(g->lemmas, conjecture + 1, &g->search->former);
    g->lemmas->count = conjecture;
    prove_again(&g->task->tableau, g->lemmas, &g->search->former, allowance);
}

// A counterexample costs no patience, since it is found only once.
static void prove_conjecture(struct guessing *g, const struct clause *clause,
                             struct conclusions *plausible) {
    const struct tableau *tableau = &g->task->tableau;
    int index = g->lemmas->count;
    lemmas_add(g->lemmas, clause);
    struct task task = task_for_lemma(tableau, index);
    struct effort effort = {g->effort.generations, g->effort.allowance / 2, g->effort.nesting - 1};
    struct path path;
    struct state solution;
    int64_t start = tableau->budget->work;
    enum outcome outcome = prove_task(&task, g->lemmas, g->search, effort, &path);
    if (outcome == OUTCOME_REFUTED) {
        g->lemmas->list[index].recipe = task.recipe;
        return;
    }
    if (outcome == OUTCOME_SOLVED && task_follow(&task, &path, &solution) == STATE_OPEN) {
        pattern_strike(tableau, clause, &solution, plausible);
    } else {
        int64_t cost = 1 + (tableau->budget->work - start) * FAILURE_COST / effort.allowance;
        g->patience -= cost < FAILURE_COST ? (int)cost : FAILURE_COST;
        note_failure(g, clause, &path);
    }
    withdraw(g, index, effort.allowance);
}

static void try_conjecture(struct guessing *g, const struct clause *clause,
                           struct conclusions *plausible) {
    struct tableau *tableau = &g->task->tableau;
    if (guesses_has_failed(&g->search->guesses, clause, g->effort.generations)) {
        g->patience -= OLD_FAILURE_COST;
        return;
    }
    int64_t allowance = g->effort.allowance / REFUTING_PART;
    struct state state;
    if (pattern_refute(&g->search->examples, tableau, clause,
                       allowance < MOST_REFUTING ? allowance : MOST_REFUTING, plausible) ||
        tableau_negate(tableau, &state, clause, false) != STATE_OPEN)
        return;
    prove_conjecture(g, clause, plausible);
    if (tableau->lemmas_in_scope == g->lemmas->count)
        return;
    tableau->lemmas_in_scope = g->lemmas->count;
    g->closed = task_follow(g->task, g->path, &state) == STATE_CLOSED;
}

// About bare atoms any new bound is worth conjecturing, and else one that would close the state.
static bool is_wanted(const struct guessing *g, struct bound bound) {
    enum measure measure = g->task->tableau.presentation->measure;
    if (g->depth == 0)
        return !bounds_entail(&g->state, measure, bound);
    return g->depth < DEPTHS_WITH_BOUNDS && bounds_contradict(&g->state, measure, &bound, NULL);
}

static void guess_between(struct guessing *g, const struct pattern *pattern,
                          struct pattern_record *record, int v, int w) {
    struct conclusions *untried = &record->untried, *plausible = &record->plausible;
    bool equal = (untried->equal[v] & plausible->equal[v]) >> w & 1;
    if (!equal && !((untried->below[v] & plausible->below[v]) >> w & 1 &&
                    is_wanted(g, bound_between(pattern->origin[v], pattern->origin[w], true))))
        return;
    struct clause clause = pattern->clause;
    if (equal) {
        untried->equal[v] &= ~(1U << w);
        clause.conclusion = CONCLUDE_EQUAL;
        clause.sides[0] = pattern->variable[v];
        clause.sides[1] = pattern->variable[w];
    } else {
        untried->below[v] &= ~(1U << w);
        clause.conclusion = CONCLUDE_BOUND;
        clause.bound = bound_between(pattern->variable[v], pattern->variable[w], true);
    }
    try_conjecture(g, &clause, plausible);
}

// Returns whether the pattern may be impossible. Then nothing tells its other conclusions apart.
static bool guess_about(struct guessing *g, const int facts[], int count) {
    struct pattern pattern;
    g->task->tableau.budget->work++;
    if (!pattern_build(&pattern, &g->state, facts, count, g->depth))
        return false;
    struct pattern_record *record = guesses_record_of(&g->search->guesses, &pattern);
    if (record->untried.falsity) {
        record->untried.falsity = false;
        try_conjecture(g, &pattern.clause, &record->plausible);
    }
    if (record->plausible.falsity)
        return true;
    for (int v = 0; v < pattern.clause.graph.variable_count; v++)
        for (int w = 0; w < pattern.clause.graph.variable_count && !is_over(g); w++)
            guess_between(g, &pattern, record, v, w);
    return false;
}

// About the fact that the path decides next, alone and with each hit or open step that it touches.
static void guess_around(struct guessing *g, int subject) {
    const struct state *state = &g->state;
    uint64_t variables = state_atom_variables(state, state->facts[subject].atom);
    if (guess_about(g, (int[]){subject}, 1))
        return;
    for (int i = 0; i < state->fact_count && !is_over(g); i++) {
        const struct fact *fact = &state->facts[i];
        if (i != subject &&
            (fact->atom.kind == ATOM_HIT || (fact->atom.kind == ATOM_STEP && fact->open)) &&
            state_atom_variables(state, fact->atom) & variables)
            guess_about(g, (int[]){subject, i}, 2);
    }
}

static void guess_along(struct guessing *g) {
    if (is_over(g) || task_start(g->task, &g->state) != STATE_OPEN)
        return;
    for (int i = 0; i < g->path->count && !is_over(g); i++) {
        struct decision decision = g->path->decisions[i];
        int fact = state_fact_named(&g->state, decision.name);
        if (decision.kind != DECIDE_MISS && fact >= 0 && !g->state.facts[fact].top)
            guess_around(g, fact);
        if (decision_apply(&g->task->tableau, &g->state, decision) != STATE_OPEN)
            return;
    }
    for (uint64_t hits = state_open_facts(&g->state, ATOM_HIT); hits && !is_over(g);
         hits &= hits - 1)
        guess_around(g, __builtin_ctzll(hits));
}

// Returns whether new lemmas have closed the path.
static bool learn(struct task *task, struct lemmas *lemmas, struct lemma_search *search,
                  struct effort effort, const struct path *path) {
    static const int depths[] = {0, 1, 2, WHOLE_PATTERN};
    int patience = task->top ? PATIENCE_IN_LEMMA : PATIENCE;
    struct guessing g = {task, lemmas, search, effort, path, .patience = patience};
    for (size_t d = 0; d < sizeof depths / sizeof *depths; d++) {
        g.depth = depths[d];
        guess_along(&g);
    }
    return g.closed;
}

static enum outcome attempt(const struct task *task, int64_t allowance, struct path *path) {
    struct state state;
    enum status status = task_start(task, &state);
    return tableau_attempt(&task->tableau, status, &state, task->recipe.strategy, allowance, path);
}

// An open branch stays the first attempt's, whose atoms make simpler conjectures.
static enum outcome attempt_deepening(struct task *task, int64_t allowance, struct path *path) {
    const struct budget *budget = task->tableau.budget;
    int64_t early = budget->work + allowance / EARLY_PART;
    enum outcome outcome = attempt(task, allowance, path);
    for (int i = 0; i < DEEPENINGS && outcome == OUTCOME_UNKNOWN && budget->work < early; i++) {
        struct path deeper;
        task->recipe.strategy.generations++;
        outcome = attempt(task, allowance / DEEPER_PART, &deeper);
        if (outcome == OUTCOME_SOLVED)
            *path = deeper;
    }
    return outcome;
}

enum outcome prove_task(struct task *task, struct lemmas *lemmas, struct lemma_search *search,
                        struct effort effort, struct path *path) {
    if (search)
        task->tableau.epoch = task->top ? habits_new_epoch(task->tableau.habits) : search->epoch;
    for (int rounds = task->top ? BRANCHES_IN_LEMMA : BRANCHES;; rounds--) {
        task->tableau.lemmas_in_scope = task->recipe.lemmas_in_scope = lemmas->count;
        task->recipe.strategy =
            (struct strategy){effort.generations, .inner_first = task->clause && !task->top};
        enum outcome outcome = search && task->top ? attempt_deepening(task, effort.allowance, path)
                                                   : attempt(task, effort.allowance, path);
        if (outcome != OUTCOME_UNKNOWN || !search || effort.nesting == 0 || rounds == 0 ||
            !learn(task, lemmas, search, effort, path))
            return outcome;
    }
}

void lemmas_set_aside(const struct lemmas *lemmas, int first, struct former_lemmas *former) {
    for (int i = first; i < lemmas->count && former->count < MAX_LEMMAS; i++)
        former->list[former->count++] = lemmas->list[i];
}

// Tries each of the former lemmas, with all of them assumed. Keeps those that are proved.
static void try_former_lemmas(const struct tableau *base, struct lemmas *lemmas,
                              struct former_lemmas *former, int64_t allowance) {
    int first = lemmas->count;
    for (int i = 0; i < former->count && lemmas->count < MAX_LEMMAS; i++)
        lemmas_add(lemmas, &former->list[i].clause);
    former->count = 0;
    for (int i = first; i < lemmas->count; i++) {
        struct task task = task_for_lemma(base, i);
        struct effort effort = {former->list[i - first].recipe.strategy.generations, allowance, 0};
        if (prove_task(&task, lemmas, NULL, effort, NULL) == OUTCOME_REFUTED) {
            lemmas->list[i].recipe = task.recipe;
            former->list[former->count++] = lemmas->list[i];
        }
    }
}

void prove_again(const struct tableau *base, struct lemmas *lemmas, struct former_lemmas *former,
                 int64_t allowance) {
    int first = lemmas->count;
    do {
        lemmas->count = first;
        try_former_lemmas(base, lemmas, former, allowance);
    } while (lemmas->count > first + former->count);
    former->count = 0;
}
