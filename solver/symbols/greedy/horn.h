// Horn clauses about a partial operation. Their atoms are products `x·y = z` of variables.
#pragma once

#include "common/law.h"

enum {
    MAX_ATOMS = 64,
    MAX_POINTS = 64 // variables of a clause or a diagram
};

struct triple {
    uint8_t at[3]; // two factors and their product
};

// The numbers are those of lean/greedy.lean.
enum horn_kind {
    CONCLUDES_FALSE,
    CONCLUDES_EQUAL, // the head's first two places
    CONCLUDES_PRODUCT
};

// A *form* is a clause that concludes a product, and whose first atom is the birth of an element.
struct horn {
    int size, points;
    enum horn_kind kind;
    struct triple head, body[MAX_ATOMS];
};

static inline struct triple triple_of(int left, int right, int product) {
    return (struct triple){{(uint8_t)left, (uint8_t)right, (uint8_t)product}};
}

static inline struct triple triple_mapped(struct triple atom, const uint8_t image[]) {
    return triple_of(image[atom.at[0]], image[atom.at[1]], image[atom.at[2]]);
}

static inline bool triple_equal(struct triple a, struct triple b) {
    return a.at[0] == b.at[0] && a.at[1] == b.at[1] && a.at[2] == b.at[2];
}

static inline uint64_t triple_points(struct triple atom) {
    return 1ULL << atom.at[0] | 1ULL << atom.at[1] | 1ULL << atom.at[2];
}

// A product has one value.
struct horn horn_unique(void);
// The form that defines the new element's own product.
struct horn horn_plain_form(void);
// A law with a point for each distinct subterm, whose head equates the sides. The variables are
// the first points, and the point of an atom follows them. The law has at most MAX_POINTS nodes.
struct horn horn_flatten(const struct law *law, uint8_t point_of_node[]);
// The same with the last product for its conclusion. False if that leaves a variable unbound.
bool horn_of_law(struct horn *clause, const struct law *law);

// Whether each variable of the conclusion occurs in a premise.
bool horn_is_bound(const struct horn *clause);
// Orders the atoms after the first `fixed` so that each is tied to those before it.
void horn_tie(struct horn *clause, int fixed);
// The same, and numbers the points in order of appearance.
void horn_tidy(struct horn *clause, int fixed);
void horn_remove(struct horn *clause, int index);
// Passes to the opposite operation.
void horn_mirror(struct horn *clause);
// Appends `always x = y if x·y = z, z·y = x`, `never …`, or for a form `when … is born, …`.
void horn_print(struct text *out, const struct horn *clause, bool form);
