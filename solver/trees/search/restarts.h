// Completion with seeded random choices, begun again and again. Whether completion ends depends
// on its first few rules, and a run that has grown long seldom recovers.
#pragma once

#include "solver/trees/search/search.h"

enum failure restart_search(struct search *search, const struct settings *settings);
