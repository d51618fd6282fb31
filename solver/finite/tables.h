// Backtracking over the multiplication tables of one shape. Elements that no decision has named yet
// are interchangeable, so only the least of them is tried.
#pragma once

#include "solver/finite/board.h"

struct table_plan {
    struct shape shape;
    // Choose the witness first, and steer by the target. Otherwise test each model of the source,
    // which needs an `assignment_count` for the target too.
    bool aimed;
    uint32_t seed; // orders the values; 0 for ascending
};

// The values chosen on the way to where a search was paused. Starts zeroed.
struct table_cursor {
    int depth;
    uint8_t values[MAX_VARIABLES + CELL_COUNT];
};

// Goes on from the cursor until the allowance is spent. PROGRESS_EXHAUSTED means that no
// countermodel has this shape.
enum progress tables_search(struct finite_problem *problem, struct table_plan plan,
                            struct table_cursor *cursor, struct magma *found);
