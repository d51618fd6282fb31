// The simplest form of a source: the most general of its generalisations that `prove` shows, at
// once, to follow from it. In `x = y·(x·(((y·z)·x)·y))` the subterm `y·z` takes every value, so a
// variable can stand for it. The two laws have the same models, and the shorter has fewer cases.
#pragma once

#include "solver/frame/question.h"

// Views like the question's own, with that form for the source. They are made at the first call.
const struct view *simplest_views(struct question *question);
