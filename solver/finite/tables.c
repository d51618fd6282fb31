#include "solver/finite/tables.h"

struct descent {
    struct board *board;
    const struct circuit *target;
    bool aimed;
    uint32_t random;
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
static bool choose_target_cell(const struct descent *descent, struct table_cell *cell) {
    const struct circuit *target = descent->target;
    for (int slot = target->variable_count; slot < target->slot_count; slot++) {
        const uint8_t *factors = target->gates[slot].factors;
        if (descent->witness[slot] == UNKNOWN) {
            *cell = (struct table_cell){descent->witness[factors[LEFT]],
                                        descent->witness[factors[RIGHT]]};
            return true;
        }
    }
    return false;
}

// Propagates the source, and that the target's sides differ at the witness.
static bool settle(struct descent *descent) {
    struct board *board = descent->board;
    const struct circuit *target = descent->target;
    do {
        if (!board_propagate(board))
            return false;
        if (!descent->aimed)
            break;
        board_evaluate(board, target, descent->witness);
        for (int side = LEFT; side <= RIGHT; side++) {
            int value = descent->witness[target->sides[side]];
            if (value != UNKNOWN &&
                !board_require(board, target, descent->witness, target->sides[!side], ~only(value)))
                return false;
        }
    } while (board->event_count > 0);
    return true;
}

static bool find_witness(struct descent *descent) {
    const struct circuit *target = descent->target;
    struct board *board = descent->board;
    int assignment[MAX_VARIABLES] = {0};
    do {
        for (int v = 0; v < target->variable_count; v++)
            descent->witness[v] = assignment[v];
        board_evaluate(board, target, descent->witness);
        if (descent->witness[target->sides[LEFT]] != descent->witness[target->sides[RIGHT]])
            return true;
    } while (!budget_spent(board->problem->budget) &&
             assignment_next(assignment, target->variable_count, board->shape.size));
    return false;
}

static int pick_value(struct descent *descent, value_set values) {
    if (descent->random == 0)
        return least(values);
    descent->random ^= descent->random << 13;
    descent->random ^= descent->random >> 17;
    descent->random ^= descent->random << 5;
    for (uint32_t skip = descent->random % __builtin_popcount(values); skip > 0; skip--)
        values &= values - 1;
    return least(values);
}

static bool fill_cells(struct descent *descent, value_set named) {
    struct board *board = descent->board;
    struct table_cell cell = {0};
    if (!settle(descent))
        return false;
    if (!(descent->aimed && choose_target_cell(descent, &cell)) &&
        !choose_cell(board, named, &cell))
        return descent->aimed || find_witness(descent);
    named = name(board, name(board, named, cell.x), cell.y);
    size_t mark = board->trail_length;
    value_set values = board->options[cell.x][cell.y] & worth_trying(board, named);
    while (values && !budget_spent(board->problem->budget)) {
        int value = pick_value(descent, values);
        values ^= only(value);
        if (board_narrow(board, cell.x, cell.y, only(value)) &&
            fill_cells(descent, name(board, named, value)))
            return true;
        board_undo(board, mark);
    }
    return false;
}

// Distinct values come first, as the likeliest to refute the target.
static bool choose_witness(struct descent *descent, int variable, value_set named) {
    struct board *board = descent->board;
    if (variable == descent->target->variable_count)
        return fill_cells(descent, named);
    size_t mark = board->trail_length;
    for (int value = board->shape.size - 1; value >= 0; value--) {
        if (!(worth_trying(board, named) & only(value)))
            continue;
        descent->witness[variable] = value;
        if (choose_witness(descent, variable + 1, name(board, named, value)))
            return true;
        board_undo(board, mark);
        if (budget_spent(board->problem->budget))
            break;
    }
    return false;
}

static void copy_model(const struct descent *descent, struct magma *found) {
    *found = (struct magma){.kind = MAGMA_TABLE, .size = descent->board->shape.size};
    for (int x = 0; x < found->size; x++)
        for (int y = 0; y < found->size; y++)
            found->table[x][y] = descent->board->values[x][y];
    for (int v = 0; v < descent->target->variable_count; v++)
        found->witness[v] = descent->witness[v];
}

enum progress tables_search(struct finite_problem *problem, struct table_plan plan,
                            struct magma *found) {
    struct board *board = board_new(problem, plan.shape);
    struct descent descent = {board, &problem->target, plan.aimed, .random = plan.seed};
    int size = plan.shape.size;
    value_set fixed = board->all & ~values_below(size - size % run_length(board));
    bool success = board_start(board) &&
                   (plan.aimed ? choose_witness(&descent, 0, fixed) : fill_cells(&descent, fixed));
    if (success)
        copy_model(&descent, found);
    board_free(board);
    return success                         ? PROGRESS_FOUND
           : budget_spent(problem->budget) ? PROGRESS_PAUSED
                                           : PROGRESS_EXHAUSTED;
}
