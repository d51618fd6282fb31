// A partly filled multiplication table under the source laws. Each cell has a set of values that it
// may still take. Each instance of a law waits at the cells that stop its evaluation; when woken,
// it passes the value of one side down the other, and narrows the cell that it arrives at.
//
// Narrowing removes no model of the laws that has the board's shape, and a board that is full after
// a successful `board_propagate` is such a model.
#pragma once

#include "solver/finite/problem.h"

typedef uint32_t value_set;

// What is assumed of the table beyond the law.
struct shape {
    int size;
    bool latin; // rows and columns are permutations
    // If above 1: the table has an automorphism that rotates each run of so many elements, and
    // fixes the size % period that are left at the end.
    int period;
};

enum {
    UNKNOWN = MAX_TABLE_SIZE, // as a value; a product with it is UNKNOWN too
    CELL_COUNT = MAX_TABLE_SIZE * MAX_TABLE_SIZE,
    // An instance can wait for a cell to be filled, or for a value to find its place in a line.
    EVENT_COUNT = 3 * CELL_COUNT
};

struct change {
    enum {
        CHANGE_CELL,
        CHANGE_WAITER,
        CHANGE_PERMUTATION
    } kind : 8;
    unsigned index : 24;
    value_set removed;
};

struct law_instance {
    int32_t law, assignment; // indices in `sources` and `assignments`
    int32_t first_waiter;    // as if its variables' slots had waiters too
};

struct waiter {
    int32_t next, instance;
};

// A line is a row (side LEFT: the left factor is given) or a column (side RIGHT).
struct board {
    struct finite_problem *problem;
    struct shape shape;
    value_set all;
    uint8_t rotated[MAX_TABLE_SIZE];

    uint8_t values[MAX_TABLE_SIZE + 1][2 * MAX_TABLE_SIZE];
    value_set options[MAX_TABLE_SIZE][MAX_TABLE_SIZE];
    value_set places[2][MAX_TABLE_SIZE][MAX_TABLE_SIZE]; // by side, line and value
    value_set permutations[2];                           // by side: the lines known to be one

    // An instance has two waiters for each of its products, and the bytes of its variables' values.
    struct law_instance *instances;
    uint8_t *assignments;
    int instance_count;
    struct waiter *waiters;
    int32_t first_waiter[EVENT_COUNT];
    int32_t waiter_counts[EVENT_COUNT];

    uint16_t events[2 * EVENT_COUNT];
    int event_count;
    struct change *trail;
    size_t trail_length, trail_capacity;
};

// The problem must have its `finite_problem_products` at the shape's size.
struct board *board_new(struct finite_problem *problem, struct shape shape);
void board_free(struct board *board);

// These return false at a contradiction. `board_start` and `board_propagate` also do when the
// allowance is spent. The board is then of no use until `board_undo`.
bool board_start(struct board *board);
bool board_narrow(struct board *board, int x, int y, value_set allowed);
// Narrows so that `slot` takes an allowed value, given the `values` of `board_evaluate`.
bool board_require(struct board *board, const struct circuit *law, const uint8_t values[], int slot,
                   value_set allowed);
bool board_propagate(struct board *board);

// Goes back to when the trail had this length.
void board_undo(struct board *board, size_t trail_length);

// Fills in the values of the products from those of the variables.
void board_evaluate(struct board *board, const struct circuit *law, uint8_t values[]);

static inline int cell_event(int x, int y) {
    return x * MAX_TABLE_SIZE + y;
}

static inline value_set only(int value) {
    return (value_set)1 << value;
}

static inline int least(value_set set) {
    return __builtin_ctz(set);
}

static inline value_set values_below(int bound) {
    return (value_set)(((uint64_t)1 << bound) - 1);
}
