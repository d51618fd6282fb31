// The CURVE keys of a campaign. Each side has one file, with its own secret key and the public keys
// of those whom it accepts, so a worker's file does not let anyone pose as the coordinator.
// The files are ours, since a zcert's file has no place for the peers.
#pragma once

#include "common/error.h"

#include <stddef.h>

enum key_role {
    KEYS_COORDINATOR,
    KEYS_WORKER
};

// The certificates are czmq's `zcert_t`.
struct keys {
    struct _zcert_t *own;
    size_t peer_count; // for a worker, one: its coordinator
    struct _zcert_t **peers;
};

// Writes coordinator.key and worker.key, for their owner's eyes only. Replaces neither.
bool keys_create(const char *folder, struct error *error);

// `path` is such a folder, or the role's file itself.
struct keys *keys_load(const char *path, enum key_role role, struct error *error);
// Takes NULL.
void keys_free(struct keys *keys);
