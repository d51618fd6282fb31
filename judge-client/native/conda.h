// conda-forge's build of Lean, as `setup` installs it with the user's micromamba, mamba or conda.
#pragma once

#include "common/error.h"

// The toolchain's folder, for the caller to free. Fails, with advice, if it is not installed.
char *conda_find(struct error *error);
// Does nothing if it is installed. Fails at once, and says why, on a machine that cannot have it.
// `progress` may be NULL.
bool conda_install(void (*progress)(const char *step), struct error *error);
