#include "solver/trees/tableau/invariants.h"

// The terms of an invariant's atom, and a mark for a side that is one term.
enum {
    A,
    B,
    O,
    ONE = NO_TERM
};

struct invariant {
    struct bound bound;
    enum atom_kind kind;
    bool fine;
    unsigned implies; // the candidates after it that follow from it, by their distance
};

// Those about `b` are listed; their mirror images, about `a`, are candidates too.
static const struct invariant invariants[] = {
    {{{A, O}, {B, ONE}, false}, ATOM_HIT, true, 1 << 2 | 1 << 3 | 1 << 5 | 1 << 6},
    {{{A, A}, {B, ONE}, false}, ATOM_HIT, true, 1 << 1 | 1 << 2},
    {{{A, ONE}, {B, ONE}, true}, ATOM_HIT, false, 1 << 1},
    {{{A, ONE}, {B, ONE}, false}, ATOM_HIT, false, 0},
    {{{O, O}, {B, ONE}, false}, ATOM_HIT, true, 1 << 1 | 1 << 2},
    {{{O, ONE}, {B, ONE}, true}, ATOM_HIT, false, 1 << 1},
    {{{O, ONE}, {B, ONE}, false}, ATOM_HIT, false, 0},
    {{{O, ONE}, {A, B}, false}, ATOM_STEP, false, 0},
};

enum {
    INVARIANT_COUNT = sizeof invariants / sizeof *invariants,
    CANDIDATE_COUNT = 2 * INVARIANT_COUNT - 1 // the last invariant is its own mirror image
};

static term mirror_term(term t) {
    return t == A ? B : t == B ? A : t;
}

static struct side mirror_side(struct side side) {
    return (struct side){mirror_term(side.first), mirror_term(side.second)};
}

static void add_candidate(struct lemmas *lemmas, int candidate) {
    const struct invariant *invariant = &invariants[candidate % INVARIANT_COUNT];
    struct clause clause = {.premise_count = 1,
                            .premises = {{A, B, O, (uint8_t)invariant->kind}},
                            .conclusion = CONCLUDE_BOUND,
                            .bound = invariant->bound};
    for (int i = 0; i < 3; i++)
        graph_new_variable(&clause.graph);
    if (candidate >= INVARIANT_COUNT) {
        clause.bound.small = mirror_side(clause.bound.small);
        clause.bound.large = mirror_side(clause.bound.large);
    }
    lemmas_add(lemmas, &clause);
    lemmas->invariant_count = lemmas->count;
}

// Lists the candidates that follow from no other, those about hits first.
static void list_strongest(struct lemmas *lemmas, unsigned alive, int listed[]) {
    unsigned implied = 0;
    for (int i = 0; i < CANDIDATE_COUNT; i++)
        if (alive >> i & 1)
            implied |= invariants[i % INVARIANT_COUNT].implies << i;
    lemmas->count = lemmas->invariant_count = 0;
    for (int kind = ATOM_HIT; kind <= ATOM_STEP; kind++) {
        for (int i = 0; i < CANDIDATE_COUNT; i++) {
            if ((alive & ~implied) >> i & 1 && (int)invariants[i % INVARIANT_COUNT].kind == kind) {
                listed[lemmas->count] = i;
                add_candidate(lemmas, i);
            }
        }
    }
}

// Drops what fails when one rule fires and all its premises miss. On heights a bound on a pair says
// no more than the plain ones.
static unsigned plausible_candidates(struct lemmas *lemmas, const struct presentation *presentation,
                                     struct budget *budget, bool fine) {
    unsigned alive = 0;
    lemmas->count = lemmas->invariant_count = 0;
    struct tableau tableau = tableau_for_theorem(presentation, lemmas, budget);
    for (int i = 0; i < CANDIDATE_COUNT; i++) {
        struct state state;
        if (invariants[i % INVARIANT_COUNT].fine &&
            (!fine || (presentation->measure == MEASURE_HEIGHT)))
            continue;
        lemmas->count = 0;
        add_candidate(lemmas, i);
        lemmas->invariant_count = 0;
        enum status status = tableau_negate(&tableau, &state, &lemmas->list[0].clause, false);
        if (status != STATE_OPEN ||
            tableau_solve(&tableau, &state, 1, NULL, NULL) != OUTCOME_SOLVED)
            alive |= 1U << i;
    }
    return alive;
}

void find_invariants(struct lemmas *lemmas, const struct presentation *presentation,
                     struct budget *budget, struct effort effort, bool fine) {
    unsigned alive = plausible_candidates(lemmas, presentation, budget, fine);
    for (unsigned before = ~alive; alive != before;) {
        int listed[CANDIDATE_COUNT];
        before = alive;
        list_strongest(lemmas, alive, listed);
        struct tableau tableau = tableau_for_theorem(presentation, lemmas, budget);
        for (int i = 0; i < lemmas->count && alive == before; i++) {
            struct task task = task_for_lemma(&tableau, i);
            struct path path;
            if (prove_task(&task, lemmas, NULL, effort, &path) != OUTCOME_REFUTED)
                alive &= ~(1U << listed[i]);
            lemmas->list[i].recipe = task.recipe;
        }
    }
}
