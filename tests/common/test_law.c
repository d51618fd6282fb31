#include "tests/laws.h"

#include <stdlib.h>
#include <string.h>

static void assert_prints(struct law law, const char *expected) {
    char *string = law_string(&law);
    assert_string_equal(string, expected);
    free(string);
}

static void assert_refused(const char *string, const char *expected) {
    struct law law;
    struct error error;
    assert_false(law_parse(&law, string, &error));
    assert_int_equal(error.kind, ERROR_INPUT);
    if (!strstr(error.message, expected))
        fail_msg("%.80s: '%s' lacks '%s'", string, error.message, expected);
}

static void every_spelling_gives_the_same_law(void **state) {
    (void)state;
    static const char *const spellings[] = {
        "x=y*(x*y)",
        "  ((a)) =\t(b ◇ ((a ◇ b)))\r\n",
        "y ≃ x ⋄ [y ⋄ x]",
        "α = β ∗ (α ∗ β)",
        "x\xC2\xA0= x' · (x · x')",
        "foo = Foo*(foo*Foo)",
        "x₁ = x₂ ∘ (x₁ ∘ x₂)",
        "$x_1 \\simeq x_{2} \\diamond \\left(x_{1}\\,\\diamond x_2\\right)$",
        "\\[\\alpha = \\beta\\cdot\\bigl(\\alpha\\cdot\\beta\\bigr)\\]",
        "e1 = e2 \\ast (e1 * e2)",
        "E14",
        "equation14",
        " EQUATION 14 ",
        "Eq. 14",
        "14"};
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++)
        assert_prints(parsed(spellings[i]), "x = y * (x * y)");
}

static void a_malformed_law_names_its_column_and_cause(void **state) {
    (void)state;
    assert_refused("x = x*y*z", "column 8: a product of three factors is ambiguous");
    assert_refused("x = y ◇ (x ◇ y", "column 15: expected ')', but the law ends");
    assert_refused("x = [x * y)", "column 11: expected ']', found ')'");
    assert_refused("x = y ◇ (x · y)", "column 12: a magma has one operation");
    assert_refused("x = x y z", "column 9: a product of three factors is ambiguous");
    assert_refused("x = 1 * x", "column 5: expected a variable");
    assert_refused("x = y = z", "column 7: expected the end of the law");
    assert_refused("x * y", "column 6: expected '='");
    assert_refused("x != y", "column 3: expected '=', found '!='");
    assert_refused("x = y \\diamondx", "found '\\diamondx'");
    assert_refused("x = \xFF", "found the byte 0xFF");
    assert_refused("", "column 1: expected a variable");
    assert_refused("E0", "from 1 to 62576");
    assert_refused("E62577", "from 1 to 62576");
    assert_refused("99999999999999999999999", "from 1 to 62576");
}

// x = BEFORE ... x ... AFTER, each `times` times.
static char *wrapped(const char *before, const char *after, int times) {
    struct text text = {0};
    text_add(&text, "x = ");
    for (int i = 0; i < times; i++)
        text_add(&text, before);
    text_add(&text, "x");
    for (int i = 0; i < times; i++)
        text_add(&text, after);
    return text_take(&text);
}

static void assert_limit(const char *before, const char *after, int most, const char *cause) {
    char *largest = wrapped(before, after, most), *beyond = wrapped(before, after, most + 1);
    parsed(largest);
    assert_refused(beyond, cause);
    free(largest);
    free(beyond);
}

static void limits_are_exact(void **state) {
    (void)state;
    assert_limit("(", ")", LAW_MAX_NESTING, "nested more than 1000");
    assert_limit("(y*", ")", 127, "more than 127 operations");
    assert_limit(" ", "", LAW_MAX_TEXT - 5, "longer than 65536");
}

static void canonical_form_and_dual_are_as_in_etp(void **state) {
    (void)state;
    struct law law = parsed("(a * b) * b = b");
    assert_prints(law, "(x * y) * y = y");
    assert_prints(law_canonical(&law), "x = (y * x) * x");
    assert_prints(law_dual(&law), "x * (x * y) = x");
    law = parsed("x * y = y * y");
    assert_prints(law_canonical(&law), "x * x = y * x");
    law = parsed("E4916");
    struct law dual = law_dual(&law), expected = parsed("E41082");
    assert_int_equal(law_compare(&dual, &expected), 0);
}

static void random_laws_keep_their_identities(void **state) {
    (void)state;
    uint64_t seed = 1;
    for (int round = 0; round < 2000; round++) {
        struct text text = {0};
        add_random_term(&text, &seed, random_below(&seed, 12), 14);
        text_add(&text, "=");
        add_random_term(&text, &seed, random_below(&seed, 12), 14);
        struct law law = parsed(text.bytes), dual = law_dual(&law);
        struct law exchanged = law_exchange_sides(&law);
        text.length = 0;
        law_print(&text, &law, "◇");
        struct law same[] = {parsed(text.bytes), law_dual(&dual), law_exchange_sides(&exchanged)};
        for (size_t i = 0; i < sizeof same / sizeof *same; i++)
            assert_memory_equal(&law, &same[i], sizeof law);
        struct law first = law_canonical(&law), second = law_canonical(&exchanged);
        assert_memory_equal(&first, &second, sizeof law);
        assert_int_equal(law_compare(&law, &dual), -law_compare(&dual, &law));
        text_free(&text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_gives_the_same_law),
        cmocka_unit_test(a_malformed_law_names_its_column_and_cause),
        cmocka_unit_test(limits_are_exact),
        cmocka_unit_test(canonical_form_and_dual_are_as_in_etp),
        cmocka_unit_test(random_laws_keep_their_identities),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
