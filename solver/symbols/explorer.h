// The search for a theory whose completion converges. It keeps a pool of theories that have not
// spoiled the target. The one with the fewest rules and open critical pairs, for the turns that it
// has had, makes a move, and the result is completed for a few dozen rules. A full pool is emptied.
#pragma once

#include "solver/frame/budget.h"
#include "solver/frame/failure.h"
#include "solver/frame/view.h"
#include "solver/symbols/knuth_bendix.h"

// NULL if a law has more variables than a rule may. Borrows the view.
struct explorer *explorer_new(const struct view *view);
void explorer_free(struct explorer *explorer);

// Goes on until the budget is spent. After FAILURE_NONE the last run has converged.
enum failure explorer_run(struct explorer *explorer, struct budget *budget);
const struct knuth_bendix *explorer_last_run(const struct explorer *explorer);
// Makes the most promising theory's completion the last run. False if there is none.
bool explorer_rerun_best(struct explorer *explorer);
