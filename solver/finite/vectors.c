#include "solver/finite/vectors.h"

// By the number of candidates.
static const struct {
    int base, dimension;
} shapes[] = {{2, 2}, {3, 2}, {2, 3}, {5, 2}, {3, 3}, {2, 4}, {2, 5}};

enum {
    SHAPE_COUNT = sizeof shapes / sizeof *shapes
};

// A vector is the number that has its coordinates as digits, and a linear map is its list of
// values.
struct space {
    int base, dimension, size;
    int basis[MAX_DIMENSION + 1];
    uint8_t sum[MAX_TABLE_SIZE][MAX_TABLE_SIZE];
    uint8_t a[MAX_TABLE_SIZE], b[MAX_TABLE_SIZE];
};

static void space_start(struct space *space, int base, int dimension) {
    *space = (struct space){.base = base, .dimension = dimension, .basis = {1}};
    for (int i = 0; i < dimension; i++)
        space->basis[i + 1] = space->basis[i] * base;
    space->size = space->basis[dimension];
    for (int x = 0; x < space->size; x++)
        for (int y = 0; y < space->size; y++)
            space->sum[x][y] = (x + y) % base + base * space->sum[x / base][y / base];
}

static void extend_linearly(const struct space *space, const int columns[], uint8_t map[]) {
    for (int i = 0; i < space->dimension; i++)
        for (int x = space->basis[i]; x < space->basis[i + 1]; x++)
            map[x] = space->sum[map[x - space->basis[i]]][columns[i]];
}

// Sets A, unless the cursor's blocks grow somewhere: their order does not matter.
static bool set_companion_blocks(struct space *space, const struct vectors_cursor *cursor) {
    int columns[MAX_DIMENSION] = {0};
    int first = 0, longest = space->dimension;
    for (int i = 0; i < space->dimension; i++) {
        int next = columns[i] = space->basis[i + 1];
        if (next < space->size && !(cursor->blocks >> i & 1))
            continue;
        if (i + 1 - first > longest)
            return false;
        columns[i] = cursor->polynomials % next - cursor->polynomials % space->basis[first];
        longest = i + 1 - first;
        first = i + 1;
    }
    extend_linearly(space, columns, space->a);
    return true;
}

// Evaluates with one variable at `value` and the others at zero.
static bool holds_at(struct finite_problem *problem, const struct space *space,
                     const struct circuit *law, int constant, int variable, int value) {
    uint8_t values[LAW_MAX_NODES];
    for (int slot = 0; slot < law->slot_count; slot++) {
        const uint8_t *factors = law->gates[slot].factors;
        if (slot < law->variable_count) {
            values[slot] = slot == variable ? value : 0;
            continue;
        }
        int left = space->a[values[factors[LEFT]]], right = space->b[values[factors[RIGHT]]];
        values[slot] = space->sum[space->sum[left][right]][constant];
    }
    finite_charge(problem, law->slot_count);
    return values[law->sides[LEFT]] == values[law->sides[RIGHT]];
}

// Whether the law fails for c = 0. If so, it does with `*variable` at `*value`.
static bool fails_linearly(struct finite_problem *problem, const struct space *space,
                           const struct circuit *law, int *variable, int *value) {
    for (int i = 0; i < space->dimension; i++) {
        *value = space->basis[i];
        for (*variable = 0; *variable < law->variable_count; ++*variable)
            if (!holds_at(problem, space, law, 0, *variable, *value))
                return true;
    }
    return false;
}

// A constant with which the sources hold at the origin and the target fails, or 0.
static int separating_constant(struct finite_problem *problem, const struct space *space) {
    for (int c = 1; c < space->size; c++) {
        bool allowed = true;
        for (int i = 0; allowed && i < problem->source_count; i++)
            allowed = holds_at(problem, space, &problem->sources[i], c, 0, 0);
        if (allowed && !holds_at(problem, space, &problem->target, c, 0, 0))
            return c;
    }
    return 0;
}

static bool try_matrices(struct finite_problem *problem, const struct space *space,
                         struct magma *found) {
    int variable = 0, value = 0, c = 0;
    for (int i = 0; i < problem->source_count; i++)
        if (fails_linearly(problem, space, &problem->sources[i], &variable, &value))
            return false;
    if (!fails_linearly(problem, space, &problem->target, &variable, &value)) {
        variable = value = 0;
        c = separating_constant(problem, space);
        if (c == 0)
            return false;
    }
    *found = (struct magma){MAGMA_VECTORS, space->size, .base = space->base};
    found->witness[variable] = value;
    for (int x = 0; x < space->size; x++)
        for (int y = 0; y < space->size; y++)
            found->table[x][y] = space->sum[space->sum[space->a[x]][space->b[y]]][c];
    return true;
}

static enum progress try_every_b(struct finite_problem *problem, struct space *space, int columns[],
                                 struct magma *found) {
    do {
        if (budget_spent(problem->budget))
            return PROGRESS_PAUSED;
        extend_linearly(space, columns, space->b);
        finite_charge(problem, space->size / 2);
        if (try_matrices(problem, space, found))
            return PROGRESS_FOUND;
    } while (assignment_next(columns, space->dimension, space->size));
    return PROGRESS_EXHAUSTED;
}

static enum progress try_every_a(struct finite_problem *problem, struct space *space,
                                 struct vectors_cursor *cursor, struct magma *found) {
    for (; cursor->blocks < 1 << (space->dimension - 1); cursor->blocks++) {
        for (; cursor->polynomials < space->size; cursor->polynomials++) {
            if (!set_companion_blocks(space, cursor))
                break;
            enum progress progress = try_every_b(problem, space, cursor->columns, found);
            if (progress != PROGRESS_EXHAUSTED)
                return progress;
        }
        cursor->polynomials = 0;
    }
    cursor->blocks = 0;
    return PROGRESS_EXHAUSTED;
}

enum progress vectors_search(struct finite_problem *problem, struct vectors_cursor *cursor,
                             struct magma *found) {
    for (; cursor->space < SHAPE_COUNT; cursor->space++) {
        struct space space;
        space_start(&space, shapes[cursor->space].base, shapes[cursor->space].dimension);
        finite_charge(problem, space.size * space.size);
        if (finite_problem_products(problem, space.size) < 0)
            continue;
        enum progress progress = try_every_a(problem, &space, cursor, found);
        if (progress != PROGRESS_EXHAUSTED)
            return progress;
    }
    return PROGRESS_EXHAUSTED;
}
