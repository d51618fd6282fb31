// Unpacks files from a gzipped tar archive, so that installing needs no program of the host's. It
// is for archives whose hash is pinned, and does not guard against hostile ones.
#pragma once

#include "common/error.h"

// A member's name and where it goes. Two names that end in a slash move all that is in a folder.
struct archive_part {
    const char *member, *target;
};

// Targets are under `folder`. `parts` ends with an empty one.
bool archive_extract(const char *path, const struct archive_part *parts, const char *folder,
                     struct error *error);
