#include "solver/prove/replay.h"

#include "common/memory.h"
#include "solver/prove/finiteness.h"

#include <stdlib.h>

static bool states(struct bank *bank, const struct deduction *step, const struct law *law,
                   uint32_t first_leaf) {
    return step->from == term_from_law(bank, law, law->lhs, first_leaf) &&
           step->to == term_from_law(bank, law, law->rhs, first_leaf);
}

static bool proves(const struct derivation *derivation, uint32_t step, uint32_t from, uint32_t to) {
    if (step == REFLEXIVITY)
        return from == to;
    return derivation->steps[step].from == from && derivation->steps[step].to == to;
}

static bool is_term(const struct bank *bank, uint32_t term) {
    return term != TERM_NONE && term < bank->count;
}

static bool is_operation(const struct bank *bank, uint32_t term) {
    const struct term *t = &bank->terms[term];
    if (t->sign != SIGN_TIMES)
        return term == FIRST_VARIABLE || term == FIRST_VARIABLE + 1;
    return is_operation(bank, t->left) && is_operation(bank, t->right);
}

static bool defines_division(struct derivation *derivation, const struct deduction *step) {
    struct bank *bank = &derivation->bank;
    enum term_sign sign = step->detail;
    uint32_t x = FIRST_VARIABLE, y = x + 1;
    if (sign < SIGN_UNDER || sign >= SIGN_COUNT ||
        step->to !=
            (sign < SIGN_DERIVED ? term_product(bank, x, y) : derivation->operations[sign]) ||
        !is_operation(bank, step->to))
        return false;
    if (sign == SIGN_OVER)
        return step->from == term_product(bank, term_make(bank, sign, step->to, y), y);
    return step->from == term_replace(bank, step->to, y, term_make(bank, sign, x, step->to));
}

static bool follows_by_finiteness(struct derivation *derivation, const struct deduction *step) {
    struct bank *bank = &derivation->bank;
    struct deduction premise = derivation->steps[step->first];
    struct permutation map;
    uint32_t mark;
    if (step->first == REFLEXIVITY || premise.to != step->to || !is_term(bank, step->detail))
        return false;
    bool present[FIRST_PRODUCT] = {0};
    term_leaves(bank, premise.from, present);
    term_leaves(bank, premise.to, present);
    term_leaves(bank, step->detail, present);
    if (present[TERM_HOLE] ||
        !permutation_read(&map, bank, step->reason, premise.from, premise.to, step->detail))
        return false;
    if (step->reason == REASON_INJECTIVE)
        return step->from == term_fill(bank, map.forward, term_fill(bank, map.backward, step->to));
    uint32_t image = term_fill(bank, map.forward, step->from);
    return permutation_covers(&map, bank, step->to, step->from, &mark) &&
           proves(derivation, step->second, image, term_fill(bank, map.forward, step->to));
}

static bool follows(struct derivation *derivation, const struct deduction *step,
                    const struct view *view) {
    struct term from = derivation->bank.terms[step->from], to = derivation->bank.terms[step->to];
    uint32_t middle = derivation->steps[step->first].to;
    switch (step->reason) {
    case REASON_SOURCE:
        return step->detail <= (uint32_t)view->conditions.assumed_count &&
               states(&derivation->bank, step, view_hypothesis(view, (int)step->detail),
                      FIRST_VARIABLE);
    case REASON_INSTANCE:
        return step->first != REFLEXIVITY && derivation_match(derivation, step);
    case REASON_SYMMETRY:
        return proves(derivation, step->first, step->to, step->from);
    case REASON_TRANSITIVITY:
        return proves(derivation, step->first, step->from, middle) &&
               proves(derivation, step->second, middle, step->to);
    case REASON_CONGRUENCE:
        return term_is_product(step->from) && from.sign == to.sign &&
               proves(derivation, step->first, from.left, to.left) &&
               proves(derivation, step->second, from.right, to.right);
    case REASON_DIVISION:
        return defines_division(derivation, step);
    case REASON_INJECTIVE:
    case REASON_SURJECTIVE:
        return view->conditions.finite && follows_by_finiteness(derivation, step);
    }
    return false;
}

static bool has_terms(const struct derivation *derivation, uint32_t step) {
    return step == REFLEXIVITY || (is_term(&derivation->bank, derivation->steps[step].from) &&
                                   is_term(&derivation->bank, derivation->steps[step].to));
}

bool derivation_replay(struct derivation *derivation, uint32_t last, const struct view *view) {
    const struct law *target = &view->target;
    struct bank *bank = &derivation->bank;
    uint32_t lhs = term_from_law(bank, target, target->lhs, LEAST_CONSTANT);
    uint32_t rhs = term_from_law(bank, target, target->rhs, LEAST_CONSTANT);
    if (last >= derivation->count || !proves(derivation, last, lhs, rhs))
        return false;
    bool *needed = memory_zeroed((size_t)last + 1, sizeof *needed), sound = true;
    needed[last] = true;
    for (uint32_t s = last; sound && s != REFLEXIVITY; s--) {
        const struct deduction *step = &derivation->steps[s];
        if (!needed[s])
            continue;
        sound = step->first < s && step->second < s && has_terms(derivation, s) &&
                has_terms(derivation, step->first) && has_terms(derivation, step->second) &&
                follows(derivation, step, view);
        if (sound)
            needed[step->first] = needed[step->second] = true;
    }
    free(needed);
    return sound;
}
