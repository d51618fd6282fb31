// Where the WebAssembly Lean lives: `node`, `lean.wasm` and `lib/` in one folder. The folder
// appears in one step, complete, and is named for the versions in it.
#pragma once

#include "common/error.h"

// The folder, under $TRACETREE_LEAN_DIR or the user's cache, for the caller to free. Fails, with
// advice, if Lean is not installed.
char *install_find(struct error *error);
// Does nothing if it is installed. `progress` may be NULL.
bool install_run(void (*progress)(const char *step), struct error *error);
// The same without the network, from a folder that `install_download` filled. NULL: download.
bool install_from(const char *archives, void (*progress)(const char *step), struct error *error);
bool install_download(const char *folder, void (*progress)(const char *step), struct error *error);
