// The SAT solver against brute force, and on formulas whose answers are known.
#include "solver/finite/sat/sat.h"
#include "tests/finite/random_laws.h"

enum {
    PATIENCE = 1000,
    WIDTH = 3
};

static enum sat_result solve_in_short_turns(struct sat *sat, struct budget *budget) {
    enum sat_result result = SAT_PAUSED;
    while (result == SAT_PAUSED) {
        int64_t outer = budget_open(budget, 3);
        result = sat_solve(sat);
        budget_close(budget, outer);
    }
    return result;
}

// The solver's first variable has the literal 2.
static bool satisfied_by(const sat_literal clause[WIDTH], uint32_t bits) {
    for (int i = 0; i < WIDTH; i++)
        if ((bits >> (clause[i] / 2 - 1) & 1) != (uint32_t)(clause[i] & 1))
            return true;
    return false;
}

static void excluding_each_solution_counts_them_all(void **state) {
    (void)state;
    enum {
        VARIABLES = 10,
        MOST_CLAUSES = 60
    };
    uint64_t seed = 1;
    int unsatisfiable = 0, trials = 300;
    for (int trial = 0; trial < trials; trial++) {
        struct budget budget = budget_start(PATIENCE);
        struct sat *sat = sat_new(&budget);
        sat_literal first = sat_variables(sat, VARIABLES), clauses[MOST_CLAUSES][WIDTH];
        int count = 20 + random_below(&seed, MOST_CLAUSES - 20), solutions = 0;
        for (int c = 0; c < count; c++) {
            for (int i = 0; i < WIDTH; i++)
                clauses[c][i] = first + random_below(&seed, 2 * VARIABLES);
            sat_add(sat, clauses[c], WIDTH);
        }
        for (uint32_t bits = 0; bits < 1 << VARIABLES; bits++) {
            int c = 0;
            while (c < count && satisfied_by(clauses[c], bits))
                c++;
            solutions += c == count;
        }
        unsatisfiable += solutions == 0;
        for (; solve_in_short_turns(sat, &budget) == SAT_SATISFIED; solutions--) {
            sat_literal other[VARIABLES];
            for (int v = 0; v < VARIABLES; v++)
                other[v] = sat_nth(first, v) + sat_holds(sat, sat_nth(first, v));
            sat_add(sat, other, VARIABLES);
        }
        assert_int_equal(solutions, 0);
        sat_free(sat);
    }
    assert_in_range(unsatisfiable, 10, trials - 10);
}

// These take thousands of conflicts, and so restarts and the dropping of clauses.
static void more_pigeons_than_holes_do_not_fit(void **state) {
    (void)state;
    enum {
        HOLES = 7
    };
    for (int pigeons = HOLES; pigeons <= HOLES + 1; pigeons++) {
        struct budget budget = budget_start(PATIENCE);
        struct sat *sat = sat_new(&budget);
        sat_literal places[HOLES + 1][HOLES];
        for (int p = 0; p < pigeons; p++) {
            for (int h = 0; h < HOLES; h++) {
                places[p][h] = sat_variables(sat, 1);
                for (int q = 0; q < p; q++)
                    sat_add(sat, (sat_literal[]){sat_not(places[p][h]), sat_not(places[q][h])}, 2);
            }
            sat_add_choice(sat, places[p], HOLES);
        }
        assert_int_equal(solve_in_short_turns(sat, &budget),
                         pigeons > HOLES ? SAT_UNSATISFIABLE : SAT_SATISFIED);
        sat_free(sat);
    }
}

static void a_solution_of_a_hard_formula_satisfies_every_clause(void **state) {
    (void)state;
    enum {
        VARIABLES = 250,
        CLAUSES = 1030
    };
    int solved = 0;
    for (uint64_t trial = 0; trial < 4; trial++) {
        struct budget budget = budget_start(PATIENCE);
        budget_open(&budget, 200000);
        struct sat *sat = sat_new(&budget);
        sat_literal first = sat_variables(sat, VARIABLES), clauses[CLAUSES][WIDTH];
        uint64_t seed = trial;
        for (int c = 0; c < CLAUSES; c++) {
            for (int i = 0; i < WIDTH; i++)
                clauses[c][i] = first + random_below(&seed, 2 * VARIABLES);
            sat_add(sat, clauses[c], WIDTH);
        }
        bool satisfied = sat_solve(sat) == SAT_SATISFIED;
        for (int c = 0; satisfied && c < CLAUSES; c++)
            assert_true(sat_holds(sat, clauses[c][0]) || sat_holds(sat, clauses[c][1]) ||
                        sat_holds(sat, clauses[c][2]));
        solved += satisfied;
        sat_free(sat);
    }
    assert_true(solved > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(excluding_each_solution_counts_them_all),
        cmocka_unit_test(more_pigeons_than_holes_do_not_fit),
        cmocka_unit_test(a_solution_of_a_hard_formula_satisfies_every_clause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
