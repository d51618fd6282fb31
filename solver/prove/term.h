// Hash-consed terms. Within a bank, equal terms have equal numbers, and a product's number is above
// its factors'. Leaves have the same numbers in every bank. A quotient counts as a product with
// another sign.
#pragma once

#include "common/law.h"

enum {
    TERM_NONE = 0,
    // The constants stand for the target's variables. The first is the least of all terms.
    LEAST_CONSTANT = 1,
    FIRST_VARIABLE = LEAST_CONSTANT + LAW_MAX_NODES / 2,
    MAX_TERM_VARIABLES = 2 * LAW_MAX_NODES,
    // Variables that the order takes to stand for ascending terms.
    FIRST_RANKED = FIRST_VARIABLE + MAX_TERM_VARIABLES,
    MAX_RANKED = 5,
    TERM_HOLE = FIRST_RANKED + MAX_RANKED, // the argument, in a term that stands for a map
    FIRST_PRODUCT,
    MAX_TREE_SIZE = 1 << 14, // of a term that may be walked as a tree
    HUGE_SIZE = 1 << 30
};

enum term_sign {
    SIGN_NONE, // of a leaf
    SIGN_TIMES,
    SIGN_UNDER, // a \ b is some c with a * c = b, if there is one
    SIGN_OVER,  // b / a is some c with c * a = b, if there is one
    // The signs from here on are like SIGN_UNDER, each for an operation that a term defines.
    SIGN_DERIVED,
    SIGN_COUNT = SIGN_DERIVED + 8
};

struct term {
    uint32_t left, right;
    enum term_sign sign;
    uint32_t size;       // symbols when written as a tree, or HUGE_SIZE if there are more
    uint32_t next;       // in its hash chain
    uint32_t normal;     // its normal form, once known
    uint32_t mark, note; // for walks: `note` has a meaning if `mark` is the walk's own
};

struct bank {
    struct term *terms;
    uint32_t *chains;
    uint32_t count, capacity, last_mark;
    int64_t ticks; // elementary steps taken on its terms
};

void bank_start(struct bank *bank);
void bank_free(struct bank *bank);
// Forgets all products.
void bank_clear(struct bank *bank);
// For `term_make` alone.
uint32_t bank_add(struct bank *bank, enum term_sign sign, uint32_t left, uint32_t right);

// A mark that no term has yet.
static inline uint32_t bank_mark(struct bank *bank) {
    return ++bank->last_mark;
}

static inline uint32_t *bank_chain(const struct bank *bank, uint32_t left, uint32_t right) {
    uint64_t hash = ((uint64_t)left << 32 | right) * 0x9e3779b97f4a7c15U;
    return &bank->chains[(hash >> 35) & (2 * bank->capacity - 1)];
}

static inline bool term_is_product(uint32_t term) {
    return term >= FIRST_PRODUCT;
}

static inline bool term_is_variable(uint32_t term) {
    return term >= FIRST_VARIABLE && term < FIRST_PRODUCT;
}

// May move `bank->terms`.
static inline uint32_t term_make(struct bank *bank, enum term_sign sign, uint32_t left,
                                 uint32_t right) {
    bank->ticks += 2;
    for (uint32_t t = *bank_chain(bank, left, right); t; t = bank->terms[t].next)
        if (bank->terms[t].left == left && bank->terms[t].right == right &&
            bank->terms[t].sign == sign)
            return t;
    return bank_add(bank, sign, left, right);
}

static inline uint32_t term_product(struct bank *bank, uint32_t left, uint32_t right) {
    return term_make(bank, SIGN_TIMES, left, right);
}

// A side of a law, with `first_leaf + v` for its variable `v`.
uint32_t term_from_law(struct bank *bank, const struct law *law, int node, uint32_t first_leaf);
// The equation as a law, with a variable for each leaf. False if it has a quotient or is too long.
bool term_to_law(const struct bank *bank, uint32_t lhs, uint32_t rhs, struct law *law);
// Copies into another bank. Calls with the same mark, one of `from`, share their work.
uint32_t term_copy(struct bank *to, struct bank *from, uint32_t term, uint32_t mark);
// Sets `present[leaf]` for the term's leaves.
void term_leaves(struct bank *bank, uint32_t term, bool present[FIRST_PRODUCT]);
// Puts the least constant for the variables of `term` that `other` lacks.
uint32_t term_narrow(struct bank *bank, uint32_t term, uint32_t other);

// A substitution is a mark, and lasts until the next walk of the bank. It may replace any subterm.
static inline void term_bind(struct bank *bank, uint32_t mark, uint32_t term, uint32_t image) {
    bank->terms[term].mark = mark;
    bank->terms[term].note = image;
}

// Extends the substitution so that it turns the pattern into the term. Any leaf may be replaced.
bool term_match(struct bank *bank, uint32_t mark, uint32_t pattern, uint32_t term);
uint32_t term_substitute(struct bank *bank, uint32_t mark, uint32_t term);
// Puts `image` for each occurrence of `part`.
uint32_t term_replace(struct bank *bank, uint32_t term, uint32_t part, uint32_t image);
