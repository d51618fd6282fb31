// A graph's campaign, as it grows: searches for as long as the agenda has questions, and then
// judgements of the basis. A refutation that only a specimen shows gets its problem and certificate
// just before it is judged. All that this knows is rebuilt from the store on resuming.
#pragma once

#include "coordinator/coordinator.h"

// For a store that is a graph's. It searches if `options` has rungs, and judges if it has a judge.
struct growth *growth_new(struct store *store, const struct coordinator_options *options,
                          struct error *error);
// Brings the views up to date. It is an error if results contradict each other.
bool growth_finish(struct growth *growth, struct error *error);
// Takes NULL.
void growth_free(struct growth *growth);
