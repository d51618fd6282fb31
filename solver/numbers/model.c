#include "solver/numbers/model.h"

#include <assert.h>
#include <stdlib.h>

// Below this, a rule's value cannot overflow.
static const int64_t largest_operand = INT64_C(1) << 48;

int64_t number_gcd(int64_t a, int64_t b) {
    return b == 0 ? llabs(a) : number_gcd(b, a % b);
}

struct fraction fraction_of(int64_t numerator, int64_t denominator) {
    assert(denominator > 0);
    int64_t common = number_gcd(numerator, denominator);
    return (struct fraction){numerator / common, denominator / common};
}

static bool scale(int64_t *value, int64_t factor) {
    return !__builtin_mul_overflow(*value, factor, value) &&
           *value<largest_operand && * value> - largest_operand;
}

static bool rule_applies(const struct number_rule *rule, int64_t x, int64_t y) {
    for (int i = 0; i < rule->test_count; i++)
        if (!number_test_passes(rule->tests[i], x, y))
            return false;
    return true;
}

struct fraction number_product(const struct number_model *model, struct fraction x,
                               struct fraction y) {
    if (x.denominator == 0 || y.denominator == 0)
        return (struct fraction){0};
    int64_t common = number_gcd(x.denominator, y.denominator), denominator = x.denominator;
    if (!scale(&x.numerator, y.denominator / common) ||
        !scale(&y.numerator, x.denominator / common) ||
        !scale(&denominator, y.denominator / common))
        return (struct fraction){0};
    assert(model->rules[model->rule_count - 1].test_count == 0);
    const struct number_rule *rule = model->rules;
    while (!rule_applies(rule, x.numerator, y.numerator))
        rule++;
    return fraction_of(affine_at(rule->value, x.numerator, y.numerator),
                       denominator * rule->divisor);
}

bool number_model_refutes(const struct number_model *model, const struct law *law,
                          struct fraction sides[2]) {
    struct fraction values[LAW_MAX_NODES];
    for (int i = 0; i < law->node_count; i++) {
        struct law_node node = law->nodes[i];
        values[i] = node.left == LAW_VARIABLE
                        ? (struct fraction){model->witness[node.right], 1}
                        : number_product(model, values[node.left], values[node.right]);
    }
    struct fraction left = sides[0] = values[law->lhs], right = sides[1] = values[law->rhs];
    return left.denominator != 0 && right.denominator != 0 &&
           (left.numerator != right.numerator || left.denominator != right.denominator);
}

static void mirror_form(struct affine_form *form) {
    *form = (struct affine_form){form->b, form->a, form->c};
}

void number_model_mirror(struct number_model *model) {
    for (struct number_rule *rule = model->rules; rule < model->rules + model->rule_count; rule++) {
        mirror_form(&rule->value);
        for (int i = 0; i < rule->test_count; i++)
            mirror_form(&rule->tests[i].form);
    }
}
