// A row's other columns. They are kept as one JSON object, and one that seems meant to be part of
// the problem gets a warning.
#pragma once

#include "coordinator/input/record.h"

// Start with all zeros, and free `json`.
struct columns {
    struct text json;
    enum verdict answer;
};

// `problem` is what the record's fields say.
void columns_add(struct columns *columns, struct reader *reader, const struct record *record,
                 const struct member *member, const struct implication *problem);
// The object, with the line's `note` unless that is NULL. NULL if it would be empty.
const char *columns_finish(struct columns *columns, const char *note);
