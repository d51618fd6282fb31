// What the solver is asked.
#pragma once

#include "common/conditions.h"
#include "solver/frame/methods.h"

#include <stddef.h>

struct solver_request {
    const struct law *source, *target;
    enum method method;
    double seconds;

    // The rest may be left zero.
    struct conditions conditions;
    const char *stage;       // run this stage alone, with all the time
    const char *tuning;      // `name=value`, separated by commas
    size_t countermodel_fit; // go on until a countermodel's certificate has at most these bytes
    bool provisional; // a longer search can follow, so give no verdict whose shortening is cut off
    // Called as each turn of a stage begins.
    void (*watch)(void *watcher, const char *stage, int lap);
    void *watcher;
};
