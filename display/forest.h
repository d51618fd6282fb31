// The trees that an evaluation works on. Those without variables are shared, so equal ones are
// identical. Open ones lie on a stack, and Robinson's unification binds their variables, with a
// trail to take that back.
#pragma once

#include "display/formula.h"

#include <stdint.h>

enum {
    PLANT_CONSTANT = -1,
    PLANT_VARIABLE = -2,
    FOREST_BUCKETS = 1 << 12,
    // Bindings share parts, so an open tree can double at each step. No walk goes beyond this many
    // of its open nodes.
    PLANT_MAX_OPEN = 512
};

struct plant {
    int tag; // 0 for a pair, that of a new constructor, or one of the above
    int number;
    struct plant *left, *right;
    struct plant *value; // of a bound variable

    // Only of shared trees.
    bool shared;
    bool settled;      // of a pair: whether its parts' product is known
    struct plant *hit; // that product, unless it is the pair itself
    int64_t measure;
    struct plant *next; // in its bucket
};

// Begin with zero, but for `by_height`.
struct forest {
    bool by_height;
    const struct plant *doubtful; // the first pair that was settled for want of a derivation
    int64_t abandoned;            // unifications that failed only for the size of their trees
    struct plant *buckets[FOREST_BUCKETS];
    // The open trees and the bound variables. Those beyond `open_count` wait to be used again.
    struct plant **open, **trail;
    size_t open_count, open_made, trail_count;
};

struct forest_mark {
    size_t open_count, trail_count;
};

void forest_free(struct forest *forest);
struct forest_mark forest_mark(const struct forest *forest);
// Drops the open trees and the bindings that were made since.
void forest_return(struct forest *forest, struct forest_mark mark);

struct plant *plant_constant(struct forest *forest, int number);
struct plant *plant_variable(struct forest *forest);
struct plant *plant_node(struct forest *forest, int tag, struct plant *left, struct plant *right);
// An instance of a rule's pattern. A variable that is NULL in `variables` becomes a new one.
struct plant *plant_pattern(struct forest *forest, const struct formula *pattern,
                            struct plant *variables[]);

// The tree that a variable stands for, or the tree itself.
struct plant *plant_resolve(struct plant *tree);
// Its open nodes, counted as if none were shared, or some number above `limit`. The functions below
// but `plant_unify` walk over them all.
int plant_open_size(struct plant *tree, int limit);
// The same tree with its bindings filled in. It is shared unless a variable is left.
struct plant *plant_fill(struct forest *forest, struct plant *tree);
// After a failure some variables may be bound.
bool plant_unify(struct forest *forest, struct plant *a, struct plant *b);
// The least measure that an instance has.
int64_t plant_measure(const struct forest *forest, struct plant *tree);
// Its first free variable, or NULL.
struct plant *plant_free_variable(struct plant *tree);

// False, and the text unfinished, if it would grow beyond `limit` bytes.
bool plant_print(struct text *out, const struct plant *shared, size_t limit);
