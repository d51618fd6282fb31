// Our own Lean modules, compiled once for a toolchain and then read from a cache folder.
#pragma once

#include "judge-client/native/scratch.h"

// Fills `olean`, unless it is filled. The module may import those in `scratch`. Without a `cache`,
// or if that cannot be written, it is compiled for this caller alone.
bool compiled_get(struct scratch scratch, const char *cache, const char *module, const char *source,
                  struct text *olean, struct error *error);
