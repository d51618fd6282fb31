// Joining stores. Every row, attempt, certificate, receipt and failure of a source is copied unless
// the receiving store holds it already, so merging again changes nothing. Where both have an
// outcome for one problem and setting, the one that got further stands.
#pragma once

#include "coordinator/store/store.h"

// A graph chooses its own rows, so it can give its results but cannot receive any.
bool merge_is_graph(struct store *store);

// Call these in one transaction of `into`, and `merge_begin` once before the others.
void merge_begin(struct store *into);
// Returns how many rows, problems, settings, attempts, certificates, receipts and failures were
// new, as an object. After a failure, NULL: the transaction must then be dropped.
json_t *merge_add(struct store *into, struct store *source, struct error *error);
