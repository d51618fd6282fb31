// Sharing a stage's work among several starting points, such as a law's generalisations. All get a
// little, and those that use it up get more, until one succeeds or all have ended.
#pragma once

#include "solver/trees/search/search.h"

enum {
    MAX_VARIANTS = 256
};

typedef enum failure variant_search(struct search *search, const struct settings *settings,
                                    int variant);

// `hopeless` marks the variants to skip, and gains those that no search can give a model. That says
// nothing about the law, so it counts as a refuted candidate.
enum failure search_variants(struct search *search, const struct settings *settings,
                             variant_search *run, int count, bool hopeless[]);
