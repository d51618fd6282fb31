#include "cli/show/words.h"

#include "cli/grid.h"
#include "common/utf8.h"
#include "judge-client/judge.h"

#include <string.h>

enum {
    PARAGRAPH_WIDTH = 87
};

// Prints the text as a field, and empties it.
static void print_text(const char *label, struct text *text) {
    print_field(label, text->bytes);
    text_free(text);
}

// Ends in a newline, unless the sentence is NULL.
static void add_paragraph(struct text *out, const char *sentence) {
    for (size_t column = 0; sentence && *sentence;) {
        size_t length = strcspn(sentence, " "), width = utf8_count(sentence, length);
        bool wraps = column && column + 1 + width > PARAGRAPH_WIDTH;
        text_add(out, wraps ? "\n" : column ? " " : "");
        column = (column && !wraps ? column + 1 : 0) + width;
        text_add_bytes(out, sentence, length);
        sentence += length + (sentence[length] == ' ');
    }
    text_add(out, sentence ? "\n" : "");
}

static void print_law(const char *label, const json_t *result, const char *key,
                      const char *number) {
    struct text line = {0};
    text_add(&line, json_get_string(result, key));
    if (json_has(result, number) && !json_member_is(result, key, "x = y"))
        text_format(&line, "   (E%lld)", (long long)json_get_integer(result, number));
    print_text(label, &line);
}

static void print_problem(const json_t *result) {
    struct text line = {0};
    if (json_has(result, "position"))
        text_format(&line, "%lld", (long long)json_get_integer(result, "position"));
    if (json_has(result, "problem_id"))
        text_format(&line, ", with the id %s", json_get_string(result, "problem_id"));
    if (line.length) {
        printf("%-12s ", "Row");
        print_plain(stdout, line.bytes);
        putchar('\n');
    }
    text_free(&line);
    print_law("Law", result, "law", "eq1_id");
    const json_t *assumed = json_object_get(result, "assume");
    for (size_t i = 0; i < json_array_size(assumed); i++)
        print_field(i ? "" : "Assumed", json_string_value(json_array_get(assumed, i)));
    print_law("Target", result, "target", "eq2_id");
    print_field("Magmas", json_get_boolean(result, "finite") ? "finite ones only" : NULL);
    const char *law = json_get_string(result, "solved_law");
    const char *target = json_get_string(result, "solved_target");
    if (law && target &&
        !(json_member_is(result, "law", law) && json_member_is(result, "target", target)))
        text_format(&line, "%s  ⟹  %s", law, target);
    print_text("Solved as", &line);
}

static void print_verdict(const json_t *result) {
    enum verdict verdict = json_get_verdict(result, "verdict");
    const char *cause = json_get_string(result, "cause");
    bool several = json_array_size(json_object_get(result, "assume")) > 0;
    bool finite = json_get_boolean(result, "finite");
    struct text line = {0};
    if (verdict == VERDICT_TRUE)
        text_format(&line, "true: the %s the target%s", several ? "laws imply" : "law implies",
                    finite ? " in every finite magma" : "");
    else if (verdict == VERDICT_FALSE)
        text_format(&line, "false: %s model of the law%s refutes the target",
                    json_get_boolean(result, "infinite") ? "an infinite"
                    : finite                             ? "a finite"
                                                         : "a",
                    several ? "s" : "");
    else
        text_format(&line, "undecided (%s)%s%s", json_get_string(result, "status"),
                    cause ? ": " : "", cause ? cause : "");
    print_text("Verdict", &line);
    if (!json_has(result, "seconds"))
        return;
    text_format(&line, "%s, ",
                json_get_string(result, json_has(result, "method") ? "method" : "solver"));
    add_duration(&line, json_get_number(result, "seconds"));
    print_text("Method", &line);
}

static void print_model(const json_t *definition) {
    struct text lines = {0};
    add_paragraph(&lines, json_get_string(definition, "elements"));
    print_text("Elements", &lines);
    add_paragraph(&lines, json_get_string(definition, "product"));
    const json_t *cases = json_object_get(definition, "cases");
    for (size_t i = 0; i < json_array_size(cases); i++)
        text_format(&lines, "%s%s\n", json_has(definition, "product") ? "  " : "",
                    json_string_value(json_array_get(cases, i)));
    print_text("Product", &lines);
    const json_t *notes = json_object_get(definition, "notes");
    for (size_t i = 0; i < json_array_size(notes); i++)
        add_paragraph(&lines, json_string_value(json_array_get(notes, i)));
    print_text("Notes", &lines);
    print_field("Witness", json_get_string(definition, "witness"));
}

void print_answer(const json_t *result, const char *term, const char *path, size_t size) {
    print_problem(result);
    print_verdict(result);
    print_model(json_object_get(result, "definition"));
    print_field("Proof", json_get_string(result, "proof"));
    struct text line = {0};
    if (term && json_has(result, "value"))
        text_format(&line, "%s = %s", term, json_get_string(result, "value"));
    print_text("Value", &line);
    add_paragraph(&line, json_get_string(result, "value_doubt"));
    print_text("Not certain", &line);
    if (json_has(result, "certificate") && path)
        text_format(&line, "%zu bytes in %s", size, path);
    else if (json_has(result, "certificate"))
        text_format(&line, "%zu bytes; -o FILE writes it",
                    strlen(json_get_string(result, "certificate")));
    print_text("Certificate", &line);
    fflush(stdout); // the judge takes a while
}

static void add_receipt(struct text *line, const json_t *result) {
    const json_t *receipt = json_object_get(result, "receipt");
    if (!json_has(result, "certificate")) {
        text_add(line, "not judged; the solver only claims it, and gives no certificate");
    } else if (!json_is_object(receipt)) {
        text_format(line, "not judged; %s checks the certificate",
                    json_has(result, "position") ? "'tracetree judge --db FILE'" : "--judge lean");
    } else if (judge_receipt_accepted(receipt)) {
        const char *version = json_get_string(receipt, "lean_version");
        text_format(line, "accepted by %s%s (%s), ", version ? "Lean " : "the judge",
                    version ? version : "", json_get_string(receipt, "backend"));
        add_duration(line, json_get_number(receipt, "seconds"));
    } else {
        const char *message = json_get_string(receipt, "message");
        text_format(line, "REJECTED, so the verdict does not count: %s", message ? message : "");
    }
}

void print_judgement(const json_t *result) {
    struct text line = {0};
    if (json_has(result, "verdict"))
        add_receipt(&line, result);
    print_text("Judge", &line);
    const json_t *side = json_object_get(result, "finite_result");
    enum verdict verdict = json_get_verdict(side, "verdict");
    if (verdict != VERDICT_NONE) {
        text_add(&line, verdict == VERDICT_TRUE ? "every finite model satisfies the target; "
                                                : "a finite model refutes the target; ");
        add_receipt(&line, side);
    } else if (json_is_object(side)) {
        text_format(&line, "undecided (%s)", json_get_string(side, "status"));
    }
    if (json_has(result, "finite_models") && !json_member_is(result, "finite_side", "proved"))
        text_format(&line, "%sthe dataset records the finite models as %s, which is not checked",
                    line.length ? "\n" : "", json_get_string(result, "finite_models"));
    print_text("Finite side", &line);
}
