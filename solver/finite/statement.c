#include "solver/finite/statement.h"

#include "solver/finite/magma.h"

#include <stdio.h>

extern const char embedded_finite_terms_lean[], embedded_finite_goal_lean[];

void statement_open(struct text *out, const struct solver_answer *described) {
    text_format(out, "/- Carrier: %s.\n", described->carrier);
    for (size_t r = 0; r < described->rule_count; r++)
        text_format(out, "  %s\n", described->rules[r]);
    text_format(out, "%s. -/\n", described->witness);
    text_add(out, embedded_finite_terms_lean);
}

static void print_term(struct text *out, const struct law *law, int index) {
    struct law_node node = law->nodes[index];
    if (node.left == LAW_VARIABLE) {
        text_format(out, "(v %d)", node.right);
        return;
    }
    text_add(out, "(m ");
    print_term(out, law, node.left);
    text_add(out, " ");
    print_term(out, law, node.right);
    text_add(out, ")");
}

struct name_suffix statement_suffix(int hypothesis) {
    struct name_suffix suffix = {""};
    if (hypothesis > 0)
        snprintf(suffix.digits, sizeof suffix.digits, "%d", hypothesis);
    return suffix;
}

void statement_sides(struct text *out, const struct solver_request *laws) {
    text_add(out, "set_option maxRecDepth 8192\n");
    for (int i = 0; i <= laws->conditions.assumed_count; i++) {
        const struct law *law = hypothesis_at(laws->source, &laws->conditions, i);
        text_format(out, "noncomputable def lhs%s : Term := ", statement_suffix(i).digits);
        print_term(out, law, law->lhs);
        text_format(out, "\nnoncomputable def rhs%s : Term := ", statement_suffix(i).digits);
        print_term(out, law, law->rhs);
        text_add(out, "\n");
    }
}

void statement_source(struct text *out, const struct solver_request *laws) {
    int last = laws->conditions.assumed_count;
    text_add(out, "theorem source (G : Type) (M : Magma G)");
    for (int i = 0; i <= last; i++) {
        struct name_suffix n = statement_suffix(i);
        text_format(out, " (h%s : Holds M.op lhs%s rhs%s)", n.digits, n.digits, n.digits);
    }
    text_add(out, " : EquationLHS G :=\n");
    for (int i = 0; i <= last; i++) {
        int count = hypothesis_at(laws->source, &laws->conditions, i)->variable_count;
        text_add(out, i == 0 && last > 0 ? "  ⟨fun" : "  fun");
        for (int v = 0; v < count; v++)
            text_format(out, " x%d", v);
        text_format(out, " => h%s (", statement_suffix(i).digits);
        for (int v = 0; v < count; v++)
            text_format(out, "push x%d <| ", v);
        text_format(out, "fun _ => x0)%s\n", i < last ? "," : last > 0 ? "⟩" : "");
    }
}

void statement_holds(struct text *out, const struct solver_request *laws) {
    for (int i = 0; i <= laws->conditions.assumed_count; i++)
        text_format(out, " holds%s", statement_suffix(i).digits);
}

void statement_close(struct text *out) {
    text_add(out, embedded_finite_goal_lean);
}
