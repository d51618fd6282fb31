// Generalisations of a law: some occurrences of one subterm become a new variable. A model of a
// generalisation is a model of the law. Most are trivial, and show it at once.
#pragma once

#include "common/law.h"

enum {
    MAX_GENERALISATIONS = 128
};

// Each is an `abstracted` array for `law_clause_build`.
struct generalisations {
    int count;
    uint8_t list[MAX_GENERALISATIONS][LAW_MAX_NODES];
};

// Lists those that change fewer occurrences first, and among them those of products.
void generalisations_list(struct generalisations *result, const struct law *law);
