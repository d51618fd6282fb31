#include "solver/finite/tables.h"

#include <assert.h>

struct filling {
    struct board *board;
    const struct circuit *target;
    bool aimed;
    uint32_t seed;
    struct table_cursor *cursor;
    bool returning;                 // to the cursor's place
    uint8_t witness[LAW_MAX_NODES]; // by slot of the target
};

struct table_cell {
    int x, y;
};

// Under an automorphism it is the runs that are interchangeable, and the rotations of each. Its
// fixed points count as named from the start.
static int run_length(const struct board *board) {
    return board->shape.period > 1 ? board->shape.period : 1;
}

static value_set name(const struct board *board, value_set named, int element) {
    int length = run_length(board);
    if (named & only(element))
        return named;
    return named | values_below(length) << (element - element % length);
}

static value_set worth_trying(const struct board *board, value_set named) {
    return named == board->all ? named : named | only(least(~named));
}

// The open cell among these elements with the fewest options for each waiting instance.
static bool best_cell_among(const struct board *board, value_set elements,
                            struct table_cell *best) {
    value_set values = worth_trying(board, elements);
    int64_t best_options = 1, best_weight = 0;
    for (value_set xs = elements; xs; xs &= xs - 1) {
        for (value_set ys = elements; ys; ys &= ys - 1) {
            int x = least(xs), y = least(ys);
            if (board->values[x][y] != UNKNOWN)
                continue;
            int64_t options = __builtin_popcount(board->options[x][y] & values);
            int64_t weight = 1 + board->waiter_counts[cell_event(x, y)];
            if (weight * best_options > best_weight * options) {
                *best = (struct table_cell){x, y};
                best_options = options;
                best_weight = weight;
            }
        }
        finite_charge(board->problem, board->shape.size);
    }
    return best_weight > 0;
}

// A cell that names no new element goes first, since it keeps the symmetry.
static bool choose_cell(const struct board *board, value_set named, struct table_cell *cell) {
    while (!best_cell_among(board, named, cell)) {
        if (named == board->all)
            return false;
        named = name(board, named, least(~named));
    }
    return true;
}

// The first cell at which the evaluation of the target stops.
static bool choose_target_cell(const struct filling *filling, struct table_cell *cell) {
    const struct circuit *target = filling->target;
    for (int slot = target->variable_count; slot < target->slot_count; slot++) {
        const uint8_t *factors = target->gates[slot].factors;
        if (filling->witness[slot] == UNKNOWN) {
            *cell = (struct table_cell){filling->witness[factors[LEFT]],
                                        filling->witness[factors[RIGHT]]};
            return true;
        }
    }
    return false;
}

// Propagates the sources, and that the target's sides differ at the witness.
static bool settle(struct filling *filling) {
    struct board *board = filling->board;
    const struct circuit *target = filling->target;
    do {
        if (!board_propagate(board))
            return false;
        if (!filling->aimed)
            break;
        board_evaluate(board, target, filling->witness);
        for (int side = LEFT; side <= RIGHT; side++) {
            int value = filling->witness[target->sides[side]];
            if (value != UNKNOWN &&
                !board_require(board, target, filling->witness, target->sides[!side], ~only(value)))
                return false;
        }
    } while (board->event_count > 0);
    return true;
}

static bool find_witness(struct filling *filling) {
    const struct circuit *target = filling->target;
    struct board *board = filling->board;
    int assignment[MAX_VARIABLES] = {0};
    do {
        for (int v = 0; v < target->variable_count; v++)
            filling->witness[v] = assignment[v];
        board_evaluate(board, target, filling->witness);
        if (filling->witness[target->sides[LEFT]] != filling->witness[target->sides[RIGHT]])
            return true;
    } while (!budget_spent(board->problem->budget) &&
             assignment_next(assignment, target->variable_count, board->shape.size));
    return false;
}

// The order depends only on the seed and the choices above, so a search can find its place again.
static int pick_value(uint32_t seed, value_set values) {
    uint32_t mixed = (seed ^ values) * 0x9e3779b9U >> 16;
    for (uint32_t skip = seed ? mixed % __builtin_popcount(values) : 0; skip > 0; skip--)
        values &= values - 1;
    return least(values);
}

static uint32_t next_seed(uint32_t seed, int value) {
    return seed ? (seed * 0x2c9277b5U + 0x632be5abU * value + (seed >> 15)) | 1 : 0;
}

// Moves the cursor to this choice, unless an earlier turn has been through it.
static bool enter(struct filling *filling, int depth, int value) {
    struct table_cursor *cursor = filling->cursor;
    assert(depth < (int)sizeof cursor->values);
    if (filling->returning && depth < cursor->depth)
        return value == cursor->values[depth];
    filling->returning = false;
    cursor->values[depth] = value;
    cursor->depth = depth + 1;
    return true;
}

static bool fill_cells(struct filling *filling, value_set named, int depth, uint32_t seed) {
    struct board *board = filling->board;
    struct table_cell cell = {0};
    if (!settle(filling))
        return false;
    if (!(filling->aimed && choose_target_cell(filling, &cell)) &&
        !choose_cell(board, named, &cell))
        return filling->aimed || find_witness(filling);
    named = name(board, name(board, named, cell.x), cell.y);
    size_t mark = board->trail_length;
    value_set values = board->options[cell.x][cell.y] & worth_trying(board, named);
    while (values && !budget_spent(board->problem->budget)) {
        int value = pick_value(seed, values);
        values ^= only(value);
        if (!enter(filling, depth, value))
            continue;
        if (board_narrow(board, cell.x, cell.y, only(value)) &&
            fill_cells(filling, name(board, named, value), depth + 1, next_seed(seed, value)))
            return true;
        filling->returning = false;
        board_undo(board, mark);
    }
    return false;
}

// Distinct values come first, as the likeliest to refute the target.
static bool choose_witness(struct filling *filling, int variable, value_set named) {
    struct board *board = filling->board;
    if (variable == filling->target->variable_count)
        return fill_cells(filling, named, variable, filling->seed);
    size_t mark = board->trail_length;
    for (int value = board->shape.size - 1; value >= 0; value--) {
        if (!(worth_trying(board, named) & only(value)) || !enter(filling, variable, value))
            continue;
        filling->witness[variable] = value;
        if (choose_witness(filling, variable + 1, name(board, named, value)))
            return true;
        filling->returning = false;
        board_undo(board, mark);
        if (budget_spent(board->problem->budget))
            break;
    }
    return false;
}

static void copy_model(const struct filling *filling, struct magma *found) {
    *found = (struct magma){.kind = MAGMA_TABLE, .size = filling->board->shape.size};
    for (int x = 0; x < found->size; x++)
        for (int y = 0; y < found->size; y++)
            found->table[x][y] = filling->board->values[x][y];
    for (int v = 0; v < filling->target->variable_count; v++)
        found->witness[v] = filling->witness[v];
}

enum progress tables_search(struct finite_problem *problem, struct table_plan plan,
                            struct table_cursor *cursor, struct magma *found) {
    struct board *board = board_new(problem, plan.shape);
    struct filling filling = {board,     &problem->target, plan.aimed,
                              plan.seed, cursor,           .returning = true};
    int size = plan.shape.size;
    value_set fixed = board->all & ~values_below(size - size % run_length(board));
    bool success = board_start(board) && (plan.aimed ? choose_witness(&filling, 0, fixed)
                                                     : fill_cells(&filling, fixed, 0, plan.seed));
    if (success)
        copy_model(&filling, found);
    board_free(board);
    return success                         ? PROGRESS_FOUND
           : budget_spent(problem->budget) ? PROGRESS_PAUSED
                                           : PROGRESS_EXHAUSTED;
}
