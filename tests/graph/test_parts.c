// The closure against plain fixed-point iteration, and specimens against plain evaluation.
#include "common/etp.h"
#include "coordinator/graph/closure.h"
#include "coordinator/graph/specimen.h"
#include "solver/finite/describe.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

enum {
    LAW_COUNT = 70 // more than a word
};

struct plain_closure {
    bool proved[LAW_COUNT][LAW_COUNT], refuted[LAW_COUNT][LAW_COUNT];
};

static int below(unsigned *seed, int bound) {
    return rand_r(seed) % bound;
}

static void close_plainly(struct plain_closure *plain) {
    struct plain_closure before;
    do {
        before = *plain;
        for (int a = 0; a < LAW_COUNT; a++) {
            plain->proved[a][a] = true;
            for (int b = 0; b < LAW_COUNT; b++) {
                for (int c = 0; plain->proved[a][b] && c < LAW_COUNT; c++) {
                    plain->proved[a][c] |= plain->proved[b][c];
                    plain->refuted[b][c] |= plain->refuted[a][c];
                    plain->refuted[c][a] |= plain->refuted[c][b];
                }
            }
        }
    } while (memcmp(&before, plain, sizeof before) != 0);
}

// A magma that is tried on only some of the laws.
static void add_random_magma(struct closure *closure, struct plain_closure *plain,
                             const int *models, unsigned *seed) {
    struct lawset holds = {0}, fails = {0};
    int model = 1 << below(seed, 5);
    for (int law = 0; law < LAW_COUNT; law++)
        if (below(seed, 4) == 0)
            lawset_add(models[law] & model ? &holds : &fails, law);
    for (int a = -1; lawset_step(&holds, &a);)
        for (int b = -1; lawset_step(&fails, &b);)
            plain->refuted[a][b] = true;
    closure_add_magma(closure, &holds, &fails);
}

// A law here is the set of its models among five.
static void closure_is_the_fixed_point_in_any_order(void **state) {
    (void)state;
    for (unsigned round = 0, seed = 1; round < 40; round++) {
        int models[LAW_COUNT];
        for (int law = 0; law < LAW_COUNT; law++)
            models[law] = below(&seed, 32);
        struct closure closure;
        struct plain_closure plain = {0};
        closure_start(&closure, LAW_COUNT);
        for (unsigned fact = 0; fact < 25 * round; fact++) {
            int a = below(&seed, LAW_COUNT), b = below(&seed, LAW_COUNT);
            bool holds = !(models[a] & ~models[b]);
            if (fact % 150 == 149)
                add_random_magma(&closure, &plain, models, &seed);
            if (!holds && below(&seed, 8))
                continue;
            closure_add(&closure, a, b, holds ? VERDICT_TRUE : VERDICT_FALSE);
            (holds ? plain.proved : plain.refuted)[a][b] = true;
        }
        close_plainly(&plain);
        for (int a = 0; a < LAW_COUNT; a++) {
            for (int b = 0; b < LAW_COUNT; b++) {
                assert_int_equal(lawset_has(&closure.weaker[a], b), plain.proved[a][b]);
                assert_int_equal(lawset_has(&closure.stronger[b], a), plain.proved[a][b]);
                assert_int_equal(lawset_has(&closure.missed[a], b), plain.refuted[a][b]);
                assert_int_equal(lawset_has(&closure.missing[b], a), plain.refuted[a][b]);
            }
        }
        closure_free(&closure);
    }
}

static struct magma random_magma(unsigned *seed, enum magma_kind kind, int size) {
    struct magma magma = {.kind = kind, .size = size, .base = 2};
    if (kind == MAGMA_MODULAR) {
        magma.a = below(seed, size);
        magma.b = below(seed, size);
        magma.c = below(seed, size);
    }
    for (int x = 0; kind != MAGMA_MODULAR && x < size; x++)
        for (int y = 0; y < size; y++)
            magma.table[x][y] = (uint8_t)below(seed, size);
    return magma;
}

static json_t *result_with(const struct magma *magma) {
    struct law target = law_trivial();
    struct solver_answer answer = {0};
    magma_describe(&answer, magma, &target);
    json_t *rules = json_array();
    for (size_t i = 0; i < answer.rule_count; i++)
        json_array_append_new(rules, json_string(answer.rules[i]));
    json_t *result =
        json_pack("{ss ss so}", "method", "finite", "carrier", answer.carrier, "rules", rules);
    solver_answer_free(&answer);
    return result;
}

static void every_kind_of_finite_magma_is_read_back(void **state) {
    (void)state;
    static const enum magma_kind kinds[] = {MAGMA_TABLE, MAGMA_MODULAR, MAGMA_VECTORS};
    for (unsigned round = 0, seed = 2; round < 300; round++) {
        enum magma_kind kind = kinds[round % 3];
        int size = kind == MAGMA_VECTORS ? 4 << below(&seed, 4) : 2 + below(&seed, 31);
        struct magma magma = random_magma(&seed, kind, size), read;
        json_t *result = result_with(&magma);
        assert_true(specimen_read(&read, result));
        assert_int_equal(read.size, size);
        for (int x = 0; x < size; x++)
            for (int y = 0; y < size; y++)
                assert_int_equal(magma_product(&read, x, y), magma_product(&magma, x, y));
        json_decref(result);
    }
}

static void damaged_magmas_are_no_specimens(void **state) {
    (void)state;
    static const char *const damaged[][3] = {
        {"the 2 numbers from 0 to 1", "0·y = 0 1", "1·y = 0 2"},
        {"the 2 numbers from 0 to 1", "0·y = 0 1", "1·y = 0"},
        {"the 2 numbers from 0 to 1", "0·y = 0 1", "1·y = -1 0"},
        {"the 3 numbers from 0 to 2", "0·y = 0 1 2", "1·y = 0 1 2"},
        {"the 999 numbers from 0 to 998", "", ""},
        {"the integers modulo 0", "x·y = x (mod 0)", ""},
        {"the integers modulo 99999999999", "x·y = x", ""},
        {"all trees", "", ""},
    };
    for (size_t i = 0; i < sizeof damaged / sizeof *damaged; i++) {
        json_t *result = json_pack("{ss ss s[ss]}", "method", "finite", "carrier", damaged[i][0],
                                   "rules", damaged[i][1], damaged[i][2]);
        struct magma magma;
        assert_false(specimen_read(&magma, result));
        json_decref(result);
    }
}

static bool holds_plainly(const struct magma *magma, const struct law *law) {
    int assignment[MAX_VARIABLES] = {0}, sides[2];
    do
        magma_evaluate(magma, law, assignment, sides);
    while (sides[0] == sides[1] && assignment_next(assignment, law->variable_count, magma->size));
    return sides[0] == sides[1];
}

static void trying_a_specimen_agrees_with_all_assignments(void **state) {
    (void)state;
    int held = 0;
    for (unsigned round = 0, seed = 3; round < 40; round++) {
        struct specimen specimen = {
            .magma = round % 2 ? random_magma(&seed, MAGMA_MODULAR, 4)
                               : random_magma(&seed, MAGMA_TABLE, 2 + round / 20)};
        for (int number = 1; number <= 405; number++) {
            struct law law;
            assert_true(etp_law(&law, number));
            specimen_try(&specimen, &law, number);
            assert_int_equal(lawset_has(&specimen.holds, number),
                             holds_plainly(&specimen.magma, &law));
            assert_int_not_equal(lawset_has(&specimen.holds, number),
                                 lawset_has(&specimen.fails, number));
        }
        held += lawset_count(&specimen.holds);
    }
    assert_true(held > 400);
}

static void a_law_too_large_for_a_certificate_is_not_said_to_hold(void **state) {
    (void)state;
    struct specimen specimen = {.magma = {.kind = MAGMA_TABLE, .size = 32}}; // all products are 0
    struct law law;
    struct error error;
    assert_true(law_parse(&law, "x * y = (z * w) * u", &error));
    specimen_try(&specimen, &law, 0);
    assert_int_equal(lawset_count(&specimen.holds) + lawset_count(&specimen.fails), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(closure_is_the_fixed_point_in_any_order),
        cmocka_unit_test(every_kind_of_finite_magma_is_read_back),
        cmocka_unit_test(damaged_magmas_are_no_specimens),
        cmocka_unit_test(trying_a_specimen_agrees_with_all_assignments),
        cmocka_unit_test(a_law_too_large_for_a_certificate_is_not_said_to_hold),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
