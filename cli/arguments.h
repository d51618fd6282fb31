// A command line, checked against the table: every value that a command reads is in range, and
// every required option is there.
#pragma once

#include "cli/table.h"
#include "common/conditions.h"

enum {
    ARGUMENTS_MAX_VALUES = 4096 // operands and values of repeatable options, together
};

struct arguments {
    const struct command *command;
    const char *operand;             // the first; NULL if an optional one was left out
    const char *given[OPTION_COUNT]; // as typed; "" for a flag
    bool help;                       // --help: nothing else was checked
    struct {
        enum option_id id; // OPTION_NONE for an operand
        const char *text;
    } values[ARGUMENTS_MAX_VALUES];
    int value_count;
};

// The command of that name, or NULL and an error that suggests the nearest.
const struct command *command_find(const char *name, struct error *error);

// `words` are what follows the command's name, up to a NULL.
bool arguments_parse(struct arguments *arguments, const struct command *command, char **words,
                     struct error *error);

// As if the user had given the option this value, which is borrowed.
bool arguments_give(struct arguments *arguments, enum option_id id, const char *value,
                    struct error *error);

bool arguments_has(const struct arguments *arguments, enum option_id id);
// The given value, else the default, else NULL or 0.
const char *arguments_text(const struct arguments *arguments, enum option_id id);
double arguments_number(const struct arguments *arguments, enum option_id id);
long arguments_integer(const struct arguments *arguments, enum option_id id);
// A repeatable option's values, and the operands, in the order given. NULL after the last.
const char *arguments_value(const struct arguments *arguments, enum option_id id, int index);
const char *arguments_operand(const struct arguments *arguments, int index);
// All of an option's values with commas between them, for the caller to free. NULL without any.
char *arguments_joined(const struct arguments *arguments, enum option_id id);
// These two print a warning if a law has a second reading. The option must have a value.
bool arguments_law(const struct arguments *arguments, enum option_id id, struct law *law,
                   struct error *error);
// Reads --assume and --finite. After success the caller calls `conditions_free`.
bool arguments_conditions(const struct arguments *arguments, struct conditions *conditions,
                          struct error *error);

const char *option_value_name(const struct option_use *use);
const char *option_fallback(const struct option_use *use);
// Checks one value against an option's kind and range.
bool option_check(const struct option *option, const char *value, struct error *error);
