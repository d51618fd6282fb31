// The frames of theorems in Lean.
#include "solver/trees/lean/printer.h"

#include "solver/trees/inference/cover.h"

#include <string.h>

void print_binders(struct printer *printer, const char *open, int first, int count,
                   const char *close) {
    if (count == 0)
        return;
    text_add(printer->out, open);
    print_variables(printer, first, count);
    text_add(printer->out, close);
}

void print_repeatedly(struct printer *printer, const char *string, int count) {
    while (count-- > 0)
        text_add(printer->out, string);
}

bool lemma_is_used(const struct printer *printer, const struct uses *uses, int number, bool top) {
    return printer->lemmas[number] == AGREEMENT ? uses->agreement[top]
                                                : uses->lemmas[top][printer->lemmas[number]];
}

void print_conjunct(struct printer *printer, const char *all, int number) {
    text_add(printer->out, all);
    print_repeatedly(printer, ".2", number);
    text_add(printer->out, number < printer->lemma_count - 1 ? ".1" : "");
}

void print_heading(struct printer *printer, const char *name, const struct clause *clause) {
    struct statement statement =
        part_statement(printer->proof, clause, level_expression(&printer->proof->store, false));
    text_format(printer->out, "theorem %s", name);
    print_binders(printer, "{", 0, statement.variable_count, "}");
    text_add(printer->out, "(n:Nat):");
    print_statement(printer, &statement);
    text_add(printer->out, ":=");
}

void print_theorem(struct printer *printer, const char *name, const struct clause *clause,
                   step_id part) {
    struct uses uses = {0};
    proof_collect_uses(printer->proof, part, &uses);
    print_heading(printer, name, clause);
    for (int i = 0; i < printer->lemma_count; i++) {
        if (lemma_is_used(printer, &uses, i, false)) {
            text_format(printer->out, "have I%d:=", i);
            print_conjunct(printer, "(all n)", i);
            text_add(printer->out, ";");
        }
    }
    print_part(printer, part);
    text_add(printer->out, "\n");
}

static const char *level_argument(const struct proof *proof, int cover) {
    const struct statement *statement = &proof->covers->list[cover].statement;
    for (int i = 0; i < statement->count; i++)
        if (head_of(&proof->store, statement->hypotheses[i]) == HEAD_ATOM)
            return " n";
    return "";
}

void print_cover_type(struct printer *printer, int cover) {
    if (!printer->cover_numbers[cover])
        printer->cover_numbers[cover] = ++printer->cover_count;
    text_format(printer->out, ".k%d%s", printer->cover_numbers[cover],
                level_argument(printer->proof, cover));
}

void print_cover_declarations(struct printer *printer) {
    struct proof *proof = printer->proof;
    expression hit[4] = {0};
    for (int v = 0; v < HIT_HOLES; v++)
        hit[v] = MAKE(&proof->store, HEAD_VARIABLE, v);
    for (int cover = 0; cover < proof->covers->count; cover++) {
        if (!printer->cover_numbers[cover])
            continue;
        struct statement statement = cover_case(proof, cover, hit, HIT_HOLES);
        text_format(printer->out, "abbrev A.k%d(_:A I L a b o)%s:=∀{P:Prop}",
                    printer->cover_numbers[cover], level_argument(proof, cover));
        print_binders(printer, "{", HIT_HOLES, statement.variable_count, "}");
        text_add(printer->out, ",");
        print_implication(printer, &statement, "P\n");
    }
}

// Lean passes on the hypotheses that end both cases in the same order.
void print_cover_for_rule(struct printer *printer, int number, int rule, const char *function,
                          int first_name) {
    const struct cover *cover = &printer->proof->covers->list[number];
    const uint8_t *places = cover->places[rule];
    int passed = cover->statement.count - 1, bound = 0;
    while (passed > 0 && places[passed - 1] + 1 == places[passed])
        passed--;
    for (int i = 0; i < passed; i++)
        bound = places[i] >= bound ? places[i] + 1 : bound;
    if (bound <= places[passed]) {
        bound = places[passed];
    } else {
        passed = cover->statement.count;
        bound = places[passed - 1] >= bound ? places[passed - 1] + 1 : bound;
    }
    for (int i = 0; i < bound; i++) {
        text_add(printer->out, i ? " " : "λ");
        if (memchr(places, i, (size_t)passed))
            print_name(printer, first_name + i);
        else
            text_add(printer->out, "_");
    }
    text_add(printer->out, bound ? "=>" : "");
    text_add(printer->out, function);
    for (int i = 0; i < passed; i++) {
        text_add(printer->out, " ");
        print_name(printer, first_name + places[i]);
    }
}
