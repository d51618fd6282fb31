// The inferences of which a proof is made. Each one with a schema is a theorem of the same shape in
// lean/prelude/, so a proof object reads as a Lean term, step for step.
#pragma once

#include <stdbool.h>

enum inference {
    // These have no schema. proof.h describes them.
    ASSUME,
    CASE,
    BY_CONTRADICTION,
    BY_SPLIT,
    BY_UNFOLDING,
    BY_COVER,
    BY_SYMMETRY,
    BY_LEMMA,
    BY_OWN_LEMMA,
    BY_AGREEMENT,
    BY_RULE,

    EQUAL_SELF,
    EQUAL_FLIP,
    EQUAL_CHAIN,
    EQUAL_JOIN,
    EQUAL_FORK,
    EQUAL_LEFT,
    EQUAL_RIGHT,
    EQUAL_NODES,
    EQUAL_CLASH,
    EQUAL_DENIED,

    BOUND_SELF,
    BOUND_CONSTANT,
    BOUND_THEN_CONSTANT,
    BOUND_OF_EQUAL,
    BOUND_LEFT,
    BOUND_RIGHT,
    BOUND_REWRITE,
    BOUND_REWRITE_BACK,
    BOUND_REWRITE_LARGE,
    BOUND_THEN_STRICT,
    BOUND_THEN_WEAK,
    BOUND_TO_WEAK,
    BOUND_TO_STRICT,
    BOUND_CYCLE,

    SIZE_ADD,
    SIZE_UNIT,
    SIZE_SWAP,
    SIZE_FRONT_LEFT,
    SIZE_FRONT_RIGHT,
    SIZE_LARGE_FRONT_LEFT,
    SIZE_CANCEL,

    HEIGHT_NODE,
    HEIGHT_LESS,
    HEIGHT_START,
    HEIGHT_START_BOTH,

    RANK_BOTH_BELOW,
    RANK_EACH_BELOW,
    RANK_SWAP_PREMISE,
    RANK_SWAP_HEAD,

    NORMAL_CONSTANT,
    NORMAL_CONSTRUCTOR,
    NORMAL_LEFT,
    NORMAL_RIGHT,
    NORMAL_REWRITE,
    NORMAL_FIRES,
    NORMAL_MISSES,

    ATOM_LEFT_NORMAL,
    ATOM_RIGHT_NORMAL,
    ATOM_OUTPUT_NORMAL,
    ATOM_REWRITE_LEFT,
    ATOM_REWRITE_RIGHT,
    ATOM_REWRITE_OUTPUT,
    ATOM_TO_STEP,
    ATOM_RAISE,
    ATOM_HITS_NORMAL,
    ATOM_MISSES,
    ATOM_OF_FIRING,
    ATOM_EVALUATE,
    ATOMS_AGREE,
    HITS_AGREE,

    PRODUCT_REWRITE_LEFT,
    PRODUCT_REWRITE_RIGHT,
    PRODUCT_EVALUATE,

    INFERENCE_COUNT
};

enum {
    MAX_SCHEMA_PREMISES = 3
};

// Where an inference is valid.
enum {
    ON_SIZES = 1,
    ON_HEIGHTS = 2,
    ON_ALL_TREES = 4,
    ON_NORMAL_TREES = 8,
};

struct inference_rule {
    // The theorem's name. With a dot, it is applied to its first premise by dot notation.
    const char *lean;
    const char *schema; // the premises, then `>` and the conclusion
    unsigned needs;
    // The number `i` of the conclusion's small side is in no premise. It is written out, after the
    // first premise, since Lean cannot infer it from a context that ignores it.
    bool indexed;
    bool open; // the premises do not determine the conclusion
};

extern const struct inference_rule inference_rules[INFERENCE_COUNT];
