// Printing claims and steps as Lean terms. No tactic is used, and nearly all trees are left for
// Lean to infer, which keeps a certificate small, quick to check, and stable across Lean versions.
#pragma once

#include "solver/trees/inference/statement.h"
#include "solver/trees/lean/prelude.h"

struct note;

struct printer {
    struct text *out;
    struct proof *proof;
    struct named_theorems named;
    int lemma_numbers[MAX_LEMMAS], agreement_number; // as they are printed
    const char *relation;                            // if set, stands for `A n`
    step_id agreement_part;                          // the one being printed
    // Under descent: the lemma being printed, and those of its group.
    int subject, group_count;
    const int *group;

    struct note *notes; // by step
    int names_in_scope;
};

void printer_start(struct printer *printer, struct proof *proof);
void printer_free(struct printer *printer);

// `a b o …` for the variables from `first` on.
void print_variables(struct printer *printer, int first, int count);
// `H1→H2→…→C`.
void print_statement(struct printer *printer, const struct statement *statement);
void print_claim(struct printer *printer, expression claim);

// A whole part, as a function of its hypotheses.
void print_part(struct printer *printer, step_id part);
// The name of the `index`th hypothesis in scope.
void print_name(struct printer *printer, int index);
// The name of a hypothesis that is in scope and in use.
void print_hypothesis(struct printer *printer, step_id hypothesis);
// For a case whose binders the caller prints: gives its hypotheses the names from `first` on, and
// returns the next. Then its body can be printed, as an argument.
int name_hypotheses(struct printer *printer, step_id part, int first);
void print_body(struct printer *printer, step_id part);
