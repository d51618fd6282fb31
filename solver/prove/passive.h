// The equations that wait for their turn, lightest first. Only the way to find each again is
// stored. The set is bounded: when it is full, the heavier half is dropped.
#pragma once

#include <stdbool.h>
#include <stdint.h>

struct waiting {
    uint32_t weight;
    uint32_t outer, inner; // the rules that overlap, or 0 and a step that proves the equation
    uint16_t cell;
    uint16_t depth;
};

// Starts as all zero.
struct passive {
    struct waiting *heap;
    uint32_t count, capacity;
    uint32_t too_heavy; // if not 0, the weight from which on equations are turned away
    bool dropped;       // some have been lost
};

void passive_free(struct passive *passive);
void passive_add(struct passive *passive, struct waiting waiting);
bool passive_take(struct passive *passive, struct waiting *waiting);
