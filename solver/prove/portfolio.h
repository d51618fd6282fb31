// Several completions, which differ in their strategies, take turns until one of them joins the
// target's sides. Which strategy suits a law cannot be told in advance, and their times differ by
// orders of magnitude. The proof does not depend on how the work is divided among calls.
#pragma once

#include "solver/frame/budget.h"
#include "solver/frame/view.h"
#include "solver/prove/proving.h"

// Borrows the view.
struct portfolio *portfolio_new(const struct view *view);
// Takes NULL.
void portfolio_free(struct portfolio *portfolio);
// Goes on until the budget is spent, or the progress is no longer open.
enum proving portfolio_run(struct portfolio *portfolio, struct budget *budget);
// Replays the proof that was found, and gives its Lean text for the caller to free. NULL if the
// replay fails.
char *portfolio_certificate(struct portfolio *portfolio);
