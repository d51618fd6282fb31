#include "solver/numbers/notation.h"

#include <string.h>

enum {
    MAX_RULE_NUMBER = 1000
};

static const int64_t largest_element = INT64_C(1) << 40;

static bool take(const char **at, const char *word) {
    *at += strspn(*at, " \t");
    bool found = strncmp(*at, word, strlen(word)) == 0;
    *at += found ? strlen(word) : 0;
    return found;
}

static bool take_minus(const char **at) {
    return take(at, "−") || take(at, "-");
}

// Leaves a number above `largest` unread.
static bool take_digits(const char **at, int64_t largest, int64_t *number) {
    *at += strspn(*at, " \t");
    size_t length = strspn(*at, "0123456789");
    int64_t value = 0;
    for (size_t i = 0; i < length && value <= largest; i++)
        value = 10 * value + (*at)[i] - '0';
    if (length == 0 || value > largest)
        return false;
    *at += length;
    *number = value;
    return true;
}

static bool take_sum(const char **at, struct affine_form *form) {
    *form = (struct affine_form){0};
    bool negative = take_minus(at);
    do {
        int64_t size = 1;
        bool written = take_digits(at, MAX_RULE_NUMBER, &size);
        int *part = take(at, "x") ? &form->a : take(at, "y") ? &form->b : &form->c;
        if (*part != 0 || (part == &form->c && !written))
            return false;
        *part = negative ? -size : size;
    } while ((negative = take_minus(at)) || take(at, "+"));
    return true;
}

static bool take_divisor(const char **at, int *divisor) {
    int64_t number = 0;
    bool ok = take_digits(at, MAX_RULE_NUMBER, &number) && number > 0;
    *divisor = number;
    return ok;
}

static bool append_test(struct number_rule *rule, struct affine_form more, struct affine_form less,
                        int modulus) {
    if (rule->test_count == NUMBER_MAX_TESTS)
        return false;
    rule->tests[rule->test_count++] =
        (struct number_test){{more.a - less.a, more.b - less.b, more.c - less.c}, modulus};
    return true;
}

static bool take_test(const char **at, bool rational, struct number_rule *rule) {
    struct affine_form left, right;
    int modulus = 0;
    if (!take_sum(at, &left))
        return false;
    if (take(at, "≡"))
        return !rational && take_sum(at, &right) && take(at, "(mod") &&
               take_divisor(at, &modulus) && take(at, ")") &&
               append_test(rule, left, right, modulus);
    if (take(at, "≥"))
        return take_sum(at, &right) && append_test(rule, left, right, 0);
    bool exact = take(at, "=");
    if (!(exact || take(at, "≤")) || !take_sum(at, &right) || !append_test(rule, right, left, 0))
        return false;
    bool at_zero = !rational && right.a <= 0 && right.b <= 0 && right.c == 0;
    return !exact || at_zero || append_test(rule, left, right, 0);
}

static bool read_rule(const char *at, bool rational, struct number_rule *rule) {
    *rule = (struct number_rule){.divisor = 1};
    if (!take(&at, "x·y ="))
        return false;
    bool bracketed = take(&at, "(");
    if (!take_sum(&at, &rule->value) || (bracketed && !take(&at, ")")) ||
        (take(&at, "/") && !take_divisor(&at, &rule->divisor)))
        return false;
    for (const char *word = "if"; take(&at, word); word = "and")
        if (!take_test(&at, rational, rule))
            return false;
    return !*at || (rule->test_count == 0 && take(&at, "otherwise") && !*at);
}

struct term_reader {
    const struct number_model *model;
    const char *at;
    struct error *error;
};

static bool unexpected(struct term_reader *reader, const char *wanted) {
    return error_set(reader->error, ERROR_INPUT, "expected %s at %s%.40s%s", wanted,
                     *reader->at ? "\"" : "the end", reader->at, *reader->at ? "\"" : "");
}

static bool read_element(struct term_reader *reader, struct fraction *value) {
    const char **at = &reader->at;
    bool rational = reader->model->rational, negative = rational && take_minus(at);
    int64_t numerator = 0, denominator = 1;
    if (!take_digits(at, largest_element, &numerator))
        return unexpected(reader, rational ? "a number of up to 12 digits"
                                           : "a natural number of up to 12 digits");
    if (rational && take(at, "/") &&
        !(take_digits(at, largest_element, &denominator) && denominator > 0))
        return unexpected(reader, "a positive denominator of up to 12 digits");
    *value = fraction_of(negative ? -numerator : numerator, denominator);
    return true;
}

static bool take_operator(const char **at) {
    return take(at, "*") || take(at, "·") || take(at, "◇");
}

static bool read_product(struct term_reader *reader, int depth, struct fraction *value);

static bool read_factor(struct term_reader *reader, int depth, struct fraction *value) {
    if (!take(&reader->at, "("))
        return read_element(reader, value);
    if (depth == LAW_MAX_NESTING)
        return error_set(reader->error, ERROR_INPUT, "the brackets are nested too deeply");
    return read_product(reader, depth + 1, value) &&
           (take(&reader->at, ")") || unexpected(reader, "\")\""));
}

static bool read_product(struct term_reader *reader, int depth, struct fraction *value) {
    struct fraction right = {0};
    if (!read_factor(reader, depth, value))
        return false;
    if (!take_operator(&reader->at))
        return true;
    if (!read_factor(reader, depth, &right))
        return false;
    if (take_operator(&reader->at))
        return error_set(reader->error, ERROR_INPUT, "a product of three factors needs brackets");
    *value = number_product(reader->model, *value, right);
    return value->denominator != 0 ||
           error_set(reader->error, ERROR_INPUT, "a product's numbers are too large");
}

bool numbers_evaluate(struct text *value, const char *carrier, char *const *rules,
                      size_t rule_count, const char *term, struct error *error) {
    struct number_model model = {take(&carrier, RATIONALS_CARRIER), .rule_count = rule_count};
    bool readable = (model.rational || take(&carrier, NATURALS_CARRIER)) && rule_count > 0 &&
                    rule_count <= NUMBER_MAX_RULES;
    for (size_t i = 0; readable && i < rule_count; i++)
        readable = read_rule(rules[i], model.rational, &model.rules[i]);
    if (!readable || model.rules[rule_count - 1].test_count > 0)
        return error_set(error, ERROR_INPUT, "the rules are not those of a model on numbers");
    struct term_reader reader = {&model, term, error};
    struct fraction result = {0};
    if (!read_product(&reader, 0, &result) || (*reader.at && !unexpected(&reader, "the end")))
        return false;
    fraction_print(value, result);
    return true;
}
