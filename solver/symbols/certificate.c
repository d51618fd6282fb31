// The certificate lists the rules and their order. lean/rewriting.lean has a proved checker for
// the rest, which Lean's kernel runs. There a symbol's number is its precedence, and its arguments
// stand in the order in which they are compared.
#include "solver/symbols/convergent.h"

extern const char embedded_rewriting_lean[];

// With `generators`, variables become constants that no rule mentions.
static void print_term(struct text *out, const struct convergent *model, word w, bool generators) {
    if (w == NO_WORD) {
        text_add(out, " o");
    } else if (word_is_variable(w)) {
        text_format(out, generators ? " (f %u o o)" : " (v %u)",
                    w - 1 + (generators ? MAX_SYMBOLS : 0));
    } else {
        const struct symbol_entry *symbol =
            &model->signature.symbols[word_symbol(&model->words, w)];
        const struct word_node *node = &model->words.nodes[w];
        text_format(out, " (f %d", symbol->rank);
        print_term(out, model, symbol->backwards ? node->right : node->left, generators);
        print_term(out, model, symbol->backwards ? node->left : node->right, generators);
        text_add(out, ")");
    }
}

static void print_sides(struct text *out, struct convergent *model, const struct law *law,
                        bool generators) {
    struct word_equation sides = word_equation_of(&model->words, law);
    print_term(out, model, sides.left, generators);
    print_term(out, model, sides.right, generators);
}

static void print_system(struct text *out, const struct convergent *model) {
    const struct signature *signature = &model->signature;
    text_add(out, "def R : Rules := [");
    for (int i = 0; i < model->rewriter.count; i++) {
        text_add(out, i ? ",\n (" : "\n (");
        print_term(out, model, model->rewriter.rules[i].sides.left, false);
        text_add(out, ",");
        print_term(out, model, model->rewriter.rules[i].sides.right, false);
        text_add(out, ")");
    }
    text_add(out, "]\ndef W : Weights");
    for (int i = 0; i < signature->count; i++) {
        const struct symbol_entry *symbol = &signature->symbols[i];
        text_format(out, " | %d => (%d, %d, %d)", symbol->rank, symbol->constant,
                    symbol->factors[symbol->backwards] - 1,
                    symbol->factors[!symbol->backwards] - 1);
    }
    text_format(out, " | _ => (0, 0, 0)\ntheorem E : Ends R := ends W %d (by decide +kernel)\n",
                signature->weighted);
    text_add(out, "theorem C : Resolved R R := by\n repeat refine more (by decide +kernel) ?_\n"
                  " exact done\n");
}

static void print_hypothesis(struct text *out, struct convergent *model, const struct law *law) {
    text_add(out, "fun");
    for (int v = 0; v < law->variable_count; v++)
        text_format(out, " x%d", v);
    text_add(out, " => holds");
    print_sides(out, model, law, false);
    text_add(out, " (by decide +kernel) [");
    for (int v = 0; v < law->variable_count; v++)
        text_format(out, "%sx%d", v ? ", " : "", v);
    text_add(out, "]");
}

char *convergent_certificate(struct convergent *model, const struct solver_request *laws) {
    struct text out = {0};
    text_add(&out, embedded_rewriting_lean);
    print_system(&out, model);
    const struct symbol_entry *product = &model->signature.symbols[PRODUCT_SYMBOL];
    text_format(&out, "theorem goal : Goal := ⟨M R, ⟨fun a b => op %d %s⟩,\n %s", product->rank,
                product->backwards ? "b a" : "a b", laws->conditions.assumed_count ? "⟨" : "");
    print_hypothesis(&out, model, laws->source);
    for (int i = 0; i < laws->conditions.assumed_count; i++) {
        text_add(&out, ",\n ");
        print_hypothesis(&out, model, &laws->conditions.assumed[i]);
    }
    text_format(&out, "%s,\n fun h => fails E C", laws->conditions.assumed_count ? "⟩" : "");
    print_sides(&out, model, laws->target, true);
    text_add(&out, " (by decide +kernel) (h");
    for (int v = 0; v < laws->target->variable_count; v++) {
        text_add(&out, " (mk R");
        print_term(&out, model, word_variable(v), true);
        text_add(&out, ")");
    }
    text_add(&out, ")⟩\nend\nend submission\ntheorem submission : Goal := submission.goal\n");
    return text_take(&out);
}
