// Finds the row of a store that `show` is asked for.
#pragma once

#include "cli/show/asked.h"
#include "coordinator/store/store.h"

// The row of all_findings that the operand names, with --target, --assume and --finite. The operand
// is tried as a row's id, as its position `#12`, as its number, and as a law or an implication.
// Where that leaves a choice, the row is the one that `solve` would answer. NULL if it names no
// problem, or several. `asked` becomes what the command line says; free it also after a failure.
json_t *lookup_row(struct store *store, int64_t setting, const struct arguments *arguments,
                   struct asked *asked, struct error *error);
