// The problem that a command line states, with its operand, --target, --assume and --finite.
#pragma once

#include "cli/arguments.h"

struct asked {
    struct law source, target;
    bool has_target; // else it is x = y
    struct conditions conditions;
    char **letters; // the user's names of the source's variables, or NULL
};

// `operand` is a law or an implication, or NULL for the options alone. A second reading of a law is
// told on standard error. Free the problem also after a failure.
bool asked_read(struct asked *asked, const char *operand, const struct arguments *arguments,
                struct error *error);
void asked_free(struct asked *asked);
