// Markdown. A fenced block or a table is read as a file of its own, and any other line if it is a
// problem and nothing else. Prose is skipped, with a warning where it mentions a law.
#include "common/law_read.h"
#include "common/memory.h"
#include "common/utf8.h"
#include "coordinator/input/formats.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_BLOCK_BYTES = 64 << 20,
    PROSE_WORD = 4 // letters, more than any law has in a row
};

// The length of the ``` or ~~~ that opens the line, or 0.
static size_t fence_length(const char *line) {
    size_t length = strspn(line, *line == '~' ? "~" : "`");
    bool inline_code = *line == '`' && line[length + strcspn(line + length, "`\n")] == '`';
    return length >= 3 && !inline_code ? length : 0;
}

int64_t markdown_find(const char *opening) {
    bool heading = false;
    for (int64_t line = 1; *opening; line++) {
        const char *text = opening + strspn(opening, " \t");
        bool bullet = *text && strchr("*-+", *text) && text[1] == ' ';
        if (fence_length(text) || table_is_rule(text) || (heading && (bullet || *text == '`')))
            return line;
        heading |= *text == '#';
        opening = strchrnul(opening, '\n');
        opening += *opening != '\0';
    }
    return 0;
}

struct markdown {
    struct reader *reader;
    struct error *error;
    struct text line;
    struct place start; // of the line
    struct text block;  // the lines so far of a table, or between fences
    struct place block_start;
    char fence; // its character, or NUL outside one
    size_t fence_length;
    bool foreign; // the fence names a language that holds no problems
};

static bool add_to_block(struct markdown *markdown) {
    if (!markdown->block.length)
        markdown->block_start = markdown->start;
    text_add(&markdown->block, markdown->line.bytes);
    text_add(&markdown->block, "\n");
    return markdown->block.length <= MAX_BLOCK_BYTES ||
           stream_fault(&markdown->reader->stream, markdown->block_start, markdown->error,
                        "the block is longer than %d bytes", MAX_BLOCK_BYTES);
}

static bool read_block(struct markdown *markdown) {
    struct stream *stream = &markdown->reader->stream, *outer = memory_zeroed(1, sizeof *outer);
    FILE *file = fmemopen(markdown->block.bytes, markdown->block.length, "r");
    bool done = file || error_set(markdown->error, ERROR_INFRASTRUCTURE, "out of memory");
    if (file) {
        *outer = *stream;
        done = stream_open(stream, file, outer->name, NULL, markdown->error);
        stream->place = markdown->block_start;
        stream->has_undecoded = outer->has_undecoded;
        done = done && formats_read_part(markdown->reader, markdown->error);
        stream_close(stream);
        *stream = *outer;
        fclose(file);
    }
    free(outer);
    return done;
}

static bool mentions_law(const char *text) {
    for (const char *at = text; *at; at++)
        if ((*at == '=' && at > text && !strchr("=<", at[-1])) ||
            (isdigit((unsigned char)at[1]) && *at == 'E') ||
            (strncmp(at, "Equation", 8) == 0 && isdigit((unsigned char)at[8])))
            return true;
    return false;
}

static bool is_prose(const char *text) {
    for (size_t length = 0; *text; text += length ? length : 1) {
        length = *text == '\\';
        while (isalpha((unsigned char)text[length]))
            length++;
        if (*text != '\\' && length >= PROSE_WORD && !isdigit((unsigned char)text[length]))
            return true;
    }
    return false;
}

// A number alone is no law here, since prose has years and list items.
static bool read_text_line(struct markdown *markdown, struct place start, char *line) {
    char *text = plain_content(markdown->reader, start, line);
    if (!text)
        return true;
    struct implication problem;
    struct error cause;
    bool parsed = implication_parse(&problem, text, &cause);
    bool mentioned = mentions_law(text) || (parsed && problem.has_target);
    implication_free(&problem);
    struct record record = {.raw = line, .start = start};
    record.cells[FIELD_SOURCE] = (struct cell){text, (size_t)(text - line), QUOTING_NONE};
    if (parsed ? text[strspn(text, "0123456789-/:,|. ")] != '\0' : mentioned && !is_prose(text))
        return record_submit(markdown->reader, &record, markdown->error);
    if (mentioned)
        reader_warn(markdown->reader, WARNING_SKIPPED, start,
                    "this line is skipped as prose. To have a law read, give it a line of its own, "
                    "or a fence");
    return true;
}

static bool end_block(struct markdown *markdown) {
    bool done = true;
    if (!markdown->block.length)
        return true;
    if (markdown->fence && markdown->foreign) {
        reader_warn(markdown->reader, WARNING_SKIPPED, markdown->block_start,
                    "this block is skipped for the language that its fence names");
    } else if (markdown->fence ||
               table_find_header(markdown->block.bytes, false, &(struct table_header){0})) {
        done = read_block(markdown);
    } else {
        struct place start = markdown->block_start;
        char *rest = markdown->block.bytes;
        for (; done && rest; start.line++)
            done = read_text_line(markdown, start, strsep(&rest, "\n"));
    }
    markdown->block.length = 0;
    return done;
}

static bool read_line(struct markdown *markdown) {
    char *line = markdown->line.bytes, *text = line + utf8_space(line);
    size_t length = fence_length(text);
    if (markdown->fence) {
        if (*text != markdown->fence || length < markdown->fence_length)
            return add_to_block(markdown);
        bool done = end_block(markdown);
        markdown->fence = '\0';
        return done;
    }
    if (!length && *text != '#' && strchr(text, '|'))
        return add_to_block(markdown);
    if (!end_block(markdown))
        return false;
    if (!length)
        return read_text_line(markdown, markdown->start, line);
    markdown->fence = *text;
    markdown->fence_length = length;
    markdown->foreign =
        cell_is_one_of(text + length, "sh bash shell zsh console python py c cpp js "
                                      "sql yaml toml diff mermaid dot ");
    return true;
}

bool markdown_read(struct reader *reader, struct error *error) {
    struct markdown markdown = {.reader = reader, .error = error};
    bool done = true;
    while (done && stream_peek(&reader->stream) != EOF) {
        markdown.start = reader->stream.place;
        markdown.line.length = 0;
        done = stream_add_line(&reader->stream, &markdown.line, error) && read_line(&markdown);
    }
    done = done && end_block(&markdown);
    text_free(&markdown.line);
    text_free(&markdown.block);
    return done;
}
