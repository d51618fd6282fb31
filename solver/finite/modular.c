#include "solver/finite/modular.h"

enum {
    MAX_MODULUS = 1024,
    TICKS_PER_PRODUCT = 2,
    CONSTANT_TERM = -1
};

// The coefficient of `variable` in lhs - rhs; or its constant term for c = 1.
static unsigned difference(struct finite_problem *problem, const struct circuit *law,
                           const struct modular_cursor *at, int variable) {
    unsigned values[LAW_MAX_NODES];
    unsigned n = at->modulus, a = at->a, b = at->b, c = variable == CONSTANT_TERM;
    for (int slot = 0; slot < law->slot_count; slot++) {
        const uint8_t *factors = law->gates[slot].factors;
        if (slot < law->variable_count)
            values[slot] = slot == variable;
        else
            values[slot] = (a * values[factors[LEFT]] + b * values[factors[RIGHT]] + c) % n;
    }
    finite_charge(problem, TICKS_PER_PRODUCT * law->slot_count);
    return (n + values[law->sides[LEFT]] - values[law->sides[RIGHT]]) % n;
}

// The first variable whose coefficients differ on the two sides, or the number of variables.
static int first_unbalanced(struct finite_problem *problem, const struct circuit *law,
                            const struct modular_cursor *at) {
    int variable = 0;
    while (variable < law->variable_count && difference(problem, law, at, variable) == 0)
        variable++;
    return variable;
}

static bool try_coefficients(struct finite_problem *problem, const struct modular_cursor *at,
                             struct magma *found) {
    const struct circuit *sources = problem->sources, *target = &problem->target;
    for (int i = 0; i < problem->source_count; i++)
        if (first_unbalanced(problem, &sources[i], at) < sources[i].variable_count)
            return false;
    int unbalanced = first_unbalanced(problem, target, at);
    int c = 0;
    if (unbalanced == target->variable_count) {
        // Only the constant can tell the laws apart, and the least that the sources allow generates
        // the others.
        int n = at->modulus;
        c = 1;
        for (int i = 0; i < problem->source_count; i++) {
            unsigned in_source = difference(problem, &sources[i], at, CONSTANT_TERM);
            for (int step = c; c * in_source % n != 0;)
                c += step;
        }
        finite_charge(problem, c);
        if (c * difference(problem, target, at, CONSTANT_TERM) % n == 0)
            return false;
    }
    *found = (struct magma){MAGMA_MODULAR, at->modulus, .a = at->a, .b = at->b, .c = c};
    if (unbalanced < target->variable_count)
        found->witness[unbalanced] = 1;
    return true;
}

static bool is_prime_power(int n) {
    int prime = 2;
    while (n % prime != 0)
        prime++;
    while (n % prime == 0)
        n /= prime;
    return n == 1;
}

static void advance(struct modular_cursor *cursor) {
    if (++cursor->b < cursor->modulus)
        return;
    cursor->b = 0;
    if (++cursor->a < cursor->modulus)
        return;
    cursor->a = 0;
    do
        cursor->modulus++;
    while (!is_prime_power(cursor->modulus));
}

enum progress modular_search(struct finite_problem *problem, struct modular_cursor *cursor,
                             struct magma *found) {
    if (cursor->modulus == 0)
        cursor->modulus = 2;
    for (; cursor->modulus <= MAX_MODULUS; advance(cursor)) {
        if (budget_spent(problem->budget))
            return PROGRESS_PAUSED;
        if (try_coefficients(problem, cursor, found))
            return PROGRESS_FOUND;
    }
    return PROGRESS_EXHAUSTED;
}
