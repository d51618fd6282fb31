#include "solver/finite/twists.h"

enum {
    LEAST_BASE = 2,
    GREATEST_BASE = 3
};

// Leaves the assignment in the magma's witness.
static bool find_failure(struct finite_problem *problem, const struct circuit *law,
                         struct magma *magma) {
    int *assignment = magma->witness;
    for (int v = 0; v < law->variable_count; v++)
        assignment[v] = 0;
    do {
        uint8_t values[LAW_MAX_NODES];
        for (int slot = 0; slot < law->slot_count; slot++) {
            const uint8_t *factors = law->gates[slot].factors;
            values[slot] = slot < law->variable_count
                               ? assignment[slot]
                               : magma->table[values[factors[LEFT]]][values[factors[RIGHT]]];
        }
        finite_charge(problem, law->slot_count);
        if (values[law->sides[LEFT]] != values[law->sides[RIGHT]])
            return true;
    } while (assignment_next(assignment, law->variable_count, magma->size));
    return false;
}

static int size_of(int base, int length) {
    return length == 0 ? 1 : base * size_of(base, length - 1);
}

// Fills in the table, and returns whether it obeys the sources.
static bool build_model(struct finite_problem *problem, const struct twists_cursor *at, int length,
                        struct magma *magma) {
    int base = at->base;
    uint8_t digits[2][MAX_TABLE_SIZE][MAX_DIMENSION];
    magma->size = size_of(base, length);
    for (int x = 0; x < magma->size; x++)
        for (int i = 0, rest = x; i < length; i++, rest /= base)
            for (int side = LEFT; side <= RIGHT; side++)
                digits[side][x][(i + at->shifts[side]) % length] = rest % base;
    for (int x = 0; x < magma->size; x++) {
        for (int y = 0; y < magma->size; y++) {
            int product = 0;
            for (int i = length - 1; i >= 0; i--)
                product =
                    product * base + at->cells[digits[LEFT][x][i] * base + digits[RIGHT][y][i]];
            magma->table[x][y] = product;
        }
    }
    finite_charge(problem, magma->size * (magma->size + 4) * length);
    for (int i = 0; i < problem->source_count; i++)
        if (find_failure(problem, &problem->sources[i], magma))
            return false;
    return true;
}

static bool fits(const struct finite_problem *problem, int size) {
    return size <= MAX_TABLE_SIZE && finite_problem_products(problem, size) >= 0 &&
           assignment_count(&problem->view->target, size) > 0;
}

static void next_base(struct twists_cursor *cursor) {
    cursor->length = 0;
    if (!assignment_next(cursor->cells, cursor->base * cursor->base, cursor->base))
        cursor->base++;
}

enum progress twists_search(struct finite_problem *problem, struct twists_cursor *cursor,
                            struct magma *found) {
    *found = (struct magma){MAGMA_TABLE};
    if (cursor->base == 0)
        cursor->base = LEAST_BASE;
    while (cursor->base <= GREATEST_BASE && fits(problem, cursor->base * cursor->base)) {
        if (budget_spent(problem->budget))
            return PROGRESS_PAUSED;
        if (cursor->length == 0 && build_model(problem, cursor, 1, found))
            cursor->length = 2;
        if (cursor->length == 0 || !fits(problem, size_of(cursor->base, cursor->length)))
            next_base(cursor);
        else if (!assignment_next(cursor->shifts, 2, cursor->length))
            cursor->length++;
        else if (build_model(problem, cursor, cursor->length, found) &&
                 find_failure(problem, &problem->target, found))
            return PROGRESS_FOUND;
    }
    return PROGRESS_EXHAUSTED;
}
