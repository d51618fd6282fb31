#include "solver/numbers/notation.h"

#include "common/memory.h"

#include <inttypes.h>

static struct affine_form opposite(struct affine_form form) {
    return (struct affine_form){-form.a, -form.b, -form.c};
}

// Positive summands come first.
static void print_sum(struct text *out, struct affine_form form) {
    static const char *const names[] = {"x", "y", ""};
    const int coefficients[] = {form.a, form.b, form.c};
    size_t start = out->length;
    for (int i = 0; i < 6; i++) {
        bool negative = i >= 3, first = out->length == start;
        int size = negative ? -coefficients[i % 3] : coefficients[i];
        if (size <= 0)
            continue;
        text_add(out, first ? (negative ? "−" : "") : negative ? " − " : " + ");
        if (size > 1 || !*names[i % 3])
            text_format(out, "%d", size);
        text_add(out, names[i % 3]);
    }
    if (out->length == start)
        text_add(out, "0");
}

// The first variable goes to the left, and the rest to the right.
static void print_test(struct text *out, struct number_test test, bool exact) {
    bool turned = (test.form.a ? test.form.a : test.form.b) < 0;
    struct affine_form form = turned ? opposite(test.form) : test.form;
    struct affine_form left = {form.a, form.a ? 0 : form.b, 0};
    struct affine_form right = {0, left.b - form.b, -form.c};
    if (test.modulus)
        right.c = (right.c % test.modulus + test.modulus) % test.modulus;
    print_sum(out, left);
    text_add(out, test.modulus ? " ≡ " : exact ? " = " : turned ? " ≤ " : " ≥ ");
    print_sum(out, right);
    if (test.modulus)
        text_format(out, " (mod %d)", test.modulus);
}

static int opposite_test(const struct number_rule *rule, int index) {
    struct number_test test = rule->tests[index];
    for (int i = 0; i < rule->test_count && !test.modulus; i++) {
        struct affine_form other = opposite(rule->tests[i].form);
        if (!rule->tests[i].modulus && other.a == test.form.a && other.b == test.form.b &&
            other.c == test.form.c)
            return i;
    }
    return -1;
}

static char *describe_rule(const struct number_model *model, const struct number_rule *rule) {
    struct text out = {0};
    struct affine_form value = rule->value;
    bool bracketed = rule->divisor > 1 && !!value.a + !!value.b + !!value.c > 1;
    text_add(&out, bracketed ? "x·y = (" : "x·y = ");
    print_sum(&out, value);
    if (rule->divisor > 1)
        text_format(&out, "%s/%d", bracketed ? ")" : "", rule->divisor);
    for (int i = 0; i < rule->test_count; i++) {
        struct affine_form form = rule->tests[i].form;
        int partner = opposite_test(rule, i);
        if (partner >= 0 && partner < i)
            continue;
        bool at_zero = !model->rational && form.a <= 0 && form.b <= 0 && form.c == 0;
        text_add(&out, i ? " and " : "  if ");
        print_test(&out, rule->tests[i], partner >= 0 || at_zero);
    }
    if (rule->test_count == 0 && model->rule_count > 1)
        text_add(&out, "  otherwise");
    return text_take(&out);
}

void fraction_print(struct text *out, struct fraction value) {
    text_format(out, "%" PRId64, value.numerator);
    if (value.denominator > 1)
        text_format(out, "/%" PRId64, value.denominator);
}

void number_model_describe(struct solver_answer *answer, const struct number_model *model,
                           const struct law *target) {
    struct text out = {0};
    text_add(&out, model->rational ? RATIONALS_CARRIER : NATURALS_CARRIER);
    if (model->rule_count > 1)
        text_add(&out, ", where the first rule that applies gives x·y");
    answer->carrier = text_take(&out);
    answer->rule_count = model->rule_count;
    answer->rules = memory_zeroed(answer->rule_count, sizeof *answer->rules);
    for (int i = 0; i < model->rule_count; i++)
        answer->rules[i] = describe_rule(model, &model->rules[i]);

    law_print(&out, target, "·");
    for (int v = 0; v < target->variable_count; v++) {
        text_add(&out, v ? ", " : " fails at ");
        law_print_variable(&out, v);
        text_format(&out, " = %d", model->witness[v]);
    }
    struct fraction sides[2];
    if (number_model_refutes(model, target, sides) && law_order(target) > 0) {
        text_add(&out, ", where its sides are ");
        fraction_print(&out, sides[0]);
        text_add(&out, " and ");
        fraction_print(&out, sides[1]);
    }
    answer->witness = text_take(&out);
}
