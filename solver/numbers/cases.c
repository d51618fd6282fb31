#include "solver/numbers/cases.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_COEFFICIENTS = 2 * CASES_MAX_VARIABLES + 1,
    MAX_CASES = 2000, // so that Lean needs seconds at most
    MAX_CASE_DEPTH = 100,
    FORMS_PER_WORK = 32
};

static const int64_t largest_coefficient = INT64_C(1) << 44;

// The constant, and then the parameters' coefficients.
struct parameter_form {
    int64_t at[MAX_COEFFICIENTS];
};

struct case_search {
    const struct number_model *model;
    const struct law *law;
    struct case_tree *tree;
    int width;
    int64_t forms; // computed so far
    enum cases_result result;
    struct case_split wanted; // if an evaluation has stopped, and the result still stands
};

enum outcome_of_test {
    TEST_PASSES,
    TEST_FAILS,
    TEST_STOPS
};

static void mix(struct case_search *search, struct affine_form form, const struct parameter_form *x,
                const struct parameter_form *y, struct parameter_form *out) {
    search->forms++;
    for (int i = 0; i < search->width; i++)
        out->at[i] = form.a * x->at[i] + form.b * y->at[i];
    out->at[0] += form.c;
}

static enum outcome_of_test test_sign(struct case_search *search, const struct parameter_form *f) {
    int64_t most = 0, least = 0;
    int greatest = 0, smallest = 0;
    for (int i = 1; i < search->width; i++) {
        if (f->at[i] > most)
            most = f->at[greatest = i];
        if (f->at[i] < least)
            least = f->at[smallest = i];
    }
    if (!smallest && f->at[0] >= 0)
        return TEST_PASSES;
    if (!greatest && f->at[0] < 0)
        return TEST_FAILS;
    search->wanted = greatest && smallest
                         ? (struct case_split){SPLIT_ORDER, greatest, .j = smallest}
                         : (struct case_split){SPLIT_ZERO, .i = greatest + smallest};
    return TEST_STOPS;
}

static enum outcome_of_test test_residue(struct case_search *search, const struct parameter_form *f,
                                         int modulus) {
    assert(modulus > 0 && modulus <= CASES_MAX_BRANCHES);
    for (int i = 1; i < search->width; i++) {
        if (f->at[i] % modulus == 0)
            continue;
        search->wanted =
            (struct case_split){SPLIT_RESIDUE, i, .j = modulus / number_gcd(f->at[i], modulus)};
        return TEST_STOPS;
    }
    return f->at[0] % modulus == 0 ? TEST_PASSES : TEST_FAILS;
}

static bool require(struct case_search *search, enum outcome_of_test outcome) {
    if (outcome == TEST_FAILS)
        search->result = CASES_REFUTED;
    return outcome == TEST_PASSES;
}

static bool is_small(struct case_search *search, const struct parameter_form *f) {
    for (int i = 0; i < search->width; i++)
        if (llabs(f->at[i]) > largest_coefficient)
            search->result = CASES_TOO_MANY;
    return search->result == CASES_PROVED;
}

static bool multiply(struct case_search *search, const struct parameter_form *x,
                     const struct parameter_form *y, struct parameter_form *out) {
    const struct number_rule *rule = search->model->rules;
    for (int i = 0; i < rule->test_count; i++) {
        struct number_test test = rule->tests[i];
        mix(search, test.form, x, y, out);
        enum outcome_of_test outcome =
            test.modulus ? test_residue(search, out, test.modulus) : test_sign(search, out);
        if (outcome == TEST_STOPS)
            return false;
        if (outcome == TEST_FAILS) {
            rule++;
            i = -1;
        }
    }
    mix(search, rule->value, x, y, out);
    if (!require(search, test_residue(search, out, rule->divisor)))
        return false;
    for (int i = 0; rule->divisor > 1 && i < search->width; i++)
        out->at[i] /= rule->divisor;
    return is_small(search, out) &&
           (search->model->rational || require(search, test_sign(search, out)));
}

static bool sides_agree(struct case_search *search, const struct parameter_form variables[]) {
    const struct law *law = search->law;
    struct parameter_form values[LAW_MAX_NODES];
    for (int i = 0; i < law->node_count; i++) {
        struct law_node node = law->nodes[i];
        if (node.left == LAW_VARIABLE)
            values[i] = variables[node.right];
        else if (!multiply(search, &values[node.left], &values[node.right], &values[i]))
            return false;
    }
    bool same = !memcmp(&values[law->lhs], &values[law->rhs], search->width * sizeof(int64_t));
    return require(search, same ? TEST_PASSES : TEST_FAILS);
}

static void substitute(struct parameter_form *f, const struct case_split *split, int branch) {
    int i = split->i, j = split->j;
    if (split->kind == SPLIT_ORDER) {
        f->at[branch ? i : j] = f->at[i] + f->at[j];
        return;
    }
    f->at[0] += branch * f->at[i];
    f->at[i] *= split->kind == SPLIT_RESIDUE ? j : branch;
}

static int intern_split(struct case_search *search, const struct case_split *split) {
    struct case_tree *tree = search->tree;
    for (int node = 1; node < tree->node_count; node++)
        if (!memcmp(&tree->nodes[node], split, sizeof *split))
            return node;
    if (tree->node_count == CASES_MAX_NODES) {
        search->result = CASES_TOO_MANY;
        return 0;
    }
    tree->nodes[tree->node_count] = *split;
    return tree->node_count++;
}

static int cover(struct case_search *search, const struct parameter_form variables[], int depth) {
    if (depth > MAX_CASE_DEPTH || search->tree->case_count >= MAX_CASES)
        search->result = CASES_TOO_MANY;
    for (int v = 0; v < search->law->variable_count; v++)
        if (!is_small(search, &variables[v]))
            return 0;
    if (sides_agree(search, variables) || search->result != CASES_PROVED) {
        search->tree->case_count++;
        return 0;
    }
    struct case_split split = search->wanted;
    for (int branch = 0; branch < split_branch_count(&split); branch++) {
        struct parameter_form next[CASES_MAX_VARIABLES];
        for (int v = 0; v < search->law->variable_count; v++) {
            next[v] = variables[v];
            substitute(&next[v], &split, branch);
        }
        split.branches[branch] = cover(search, next, depth + 1);
        if (search->result != CASES_PROVED)
            return 0;
    }
    return intern_split(search, &split);
}

// A number whose multiples can be divided at each product of the law, or one that is too large.
static int64_t exact_unit(const struct number_model *model, const struct law *law) {
    int64_t divisor = 1, unit = 1;
    for (int i = 0; i < model->rule_count; i++)
        divisor *= model->rules[i].divisor / number_gcd(divisor, model->rules[i].divisor);
    for (int i = 0; i < law_order(law) && unit <= largest_coefficient; i++)
        unit *= divisor;
    return unit;
}

enum cases_result cases_prove(const struct number_model *model, const struct law *law,
                              struct budget *budget, struct case_tree *tree) {
    int count = law->variable_count;
    if (count > CASES_MAX_VARIABLES)
        return CASES_TOO_MANY;
    assert(model->rules[model->rule_count - 1].test_count == 0);
    tree->unit = model->rational ? exact_unit(model, law) : 1;
    tree->nodes[0] = (struct case_split){SPLIT_NONE};
    tree->node_count = 1;
    tree->case_count = 0;
    struct parameter_form variables[CASES_MAX_VARIABLES] = {0};
    for (int v = 0; v < count; v++) {
        variables[v].at[v + 1] = tree->unit;
        variables[v].at[v + count + 1] = model->rational ? -tree->unit : 0;
    }
    struct case_search search = {model, law, tree, 1 + (model->rational ? 2 : 1) * count,
                                 .result = CASES_PROVED};
    tree->root = cover(&search, variables, 0);
    budget->work += 1 + search.forms / FORMS_PER_WORK;
    return search.result;
}

bool cases_closed(const struct number_model *model, struct budget *budget) {
    static const struct law product_is_itself = {.node_count = 6,
                                                 .variable_count = 2,
                                                 .lhs = 2,
                                                 .rhs = 5,
                                                 .nodes = {{LAW_VARIABLE, 0},
                                                           {LAW_VARIABLE, 1},
                                                           {0, 1},
                                                           {LAW_VARIABLE, 0},
                                                           {LAW_VARIABLE, 1},
                                                           {3, 4}}};
    struct case_tree tree;
    return cases_prove(model, &product_is_itself, budget, &tree) == CASES_PROVED;
}
