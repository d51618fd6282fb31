// Words: hash-consed terms over a small signature whose symbols take at most two arguments. Within
// one `struct words`, equal words have equal numbers. Variables have the same numbers in all.
#pragma once

#include "common/law.h"

#include <assert.h>

typedef uint32_t word;

enum {
    NO_WORD = 0, // also fills the places that a symbol does not use
    WORD_VARIABLES = 32,
    PRODUCT_SYMBOL = 0,
    MAX_SYMBOLS = 12,
    HUGE_WORD = 1 << 20
};

struct word_equation {
    word left, right;
};

struct word_node {
    word left, right, next;
    uint32_t size;      // symbols and variables when written out, at most HUGE_WORD
    uint32_t variables; // a bit for each that occurs
    uint32_t shape;     // the symbols of its top three levels, four bits each; 0 for none
    word normal;        // its normal form under the rules whose stamp is `stamp`
    uint32_t stamp;
};

struct words {
    struct word_node *nodes;
    word *chains;
    uint32_t count, capacity, last_stamp;
    int64_t ticks; // elementary steps taken
};

struct word_substitution {
    uint32_t bound; // a variable that is not bound stays as it is
    word values[WORD_VARIABLES];
};

void words_start(struct words *words);
void words_free(struct words *words);
// Forgets all but the variables.
void words_clear(struct words *words);

static inline word word_variable(int number) {
    return (word)number + 1;
}

static inline bool word_is_variable(word w) {
    return w != NO_WORD && w <= WORD_VARIABLES;
}

static inline bool word_is_compound(word w) {
    return w > WORD_VARIABLES;
}

// -1 for a variable.
static inline int word_symbol(const struct words *words, word w) {
    return (int)(words->nodes[w].shape & 15) - 1;
}

// The bits of a shape that stand for a symbol.
static inline uint32_t shape_mask(uint32_t shape) {
    shape |= shape >> 2;
    return ((shape | shape >> 1) & 0x1111111U) * 15;
}

// A quick test that two words have no common instance.
static inline bool shapes_clash(const struct words *words, word a, word b) {
    uint32_t p = words->nodes[a].shape, q = words->nodes[b].shape;
    return (p ^ q) & shape_mask(p) & shape_mask(q);
}

static inline void word_bind(struct word_substitution *substitution, word variable, word value) {
    assert(word_is_variable(variable));
    substitution->bound |= 1U << (variable - 1);
    substitution->values[variable - 1] = value;
}

// May move `words->nodes`.
word word_make(struct words *words, int symbol, word left, word right);
word word_copy(struct words *to, const struct words *from, word w);
// The law has at most WORD_VARIABLES variables.
struct word_equation word_equation_of(struct words *words, const struct law *law);

word word_substitute(struct words *words, word w, const struct word_substitution *substitution);
// Extends the substitution so that it takes the pattern to the subject. Failure spoils it.
bool word_match(struct words *words, word pattern, word subject,
                struct word_substitution *substitution);
// Puts `new` for every occurrence of `old`.
word word_replace(struct words *words, word w, word old, word new);
// Renames the variables to `first`, `first + 1`, … in order of appearance.
void words_renumber(struct words *words, word list[], int count, int first);
struct word_equation word_equation_renumbered(struct words *words, struct word_equation equation,
                                              int first);
// Appends the distinct subwords that are not yet listed, variables too, while there is room.
int word_subwords(const struct words *words, word w, word list[], int count, int capacity);

// Appends `A(x·y)·B`. With `generators` the variables are g0, g1, ….
void word_print(struct text *out, const struct words *words, word w, bool generators);
