// Rows such as {id = 7, law = "x = y ◇ x"}, one a line, in which the ETP lists some of its laws.
#include "common/memory.h"
#include "common/utf8.h"
#include "coordinator/input/formats.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_MEMBERS = 64
};

// The length of `name = `, or 0.
static size_t key_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    if (!length || text[length + utf8_space(text + length)] != '=')
        return 0;
    length += utf8_space(text + length) + 1;
    return length + utf8_space(text + length);
}

bool braces_opens(const char *first) {
    const char *key = first + strspn(first, "{ \t\n");
    size_t length = key_length(key);
    return *first == '{' && length && (key[length] == '"' || isdigit((unsigned char)key[length]));
}

// Cuts `copy` into members. Returns where that failed, or NULL.
static char *split_row(char *copy, struct member *members, size_t *count) {
    char *cursor = copy + strspn(copy, "{ \t"), separator = ',';
    while (separator == ',' && *count < MAX_MEMBERS && key_length(cursor)) {
        char *name = cursor, *value = cursor + key_length(cursor);
        bool quoted = *value == '"';
        char *end = value + quoted + strcspn(value + quoted, quoted ? "\"" : ",} \t");
        if (!*end)
            return value;
        cursor = end + quoted + utf8_space(end + quoted);
        separator = *cursor;
        if (separator != ',' && separator != '}')
            return cursor;
        cursor += 1 + utf8_space(cursor + 1);
        name[strcspn(name, " \t=")] = *end = '\0';
        members[(*count)++] = (struct member){
            name, .cell = {value + quoted, (size_t)(value + quoted - copy), QUOTING_NONE}};
    }
    return cursor[strspn(cursor, "}, \t")] ? cursor : NULL;
}

static bool read_row(struct reader *reader, struct place start, const char *line,
                     struct error *error) {
    struct member members[MAX_MEMBERS];
    struct record record = {.raw = line, .start = start, .members = members};
    char *copy = memory_string(line), *fault = split_row(copy, members, &record.member_count);
    const struct member *repeated = record_name_members(members, record.member_count);
    bool done;
    if (fault)
        done = stream_fault(&reader->stream, place_after(start, line, (size_t)(fault - copy)),
                            error, "expected one row a line, as in {id = 7, law = \"x = y * x\"},");
    else if (repeated)
        done = stream_fault(&reader->stream, record_place(&record, repeated->cell, 0), error,
                            "%.40s is given twice", repeated->name);
    else
        done = !record.member_count || record_submit(reader, &record, error);
    free(copy);
    return done;
}

bool braces_read(struct reader *reader, struct error *error) {
    struct text line = {0};
    bool done = true;
    while (done && stream_peek(&reader->stream) != EOF) {
        struct place start = reader->stream.place;
        line.length = 0;
        done = stream_add_line(&reader->stream, &line, error) &&
               (formats_is_comment(line.bytes + utf8_space(line.bytes)) ||
                read_row(reader, start, line.bytes, error));
    }
    text_free(&line);
    return done;
}
