#include "solver/numbers/certificate.h"

#include "solver/finite/statement.h"
#include "solver/numbers/cases.h"

#include <inttypes.h>

extern const char embedded_numbers_cases_lean[], embedded_numbers_naturals_lean[],
    embedded_numbers_rationals_lean[];

static void print_integer(struct text *out, int number) {
    text_format(out, number < 0 ? " (%d)" : " %d", number);
}

static void print_node(struct text *out, const char *name, struct affine_form form, int last) {
    text_add(out, name);
    print_integer(out, form.a);
    print_integer(out, form.b);
    print_integer(out, form.c);
    print_integer(out, last);
}

// From the last rule to the first, each in terms of those after it.
static void print_rules(struct text *out, const struct number_model *model) {
    text_add(out, "def rules : Op :=\n");
    for (int i = model->rule_count - 1; i >= 0; i--) {
        const struct number_rule *rule = &model->rules[i];
        text_add(out, i > 0 ? "  let o : Op := " : "  ");
        for (int t = 0; t < rule->test_count; t++) {
            print_node(out, ".test", rule->tests[t].form, rule->tests[t].modulus);
            text_add(out, " (");
        }
        print_node(out, ".value", rule->value, rule->divisor);
        for (int t = 0; t < rule->test_count; t++)
            text_add(out, ") o");
        text_add(out, "\n");
    }
}

// A node with several uses has a name.
static void print_split(struct text *out, const struct case_tree *tree, const int uses[],
                        int node) {
    const struct case_split *split = &tree->nodes[node];
    bool listed = split->kind == SPLIT_RESIDUE;
    if (split->kind == SPLIT_NONE)
        text_add(out, "o");
    else if (split->kind == SPLIT_ZERO)
        text_format(out, "z %d", split->i);
    else
        text_format(out, listed ? "r %d %d (nth [" : "l %d %d", split->i, split->j);
    for (int i = 0; i < split_branch_count(split); i++) {
        int branch = split->branches[i];
        text_add(out, !listed ? " " : i ? ", " : "");
        if (branch > 0 && uses[branch] > 1) {
            text_format(out, "c%d", branch);
            continue;
        }
        text_add(out, listed || branch == 0 ? "" : "(");
        print_split(out, tree, uses, branch);
        text_add(out, listed || branch == 0 ? "" : ")");
    }
    text_add(out, listed ? "])" : "");
}

static void print_cases(struct text *out, const struct case_tree *tree, const char *suffix) {
    int uses[CASES_MAX_NODES] = {0};
    for (int node = 1; node < tree->node_count; node++)
        for (int i = 0; i < split_branch_count(&tree->nodes[node]); i++)
            uses[tree->nodes[node].branches[i]]++;
    text_format(out, "open Cases in\nnoncomputable def splits%s : Cases :=\n  ", suffix);
    for (int node = 1; node < tree->node_count; node++) {
        if (uses[node] <= 1)
            continue;
        text_format(out, "let c%d := ", node);
        print_split(out, tree, uses, node);
        text_add(out, "\n  ");
    }
    print_split(out, tree, uses, tree->root);
    text_add(out, "\n");
}

static bool print_check(struct text *out, const struct number_model *model, const struct law *law,
                        const char *n, struct budget *budget) {
    struct case_tree tree;
    if (cases_prove(model, law, budget, &tree) != CASES_PROVED)
        return false;
    print_cases(out, &tree, n);
    text_format(out, "theorem holds%s : Holds (apply rules) lhs%s rhs%s :=\n  sound rules", n, n,
                n);
    if (model->rational)
        text_format(out, " %" PRId64, tree.unit - 1);
    text_format(out, " %d lhs%s rhs%s splits%s (by decide +kernel)\n", law->variable_count, n, n,
                n);
    return true;
}

static void print_goal(struct text *out, const struct number_model *model,
                       const struct solver_request *laws) {
    text_add(out, "theorem fails : ¬ @EquationRHS _ ⟨apply rules⟩ :=\n  fun h => absurd (h");
    for (int v = 0; v < laws->target->variable_count; v++)
        print_integer(out, model->witness[v]);
    text_add(out, ") (by decide +kernel)\n"
                  "theorem goal : Goal := ⟨_, ⟨apply rules⟩, source _ ⟨apply rules⟩");
    statement_holds(out, laws);
    text_add(out, ", fails⟩\n");
}

char *number_model_certificate(const struct number_model *model, struct question *question) {
    const struct solver_request *laws = &question->request;
    struct text out = {0};
    struct fraction sides[2];
    bool ok =
        cases_closed(model, &question->budget) && number_model_refutes(model, laws->target, sides);
    statement_open(&out, &question->answer);
    text_add(&out, embedded_numbers_cases_lean);
    text_add(&out,
             model->rational ? embedded_numbers_rationals_lean : embedded_numbers_naturals_lean);
    statement_sides(&out, laws);
    print_rules(&out, model);
    for (int i = 0; ok && i <= laws->conditions.assumed_count; i++)
        ok = print_check(&out, model, hypothesis_at(laws->source, &laws->conditions, i),
                         statement_suffix(i).digits, &question->budget);
    statement_source(&out, laws);
    print_goal(&out, model, laws);
    statement_close(&out);
    if (ok)
        return text_take(&out);
    text_free(&out);
    return NULL;
}
