// What `solve` and `show` do with a result: print it, multiply in its model, write its Lean.
#pragma once

#include "cli/arguments.h"
#include "display/lean_result.h"

struct shown_answer {
    json_t *result;
    char *const *letters; // the user's names of the law's variables, or NULL
    struct judge *judge;  // who is to judge the certificate now, or NULL
};

// What `--json` prints, from an attempt with its problem's members or from a row of a store. Every
// field is always there, if only as null.
json_t *answer_describe(const json_t *found);

// The form that --standalone and --form ask for. It is refused if no Lean is to be written.
bool answer_form(enum lean_form *form, const struct arguments *arguments, struct error *error);

// Returns the exit status. The answer is printed even if evaluating, writing or judging fails.
int answer_report(const struct arguments *arguments, const struct shown_answer *answer,
                  struct error *error);
