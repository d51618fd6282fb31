// A presentation of a magma on trees: the product of `a` and `b` is their pair, unless a rule
// fires. That is a hit. It is a magma once any two hits on one input are shown to agree.
#pragma once

#include "common/text.h"
#include "solver/trees/model/clause.h"

enum {
    PRESENTATION_MAX_RULES = 24,
    INDEXED_LEAVES = 64
};

typedef uint32_t rule_set;
_Static_assert(PRESENTATION_MAX_RULES <= 8 * sizeof(rule_set), "a bit for each rule");

enum carrier {
    // Trees in which no pair hits. Each premise's terms are normal, and the guards put its inputs
    // below the head's in the measure, which makes the hits a definition by recursion.
    CARRIER_NORMAL_TREES,
    // The hits are the least relation that the rules close. A step may always be the pair.
    CARRIER_ALL_TREES
};

enum measure {
    MEASURE_SIZE,  // the number of leaves
    MEASURE_HEIGHT // the number of nodes on the longest path
};

struct presentation {
    enum carrier carrier;
    enum measure measure;
    int constant_count, constructor_count;
    int rule_count;
    struct clause rules[PRESENTATION_MAX_RULES];
    // A feature-vector index of the rules' heads: for the left input and the right, and by its
    // number of leaves, the rules that ask for no more; and the rules that allow that input a
    // variable which the other lacks.
    rule_set within_leaves[2][INDEXED_LEAVES], with_own_variable[2];
};

// The rules that may fire on inputs with these leaves and sets of variables.
static inline rule_set presentation_rules_for(const struct presentation *presentation,
                                              const int leaves[2], const uint64_t variables[2]) {
    rule_set rules = ~(rule_set)0;
    for (int side = 0; side < 2; side++) {
        int last = INDEXED_LEAVES - 1;
        rules &= presentation->within_leaves[side][leaves[side] < last ? leaves[side] : last];
        if (variables[side] & ~variables[!side])
            rules &= presentation->with_own_variable[side];
    }
    return rules;
}

void presentation_start(struct presentation *presentation, enum carrier carrier,
                        enum measure measure);
// Fails when the presentation is full.
bool presentation_add(struct presentation *presentation, const struct clause *rule);
void presentation_remove(struct presentation *presentation, int index);

// For people to read. `mirrored` describes the opposite magma, on the mirror images of the trees.
void presentation_describe_carrier(struct text *out, const struct presentation *presentation);
void clause_describe(struct text *out, const struct clause *clause, bool mirrored);
// The same with capital letters for long trees that occur more than once.
void clause_describe_briefly(struct text *out, const struct clause *clause, bool mirrored);
