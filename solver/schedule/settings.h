// The names that a request can set.
#pragma once

#include <stdbool.h>

// A name that a request's `tuning` can set: a constant, or a stage, whose value is its share
// of the work. Stages come in the order in which they run.
struct solver_setting {
    const char *name, *help;
    const char *method; // of a stage; NULL for a constant
    int fallback, minimum, maximum;
};

// False after the last.
bool solver_setting_at(int index, struct solver_setting *setting);
