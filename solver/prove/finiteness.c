#include "solver/prove/finiteness.h"

#include <string.h>

bool permutation_read(struct permutation *permutation, struct bank *bank, enum reason reason,
                      uint32_t from, uint32_t to, uint32_t part) {
    bool fixed[FIRST_PRODUCT] = {0};
    uint32_t around = term_replace(bank, from, part, TERM_HOLE), mark;
    bool injective = reason == REASON_INJECTIVE;
    permutation->forward = injective ? term_replace(bank, part, to, TERM_HOLE) : around;
    permutation->backward = injective ? around : TERM_NONE;
    term_leaves(bank, around, fixed);
    term_leaves(bank, permutation->forward, fixed);
    memset(permutation->moving, 0, sizeof permutation->moving);
    term_leaves(bank, to, permutation->moving);
    for (uint32_t leaf = 0; leaf < FIRST_PRODUCT; leaf++)
        permutation->moving[leaf] &= !fixed[leaf];
    return permutation_covers(permutation, bank, to, part, &mark);
}

bool permutation_covers(const struct permutation *permutation, struct bank *bank, uint32_t t,
                        uint32_t term, uint32_t *mark) {
    *mark = bank_mark(bank);
    bank->ticks += 100;
    if (!term_match(bank, *mark, t, term))
        return false;
    for (uint32_t leaf = LEAST_CONSTANT; leaf < FIRST_PRODUCT; leaf++)
        if (bank->terms[leaf].mark == *mark && bank->terms[leaf].note != leaf &&
            !permutation->moving[leaf])
            return false;
    return true;
}
