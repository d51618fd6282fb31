// Printing claims and steps as Lean terms. No tactic is used, and nearly all trees are left for
// Lean to infer, which keeps a certificate small, quick to check, and stable across Lean versions.
#pragma once

#include "solver/trees/inference/statement.h"
#include "solver/trees/lean/prelude.h"

enum {
    AGREEMENT = -1,
    MAX_LETS = 8
};

struct note;

struct printer {
    struct text *out;
    struct proof *proof;
    struct named_theorems named;
    int lemma_numbers[MAX_LEMMAS], agreement_number; // as they are printed
    const char *relation;                            // if set, stands for `A n`
    step_id agreement_part;                          // the one being printed
    step_id cover_case;                              // in that part, if rules share it
    int lemma_count;
    int lemmas[MAX_LEMMAS + 1]; // those that are printed, in order, with AGREEMENT among them

    int cover_count, *cover_numbers; // as they are printed, from 1; 0 for one that is not used

    int let_count;
    expression lets[MAX_LETS]; // the trees that have a name in the statement being printed

    struct note *notes; // by step
    int names_in_scope;
};

void printer_start(struct printer *printer, struct proof *proof);
void printer_free(struct printer *printer);

// `a b o …` for the variables from `first` on.
void print_variables(struct printer *printer, int first, int count);
// `H1→H2→…→C`.
void print_statement(struct printer *printer, const struct statement *statement);
// The same with a text in place of `C`.
void print_implication(struct printer *printer, const struct statement *statement,
                       const char *conclusion);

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

// What follows a hit to make the type of a cover's case; and the declarations of those types.
void print_cover_type(struct printer *printer, int cover);
void print_cover_declarations(struct printer *printer);
// A rule's case, from a `function` that proves that of cover `number`. It binds names from
// `first_name` on.
void print_cover_for_rule(struct printer *printer, int number, int rule, const char *function,
                          int first_name);

void print_repeatedly(struct printer *printer, const char *string, int count);
// Nothing if there is no variable.
void print_binders(struct printer *printer, const char *open, int first, int count,
                   const char *close);
// `theorem NAME … :=`, for a clause at any level; and the same with the part that proves it.
void print_heading(struct printer *printer, const char *name, const struct clause *clause);
void print_theorem(struct printer *printer, const char *name, const struct clause *clause,
                   step_id part);
// These take a lemma's number as it is printed. `all` is the conjunction of the lemmas.
bool lemma_is_used(const struct printer *printer, const struct uses *uses, int number, bool top);
void print_conjunct(struct printer *printer, const char *all, int number);
