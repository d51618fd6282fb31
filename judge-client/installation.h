// A Lean that `setup` installs, in a folder under $TRACETREE_LEAN_DIR or the user's cache. The
// folder appears in one step, complete, and is named for the versions in it.
#pragma once

#include "common/error.h"

struct installation {
    const char *name;
    const char *const *parts; // files by which the folder is known to be complete, then NULL
    // Makes STAGING/NAME. Whatever else it leaves in `staging`, which does not exist yet, is
    // removed.
    bool (*build)(const char *staging, const void *origin, void (*progress)(const char *step),
                  struct error *error);
};

// The folder, for the caller to free. Fails, with advice, if it is not installed.
char *installation_find(const struct installation *installation, struct error *error);
// Does nothing if it is installed. `origin` and `progress`, which may be NULL, go to `build`.
bool installation_make(const struct installation *installation, const void *origin,
                       void (*progress)(const char *step), struct error *error);
// Like `rm -rf`.
void installation_remove(const char *path);
