// Guarded decoding, for a law `x = s·t` in which `t` shares no variable with `s`, or its mirror
// image. One rule collapses `t` to a constant `e`. Multiplying by `e` is the guard that calls a
// decoder: it sends `s` to `x`, and the search enumerates what it does with `e`, with a unary
// constructor `k`, with squares, and with a tree paired with its own decoding.
//
// The decoder has no default case, since rules have no priorities: a tree that it does not list
// stays a pair with `e`. For that the carrier is the normal trees.
#pragma once

#include "solver/trees/search/search.h"

enum failure guarded_search(struct search *search, const struct settings *settings);
