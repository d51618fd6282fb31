#include "common/law_read.h"
#include "common/memory.h"
#include "common/utf8.h"
#include "coordinator/input/formats.h"

#include <stdlib.h>
#include <string.h>

enum {
    HEADER_LINES = 100,  // the header is looked for this far down
    MAX_ROW_LINES = 1000 // line breaks inside quoted cells
};

// A row cut into cells. Their texts lie in `copy`, each at the offset that it has in the row.
struct row {
    struct text copy;
    struct cell *cells;
    size_t count, capacity;
    size_t fault; // after a failed split
};

enum split {
    SPLIT_DONE,
    SPLIT_OPEN_QUOTE,
    SPLIT_AFTER_QUOTE
};

static void row_free(struct row *row) {
    text_free(&row->copy);
    free(row->cells);
}

static void add_cell(struct row *row, char *text, enum quoting quoting) {
    text += utf8_space(text);
    char *end = text;
    while (end[utf8_space(end)])
        end += utf8_space(end) + 1;
    *end = '\0';
    if (row->count == row->capacity) {
        row->capacity = 2 * row->capacity + 16;
        row->cells = memory_resize(row->cells, row->capacity, sizeof *row->cells);
    }
    row->cells[row->count++] = (struct cell){text, (size_t)(text - row->copy.bytes), quoting};
}

// Undoubles the quotes of a cell in place. Returns what follows its closing quote, or NULL.
static char *unquote(char *text) {
    for (char *from = text; *from; *text++ = *from++) {
        if (*from == '"' && *++from != '"') {
            *text = '\0';
            return from;
        }
    }
    return NULL;
}

static char *skip_padding(char *text, char delimiter) {
    while (*text != delimiter && (*text == ' ' || *text == '\t'))
        text++;
    return strncmp(text, "\xC2\xA0", 2) == 0 ? text + 2 : text;
}

static enum split split_row(struct row *row, const char *raw, size_t length, char delimiter) {
    row->copy.length = row->count = 0;
    text_add_bytes(&row->copy, raw, length);
    for (char *cursor = row->copy.bytes;; cursor++) {
        char *text = skip_padding(cursor, delimiter == ' ' ? '\0' : delimiter);
        bool quoted = *text == '"';
        row->fault = (size_t)(text - row->copy.bytes);
        cursor = quoted ? unquote(++text) : strchrnul(text, delimiter);
        if (!cursor)
            return SPLIT_OPEN_QUOTE;
        cursor = skip_padding(cursor, delimiter);
        row->fault = (size_t)(cursor - row->copy.bytes);
        if (*cursor && *cursor != delimiter)
            return SPLIT_AFTER_QUOTE;
        bool last = !*cursor;
        *cursor = '\0';
        add_cell(row, text, quoted ? QUOTING_CSV : QUOTING_NONE);
        if (last)
            return SPLIT_DONE;
    }
}

// How well the row names known columns; 0 unless one of them tells the problem.
static int header_score(const struct row *row, char delimiter, bool ids_suffice) {
    struct naming naming = {0};
    int score = 0;
    size_t known = 0, numbers = 0, filled = 0;
    for (size_t i = 0; i < row->count; i++) {
        const char *name = row->cells[i].text;
        if (!strchr(name, '=') && naming_offer(&naming, name) != FIELD_END) {
            score += (int)naming_look_up(name).certainty;
            known++;
        }
        numbers += law_read_number(name, &(int64_t){0});
        filled += *name != '\0';
    }
    bool source = naming.ranks[FIELD_SOURCE] || naming.ranks[FIELD_EQ1_ID];
    bool target = naming.ranks[FIELD_TARGET] || naming.ranks[FIELD_EQ2_ID];
    if (numbers == filled && (known < filled || score < NAME_CERTAIN))
        return 0; // laws, such as Equation1,Equation3
    if (delimiter == ' ')
        return source && target && known == filled;
    if (!target && score < NAME_USUAL)
        return 0;
    return source || (target && naming.ranks[FIELD_ASSUME]) ||
                   (ids_suffice && naming.ranks[FIELD_ID])
               ? score
               : 0;
}

bool table_is_rule(const char *line) {
    size_t length = strspn(line, "|-: \t");
    return (!line[length] || line[length] == '\n') && memchr(line, '|', length) &&
           memchr(line, '-', length);
}

// A title may hold a number, such as a year, so one counts only where `numbers` says so.
static bool holds_law(const struct row *row, bool numbers) {
    for (size_t i = 0; i < row->count; i++) {
        const char *text = row->cells[i].text;
        struct implication problem = {0};
        bool is_law = (numbers || text[strspn(text, "0123456789-/:., ")]) &&
                      implication_parse(&problem, text, &(struct error){0}) &&
                      (numbers || !problem.label) &&
                      (text[strspn(text, "0123456789-/: ")] || !problem.has_target);
        implication_free(&problem);
        if (is_law)
            return true;
    }
    return false;
}

bool table_find_header(const char *opening, bool ids_suffice, struct table_header *header) {
    struct row row = {0};
    int best = 0;
    bool law_met = false;
    for (int64_t line = 1; *opening && line <= HEADER_LINES && !law_met; line++) {
        size_t length = strcspn(opening, "\n");
        bool header_above = best > 0, named_pair = best >= 2 * NAME_USUAL;
        for (const char *delimiter = ",;\t| "; *delimiter; delimiter++) {
            // A first column may be headed "#".
            if (formats_is_comment(opening + utf8_space(opening)) &&
                (opening[1] != *delimiter || *delimiter == ' '))
                continue;
            if (split_row(&row, opening, length, *delimiter) != SPLIT_DONE)
                continue;
            bool one_cell = strcspn(opening, ",;\t|\n") == length;
            law_met |= *delimiter != ' ' && holds_law(&row, header_above || one_cell);
            int score = header_score(&row, *delimiter, ids_suffice);
            // Under lhs,rhs the row Equation1,Equation2 is no better header.
            if (score > best &&
                !(named_pair && law_met && memmem(opening, length, "Equation1", 9))) {
                best = score;
                *header = (struct table_header){line, *delimiter};
            }
        }
        opening += length + (opening[length] != '\0');
    }
    row_free(&row);
    return best > 0;
}

struct table {
    struct stream *stream;
    struct error *error;
    char delimiter;
    struct text raw;
    struct place start;
    struct row row;
};

static bool fault(const struct table *table, size_t offset, const char *cause) {
    return stream_fault(table->stream, place_after(table->start, table->raw.bytes, offset),
                        table->error, "%s", cause);
}

static bool next_row(struct table *table) {
    struct stream *stream = table->stream;
    table->start = stream->place;
    table->raw.length = 0;
    for (int lines = 1;; lines++) {
        size_t before = table->raw.length;
        if (!stream_add_line(stream, &table->raw, table->error))
            return false;
        enum split split = SPLIT_OPEN_QUOTE;
        if (lines == 1 || strchr(table->raw.bytes + before, '"'))
            split = split_row(&table->row, table->raw.bytes, table->raw.length, table->delimiter);
        if (split == SPLIT_DONE)
            return true;
        if (split == SPLIT_AFTER_QUOTE)
            return fault(table, table->row.fault,
                         "text after a closing quote; inside quotes, a quote is written twice");
        if (lines == MAX_ROW_LINES || stream_peek(stream) == EOF)
            return fault(table, table->row.fault, "this quote is not closed");
        text_add(&table->raw, "\n");
    }
}

// The cells up to the last one with content. A comment has none.
static size_t used_cells(const struct table *table) {
    size_t used = table->row.count;
    while (used && !*table->row.cells[used - 1].text)
        used--;
    if (table_is_rule(table->raw.bytes))
        return 0;
    // The space tells a comment from a spreadsheet's #N/A.
    return used == 1 && strncmp(table->raw.bytes, "# ", 2) == 0 ? 0 : used;
}

bool table_each(struct stream *stream, struct table_header header, table_visitor *visit,
                void *context, struct error *error) {
    int64_t header_line = stream->place.line + header.line - 1;
    while (stream->place.line < header_line && stream_peek(stream) != EOF)
        stream_get(stream);
    struct table table = {.stream = stream, .error = error, .delimiter = header.delimiter};
    bool done = next_row(&table);
    struct row names = table.row;
    struct table_row row = {table.raw.bytes, table.start, names.cells, names.cells, names.count};
    table.row = (struct row){0};
    done = done && visit(context, &row, error);
    while (done && stream_peek(stream) != EOF && (done = next_row(&table))) {
        size_t used = used_cells(&table);
        row = (struct table_row){table.raw.bytes, table.start, names.cells, table.row.cells,
                                 table.row.count < names.count ? table.row.count : names.count};
        if (used > names.count)
            done =
                fault(&table, row.cells[used - 1].offset, "the row has more cells than the header");
        else if (used)
            done = visit(context, &row, error);
    }
    text_free(&table.raw);
    row_free(&table.row);
    row_free(&names);
    return done;
}
