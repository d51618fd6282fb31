// Sets of a graph's laws, a bit for each. They are plain values of one size, which is what limits
// the number of laws.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    GRAPH_MAX_LAWS = 8192,
    LAWSET_WORDS = GRAPH_MAX_LAWS / 64,
    NO_LAW = -1
};

struct lawset {
    uint64_t words[LAWSET_WORDS];
};

static inline bool lawset_has(const struct lawset *set, int law) {
    return set->words[law >> 6] >> (law & 63) & 1;
}

static inline void lawset_add(struct lawset *set, int law) {
    set->words[law >> 6] |= UINT64_C(1) << (law & 63);
}

static inline void lawset_unite(struct lawset *restrict set, const struct lawset *restrict other) {
    for (int i = 0; i < LAWSET_WORDS; i++)
        set->words[i] |= other->words[i];
}

static inline struct lawset lawset_common(const struct lawset *a, const struct lawset *b) {
    struct lawset set;
    for (int i = 0; i < LAWSET_WORDS; i++)
        set.words[i] = a->words[i] & b->words[i];
    return set;
}

static inline struct lawset lawset_without(const struct lawset *a, const struct lawset *b) {
    struct lawset set;
    for (int i = 0; i < LAWSET_WORDS; i++)
        set.words[i] = a->words[i] & ~b->words[i];
    return set;
}

// Whether all that `a` and `b` have in common is in `bound`.
static inline bool lawset_meet_within(const struct lawset *a, const struct lawset *b,
                                      const struct lawset *bound) {
    for (int i = 0; i < LAWSET_WORDS; i++)
        if (a->words[i] & b->words[i] & ~bound->words[i])
            return false;
    return true;
}

static inline int lawset_count_common(const struct lawset *a, const struct lawset *b) {
    int count = 0;
    for (int i = 0; i < LAWSET_WORDS; i++)
        if (a->words[i] & b->words[i])
            count += __builtin_popcountll(a->words[i] & b->words[i]);
    return count;
}

static inline int lawset_count(const struct lawset *set) {
    return lawset_count_common(set, set);
}

// The least law from `start` on that is in both sets, or NO_LAW.
static inline int lawset_next_common(const struct lawset *a, const struct lawset *b, int start) {
    uint64_t mask = ~UINT64_C(0) << (start & 63);
    for (int i = start >> 6; i < LAWSET_WORDS; i++, mask = ~UINT64_C(0))
        if (a->words[i] & b->words[i] & mask)
            return 64 * i + __builtin_ctzll(a->words[i] & b->words[i] & mask);
    return NO_LAW;
}

// for (int law = -1; lawset_step(set, &law);) visits every member.
static inline bool lawset_step(const struct lawset *set, int *law) {
    *law = lawset_next_common(set, set, *law + 1);
    return *law != NO_LAW;
}
