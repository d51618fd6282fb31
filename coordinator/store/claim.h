// The right to write a store: a lease with fencing, which needs no lock that machines share.
//
// A writer makes a folder of its own in FILE-writer/, and holds the claim if it then finds no other
// there. It counts up a pulse in that folder. Another's folder may be removed in two cases:
//
// - Its name says that it locks FILE in the same kernel as we do, and we have that lock. It is
// dead.
// - Its pulse has stood still for a while. It may only be stopped, so we fence it: we put copies in
//   the place of the store's files, and whatever it still writes goes to files without a name.
//
// A writer asks `claim_held` after each commit, before it acknowledges anything. So whatever was
// acknowledged is in those copies.
#pragma once

#include "common/error.h"

struct claim;

// `path` has no links in it, and `name` is what messages call it. `notice` may be NULL.
struct claim *claim_take(const char *path, const char *name, void (*notice)(const char *message),
                         struct error *error);
// After SQLite has closed the store. Takes NULL.
void claim_release(struct claim *claim);

bool claim_held(const struct claim *claim);
// False on a file system that refuses locks.
bool claim_has_lock(const struct claim *claim);
// Makes an empty log if this machine remembers one that is gone, since SQLite could not.
void claim_revive_log(const struct claim *claim);
// Removes the store's log, in a way that cannot hit a successor's.
void claim_remove_log(const struct claim *claim);

// Whether a writer, living or dead, has reached the store through a shared file system.
bool claim_is_from_afar(const char *path);
