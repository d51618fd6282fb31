// The order, the checker and the search of `symbols`, and its printed models.
#include "solver/symbols/convergent.h"
#include "solver/symbols/evaluate.h"
#include "solver/symbols/unifier.h"
#include "tests/symbols/printed.h"

static word random_word(struct words *words, uint64_t *seed, int depth) {
    if (depth == 0 || random_below(seed, 4) == 0)
        return random_below(seed, 5) ? word_variable(random_below(seed, 3))
                                     : word_make(words, 3, NO_WORD, NO_WORD);
    int symbol = random_below(seed, 3);
    word left = random_word(words, seed, depth - 1);
    return word_make(words, symbol, left,
                     symbol < 2 ? random_word(words, seed, depth - 1) : NO_WORD);
}

static struct signature random_signature(uint64_t *seed) {
    struct signature signature = signature_of_magmas();
    for (int arity = 2; arity >= 0; arity--)
        signature_add(&signature, arity);
    signature.weighted = random_below(seed, 2);
    for (int i = 0; i < signature.count; i++) {
        struct symbol_entry *symbol = &signature.symbols[i];
        symbol->rank = (int16_t)random_below(seed, 3);
        symbol->constant = (uint8_t)random_below(seed, 3);
        symbol->backwards = symbol->arity == 2 && random_below(seed, 2);
        symbol->factors[random_below(seed, 2)] = (uint8_t)(1 + random_below(seed, 3));
    }
    return signature;
}

static void the_order_is_strict_and_survives_instances_and_contexts(void **state) {
    (void)state;
    uint64_t seed = 1;
    struct words words;
    words_start(&words);
    int greater = 0;
    for (int trial = 0; trial < 20000; trial++) {
        struct signature order = random_signature(&seed);
        word a = random_word(&words, &seed, 3), b = random_word(&words, &seed, 3);
        if (!word_greater(&order, &words, a, b))
            continue;
        greater++;
        assert_false(word_greater(&order, &words, b, a));
        struct word_substitution instance = {0};
        for (int v = 0; v < 3; v++)
            word_bind(&instance, word_variable(v), random_word(&words, &seed, 2));
        a = word_make(&words, PRODUCT_SYMBOL, word_substitute(&words, a, &instance),
                      word_variable(0));
        b = word_make(&words, PRODUCT_SYMBOL, word_substitute(&words, b, &instance),
                      word_variable(0));
        assert_true(word_greater(&order, &words, a, b));
    }
    assert_true(greater > 3000);
    words_free(&words);
}

static void a_word_unifies_with_its_instances(void **state) {
    (void)state;
    uint64_t seed = 2;
    struct words words;
    words_start(&words);
    for (int trial = 0; trial < 5000; trial++) {
        word a = random_word(&words, &seed, 3), b = random_word(&words, &seed, 3);
        struct word_substitution unifier = {0};
        if (trial % 2) {
            word_bind(&unifier, word_variable(0), b);
            b = word_substitute(&words, a, &unifier);
            words_renumber(&words, &b, 1, 3);
        }
        if (word_unify(&words, a, b, &unifier))
            assert_int_equal(word_substitute(&words, a, &unifier),
                             word_substitute(&words, b, &unifier));
        else
            assert_int_equal(trial % 2, 0);
    }
    words_free(&words);
}

// Rules in the product alone, ordered by size.
static struct convergent *system_of(const char *const rules[]) {
    struct convergent *model = calloc(1, sizeof *model);
    words_start(&model->words);
    rewriter_start(&model->rewriter, &model->words);
    model->signature = signature_of_magmas();
    for (; *rules; rules++) {
        struct law rule = parsed(*rules);
        assert_true(rewriter_add(&model->rewriter, word_equation_of(&model->words, &rule), false));
    }
    return model;
}

static const char *flaw_of(const char *const rules[], const char *source, const char *target) {
    struct convergent *model = system_of(rules);
    struct law laws[] = {parsed(source), parsed(target)};
    const char *flaw =
        convergent_check(model, &(struct solver_request){.source = &laws[0], .target = &laws[1]});
    convergent_free(model);
    return flaw;
}

static void the_checker_names_what_is_wrong(void **state) {
    (void)state;
    const char *central[] = {"x * ((x * y) * z) = x * y", "(x * (y * z)) * z = y * z",
                             "(x * y) * (y * z) = y", NULL};
    assert_null(flaw_of(central, central[2], "x = y"));
    assert_string_equal(flaw_of(central + 1, central[2], "x = y"), "a critical pair does not join");
    assert_string_equal(flaw_of(central, "x * x = x", "x = y"), "the source fails");
    assert_string_equal(flaw_of(central, central[2], central[0]), "the target holds");
    assert_string_equal(flaw_of((const char *[]){"x * y = y * x", NULL}, "x = x", "x = y"),
                        "a rule does not decrease");
}

// Lean normalises every copy of a repeated subterm, so each must count.
static void effort_counts_the_overlaps_on_every_copy(void **state) {
    (void)state;
    struct convergent *model = system_of((const char *[]){"(x * x) * (x * x) = x * x", NULL});
    struct law law = parsed("x = x"), target = parsed("x = y");
    assert_null(
        convergent_check(model, &(struct solver_request){.source = &law, .target = &target}));
    // The top gives sides of 3 symbols, and each of the two squares gives sides of 7.
    assert_int_equal(model->effort, 2 * 3 + 2 * 2 * 7);
    convergent_free(model);
}

static void assert_countermodel(const struct question *question, uint64_t *seed) {
    static char *const elements[] = {"g0", "g1", "g2", "(g0*g0)", "(g0*g1)", "((g1*g0)*g0)"};
    const struct solver_request *laws = &question->request;
    assert_false(printed_sides_agree(symbols_evaluate, &question->answer, laws->target, elements));
    for (int i = -4; i < laws->conditions.assumed_count; i++) {
        char *values[] = {elements[random_below(seed, 6)], elements[random_below(seed, 6)],
                          elements[random_below(seed, 6)]};
        assert_true(printed_sides_agree(symbols_evaluate, &question->answer,
                                        i < 0 ? laws->source : &laws->conditions.assumed[i],
                                        values));
    }
}

static void laws_that_need_new_symbols_get_models(void **state) {
    (void)state;
    const char *const problems[][2] = {{"E12073", "x = y"},
                                       {"x = y * (((x * y) * y) * ((z * y) * y))", "x = y"},
                                       {"x = ((y * (y * z)) * (y * (y * x))) * y", "x = y"},
                                       {"E3342", "E3456"}};
    uint64_t seed = 3;
    for (size_t i = 0; i < sizeof problems / sizeof *problems; i++) {
        struct law source = parsed(problems[i][0]), target = parsed(problems[i][1]);
        struct question *question =
            run_method(&symbols_method,
                       (struct solver_request){.source = &source, .target = &target}, 3000000);
        assert_int_equal(question->answer.verdict, VERDICT_FALSE);
        assert_non_null(strstr(question->answer.carrier, "A"));
        assert_countermodel(question, &seed);
        question_free(question);
    }
}

static void printed_models_of_random_problems_are_countermodels(void **state) {
    (void)state;
    uint64_t seed = 4;
    int found = 0, assuming = 0;
    for (int trial = 0; trial < 300; trial++) {
        struct law source = random_law(&seed), target = random_law(&seed);
        struct law assumed = random_law(&seed);
        struct solver_request request = {&source, &target,
                                         .conditions = {&assumed, trial % 3 == 0}};
        struct question *question = run_method(&symbols_method, request, 2000);
        if (question->answer.verdict) {
            assert_countermodel(question, &seed);
            found++;
            assuming += request.conditions.assumed_count;
        }
        question_free(question);
    }
    assert_true(found > 60 && assuming > 5);
}

static void bad_terms_and_rules_get_an_error_that_names_the_cause(void **state) {
    (void)state;
    const char *rule = "x·A(x,y) → y";
    assert_refused(symbols_evaluate, rule, "g0*x", "a generator");
    assert_refused(symbols_evaluate, rule, "A(g0)", "number of arguments");
    assert_refused(symbols_evaluate, rule, "Z", "the model's symbols");
    assert_refused(symbols_evaluate, rule, "g0*g1*g2", "brackets");
    assert_refused(symbols_evaluate, rule, "(g0", "at the end");
    assert_refused(symbols_evaluate, "x·x → y", "g0", "cannot read the rule");
    assert_refused(symbols_evaluate, "x·y → y·x", "g0*g1", "too many steps");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_order_is_strict_and_survives_instances_and_contexts),
        cmocka_unit_test(a_word_unifies_with_its_instances),
        cmocka_unit_test(the_checker_names_what_is_wrong),
        cmocka_unit_test(effort_counts_the_overlaps_on_every_copy),
        cmocka_unit_test(laws_that_need_new_symbols_get_models),
        cmocka_unit_test(printed_models_of_random_problems_are_countermodels),
        cmocka_unit_test(bad_terms_and_rules_get_an_error_that_names_the_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
