// Where every format takes its text from, and hands its problems and its warnings to.
#pragma once

#include "common/implication.h"
#include "coordinator/input/problem_set.h"
#include "coordinator/input/stream.h"

// Of each kind, the user is told the first and how many more there were.
enum warning {
    WARNING_LAW,     // a law or an implication has a second reading
    WARNING_NUMBERS, // one number or two
    WARNING_COMMENT, // a comment, or the operation
    WARNING_HEADER,
    WARNING_TARGET, // a column may or may not be the target
    WARNING_ASSUMED,
    WARNING_ANSWER,
    WARNING_FINITE,
    WARNING_ENCODING,
    WARNING_SKIPPED, // text that may hold a law is not read
    WARNING_END
};

typedef bool row_visitor(void *context, struct problem_row *row, struct error *error);

// Starts as all zeros, and owns no memory but its stream's.
struct reader {
    struct stream stream;
    row_visitor *visit;
    void *context;
    struct {
        size_t count;
        struct error first;
    } warnings[WARNING_END];
};

void reader_warn(struct reader *reader, enum warning kind, struct place place, const char *format,
                 ...) __attribute__((format(printf, 4, 5)));
// Appends one "FILE:LINE:COLUMN: cause" for each kind to a list of strings.
void reader_list_warnings(const struct reader *reader, char ***warnings);

// Hands on a problem that needs no record. The line's label becomes its id.
bool reader_submit(struct reader *reader, int64_t line, const struct implication *problem,
                   struct error *error);
