// The stream is cut into rows here and jansson parses one at a time, so an array of any length
// takes the memory of one row.
#include "common/memory.h"
#include "common/utf8.h"
#include "coordinator/input/formats.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

// Follows strings and brackets, a byte at a time.
struct nesting {
    int depth;
    bool in_string, escaped;
};

static void nesting_step(struct nesting *nesting, char byte) {
    if (nesting->escaped)
        nesting->escaped = false;
    else if (byte == '"')
        nesting->in_string = !nesting->in_string;
    else if (nesting->in_string)
        nesting->escaped = byte == '\\';
    else
        nesting->depth += (byte == '{' || byte == '[') - (byte == '}' || byte == ']');
}

// Returns the first byte of what follows white space and comments, without taking it.
static int skip_space(struct stream *stream) {
    for (;;) {
        int byte = stream_peek(stream);
        if (byte == EOF)
            return EOF;
        const char *rest = stream->block.bytes + stream->cursor;
        if (byte == '/' || formats_is_comment(rest)) { // the block may end inside "//"
            while (byte != EOF && byte != '\n')
                byte = stream_get(stream);
            continue;
        }
        size_t length = utf8_space(rest);
        if (!length)
            return byte;
        while (length--)
            stream_get(stream);
    }
}

// Takes one value. Where it is plainly broken it stops early, and jansson will say why.
static bool take_value(struct stream *stream, struct text *raw, struct error *error) {
    struct place start = stream->place;
    struct nesting nesting = {0};
    char previous = '\0';
    raw->length = 0;
    text_add(raw, "");
    for (int next = stream_peek(stream); next != EOF; next = stream_peek(stream)) {
        char byte = (char)next;
        bool outside = nesting.depth <= 0 && !nesting.in_string;
        if (raw->length && outside && (strchr("\"]}", previous) || strchr(" \t\n,]", byte)))
            break;
        if (raw->length == STREAM_MAX_ROW)
            return stream_fault(stream, start, error, "the row is longer than %d bytes",
                                STREAM_MAX_ROW);
        stream_get(stream);
        text_add_bytes(raw, &byte, 1);
        if (nesting.in_string ? byte == '\n' : byte == '{' && !strchr(":,[", previous))
            break;
        nesting_step(&nesting, byte);
        if (byte != ' ' && byte != '\n' && byte != '\t')
            previous = byte;
    }
    return true;
}

// In well-formed JSON: the first of `ends` at or after `offset` that lies in no string or bracket.
static size_t find_end(const char *raw, size_t offset, const char *ends) {
    struct nesting nesting = {0};
    while (!strchr(ends, raw[offset]) || nesting.depth || nesting.in_string)
        nesting_step(&nesting, raw[offset++]);
    return offset;
}

struct json_row {
    struct record record;
    struct member *members;
    char *copy; // of the row; numbers are cut out of it as written, so that no digit is lost
};

// Returns where the value ends.
static size_t add_member(struct json_row *row, const char *name, const json_t *value,
                         size_t offset) {
    const char *raw = row->record.raw;
    offset += strspn(raw + offset, " \t\n");
    size_t end = find_end(raw, offset, ",]} \t\n");
    struct member *member = &row->members[row->record.member_count++];
    *member = (struct member){name,
                              {row->copy + offset, offset, QUOTING_NONE},
                              raw + offset,
                              .json_length = end - offset};
    row->copy[end] = '\0';
    if (json_is_string(value))
        member->cell = (struct cell){json_string_value(value), offset + 1, QUOTING_JSON};
    else if (json_is_null(value))
        member->cell.text = NULL;
    return end;
}

// An array is a source, a target and perhaps an answer.
static bool add_members(struct json_row *row, json_t *value) {
    static const char *const positions[] = {"source", "target", "answer"};
    const char *raw = row->record.raw, *key;
    size_t offset = 1, size = json_array_size(value);
    json_t *member;
    row->members = memory_zeroed(json_object_size(value) + 3, sizeof *row->members);
    row->record.members = row->members;
    if (json_is_string(value) || json_is_number(value)) {
        add_member(row, "source", value, 0);
    } else if (size == 2 || (size == 3 && json_is_boolean(json_array_get(value, 2)))) {
        for (size_t i = 0; i < size; i++) {
            member = json_array_get(value, i);
            offset = find_end(raw, add_member(row, positions[i], member, offset), ",]") + 1;
        }
    }
    json_object_foreach(value, key, member) { // in the order of the text
        offset = add_member(row, key, member, find_end(raw, offset, ":") + 1);
    }
    return row->record.member_count || json_is_object(value);
}

static bool check_members(const struct stream *stream, struct json_row *row, struct error *error) {
    const struct record *record = &row->record;
    const struct member *repeated = record_name_members(row->members, record->member_count);
    const struct member *list = NULL;
    bool has_field = false;
    for (struct member *member = row->members; member < row->members + record->member_count;
         member++) {
        char first = *member->json;
        bool fits = !strchr("[{tf", first) || (member->field == FIELD_ASSUME && first == '[') ||
                    (member->field == FIELD_ADMISSIBLE && strchr("tf", first));
        if (!fits && member->tentative)
            member->field = FIELD_END;
        if (member == repeated || (!fits && member->field != FIELD_END))
            return stream_fault(
                stream,
                place_after(record->start, record->raw, (size_t)(member->json - record->raw)),
                error, "%.40s %s", member->name,
                member == repeated ? "is given twice" : "must be text or a number");
        has_field |= member->field <= FIELD_EQ1_ID || member->field == FIELD_ASSUME;
        list = !list && first == '[' ? member : list;
    }
    return has_field || !list ||
           stream_fault(stream, record->start, error,
                        "the row has no law. If the problems are in '%.40s', take them out with: "
                        "jq '.[\"%.40s\"]' FILE",
                        list->name, list->name);
}

static bool syntax_fault(const struct stream *stream, struct place start, const struct text *raw,
                         const json_error_t *cause, struct error *error) {
    size_t end = cause->position > 0 ? (size_t)cause->position - 1 : 0;
    struct place place = place_after(start, raw->bytes, end < raw->length ? end : raw->length);
    if (place.line == start.line)
        return stream_fault(stream, place, error, "not JSON: %s", cause->text);
    return stream_fault(stream, place, error, "not JSON: %s, in the row that begins on line %lld",
                        cause->text, (long long)start.line);
}

static bool read_row(struct reader *reader, struct text *raw, struct error *error) {
    struct stream *stream = &reader->stream;
    struct place start = stream->place;
    if (!take_value(stream, raw, error))
        return false;
    json_error_t cause;
    json_t *value =
        json_loadb(raw->bytes, raw->length,
                   JSON_DECODE_ANY | JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL, &cause);
    if (!value)
        return syntax_fault(stream, start, raw, &cause, error);
    struct json_row row = {{raw->bytes, .start = start}, .copy = memory_string(raw->bytes)};
    bool done = add_members(&row, value) ||
                stream_fault(stream, start, error,
                             "a row is an object, a law, an ETP number, or an array of a source "
                             "and a target");
    done = done && check_members(stream, &row, error) && record_submit(reader, &row.record, error);
    free(row.members);
    free(row.copy);
    json_decref(value);
    return done;
}

static bool read_array(struct reader *reader, struct text *raw, struct error *error) {
    struct stream *stream = &reader->stream;
    struct place start = stream->place;
    size_t rows = 0, laws = 0;
    stream_get(stream);
    for (; skip_space(stream) != ']'; rows++) {
        if (stream_peek(stream) == EOF)
            return stream_fault(stream, stream->place, error,
                                "the file ends inside the array; was it cut short?");
        if (!read_row(reader, raw, error))
            return false;
        laws +=
            !strchr("[{", *raw->bytes) && !strpbrk(raw->bytes, ">\\") && !strstr(raw->bytes, "→");
        int next = skip_space(stream);
        if (next == ',')
            stream_get(stream);
        else if (next != ']' && next != EOF)
            return stream_fault(stream, stream->place, error, "not JSON: expected ',' or ']'");
    }
    stream_get(stream);
    if (rows == 2 && laws == 2)
        reader_warn(reader, WARNING_NUMBERS, start,
                    "the array is read as two problems. For a source and a target, put it inside "
                    "another array, as in [[4, 3]]");
    return true;
}

bool json_rows_read(struct reader *reader, struct error *error) {
    struct text raw = {0};
    bool done = true;
    for (int byte; done && (byte = skip_space(&reader->stream)) != EOF;) {
        done = byte == '[' ? read_array(reader, &raw, error) : read_row(reader, &raw, error);
        if (done && skip_space(&reader->stream) == ',')
            stream_get(&reader->stream);
    }
    text_free(&raw);
    return done;
}
