// Reads words as `word_print` writes them, with `*` allowed for `·`.
#pragma once

#include "solver/symbols/word.h"

struct word_reader {
    struct words *words;
    struct error *error;
    int arities[MAX_SYMBOLS]; // one more than each symbol's, or 0 while it is unknown
    const char *at;
    bool generators; // leaves are g0, g1, …, and symbols must be known; else leaves are variables
    int depth;
};

// Steps over the token, and spaces around it, if it comes next.
bool word_reader_skip(struct word_reader *reader, const char *token);
// NO_WORD after an error.
word word_read(struct word_reader *reader);
// A term in the generators that fills the whole text.
word word_read_ground(struct word_reader *reader, const char *text);
