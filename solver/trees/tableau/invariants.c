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
    unsigned implies;           // the candidates after it that follow from it, by their distance
    unsigned implies_symmetric; // the symmetric ones that it makes needless, by their place
};

// Those about `b`. Their mirror images, about `a`, are candidates too.
static const struct invariant sided[] = {
    {{{A, O}, {B, ONE}, false}, ATOM_HIT, true, 1 << 2 | 1 << 3 | 1 << 5 | 1 << 6, 0},
    {{{A, A}, {B, ONE}, false}, ATOM_HIT, true, 1 << 1 | 1 << 2, 0},
    {{{A, ONE}, {B, ONE}, true}, ATOM_HIT, false, 1 << 1, 0},
    {{{A, ONE}, {B, ONE}, false}, ATOM_HIT, false, 0, 0},
    {{{O, O}, {B, ONE}, false}, ATOM_HIT, true, 1 << 1 | 1 << 2, 0},
    {{{O, ONE}, {B, ONE}, true}, ATOM_HIT, false, 1 << 1, 1 << 0},
    {{{O, ONE}, {B, ONE}, false}, ATOM_HIT, false, 0, 1 << 1},
};
// On heights the first two put the output below the higher input, and not above it. They are for
// rules under which either input may be the higher.
static const struct invariant symmetric[] = {
    {{{O, O}, {A, B}, true}, ATOM_HIT, false, 1 << 1, 0},
    {{{O, ONE}, {A, B}, true}, ATOM_HIT, false, 0, 0},
    {{{O, ONE}, {A, B}, false}, ATOM_STEP, false, 0, 0},
};

enum {
    FIRST_MIRRORED = sizeof sided / sizeof *sided,
    FIRST_SYMMETRIC = 2 * FIRST_MIRRORED,
    CANDIDATE_COUNT = FIRST_SYMMETRIC + sizeof symmetric / sizeof *symmetric
};

static const struct invariant *invariant_of(int candidate) {
    return candidate < FIRST_SYMMETRIC ? &sided[candidate % FIRST_MIRRORED]
                                       : &symmetric[candidate - FIRST_SYMMETRIC];
}

static unsigned implied_by(unsigned candidates) {
    unsigned implied = 0;
    for (; candidates; candidates &= candidates - 1) {
        int i = __builtin_ctz(candidates);
        implied |= invariant_of(i)->implies << i;
        implied |= invariant_of(i)->implies_symmetric << FIRST_SYMMETRIC;
    }
    return implied;
}

static term mirror_term(term t) {
    return t == A ? B : t == B ? A : t;
}

static struct side mirror_side(struct side side) {
    return (struct side){mirror_term(side.first), mirror_term(side.second)};
}

static void add_candidate(struct lemmas *lemmas, int candidate) {
    const struct invariant *invariant = invariant_of(candidate);
    struct clause clause = {.premise_count = 1,
                            .premises = {{A, B, O, (uint8_t)invariant->kind}},
                            .conclusion = CONCLUDE_BOUND,
                            .bound = invariant->bound};
    for (int i = 0; i < 3; i++)
        graph_new_variable(&clause.graph);
    if (candidate >= FIRST_MIRRORED && candidate < FIRST_SYMMETRIC) {
        clause.bound.small = mirror_side(clause.bound.small);
        clause.bound.large = mirror_side(clause.bound.large);
    }
    lemmas_add(lemmas, &clause);
    lemmas->invariant_count = lemmas->count;
}

// Lists the candidates that follow from no other, those about hits first.
static void list_strongest(struct lemmas *lemmas, unsigned alive, int listed[]) {
    unsigned implied = implied_by(alive);
    lemmas->count = lemmas->invariant_count = 0;
    for (int kind = ATOM_HIT; kind <= ATOM_STEP; kind++) {
        for (int i = 0; i < CANDIDATE_COUNT; i++) {
            if ((alive & ~implied) >> i & 1 && (int)invariant_of(i)->kind == kind) {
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
        alive |= implied_by(alive) & 1U << i;
        if (alive >> i & 1 ||
            (invariant_of(i)->fine && (!fine || presentation->measure == MEASURE_HEIGHT)))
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
