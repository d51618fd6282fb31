#include "solver/trees/tableau/obligations.h"

enum {
    FIRST_ALLOWANCE = 1000,
    FIRST_DEPTH_WITH_LEMMAS = 3,
    // The examples that are wanted: up to two generations, for three, and for more.
    FEW_EXAMPLES = 12,
    MORE_EXAMPLES = 40,
    MOST_EXAMPLES = 120
};

void candidate_forget(struct candidate *candidate) {
    candidate->lemmas.count = candidate->lemmas.invariant_count = 0;
    candidate->lemma_search.former.count = 0;
    guesses_forget(&candidate->lemma_search.guesses);
    examples_free(&candidate->lemma_search.examples);
    habits_free(candidate->habits);
}

struct tableau candidate_tableau(const struct candidate *candidate) {
    struct tableau tableau =
        tableau_for_theorem(&candidate->presentation, &candidate->lemmas, candidate->budget);
    tableau.habits = candidate->habits;
    return tableau;
}

void candidate_reset(struct candidate *candidate) {
    struct lemmas *lemmas = &candidate->lemmas;
    lemmas_set_aside(lemmas, lemmas->invariant_count, &candidate->lemma_search.former);
    lemmas->count = lemmas->invariant_count = 0;
    examples_forget(&candidate->lemma_search.examples);
    candidate->lemma_search.epoch = habits_new_epoch(candidate->habits);
    candidate->open_count = 0;
    for (int law = 0; law < candidate->law_count; law++)
        candidate->open[candidate->open_count++] = (struct obligation){OBLIGATION_LAW, (int8_t)law};
    for (int second = 0; second < candidate->presentation.rule_count; second++)
        for (int first = 0; first <= second; first++)
            candidate->open[candidate->open_count++] =
                (struct obligation){(int8_t)first, (int8_t)second};
}

struct task obligation_task(const struct candidate *candidate, struct obligation obligation) {
    struct tableau tableau = candidate_tableau(candidate);
    if (obligation.first == OBLIGATION_LAW)
        return (struct task){tableau, candidate->law_recipes[obligation.second],
                             .clause = &candidate->laws[obligation.second].clause};
    return (struct task){tableau_for_agreement(&tableau),
                         candidate->overlap_recipes[obligation.first][obligation.second],
                         .first = obligation.first, .second = obligation.second};
}

// One pass over the open obligations, which either tests or proves them.
struct pass {
    enum outcome (*run)(struct pass *pass, struct task *task);
    struct candidate *candidate;
    struct effort effort;
    counterexample_visitor *visit;
    void *context;
    struct obligation obligation;
    bool ended, noted;
};

static void note(struct pass *pass, enum obstacle_kind kind, const struct state *state) {
    if (!pass->noted && !pass->candidate->budget->timed_out)
        obstacle_note(&pass->candidate->obstacle, kind,
                      pass->obligation.first != OBLIGATION_LAW ? "agreement"
                      : pass->obligation.second                ? "an assumed law"
                                                               : "the law",
                      state);
    pass->noted |= kind == OBSTACLE_COUNTEREXAMPLE;
}

static bool pass_on(void *context, const struct state *solution, const struct path *path) {
    struct pass *pass = context;
    note(pass, OBSTACLE_COUNTEREXAMPLE, solution);
    pass->ended = !pass->visit || !pass->visit(pass->context, pass->obligation, solution, path);
    return !pass->ended;
}

static enum outcome test(struct pass *pass, struct task *task) {
    struct state state;
    enum status status = task_start(task, &state);
    task->recipe = (struct recipe){{.hasty = true}, pass->candidate->lemmas.count};
    if (status != STATE_OPEN)
        return status == STATE_CLOSED ? OUTCOME_REFUTED : OUTCOME_UNKNOWN;
    int64_t outer = budget_open(task->tableau.budget, pass->effort.allowance);
    enum outcome outcome =
        tableau_solve(&task->tableau, &state, pass->effort.generations, pass_on, pass);
    budget_close(task->tableau.budget, outer);
    return outcome;
}

static enum outcome prove(struct pass *pass, struct task *task) {
    struct candidate *candidate = pass->candidate;
    struct state state;
    struct path path;
    enum outcome outcome =
        prove_task(task, &candidate->lemmas, &candidate->lemma_search, pass->effort, &path);
    if (outcome == OUTCOME_SOLVED && task_follow(task, &path, &state) == STATE_OPEN)
        pass_on(pass, &state, &path);
    if (outcome == OUTCOME_UNKNOWN && task_follow(task, &path, &state) == STATE_OPEN)
        note(pass, OBSTACLE_OPEN_CASE, &state);
    pass->ended = outcome == OUTCOME_SOLVED;
    return outcome;
}

static enum outcome run_pass(struct pass *pass) {
    struct candidate *candidate = pass->candidate;
    enum outcome worst = OUTCOME_REFUTED;
    int kept = 0;
    for (int i = 0; i < candidate->open_count; i++) {
        struct obligation obligation = pass->obligation = candidate->open[i];
        struct task task = obligation_task(candidate, obligation);
        enum outcome outcome = pass->ended || budget_spent(candidate->budget)
                                   ? OUTCOME_UNKNOWN
                                   : pass->run(pass, &task);
        if (outcome != OUTCOME_REFUTED)
            candidate->open[kept++] = obligation;
        else if (task.clause)
            candidate->law_recipes[obligation.second] = task.recipe;
        else
            candidate->overlap_recipes[task.first][task.second] = task.recipe;
        worst = outcome > worst ? outcome : worst;
    }
    candidate->open_count = kept;
    return worst;
}

enum outcome candidate_test(struct candidate *candidate, int hits, int64_t allowance,
                            counterexample_visitor *visit, void *context) {
    return run_pass(
        &(struct pass){test, candidate, {hits, allowance, 0}, visit, .context = context});
}

enum outcome candidate_prove(struct candidate *candidate, struct effort effort,
                             counterexample_visitor *visit, void *context) {
    struct tableau tableau = candidate_tableau(candidate);
    prove_again(&tableau, &candidate->lemmas, &candidate->lemma_search.former, effort.allowance);
    candidate->lemma_search.examples.wanted = effort.generations <= 2   ? FEW_EXAMPLES
                                              : effort.generations == 3 ? MORE_EXAMPLES
                                                                        : MOST_EXAMPLES;
    guesses_begin_pass(&candidate->lemma_search.guesses);
    return run_pass(&(struct pass){prove, candidate, effort, visit, .context = context});
}

enum outcome candidate_try(struct candidate *candidate, int depth, counterexample_visitor *visit,
                           void *context) {
    struct effort effort = {depth + 1, (int64_t)FIRST_ALLOWANCE << depth,
                            depth >= FIRST_DEPTH_WITH_LEMMAS};
    candidate_forget(candidate);
    candidate_reset(candidate);
    if (candidate_test(candidate, 1, effort.allowance, visit, context) == OUTCOME_SOLVED)
        return OUTCOME_SOLVED;
    find_invariants(&candidate->lemmas, &candidate->presentation, candidate->budget,
                    (struct effort){depth < 2 ? 1 : 2, FIRST_ALLOWANCE, 0}, depth >= 2);
    if (depth > 0 &&
        candidate_test(candidate, depth + 1, effort.allowance, visit, context) == OUTCOME_SOLVED)
        return OUTCOME_SOLVED;
    return candidate_prove(candidate, effort, visit, context);
}
