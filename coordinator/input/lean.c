// Lean files, declaration by declaration. A statement that one law implies another is a problem.
// So is a law that the file names, unless such a statement uses it. Proofs are not looked at.
#include "common/json.h"
#include "common/law_read.h"
#include "common/memory.h"
#include "common/utf8.h"
#include "coordinator/input/formats.h"
#include "coordinator/input/lean_statement.h"

#include <stdlib.h>
#include <string.h>

static const char modifiers[] = "private protected noncomputable public ";
static const char theorems[] = "theorem lemma example axiom proof_wanted conjecture ";
static const char definitions[] = "def abbrev ";
static const char other_commands[] = "import open namespace section end variable universe class "
                                     "structure instance inductive set_option attribute infix "
                                     "infixl infixr notation macro syntax local scoped module ";

static size_t word_length(const char *text) {
    size_t length = 0;
    while (text[length] && !utf8_space(text + length))
        length++;
    return length;
}

static bool first_word_is(const char *text, const char *words) {
    char word[32];
    snprintf(word, sizeof word, "%.*s", (int)word_length(text), text);
    return cell_is_one_of(word, words) && *text >= 'a';
}

bool lean_opens(const char *first) {
    return strncmp(first, "/-", 2) == 0 || strncmp(first, "@[", 2) == 0 ||
           ((first_word_is(first, modifiers) || first_word_is(first, theorems) ||
             first_word_is(first, definitions) || first_word_is(first, other_commands) ||
             first_word_is(first, "equation ")) &&
            (strstr(first, ":=") || strstr(first, "Magma ") || first_word_is(first, "import ")));
}

struct lean {
    struct reader *reader;
    struct error *error;
    int comment_depth;
    struct text raw, code; // the declaration so far, and the same with blanks for its comments
    struct place start;
    json_t *named;   // the laws that the file names, by name
    json_t *pending; // the same, in their order
};

static void blank_comments(struct lean *lean, char *line) {
    while (*line) {
        size_t length = lean->comment_depth > 0;
        if (strncmp(line, "/-", 2) == 0 || (length && strncmp(line, "-/", 2) == 0)) {
            lean->comment_depth += *line == '/' ? 1 : -1;
            length = 2;
        } else if (!length && strncmp(line, "--", 2) == 0) {
            length = strlen(line);
        }
        memset(line, ' ', length);
        line += length ? length : 1;
    }
}

static void skip(struct lean *lean, const char *cause) {
    reader_warn(lean->reader, WARNING_SKIPPED, lean->start, "this declaration is skipped: %s",
                cause);
}

static void name_law(struct lean *lean, const char *name, const struct implication *problem) {
    json_t *entry = json_pack("{so ss? sI sI}", "law", json_law(&problem->source), "label",
                              problem->label, "number", (json_int_t)problem->source_number, "line",
                              (json_int_t)lean->start.line);
    json_object_set(lean->named, name, entry);
    json_array_append_new(lean->pending, entry);
}

// `equation 14 := …`, or a line as in a plain file.
static bool read_bare(struct lean *lean, const char *text) {
    struct record record = {.raw = lean->raw.bytes, .start = lean->start};
    record.cells[FIELD_SOURCE] =
        (struct cell){text, (size_t)(text - lean->code.bytes), QUOTING_NONE};
    struct implication problem;
    bool named = implication_parse(&problem, text, lean->error) && problem.source_number &&
                 !problem.has_target && !problem.assumed_count && !problem.warning;
    if (named) {
        char name[32];
        snprintf(name, sizeof name, "Equation%lld", (long long)problem.source_number);
        name_law(lean, name, &problem);
    }
    implication_free(&problem);
    return named || record_submit(lean->reader, &record, lean->error);
}

static bool keep(struct lean *lean, const struct lean_statement *statement,
                 struct implication *problem, bool is_theorem) {
    if (statement->has_elements && !statement->has_hypotheses && problem->has_target) {
        skip(lean, "its equations share their variables, so it is no implication between laws");
        return true;
    }
    if (statement->finite)
        reader_warn(lean->reader, WARNING_FINITE, lean->start,
                    "this is read as about all magmas. To ask about finite ones, give --finite");
    if (!is_theorem && !problem->has_target && !problem->assumed_count && problem->label) {
        int64_t number;
        if (law_read_number(problem->label, &number))
            problem->source_number = number;
        name_law(lean, problem->label, problem);
        return true;
    }
    if (statement->refuted && is_theorem)
        problem->answer = VERDICT_FALSE;
    return reader_submit(lean->reader, lean->start.line, problem, lean->error);
}

static bool read_stated(struct lean *lean, const char *text, bool is_theorem) {
    size_t length = lean_name_length(text);
    struct lean_statement statement = {.definitions = lean->named};
    lean_statement_read(&statement, text + length, is_theorem);
    struct implication problem;
    struct error cause;
    bool done = true;
    if (implication_parse_located(&problem, statement.line.bytes, &(size_t){0}, &cause) &&
        !statement.obstacle && (is_theorem || !cell_whole(statement.line.bytes, &(int64_t){0}))) {
        free(problem.label);
        problem.label = length && length <= RECORD_MAX_LABEL ? strndup(text, length) : NULL;
        done = keep(lean, &statement, &problem, is_theorem);
    } else if (is_theorem || strstr(statement.line.bytes, " = ") ||
               strstr(statement.line.bytes, "Equation")) {
        skip(lean, statement.obstacle ? statement.obstacle : cause.message);
    }
    implication_free(&problem);
    text_free(&statement.line);
    return done;
}

static const char *skip_word(const char *text) {
    text += word_length(text);
    return text + utf8_space(text);
}

static bool read_declaration(struct lean *lean) {
    const char *text = lean->code.bytes + utf8_space(lean->code.bytes);
    if (strncmp(text, "@[", 2) == 0 && strchr(text, ']')) {
        text = strchr(text, ']') + 1;
        text += utf8_space(text);
    }
    while (first_word_is(text, modifiers))
        text = skip_word(text);
    if (first_word_is(text, theorems) || first_word_is(text, definitions))
        return read_stated(lean, skip_word(text), first_word_is(text, theorems));
    if (first_word_is(text, "variable ") && (strchr(text, '=') || strstr(text, "Equation")))
        skip(lean, "a hypothesis is read only among a theorem's own binders");
    if (first_word_is(text, other_commands) || *text == '#' || *text == '|')
        return true;
    return !(law_is_meant(text) || first_word_is(text, "equation ")) || read_bare(lean, text);
}

static bool submit_unused(struct lean *lean) {
    size_t i;
    json_t *entry;
    json_array_foreach(lean->pending, i, entry) {
        if (json_has(entry, "used"))
            continue;
        struct implication problem = {.target = law_trivial(),
                                      .label = (char *)json_get_string(entry, "label"),
                                      .source_number = json_get_integer(entry, "number")};
        if (!json_get_law(entry, "law", &problem.source, lean->error) ||
            !reader_submit(lean->reader, json_get_integer(entry, "line"), &problem, lean->error))
            return false;
    }
    return true;
}

// A declaration begins in the first column. Its text beyond STREAM_MAX_ROW can only be a proof.
static bool add_line(struct lean *lean, struct place start, const struct text *line) {
    char *code = memory_string(line->bytes);
    blank_comments(lean, code);
    const char *first = code + utf8_space(code);
    bool done = true;
    if (*first && (first == code || (*line->bytes == '/' && !lean->comment_depth) ||
                   first_word_is(first, "equation theorem lemma def abbrev "))) {
        done = !lean->code.length || read_declaration(lean);
        lean->raw.length = lean->code.length = 0;
    }
    if (!lean->code.length)
        lean->start = start;
    if ((*first || lean->code.length) && lean->code.length < STREAM_MAX_ROW) {
        text_format(&lean->raw, "%s\n", line->bytes);
        text_format(&lean->code, "%s\n", code);
    }
    free(code);
    return done;
}

bool lean_read(struct reader *reader, struct error *error) {
    struct lean lean = {reader, error, .named = json_object(), .pending = json_array()};
    struct text line = {0};
    bool done = true;
    while (done && stream_peek(&reader->stream) != EOF) {
        struct place start = reader->stream.place;
        line.length = 0;
        done = stream_add_line(&reader->stream, &line, error) && add_line(&lean, start, &line);
    }
    if (done && lean.comment_depth)
        done = stream_fault(&reader->stream, reader->stream.place, error,
                            "the file ends inside a comment: a /- is not closed");
    done = done && (!lean.code.length || read_declaration(&lean)) && submit_unused(&lean);
    text_free(&line);
    text_free(&lean.raw);
    text_free(&lean.code);
    json_decref(lean.named);
    json_decref(lean.pending);
    return done;
}
