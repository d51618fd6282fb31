// The words in which people write laws: ASCII, Unicode and LaTeX. Every token but TOKEN_END is at
// least one byte long.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum law_token_kind {
    TOKEN_END,
    TOKEN_VARIABLE,
    TOKEN_OPERATION,
    TOKEN_POWER,
    TOKEN_EQUALS,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_FOR_ALL,
    TOKEN_PUNCTUATION, // , : ; . and ∈
    TOKEN_SPACE,       // LaTeX's spacing and sizing, and Markdown's backticks; never returned
    TOKEN_UNKNOWN
};

enum {
    SIGN_DOT = '.', // the one sign that may stand beside juxtaposition
    SIGN_SQUARE = '2'
};

struct law_token {
    enum law_token_kind kind;
    uint32_t sign; // equal for spellings of one operation; for a bracket, the one that closes it
    const char *start;
    size_t length;
};

// The first token at or after `cursor`.
struct law_token law_token_next(const char *cursor);
struct law_token law_token_after(struct law_token token);
// The same after an operand. If another follows, then . \ & ~ and the word o are operations.
struct law_token law_token_after_operand(struct law_token token);
// The first letter of a variable's name, with its primes and its subscript.
struct law_token law_token_first_letter(struct law_token name);

bool law_token_begins_operand(struct law_token token);
// Whether the sign serves only as a product, and never to join laws or parts of a line.
bool law_token_is_product(struct law_token operation);
// Braces do not count: x_1 is x_{1}.
bool law_token_same_name(struct law_token a, struct law_token b);
// Whether the string has a token of this kind.
bool law_token_occurs(const char *string, enum law_token_kind kind);
