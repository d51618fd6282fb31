// A tree model in a paper's words. A rule's variables take the letters of the law where the rule
// has the law's shape.
#include "common/memory.h"
#include "display/kinds.h"
#include "display/tree_rules.h"

#include <stdlib.h>
#include <string.h>

// A rule, laid over a product in the law.
struct overlay {
    const struct read_rule *rule;
    const struct law *law;
    int letter[RULE_MAX_VARIABLES]; // the law's variable plus one, or zero
    bool taken[LAW_MAX_NODES];
    int score; // the parts that fit, less those that do not
};

static void lay_over(struct overlay *overlay, const struct formula *pattern, int index);

static void lay_factors(struct overlay *overlay, const struct formula *left,
                        const struct formula *right, struct law_node product) {
    overlay->score++;
    lay_over(overlay, left, product.left);
    lay_over(overlay, right, product.right);
}

// A pair stands for a product of the law, and so does the output of a premise.
static void lay_over(struct overlay *overlay, const struct formula *pattern, int index) {
    struct law_node node = overlay->law->nodes[index];
    if (node.left == LAW_VARIABLE) {
        int *letter = pattern->kind == FORMULA_VARIABLE ? &overlay->letter[pattern->number] : NULL;
        if (letter && !*letter && !overlay->taken[node.right]) {
            *letter = node.right + 1;
            overlay->taken[node.right] = true;
        }
        overlay->score += letter && *letter == node.right + 1 ? 1 : -1;
    } else if (pattern->kind == FORMULA_NODE && pattern->number == 0) {
        lay_factors(overlay, pattern->left, pattern->right, node);
    } else if (pattern->kind == FORMULA_VARIABLE) {
        for (int i = 0; i < overlay->rule->condition_count; i++) {
            const struct related *premise = &overlay->rule->conditions[i];
            if (premise->output && premise->output->kind == FORMULA_VARIABLE &&
                premise->output->number == pattern->number) {
                lay_factors(overlay, premise->left, premise->right, node);
                return;
            }
        }
    }
}

static struct overlay best_overlay(const struct read_rule *rule, const struct law *law) {
    struct overlay best = {.rule = rule, .law = law};
    for (int index = law->node_count - 1; index >= 0; index--) {
        struct overlay overlay = {.rule = rule, .law = law};
        if (law->nodes[index].left == LAW_VARIABLE)
            continue;
        if (index == law->lhs || index == law->rhs)
            lay_over(&overlay, rule->head.output, index == law->lhs ? law->rhs : law->lhs);
        lay_factors(&overlay, rule->head.left, rule->head.right, law->nodes[index]);
        if (overlay.score > best.score)
            best = overlay;
    }
    return best;
}

// The next name that is none of the law's.
static char *spare_name(int *used, const struct lettered_law *law) {
    static const char letters[] = "abcdefhmnpq";
    const int count = sizeof letters - 1;
    for (;;) {
        struct text name = {0};
        text_add_bytes(&name, &letters[*used % count], 1);
        if (*used >= count)
            text_format(&name, "%d", *used / count);
        ++*used;
        int v = 0;
        while (v < law->law->variable_count && strcmp(law->letters[v], name.bytes) != 0)
            v++;
        if (v == law->law->variable_count)
            return text_take(&name);
        text_free(&name);
    }
}

static char **name_variables(const struct read_rule *rule, const struct lettered_law *law) {
    struct overlay overlay = best_overlay(rule, law->law);
    char **names = NULL;
    int spare = 0;
    for (int v = 0; v < rule->variable_count; v++)
        strings_append(&names, overlay.letter[v]
                                   ? memory_string(law->letters[overlay.letter[v] - 1])
                                   : spare_name(&spare, law));
    return names;
}

static void add_related(struct text *out, const struct related *related, const char *sign,
                        char *const *names) {
    text_add(out, related->output ? "" : "|");
    formula_print(out, related->left, names);
    if (related->output)
        text_add(out, " · ");
    else
        text_format(out, "| %s |", sign);
    formula_print(out, related->right, names);
    if (related->output) {
        text_format(out, " %s ", sign);
        formula_print(out, related->output, names);
    }
    text_add(out, related->output ? "" : "|");
}

// On normal trees a step is just the product.
static char *word_rule(const struct read_rule *rule, bool normal, const struct lettered_law *law) {
    const char *const signs[] = {[RELATION_HIT] = "=",
                                 [RELATION_STEP] = normal ? "=" : "≈",
                                 [RELATION_LESS] = "<",
                                 [RELATION_AT_MOST] = "≤"};
    char **names = name_variables(rule, law);
    struct text out = {0};
    add_related(&out, &rule->head, "=", names);
    for (int i = 0; i < rule->condition_count; i++) {
        text_add(&out, i ? " and " : "   if ");
        add_related(&out, &rule->conditions[i], signs[rule->conditions[i].relation], names);
        text_add(&out, rule->conditions[i].relation == RELATION_HIT ? " by a rule" : "");
    }
    for (int v = rule->head_variable_count; v < rule->variable_count; v++)
        text_format(&out, v == rule->head_variable_count ? ", for some %s" : ", %s", names[v]);
    strings_free(names);
    return text_take(&out);
}

static char *word_elements(const struct tree_rules *model) {
    struct text out = {0};
    text_add(&out, "Finite binary trees: the distinct leaves g0, g1, g2, …, and for elements s and "
                   "t the pair ⟨s,t⟩");
    if (model->normal && model->rule_count)
        text_add(&out, ", provided that no rule below applies to s · t");
    text_add(&out, ".");
    for (int tag = 1; tag <= model->constructor_count; tag++)
        text_format(&out, tag == 1 ? " Any two elements also make k%d(s,t)" : " and k%d(s,t)", tag);
    if (model->constructor_count)
        text_add(&out, model->constructor_count == 1 ? ", a pair of another kind."
                                                     : ", pairs of other kinds.");
    return text_take(&out);
}

static void add_notes(char ***notes, const struct tree_rules *model) {
    bool has[RELATION_AT_MOST + 1] = {0};
    for (size_t i = 0; i < model->rule_count; i++)
        for (int j = 0; j < model->rules[i].condition_count; j++)
            has[model->rules[i].conditions[j].relation] = true;
    bool recursive = has[RELATION_HIT] || has[RELATION_STEP];
    const char *const texts[] = {
        has[RELATION_STEP] && !model->normal ? "s · t ≈ u means that u is s · t or the pair ⟨s,t⟩."
                                             : NULL,
        has[RELATION_HIT] ? "“By a rule” means that a rule applies to that product." : NULL,
        !has[RELATION_LESS] && !has[RELATION_AT_MOST] ? NULL
        : model->by_height ? "|t| is the height of t: the number of nodes on its longest branch."
                           : "|t| is the number of leaves of t.",
        !recursive      ? NULL
        : model->normal ? "A condition speaks only of elements, and of smaller products than its "
                          "rule, so this is a definition by recursion."
                        : "A rule applies only if that follows in finitely many steps.",
        recursive || model->rule_count > 1
            ? "Letters stand for any elements. All ways to apply a rule give the same product."
        : model->rule_count ? "Letters stand for any elements."
                            : NULL};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        if (texts[i])
            strings_append(notes, memory_string(texts[i]));
}

bool tree_model_define(struct definition *definition, const char *carrier, char *const *rules,
                       size_t rule_count, const struct lettered_law *law) {
    struct tree_rules model;
    struct error unused;
    bool read = tree_rules_read(&model, carrier, rules, rule_count, &unused);
    if (read) {
        definition->elements = word_elements(&model);
        definition->product =
            memory_string(rule_count == 0   ? "s · t = ⟨s,t⟩ for all s and t."
                          : rule_count == 1 ? "s · t = ⟨s,t⟩, unless this rule applies:"
                                            : "s · t = ⟨s,t⟩, unless one of these rules applies:");
        for (size_t i = 0; i < rule_count; i++)
            strings_append(&definition->cases, word_rule(&model.rules[i], model.normal, law));
        add_notes(&definition->notes, &model);
    }
    tree_rules_free(&model);
    return read;
}
