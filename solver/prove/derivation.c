#include "solver/prove/derivation.h"

#include "solver/frame/array.h"

#include <assert.h>
#include <stdlib.h>

uint32_t derive(struct derivation *derivation, struct deduction step) {
    derivation->steps =
        array_extend(derivation->steps, derivation->count, &derivation->capacity, sizeof step);
    derivation->steps[derivation->count] = step;
    return derivation->count++;
}

void derivation_start(struct derivation *derivation) {
    *derivation = (struct derivation){0};
    bank_start(&derivation->bank);
    derive(derivation, (struct deduction){0});
}

void derivation_free(struct derivation *derivation) {
    bank_free(&derivation->bank);
    free(derivation->steps);
}

uint32_t derive_hypothesis(struct derivation *derivation, const struct view *view, int number) {
    assert(number >= 0 && number <= view->conditions.assumed_count);
    const struct law *law = view_hypothesis(view, number);
    uint32_t from = term_from_law(&derivation->bank, law, law->lhs, FIRST_VARIABLE);
    uint32_t to = term_from_law(&derivation->bank, law, law->rhs, FIRST_VARIABLE);
    return derive(derivation, (struct deduction){REASON_SOURCE, .from = from, .to = to,
                                                 .detail = (uint32_t)number});
}

uint32_t derive_division(struct derivation *derivation, enum term_sign sign) {
    struct bank *bank = &derivation->bank;
    uint32_t x = FIRST_VARIABLE, y = x + 1;
    uint32_t to = sign < SIGN_DERIVED ? term_product(bank, x, y) : derivation->operations[sign];
    uint32_t from = sign == SIGN_OVER ? term_replace(bank, to, x, term_make(bank, sign, to, y))
                                      : term_replace(bank, to, y, term_make(bank, sign, x, to));
    return derive(derivation,
                  (struct deduction){REASON_DIVISION, .from = from, .to = to, .detail = sign});
}

uint32_t derive_instance(struct derivation *derivation, uint32_t lemma, uint32_t from,
                         uint32_t to) {
    // A lemma and its converse are one lemma.
    struct deduction used = derivation->steps[lemma];
    if (used.reason == REASON_SYMMETRY)
        return derive_symmetry(derivation, derive_instance(derivation, used.first, to, from));
    if (used.reason == REASON_INSTANCE)
        return derive_instance(derivation, used.first, from, to);
    return derive(derivation, (struct deduction){REASON_INSTANCE, lemma, .from = from, .to = to});
}

uint32_t derive_symmetry(struct derivation *derivation, uint32_t step) {
    struct deduction given = derivation->steps[step];
    if (step == REFLEXIVITY || given.reason == REASON_SYMMETRY)
        return given.first;
    // Two symmetries cancel across a congruence on one factor.
    uint32_t core = step;
    for (struct deduction at = given; at.reason == REASON_CONGRUENCE && !(at.first && at.second);
         at = derivation->steps[core])
        core = at.first + at.second;
    if (derivation->steps[core].reason == REASON_SYMMETRY) {
        uint32_t left = derive_symmetry(derivation, given.first);
        return derive_congruence(derivation, given.to, left,
                                 derive_symmetry(derivation, given.second));
    }
    return derive(derivation,
                  (struct deduction){REASON_SYMMETRY, step, .from = given.to, .to = given.from});
}

uint32_t derive_transitivity(struct derivation *derivation, uint32_t first, uint32_t second) {
    if (first == REFLEXIVITY || second == REFLEXIVITY)
        return first == REFLEXIVITY ? second : first;
    const struct deduction *steps = derivation->steps;
    assert(steps[first].to == steps[second].from);
    return derive(derivation,
                  (struct deduction){REASON_TRANSITIVITY, first, second, .from = steps[first].from,
                                     .to = steps[second].to});
}

uint32_t derive_congruence(struct derivation *derivation, uint32_t from, uint32_t left,
                           uint32_t right) {
    if (left == REFLEXIVITY && right == REFLEXIVITY)
        return REFLEXIVITY;
    struct term product = derivation->bank.terms[from];
    uint32_t to =
        term_make(&derivation->bank, product.sign, left ? derivation->steps[left].to : product.left,
                  right ? derivation->steps[right].to : product.right);
    return derive(derivation,
                  (struct deduction){REASON_CONGRUENCE, left, right, .from = from, .to = to});
}

uint8_t *derivation_roles(const struct derivation *derivation, uint32_t last) {
    uint8_t *roles = memory_zeroed((size_t)last + 1, sizeof *roles);
    roles[last] = STEP_LEMMA;
    for (uint32_t s = last; s != REFLEXIVITY; s--) {
        const struct deduction *step = &derivation->steps[s];
        if (!roles[s])
            continue;
        if (roles[step->first] != STEP_LEMMA)
            roles[step->first] = step->reason == REASON_INSTANCE ? STEP_LEMMA : STEP_USED;
        if (roles[step->second] != STEP_LEMMA)
            roles[step->second] = STEP_USED;
    }
    roles[REFLEXIVITY] = STEP_UNUSED;
    return roles;
}

bool derivation_match(struct derivation *derivation, const struct deduction *instance) {
    const struct deduction *lemma = &derivation->steps[instance->first];
    uint32_t mark = bank_mark(&derivation->bank);
    return term_match(&derivation->bank, mark, lemma->from, instance->from) &&
           term_match(&derivation->bank, mark, lemma->to, instance->to);
}
