// The finite searches against brute force, on seeded random laws.
#include "solver/finite/learning.h"
#include "solver/finite/modular.h"
#include "solver/finite/tables.h"
#include "solver/finite/vectors.h"
#include "solver/frame/method.h"
#include "solver/solver.h"
#include "tests/finite/random_laws.h"

enum {
    PATIENCE = 1000 // seconds; allowances end the searches long before
};

struct pair {
    struct law source, target, assumed; // as the searches see them
    struct question *question;
    struct finite_problem problem;
};

static void draw_pair(struct pair *pair, uint64_t *seed, int64_t allowance) {
    struct law source = random_law(seed), target = random_law(seed);
    bool assumes = random_below(seed, 4) == 0;
    pair->assumed = assumes ? random_law(seed) : parsed("x = x");
    pair->question = question_new(&(struct solver_request){
        &source, &target, .seconds = PATIENCE, .conditions = {&pair->assumed, assumes}});
    budget_open(&pair->question->budget, allowance);
    finite_problem_start(&pair->problem, pair->question);
    const struct view *view = pair->problem.view;
    pair->source = view->source;
    pair->target = view->target;
    if (assumes)
        pair->assumed = view->conditions.assumed[0];
}

static void free_pair(struct pair *pair) {
    finite_problem_free(&pair->problem);
    question_free(pair->question);
}

static bool satisfies(const struct magma *magma, const struct law *law) {
    int assignment[3] = {0}, sides[2];
    do
        magma_evaluate(magma, law, assignment, sides);
    while (sides[0] == sides[1] && assignment_next(assignment, law->variable_count, magma->size));
    return sides[0] == sides[1];
}

static bool separates(const struct magma *magma, const struct pair *pair) {
    return satisfies(magma, &pair->source) && satisfies(magma, &pair->assumed) &&
           !satisfies(magma, &pair->target);
}

static void assert_countermodel(const struct magma *magma, const struct pair *pair) {
    assert_true(separates(magma, pair));
    assert_true(magma_is_countermodel(magma, &pair->source, &pair->target));
}

static int rotate(struct shape shape, int x) {
    bool moves = x < shape.size - shape.size % shape.period;
    return moves ? x - x % shape.period + (x + 1) % shape.period : x;
}

static bool has_shape(const struct magma *magma, struct shape shape) {
    for (int x = 0; x < shape.size; x++) {
        value_set row = 0, column = 0;
        for (int y = 0; y < shape.size; y++) {
            if (magma->table[rotate(shape, x)][rotate(shape, y)] !=
                rotate(shape, magma->table[x][y]))
                return false;
            row |= only(magma->table[x][y]);
            column |= only(magma->table[y][x]);
        }
        if (shape.latin && (row & column) != values_below(shape.size))
            return false;
    }
    return true;
}

// Tries every value in the rows that the automorphism does not determine.
static bool some_table_separates(struct magma *magma, struct shape shape, const struct pair *pair,
                                 int cell) {
    if (cell == shape.size * shape.size)
        return separates(magma, pair) && has_shape(magma, shape);
    int x = cell / shape.size, y = cell % shape.size;
    if (rotate(shape, x) != x && x % shape.period != 0)
        return some_table_separates(magma, shape, pair, cell + 1);
    for (int value = 0; value < shape.size; value++) {
        for (int i = 0, a = x, b = y, c = value; i == 0 || a != x; i++) {
            magma->table[a][b] = c;
            a = rotate(shape, a), b = rotate(shape, b), c = rotate(shape, c);
        }
        if (some_table_separates(magma, shape, pair, cell + 1))
            return true;
    }
    return false;
}

// Each turn must go on where the last stopped.
static enum progress search_in_short_turns(struct pair *pair, struct table_plan plan,
                                           struct magma *found) {
    struct table_cursor cursor = {0};
    enum progress progress = PROGRESS_PAUSED;
    for (int allowance = 3; progress == PROGRESS_PAUSED; allowance++) {
        int64_t outer = budget_open(pair->problem.budget, allowance);
        progress = tables_search(&pair->problem, plan, &cursor, found);
        budget_close(pair->problem.budget, outer);
    }
    return progress;
}

static void table_search_finds_a_model_exactly_when_one_has_the_shape(void **state) {
    (void)state;
    static const struct shape shapes[] = {{2, false, 1}, {3, false, 1}, {3, true, 1},
                                          {3, false, 2}, {4, false, 2}, {5, false, 5}};
    uint64_t seed = 1;
    for (size_t s = 0; s < sizeof shapes / sizeof *shapes; s++) {
        int models = 0, trials = 150;
        for (int trial = 0; trial < trials; trial++) {
            struct pair pair;
            draw_pair(&pair, &seed, INT64_MAX);
            struct magma magma = {.size = shapes[s].size};
            bool exists = some_table_separates(&magma, shapes[s], &pair, 0);
            models += exists;
            for (int mode = 0; mode < 4; mode++) {
                struct table_plan plan = {shapes[s], .aimed = mode % 2, .seed = mode / 2};
                assert_int_equal(search_in_short_turns(&pair, plan, &magma),
                                 exists ? PROGRESS_FOUND : PROGRESS_EXHAUSTED);
                if (exists) {
                    assert_countermodel(&magma, &pair);
                    assert_true(has_shape(&magma, shapes[s]));
                }
            }
            free_pair(&pair);
        }
        assert_in_range(models, 10, trials - 10);
    }
}

static void clause_learning_finds_a_smallest_countermodel(void **state) {
    (void)state;
    uint64_t seed = 5;
    int larger = 0, none = 0, bound = 4;
    for (int trial = 0; trial < 400; trial++) {
        struct pair pair;
        draw_pair(&pair, &seed, INT64_MAX);
        struct magma magma;
        int size = 2;
        while (size <= bound &&
               search_in_short_turns(&pair, (struct table_plan){{size, false, 1}, .aimed = true},
                                     &magma) != PROGRESS_FOUND)
            size++;
        for (int period = 1; period <= 2; period++) {
            struct learning_cursor cursor = {.period = period};
            enum progress progress = PROGRESS_PAUSED;
            while (progress == PROGRESS_PAUSED && cursor.size <= bound) {
                int64_t outer = budget_open(pair.problem.budget, 5);
                progress = learning_search(&pair.problem, &cursor, &magma);
                budget_close(pair.problem.budget, outer);
            }
            if (period == 1)
                assert_int_equal(cursor.size > bound ? bound + 1 : cursor.size, size);
            if (progress == PROGRESS_FOUND) {
                assert_countermodel(&magma, &pair);
                assert_true(has_shape(&magma, (struct shape){magma.size, false, period}));
            }
            learning_cursor_free(&cursor);
        }
        larger += size > 2 && size <= bound;
        none += size > bound;
        free_pair(&pair);
    }
    assert_true(larger > 5 && none > 5);
}

static int least_separating_modulus(const struct pair *pair, int bound) {
    for (int n = 2; n <= bound; n++) {
        int abc[3] = {0};
        do {
            struct magma magma = {MAGMA_MODULAR, n, .a = abc[0], .b = abc[1], .c = abc[2]};
            if (separates(&magma, pair))
                return n;
        } while (assignment_next(abc, 3, n));
    }
    return 0;
}

static void modular_search_finds_the_least_modulus(void **state) {
    (void)state;
    uint64_t seed = 2;
    int with_constant = 0, bound = 9;
    for (int trial = 0; trial < 500; trial++) {
        struct pair pair;
        draw_pair(&pair, &seed, 300);
        struct modular_cursor cursor = {0};
        struct magma magma;
        bool found = modular_search(&pair.problem, &cursor, &magma) == PROGRESS_FOUND;
        assert_int_equal(found && magma.size <= bound ? magma.size : 0,
                         least_separating_modulus(&pair, bound));
        if (found) {
            assert_countermodel(&magma, &pair);
            with_constant += magma.c != 0;
        }
        free_pair(&pair);
    }
    assert_true(with_constant > 0);
}

static bool some_plane_separates(const struct pair *pair) {
    int v[5] = {0}; // the columns of A and B, and c
    struct magma magma = {.size = 4};
    do {
        for (int x = 0; x < 4; x++)
            for (int y = 0; y < 4; y++)
                magma.table[x][y] =
                    x % 2 * v[0] ^ x / 2 * v[1] ^ y % 2 * v[2] ^ y / 2 * v[3] ^ v[4];
        if (separates(&magma, pair))
            return true;
    } while (assignment_next(v, 5, 4));
    return false;
}

static void companion_matrices_miss_no_model_on_four_vectors(void **state) {
    (void)state;
    uint64_t seed = 3;
    int larger = 0;
    for (int trial = 0; trial < 300; trial++) {
        struct pair pair;
        draw_pair(&pair, &seed, 1000);
        struct vectors_cursor cursor = {0};
        struct magma magma;
        bool found = vectors_search(&pair.problem, &cursor, &magma) == PROGRESS_FOUND;
        assert_int_equal(found && magma.size == 4, some_plane_separates(&pair));
        if (found) {
            assert_countermodel(&magma, &pair);
            larger += magma.size > 4;
        }
        free_pair(&pair);
    }
    assert_true(larger > 0);
}

// The work that it took to find a model, or -1.
static int64_t work_to_refute(const struct law *source, const struct law *target,
                              int64_t allowance) {
    struct question *question =
        question_new(&(struct solver_request){source, target, .seconds = PATIENCE});
    budget_open(&question->budget, allowance);
    void *search = finite_method.create(question, NULL);
    enum failure failure = finite_method.run(search);
    int64_t work = question->budget.work;
    assert_null(question->fault);
    assert_int_equal(question->answer.verdict, failure ? VERDICT_NONE : VERDICT_FALSE);
    assert_in_range(work, 0, allowance + allowance / 2);
    finite_method.free(search);
    question_free(question);
    return failure ? -1 : work;
}

static void a_problem_its_dual_and_its_exchanged_source_take_the_same_work(void **state) {
    (void)state;
    uint64_t seed = 4;
    int refuted = 0;
    for (int trial = 0; trial < 300; trial++) {
        struct law source = random_law(&seed), target = random_law(&seed);
        struct law dual_source = law_dual(&source), dual_target = law_dual(&target);
        struct law exchanged = law_exchange_sides(&source);
        int64_t work = work_to_refute(&source, &target, 1000);
        assert_int_equal(work_to_refute(&dual_source, &dual_target, 1000), work);
        assert_int_equal(work_to_refute(&exchanged, &target, 1000), work);
        refuted += work >= 0;
    }
    assert_true(refuted > 100);
}

static void a_tiny_allowance_finds_tiny_models(void **state) {
    (void)state;
    struct law commutative = parsed("x * y = y * x"), associative = parsed("x*(y*z) = (x*y)*z");
    assert_true(work_to_refute(&commutative, &associative, 100) >= 0);
    assert_true(work_to_refute(&associative, &commutative, 100) >= 0);
}

static void a_larger_allowance_reaches_further(void **state) {
    (void)state;
    struct law source = parsed("E3352"), target = parsed("E3456");
    assert_int_equal(work_to_refute(&source, &target, 200), -1);
    assert_true(work_to_refute(&source, &target, 2000000) > 200);
}

static void a_target_with_equal_sides_ends_the_search_at_once(void **state) {
    (void)state;
    struct law source = parsed("x = x * x"), target = parsed("x * y = x * y");
    struct solver_answer answer = solver_solve(
        &(struct solver_request){&source, &target, METHOD_FINITE, .seconds = PATIENCE});
    assert_false(answer.timed_out);
    for (size_t i = 0; i < answer.stage_count; i++)
        assert_int_equal(answer.stages[i].work, 0);
    solver_answer_free(&answer);
}

static void a_twisted_power_refutes_what_its_base_does_not(void **state) {
    (void)state;
    struct law source = parsed("E1485"), target = parsed("E151");
    assert_true(work_to_refute(&source, &target, 200000) >= 0);
}

static void the_last_check_refuses_what_is_no_countermodel(void **state) {
    (void)state;
    struct law source = parsed("x = x * y"), target = parsed("x * y = y * x");
    const struct magma table = {.size = 2, .table = {{0, 0}, {1, 1}}, .witness = {0, 1}};
    const struct magma modular = {MAGMA_MODULAR, 5, .a = 1, .witness = {0, 1}};
    assert_true(magma_is_countermodel(&table, &source, &target));
    assert_true(magma_is_countermodel(&modular, &source, &target));
    struct magma wrong[] = {table, table, table, modular, modular};
    wrong[0].table[1][1] = 0;
    wrong[1].witness[1] = 0;
    wrong[2].witness[0] = 2;
    wrong[3].b = 2;
    wrong[4].c = 1;
    for (size_t i = 0; i < sizeof wrong / sizeof *wrong; i++)
        assert_false(magma_is_countermodel(&wrong[i], &source, &target));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(table_search_finds_a_model_exactly_when_one_has_the_shape),
        cmocka_unit_test(clause_learning_finds_a_smallest_countermodel),
        cmocka_unit_test(modular_search_finds_the_least_modulus),
        cmocka_unit_test(companion_matrices_miss_no_model_on_four_vectors),
        cmocka_unit_test(a_problem_its_dual_and_its_exchanged_source_take_the_same_work),
        cmocka_unit_test(a_tiny_allowance_finds_tiny_models),
        cmocka_unit_test(a_larger_allowance_reaches_further),
        cmocka_unit_test(a_target_with_equal_sides_ends_the_search_at_once),
        cmocka_unit_test(a_twisted_power_refutes_what_its_base_does_not),
        cmocka_unit_test(the_last_check_refuses_what_is_no_countermodel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
