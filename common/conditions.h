// What a problem says beside its source and its target. All zero is the ordinary problem.
#pragma once

#include "common/law.h"

struct conditions {
    const struct law *assumed; // further hypotheses, borrowed
    int assumed_count;
    bool finite; // only finite magmas count
};
