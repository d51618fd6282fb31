#include "solver/prove/derivation.h"

#include "solver/frame/array.h"

#include <stdlib.h>

static uint32_t add(struct derivation *derivation, struct deduction step) {
    derivation->steps =
        array_extend(derivation->steps, derivation->count, &derivation->capacity, sizeof step);
    derivation->steps[derivation->count] = step;
    return derivation->count++;
}

void derivation_start(struct derivation *derivation) {
    *derivation = (struct derivation){0};
    bank_start(&derivation->bank);
    add(derivation, (struct deduction){0});
}

void derivation_free(struct derivation *derivation) {
    bank_free(&derivation->bank);
    free(derivation->steps);
}

uint32_t derive_source(struct derivation *derivation, const struct law *source) {
    uint32_t from = term_from_law(&derivation->bank, source, source->lhs, FIRST_VARIABLE);
    uint32_t to = term_from_law(&derivation->bank, source, source->rhs, FIRST_VARIABLE);
    return add(derivation, (struct deduction){REASON_SOURCE, .from = from, .to = to});
}

uint32_t derive_instance(struct derivation *derivation, uint32_t lemma, uint32_t from,
                         uint32_t to) {
    // A lemma and its converse are one lemma.
    struct deduction used = derivation->steps[lemma];
    if (used.reason == REASON_SYMMETRY)
        return derive_symmetry(derivation, derive_instance(derivation, used.first, to, from));
    if (used.reason == REASON_INSTANCE)
        return derive_instance(derivation, used.first, from, to);
    return add(derivation, (struct deduction){REASON_INSTANCE, lemma, .from = from, .to = to});
}

uint32_t derive_symmetry(struct derivation *derivation, uint32_t step) {
    struct deduction given = derivation->steps[step];
    if (step == REFLEXIVITY || given.reason == REASON_SYMMETRY)
        return given.first;
    return add(derivation,
               (struct deduction){REASON_SYMMETRY, step, .from = given.to, .to = given.from});
}

uint32_t derive_transitivity(struct derivation *derivation, uint32_t first, uint32_t second) {
    if (first == REFLEXIVITY || second == REFLEXIVITY)
        return first == REFLEXIVITY ? second : first;
    const struct deduction *steps = derivation->steps;
    return add(derivation, (struct deduction){REASON_TRANSITIVITY, first, second, steps[first].from,
                                              steps[second].to});
}

uint32_t derive_congruence(struct derivation *derivation, uint32_t from, uint32_t left,
                           uint32_t right) {
    if (left == REFLEXIVITY && right == REFLEXIVITY)
        return REFLEXIVITY;
    struct term product = derivation->bank.terms[from];
    uint32_t to = term_product(&derivation->bank, left ? derivation->steps[left].to : product.left,
                               right ? derivation->steps[right].to : product.right);
    return add(derivation, (struct deduction){REASON_CONGRUENCE, left, right, from, to});
}

static bool match(struct term *terms, uint32_t pattern, uint32_t term, uint32_t mark) {
    struct term *p = &terms[pattern];
    if (p->mark == mark)
        return p->note == term;
    p->mark = mark;
    p->note = term;
    return !term_is_product(pattern) ||
           (term_is_product(term) && match(terms, p->left, terms[term].left, mark) &&
            match(terms, p->right, terms[term].right, mark));
}

bool derivation_match(struct derivation *derivation, const struct deduction *instance) {
    const struct deduction *lemma = &derivation->steps[instance->first];
    uint32_t mark = bank_mark(&derivation->bank);
    return match(derivation->bank.terms, lemma->from, instance->from, mark) &&
           match(derivation->bank.terms, lemma->to, instance->to, mark);
}
