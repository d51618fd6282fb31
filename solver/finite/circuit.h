// A law compiled for evaluation, and the problem that the finite searches share. A circuit's slots
// are the variables and then the distinct products, each after its factors.
#pragma once

#include "solver/finite/magma.h"
#include "solver/frame/budget.h"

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

struct finite_problem {
    struct circuit source, target;
    struct budget *budget;
    int ticks; // not yet counted as work
};

enum progress {
    PROGRESS_FOUND,
    PROGRESS_EXHAUSTED,
    PROGRESS_PAUSED // the allowance is spent
};

enum {
    TICKS_PER_WORK = 320
};

// A tick is about one product looked up in a table.
static inline void finite_charge(struct finite_problem *problem, int ticks) {
    problem->ticks += ticks;
    if (problem->ticks >= TICKS_PER_WORK) {
        problem->budget->work += problem->ticks / TICKS_PER_WORK;
        problem->ticks %= TICKS_PER_WORK;
    }
}
