// The value of a term in a tree model.
#include "common/memory.h"
#include "display/kinds.h"
#include "display/resolution.h"

#include <stdlib.h>

enum {
    VALUE_MAX_BYTES = 1 << 24
};

struct tree_evaluation {
    struct forest forest;
    struct tree_rules model;
    struct error *error;
};

// The term goes last, where a long one is cut off.
static struct plant *refuse(struct tree_evaluation *evaluation, const char *cause,
                            const struct formula *term) {
    struct text written = {0};
    formula_print(&written, term, NULL);
    error_set(evaluation->error, ERROR_INPUT, "%s: %s", cause, written.bytes);
    text_free(&written);
    return NULL;
}

static struct plant *value_of(struct tree_evaluation *evaluation, const struct formula *term) {
    struct forest *forest = &evaluation->forest;
    if (term->kind == FORMULA_CONSTANT)
        return plant_constant(forest, term->number);
    if (!term->left)
        return refuse(evaluation,
                      "the elements are g0, g1, … and pairs such as ⟨g0,g1⟩, and this is none",
                      term);
    if (term->number > evaluation->model.constructor_count)
        return refuse(evaluation, "the model has no such constructor", term);
    struct plant *left = value_of(evaluation, term->left);
    struct plant *right = left ? value_of(evaluation, term->right) : NULL;
    if (!right)
        return NULL;
    struct plant *node = plant_node(forest, term->number, left, right);
    if (term->kind == FORMULA_NODE && (term->number || !evaluation->model.normal))
        return node;
    struct plant *product = resolution_product(forest, &evaluation->model, left, right);
    if (term->kind == FORMULA_NODE && product != node)
        return refuse(evaluation, "this pair is no element, since a rule applies to its parts",
                      term);
    return product;
}

static void tell_doubt(const struct plant *pair, struct error *error) {
    struct text inputs = {0};
    plant_print(&inputs, pair->left, sizeof error->message);
    text_add(&inputs, " · ");
    plant_print(&inputs, pair->right, sizeof error->message);
    error_set(error, ERROR_NONE,
              "a bounded search found no rule that applies to this product, and took it for the "
              "pair without a proof: %s",
              inputs.bytes);
    text_free(&inputs);
}

bool tree_model_evaluate(struct text *value, const char *carrier, char *const *rules,
                         size_t rule_count, const char *term, struct error *error) {
    struct tree_evaluation *evaluation = memory_zeroed(1, sizeof *evaluation);
    evaluation->error = error;
    struct formula *formula = tree_rules_read(&evaluation->model, carrier, rules, rule_count, error)
                                  ? formula_parse(term, error)
                                  : NULL;
    evaluation->forest.by_height = evaluation->model.by_height;
    const struct plant *tree = formula ? value_of(evaluation, formula) : NULL;
    bool ok = tree && (plant_print(value, tree, VALUE_MAX_BYTES) ||
                       error_set(error, ERROR_INPUT, "the value is longer than %d MiB",
                                 VALUE_MAX_BYTES >> 20));
    if (ok && evaluation->forest.doubtful)
        tell_doubt(evaluation->forest.doubtful, error);
    formula_free(formula);
    forest_free(&evaluation->forest);
    tree_rules_free(&evaluation->model);
    free(evaluation);
    return ok;
}
