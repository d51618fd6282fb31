#include "coordinator/input/columns.h"

#include "common/etp.h"
#include "common/law_read.h"

#include <string.h>

enum {
    EXACT_DIGITS = 15 // that every program reads from JSON without rounding
};

static void add_string(struct text *json, const char *string) {
    text_add(json, "\"");
    while (*string) {
        size_t plain = 0;
        while ((unsigned char)string[plain] >= ' ' && string[plain] != '"' && string[plain] != '\\')
            plain++;
        text_add_bytes(json, string, plain);
        string += plain;
        if (*string == '"' || *string == '\\')
            text_format(json, "\\%c", *string++);
        else if (*string)
            text_format(json, "\\u%04x", (unsigned)*string++);
    }
    text_add(json, "\"");
}

static void add_key(struct text *json, const char *name) {
    text_add(json, json->length ? "," : "{");
    add_string(json, name);
    text_add(json, ":");
}

// 12 and -0.5, but not 007 or 1e5, which may be names.
static bool is_plain_number(const char *text) {
    text += *text == '-';
    size_t whole = strspn(text, "0123456789");
    size_t fraction = text[whole] == '.' ? strspn(text + whole + 1, "0123456789") : 0;
    return whole && (whole == 1 || *text != '0') && whole + fraction <= EXACT_DIGITS &&
           !text[whole + (fraction ? fraction + 1 : 0)];
}

// Without the white space between its tokens.
static void add_json(struct text *json, const char *value, size_t length) {
    size_t copied = 0;
    bool in_string = false;
    for (size_t i = 0; i < length; i++) {
        if (value[i] == '\\') {
            i++;
        } else if (value[i] == '"') {
            in_string = !in_string;
        } else if (!in_string && (unsigned char)value[i] <= ' ') {
            text_add_bytes(json, value + copied, i - copied);
            copied = i + 1;
        }
    }
    text_add_bytes(json, value + copied, length - copied);
}

// Each stem is followed by a space.
static bool has_stem(const char *name, const char *stems) {
    for (size_t length; (length = strcspn(stems, " ")) > 0; stems += length + 1)
        if (memmem(name, strlen(name), stems, length))
            return true;
    return false;
}

// Whether the member comes last, after a source that is a number, and nothing else is unknown.
static bool completes_pair(const struct record *record, const struct member *member) {
    for (const struct member *other = record->members; other < member; other++)
        if (other->field == FIELD_END)
            return false;
    const char *source = cell_content(record->cells[FIELD_SOURCE]);
    return member == record->members + record->member_count - 1 &&
           (!source || law_read_number(source, &(int64_t){0}));
}

// A bare number could be anything, so it needs a telling name or place. The source under another
// name or notation is no target, and x = y would change nothing.
static bool looks_like_target(const struct record *record, const struct member *member,
                              const char *plain, const struct law *source) {
    struct law law, trivial = law_trivial(), canonical = law_canonical(source);
    int64_t number;
    if (cell_whole(member->cell.text, &number)) {
        bool telling = has_stem(plain, "targ goal conclu conjec conseq impli rhs eq2 law2 ") ||
                       strstr(plain, "equation2") || naming_look_up(plain).field == FIELD_TARGET ||
                       (completes_pair(record, member) &&
                        !has_stem(plain, "year order size count index time second "));
        if (!telling || !etp_law(&law, number))
            return false;
    } else if (!law_is_meant(member->cell.text) ||
               !law_parse(&law, member->cell.text, &(struct error){0})) {
        return false;
    }
    law = law_canonical(&law);
    return law_compare(&law, &canonical) != 0 && law_compare(&law, &trivial) != 0;
}

static void review(struct columns *columns, struct reader *reader, const struct record *record,
                   const struct member *member, const struct implication *problem) {
    const char *text = member->cell.text, *name = member->name;
    char plain[NAMING_PLAIN_SIZE];
    naming_simplify(name, plain);
    if (cell_is_one_of(plain, "answer expected expectedanswer ")) {
        columns->answer = columns->answer ? columns->answer : cell_truth(text);
        if (!cell_truth(text) && !cell_is_one_of(text, "unknown open null none n/a na nan ? - "))
            reader_warn(reader, WARNING_ANSWER, record_place(record, member->cell, 0),
                        "the answer '%.64s' is neither true nor false, so it is not compared",
                        text);
    } else if (strcmp(plain, "finite") == 0 && cell_truth(text) == VERDICT_TRUE) {
        reader_warn(
            reader, WARNING_FINITE, record_place(record, member->cell, 0),
            "'%.64s' does not change the problem. To ask about finite magmas, give --finite", name);
    } else if (member->field == FIELD_ASSUME) {
        reader_warn(reader, WARNING_ASSUMED, record_place(record, member->cell, 0),
                    "'%.64s' holds no law here, so nothing is assumed", name);
    } else if (problem->has_target) {
        return;
    } else if (member->field == FIELD_TARGET || member->field == FIELD_EQ2_ID) {
        reader_warn(reader, WARNING_TARGET, record_place(record, member->cell, 0),
                    "'%.64s' holds no law here, so the target is x = y", name);
    } else if (looks_like_target(record, member, plain, &problem->source)) {
        reader_warn(reader, WARNING_TARGET, record_place(record, member->cell, 0),
                    "'%.64s' holds a law but is ignored, so the target is x = y. If it is the "
                    "target, name it 'target'",
                    name);
    }
}

void columns_add(struct columns *columns, struct reader *reader, const struct record *record,
                 const struct member *member, const struct implication *problem) {
    const char *text = cell_content(member->cell);
    if (!text && (!member->json || !strchr("[{", *member->json)))
        return;
    size_t before = columns->json.length;
    add_key(&columns->json, member->name);
    if (member->json)
        add_json(&columns->json, member->json, member->json_length);
    else if (is_plain_number(text))
        text_add(&columns->json, text);
    else
        add_string(&columns->json, text);
    if (reader->stream.has_undecoded && strstr(columns->json.bytes + before, STREAM_UNDECODED))
        reader_warn(reader, WARNING_ENCODING, record_place(record, member->cell, 0),
                    "'%.64s' is not UTF-8, and is kept with " STREAM_UNDECODED " for those bytes. "
                    "To keep them, name the code page, as in --encoding windows-1252",
                    member->name);
    if (text)
        review(columns, reader, record, member, problem);
}

const char *columns_finish(struct columns *columns, const char *note) {
    if (note && !(columns->json.length && strstr(columns->json.bytes, "\"note\":"))) {
        add_key(&columns->json, "note");
        add_string(&columns->json, note);
    }
    if (!columns->json.length)
        return NULL;
    text_add(&columns->json, "}");
    return columns->json.bytes;
}
