// A presentation of a magma on trees: the product of `a` and `b` is their pair, unless a rule
// fires. That is a hit. It is a magma once any two hits on one input are shown to agree.
#pragma once

#include "common/text.h"
#include "solver/trees/model/clause.h"

enum {
    PRESENTATION_MAX_RULES = 24
};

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
    // The leaves of each rule's two inputs. It cannot fire on trees with fewer.
    struct input_leaves {
        uint8_t left, right;
    } least_leaves[PRESENTATION_MAX_RULES];
};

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
