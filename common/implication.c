// A comma also ends a quantifier, and an arrow may be the operation, so no sign divides a line by
// itself. A line is cut wherever that leaves laws on both sides. Of all the ways that fail, the one
// that got furthest gives the error.
#include "common/implication.h"

#include "common/connective.h"
#include "common/law_read.h"
#include "common/memory.h"
#include "common/utf8.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_READINGS = 8192, // of parts of one line, which bounds the time that a bad line takes
    MAX_BYTES_READ = 8 * LAW_MAX_TEXT
};

struct span {
    size_t start, end;
};

struct line {
    const char *text;
    struct implication *result;
    char *part;                 // as long as the text; each part is copied to its own offset
    struct law_reading reading; // of the last part
    struct span source;         // the part that gave the source
    uint32_t sign;              // of the first written operation, or 0
    size_t readings, bytes_read;
    bool settled;        // the line was understood, and the error is why it is refused
    size_t fault, reach; // where the error lies, and how far its attempt counts as having got
    struct error *error;
};

static bool fail(struct line *line, size_t offset, size_t reach, const char *cause) {
    if (!line->settled && (!line->error->kind || reach > line->reach)) {
        line->reach = reach;
        line->fault = offset;
        error_set(line->error, ERROR_INPUT, "%s", cause);
    }
    return false;
}

static bool refuse(struct line *line, size_t offset, const char *cause) {
    fail(line, offset, SIZE_MAX, cause);
    line->settled = true;
    return false;
}

static void warn(struct line *line, const char *warning) {
    if (!line->result->warning)
        line->result->warning = memory_string(warning);
}

static struct span trim(const struct line *line, struct span span, const char *padding) {
    while (span.start < span.end && strchr(padding, line->text[span.start]))
        span.start++;
    while (span.start < span.end && strchr(padding, line->text[span.end - 1]))
        span.end--;
    return span;
}

// Steps inside one of the `pairs` of marks, if that stands around the span.
static bool unwrap(const struct line *line, struct span *span, const char *pairs) {
    struct span inner = trim(line, *span, " \t\n$`");
    for (; *pairs && inner.end - inner.start > 1; pairs += 2) {
        if (line->text[inner.start] == pairs[0] && line->text[inner.end - 1] == pairs[1]) {
            *span = (struct span){inner.start + 1, inner.end - 1};
            return true;
        }
    }
    return false;
}

static bool exhausted(const struct line *line) {
    return line->settled || line->readings > MAX_READINGS || line->bytes_read > MAX_BYTES_READ;
}

static bool read_part(struct line *line, struct span span) {
    if (exhausted(line))
        return false;
    unwrap(line, &span, "\"\"''");
    line->readings++;
    line->bytes_read += span.end - span.start;
    memcpy(line->part + span.start, line->text + span.start, span.end - span.start);
    line->part[span.end] = '\0';
    struct error cause;
    const char *part = line->part + span.start;
    if (law_read(&line->reading, part, NAMES_AS_WRITTEN, &cause))
        return true;
    size_t fault = (size_t)(line->reading.fault - line->part);
    return fail(line, fault, law_is_meant(part) ? fault + 1 : 0, cause.message);
}

// Warns of what is doubtful in the law that was just read.
static void review(struct line *line) {
    const struct law_reading *reading = &line->reading;
    struct error warning;
    if (reading->doubtful.length) {
        error_set(&warning, ERROR_NONE,
                  "'%.*s' is read as one variable. If it is a product, write every product with "
                  "a sign, or none, as in (xy)z",
                  law_parse_quoted(reading->doubtful), reading->doubtful.start);
        warn(line, warning.message);
    }
    uint32_t sign = reading->operation.length ? reading->operation.sign : 0;
    if (line->sign && sign && sign != line->sign)
        warn(line, "the laws have different signs, which are read as the one operation of a magma");
    line->sign = line->sign ? line->sign : sign;
}

static void start_over(struct line *line) {
    struct implication *result = line->result;
    implication_free(result);
    result->source.node_count = 0;
    result->target = law_trivial();
    result->has_target = false;
    result->answer = VERDICT_NONE;
    result->source_number = result->target_number = 0;
    line->sign = 0;
}

static bool keep_hypothesis(struct line *line, struct span span) {
    struct implication *result = line->result;
    struct error cause;
    review(line);
    if (result->source.node_count)
        return implication_assume(result, &line->reading.law, &cause) ||
               refuse(line, span.start, cause.message);
    result->source = line->reading.law;
    result->source_number = line->reading.number;
    line->source = span;
    return true;
}

static void keep_target(struct line *line) {
    review(line);
    line->result->target = line->reading.law;
    line->result->target_number = line->reading.number;
    line->result->has_target = true;
}

// Each law is the longest that can be read, since ∧ may be its operation too.
static bool read_hypotheses(struct line *line, struct span span, bool list) {
    while (!read_part(line, span)) {
        size_t end = 0;
        int equations = 0;
        for (size_t i = span.start; i < span.end && equations < 3 && !exhausted(line); i++) {
            size_t length = connective_conjunction(line->text + i, list);
            equations += line->text[i] == '=' && line->text[i + 1] != '=';
            if (length && i + length <= span.end && read_part(line, (struct span){span.start, i}) &&
                (line->text[i] != '+' || !line->reading.written)) // x = x + y = y is a chain
                end = i;
            i += length ? length - 1 : 0;
        }
        if (!end && !exhausted(line) && unwrap(line, &span, "(){}[]"))
            continue;
        struct span first = {span.start, end};
        if (!end || !read_part(line, first) || !keep_hypothesis(line, first))
            return false;
        span.start = end + connective_conjunction(line->text + end, list);
    }
    return keep_hypothesis(line, span);
}

// Whether a digit and a comma or a space stand before a last group of three digits, as in 7,755.
static bool may_group_digits(const struct line *line, struct span span) {
    for (size_t i = span.start + 1; i + 3 < span.end; i++)
        if (isdigit((uint8_t)line->text[i - 1]) && strchr(", ", line->text[i]) &&
            strspn(line->text + i + 1, "0123456789") == 3 &&
            (i < 3 || strspn(line->text + i - 3, "0123456789") < 3))
            return true;
    return false;
}

static bool read_at_arrow(struct line *line, struct span span, struct span arrow, enum arrow kind) {
    struct span before = {span.start, arrow.start}, after = {arrow.end, span.end};
    start_over(line);
    if (!read_hypotheses(line, kind == ARROW_BACKWARD ? after : before, true))
        return false;
    bool quantified = law_token_next(line->text + before.start).kind == TOKEN_FOR_ALL;
    if (!read_part(line, kind == ARROW_BACKWARD ? before : after))
        return false;
    if (kind == ARROW_EQUIVALENCE)
        return refuse(line, arrow.start,
                      "an equivalence is two problems: write one implication for each direction");
    if (quantified && line->reading.written && !line->reading.quantified)
        return refuse(line, arrow.start,
                      "the quantifier covers both sides, so this is no implication between laws: "
                      "give each side its own quantifier");
    keep_target(line);
    line->result->answer = kind == ARROW_STRUCK ? VERDICT_FALSE : VERDICT_NONE;
    if (line->result->assumed_count && may_group_digits(line, before))
        warn(line, "the comma is read as between two laws. If it groups digits, leave it out");
    return true;
}

static bool read_arrow(struct line *line, struct span span) {
    size_t previous_end = 0, chained = 0;
    for (size_t i = span.start; i < span.end && !exhausted(line); i++) {
        enum arrow kind;
        size_t length = connective_arrow(line->text + i, &kind);
        if (!length || i + length > span.end)
            continue;
        if (read_at_arrow(line, span, (struct span){i, i + length}, kind))
            return true;
        if (previous_end && !chained && read_part(line, (struct span){previous_end, i}) &&
            !line->reading.written)
            chained = i;
        previous_end = i + length;
        i = previous_end - 1;
    }
    return chained && refuse(line, chained,
                             "a second arrow: write one implication a line, and join its "
                             "hypotheses with ∧ or a comma");
}

static bool read_at_delimiter(struct line *line, struct span first, struct span second) {
    struct implication *result = line->result;
    char delimiter = line->text[first.end];
    start_over(line);
    if (!read_part(line, first))
        return false;
    bool written = line->reading.written;
    if ((written && !strchr(",;\t|", delimiter)) || !keep_hypothesis(line, first) ||
        !read_part(line, second))
        return false;
    if (!written && line->reading.written) {
        struct law canonical = law_canonical(&line->reading.law);
        if (law_compare(&canonical, &result->source) == 0) { // a law beside its own number
            result->source = line->reading.law;
            line->source = second;
            return true;
        }
        if (delimiter == ':' || delimiter == ' ')
            return false;
        if (isdigit((uint8_t)line->text[trim(line, first, " \t\"").start]))
            return refuse(line, first.start,
                          "the number may be a label or a source law: write an arrow, or give "
                          "the file a header such as id,law or source,target");
    }
    keep_target(line);
    if (written && line->reading.written && delimiter != '\t')
        warn(line,
             "the second law is read as the target. If both are hypotheses, join them with ∧");
    if (!written && may_group_digits(line, (struct span){first.start, second.end}))
        warn(line, "the numbers are read as a source and a target. If they are one number, write "
                   "it without a separator");
    return true;
}

static bool read_pair(struct line *line, struct span span) {
    span = trim(line, span, " \t,;|");
    do {
        for (size_t i = span.start + 1; i < span.end && !exhausted(line); i++) {
            size_t length = connective_delimiter(line->text + i);
            if (!length && strchr("0123456789\"`$", line->text[i - 1]))
                length = utf8_space(line->text + i);
            if (length && i + length <= span.end &&
                read_at_delimiter(line, (struct span){span.start, i},
                                  (struct span){i + length, span.end}))
                return true;
        }
    } while (!exhausted(line) && unwrap(line, &span, "()[]"));
    return false;
}

static bool read_statement(struct line *line, struct span span) {
    start_over(line);
    if (read_part(line, span))
        return keep_hypothesis(line, span);
    if (read_arrow(line, span) || read_pair(line, span))
        return true;
    start_over(line);
    if (read_hypotheses(line, span, false))
        return true;
    return !exhausted(line) && unwrap(line, &span, "()\"\"") && read_arrow(line, span);
}

static char *copy_span(const struct line *line, struct span span) {
    struct text copy = {0};
    text_add_bytes(&copy, line->text + span.start, span.end - span.start);
    return text_take(&copy);
}

// A true or false after the laws is the answer. A remark in brackets may follow a number.
static bool read_remarked(struct line *line, struct span span) {
    if (read_statement(line, span))
        return true;
    span = trim(line, span, " \t,;|");
    size_t last = span.end;
    while (last > span.start && isalpha((uint8_t)line->text[last - 1]))
        last--;
    for (enum verdict verdict = VERDICT_FALSE; verdict <= VERDICT_TRUE; verdict++) {
        if (span.end - last == strlen(verdict_name(verdict)) &&
            strncasecmp(line->text + last, verdict_name(verdict), span.end - last) == 0 &&
            read_statement(line, trim(line, (struct span){span.start, last}, " \t,;:|")) &&
            !line->result->answer) {
            line->result->answer = verdict;
            return true;
        }
    }
    for (size_t i = span.start + 1; i < span.end && !exhausted(line); i++) {
        struct span note = {i, span.end};
        if (line->text[i] == '(' && strchr(" \t", line->text[i - 1]) && unwrap(line, &note, "()") &&
            read_statement(line, (struct span){span.start, i}) && !line->reading.written &&
            line->result->has_target) {
            line->result->note = copy_span(line, note);
            return true;
        }
    }
    return false;
}

// `name:`, or an item's number: `1.`, `1)`, `(1)` or `[1]`. Sets `*rest` to what follows.
static bool find_label(const struct line *line, struct span *label, size_t *rest) {
    const char *text = line->text;
    size_t start = utf8_space(text), digits = start + (text[start] == '(' || text[start] == '[');
    size_t end = digits + strspn(text + digits, "0123456789");
    if (end == digits || !text[end] || !strchr(".)]", text[end]) || !utf8_space(text + end + 1)) {
        digits = start;
        end = start + strcspn(text + start, ":=,;\t");
        if (text[end] != ':' || law_token_next(text).kind == TOKEN_FOR_ALL)
            return false;
    }
    *label = trim(line, (struct span){digits, end}, " *`");
    *rest = end + 1 + (text[end + 1] == '=');
    if (text[start] == '*') // Markdown's **name:**
        *rest += strspn(text + *rest, "*");
    return label->start < label->end;
}

// Where the laws begin after "if", or after Lean's `∀ (G : Type) [Magma G],`; else 0.
static size_t skip_preamble(const char *text) {
    struct law_token first = law_token_next(text);
    const char *magma = strstr(text, "[Magma "), *comma = strchr(text, ',');
    if (first.kind == TOKEN_FOR_ALL && magma && comma && comma > magma && comma[-1] == ']')
        return (size_t)(comma + 1 - text);
    bool conditional = strncasecmp(first.start, "if ", 3) == 0 && strstr(text, " then ");
    return conditional ? (size_t)(first.start + 3 - text) : 0;
}

static bool read_line(struct line *line, size_t length) {
    if (read_remarked(line, (struct span){skip_preamble(line->text), length}))
        return true;
    struct span label;
    size_t rest;
    if (!find_label(line, &label, &rest) || !read_remarked(line, (struct span){rest, length}))
        return false;
    // After a name, a bare number could be anything, as in "Total: 12".
    if (!line->reading.written && !line->result->has_target &&
        isdigit((uint8_t)line->text[rest + utf8_space(line->text + rest)]))
        return fail(line, label.start, 0, "expected a law");
    line->result->label = copy_span(line, label);
    return true;
}

enum extent {
    EXTENT_LINE,
    EXTENT_HYPOTHESES
};

// `letters`, unless NULL, receives the names of the source's variables.
static bool parse(struct implication *implication, const char *string, enum extent extent,
                  char ***letters, size_t *fault, struct error *error) {
    *implication = (struct implication){.target = law_trivial()};
    *fault = 0;
    size_t length = strnlen(string, LAW_MAX_TEXT + 1);
    if (length > LAW_MAX_TEXT)
        return error_set(error, ERROR_INPUT, "the law is longer than %d bytes", LAW_MAX_TEXT);
    struct error cause = {0};
    struct line line = {.text = string,
                        .result = implication,
                        .part = memory_zeroed(length + 1, 1),
                        .error = &cause};
    bool done = extent == EXTENT_LINE ? read_line(&line, length)
                                      : read_hypotheses(&line, (struct span){0, length}, true);
    if (done && letters && read_part(&line, line.source) && line.reading.written) {
        for (int i = 0; i < implication->source.variable_count; i++) {
            size_t start = (size_t)(line.reading.variables[i].start - line.part);
            struct span name = {start, start + line.reading.variables[i].length};
            strings_append(letters, copy_span(&line, name));
        }
    }
    free(line.part);
    const char *escape = done ? NULL : strchr(string, '\x1B');
    if (escape) {
        *fault = (size_t)(escape - string);
        error_set(error, ERROR_INPUT, "a terminal's colour code; save the text without colours");
    } else if (!done) {
        *fault = line.fault;
        *error = cause;
    }
    return done;
}

bool implication_parse_located(struct implication *implication, const char *string, size_t *fault,
                               struct error *error) {
    return parse(implication, string, EXTENT_LINE, NULL, fault, error);
}

bool implication_parse_hypotheses(struct implication *implication, const char *string,
                                  size_t *fault, struct error *error) {
    return parse(implication, string, EXTENT_HYPOTHESES, NULL, fault, error);
}

bool implication_parse(struct implication *implication, const char *string, struct error *error) {
    size_t fault;
    return implication_parse_located(implication, string, &fault, error) ||
           error_prefix(error, "column %zu: ", utf8_count(string, fault) + 1);
}

char **implication_letters(const char *string) {
    struct implication implication;
    char **letters = NULL;
    parse(&implication, string, EXTENT_LINE, &letters, &(size_t){0}, &(struct error){0});
    implication_free(&implication);
    return letters;
}

bool implication_assume(struct implication *implication, const struct law *law,
                        struct error *error) {
    if (implication->assumed_count == IMPLICATION_MAX_ASSUMED)
        return error_set(error, ERROR_INPUT, "a problem has at most %d hypotheses",
                         IMPLICATION_MAX_ASSUMED + 1);
    implication->assumed = memory_resize(
        implication->assumed, (size_t)implication->assumed_count + 1, sizeof *implication->assumed);
    implication->assumed[implication->assumed_count++] = *law;
    return true;
}

void implication_free(struct implication *implication) {
    free(implication->assumed);
    free(implication->label);
    free(implication->note);
    free(implication->warning);
    implication->assumed = NULL;
    implication->assumed_count = 0;
    implication->label = implication->note = implication->warning = NULL;
}
