// The `descent` method. Like trace search it proposes the rule of a mask, for the law or for its
// generalisations. But samples choose the mask, and the proof is by descent.
#pragma once

#include "solver/trees/search/search.h"

enum failure descent_search(struct search *search, const struct settings *settings);
