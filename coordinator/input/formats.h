// The formats of problem files. The content decides which one a file has, never its name, so that
// standard input works like a file. A reader submits every row or fails at the first bad one.
#pragma once

#include "coordinator/input/record.h"

// Reads `file` in whichever format it has, and calls `visit` for each problem. Appends to the list
// `warnings`, unless that is NULL, where the file may not mean what was read.
bool formats_read(FILE *file, const char *name, const char *encoding, row_visitor *visit,
                  void *context, char ***warnings, struct error *error);
// Reads the reader's stream, which is part of a Markdown file, in any other format.
bool formats_read_part(struct reader *reader, struct error *error);

// Whether a comment begins here: #, %, // or --.
bool formats_is_comment(const char *text);

// One problem a line.
bool plain_read(struct reader *reader, struct error *error);
// Cuts off the line's comment, and returns what follows its bullet; NULL if that says nothing.
char *plain_content(struct reader *reader, struct place start, char *line);

// JSON Lines, or arrays of rows.
bool json_rows_read(struct reader *reader, struct error *error);
// One TPTP problem.
bool tptp_read(struct reader *reader, struct error *error);

// `opening` is the stream's, and `first` what follows its comments.
bool prover9_opens(const char *opening);
bool prover9_read(struct reader *reader, struct error *error);
bool lean_opens(const char *first);
bool lean_read(struct reader *reader, struct error *error);
bool braces_opens(const char *first);
bool braces_read(struct reader *reader, struct error *error);
// The first line that only Markdown would have, or 0.
int64_t markdown_find(const char *opening);
bool markdown_read(struct reader *reader, struct error *error);

// CSV, TSV and Markdown's tables.
struct table_header {
    int64_t line; // within the opening
    char delimiter;
};

struct table_row {
    const char *raw;
    struct place start;
    const struct cell *names, *cells; // the same, in the header's own row
    size_t count;                     // never more than the header's
};

typedef bool table_visitor(void *context, const struct table_row *row, struct error *error);

// Whether the line is the |---|---| under a Markdown table's header.
bool table_is_rule(const char *line);
// Looks for a row that names a column of laws, or of ids if they suffice, with no law above it.
bool table_find_header(const char *opening, bool ids_suffice, struct table_header *header);
// Lends the header and then each row that has content to `visit`, until that fails.
bool table_each(struct stream *stream, struct table_header header, table_visitor *visit,
                void *context, struct error *error);
bool table_read(struct reader *reader, struct table_header header, struct error *error);
