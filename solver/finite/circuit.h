// A law compiled for evaluation. A circuit's slots are the variables and then the distinct
// products, each after its factors.
#pragma once

#include "solver/finite/magma.h"

enum {
    LEFT,
    RIGHT,
    NEITHER
};

struct gate {
    uint8_t factors[2];
    // The side of a factor by which multiplying is a permutation in every finite model, or NEITHER.
    uint8_t permuting;
};

struct circuit {
    int variable_count, slot_count;
    int sides[2];
    struct gate gates[LAW_MAX_NODES]; // by slot; unused for the variables
};

void circuit_build(struct circuit *circuit, const struct law *law);
