// Canonical-form search: a seed, and a short completion without premises. The seeds are the law
// itself, directed; the law with squares simplified; and the law with a compound subterm
// abstracted.
#pragma once

#include "solver/trees/search/search.h"

enum failure cnf_search(struct search *search, const struct settings *settings);
