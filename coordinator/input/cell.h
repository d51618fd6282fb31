// One value of a row, as spreadsheets and people write it.
#pragma once

#include "common/law.h"
#include "coordinator/input/stream.h"

// How a cell's text is spelled in the file.
enum quoting {
    QUOTING_NONE,
    QUOTING_CSV,
    QUOTING_JSON
};

struct cell {
    const char *text; // NULL if absent
    size_t offset;    // where the text begins in its row
    enum quoting quoting;
};

// NULL for a blank cell too.
const char *cell_content(struct cell cell);
// Where in `row` a byte of the cell's text is spelled.
size_t cell_offset(struct cell cell, const char *row, size_t byte);

// A whole number: 7755, 7755.0, 7,755 or 7 755. Not 7.000, which is either 7 or 7000.
bool cell_whole(const char *text, int64_t *number);
// Whether the text is one of the words, in any letter case. A space follows each word.
bool cell_is_one_of(const char *text, const char *words);
// True, yes, 1 and their opposites, also as spreadsheets translate them. Else VERDICT_NONE.
enum verdict cell_truth(const char *text);
