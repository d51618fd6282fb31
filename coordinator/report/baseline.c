#include "coordinator/report/baseline.h"

#include "common/memory.h"
#include "coordinator/campaign.h"
#include "coordinator/input/formats.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum key {
    KEY_LAW,
    KEY_NUMBER,
    KEY_ID
};

enum {
    MAX_COLUMNS = 1000
};

struct column {
    char *name;
    bool is_verdict; // there, "false" is an answer too
    bool is_solver;
    size_t solver;               // its index among those
    size_t readable, unreadable; // cells with content
    char *fault;                 // at the first unreadable one
};

struct baseline {
    char *file;
    struct reader reader;
    enum key key;
    size_t fields[FIELD_END]; // one more than the field's column, or 0
    size_t finite;            // likewise
    struct column *columns;
    size_t width, rows;
    json_t *solved; // for each key, a string with a '1' for each column that says so
};

// clang-format off
static const char *const solved_words[] = {
    "true", "yes", "y", "x", "✓", "accepted", "solved", "proved", "model", "trivial", "theorem",
    "countersatisfiable", "satisfiable", "unsatisfiable", NULL};
static const char *const unsolved_words[] = {
    "false", "no", "n", "-", "–", "n/a", "na", "nan", "null", "none", "open", "unsolved",
    "unknown", "gaveup", "resourceout", "error", NULL};
// clang-format on

static bool is_among(const char *word, const char *const *words) {
    while (*words && strcasecmp(word, *words) != 0)
        words++;
    return *words != NULL;
}

static bool is_status(const char *word) {
    for (enum status status = 0; status < STATUS_COUNT; status++)
        if (strcasecmp(word, status_name(status)) == 0)
            return true;
    return false;
}

// As a word, or as a number in any notation.
static bool is_flag(const char *word, const char *const *words, double value) {
    char *end;
    return is_among(word, words) || (strtod(word, &end) == value && !*end);
}

static bool says_solved(struct baseline *baseline, const struct table_row *row, size_t index) {
    struct column *column = &baseline->columns[index];
    const char *word = index < row->count ? row->cells[index].text : "";
    if (!column->is_solver || !*word)
        return false;
    bool solved =
        is_flag(word, solved_words, 1) || (column->is_verdict && strcasecmp(word, "false") == 0);
    if (solved || is_flag(word, unsolved_words, 0) || is_status(word)) {
        column->readable++;
    } else if (!column->unreadable++) {
        struct error fault;
        stream_fault(&baseline->reader.stream,
                     place_after(row->start, row->raw, row->cells[index].offset), &fault,
                     "'%.64s' is neither solved nor unsolved, so the column '%.64s' is ignored",
                     word, column->name);
        column->fault = memory_string(fault.message);
    }
    return solved;
}

// Text, times and counts are no solvers. A column that is mostly flags was probably meant as one.
static bool is_spoilt(const struct column *column) {
    return column->unreadable && column->readable > column->unreadable;
}

static size_t find_column(const struct table_row *header, const char *name) {
    size_t i = 0;
    while (i < header->count && strcasecmp(header->names[i].text, name) != 0)
        i++;
    return i;
}

// A table with a column `status`, or else `verdict`, is one solver's, whatever else it lists.
static bool read_header(struct baseline *baseline, const struct table_row *header,
                        struct error *error) {
    if (header->count > MAX_COLUMNS)
        return stream_fault(&baseline->reader.stream, header->start, error,
                            "a baseline has at most %d columns", MAX_COLUMNS);
    size_t verdict = find_column(header, "verdict"), status = find_column(header, "status");
    size_t only = status < header->count ? status : verdict;
    struct naming naming = {0};
    baseline->columns = memory_zeroed(header->count, sizeof *baseline->columns);
    for (size_t i = 0; i < header->count; i++) {
        const char *name = header->names[i].text;
        // A solver may well be called `a` or `goal`.
        bool names_field = naming_look_up(name).certainty == NAME_CERTAIN;
        enum field field = names_field ? naming_offer(&naming, name) : FIELD_END;
        if (field != FIELD_END)
            baseline->fields[field] = i + 1;
        if (!names_field && *name)
            baseline->columns[i] = (struct column){.name = memory_string(name),
                                                   .is_verdict = i == verdict,
                                                   .is_solver = only == header->count || i == only};
    }
    // Among solvers' columns, `finite` would be the method of that name.
    size_t finite = find_column(header, "finite");
    baseline->finite = finite < header->count && only < header->count ? finite + 1 : 0;
    baseline->width = header->count;
    baseline->key = baseline->fields[FIELD_SOURCE]   ? KEY_LAW
                    : baseline->fields[FIELD_EQ1_ID] ? KEY_NUMBER
                                                     : KEY_ID;
    return true;
}

static void add_laws(struct text *key, const struct law *source, const struct law *target) {
    const struct law laws[] = {law_canonical(source), law_canonical(target)};
    for (size_t i = 0; i < 2; i++) {
        law_print(key, &laws[i], "*");
        text_add(key, ";");
    }
}

static void add_numbers(struct text *key, int64_t source, int64_t target) {
    text_format(key, "%lld;%lld", (long long)source, (long long)target);
}

// Assumed laws are compared as an export writes them, but for spaces and JSON's brackets.
static void add_conditions(struct text *key, const char *assumed, bool finite) {
    text_add(key, finite ? ";finite;" : ";;");
    for (; assumed && *assumed; assumed++)
        if (!strchr(" []\"", *assumed))
            text_add_bytes(key, assumed, 1);
}

static const char *cell_of(const struct table_row *row, size_t place) {
    return place && place <= row->count ? row->cells[place - 1].text : "";
}

static bool add_problem_key(void *key, struct problem_row *row, struct error *error) {
    (void)error;
    add_laws(key, &row->source, &row->target);
    return true;
}

static bool read_key(struct baseline *baseline, const struct table_row *row, struct text *key,
                     struct error *error) {
    struct record record = {.raw = row->raw, .start = row->start};
    for (enum field field = 0; field <= FIELD_ID; field++)
        if (baseline->fields[field] && baseline->fields[field] <= row->count)
            record.cells[field] = row->cells[baseline->fields[field] - 1];
    if (baseline->key == KEY_LAW) {
        baseline->reader.visit = add_problem_key;
        baseline->reader.context = key;
        return record_submit(&baseline->reader, &record, error);
    }
    if (baseline->key == KEY_ID) {
        text_add(key, record.cells[FIELD_ID].text ? record.cells[FIELD_ID].text : "");
        return key->length ||
               stream_fault(&baseline->reader.stream, row->start, error, "the row has no id");
    }
    int64_t source, target;
    if (!record_numbers(&baseline->reader, &record, &source, &target, error))
        return false;
    add_numbers(key, source, target);
    return true;
}

// Of several rows for one problem, any may say that it was solved.
static void add_marks(struct baseline *baseline, const struct table_row *row, const char *key) {
    const char *earlier = json_get_string(baseline->solved, key);
    struct text marks = {0};
    for (size_t i = 0; i < baseline->width; i++) {
        bool solved = says_solved(baseline, row, i);
        text_add(&marks, solved || (earlier && earlier[i] == '1') ? "1" : "0");
    }
    json_object_set_new(baseline->solved, key, json_string(marks.bytes));
    text_free(&marks);
    baseline->rows++;
}

static bool read_row(void *context, const struct table_row *row, struct error *error) {
    if (row->cells == row->names)
        return read_header(context, row, error);
    struct text key = {0};
    struct baseline *baseline = context;
    bool done = read_key(baseline, row, &key, error);
    add_conditions(&key, cell_of(row, baseline->fields[FIELD_ASSUME]),
                   is_flag(cell_of(row, baseline->finite), solved_words, 1));
    if (done)
        add_marks(baseline, row, key.bytes);
    text_free(&key);
    return done;
}

static bool choose_solvers(struct baseline *baseline, const char *path, struct error *error) {
    size_t solvers = 0;
    const char *fault = NULL;
    for (struct column *c = baseline->columns; c < baseline->columns + baseline->width; c++) {
        c->is_solver = c->readable && !c->unreadable;
        c->solver = solvers;
        solvers += c->is_solver;
        fault = is_spoilt(c) ? c->fault : fault;
    }
    if (!solvers && fault)
        return error_set(error, ERROR_INPUT, "%s", fault);
    return solvers ||
           error_set(error, ERROR_INPUT,
                     "%s: no column says what was solved. Such a column holds only 1 and 0, yes "
                     "and no, or statuses such as accepted and timeout",
                     path);
}

static bool read_table(struct baseline *baseline, const char *path, struct error *error) {
    struct stream *stream = &baseline->reader.stream;
    struct table_header header;
    if (!table_find_header(stream_opening(stream), true, &header))
        return error_set(error, ERROR_INPUT,
                         "%s: a baseline is a table whose header names law, eq1_id or id", path);
    if (!table_each(stream, header, read_row, baseline, error))
        return false;
    return choose_solvers(baseline, path, error);
}

struct baseline *baseline_load(const char *path, const char *encoding, struct error *error) {
    FILE *file = fopen(path, "rbe");
    if (!file) {
        error_set(error, ERROR_INPUT, "cannot read %s: %s", path, strerror(errno));
        return NULL;
    }
    struct baseline *baseline = memory_zeroed(1, sizeof *baseline);
    baseline->file = memory_string(basename(path));
    baseline->solved = json_object();
    struct stream *stream = &baseline->reader.stream;
    bool done =
        stream_open(stream, file, path, encoding, error) && read_table(baseline, path, error);
    if (stream->failed)
        done = stream_fault(stream, stream->place, error, "%s", stream->failure.message);
    stream_close(stream);
    fclose(file);
    if (done)
        return baseline;
    baseline_free(baseline);
    return NULL;
}

void baseline_free(struct baseline *baseline) {
    if (!baseline)
        return;
    for (size_t i = 0; i < baseline->width; i++) {
        free(baseline->columns[i].name);
        free(baseline->columns[i].fault);
    }
    free(baseline->columns);
    free(baseline->file);
    json_decref(baseline->solved);
    free(baseline);
}

json_t *baseline_describe(const struct baseline *baseline) {
    static const char *const key_names[] = {"law", "eq1_id", "id"};
    json_t *solvers = json_array(), *ignored = json_array(), *warnings = json_array();
    for (const struct column *c = baseline->columns; c < baseline->columns + baseline->width; c++) {
        if (is_spoilt(c))
            json_array_append_new(warnings, json_text(c->fault));
        if (c->name)
            json_array_append_new(c->is_solver ? solvers : ignored, json_text(c->name));
    }
    return json_pack("{so sI ss so so so}", "file", json_text(baseline->file), "rows",
                     (json_int_t)baseline->rows, "matched_by", key_names[baseline->key], "solvers",
                     solvers, "ignored_columns", ignored, "warnings", warnings);
}

static void add_result_key(struct text *key, enum key kind, const json_t *result) {
    struct law source, target;
    struct error ignored;
    if (kind == KEY_ID && json_has(result, "problem_id"))
        text_add(key, json_get_string(result, "problem_id"));
    else if (kind == KEY_NUMBER && json_has(result, "eq1_id"))
        add_numbers(key, json_get_integer(result, "eq1_id"), json_get_integer(result, "eq2_id"));
    else if (kind == KEY_LAW && json_get_law(result, "law", &source, &ignored) &&
             json_get_law(result, "target", &target, &ignored))
        add_laws(key, &source, &target);
}

json_t *baseline_solvers_of(const struct baseline *baseline, const json_t *result) {
    struct text key = {0};
    add_result_key(&key, baseline->key, result);
    if (key.length)
        add_conditions(&key,
                       baseline->fields[FIELD_ASSUME] || baseline->key != KEY_ID
                           ? json_get_string(result, "assume")
                           : NULL,
                       baseline->finite && json_get_integer(result, "finite"));
    const char *marks = key.length ? json_get_string(baseline->solved, key.bytes) : NULL;
    text_free(&key);
    json_t *solvers = marks ? json_array() : NULL;
    for (size_t i = 0; marks && i < baseline->width; i++)
        if (marks[i] == '1' && baseline->columns[i].is_solver)
            json_array_append_new(solvers, json_integer((json_int_t)baseline->columns[i].solver));
    return solvers;
}
