#include "display/tree_rules.h"

#include "common/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Ends `text` at the first `mark`, and returns what follows that. NULL if there is none.
static char *cut(char *text, const char *mark) {
    char *at = strstr(text, mark);
    if (!at)
        return NULL;
    *at = '\0';
    return at + strlen(mark);
}

// False unless the formula is a pattern of trees.
static bool number_variables(struct read_rule *rule, struct formula *formula) {
    if (formula->kind == FORMULA_NODE)
        return number_variables(rule, formula->left) && number_variables(rule, formula->right);
    if (formula->kind != FORMULA_VARIABLE)
        return formula->kind == FORMULA_CONSTANT;
    int number = 0;
    while (number < rule->variable_count && strcmp(rule->names[number], formula->name) != 0)
        number++;
    if (number == RULE_MAX_VARIABLES)
        return false;
    memcpy(rule->names[number], formula->name, sizeof formula->name);
    rule->variable_count += number == rule->variable_count;
    formula->number = number;
    return true;
}

static bool read_pattern(struct read_rule *rule, struct formula **pattern, const char *written) {
    struct error unused;
    *pattern = written ? formula_parse(written, &unused) : NULL;
    return *pattern && number_variables(rule, *pattern);
}

static bool read_atom(struct read_rule *rule, struct related *atom, char *written,
                      const char *arrow) {
    char *output = cut(written, arrow), *right = cut(written, " · ");
    return read_pattern(rule, &atom->left, written) && read_pattern(rule, &atom->right, right) &&
           read_pattern(rule, &atom->output, output);
}

static bool read_premise(struct read_rule *rule, struct related *premise, char *written) {
    premise->relation = strstr(written, " ⇝ ") ? RELATION_STEP : RELATION_HIT;
    return read_atom(rule, premise, written, premise->relation == RELATION_STEP ? " ⇝ " : " ⇒ ");
}

static bool read_guard(struct read_rule *rule, struct related *guard, char *written) {
    guard->relation = strstr(written, "| < |") ? RELATION_LESS : RELATION_AT_MOST;
    char *large = cut(written, guard->relation == RELATION_LESS ? "| < |" : "| ≤ |");
    return *written == '|' && large && cut(large, "|") &&
           read_pattern(rule, &guard->left, written + 1) &&
           read_pattern(rule, &guard->right, large);
}

static bool read_list(struct read_rule *rule, char *list,
                      bool (*read)(struct read_rule *, struct related *, char *)) {
    while (list) {
        char *rest = cut(list, ", ");
        if (rule->condition_count == RULE_MAX_CONDITIONS ||
            !read(rule, &rule->conditions[rule->condition_count++], list))
            return false;
        list = rest;
    }
    return true;
}

static bool read_one(struct read_rule *rule, const char *stored, bool normal) {
    char *head = memory_string(stored);
    char *guards = cut(head, "  when "), *premises = cut(head, "  if ");
    bool ok = read_atom(rule, &rule->head, head, " → ");
    rule->head_variable_count = rule->variable_count;
    ok = ok && (normal || !guards) && read_list(rule, premises, read_premise) &&
         read_list(rule, guards, read_guard);
    free(head);
    return ok;
}

static bool has_constructor(const char *carrier, int tag) {
    char constructor[32];
    snprintf(constructor, sizeof constructor, " k%d(a,b)", tag);
    return strstr(carrier, constructor) != NULL;
}

bool tree_rules_read(struct tree_rules *model, const char *carrier, char *const *rules,
                     size_t rule_count, struct error *error) {
    *model = (struct tree_rules){.normal = strstr(carrier, "no pair hits") != NULL,
                                 .by_height = strstr(carrier, "the height") != NULL,
                                 .rules = memory_zeroed(rule_count + 1, sizeof *model->rules),
                                 .rule_count = rule_count};
    while (has_constructor(carrier, model->constructor_count + 1))
        model->constructor_count++;
    for (size_t i = 0; i < rule_count; i++)
        if (!read_one(&model->rules[i], rules[i], model->normal))
            return error_set(error, ERROR_INPUT, "the model's rule '%s' cannot be read", rules[i]);
    return true;
}

static void free_related(struct related *related) {
    formula_free(related->left);
    formula_free(related->right);
    formula_free(related->output);
}

void tree_rules_free(struct tree_rules *model) {
    for (size_t i = 0; i < model->rule_count; i++) {
        free_related(&model->rules[i].head);
        for (int j = 0; j < model->rules[i].condition_count; j++)
            free_related(&model->rules[i].conditions[j]);
    }
    free(model->rules);
}
