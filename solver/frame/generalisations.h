// Generalisations of a law: some occurrences of one subterm become a new variable. A model of a
// generalisation is a model of the law. Most are trivial, and show it at once.
#pragma once

#include "common/law.h"

enum {
    MAX_GENERALISATIONS = 128
};

// Each marks the nodes of the law that become the new variable.
struct generalisations {
    int count;
    uint8_t list[MAX_GENERALISATIONS][LAW_MAX_NODES];
};

// Lists those that change fewer occurrences first, and among them those of products.
void generalisations_list(struct generalisations *result, const struct law *law);

// One of them as a law of its own.
struct law generalisation_law(const struct law *law, const uint8_t abstracted[]);

// Whether substituting in one law gives the other. `values` then has a node of the instance for
// each variable of the general law.
bool law_match(const struct law *general, const struct law *instance, int values[]);
