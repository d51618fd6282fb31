// The user's package managers. They need the network and the user's settings, so have no sandbox.
#pragma once

#include "common/text.h"

#include <stdbool.h>

enum {
    TOOL_MISSING = 127
};

bool tool_on_path(const char *name);
// Runs a program of the PATH in `folder`, with further "NAME=value" settings or NULL. Returns its
// exit status, or -1, and appends the start of what it says to `log`.
int tool_run(const char *const *argv, const char *const *settings, const char *folder,
             struct text *log);
