#include "coordinator/input/formats.h"

#include "common/memory.h"
#include "common/utf8.h"
#include "coordinator/input/foreign.h"

#include <stdlib.h>
#include <string.h>

bool formats_is_comment(const char *text) {
    return *text == '#' || *text == '%' || strncmp(text, "//", 2) == 0 ||
           strncmp(text, "--", 2) == 0;
}

static const char *skip_comments(const char *text) {
    for (text += utf8_space(text); formats_is_comment(text); text += utf8_space(text))
        text += strcspn(text, "\n");
    return text;
}

// A law may open with a bracket too, but never has a quote or a digit next.
static bool opens_json(const char *text) {
    if (*text != '[' && *text != '{')
        return false;
    do
        text = skip_comments(text + 1);
    while (*text == '[' || *text == '{');
    return strchr("\"'0123456789]}", *text) != NULL;
}

static bool opens_tptp(const char *text) {
    static const char *const words[] = {"cnf", "fof", "tff", "thf", "include"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        size_t length = strlen(words[i]);
        if (strncmp(text, words[i], length) == 0 && text[length + utf8_space(text + length)] == '(')
            return true;
    }
    return strncmp(text, "/*", 2) == 0;
}

static bool read_detected(struct reader *reader, bool may_be_markdown, struct error *error) {
    const char *opening = stream_opening(&reader->stream), *first = skip_comments(opening);
    if (opens_json(first))
        return json_rows_read(reader, error);
    if (opens_tptp(first))
        return tptp_read(reader, error);
    if (braces_opens(first))
        return braces_read(reader, error);
    struct table_header header;
    bool is_table = table_find_header(opening, false, &header), is_lean = lean_opens(first);
    // A quoted cell may hold Markdown, and so may a Lean comment.
    int64_t markdown = may_be_markdown ? markdown_find(opening) : 0;
    bool within_cell =
        is_table && header.line < markdown && header.delimiter != '|' && strchr(opening, '"');
    if (markdown && !within_cell && !(is_lean && strstr(opening, "/-")))
        return markdown_read(reader, error);
    if (prover9_opens(opening))
        return prover9_read(reader, error);
    if (is_lean)
        return lean_read(reader, error);
    return is_table ? table_read(reader, header, error) : plain_read(reader, error);
}

bool formats_read_part(struct reader *reader, struct error *error) {
    return read_detected(reader, false, error);
}

bool formats_read(FILE *file, const char *name, const char *encoding, row_visitor *visit,
                  void *context, char ***warnings, struct error *error) {
    struct reader *reader = memory_zeroed(1, sizeof *reader);
    reader->visit = visit;
    reader->context = context;
    struct stream *stream = &reader->stream;
    bool done = stream_open(stream, file, name, encoding, error);
    const char *foreign = done ? foreign_text(stream_opening(stream)) : NULL;
    done = done && read_detected(reader, true, error);
    if (stream->failed) // whatever a reader made of the early end, this is the cause
        done = stream_fault(stream, stream->place, error, "%s", stream->failure.message);
    if (!done && foreign)
        error_set(error, ERROR_INPUT, "%s is %s", name, foreign);
    if (warnings)
        reader_list_warnings(reader, warnings);
    stream_close(stream);
    free(reader);
    return done;
}
