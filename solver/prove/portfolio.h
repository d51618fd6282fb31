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
// Replays the proof that was found, and gives its Lean text and its text for people, for the caller
// to free. False if the replay fails.
bool portfolio_write(struct portfolio *portfolio, char **certificate, char **proof);

// Whether the lemmas so far show the law at once.
bool portfolio_shows(struct portfolio *portfolio, const struct law *law);
// Fills in the shortest distinct lemmas that have no division, and returns their count.
int portfolio_lemmas(const struct portfolio *portfolio, struct law *lemmas, int capacity);
// The last limit that ended a completion or cost it an equation, or NULL.
const char *portfolio_limit(const struct portfolio *portfolio);
