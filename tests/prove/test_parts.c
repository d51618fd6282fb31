// Terms, rewriting, overlaps, the passive set and the replay, each by itself.
#include "solver/prove/completion.h"
#include "solver/prove/kbo.h"
#include "solver/prove/lemmas.h"
#include "solver/prove/replay.h"
#include "tests/prove/common.h"

#include <stdlib.h>
#include <string.h>

static void load(struct bank *bank, const char *string, uint32_t sides[2]) {
    struct law law = parsed(string);
    sides[0] = term_from_law(bank, &law, law.lhs, FIRST_VARIABLE);
    sides[1] = term_from_law(bank, &law, law.rhs, FIRST_VARIABLE);
}

static uint32_t add_rule(struct system *system, const char *string) {
    uint32_t sides[2];
    struct rule rule;
    load(&system->bank, string, sides);
    assert_true(rule_build(&rule, &system->bank, sides[0], sides[1]));
    rule.oriented = term_always_above(&system->bank, sides[0], sides[1]);
    return system_add(system, &rule);
}

static bool rewrites_to(struct system *system, const char *string) {
    uint32_t sides[2];
    load(&system->bank, string, sides);
    return system_normalise(system, sides[0]) == sides[1];
}

static void equal_terms_stay_one_term_as_the_bank_grows(void **state) {
    (void)state;
    struct bank bank;
    bank_start(&bank);
    uint32_t towers[2] = {FIRST_VARIABLE, FIRST_VARIABLE};
    for (int pass = 0; pass < 2; pass++)
        for (int i = 0; i < 5000; i++)
            towers[pass] = term_product(&bank, towers[pass], towers[pass]);
    assert_int_equal(towers[0], towers[1]);
    assert_int_equal(bank.count, FIRST_PRODUCT + 5000);
    assert_int_equal(bank.terms[towers[0]].size, HUGE_SIZE);
    bank_free(&bank);
}

static void only_equations_that_shrink_every_instance_are_oriented(void **state) {
    (void)state;
    static const struct {
        const char *law;
        bool oriented;
    } cases[] = {{"x * (y * x) = x * y", true},
                 {"(x * y) * z = x * (y * z)", true},
                 {"x * y = y * x", false},
                 {"x * (y * y) = x * x", false},
                 {"x * x = y", false}};
    struct bank bank;
    bank_start(&bank);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        uint32_t sides[2];
        load(&bank, cases[i].law, sides);
        assert_int_equal(term_always_above(&bank, sides[0], sides[1]), cases[i].oriented);
        assert_false(term_always_above(&bank, sides[1], sides[0]));
    }
    bank_free(&bank);
}

static uint32_t random_term(struct bank *bank, uint64_t *seed, uint32_t products,
                            const uint32_t leaves[4]) {
    if (!products)
        return leaves[random_below(seed, 4)];
    uint32_t count = random_below(seed, products), left = random_term(bank, seed, count, leaves);
    uint32_t right = random_term(bank, seed, products - 1 - count, leaves);
    return term_make(bank, random_below(seed, 8) ? SIGN_TIMES : SIGN_UNDER, left, right);
}

// Also for ranked variables, which get ascending values, and with the least constant among the
// values.
static void no_instance_reverses_the_order(void **state) {
    (void)state;
    static const uint32_t constants[] = {LEAST_CONSTANT, LEAST_CONSTANT, LEAST_CONSTANT + 1,
                                         LEAST_CONSTANT + 2};
    uint64_t seed = 6;
    int ordered = 0;
    struct bank bank;
    bank_start(&bank);
    for (int trial = 0; trial < 100000; trial++) {
        uint32_t first = trial % 2 ? FIRST_RANKED : FIRST_VARIABLE, values[3];
        uint32_t leaves[] = {first, first + 1, first + 2, LEAST_CONSTANT},
                 size = random_below(&seed, 4);
        uint32_t a = random_term(&bank, &seed, size + (trial % 3 == 0), leaves);
        uint32_t b = random_term(&bank, &seed, size, leaves);
        for (int v = 0; v < 3; v++)
            values[v] = random_term(&bank, &seed, random_below(&seed, 2) * random_below(&seed, 4),
                                    constants);
        if (!term_always_above(&bank, a, b) ||
            (first == FIRST_RANKED &&
             !(term_above(&bank, values[1], values[0]) && term_above(&bank, values[2], values[1]))))
            continue;
        uint32_t mark = bank_mark(&bank);
        for (int v = 0; v < 3; v++)
            term_bind(&bank, mark, leaves[v], values[v]);
        a = term_substitute(&bank, mark, a);
        b = term_substitute(&bank, mark, b);
        assert_false(term_above(&bank, b, a));
        ordered++;
    }
    assert_true(ordered > 5000);
    bank_free(&bank);
}

static void a_repeated_subterm_is_weighed_once(void **state) {
    (void)state;
    struct bank bank;
    bank_start(&bank);
    uint32_t repeated[2], distinct[2];
    load(&bank, "x = (x * y) * (x * y)", repeated);
    load(&bank, "x = (x * y) * (y * x)", distinct);
    struct weighting weighting = {.larger = 10};
    assert_int_equal(weigh(&weighting, &bank, distinct, 0) - weigh(&weighting, &bank, repeated, 0),
                     10);
    bank_free(&bank);
}

static void rules_apply_to_instances_and_only_downwards(void **state) {
    (void)state;
    struct system system;
    system_start(&system);
    uint32_t square = add_rule(&system, "(x * y) * (x * y) = x");
    assert_true(rewrites_to(&system, "((x * x) * y) * ((x * x) * y) = x * x"));
    assert_true(rewrites_to(&system, "(x * y) * (x * z) = (x * y) * (x * z)"));
    system_set_retired(&system, square, true);
    assert_true(rewrites_to(&system, "(x * y) * (x * y) = (x * y) * (x * y)"));
    add_rule(&system, "x * y = y * x");
    assert_true(rewrites_to(&system, "(x * y) * x = x * (x * y)"));
    // Which of these is smaller depends on the instance.
    assert_true(rewrites_to(&system, "(x * y) * (y * x) = (x * y) * (y * x)"));
    system_free(&system);
}

// The index against plain matching of one rule at a time.
static void the_index_finds_exactly_the_redexes(void **state) {
    (void)state;
    uint64_t seed = 1;
    int reducible = 0, trials = 2000;
    for (int trial = 0; trial < trials; trial++) {
        struct system system;
        system_start(&system);
        struct text text = {0};
        for (int r = 0; r < 4; r++) {
            text_add(&text, "x * ");
            add_random_term(&text, &seed, 3, 3);
            text_add(&text, " = x");
            add_rule(&system, text.bytes);
            text_free(&text);
        }
        add_random_term(&text, &seed, 60, 3);
        text_add(&text, " = x");
        uint32_t sides[2];
        load(&system.bank, text.bytes, sides);
        struct rule subject;
        assert_true(rule_build(&subject, &system.bank, sides[0], sides[1]));
        bool expected = false;
        for (uint32_t r = 1; r < system.count; r++)
            expected |= rule_has_redex(&subject, &system.rules[r], &system.bank.ticks);
        assert_int_equal(system_normalise(&system, sides[0]) != sides[0], expected);
        reducible += expected;
        rule_free(&subject);
        text_free(&text);
        system_free(&system);
    }
    assert_in_range(reducible, trials / 10, trials - trials / 10);
}

static void an_overlap_gives_both_reducts_unless_it_is_cyclic(void **state) {
    (void)state;
    struct system system;
    system_start(&system);
    uint32_t outer = add_rule(&system, "(x * x) * y = y");
    uint32_t cyclic = add_rule(&system, "x * (x * y) = x");
    uint32_t inner = add_rule(&system, "(x * y) * z = x");
    struct overlap overlap = {0};
    uint32_t sides[2], expected[2];
    overlap_start(&overlap, &system, outer, cyclic);
    assert_false(overlap_at(&overlap, 1, sides));
    overlap_start(&overlap, &system, outer, inner);
    assert_true(overlap_at(&overlap, 1, sides));
    load(&system.bank, "x * y = y", expected);
    assert_memory_equal(sides, expected, sizeof sides);
    system_free(&system);
}

static void a_full_passive_set_keeps_the_lightest_in_order(void **state) {
    (void)state;
    struct passive passive = {0};
    uint64_t seed = 2;
    uint32_t light = 0;
    for (uint32_t i = 0; i < 2500000; i++) {
        uint32_t weight = random_below(&seed, 10000);
        light += weight < 50;
        passive_add(&passive, (struct waiting){weight, .inner = i});
    }
    assert_in_range(passive.count, light, 1 << 20);
    struct waiting waiting;
    for (uint32_t i = 0, previous = 0; i < light; i++, previous = waiting.weight) {
        assert_true(passive_take(&passive, &waiting));
        assert_in_range(waiting.weight, previous, 49);
    }
    passive_free(&passive);
}

static struct view view_of(const char *source, const char *target) {
    return (struct view){.source = parsed(source), .target = parsed(target)};
}

static uint32_t prove(struct derivation *derivation, const struct view *view) {
    static const struct completion_strategy strategy = {{.larger = 4, .smaller = 1}, .core = 16};
    derivation_start(derivation);
    struct completion *completion = completion_new(derivation, view, &strategy);
    completion_add(completion, derive_hypothesis(derivation, view, 0));
    struct budget budget = budget_start(1000);
    budget.limit = 100000;
    assert_int_equal(completion_run(completion, &budget), PROVING_PROVED);
    uint32_t proof = completion->proof;
    completion_free(completion);
    return proof;
}

static void the_replay_refuses_damage_to_any_step_in_use(void **state) {
    (void)state;
    struct view view = view_of("x = y * ((z * x) * (x * y))", "x = y");
    struct derivation d;
    uint32_t last = prove(&d, &view);
    uint32_t foreign = term_product(&d.bank, FIRST_PRODUCT - 1, FIRST_PRODUCT - 1);
    bool *used = calloc(last + 1, sizeof *used);
    unsigned reasons = 0;
    used[last] = true;
    for (uint32_t s = last; s; s--) {
        struct deduction sound = d.steps[s], damaged[] = {sound, sound, sound, sound, sound, sound};
        if (!used[s])
            continue;
        used[sound.first] = used[sound.second] = true;
        reasons |= 1U << sound.reason;
        damaged[0].from = foreign;
        damaged[1].to = foreign;
        damaged[2].first = s;
        damaged[3].second = d.count;
        damaged[4].to = d.bank.count;
        damaged[5].reason = sound.reason == REASON_SOURCE ? REASON_INSTANCE : REASON_SOURCE;
        // An instance of the source may happen to be the source.
        for (int i = 0; i < (sound.reason == REASON_INSTANCE ? 5 : 6); i++) {
            d.steps[s] = damaged[i];
            assert_false(derivation_replay(&d, last, &view));
        }
        d.steps[s] = sound;
    }
    assert_int_equal(reasons, (2U << REASON_CONGRUENCE) - 1);
    assert_true(derivation_replay(&d, last, &view));
    struct view others[] = {view, view};
    others[0].source = others[1].target = parsed("x = x * y");
    assert_false(derivation_replay(&d, last, &others[0]));
    assert_false(derivation_replay(&d, last, &others[1]));
    assert_false(derivation_replay(&d, REFLEXIVITY, &view));
    free(used);
    derivation_free(&d);
}

// Each of these derivations fits together, but for one step that does not follow.
static void the_replay_refuses_each_kind_of_false_inference(void **state) {
    (void)state;
    struct view view = view_of("x = x * x", "x * x = y * x");
    struct law target = view.target;
    view.conditions.finite = true;
    struct derivation d;
    derivation_start(&d);
    uint32_t lemma = derive_hypothesis(&d, &view, 0), sides[2];
    sides[0] = term_from_law(&d.bank, &target, target.lhs, LEAST_CONSTANT);
    sides[1] = term_from_law(&d.bank, &target, target.rhs, LEAST_CONSTANT);
    uint32_t sound = derive_instance(&d, lemma, LEAST_CONSTANT, sides[0]);
    uint32_t last = derive_symmetry(&d, sound);
    for (enum reason reason = REASON_SOURCE; reason <= REASON_SURJECTIVE; reason++) {
        for (uint32_t first = 0; first < last; first++) {
            for (uint32_t second = 0; second < last; second++) {
                for (uint32_t detail = 0; detail <= FIRST_PRODUCT + 4; detail++) {
                    d.steps[last] =
                        (struct deduction){reason, first, second, sides[0], sides[1], detail};
                    assert_false(derivation_replay(&d, last, &view));
                }
            }
        }
    }
    derivation_free(&d);
}

static void a_huge_term_is_printed_as_a_small_graph(void **state) {
    (void)state;
    struct law source = parsed("x = y");
    struct view views[2];
    views_build(views, &source, &source);
    struct derivation d;
    derivation_start(&d);
    uint32_t lemma = derive_hypothesis(&d, views, 0), tower = LEAST_CONSTANT;
    for (int i = 0; i < 100; i++)
        tower = term_product(&d.bank, tower, tower);
    uint32_t up = derive_instance(&d, lemma, LEAST_CONSTANT, tower);
    uint32_t last =
        derive_transitivity(&d, up, derive_instance(&d, lemma, tower, LEAST_CONSTANT + 1));
    assert_true(derivation_replay(&d, last, views));
    char *certificate = lemmas_print(&d, last, views);
    assert_in_range(strlen(certificate), 1000, 4000);
    free(certificate);
    derivation_free(&d);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(equal_terms_stay_one_term_as_the_bank_grows),
        cmocka_unit_test(only_equations_that_shrink_every_instance_are_oriented),
        cmocka_unit_test(no_instance_reverses_the_order),
        cmocka_unit_test(a_repeated_subterm_is_weighed_once),
        cmocka_unit_test(rules_apply_to_instances_and_only_downwards),
        cmocka_unit_test(the_index_finds_exactly_the_redexes),
        cmocka_unit_test(an_overlap_gives_both_reducts_unless_it_is_cyclic),
        cmocka_unit_test(a_full_passive_set_keeps_the_lightest_in_order),
        cmocka_unit_test(the_replay_refuses_damage_to_any_step_in_use),
        cmocka_unit_test(the_replay_refuses_each_kind_of_false_inference),
        cmocka_unit_test(a_huge_term_is_printed_as_a_small_graph),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
