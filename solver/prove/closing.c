#include "solver/prove/closing.h"

#include "solver/prove/listing.h"

// Prints the variables of a view's law in the order in which the user's law has them.
static void print_variables(struct text *out, const struct law *law, int node, bool mirrored,
                            bool seen[]) {
    struct law_node n = law->nodes[node];
    if (n.left != LAW_VARIABLE) {
        print_variables(out, law, mirrored ? n.right : n.left, mirrored, seen);
        print_variables(out, law, mirrored ? n.left : n.right, mirrored, seen);
    } else if (!seen[n.right]) {
        seen[n.right] = true;
        listing_print_name(out, n.right);
    }
}

// The view's hypothesis, from the user's.
static void print_translation(struct text *out, const struct view *view, uint32_t number) {
    const struct law *law = view_hypothesis(view, (int)number);
    bool exchanged = !number && view->exchanged, seen[LAW_MAX_NODES] = {0};
    text_add(out, "(fun");
    listing_print_names(out, law->variable_count);
    text_add(out, exchanged ? " => Eq.symm (" : " => (");
    listing_print_conjunct(out, number, (uint32_t)view->conditions.assumed_count + 1);
    print_variables(out, law, exchanged ? law->rhs : law->lhs, view->mirrored, seen);
    print_variables(out, law, exchanged ? law->lhs : law->rhs, view->mirrored, seen);
    text_add(out, "))");
}

void closing_print(struct text *out, const struct derivation *derivation, const struct view *view,
                   struct lemma_hypotheses used, uint32_t lemma_count) {
    text_add(out, "end submission\ntheorem submission.goal : Goal := fun G _");
    text_add(out, view->conditions.finite ? " l m h" : " h");
    for (int v = 0; v < view->target.variable_count; v++)
        listing_print_name(out, view->target_variables[v]);
    if (!lemma_count) {
        text_add(out, " => rfl\n");
        return;
    }
    text_format(out, " =>\n submission.l%u (f := fun p q : G => %s) ", lemma_count - 1,
                view->mirrored ? "q ◇ p" : "p ◇ q");
    bool alone = used.count + used.finite == 1;
    for (uint32_t i = 0; i < used.count; i++) {
        text_add(out, alone ? "" : i ? ", " : "⟨");
        print_translation(out, view, derivation->steps[used.steps[i]].detail);
    }
    text_add(out, alone ? "" : used.finite ? ", l, m⟩" : "⟩");
    listing_print_names(out, view->target.variable_count);
    text_add(out, "\n");
}
