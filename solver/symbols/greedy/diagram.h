// A diagram is a set of products among points, some of which have been identified. The *chase*
// applies clauses to it until one refutes it, its goal is met, or nothing new follows.
#pragma once

#include "solver/symbols/greedy/horn.h"

enum {
    MAX_CHASE = 64,
    MAX_PREMISES_OF_INVARIANT = 16
};

// Causes are sets of the chase's steps.
struct diagram {
    int size, points;
    uint8_t root[MAX_POINTS];
    struct triple atoms[MAX_ATOMS];
    uint64_t causes[MAX_ATOMS];
    uint64_t repeated; // the atoms that equal an earlier one

    // In a case of an extension: the product that was undefined, and what is to be shown.
    bool extends;
    struct triple birth, goal;
    enum horn_kind kind;
    uint64_t goal_causes;
};

struct clause_set {
    const struct horn *const *clauses;
    int count;
};

enum chase_end {
    CHASE_OPEN,
    CHASE_FULL,    // the diagram or the list of steps has no more room
    CHASE_REFUTED, // by its last step
    CHASE_MET,     // the goal is in the diagram, or the birth's product is already defined
    CHASE_FORMED   // the form of its last step yields the goal
};

struct chase {
    int count;
    struct chase_step {
        int clause;
        uint8_t atoms[MAX_PREMISES_OF_INVARIANT]; // that match its premises
    } steps[MAX_CHASE];
    uint64_t needed; // the steps that its end rests on
    int64_t ticks;   // added to
};

// The first of some new points, or -1 if there is no room.
int diagram_add_points(struct diagram *diagram, int count);
bool diagram_add(struct diagram *diagram, struct triple atom, uint64_t causes);
void diagram_identify(struct diagram *diagram, int a, int b, uint64_t causes);
// The clause's premises.
void diagram_of(struct diagram *diagram, const struct horn *clause);
// Its distinct atoms, as a clause that concludes its goal.
struct horn diagram_clause(const struct diagram *diagram);

// Earlier invariants are tried first.
enum chase_end diagram_chase(struct diagram *diagram, struct clause_set invariants,
                             struct clause_set forms, struct chase *chase);
// Whether some match of the premises lacks the conclusion.
bool diagram_violates(const struct diagram *diagram, const struct horn *clause, int64_t *ticks);
