// What the page shows only when a problem is opened: model or proof, certificate and receipt.
// Neighbouring problems are compressed together, because certificates share most of their text, in
// blocks small enough for the page to inflate one on demand.
#pragma once

#include "coordinator/store/store.h"

// Start with `struct details details = {0}`.
struct details {
    struct text elements; // an HTML element for each finished block
    struct text block;    // an unfinished JSON array
    int64_t first;        // the position of its first problem
};

// Takes the rows of `results` in the order of their positions.
void details_add(struct details *details, struct store *store, const json_t *result);
void details_flush(struct details *details);
void details_free(struct details *details);
