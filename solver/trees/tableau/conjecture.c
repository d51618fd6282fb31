#include "solver/trees/tableau/conjecture.h"

enum {
    DEPTHS_WITH_BOUNDS = 2, // of the patterns; deeper ones give only falsity and equations
    // For an obligation, and for a lemma:
    FAILED_ATTEMPTS = 4,
    FAILED_ATTEMPTS_IN_LEMMA = 2,
    BRANCHES = 10,
    BRANCHES_IN_LEMMA = 3
};

struct guessing {
    struct task *task;
    struct lemmas *lemmas;
    struct guesses *guesses;
    struct effort effort;
    const struct path *path;
    struct state state; // on the way along the path
    bool bounds;        // whether bounds may be conjectured
    bool closed;        // the new lemmas have closed the path
    int attempts;       // proofs by induction that may still fail
};

static bool is_over(const struct guessing *g) {
    return g->closed || g->attempts <= 0 || g->lemmas->count == MAX_LEMMAS ||
           budget_spent(g->task->tableau.budget);
}

static struct conclusions *conclusions_for(struct guesses *guesses, const struct pattern *pattern) {
    for (int i = 0; i < guesses->count; i++)
        if (guesses->hashes[i] == pattern->hash)
            return &guesses->conclusions[i];
    if (guesses->count == MAX_PATTERNS)
        return NULL;
    guesses->hashes[guesses->count] = pattern->hash;
    struct conclusions *conclusions = &guesses->conclusions[guesses->count++];
    *conclusions = (struct conclusions){.falsity = true};
    for (int v = 0; v < MAX_PATTERN_VARIABLES; v++) {
        conclusions->equal[v] = (uint16_t)(~0U << (v + 1));
        conclusions->below[v] = (uint16_t) ~(1U << v);
    }
    return conclusions;
}

// Lemmas that its proof adds may rest on the conjecture, and go if it fails.
static void try_conjecture(struct guessing *g, const struct clause *clause,
                           struct conclusions *conclusions) {
    struct tableau *tableau = &g->task->tableau;
    uint64_t hash = clause_hash(clause);
    struct failed_conjecture *known = &g->guesses->failures[hash % MAX_FAILURES];
    struct failed_conjecture failure = {(uint32_t)(hash >> 32), g->effort.generations};
    if (known->hash == failure.hash && known->generations >= failure.generations) {
        g->attempts--;
        return;
    }
    if (pattern_test(tableau, clause, conclusions) != OUTCOME_UNKNOWN)
        return;
    int index = g->lemmas->count;
    lemmas_add(g->lemmas, clause);
    struct task task = task_for_lemma(tableau, index);
    struct effort effort = g->effort;
    struct path path;
    effort.nesting--;
    effort.allowance /= 2;
    enum outcome outcome = prove_task(&task, g->lemmas, g->guesses, effort, &path);
    if (outcome != OUTCOME_REFUTED) {
        g->lemmas->count = index;
        *known = failure;
        g->attempts--;
        return;
    }
    g->lemmas->list[index].recipe = task.recipe;
    tableau->lemmas_in_scope = g->lemmas->count;
    struct state end;
    g->closed = task_follow(g->task, g->path, &end) == STATE_CLOSED;
}

// A bound is worth conjecturing only if it would close the state.
static bool bound_would_close(const struct guessing *g, term small, term large) {
    struct bound bound = bound_between(small, large, true);
    return bounds_contradict(&g->state, g->task->tableau.presentation->measure, &bound, NULL);
}

static void guess_between(struct guessing *g, const struct pattern *pattern,
                          struct conclusions *conclusions, int v, int w) {
    bool equal = conclusions->equal[v] >> w & 1;
    if (!equal && !(g->bounds && conclusions->below[v] >> w & 1 &&
                    bound_would_close(g, pattern->origin[v], pattern->origin[w])))
        return;
    struct clause clause = pattern->clause;
    if (equal) {
        conclusions->equal[v] &= ~(1U << w);
        clause.conclusion = CONCLUDE_EQUAL;
        clause.sides[0] = pattern->variable[v];
        clause.sides[1] = pattern->variable[w];
    } else {
        conclusions->below[v] &= ~(1U << w);
        clause.conclusion = CONCLUDE_BOUND;
        clause.bound = bound_between(pattern->variable[v], pattern->variable[w], true);
    }
    try_conjecture(g, &clause, conclusions);
}

// Returns whether the pattern may be impossible.
static bool guess_about(struct guessing *g, const int facts[], int count, int depth) {
    struct pattern pattern;
    g->task->tableau.budget->work++;
    if (!pattern_build(&pattern, &g->state, facts, count, depth))
        return false;
    struct conclusions *conclusions = conclusions_for(g->guesses, &pattern);
    if (conclusions && conclusions->falsity) {
        try_conjecture(g, &pattern.clause, conclusions);
        if (conclusions->falsity) // no solution was seen, so nothing tells the others apart
            *conclusions = (struct conclusions){.impossible = true};
    }
    int variables = conclusions ? pattern.clause.graph.variable_count : 0;
    for (int v = 0; v < variables; v++)
        for (int w = 0; w < variables && !is_over(g); w++)
            guess_between(g, &pattern, conclusions, v, w);
    return conclusions && conclusions->impossible;
}

// About the fact that the path decides next, alone and with each hit or open step that it touches.
static void guess_around(struct guessing *g, int subject, int depth) {
    const struct state *state = &g->state;
    uint64_t variables = state_atom_variables(state, state->facts[subject].atom);
    if (guess_about(g, (int[]){subject}, 1, depth))
        return;
    for (int i = 0; i < state->fact_count && !is_over(g); i++) {
        const struct fact *fact = &state->facts[i];
        if (i != subject &&
            (fact->atom.kind == ATOM_HIT || (fact->atom.kind == ATOM_STEP && fact->open)) &&
            state_atom_variables(state, fact->atom) & variables)
            guess_about(g, (int[]){subject, i}, 2, depth);
    }
}

static void guess_along(struct guessing *g, int depth) {
    if (is_over(g) || task_start(g->task, &g->state) != STATE_OPEN)
        return;
    for (int i = 0; i < g->path->count && !is_over(g); i++) {
        struct decision decision = g->path->decisions[i];
        int fact = state_fact_named(&g->state, decision.name);
        if (decision.kind != DECIDE_MISS && fact >= 0 && !g->state.facts[fact].top)
            guess_around(g, fact, depth);
        if (decision_apply(&g->task->tableau, &g->state, decision) != STATE_OPEN)
            return;
    }
    for (uint64_t hits = state_open_facts(&g->state, ATOM_HIT); hits && !is_over(g);
         hits &= hits - 1)
        guess_around(g, __builtin_ctzll(hits), depth);
}

// Returns whether new lemmas have closed the path.
static bool learn(struct task *task, struct lemmas *lemmas, struct guesses *guesses,
                  struct effort effort, const struct path *path) {
    static const int depths[] = {0, 1, 2, WHOLE_PATTERN};
    int attempts = task->top ? FAILED_ATTEMPTS_IN_LEMMA : FAILED_ATTEMPTS;
    struct guessing g = {task, lemmas, guesses, effort, path, .attempts = attempts};
    for (size_t d = 0; d < sizeof depths / sizeof *depths; d++) {
        g.bounds = d < DEPTHS_WITH_BOUNDS;
        guess_along(&g, depths[d]);
    }
    return g.closed;
}

enum outcome prove_task(struct task *task, struct lemmas *lemmas, struct guesses *guesses,
                        struct effort effort, struct path *path) {
    for (int rounds = task->top ? BRANCHES_IN_LEMMA : BRANCHES;; rounds--) {
        struct state state;
        task->tableau.lemmas_in_scope = task->recipe.lemmas_in_scope = lemmas->count;
        task->recipe.strategy =
            (struct strategy){effort.generations, .inner_first = task->clause && !task->top};
        enum status status = task_start(task, &state);
        enum outcome outcome = tableau_attempt(&task->tableau, status, &state,
                                               task->recipe.strategy, effort.allowance, path);
        if (outcome != OUTCOME_UNKNOWN || effort.nesting == 0 || rounds == 0 ||
            !learn(task, lemmas, guesses, effort, path))
            return outcome;
    }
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
