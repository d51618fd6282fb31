#include "solver/prove/portfolio.h"

#include "common/memory.h"
#include "solver/prove/completion.h"
#include "solver/prove/lemmas.h"
#include "solver/prove/replay.h"

#include <stdlib.h>

// clang-format off
static const struct completion_strategy strategies[] = {
    // larger smaller shared variable depth tree   core prime
    {{     56,     14,     0,     -48,    0,  32},    8, true},
    {{     56,      0,     0,     -24,    4,  16},   48, false},
    {{     56,      8,    -4,     -48,   32,  64},   48, false},
    {{     56,      8,   -22,     -48,   64,   0},    8, false},
};
// clang-format on

enum {
    STRATEGY_COUNT = sizeof strategies / sizeof *strategies,
    TURN_WORK = 4000
};

struct portfolio {
    const struct view *view;
    struct derivation derivation;
    uint32_t source, proof;
    struct completion *completions[STRATEGY_COUNT]; // each is made at its first turn
    bool exhausted[STRATEGY_COUNT];
    int open_count;
    int turn;
    int64_t turn_work; // done in this turn
};

struct portfolio *portfolio_new(const struct view *view) {
    struct portfolio *portfolio = memory_zeroed(1, sizeof *portfolio);
    portfolio->view = view;
    derivation_start(&portfolio->derivation);
    portfolio->source = derive_source(&portfolio->derivation, &view->source);
    portfolio->open_count = STRATEGY_COUNT;
    return portfolio;
}

void portfolio_free(struct portfolio *portfolio) {
    if (!portfolio)
        return;
    for (int i = 0; i < STRATEGY_COUNT; i++)
        completion_free(portfolio->completions[i]);
    derivation_free(&portfolio->derivation);
    free(portfolio);
}

// Runs the completion whose turn it is, to the end of the turn or of the budget.
static enum proving take_turn(struct portfolio *portfolio, struct budget *budget) {
    struct completion **completion = &portfolio->completions[portfolio->turn];
    if (!*completion)
        *completion = completion_new(&portfolio->derivation, portfolio->source,
                                     &portfolio->view->target, &strategies[portfolio->turn]);
    int64_t start = budget->work;
    int64_t outer = budget_open(budget, TURN_WORK - portfolio->turn_work);
    enum proving progress = completion_run(*completion, budget);
    budget_close(budget, outer);
    portfolio->turn_work += budget->work - start;
    return progress;
}

enum proving portfolio_run(struct portfolio *portfolio, struct budget *budget) {
    while (portfolio->open_count && !budget_spent(budget)) {
        int turn = portfolio->turn;
        enum proving progress =
            portfolio->exhausted[turn] ? PROVING_OPEN : take_turn(portfolio, budget);
        if (progress == PROVING_PROVED) {
            portfolio->proof = portfolio->completions[turn]->proof;
            return progress;
        }
        if (progress == PROVING_EXHAUSTED) {
            completion_free(portfolio->completions[turn]);
            portfolio->completions[turn] = NULL;
            portfolio->exhausted[turn] = true;
            portfolio->open_count--;
        }
        if (portfolio->exhausted[turn] || portfolio->turn_work >= TURN_WORK) {
            portfolio->turn = (turn + 1) % STRATEGY_COUNT;
            portfolio->turn_work = 0;
        }
    }
    return portfolio->open_count ? PROVING_OPEN : PROVING_EXHAUSTED;
}

char *portfolio_certificate(struct portfolio *portfolio) {
    const struct view *view = portfolio->view;
    if (!derivation_replay(&portfolio->derivation, portfolio->proof, &view->source, &view->target))
        return NULL;
    return lemmas_print(&portfolio->derivation, portfolio->proof, view);
}
