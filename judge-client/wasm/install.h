// Where the WebAssembly Lean lives: `node`, `lean.wasm` and `lib/` in one folder.
#pragma once

#include "common/error.h"

// The folder, under $TRACETREE_LEAN_DIR or the user's cache, for the caller to free. Fails, with
// advice, if Lean is not installed.
char *install_find(struct error *error);
// Installs from a folder that `install_download` filled, or downloads if that is NULL. Does nothing
// if it is installed. `progress` may be NULL.
bool install_from(const char *archives, void (*progress)(const char *step), struct error *error);
bool install_download(const char *folder, void (*progress)(const char *step), struct error *error);
