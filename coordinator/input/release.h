// A frozen file that somebody else published. It is looked for in $TRACETREE_DATA, then in the
// cache, and else downloaded into the cache. No byte is used or kept unless the hash is right.
#pragma once

#include "common/error.h"
#include "common/text.h"

enum {
    RELEASE_MAX_BYTES = 64 << 20
};

struct release {
    const char *origin; // scheme and host; $TRACETREE_MIRROR takes its place
    const char *repository, *commit, *path, *sha256;
};

// The last part of the path, which is the file's name in every folder.
const char *release_file_name(const struct release *release);
// The path of that file in $TRACETREE_DATA, for the caller to free; NULL if it is not there.
char *release_find_local(const char *file_name);
// The caller frees `content`, also after a failure.
bool release_obtain(const struct release *release, struct text *content, struct error *error);
