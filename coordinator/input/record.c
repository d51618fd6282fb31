#include "coordinator/input/record.h"

#include "common/etp.h"
#include "common/law_read.h"
#include "common/utf8.h"
#include "coordinator/input/columns.h"

#include <jansson.h>
#include <string.h>

const struct member *record_name_members(struct member *members, size_t count) {
    struct member *chosen[FIELD_END] = {0}, *repeated = NULL;
    struct meaning best[FIELD_END] = {0};
    for (struct member *member = members; member < members + count; member++) {
        struct meaning meaning = naming_look_up(member->name);
        member->field = meaning.field == FIELD_ASSUME ? FIELD_ASSUME : FIELD_END;
        member->tentative = meaning.certainty != NAME_CERTAIN;
        if (meaning.field >= FIELD_ASSUME)
            continue;
        if (meaning.rank == best[meaning.field].rank && meaning.certainty != NAME_VAGUE &&
            !repeated &&
            (!member->tentative || strcmp(member->name, chosen[meaning.field]->name) == 0))
            repeated = member;
        if (meaning.rank > best[meaning.field].rank) {
            best[meaning.field] = meaning;
            chosen[meaning.field] = member;
        }
    }
    bool certain = best[FIELD_SOURCE].certainty == NAME_CERTAIN ||
                   best[FIELD_EQ1_ID].certainty == NAME_CERTAIN;
    for (enum field field = 0; field < FIELD_END; field++) {
        if (!chosen[field] || (certain && best[field].certainty == NAME_VAGUE))
            continue;
        chosen[field]->field = field;
        chosen[field]->tentative &= certain;
    }
    return repeated;
}

struct place record_place(const struct record *record, struct cell cell, size_t byte) {
    return place_after(record->start, record->raw, cell_offset(cell, record->raw, byte));
}

struct reading {
    const struct stream *stream;
    struct record record; // with the members' cells filled in
    struct error *error;
    struct implication problem;
    struct columns columns;
};

static bool cell_fault(const struct reading *reading, struct cell cell, size_t byte,
                       const char *cause) {
    return stream_fault(reading->stream, record_place(&reading->record, cell, byte), reading->error,
                        "%s", cause);
}

static bool fault(const struct reading *reading, enum field field, const char *cause) {
    return cell_fault(reading, reading->record.cells[field], 0, cause);
}

static const char *content(const struct reading *reading, enum field field) {
    return cell_content(reading->record.cells[field]);
}

static bool check_decoded(const struct reading *reading) {
    for (enum field field = 0; reading->stream->has_undecoded && field < FIELD_END; field++) {
        const char *text = content(reading, field);
        const char *mark = text ? strstr(text, STREAM_UNDECODED) : NULL;
        if (mark)
            return cell_fault(reading, reading->record.cells[field], (size_t)(mark - text),
                              "this is not UTF-8, and the file does not say what it is: save it "
                              "as UTF-8, or name its code page, as in --encoding windows-1252");
    }
    return true;
}

static bool read_number(const struct reading *reading, enum field field, int64_t *number) {
    const char *given = content(reading, field);
    return (given && (cell_whole(given, number) || law_read_number(given, number))) ||
           fault(reading, field, "expected a law's number in plain digits");
}

// A law, or in the source's cell a whole implication. Free `parsed` also after a failure.
static bool parse_cell(struct reader *reader, const struct reading *reading, struct cell cell,
                       struct implication *parsed) {
    *parsed = (struct implication){.target = law_trivial()};
    int64_t number;
    if (!reading->record.pairs && cell_whole(cell.text, &number) &&
        etp_law(&parsed->source, number))
        return true;
    struct error cause;
    size_t byte;
    if (!implication_parse_located(parsed, cell.text, &byte, &cause))
        return cell_fault(reading, cell, byte, cause.message);
    if (parsed->warning && !reading->record.pairs)
        reader_warn(reader, WARNING_LAW, record_place(&reading->record, cell, 0), "%s",
                    parsed->warning);
    return true;
}

// Under lhs and rhs, two terms are the sides of one law.
static bool read_sides(struct reading *reading) {
    const char *left = content(reading, FIELD_SOURCE), *right = content(reading, FIELD_TARGET);
    if (!left || !right || law_is_meant(left) || law_is_meant(right))
        return false;
    struct text law = {0};
    text_format(&law, "%s = %s", left, right);
    struct law_reading sides;
    bool read =
        law_read(&sides, law.bytes, NAMES_AS_WRITTEN, &(struct error){0}) && !sides.doubtful.length;
    text_free(&law);
    if (read) {
        reading->problem.source = sides.law;
        reading->record.cells[FIELD_TARGET].text = NULL;
    }
    return read;
}

// Beside a written law, the number is only a label.
static bool read_numbered(const struct reading *reading, enum field field, bool written,
                          struct law *law, int64_t *number) {
    return !content(reading, field) ||
           (read_number(reading, field, number) &&
            (written || etp_law(law, *number) ||
             fault(reading, field,
                   "no law of order 5 or less has this ETP number, and the row does not write the "
                   "law out")));
}

static bool read_source(struct reader *reader, struct reading *reading) {
    struct implication *problem = &reading->problem;
    bool written = content(reading, FIELD_SOURCE) != NULL;
    if (written && !read_sides(reading) &&
        !parse_cell(reader, reading, reading->record.cells[FIELD_SOURCE], problem))
        return false;
    return read_numbered(reading, FIELD_EQ1_ID, written, &problem->source, &problem->source_number);
}

static bool read_target(struct reader *reader, struct reading *reading) {
    struct implication *problem = &reading->problem, parsed = {0};
    bool done = true;
    if (content(reading, FIELD_TARGET)) {
        done = parse_cell(reader, reading, reading->record.cells[FIELD_TARGET], &parsed);
        if (done && problem->has_target)
            done = fault(reading, FIELD_TARGET, "a second target: the source's cell has one too");
        if (done && (parsed.has_target || parsed.assumed_count))
            done = fault(reading, FIELD_TARGET, "the target is one law");
        problem->target = parsed.source;
        problem->target_number = parsed.source_number;
        problem->has_target = true;
        implication_free(&parsed);
    }
    done = done && read_numbered(reading, FIELD_EQ2_ID, problem->has_target, &problem->target,
                                 &problem->target_number);
    problem->has_target |= content(reading, FIELD_EQ2_ID) != NULL;
    return done;
}

// In a row without a source, the first hypothesis is the source.
static bool add_hypothesis(struct reading *reading, const struct law *law, struct error *cause) {
    if (reading->problem.source.node_count)
        return implication_assume(&reading->problem, law, cause);
    reading->problem.source = *law;
    return true;
}

// `text` is the cell's own, or one of the strings of its JSON array.
static bool add_hypotheses(struct reader *reader, struct reading *reading, struct cell cell,
                           const char *text) {
    struct implication parsed;
    struct error cause;
    size_t byte;
    bool done = implication_parse_hypotheses(&parsed, text, &byte, &cause) &&
                add_hypothesis(reading, &parsed.source, &cause);
    for (int i = 0; done && i < parsed.assumed_count; i++)
        done = add_hypothesis(reading, &parsed.assumed[i], &cause);
    if (done && parsed.warning)
        reader_warn(reader, WARNING_LAW, record_place(&reading->record, cell, 0), "%s",
                    parsed.warning);
    implication_free(&parsed);
    return done || cell_fault(reading, cell, text == cell.text ? byte : 0, cause.message);
}

static bool read_assumed(struct reader *reader, struct reading *reading, struct cell cell) {
    json_t *array = json_loads(cell.text, 0, NULL), *entry;
    bool done = json_is_array(array) || add_hypotheses(reader, reading, cell, cell.text);
    size_t i;
    json_array_foreach(array, i, entry) {
        char digits[32];
        snprintf(digits, sizeof digits, "%.17g", json_number_value(entry));
        if (done && !json_is_string(entry) && !json_is_number(entry))
            done = cell_fault(reading, cell, 0, "an assumed law must be text or a number");
        done = done && add_hypotheses(reader, reading, cell,
                                      json_is_string(entry) ? json_string_value(entry) : digits);
    }
    json_decref(array);
    return done;
}

static bool read_label(const struct reading *reading, enum field field, const char **label) {
    *label = content(reading, field) ? content(reading, field) : *label;
    return !*label || strlen(*label) <= RECORD_MAX_LABEL ||
           stream_fault(reading->stream,
                        record_place(&reading->record, reading->record.cells[field], 0),
                        reading->error, "the %s is longer than %d bytes",
                        field == FIELD_ID ? "id" : "partition", RECORD_MAX_LABEL);
}

static bool read_finite_models(const struct reading *reading, enum finite_models *finite_models) {
    const char *stated = content(reading, FIELD_FINITE_MODELS);
    const char *admissible = content(reading, FIELD_ADMISSIBLE);
    if (stated) {
        *finite_models = cell_is_one_of(stated, "open ") ? FINITE_OPEN : FINITE_TRIVIAL;
        return cell_is_one_of(stated, "open trivial ") ||
               fault(reading, FIELD_FINITE_MODELS, "finite_models is trivial, open or empty");
    }
    // ALPS calls a law admissible once it is shown to have no nontrivial finite model.
    if (admissible && cell_truth(admissible) == VERDICT_TRUE)
        *finite_models = FINITE_TRIVIAL;
    return !admissible || cell_truth(admissible) != VERDICT_NONE ||
           fault(reading, FIELD_ADMISSIBLE, "admissible is true, false or empty");
}

// The member's field in this row. A bare number does not displace the certain one.
static enum field field_of(const struct reading *reading, const struct member *member) {
    const char *text = cell_content(member->cell);
    if (member->field == FIELD_END || !member->tentative)
        return member->field;
    if (!text)
        return FIELD_END;
    if (law_token_occurs(text, TOKEN_EQUALS) && member->field != FIELD_EQ1_ID &&
        member->field != FIELD_EQ2_ID)
        return member->field;
    if (member->field == FIELD_ASSUME)
        return strpbrk(text, "0123456789") &&
                       strspn(text, "0123456789Eequation[]\",; ") == strlen(text)
                   ? FIELD_ASSUME
                   : FIELD_END;
    bool of_source = member->field == FIELD_SOURCE || member->field == FIELD_EQ1_ID;
    bool displaces = of_source ? content(reading, FIELD_SOURCE) || content(reading, FIELD_EQ1_ID)
                               : content(reading, FIELD_TARGET) || content(reading, FIELD_EQ2_ID);
    int64_t number;
    return !displaces && (cell_whole(text, &number) || law_read_number(text, &number))
               ? member->field
               : FIELD_END;
}

static bool read_members(struct reader *reader, struct reading *reading) {
    const struct member *first = reading->record.members;
    size_t count = reading->record.member_count;
    for (size_t i = 0; i < count; i++)
        if (first[i].field < FIELD_ASSUME && !first[i].tentative)
            reading->record.cells[first[i].field] = first[i].cell;
    const struct reading certain = {.record = reading->record};
    for (size_t i = 0; i < count; i++)
        if (field_of(&certain, &first[i]) < FIELD_ASSUME)
            reading->record.cells[first[i].field] = first[i].cell;
    if (!check_decoded(reading) || !read_source(reader, reading) || !read_target(reader, reading))
        return false;
    for (size_t i = 0; i < count; i++)
        if (field_of(&certain, &first[i]) == FIELD_ASSUME && cell_content(first[i].cell) &&
            !read_assumed(reader, reading, first[i].cell))
            return false;
    if (!reading->problem.source.node_count)
        return fault(reading, FIELD_SOURCE,
                     "the row has no law: expected one in equation1 or law, or an ETP number in "
                     "eq1_id");
    for (size_t i = 0; i < count; i++)
        if (field_of(&certain, &first[i]) == FIELD_END)
            columns_add(&reading->columns, reader, &reading->record, &first[i], &reading->problem);
    return true;
}

// A number in a cell is kept even if it is 0.
static int64_t number_of(const struct reading *reading, enum field field, int64_t number,
                         const struct law *law) {
    return number || content(reading, field) ? number : etp_number(law);
}

bool record_submit(struct reader *reader, const struct record *record, struct error *error) {
    struct reading reading = {&reader->stream, *record, error, .problem.target = law_trivial()};
    const struct implication *problem = &reading.problem;
    bool done = read_members(reader, &reading);
    if (done) {
        struct problem_row row = {
            .id = problem->label,
            .eq1_id = number_of(&reading, FIELD_EQ1_ID, problem->source_number, &problem->source),
            .eq2_id = number_of(&reading, FIELD_EQ2_ID, problem->target_number, &problem->target),
            .line = record->start.line,
            .source = problem->source,
            .target = problem->target,
            .conditions = {.assumed = problem->assumed, .assumed_count = problem->assumed_count},
            .answer = reading.columns.answer ? reading.columns.answer : problem->answer,
            .columns = columns_finish(&reading.columns, problem->note)};
        done = read_label(&reading, FIELD_ID, &row.id) &&
               read_label(&reading, FIELD_PARTITION, &row.partition) &&
               read_finite_models(&reading, &row.finite_models) &&
               reader->visit(reader->context, &row, error);
    }
    text_free(&reading.columns.json);
    implication_free(&reading.problem);
    return done;
}

bool record_numbers(const struct reader *reader, const struct record *record, int64_t *eq1_id,
                    int64_t *eq2_id, struct error *error) {
    const struct reading reading = {&reader->stream, *record, .error = error};
    if (!read_number(&reading, FIELD_EQ1_ID, eq1_id))
        return false;
    if (content(&reading, FIELD_EQ2_ID))
        return read_number(&reading, FIELD_EQ2_ID, eq2_id);
    const char *text = content(&reading, FIELD_TARGET);
    struct law target = law_trivial();
    struct error cause;
    size_t byte;
    if (text && !(cell_whole(text, eq2_id) && etp_law(&target, *eq2_id)) &&
        !law_parse_located(&target, text, &byte, &cause))
        return cell_fault(&reading, record->cells[FIELD_TARGET], byte, cause.message);
    *eq2_id = etp_number(&target);
    return true;
}
