// A table's rows as problems.
#include "common/law_read.h"
#include "common/memory.h"
#include "coordinator/input/formats.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

struct problem_table {
    struct reader *reader;
    struct member *members; // one for each column
    char **names;           // of the members, all different
    struct place header;
    size_t rows;
};

// A column without a name of its own is kept as "column 3" or "note 3".
static void make_names_unique(struct problem_table *table, size_t count) {
    json_t *taken = json_object();
    table->names = memory_zeroed(count + 1, sizeof *table->names);
    for (size_t i = 0; i < count; i++) {
        const char *written = table->members[i].name;
        struct text name = {0};
        text_add(&name, *written ? written : "column");
        for (bool unnamed = !*written; unnamed || json_object_get(taken, name.bytes);
             unnamed = false)
            text_format(&name, " %zu", i + 1);
        json_object_set_new_nocheck(taken, name.bytes, json_null());
        table->members[i].name = table->names[i] = text_take(&name);
    }
    json_decref(taken);
}

static bool name_columns(struct problem_table *table, const struct table_row *row,
                         struct error *error) {
    table->header = row->start;
    table->members = memory_zeroed(row->count, sizeof *table->members);
    for (size_t i = 0; i < row->count; i++)
        table->members[i] = (struct member){row->cells[i].text, .cell = row->cells[i]};
    const struct member *repeated = record_name_members(table->members, row->count);
    make_names_unique(table, row->count);
    return !repeated || stream_fault(&table->reader->stream,
                                     place_after(row->start, row->raw, repeated->cell.offset),
                                     error, "two columns have this name");
}

// Above Equation4, the header Equation1 may be a law itself.
static void review_header(struct problem_table *table, const struct table_row *row) {
    for (size_t i = 0; i < row->count; i++) {
        const char *name = row->names[i].text;
        if (!law_read_number(name, &(int64_t){0}) ||
            strncmp(name, row->cells[i].text, strcspn(name, "0123456789")) != 0)
            return;
    }
    reader_warn(table->reader, WARNING_HEADER, table->header,
                "this line is read as the header. If it is a problem, put the header '%s' above it",
                row->count > 1 ? "source,target" : "law");
}

static bool submit_row(void *context, const struct table_row *row, struct error *error) {
    struct problem_table *table = context;
    if (row->cells == row->names)
        return name_columns(table, row, error);
    if (!table->rows++)
        review_header(table, row);
    for (size_t i = 0; i < row->count; i++)
        table->members[i].cell = row->cells[i];
    const struct record record = {.raw = row->raw,
                                  .start = row->start,
                                  .members = table->members,
                                  .member_count = row->count};
    return record_submit(table->reader, &record, error);
}

bool table_read(struct reader *reader, struct table_header header, struct error *error) {
    struct problem_table table = {.reader = reader};
    bool done = table_each(&reader->stream, header, submit_row, &table, error);
    strings_free(table.names);
    free(table.members);
    return done;
}
