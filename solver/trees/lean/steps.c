// Steps in Lean.
#include "solver/trees/lean/printer.h"

#include "common/memory.h"
#include "solver/trees/inference/cover.h"
#include "solver/trees/inference/kind.h"
#include "solver/trees/lean/layout.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONG_LINE = 240,
    NAME_BYTES = 16
};

// Where a term stands decides whether an application needs brackets.
enum place {
    PLACE_ALONE,
    PLACE_INSIDE,
    PLACE_LAST_ARGUMENT
};

void printer_start(struct printer *printer, struct proof *proof) {
    *printer = (struct printer){.proof = proof,
                                .notes = memory_zeroed(proof->step_count, sizeof(struct note)),
                                .cover_numbers =
                                    memory_zeroed((size_t)proof->covers->count + 1, sizeof(int))};
}

void printer_free(struct printer *printer) {
    free(printer->notes);
    free(printer->cover_numbers);
}

// No name hides what a proof refers to, such as the level `n`.
static void spell_name(char name[NAME_BYTES], int index) {
    static const char letters[] = "abcdefghijklmopqrstuvwxyzABCDEFGJKLMNPQSUVWX";
    enum {
        LETTERS = sizeof letters - 1,
        SMALL_LETTERS = 25
    };
    assert(index >= 0);
    name[0] = letters[index < LETTERS ? index : (index - LETTERS) % SMALL_LETTERS];
    name[1] = '\0';
    if (index >= LETTERS)
        snprintf(name + 1, NAME_BYTES - 1, "%d", (index - LETTERS) / SMALL_LETTERS);
}

void print_name(struct printer *printer, int index) {
    char name[NAME_BYTES];
    spell_name(name, index);
    text_add(printer->out, name);
}

void print_hypothesis(struct printer *printer, step_id hypothesis) {
    assert(printer->notes[hypothesis].name != UNNAMED);
    print_name(printer, printer->notes[hypothesis].name - 1);
}

static void print_step(struct printer *printer, step_id id, enum place place);

static void give_name(struct printer *printer, step_id id) {
    printer->notes[id].name = ++printer->names_in_scope;
    print_name(printer, printer->notes[id].name - 1);
}

// Lean's parser finds a column by scanning from the start of the line, so its time is quadratic in
// a line's length.
static void break_long_line(struct printer *printer) {
    const struct text *out = printer->out;
    if (out->length > LONG_LINE && !memchr(out->bytes + out->length - LONG_LINE, '\n', LONG_LINE))
        text_add(printer->out, "\n  ");
}

// Lean's theorem for such a step concludes anything, so its case can leave out its last hypotheses.
static bool concludes_anything(enum inference inference) {
    return inference == BY_SPLIT || inference == BOUND_CYCLE || inference == NORMAL_FIRES ||
           inference == ATOM_HITS_NORMAL;
}

// A cover's case must conclude anything.
static void print_case(struct printer *printer, step_id id, bool cover) {
    const struct proof *proof = printer->proof;
    int outer_names = printer->names_in_scope, count = proof->steps[id].premise_count - 1;
    bool anything = concludes_anything(proof->steps[body_of(proof, id)].inference);
    int needed = count;
    while (needed > 1 && id != printer->agreement_part &&
           !printer->notes[premise_of(proof, id, needed - 1)].uses)
        needed--;
    bool refutes = head_of(&proof->store, claim_of(proof, id)) == HEAD_FALSE &&
                   proof->steps[body_of(proof, id)].inference != CASE;
    bool converts = !anything && refutes && (cover || count - needed > 1);
    count = anything || converts ? needed : count;
    for (int i = 0; i < count; i++) {
        step_id hypothesis = premise_of(proof, id, i);
        text_add(printer->out, i ? " " : "λ");
        if (printer->notes[hypothesis].uses || id == printer->agreement_part)
            give_name(printer, hypothesis);
        else
            text_add(printer->out, "_");
    }
    text_add(printer->out, count ? "=>" : "");
    break_long_line(printer);
    for (step_id named = count ? printer->notes[premise_of(proof, id, 0)].next_named : 0; named;
         named = printer->notes[named].next_named) {
        text_add(printer->out, "have ");
        print_name(printer, printer->names_in_scope);
        text_add(printer->out, ":=");
        printer->notes[named].name = UNNAMED;
        print_step(printer, named, PLACE_ALONE);
        text_add(printer->out, ";");
        printer->notes[named].name = ++printer->names_in_scope;
    }
    text_add(printer->out, printer->notes[id].apart ? "open T in " : "");
    text_add(printer->out, converts ? "O<|" : "");
    print_step(printer, body_of(proof, id), PLACE_ALONE);
    printer->names_in_scope = outer_names;
}

static bool is_on_top(const struct proof *proof, expression level) {
    return head_of(&proof->store, level) == HEAD_NEXT;
}

static const char *theorem_of(const struct proof *proof, step_id id) {
    const struct step *step = &proof->steps[id];
    switch (step->inference) {
    case BY_CONTRADICTION:
        if (head_of(&proof->store, step->claim) == HEAD_EQUAL)
            return "Eb";
        return expression_value(&proof->store, claim_part(proof, id, 0)) ? "Zt" : "Zl";
    case BY_SPLIT:
        return "A.y";
    case BY_UNFOLDING:
        if (head_of(&proof->store, claim_part(proof, premise_of(proof, id, 0), 3)) == HEAD_OWN)
            return "A.D";
        return is_on_top(proof, claim_part(proof, premise_of(proof, id, 0), 3)) ? "A.d" : "A.u";
    default:
        return inference_rules[step->inference].lean;
    }
}

// Inferences that one theorem of the prelude makes in a row, from the last to the first. Each is
// applied to the next, and only the first has a second premise.
static const struct run {
    const char *field;
    enum inference inferences[3];
} runs[] = {{".a", {EQUAL_LEFT, EQUAL_FORK}},
            {".b", {EQUAL_RIGHT, EQUAL_FORK}},
            {".h", {BOUND_LEFT, BOUND_REWRITE}},
            {".k", {BOUND_RIGHT, BOUND_REWRITE}},
            {".o", {BOUND_CYCLE, BOUND_LEFT, BOUND_REWRITE}},
            {".s", {BOUND_CYCLE, BOUND_RIGHT, BOUND_REWRITE}},
            {".d", {BOUND_CYCLE, BOUND_REWRITE}},
            {".F", {BOUND_CYCLE, BOUND_REWRITE_BACK}}};

// The first step of the run, if that ends in `id`; else 0.
static step_id start_of_run(const struct printer *printer, const struct run *run, step_id id) {
    for (int i = 0; printer->proof->steps[id].inference == run->inferences[i]; i++) {
        if (printer->proof->steps[id].premise_count == 2)
            return id;
        id = premise_of(printer->proof, id, 0);
        if (printer->notes[id].shared)
            break;
    }
    return 0;
}

static bool print_run(struct printer *printer, step_id id, enum place place) {
    for (size_t i = 0; i < sizeof runs / sizeof *runs; i++) {
        step_id start = start_of_run(printer, &runs[i], id);
        if (!start)
            continue;
        text_add(printer->out, place == PLACE_ALONE ? "" : "(");
        print_step(printer, premise_of(printer->proof, start, 0), PLACE_INSIDE);
        text_add(printer->out, runs[i].field);
        text_add(printer->out, " ");
        print_step(printer, premise_of(printer->proof, start, 1), PLACE_INSIDE);
        text_add(printer->out, place == PLACE_ALONE ? "" : ")");
        return true;
    }
    return false;
}

// Prints the function of an application, and returns how many premises that has used up.
static int print_function(struct printer *printer, step_id id) {
    const struct proof *proof = printer->proof;
    const struct step *step = &proof->steps[id];
    const char *theorem = theorem_of(proof, id);
    switch (step->inference) {
    case BY_RULE:
        text_format(printer->out, "R%d", step->number);
        return 0;
    case BY_LEMMA:
        text_format(printer->out, "%c%d",
                    is_on_top(proof, claim_part(proof, premise_of(proof, id, 0), 3)) ? 'J' : 'I',
                    printer->lemma_numbers[step->number]);
        return 0;
    case BY_OWN_LEMMA:
        proof->kind->print_lemma(printer, id);
        return 0;
    case BY_AGREEMENT:
        text_format(printer->out, "%c%d", is_on_top(proof, claim_part(proof, id, 0)) ? 'J' : 'I',
                    printer->agreement_number);
        return 0;
    case BY_SYMMETRY: // the two hits and their difference are the first three names
        theorems_add(&printer->named, "E.s");
        text_format(printer->out, "(A%d b a (c ·.s))", step->number);
        return 0;
    case EQUAL_DENIED:
        print_step(printer, premise_of(proof, id, 0), PLACE_INSIDE);
        return 1;
    default:
        break;
    }
    theorems_add(&printer->named, theorem);
    const char *field = strchr(theorem, '.');
    if (field)
        print_step(printer, premise_of(proof, id, 0), PLACE_INSIDE);
    text_add(printer->out, field ? field : theorem);
    if (inference_rules[step->inference].indexed) {
        expression index = part_of(&proof->store, claim_part(proof, id, 1), 0);
        text_format(printer->out, " %d", expression_value(&proof->store, index));
    }
    return field != NULL;
}

static void bracket_from(struct text *out, size_t start) {
    size_t length = out->length - start;
    text_add(out, "))");
    memmove(out->bytes + start + 1, out->bytes + start, length);
    out->bytes[start] = '(';
}

// `have f:h.k3 n:=…;` for each cover among the cases of an unfolding.
static void print_covers(struct printer *printer, step_id id) {
    const struct proof *proof = printer->proof;
    for (int i = 1; i < proof->steps[id].premise_count; i++) {
        step_id cover = premise_of(proof, id, i);
        if (proof->steps[cover].inference != BY_COVER ||
            is_repeated_cover(proof, premises_of(proof, id), i))
            continue;
        text_add(printer->out, "have ");
        print_name(printer, printer->names_in_scope);
        text_add(printer->out, ":");
        print_step(printer, premise_of(proof, id, 0), PLACE_INSIDE);
        print_cover_type(printer, proof->steps[cover].number);
        text_add(printer->out, ":=");
        size_t start = printer->out->length;
        print_case(printer, premise_of(proof, cover, 0), true);
        // Outside brackets, the value of a `have` could go on only to the right of that word.
        if (strchr(printer->out->bytes + start, '\n'))
            bracket_from(printer->out, start);
        text_add(printer->out, ";");
        printer->notes[cover].name = ++printer->names_in_scope;
    }
}

static void print_covered(struct printer *printer, step_id id, int rule, enum place place) {
    char name[NAME_BYTES];
    spell_name(name, printer->notes[id].name - 1);
    size_t start = printer->out->length;
    print_cover_for_rule(printer, printer->proof->steps[id].number, rule, name,
                         printer->names_in_scope);
    if (place == PLACE_INSIDE && printer->out->length - start > strlen(name))
        bracket_from(printer->out, start);
}

static void print_application(struct printer *printer, step_id id) {
    const struct step *step = &printer->proof->steps[id];
    int outer_names = printer->names_in_scope;
    if (step->inference == BY_UNFOLDING)
        print_covers(printer, id);
    for (int i = print_function(printer, id); i < step->premise_count; i++) {
        step_id premise = premise_of(printer->proof, id, i);
        enum place place = i == step->premise_count - 1 ? PLACE_LAST_ARGUMENT : PLACE_INSIDE;
        text_add(printer->out, " ");
        if (printer->proof->steps[premise].inference == BY_COVER)
            print_covered(printer, premise, i - 1, place);
        else
            print_step(printer, premise, place);
    }
    text_add(printer->out, step->inference == EQUAL_CLASH ? " rfl" : "");
    printer->names_in_scope = outer_names;
}

static void print_step(struct printer *printer, step_id id, enum place place) {
    const struct step *step = &printer->proof->steps[id];
    if (printer->notes[id].name != UNNAMED) {
        print_name(printer, printer->notes[id].name - 1);
        return;
    }
    if (print_run(printer, id, place))
        return;
    const char *theorem = theorem_of(printer->proof, id);
    bool applied = step->premise_count > (theorem && strchr(theorem, '.')) ||
                   step->inference == EQUAL_CLASH || inference_rules[step->inference].indexed;
    bool brackets =
        step->inference == CASE ? place == PLACE_INSIDE : applied && place != PLACE_ALONE;
    text_add(printer->out, brackets ? "(" : "");
    if (step->inference == CASE) {
        print_case(printer, id, id == printer->cover_case);
    } else {
        print_application(printer, id);
    }
    text_add(printer->out, brackets ? ")" : "");
}

void print_part(struct printer *printer, step_id part) {
    struct step_list census = layout_part(printer->proof, printer->notes, part);
    print_step(printer, part, PLACE_ALONE);
    layout_clear(printer->notes, &census);
}

int name_hypotheses(struct printer *printer, step_id part, int first) {
    for (int i = 0; i < printer->proof->steps[part].premise_count - 1; i++)
        printer->notes[premise_of(printer->proof, part, i)].name = ++first;
    return first;
}

void print_body(struct printer *printer, step_id part) {
    print_step(printer, body_of(printer->proof, part), PLACE_INSIDE);
}
