// One problem a line. A line such as 14,387 is one number or two; the rest of the file decides.
#include "common/etp.h"
#include "common/law_read.h"
#include "common/memory.h"
#include "common/utf8.h"
#include "coordinator/input/formats.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char digits[] = "0123456789";

static bool is_problem(const char *text) {
    struct implication problem;
    bool parsed = implication_parse(&problem, text, &(struct error){0});
    implication_free(&problem);
    return parsed;
}

// Whether dashes that would begin a comment are part of -->, <-- or |--.
static bool is_in_arrow(const char *line, const char *dashes) {
    if (*dashes != '-')
        return false;
    const char *first = dashes;
    while (first > line && first[-1] == '-')
        first--;
    return first > line && (dashes[strspn(dashes, "-")] == '>' || strchr("<|", first[-1]));
}

// Passes over comments that begin with `sign`; of those with dashes, only over arrows.
static char *find_comment(char *line, char sign) {
    char *end = line;
    while (*end &&
           (!formats_is_comment(end) || (*end == sign && (sign != '-' || is_in_arrow(line, end)))))
        end++;
    return end;
}

static bool has_word(const char *text) {
    while (*text && !(isalpha((unsigned char)text[0]) && isalpha((unsigned char)text[1])))
        text++;
    return *text != '\0';
}

// The sign of a comment may also be the operation, or part of an arrow.
static void cut_comment(struct reader *reader, struct place start, char *line) {
    char *first = find_comment(line, '\0'), sign = *first;
    char *later = first > line + utf8_space(line) ? find_comment(line, sign) : first;
    *later = '\0';
    bool reads_on = later > first && is_problem(line), worded = has_word(first);
    *first = '\0';
    if (!reads_on)
        return;
    if (sign == '-' || !is_problem(line))
        *first = sign;
    else if (!worded)
        reader_warn(reader, WARNING_COMMENT, place_after(start, line, (size_t)(first - line)),
                    "'%c' is read as the start of a comment. If it is the operation, write '*'",
                    sign);
}

// Such as #N/A, #REF! or #DIV/0!.
static bool is_spreadsheet_error(const char *text) {
    if (*text != '#')
        return false;
    size_t length = strspn(++text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    return length > 2 &&
           (strncmp(text, "N/A", 3) == 0 || text[length] == '!' || text[length] == '?');
}

char *plain_content(struct reader *reader, struct place start, char *line) {
    char *text = line + utf8_space(line);
    if (is_spreadsheet_error(text))
        reader_warn(reader, WARNING_SKIPPED, start,
                    "this line begins with a spreadsheet's error, and is skipped as a comment");
    cut_comment(reader, start, line);
    while (*text && strchr("*-+>", *text) && utf8_space(text + 1)) // a list's bullet
        text += 1 + utf8_space(text + 1);
    if (strncmp(text, "•", strlen("•")) == 0)
        text += strlen("•");
    // Nothing but LaTeX's environments, a rule, or a spreadsheet's empty row.
    struct law_token token = law_token_next(text);
    return token.kind == TOKEN_END || !token.start[strspn(token.start, "-|:,; \t")] ? NULL : text;
}

// The separator of a line of two numbers, or NUL.
static char pair_separator(const char *text) {
    text += utf8_space(text);
    const char *separator = text + strspn(text, digits);
    const char *second = separator + strspn(separator, ", ");
    size_t length = strspn(second, digits);
    const char *end = second + length + strspn(second + length, " \t");
    bool alone = !*end || *end == '\n' || formats_is_comment(end);
    return separator > text && second > separator && length && *second != '0' && alone ? *separator
                                                                                       : '\0';
}

// Whether the text begins with a pair that is also one law's number.
static bool is_one_number(const char *text, int64_t *number) {
    char pair[32];
    snprintf(pair, sizeof pair, "%.*s", (int)strspn(text, "0123456789, \t"), text);
    return cell_whole(pair, number) && *number <= ETP_LAW_COUNT;
}

// What the file shows about one separator.
struct separator {
    bool divides;         // some line can only be a pair
    int64_t grouped_line; // the first that was read as one number, or 0
};

struct plain {
    struct reader *reader;
    struct separator comma, space;
    size_t lines;       // with content
    struct place title; // of a first line that is no problem; line 0 if there is none
    struct error title_fault;
};

static struct separator *separator_of(struct plain *plain, char sign) {
    return sign == ',' ? &plain->comma : &plain->space;
}

static void look_for_pairs(struct plain *plain, const char *opening) {
    for (const char *line = opening; *line; line += strcspn(line, "\n")) {
        line += utf8_space(line);
        char sign = pair_separator(line);
        // The opening may end in the middle of a line.
        bool whole = strchr(line, '\n') || line - opening < STREAM_BLOCK / 4;
        if (sign && whole && !is_one_number(line, &(int64_t){0}))
            separator_of(plain, sign)->divides = true;
    }
}

static bool choose_reading(struct plain *plain, struct record *record, struct error *error) {
    struct cell cell = record->cells[FIELD_SOURCE];
    char sign = pair_separator(cell.text);
    struct separator *separator = separator_of(plain, sign);
    int64_t number;
    if (!sign)
        return true;
    separator->divides |= !is_one_number(cell.text, &number);
    record->pairs = separator->divides;
    if (record->pairs)
        return !separator->grouped_line ||
               stream_fault(&plain->reader->stream, record->start, error,
                            "this is a pair, but line %lld was read as one number. Put the header "
                            "'source%ctarget' above the pairs",
                            (long long)separator->grouped_line, sign);
    if (!separator->grouped_line)
        separator->grouped_line = record->start.line;
    reader_warn(plain->reader, WARNING_NUMBERS, record_place(record, cell, 0),
                "'%.16s' is read as the one law E%lld. For a source and a target, put the header "
                "'source%ctarget' above it",
                cell.text, (long long)number, sign);
    return true;
}

// Removes the quotes that a spreadsheet puts around a lone cell.
static bool unquote(char **text) {
    char *closing = **text == '"' ? strchr(*text + 1, '"') : NULL;
    if (!closing || closing[1 + utf8_space(closing + 1)])
        return false;
    *closing = '\0';
    ++*text;
    return true;
}

static bool may_be_title(const char *text) {
    if (law_token_occurs(text, TOKEN_EQUALS))
        return false;
    for (; *text; text += strspn(text, " \t,;|")) {
        char word[32];
        size_t length = strcspn(text, " \t,;|");
        snprintf(word, sizeof word, "%.*s", (int)length, text);
        if (isdigit((unsigned char)word[*word == '"']) || law_read_number(word, &(int64_t){0}))
            return false;
        text += length;
    }
    return true;
}

// Above pairs, a first line of unknown names is their header.
static bool settle_title(struct plain *plain, const char *next, struct error *error) {
    struct implication problem = {0};
    bool pair = next && implication_parse(&problem, next, error) && problem.has_target;
    implication_free(&problem);
    if (pair)
        reader_warn(plain->reader, WARNING_HEADER, plain->title,
                    "this line is skipped, and each row's first law is its source. To name the "
                    "columns, call them 'source' and 'target'");
    else
        *error = plain->title_fault;
    plain->title.line = 0;
    return pair;
}

// A cell of a line without a header, cut out in place.
static struct cell cut_cell(const char *line, char *text, char *end) {
    *end = '\0';
    text += utf8_space(text);
    unquote(&text);
    return (struct cell){text, (size_t)(text - line), QUOTING_NONE};
}

// Two numbers as only a spreadsheet writes them, such as 14.0 or "1,400", or as it has spoilt them.
// Says whether the line is that, and then gives the record those cells.
static bool split_numbers(struct record *record, char *text) {
    char *delimiter = strpbrk(text, ";\t|");
    if (!delimiter)
        delimiter = strchr(*text == '"' ? strchrnul(text + 1, '"') : text, ',');
    if (!delimiter || strpbrk(text, "=>") || strstr(text, "→"))
        return false;
    char *second = delimiter + 1 + utf8_space(delimiter + 1);
    char *end = strchrnul(*second == '"' ? strchrnul(second + 1, '"') : second, *delimiter);
    if (end[strspn(end, ",;| \t")] || !(isdigit((unsigned char)text[*text == '"']) ||
                                        isdigit((unsigned char)second[*second == '"'])))
        return false;
    record->cells[FIELD_SOURCE].text = NULL;
    record->cells[FIELD_EQ2_ID] = cut_cell(record->raw, second, end);
    record->cells[FIELD_EQ1_ID] = cut_cell(record->raw, text, delimiter);
    return true;
}

static bool submit_text(struct reader *reader, struct record *record, char *text,
                        struct error *error) {
    if (record_submit(reader, record, error))
        return true;
    char *raw = memory_string(record->raw);
    bool done = split_numbers(record, text);
    record->raw = raw;
    for (enum field field = FIELD_EQ1_ID; done && field <= FIELD_EQ2_ID; field++)
        if (!cell_content(record->cells[field]))
            done = stream_fault(&reader->stream, record_place(record, record->cells[field], 0),
                                error, "this cell is empty, and a pair needs two laws");
    done = done && record_submit(reader, record, error);
    free(raw);
    return done;
}

static bool submit_line(struct plain *plain, struct place start, char *line, struct error *error) {
    char *text = plain_content(plain->reader, start, line);
    bool quoted = text && unquote(&text);
    if (!text || !text[utf8_space(text)] || cell_is_one_of(text, "sep=, sep=; sep=| sep= "))
        return true;
    struct record record = {.raw = line, .start = start};
    record.cells[FIELD_SOURCE] = (struct cell){text, (size_t)(text - line), QUOTING_NONE};
    if (plain->title.line && !settle_title(plain, text, error))
        return false;
    bool first = !plain->lines++, title = first && may_be_title(text);
    bool may_be_table = first && (strpbrk(text, ",;\t") || !strchr(text, '=')) &&
                        !law_token_occurs(text, TOKEN_FOR_ALL) && !strchr(text, '>') &&
                        !strstr(text, "→");
    if ((quoted || choose_reading(plain, &record, error)) &&
        submit_text(plain->reader, &record, text, error))
        return true;
    if (may_be_table) {
        struct error cause = *error;
        error_set(error, cause.kind,
                  "%s (read as one problem a line; a table needs a header with a column named "
                  "equation1 or law)",
                  cause.message);
    }
    if (!title)
        return false;
    plain->title = start;
    plain->title_fault = *error;
    return true;
}

bool plain_read(struct reader *reader, struct error *error) {
    struct plain plain = {.reader = reader};
    look_for_pairs(&plain, stream_opening(&reader->stream));
    struct text line = {0};
    bool done = true;
    while (done && stream_peek(&reader->stream) != EOF) {
        struct place start = reader->stream.place;
        line.length = 0;
        done = stream_add_line(&reader->stream, &line, error) &&
               submit_line(&plain, start, line.bytes, error);
    }
    text_free(&line);
    return done && (!plain.title.line || settle_title(&plain, NULL, error));
}
