#include "solver/prove/portfolio.h"

#include "common/memory.h"
#include "solver/prove/completion.h"
#include "solver/prove/inverses.h"
#include "solver/prove/lemmas.h"
#include "solver/prove/narration.h"
#include "solver/prove/replay.h"

#include <assert.h>
#include <stdlib.h>

struct portfolio_member {
    struct completion_strategy strategy;
    int period, first_round; // from then on it has a turn once in so many rounds
};

// Of the last two, one uses quotients sparingly, and one seeks long facts about few variables.
// clang-format off
static const struct portfolio_member members[] = {
    //  larger smaller shared variable depth tree quotient  core prime  divides period first
    {{{     56,     14,     0,     -48,    0,  32,       0},    8, true,  false}, 1,     0},
    {{{     56,     28,     0,       0,    0,  64,     -14},   48, false, true},  2,     0},
    {{{     56,      0,     0,     -24,    4,  16,       0},   48, false, false}, 1,     0},
    {{{     56,      8,    -4,     -48,   32,  64,       0},   48, false, false}, 1,     0},
    {{{     56,      8,   -22,     -48,   64,   0,       0},    8, false, false}, 8,     0},
    {{{     56,      8,   -14,     -24,    8,   4,      60},    8, true,  true},  2,     4},
    {{{     56,      8,   -14,      84,    2,   0,     -14},    8, true,  true},  1,     8},
};
// In a finite magma it pays to prove a subterm of the source injective, so each gets such a member.
static const struct portfolio_member subterm_member =
    {{{     56,     28,     0,       0,    0,  64,     -14},   48, false, true},  2,     0};
// clang-format on

enum {
    FIXED_MEMBERS = sizeof members / sizeof *members,
    MAX_MEMBERS = FIXED_MEMBERS + SIGN_COUNT - SIGN_DERIVED,
    TURN_WORK = 4000
};

struct portfolio {
    const struct view *view;
    struct derivation derivation;
    uint32_t first_hypothesis; // the steps of the others follow
    enum proving progress;
    uint32_t proof;
    const char *limit;
    struct completion *completions[MAX_MEMBERS]; // each is made at its first turn
    bool exhausted[MAX_MEMBERS];
    int count, open_count;
    int round, turn;
    int64_t turn_work; // done in this turn
};

static const struct portfolio_member *member_at(int number) {
    return number < FIXED_MEMBERS ? &members[number] : &subterm_member;
}

struct portfolio *portfolio_new(const struct view *view) {
    struct portfolio *portfolio = memory_zeroed(1, sizeof *portfolio);
    portfolio->view = view;
    derivation_start(&portfolio->derivation);
    portfolio->first_hypothesis = portfolio->derivation.count;
    for (int i = 0; i <= view->conditions.assumed_count; i++)
        derive_hypothesis(&portfolio->derivation, view, i);
    portfolio->count = FIXED_MEMBERS;
    if (view->conditions.finite)
        portfolio->count += inverses_choose_operations(&portfolio->derivation, view);
    portfolio->open_count = portfolio->count;
    return portfolio;
}

void portfolio_free(struct portfolio *portfolio) {
    if (!portfolio)
        return;
    for (int i = 0; i < portfolio->count; i++)
        completion_free(portfolio->completions[i]);
    derivation_free(&portfolio->derivation);
    free(portfolio);
}

static struct completion *completion_of(struct portfolio *portfolio, int member) {
    struct completion **completion = &portfolio->completions[member];
    if (!*completion) {
        *completion =
            completion_new(&portfolio->derivation, portfolio->view, &member_at(member)->strategy);
        for (int i = 0; i <= portfolio->view->conditions.assumed_count; i++)
            completion_add(*completion, portfolio->first_hypothesis + (uint32_t)i);
        if (member >= FIXED_MEMBERS)
            completion_add(*completion, derive_division(&portfolio->derivation,
                                                        SIGN_DERIVED + member - FIXED_MEMBERS));
    }
    return *completion;
}

static bool has_turn(const struct portfolio *portfolio) {
    const struct portfolio_member *member = member_at(portfolio->turn);
    return !portfolio->exhausted[portfolio->turn] && portfolio->round >= member->first_round &&
           portfolio->round % member->period == 0;
}

static void pass_turn(struct portfolio *portfolio) {
    portfolio->turn_work = 0;
    do {
        portfolio->turn = (portfolio->turn + 1) % portfolio->count;
        portfolio->round += !portfolio->turn;
    } while (!has_turn(portfolio));
}

// Runs the completion whose turn it is, to the end of the turn or of the budget.
static enum proving take_turn(struct portfolio *portfolio, struct budget *budget) {
    struct completion *completion = completion_of(portfolio, portfolio->turn);
    int64_t start = budget->work;
    int64_t outer = budget_open(budget, TURN_WORK - portfolio->turn_work);
    enum proving progress = completion_run(completion, budget);
    budget_close(budget, outer);
    portfolio->turn_work += budget->work - start;
    if (completion->limit)
        portfolio->limit = completion->limit;
    return progress;
}

enum proving portfolio_run(struct portfolio *portfolio, struct budget *budget) {
    while (portfolio->progress == PROVING_OPEN && !budget_spent(budget)) {
        int turn = portfolio->turn;
        enum proving progress = take_turn(portfolio, budget);
        if (progress == PROVING_EXHAUSTED && --portfolio->open_count) {
            completion_free(portfolio->completions[turn]);
            portfolio->completions[turn] = NULL;
            portfolio->exhausted[turn] = true;
        } else if (progress != PROVING_OPEN) {
            portfolio->proof = portfolio->completions[turn]->proof;
            portfolio->progress = progress;
        }
        if (portfolio->exhausted[turn] || portfolio->turn_work >= TURN_WORK)
            pass_turn(portfolio);
    }
    return portfolio->progress;
}

bool portfolio_write(struct portfolio *portfolio, char **certificate, char **proof) {
    assert(portfolio->progress == PROVING_PROVED);
    if (!derivation_replay(&portfolio->derivation, portfolio->proof, portfolio->view))
        return false;
    *certificate = lemmas_print(&portfolio->derivation, portfolio->proof, portfolio->view);
    *proof = narration_print(&portfolio->derivation, portfolio->proof, portfolio->view);
    return true;
}

bool portfolio_shows(struct portfolio *portfolio, const struct law *law) {
    for (int i = 0; i < portfolio->count; i++)
        if (portfolio->completions[i] && completion_shows(portfolio->completions[i], law))
            return true;
    return false;
}

static int add_if_new(struct law *lemmas, int count) {
    struct law exchanged = law_exchange_sides(&lemmas[count]);
    for (int i = 0; i < count; i++)
        if (!law_compare(&lemmas[i], &lemmas[count]) || !law_compare(&lemmas[i], &exchanged))
            return count;
    return count + 1;
}

int portfolio_lemmas(const struct portfolio *portfolio, struct law *lemmas, int capacity) {
    const struct derivation *d = &portfolio->derivation;
    struct passive queue = {0};
    int count = 0;
    for (int i = 0; i < portfolio->count; i++) {
        const struct completion *c = portfolio->completions[i];
        if (c && c->collapsed && capacity)
            lemmas[count++] = law_trivial();
        for (uint32_t r = 1; c && r < c->system.count; r++) {
            const struct rule *rule = &c->system.rules[r];
            uint32_t size = rule->size + d->bank.terms[d->steps[rule->lemma].to].size;
            if (!rule->retired && size <= LAW_MAX_NODES)
                passive_add(&queue, (struct waiting){size, .inner = rule->lemma});
        }
    }
    for (struct waiting next; count < capacity && passive_take(&queue, &next);)
        if (term_to_law(&d->bank, d->steps[next.inner].from, d->steps[next.inner].to,
                        &lemmas[count]))
            count = add_if_new(lemmas, count);
    passive_free(&queue);
    return count;
}

const char *portfolio_limit(const struct portfolio *portfolio) {
    return portfolio->limit;
}
