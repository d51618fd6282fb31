#include "solver/prove/completion.h"

#include "common/memory.h"

#include "solver/prove/inverses.h"
#include "solver/prove/joinable.h"
#include "solver/prove/kbo.h"

#include <assert.h>
#include <stdlib.h>

enum {
    TICKS_PER_WORK = 200,
    SCRATCH_TERMS = 1 << 14, // keeps the scratch bank in the processor's cache
    FIRST_RULES = 24,        // before the first search among short maps
    MAX_RULES = 1 << 18,
    MAX_KEPT = 1 << 23 // terms, or steps, in the derivation
};

void completion_free(struct completion *c) {
    if (!c)
        return;
    system_free(&c->system);
    passive_free(&c->passive);
    passive_free(&c->outside);
    free(c);
}

static void load(struct completion *c, uint32_t step, uint32_t sides[2]) {
    struct bank *kept = &c->derivation->bank;
    uint32_t mark = bank_mark(kept);
    sides[0] = term_copy(&c->system.bank, kept, c->derivation->steps[step].from, mark);
    sides[1] = term_copy(&c->system.bank, kept, c->derivation->steps[step].to, mark);
}

// False if the normal forms are equal, or a rule subsumes their equation.
static bool normalise(struct completion *c, const uint32_t sides[2], uint32_t normal[2]) {
    normal[0] = system_normalise(&c->system, sides[0]);
    normal[1] = system_normalise(&c->system, sides[1]);
    return normal[0] != normal[1] &&
           !(c->system.unoriented && system_subsumes(&c->system, normal[0], normal[1]));
}

static void enqueue(struct completion *c, const uint32_t sides[2], struct waiting waiting) {
    uint32_t normal[2];
    if (!normalise(c, sides, normal))
        return;
    waiting.weight = weigh(&c->strategy->weighting, &c->system.bank, normal, waiting.depth);
    passive_add(&c->passive, waiting);
}

static void enqueue_step(struct completion *c, uint32_t step, int depth) {
    uint32_t sides[2];
    load(c, step, sides);
    enqueue(c, sides, (struct waiting){.inner = step, .depth = (uint16_t)depth});
}

void completion_add(struct completion *c, uint32_t step) {
    passive_add(&c->passive, (struct waiting){.inner = step});
}

static void load_law(struct completion *c, const struct law *law, uint32_t first_leaf,
                     uint32_t sides[2]) {
    sides[0] = term_from_law(&c->system.bank, law, law->lhs, first_leaf);
    sides[1] = term_from_law(&c->system.bank, law, law->rhs, first_leaf);
}

bool completion_shows(struct completion *c, const struct law *law) {
    uint32_t sides[2], normal[2];
    load_law(c, law, LEAST_CONSTANT, sides);
    return c->collapsed || !normalise(c, sides, normal) ||
           system_subsumes(&c->system, sides[0], sides[1]);
}

static void conclude(struct completion *c, uint32_t first, uint32_t second) {
    c->proof = derive_transitivity(c->derivation, first, derive_symmetry(c->derivation, second));
    c->progress = PROVING_PROVED;
}

static void try_target(struct completion *c) {
    uint32_t sides[2];
    load_law(c, &c->view->target, LEAST_CONSTANT, sides);
    if (system_normalise(&c->system, sides[0]) != system_normalise(&c->system, sides[1]))
        return;
    uint32_t first = system_explain(&c->system, c->derivation, sides[0]);
    conclude(c, first, system_explain(&c->system, c->derivation, sides[1]));
}

// The lemma equates a variable with a term that lacks it, so all elements are equal.
static void collapse(struct completion *c, uint32_t lemma) {
    struct derivation *d = c->derivation;
    uint32_t other = d->steps[lemma].to;
    uint32_t lhs = term_from_law(&d->bank, &c->view->target, c->view->target.lhs, LEAST_CONSTANT);
    uint32_t rhs = term_from_law(&d->bank, &c->view->target, c->view->target.rhs, LEAST_CONSTANT);
    uint32_t first = derive_instance(d, lemma, lhs, other);
    c->collapsed = true;
    conclude(c, first, derive_instance(d, lemma, rhs, other));
}

static uint32_t add_rule(struct completion *c, uint32_t lemma, bool oriented, int depth) {
    const struct deduction *equation = &c->derivation->steps[lemma];
    struct rule rule;
    if (!rule_build(&rule, &c->derivation->bank, equation->from, equation->to)) {
        c->limit = "distinct subterms in a rule";
        return 0;
    }
    rule.lemma = lemma;
    rule.oriented = oriented;
    rule.depth = (uint16_t)depth;
    return system_add(&c->system, &rule);
}

// Sends a rule back to wait if the others simplify it.
static void reconsider(struct completion *c, uint32_t number) {
    struct rule rule = c->system.rules[number];
    system_set_retired(&c->system, number, true);
    uint32_t sides[2], normal[2];
    load(c, rule.lemma, sides);
    if (!normalise(c, sides, normal))
        return;
    if (normal[0] != sides[0] || normal[1] != sides[1])
        enqueue(c, sides, (struct waiting){.inner = rule.lemma, .depth = rule.depth});
    else
        system_set_retired(&c->system, number, false);
}

static void interreduce(struct completion *c, uint32_t first_new) {
    struct system *system = &c->system;
    for (uint32_t fresh = first_new; fresh < system->count; fresh++)
        for (uint32_t old = 1; old < first_new; old++)
            if (!system->rules[old].retired &&
                rule_has_redex(&system->rules[old], &system->rules[fresh], &system->bank.ticks))
                reconsider(c, old);
    system->bank.ticks += first_new;
}

static void install(struct completion *c, uint32_t lemma, bool oriented, int depth) {
    uint32_t number = add_rule(c, lemma, oriented, depth), sides[2];
    if (!number)
        return;
    if (!oriented) {
        load(c, lemma, sides);
        if (!system_subsumes(&c->system, sides[1], sides[0])) {
            uint32_t twin = add_rule(c, derive_symmetry(c->derivation, lemma), false, depth);
            assert(twin);
            c->system.rules[number].twin = twin;
            c->system.rules[twin].twin = number;
        }
    }
    interreduce(c, number);
    try_target(c);
}

// The values of variables that only the lemma's right side has do not matter. So that side equals
// its narrowed form, and this equation goes first.
static void narrow_right_side(struct completion *c, uint32_t lemma, uint32_t narrowed, int depth) {
    struct derivation *d = c->derivation;
    struct deduction equation = d->steps[lemma];
    if (narrowed == equation.to)
        return;
    struct deduction direct = {REASON_INSTANCE, lemma, .from = equation.to, .to = narrowed};
    uint32_t within;
    if (derivation_match(d, &direct)) {
        within = derive_instance(d, lemma, equation.to, narrowed);
    } else {
        uint32_t back = derive_symmetry(d, derive_instance(d, lemma, equation.from, equation.to));
        within = derive_transitivity(d, back, derive_instance(d, lemma, equation.from, narrowed));
    }
    passive_add(&c->passive, (struct waiting){0, .inner = within, .depth = (uint16_t)depth});
}

// Replaces an equation that has variables on one side only. The lemma's left side is the larger,
// once both are narrowed to `left` and `right`.
static void split(struct completion *c, uint32_t lemma, uint32_t left, uint32_t right, int depth) {
    struct derivation *d = c->derivation;
    uint32_t from = d->steps[lemma].from;
    narrow_right_side(c, lemma, right, depth);
    if (!term_always_above(&d->bank, from, right)) {
        narrow_right_side(c, derive_symmetry(d, lemma), left, depth);
        from = left;
    }
    uint32_t across = derive_instance(d, lemma, from, right);
    passive_add(&c->passive, (struct waiting){1, .inner = across, .depth = (uint16_t)depth});
}

// The lemma's sides are normal and distinct.
static void activate(struct completion *c, uint32_t lemma, int depth) {
    struct derivation *d = c->derivation;
    struct bank *bank = &d->bank;
    uint32_t sides[2] = {d->steps[lemma].from, d->steps[lemma].to};
    uint32_t narrowed[2] = {term_narrow(bank, sides[0], sides[1]),
                            term_narrow(bank, sides[1], sides[0])};
    for (int i = 0; i < 2; i++) {
        if (term_is_variable(sides[i]) && narrowed[i] != sides[i]) {
            collapse(c, i ? derive_symmetry(d, lemma) : lemma);
            return;
        }
    }
    int larger = narrowed[0] != narrowed[1] ? term_above(bank, narrowed[1], narrowed[0])
                                            : sides[0] == narrowed[0];
    int smaller = !larger;
    lemma = larger ? derive_symmetry(d, lemma) : lemma;
    if (bank->terms[sides[larger]].size > MAX_TREE_SIZE)
        c->limit = "symbols on a side";
    else if (term_always_above(bank, sides[larger], sides[smaller]))
        install(c, lemma, true, depth);
    else if (narrowed[0] == sides[0] && narrowed[1] == sides[1])
        install(c, lemma, false, depth);
    else
        split(c, lemma, narrowed[larger], narrowed[smaller], depth);
}

// False if the equation has become redundant, as is an overlap of a retired rule.
static bool recall(struct completion *c, struct waiting waiting, uint32_t sides[2]) {
    if (!waiting.outer) {
        load(c, waiting.inner, sides);
        return true;
    }
    if (c->system.rules[waiting.outer].retired || c->system.rules[waiting.inner].retired)
        return false;
    overlap_start(&c->overlap, &c->system, waiting.outer, waiting.inner);
    return overlap_at(&c->overlap, waiting.cell, sides);
}

static void finish(struct completion *c) {
    if (c->passive.dropped || c->outside.dropped)
        c->limit = "waiting equations";
    if (c->system.cut_short)
        c->limit = "the size of a term to normalise";
    c->progress = c->limit || c->strategy->prime ? PROVING_EXHAUSTED : PROVING_SATURATED;
}

static void take_lightest(struct completion *c) {
    struct derivation *d = c->derivation;
    struct waiting waiting;
    uint32_t sides[2], normal[2];
    if (d->count > MAX_KEPT || d->bank.count > MAX_KEPT || c->system.count > MAX_RULES) {
        c->limit = c->system.count > MAX_RULES ? "rules" : "proof steps and terms";
        c->progress = PROVING_EXHAUSTED;
        return;
    }
    if (!passive_take(&c->passive, &waiting)) {
        finish(c);
        return;
    }
    c->system.bank.ticks += 50;
    if (!recall(c, waiting, sides) || !normalise(c, sides, normal) ||
        system_joins_instances(&c->system, normal))
        return;
    uint32_t step = waiting.outer ? overlap_explain(&c->overlap, waiting.cell, d) : waiting.inner;
    uint32_t before = system_explain(&c->system, d, sides[0]);
    uint32_t after = system_explain(&c->system, d, sides[1]);
    if (!waiting.outer && (before || after))
        step = derive_instance(d, step, d->steps[step].from, d->steps[step].to);
    step = derive_transitivity(d, derive_symmetry(d, before), step);
    c->system.bank.ticks += 500;
    activate(c, derive_transitivity(d, step, after), waiting.depth);
}

static void overlap_rules(struct completion *c, uint32_t outer, uint32_t inner, bool at_root) {
    const struct rule *rule = &c->system.rules[outer], *other = &c->system.rules[inner];
    int depth = rule->depth > other->depth ? rule->depth : other->depth;
    depth += depth < UINT16_MAX;
    overlap_start(&c->overlap, &c->system, outer, inner);
    for (int cell = 0; cell < rule->lhs + at_root; cell++) {
        uint32_t sides[2];
        if (cell_is_product(rule->cells[cell]) && overlap_at(&c->overlap, cell, sides))
            enqueue(c, sides, (struct waiting){0, outer, inner, (uint16_t)cell, (uint16_t)depth});
    }
}

// A new rule meets itself and the core. A rule that joins the core meets all the others.
static void overlap_next_pair(struct completion *c) {
    uint32_t given = c->given, partner = c->partner++;
    const struct rule *rules = c->system.rules;
    c->system.bank.ticks++;
    if (rules[partner].retired)
        return;
    if (partner == given) {
        if (!rules[given].in_core)
            overlap_rules(c, given, given, false);
    } else if (rules[partner].in_core != rules[given].in_core) {
        overlap_rules(c, given, partner, true);
        overlap_rules(c, partner, given, false);
    }
}

// Adds what a new rule says about injective and surjective maps.
static void use_maps(struct completion *c, const struct rule *rule) {
    for (enum term_sign sign = SIGN_UNDER; c->strategy->divides && sign <= SIGN_OVER; sign++) {
        if (!c->divided[sign] && rule_suggests_division(rule, sign)) {
            c->divided[sign] = true;
            completion_add(c, derive_division(c->derivation, sign));
        }
    }
    if (c->view->conditions.finite) {
        uint32_t steps[MAX_INVERSES];
        int count = inverses_derive(c->derivation, &c->system.bank, rule->lemma, steps);
        for (int i = 0; i < count; i++)
            enqueue_step(c, steps[i], rule->depth);
    }
}

// It is due each time the rules have doubled, and before the equations run out.
static void use_short_maps(struct completion *c) {
    uint32_t steps[MAX_INVERSES];
    int count = inverses_of_short_maps(c->derivation, &c->system, steps);
    for (int i = 0; i < count; i++)
        enqueue_step(c, steps[i], 0);
    c->maps_tried_at = c->system.count;
}

static bool short_maps_are_due(const struct completion *c) {
    uint32_t since = c->system.count - c->maps_tried_at;
    return c->view->conditions.finite &&
           since > (c->passive.count ? c->maps_tried_at + FIRST_RULES : 0);
}

static void introduce(struct completion *c) {
    uint32_t sides[2], number = ++c->introduced;
    load(c, c->system.rules[number].lemma, sides);
    uint32_t weight =
        weigh(&c->strategy->weighting, &c->system.bank, sides, c->system.rules[number].depth);
    passive_add(&c->outside, (struct waiting){weight, .inner = number});
    c->given = number;
    c->partner = 1;
    if (!c->system.rules[number].retired)
        use_maps(c, &c->system.rules[number]);
}

static bool core_is_due(const struct completion *c) {
    uint64_t core = c->system.core;
    return c->outside.count &&
           (!c->passive.count || 16 * core * core < (uint64_t)c->strategy->core * c->system.live);
}

static void extend_core(struct completion *c) {
    struct waiting lightest;
    if (!passive_take(&c->outside, &lightest) || c->system.rules[lightest.inner].retired)
        return;
    c->system.rules[lightest.inner].in_core = true;
    c->system.core++;
    c->given = lightest.inner;
    c->partner = 1;
}

struct completion *completion_new(struct derivation *derivation, const struct view *view,
                                  const struct completion_strategy *strategy) {
    struct completion *c = memory_zeroed(1, sizeof *c);
    c->derivation = derivation;
    c->view = view;
    c->strategy = strategy;
    c->partner = 1;
    c->overlap.prime = strategy->prime;
    system_start(&c->system);
    try_target(c);
    return c;
}

enum proving completion_run(struct completion *c, struct budget *budget) {
    struct bank *scratch = &c->system.bank;
    while (c->progress == PROVING_OPEN && !budget_spent(budget)) {
        if (scratch->count > SCRATCH_TERMS)
            bank_clear(scratch);
        if (c->partner <= c->introduced)
            overlap_next_pair(c);
        else if (c->introduced + 1 < c->system.count)
            introduce(c);
        else if (core_is_due(c))
            extend_core(c);
        else if (short_maps_are_due(c))
            use_short_maps(c);
        else
            take_lightest(c);
        budget->work += scratch->ticks / TICKS_PER_WORK;
        scratch->ticks %= TICKS_PER_WORK;
    }
    return c->progress;
}
