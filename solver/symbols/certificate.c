// The certificate lists the rules and their order. lean/rewriting.lean has a proved checker for
// the rest, which Lean's kernel runs. There a symbol's number is its precedence, and its arguments
// stand in the order in which they are compared.
#include "solver/symbols/convergent.h"
#include "solver/symbols/squeeze.h"

extern const char embedded_rewriting_lean[], embedded_weights_lean[];

// Symbols are s0, s1, … and variables v0, v1, …. With `generators`, variables become constants
// that no rule mentions.
static void print_term(struct text *out, const struct convergent *model, word w, bool generators) {
    const struct word_node *node = &model->words.nodes[w];
    if (word_is_variable(w)) {
        text_format(out, generators ? " (f %u o o)" : " v%u",
                    w - 1 + (generators ? MAX_SYMBOLS : 0));
    } else if (w != NO_WORD) {
        text_format(out, node->left ? " (s%d" : " s%d", word_symbol(&model->words, w));
        print_term(out, model, node->left, generators);
        print_term(out, model, node->right, generators);
        text_add(out, node->left ? ")" : "");
    }
}

static void print_sides(struct text *out, struct convergent *model, const struct law *law,
                        bool generators) {
    struct word_equation sides = word_equation_of(&model->words, law);
    print_term(out, model, sides.left, generators);
    print_term(out, model, sides.right, generators);
}

static void print_names(struct text *out, const struct convergent *model) {
    static const char *const parameters[] = {"", " a", " a b"};
    static const char *const places[] = {"o o", "a o", "a b", "b a"};
    for (int i = 0; i < model->signature.count; i++) {
        const struct symbol_entry *symbol = &model->signature.symbols[i];
        text_format(out, "def s%d%s:=f %d %s\n", i, parameters[symbol->arity], symbol->rank,
                    places[symbol->arity + symbol->backwards]);
    }
}

static void print_variables(struct text *out, const struct convergent *model,
                            const struct solver_request *laws) {
    int most = laws->source->variable_count;
    for (int i = 0; i < laws->conditions.assumed_count; i++)
        if (laws->conditions.assumed[i].variable_count > most)
            most = laws->conditions.assumed[i].variable_count;
    uint32_t used = 0;
    for (int i = 0; i < model->rewriter.count; i++)
        used |= model->words.nodes[model->rewriter.rules[i].sides.left].variables;
    for (int v = 0; v < most || used >> v; v++)
        text_format(out, "def v%d:=v %d\n", v, v);
}

static void print_order(struct text *out, const struct signature *signature) {
    text_add(out, signature->weighted ? "def W:=linear fun" : "def W:=flat");
    for (int i = 0; signature->weighted && i < signature->count; i++) {
        const struct symbol_entry *symbol = &signature->symbols[i];
        text_format(out, "|%d=>(%d,%d,%d)", symbol->rank, symbol->constant,
                    symbol->factors[symbol->backwards], symbol->factors[!symbol->backwards]);
    }
    text_add(out, signature->weighted ? "|_=>(0,0,0)\n" : "\n");
}

static void print_rules(struct text *out, const struct convergent *model) {
    text_add(out, "def R:Rules:=[");
    for (int i = 0; i < model->rewriter.count; i++) {
        text_add(out, i ? ",\n(" : "\n(");
        print_term(out, model, model->rewriter.rules[i].sides.left, false);
        text_add(out, ",");
        print_term(out, model, model->rewriter.rules[i].sides.right, false);
        text_add(out, ")");
    }
    text_add(out, "]\ntheorem E:Ends R:=ends W (by decide +kernel)\n"
                  "theorem C:Resolved R R:=by\n repeat refine more (by decide +kernel) ?_\n"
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
    text_add_squeezed(&out, embedded_rewriting_lean);
    if (model->signature.weighted)
        text_add_squeezed(&out, embedded_weights_lean);
    print_names(&out, model);
    print_variables(&out, model, laws);
    print_order(&out, &model->signature);
    print_rules(&out, model);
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
