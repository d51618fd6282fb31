#include "common/etp.h"
#include "common/file.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

static int number_of(const char *string) {
    struct law law;
    struct error error;
    assert_true(law_parse(&law, string, &error));
    return etp_number(&law);
}

static void famous_laws_have_their_numbers(void **state) {
    (void)state;
    assert_int_equal(number_of("x = x"), 1);
    assert_int_equal(number_of("x = y"), 2);
    assert_int_equal(number_of("a * b = b * a"), 43);
    assert_int_equal(number_of("(a * b) * c = a * (b * c)"), 4512);
    assert_int_equal(number_of("x = y * (x * (x * (y * (z * z))))"), 4916);
}

static void tautologies_and_large_laws_have_no_number(void **state) {
    (void)state;
    assert_int_equal(number_of("x * y = x * y"), 0);
    assert_int_equal(number_of("x = y * (y * (x * (x * (y * (z * z)))))"), 0);
}

static void numbers_ascend_through_canonical_laws_and_lead_back(void **state) {
    (void)state;
    struct law law, previous;
    for (int number = 1; number <= ETP_LAW_COUNT; number++) {
        assert_true(etp_law(&law, number));
        assert_true(number == 1 || law_compare(&previous, &law) < 0);
        struct law exchanged = law_exchange_sides(&law);
        assert_true(law_compare(&law, &exchanged) <= 0);
        assert_int_equal(etp_number(&exchanged), number);
        previous = law;
    }
    assert_false(etp_law(&law, 0));
    assert_false(etp_law(&law, ETP_LAW_COUNT + 1));
}

static void every_law_is_the_one_in_the_published_list(void **state) {
    (void)state;
    const char *folder = getenv("TRACETREE_DATA");
    char *path = file_join(folder ? folder : "TRACETREE_DATA", "eq_size5.txt");
    struct text list = {0};
    struct error error;
    bool present = file_read(path, 1 << 22, &list, &error);
    free(path);
    if (!present) {
        text_free(&list);
        print_message("skipped: %s\n", error.message);
        skip();
    }
    int number = 0;
    char *rest;
    for (char *line = strtok_r(list.bytes, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        struct law law;
        assert_true(etp_law(&law, ++number));
        char *string = law_string(&law);
        assert_string_equal(string, line);
        free(string);
    }
    assert_int_equal(number, ETP_LAW_COUNT);
    text_free(&list);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(famous_laws_have_their_numbers),
        cmocka_unit_test(tautologies_and_large_laws_have_no_number),
        cmocka_unit_test(numbers_ascend_through_canonical_laws_and_lead_back),
        cmocka_unit_test(every_law_is_the_one_in_the_published_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
