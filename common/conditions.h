// What a problem says beside its source and its target. All zero is the ordinary problem.
#pragma once

#include "common/law.h"
#include "common/memory.h"

#include <stdlib.h>

struct conditions {
    const struct law *assumed; // further hypotheses, borrowed
    int assumed_count;
    bool finite; // only finite magmas count
};

static inline bool conditions_ordinary(const struct conditions *conditions) {
    return !conditions->finite && conditions->assumed_count == 0;
}

// Conditions that are built with these own their laws, until `conditions_free`.
static inline void conditions_assume(struct conditions *conditions, const struct law *law) {
    size_t count = (size_t)conditions->assumed_count++;
    struct law *assumed = memory_resize((void *)conditions->assumed, count + 1, sizeof *law);
    assumed[count] = *law;
    conditions->assumed = assumed;
}

static inline struct conditions conditions_copy(const struct conditions *conditions) {
    struct conditions copy = {.finite = conditions->finite};
    for (int i = 0; i < conditions->assumed_count; i++)
        conditions_assume(&copy, &conditions->assumed[i]);
    return copy;
}

static inline void conditions_free(struct conditions *conditions) {
    free((void *)conditions->assumed);
    *conditions = (struct conditions){0};
}
