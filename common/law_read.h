// Reading one law, for callers that also need to know how it was written. law_parse.c has the
// grammar of an equation, and law_read.c what may stand around it: a number and quantifiers.
#pragma once

#include "common/law.h"
#include "common/law_token.h"

enum law_names {
    NAMES_WHOLE,     // xy is a variable, and factors need a sign between them
    NAMES_LETTERS,   // xy is a product
    NAMES_AS_WRITTEN // whichever the law itself suggests
};

// The tokens point into the string that was read.
struct law_reading {
    struct law law;
    int64_t number;                            // as in `E14` or `equation 14 := …`, else 0
    bool written;                              // not by its number alone
    bool quantified;                           // it says for which variables it holds
    struct law_token operation;                // the first; of length 0 if no sign is written
    struct law_token variables[LAW_MAX_NODES]; // where each first occurs
    struct law_token doubtful;                 // a name that may be a product; of length 0 if none
    const char *fault;                         // after a failure
};

bool law_read(struct law_reading *reading, const char *string, enum law_names names,
              struct error *error);
// Whether the string is a law's number in any spelling, even one beyond ETP's last.
bool law_read_number(const char *string, int64_t *number);
// Whether the string is meant as a law, even a malformed one: a number, or anything with `=`.
bool law_is_meant(const char *string);

// Reads `term = term`, and sets `*rest` to the token after it. `names` is not NAMES_AS_WRITTEN.
bool law_parse_equation(struct law_reading *reading, const char *string, enum law_names names,
                        struct law_token *rest, struct error *error);
// Fails with "expected …, found …" at the token.
bool law_parse_unexpected(struct law_reading *reading, struct law_token token, const char *expected,
                          struct error *error);
// How many bytes of the token a message quotes.
int law_parse_quoted(struct law_token token);
