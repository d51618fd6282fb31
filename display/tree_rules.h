// A tree model, read back from its stored `carrier` and `rules`. A rule is stored as
//
//     a · b → c  if a · b ⇒ c, a · b ⇝ c  when |a| < |b|, |a| ≤ |b|
//
// with any number of premises and guards. A mirrored model is stored as its mirror image, so it
// needs no care here.
#pragma once

#include "display/formula.h"

enum {
    RULE_MAX_CONDITIONS = 48,
    RULE_MAX_VARIABLES = 64
};

enum relation {
    RELATION_HIT,  // `left · right` hits with `output`
    RELATION_STEP, // that, or `output` is their pair
    RELATION_LESS, // between the measures of `left` and `right`
    RELATION_AT_MOST
};

struct related {
    enum relation relation;
    struct formula *left, *right, *output; // a guard has no output
};

// Variables are numbered as they appear, so those of the head come first.
struct read_rule {
    struct related head, conditions[RULE_MAX_CONDITIONS];
    int condition_count, variable_count, head_variable_count;
    char names[RULE_MAX_VARIABLES][FORMULA_NAME_BYTES];
};

struct tree_rules {
    bool normal;    // the elements are the trees in which no pair hits; else all trees
    bool by_height; // the measure; else it is the number of leaves
    int constructor_count;
    struct read_rule *rules;
    size_t rule_count;
};

// Free them also after a failure.
bool tree_rules_read(struct tree_rules *model, const char *carrier, char *const *rules,
                     size_t rule_count, struct error *error);
void tree_rules_free(struct tree_rules *model);
