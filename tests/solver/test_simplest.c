#include "solver/prove/simplest.h"

#include "solver/frame/generalisations.h"
#include "tests/laws.h"

enum {
    RANDOM_LAWS = 300
};

static struct law simplest_form(const struct law *source) {
    struct law target = law_trivial();
    struct question *question =
        question_new(&(struct solver_request){source, &target, .seconds = 3600});
    const struct view *view = simplest_views(question);
    struct law form = view_restore(view, &view->source);
    question_free(question);
    return form;
}

static void a_subterm_that_takes_every_value_becomes_a_variable(void **state) {
    (void)state;
    const char *const cases[][2] = {
        {"x = y*(x*((((y*z)*x)*y)*y))", "x = y*(x*(((z*x)*y)*y))"},
        {"((y*(y*(x*(z*w))))*x)*y = x", "((y*(y*(x*z)))*x)*y = x"},
        {"x = ((y*(y*(z*(y*w))))*(y*x))*(y*y)", "x = ((y*(y*z))*(y*x))*(y*y)"},
        {"x = y*(y*((z*(x*x))*y))", "x = y*(y*((z*(x*x))*y))"},
        {"x = (y*z)*(w*w)", "x = (y*z)*(w*w)"}}; // trivial
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct law source = parsed(cases[i][0]), wanted = parsed(cases[i][1]);
        struct law form = simplest_form(&source);
        assert_int_equal(law_compare(&form, &wanted), 0);
    }
}

// The bits of `table` are a magma of two elements, and those of `values` the variables.
static bool holds(const struct law *law, unsigned table) {
    for (unsigned values = 0; values < 1U << law->variable_count; values++) {
        unsigned of[LAW_MAX_NODES] = {0};
        for (int i = 0; i < law->node_count; i++) {
            struct law_node node = law->nodes[i];
            of[i] = node.left == LAW_VARIABLE ? values >> node.right & 1
                                              : table >> (2 * of[node.left] + of[node.right]) & 1;
        }
        if (of[law->lhs] != of[law->rhs])
            return false;
    }
    return true;
}

static void the_form_is_more_general_and_has_the_same_small_models(void **state) {
    (void)state;
    uint64_t seed = 1;
    int simplified_with_models = 0;
    for (int i = 0; i < RANDOM_LAWS; i++) {
        struct text text = {0};
        add_random_term(&text, &seed, i % 3 == 0, 2);
        text_add(&text, " = ");
        add_random_term(&text, &seed, 3 + i % 4, 4);
        struct law source = parsed(text.bytes), form = simplest_form(&source);
        int values[LAW_MAX_NODES], models = 0;
        assert_true(law_match(&form, &source, values));
        for (unsigned table = 0; table < 16; table++) {
            assert_int_equal(holds(&source, table), holds(&form, table));
            models += holds(&source, table);
        }
        simplified_with_models += models && law_order(&form) < law_order(&source);
        text_free(&text);
    }
    assert_true(simplified_with_models > RANDOM_LAWS / 20);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_subterm_that_takes_every_value_becomes_a_variable),
        cmocka_unit_test(the_form_is_more_general_and_has_the_same_small_models),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
