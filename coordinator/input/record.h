// A row as it is written. Each format only finds the cells; what their names and contents mean is
// decided here, once, so every format gives the same problem and the same messages.
#pragma once

#include "coordinator/input/cell.h"
#include "coordinator/input/naming.h"
#include "coordinator/input/reader.h"

enum {
    RECORD_MAX_LABEL = 1024
}; // bytes of an id or a partition

// A cell with its name.
struct member {
    const char *name;
    struct cell cell;
    const char *json; // the value's own text, if the file is JSON
    size_t json_length;
    enum field field; // FIELD_END for one of the row's other columns
    bool tentative;   // it is that field only in a row where it holds a law
};

struct record {
    const char *raw; // the row as the stream gave it
    struct place start;
    struct cell cells[FIELD_END]; // of the fields that no member gives
    const struct member *members;
    size_t member_count;
    bool pairs; // a source such as 14,387 is two laws
};

// Gives each member its field, by their names. Returns one that repeats a field's name, or NULL.
const struct member *record_name_members(struct member *members, size_t count);
// The place in the file of a byte of the cell's text.
struct place record_place(const struct record *record, struct cell cell, size_t byte);

// Turns the record into a problem and hands it on.
bool record_submit(struct reader *reader, const struct record *record, struct error *error);
// Reads only the numbers of the record's laws, which need not be ETP's.
bool record_numbers(const struct reader *reader, const struct record *record, int64_t *eq1_id,
                    int64_t *eq2_id, struct error *error);
