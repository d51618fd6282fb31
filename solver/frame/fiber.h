// A fiber, or coroutine, lets a search that is written as plain loops and recursion go on where its
// last turn stopped. The search runs on a stack and a budget of its own, and is paused inside
// `budget_spent`. It cannot tell, so its result does not depend on how its turns are cut.
#pragma once

#include "solver/frame/budget.h"

struct fiber;

// `search` will be given a budget without a limit.
struct fiber *fiber_new(void (*search)(void *context, struct budget *budget), void *context);

// Charges the search's work to `outer`, until that is spent. Returns whether the search has ended.
bool fiber_run(struct fiber *fiber, struct budget *outer);

// Lets a paused search end, by telling it that its time is up.
void fiber_free(struct fiber *fiber);
