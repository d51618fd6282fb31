// The sets that have a name. Their definitions are the files in datasets/, embedded by the build.
#pragma once

#include "coordinator/input/problem_set.h"

#define NAMED_SETS "order5-130, canonical-4187, alps-4141, etp-4694, etp-austin-820, higman-neumann"

// NULL after the last.
const char *named_set_name(int index);
bool named_set_exists(const char *name);
// Calls `visit` for each problem of a set that exists.
bool named_set_read(const char *name,
                    bool (*visit)(void *context, struct problem_row *row, struct error *error),
                    void *context, struct error *error);
