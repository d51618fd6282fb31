#include "solver/prove/system.h"

#include "solver/frame/array.h"

#include "solver/prove/kbo.h"

#include <assert.h>
#include <stdlib.h>

// Beyond these, a term counts as normal. That costs proofs at worst.
enum {
    MAX_NESTING = 1000,
    MAX_SCRATCH_TERMS = 1 << 18
};

void system_start(struct system *system) {
    *system = (struct system){.count = 1};
    bank_start(&system->bank);
    index_reset(&system->index);
}

void system_free(struct system *system) {
    for (uint32_t r = 1; r < system->count; r++)
        rule_free(&system->rules[r]);
    free(system->rules);
    index_free(&system->index);
    bank_free(&system->bank);
}

static void rebuild_index(struct system *system) {
    index_reset(&system->index);
    for (uint32_t r = 1; r < system->count; r++) {
        if (system->rules[r].retired)
            rule_free(&system->rules[r]);
        else
            index_add(&system->index, &system->rules[r], r);
    }
    system->stale = 0;
    system->bank.ticks += system->count + 8 * (int64_t)system->index.count;
}

uint32_t system_add(struct system *system, const struct rule *rule) {
    if (system->stale > system->live / 8 + 4)
        rebuild_index(system);
    system->rules = array_extend(system->rules, system->count, &system->capacity, sizeof *rule);
    system->rules[system->count] = *rule;
    index_add(&system->index, &system->rules[system->count], system->count);
    system->live++;
    system->unoriented += !rule->oriented;
    bank_clear(&system->bank);
    return system->count++;
}

static void set_retired(struct system *system, struct rule *rule, bool retired) {
    int change = retired ? -1 : 1;
    assert(rule->retired != retired && rule->cells);
    rule->retired = retired;
    system->unoriented += rule->oriented ? 0 : change;
    system->live += change;
    system->stale -= change;
    system->core += rule->in_core ? change : 0;
}

void system_set_retired(struct system *system, uint32_t number, bool retired) {
    struct rule *rule = &system->rules[number];
    set_retired(system, rule, retired);
    if (rule->twin)
        set_retired(system, &system->rules[rule->twin], retired);
    bank_clear(&system->bank);
}

static uint32_t instantiate(struct system *system, const struct rule *rule) {
    uint32_t values[MAX_CELLS];
    const uint32_t *slots = system->lookup.slots;
    if (rule->rhs <= rule->lhs)
        return slots[rule->slots[rule->rhs]];
    for (int c = 0; c <= rule->lhs; c++)
        values[c] = slots[rule->slots[c]];
    for (int c = rule->lhs + 1; c <= rule->rhs; c++) {
        struct rule_cell cell = rule->cells[c];
        values[c] = cell_is_product(cell)
                        ? term_make(&system->bank, cell.sign, values[cell.left], values[cell.right])
                        : LEAST_CONSTANT;
    }
    return values[rule->rhs];
}

// The first rule that applies at the root, or NULL.
static const struct rule *rewrite(struct system *system, uint32_t term, uint32_t *reduct) {
    struct bank *bank = &system->bank;
    for (uint32_t r = index_first(&system->index, bank, term, &system->lookup); r;
         r = index_next(&system->index, bank, &system->lookup)) {
        for (; r; r = system->rules[r].alike) {
            if (system->rules[r].retired)
                continue;
            *reduct = instantiate(system, &system->rules[r]);
            if (term_above(bank, term, *reduct) &&
                (system->rules[r].oriented || term_always_above(bank, term, *reduct)))
                return &system->rules[r];
        }
    }
    return NULL;
}

uint32_t system_reduce(struct system *system, uint32_t term) {
    struct bank *bank = &system->bank;
    uint32_t normal = term, reduct;
    if (system->nesting < MAX_NESTING && bank->count < MAX_SCRATCH_TERMS &&
        bank->terms[term].size < HUGE_SIZE) {
        system->nesting++;
        uint32_t left = system_normalise(system, bank->terms[term].left);
        uint32_t right = system_normalise(system, bank->terms[term].right);
        if (left != bank->terms[term].left || right != bank->terms[term].right)
            normal = system_normalise(system, term_make(bank, bank->terms[term].sign, left, right));
        else if (rewrite(system, term, &reduct))
            normal = system_normalise(system, reduct);
        system->nesting--;
    } else {
        system->cut_short = true;
    }
    bank->terms[term].normal = normal;
    return normal;
}

bool system_subsumes(struct system *system, uint32_t a, uint32_t b) {
    struct bank *bank = &system->bank;
    struct term s = bank->terms[a], t = bank->terms[b];
    if (a == b || !system->unoriented || !s.sign || !t.sign || s.size > MAX_TREE_SIZE)
        return a == b;
    for (uint32_t r = index_first(&system->index, bank, a, &system->lookup); r;
         r = index_next(&system->index, bank, &system->lookup))
        for (; r; r = system->rules[r].alike)
            if (!system->rules[r].retired && instantiate(system, &system->rules[r]) == b)
                return true;
    return s.sign == t.sign && system_subsumes(system, s.left, t.left) &&
           system_subsumes(system, s.right, t.right);
}

struct explanation {
    struct system *system;
    struct derivation *derivation;
    uint32_t mark;   // for copies into the derivation
    uint32_t *steps; // by scratch term
};

static uint32_t keep(struct explanation *e, uint32_t term) {
    return term_copy(&e->derivation->bank, &e->system->bank, term, e->mark);
}

// Retraces `system_reduce`, and so meets no new term.
static uint32_t explain(struct explanation *e, uint32_t term) {
    struct bank *bank = &e->system->bank;
    struct term t = bank->terms[term];
    if (t.normal == term || e->steps[term])
        return e->steps[term];
    uint32_t step,
        next = term_make(bank, t.sign, bank->terms[t.left].normal, bank->terms[t.right].normal);
    uint32_t from = keep(e, term);
    if (next != term) {
        uint32_t left = explain(e, t.left);
        step = derive_congruence(e->derivation, from, left, explain(e, t.right));
    } else {
        const struct rule *rule = rewrite(e->system, term, &next);
        step =
            rule ? derive_instance(e->derivation, rule->lemma, from, keep(e, next)) : REFLEXIVITY;
    }
    if (step != REFLEXIVITY)
        e->steps[term] = derive_transitivity(e->derivation, step, explain(e, next));
    return e->steps[term];
}

uint32_t system_explain(struct system *system, struct derivation *derivation, uint32_t term) {
    if (system->bank.terms[term].normal == term)
        return REFLEXIVITY;
    struct explanation e = {system, derivation, bank_mark(&system->bank),
                            memory_zeroed(system->bank.count, sizeof *e.steps)};
    uint32_t step = explain(&e, term);
    free(e.steps);
    return step;
}
