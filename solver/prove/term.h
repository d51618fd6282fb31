// Hash-consed terms. Within a bank, equal terms have equal numbers, and a product's number is above
// its factors'. Leaves have the same numbers in every bank.
#pragma once

#include "common/law.h"

enum {
    TERM_NONE = 0,
    // The constants stand for the target's variables. The first is the least of all terms.
    LEAST_CONSTANT = 1,
    FIRST_VARIABLE = LEAST_CONSTANT + LAW_MAX_NODES / 2,
    MAX_VARIABLES = 2 * LAW_MAX_NODES,
    FIRST_PRODUCT = FIRST_VARIABLE + MAX_VARIABLES,
    HUGE_SIZE = 1 << 30
};

struct term {
    uint32_t left, right;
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
// For `term_product` alone.
uint32_t bank_add(struct bank *bank, uint32_t left, uint32_t right);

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
static inline uint32_t term_product(struct bank *bank, uint32_t left, uint32_t right) {
    bank->ticks += 2;
    for (uint32_t t = *bank_chain(bank, left, right); t; t = bank->terms[t].next)
        if (bank->terms[t].left == left && bank->terms[t].right == right)
            return t;
    return bank_add(bank, left, right);
}

// A side of a law, with `first_leaf + v` for its variable `v`.
uint32_t term_from_law(struct bank *bank, const struct law *law, int node, uint32_t first_leaf);
// Copies into another bank. Calls with the same mark, one of `from`, share their work.
uint32_t term_copy(struct bank *to, struct bank *from, uint32_t term, uint32_t mark);
// Sets `present[leaf]` for the term's leaves.
void term_leaves(struct bank *bank, uint32_t term, bool present[FIRST_PRODUCT]);
// Puts the least constant for each variable that is not `spared`.
uint32_t term_ground(struct bank *bank, uint32_t term, const bool spared[FIRST_PRODUCT]);

// A total order that takes variables for constants: by size, then from left to right.
bool term_above(const struct bank *bank, uint32_t a, uint32_t b);
// Knuth and Bendix's order, with variables above the least constant. It walks both terms as trees.
bool term_always_above(struct bank *bank, uint32_t a, uint32_t b);
