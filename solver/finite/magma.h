// A finite magma on 0 … size-1 that is offered as a countermodel, with the assignment at which the
// target should fail. Nothing here trusts the search that proposed it.
#pragma once

#include "common/conditions.h"

#include <stdint.h>

enum {
    MAX_TABLE_SIZE = 32,
    MAX_DIMENSION = 5,
    MAX_VARIABLES = LAW_MAX_NODES / 2,
    // The table search keeps some tens of bytes for each assignment and product.
    MAX_GROUND_PRODUCTS = 1 << 21
};

enum magma_kind {
    MAGMA_TABLE,
    MAGMA_MODULAR, // x·y = ax + by + c modulo the size; has no table
    MAGMA_VECTORS  // a table of x·y = Ax + By + c, where a number's digits are a vector
};

struct magma {
    enum magma_kind kind;
    int size;
    uint8_t table[MAX_TABLE_SIZE][MAX_TABLE_SIZE];
    int a, b, c;
    int base; // of the digits, for MAGMA_VECTORS
    int witness[MAX_VARIABLES];
};

int magma_product(const struct magma *magma, int x, int y);
// Fills in the values of the law's left and right side.
void magma_evaluate(const struct magma *magma, const struct law *law, const int assignment[],
                    int sides[2]);
// Whether the source holds everywhere and the target fails at the witness, by plain evaluation.
bool magma_is_countermodel(const struct magma *magma, const struct law *source,
                           const struct law *target);
// The source for index 0, and then the assumed laws.
const struct law *hypothesis_at(const struct law *source, const struct conditions *conditions,
                                int index);
// Passes to the opposite magma.
void magma_mirror(struct magma *magma);

// Steps through all assignments, starting from zeros. After the last it returns false.
bool assignment_next(int assignment[], int variable_count, int size);
// The number of assignments, or 0 if they are too many to check a table of this size against the
// law, here or in Lean.
int assignment_count(const struct law *law, int size);
