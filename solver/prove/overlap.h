// Critical pairs. The inner rule's left side is unified with a cell of the outer rule's, and all
// occurrences of that cell are rewritten at once. With one operation there is hardly a clash to
// index by: unification fails by a cycle, which is found on the graphs before any term is built.
#pragma once

#include "solver/prove/system.h"

struct overlap {
    struct system *system;
    const struct rule *outer, *inner;
    bool prime; // set by the owner; see `overlap_at`
    int count;
    uint32_t next_variable;
    struct rule_cell cells[2 * MAX_CELLS]; // the outer rule's, then the inner rule's
    uint16_t links[2 * MAX_CELLS];         // one more than a cell that this one was made equal to
    // A bit for each of the first cells, and the bits of a cell's subterms: they show most cycles
    // early.
    uint64_t bits[2 * MAX_CELLS], within[2 * MAX_CELLS];
    uint8_t visits[2 * MAX_CELLS];
    uint32_t values[2 * MAX_CELLS];
};

void overlap_start(struct overlap *overlap, struct system *system, uint32_t outer, uint32_t inner);
// Gives the two sides of the critical pair at a product cell of the outer left side. False if there
// is none, or, with `prime`, if it is redundant since the common instance has a deeper redex.
bool overlap_at(struct overlap *overlap, int cell, uint32_t sides[2]);
// The step between the sides that `overlap_at` has just given.
uint32_t overlap_explain(struct overlap *overlap, int cell, struct derivation *derivation);
