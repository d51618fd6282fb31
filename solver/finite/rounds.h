// Shares an allowance among the finite searches. Each round gives every unfinished search a larger
// slice than the last, so a larger allowance repeats a smaller one and then goes on.
#pragma once

#include "solver/finite/circuit.h"

// PROGRESS_EXHAUSTED means that nothing is left to try, within the limits on sizes.
enum progress rounds_search(const struct law *source, const struct law *target,
                            struct budget *budget, struct magma *found);
