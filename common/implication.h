// A problem written on one line: a law, `E4 → E3`, `A, B ⊢ C`, or a pair such as `4 3`. Files and
// the command line both come here, so they read a line alike.
#pragma once

#include "common/law.h"

enum {
    IMPLICATION_MAX_ASSUMED = 63
};

struct implication {
    struct law source, target; // the target is x = y unless `has_target`
    bool has_target;
    struct law *assumed; // the hypotheses after the first
    int assumed_count;
    enum verdict answer;                  // VERDICT_FALSE after a struck arrow such as ↛
    int64_t source_number, target_number; // as written, or 0
    char *label, *note;                   // as in `LABEL: E4 → E3 (NOTE)`, or NULL
    char *warning;                        // if the line has a second reading, else NULL
};

// An error names the column and the cause. Free the implication also after a failure.
bool implication_parse(struct implication *implication, const char *string, struct error *error);
// The same for a caller that names the place itself; see law_parse_located.
bool implication_parse_located(struct implication *implication, const char *string, size_t *fault,
                               struct error *error);
// Reads laws that hold together, such as `A, B` or `A ∧ B`, as the source and the assumed laws.
bool implication_parse_hypotheses(struct implication *implication, const char *string,
                                  size_t *fault, struct error *error);
// Adds a hypothesis; fails beyond IMPLICATION_MAX_ASSUMED.
bool implication_assume(struct implication *implication, const struct law *law,
                        struct error *error);
void implication_free(struct implication *implication);

// The source's variables as the line spells them, in the law's order: a list for strings_free.
// NULL if the line gives the source by its number.
char **implication_letters(const char *string);
