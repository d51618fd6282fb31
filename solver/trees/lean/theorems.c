// The frames of theorems in Lean.
#include "solver/trees/lean/printer.h"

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
