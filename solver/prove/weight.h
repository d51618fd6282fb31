// How heavy an equation is. Sides are weighed as graphs, so a repeated subterm counts once.
#pragma once

#include "solver/prove/term.h"

// What each feature adds to the weight.
struct weighting {
    int larger, smaller; // a distinct product of the side that has more of them, and of the other
    int shared;          // a product that both sides have
    int variable;        // a distinct variable
    int depth;           // an overlap on the longest way back to the source
    int tree;            // sixteen symbols of the sides as trees
    int quotient;        // a distinct quotient, beside its weight as a product
};

uint32_t weigh(const struct weighting *weighting, struct bank *bank, const uint32_t sides[2],
               int depth);
