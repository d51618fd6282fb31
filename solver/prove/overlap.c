#include "solver/prove/overlap.h"

#include "solver/prove/kbo.h"

#include <assert.h>
#include <string.h>

enum {
    UNSEEN,
    ENTERED,
    LEFT
};

void overlap_start(struct overlap *overlap, struct system *system, uint32_t outer, uint32_t inner) {
    overlap->system = system;
    overlap->outer = &system->rules[outer];
    overlap->inner = &system->rules[inner];
    uint16_t offset = overlap->outer->count;
    overlap->count = offset + overlap->inner->count;
    memcpy(overlap->cells, overlap->outer->cells, offset * sizeof *overlap->cells);
    for (int c = offset; c < overlap->count; c++) {
        struct rule_cell cell = overlap->inner->cells[c - offset];
        overlap->cells[c] =
            cell_is_product(cell)
                ? (struct rule_cell){cell.left + offset, cell.right + offset, cell.sign}
                : cell;
    }
    for (int c = 0; c < overlap->count; c++) {
        struct rule_cell cell = overlap->cells[c];
        overlap->bits[c] = c < 64 ? (uint64_t)1 << c : 0;
        overlap->within[c] = overlap->bits[c];
        if (cell_is_product(cell))
            overlap->within[c] |= overlap->within[cell.left] | overlap->within[cell.right];
    }
    system->bank.ticks += overlap->count;
}

static inline int find(const struct overlap *overlap, int cell) {
    while (overlap->links[cell])
        cell = overlap->links[cell] - 1;
    return cell;
}

static bool unify(struct overlap *overlap, int a, int b) {
    for (;;) {
        overlap->system->bank.ticks += 2;
        a = find(overlap, a);
        b = find(overlap, b);
        if (a == b)
            return true;
        if ((overlap->within[a] & overlap->bits[b]) | (overlap->within[b] & overlap->bits[a]))
            return false;
        struct rule_cell s = overlap->cells[a], t = overlap->cells[b];
        if (t.left == CELL_VARIABLE) {
            overlap->links[b] = (uint16_t)(a + 1);
            return true;
        }
        overlap->links[a] = (uint16_t)(b + 1);
        if (!s.sign || s.sign != t.sign)
            return s.left == CELL_VARIABLE || s.sign == t.sign;
        if (!unify(overlap, s.left, t.left))
            return false;
        a = s.right;
        b = t.right;
    }
}

static bool acyclic(struct overlap *overlap, int cell) {
    cell = find(overlap, cell);
    struct rule_cell c = overlap->cells[cell];
    if (!cell_is_product(c) || overlap->visits[cell] != UNSEEN)
        return overlap->visits[cell] != ENTERED;
    overlap->system->bank.ticks += 2;
    overlap->visits[cell] = ENTERED;
    if (!acyclic(overlap, c.left) || !acyclic(overlap, c.right))
        return false;
    overlap->visits[cell] = LEFT;
    return true;
}

// The cell under the unifier. Variables are numbered as they are met, so that terms recur.
static uint32_t value(struct overlap *overlap, int cell) {
    cell = find(overlap, cell);
    if (overlap->values[cell])
        return overlap->values[cell];
    struct rule_cell c = overlap->cells[cell];
    uint32_t term = LEAST_CONSTANT;
    if (cell_is_product(c)) {
        uint32_t left = value(overlap, c.left);
        term = term_make(&overlap->system->bank, c.sign, left, value(overlap, c.right));
    } else if (c.left == CELL_VARIABLE) {
        assert(overlap->next_variable < FIRST_RANKED);
        term = overlap->next_variable++;
    }
    return overlap->values[cell] = term;
}

static bool is_normal(struct overlap *overlap, int cell) {
    uint32_t term = value(overlap, cell);
    return system_normalise(overlap->system, term) == term;
}

// Whether the rule, whose cells begin at `offset`, would be applied upwards.
static bool goes_up(struct overlap *overlap, const struct rule *rule, int offset) {
    if (rule->oriented)
        return false;
    uint32_t from = value(overlap, offset + rule->lhs), to = value(overlap, offset + rule->rhs);
    return from == to || term_always_above(&overlap->system->bank, to, from);
}

// The outer left side with the inner right side for the cell.
static uint32_t replace(struct overlap *overlap, int cell) {
    const struct rule *outer = overlap->outer;
    uint32_t changed[MAX_CELLS];
    memset(changed, 0, outer->count * sizeof *changed);
    changed[cell] = value(overlap, outer->count + overlap->inner->rhs);
    for (int above = cell + 1; above <= outer->lhs; above++) {
        struct rule_cell c = overlap->cells[above];
        if (!cell_is_product(c) || !(changed[c.left] || changed[c.right]))
            continue;
        uint32_t left = changed[c.left] ? changed[c.left] : value(overlap, c.left);
        uint32_t right = changed[c.right] ? changed[c.right] : value(overlap, c.right);
        changed[above] = term_make(&overlap->system->bank, c.sign, left, right);
    }
    return changed[outer->lhs];
}

bool overlap_at(struct overlap *overlap, int cell, uint32_t sides[2]) {
    size_t count = (size_t)overlap->count;
    memset(overlap->links, 0, count * sizeof *overlap->links);
    if (!unify(overlap, cell, overlap->outer->count + overlap->inner->lhs))
        return false;
    memset(overlap->visits, UNSEEN, count * sizeof *overlap->visits);
    if (!acyclic(overlap, cell))
        return false;
    memset(overlap->values, 0, count * sizeof *overlap->values);
    overlap->next_variable = FIRST_VARIABLE;
    struct rule_cell redex = overlap->cells[cell];
    if (overlap->prime && !(is_normal(overlap, redex.left) && is_normal(overlap, redex.right)))
        return false;
    if (goes_up(overlap, overlap->outer, 0) ||
        goes_up(overlap, overlap->inner, overlap->outer->count))
        return false;
    sides[0] = replace(overlap, cell);
    sides[1] = value(overlap, overlap->outer->rhs);
    return true;
}

static uint32_t keep(struct overlap *overlap, int cell, struct derivation *derivation,
                     uint32_t mark) {
    return term_copy(&derivation->bank, &overlap->system->bank, value(overlap, cell), mark);
}

uint32_t overlap_explain(struct overlap *overlap, int cell, struct derivation *derivation) {
    const struct rule *outer = overlap->outer, *inner = overlap->inner;
    uint32_t mark = bank_mark(&overlap->system->bank), steps[MAX_CELLS] = {0};
    uint32_t peak = keep(overlap, outer->lhs, derivation, mark);
    uint32_t redex = keep(overlap, cell, derivation, mark);
    steps[cell] = derive_instance(derivation, inner->lemma, redex,
                                  keep(overlap, outer->count + inner->rhs, derivation, mark));
    for (int above = cell + 1; above <= outer->lhs; above++) {
        struct rule_cell c = overlap->cells[above];
        if (cell_is_product(c))
            steps[above] = derive_congruence(derivation, keep(overlap, above, derivation, mark),
                                             steps[c.left], steps[c.right]);
    }
    uint32_t across = derive_instance(derivation, outer->lemma, peak,
                                      keep(overlap, outer->rhs, derivation, mark));
    return derive_transitivity(derivation, derive_symmetry(derivation, steps[outer->lhs]), across);
}
