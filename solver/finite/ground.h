// Laws as clauses about a multiplication table, in the manner of MACE. A law is flattened to one
// clause with a variable for each slot, and split into clauses with few variables by bucket
// elimination, as in Paradox. The table may be partial: a cell with no true literal has its product
// outside, and an instance of the law that needs the cell says nothing.
#pragma once

#include "solver/finite/problem.h"
#include "solver/finite/sat/sat.h"

struct ground_table {
    struct sat *sat;
    int size;
    sat_literal *products; // by `ground_index`: that x·y is this value. At most one may hold.
};

static inline int ground_index(int size, int x, int y, int value) {
    return (x * size + y) * size + value;
}

enum {
    GROUND_MAX_SIZE = 32
};

// With a new solver. The caller fills in the products.
struct ground_table ground_table_new(struct budget *budget, int size);
void ground_table_free(struct ground_table *table);

// About the work that `ground_problem` takes, or -1 if the clauses would be too many.
int64_t ground_work(const struct finite_problem *problem, int size);
// Adds that the sources hold, and that the target fails somewhere. Returns `first`, where the
// literal `sat_nth(first, slot * size + value)` says what each of the target's slots is there.
sat_literal ground_problem(const struct ground_table *table, const struct finite_problem *problem);
// Reads the variables' values from a solution.
void ground_witness(const struct ground_table *table, const struct circuit *law, sat_literal first,
                    int witness[]);
