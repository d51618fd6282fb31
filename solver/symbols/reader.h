// Reads words as `word_print` writes them, with `*` allowed for `·`.
#pragma once

#include "solver/symbols/word.h"

enum leaf_style {
    LEAVES_VARIABLES,  // x, y, …; any symbol may occur, and its first use fixes its arity
    LEAVES_GENERATORS, // g0, g1, …; only symbols that have occurred
    LEAVES_NUMBERS     // 0, 1, …; no symbols
};

struct word_reader {
    struct words *words;
    struct error *error;
    int arities[MAX_SYMBOLS]; // one more than each symbol's, or 0 while it is unknown
    const char *at;
    enum leaf_style leaves;
    int depth;
};

// Steps over the token, and spaces around it, if it comes next.
bool word_reader_skip(struct word_reader *reader, const char *token);
// NO_WORD after an error.
word word_read(struct word_reader *reader);
// A term that fills the whole text.
word word_read_ground(struct word_reader *reader, const char *text, enum leaf_style leaves);
