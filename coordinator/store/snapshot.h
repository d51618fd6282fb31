// Reading a live store without locks or shared memory, which machines cannot be trusted to share.
//
// SQLite changes the main file only by copying pages from the log, and gives the log a new header
// whenever it starts it over. So the main file and then the log, copied while that header stayed
// the same, are a state that was committed. This is a sequence lock, with the header as its
// counter.
#pragma once

#include "common/error.h"

// Whether only this kernel can see the file's file system. An unknown kind counts as shared.
bool snapshot_is_local(int fd);
// Makes this machine forget what it has cached about the store's files.
void snapshot_refresh(const char *path);
// Writes `copy` and its log. It changes nothing at `path`.
bool snapshot_copy(const char *path, const char *copy, struct error *error);
// The name of the store's log ("-wal") or its index ("-shm"), for the caller to free.
char *snapshot_sibling(const char *path, const char *suffix);
