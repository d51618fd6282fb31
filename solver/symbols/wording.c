// A convergent system as people read it. evaluate.c reads the rules back.
#include "common/memory.h"
#include "solver/symbols/convergent.h"

static void print_symbol(struct text *out, int symbol) {
    if (symbol == PRODUCT_SYMBOL)
        text_add(out, "·");
    else
        text_format(out, "%c", 'A' + symbol - 1);
}

static void print_factor(struct text *out, const struct words *words, word w, bool generators) {
    bool bracket = word_symbol(words, w) == PRODUCT_SYMBOL;
    text_add(out, bracket ? "(" : "");
    word_print(out, words, w, generators);
    text_add(out, bracket ? ")" : "");
}

void word_print(struct text *out, const struct words *words, word w, bool generators) {
    const struct word_node *node = &words->nodes[w];
    if (word_is_variable(w)) {
        if (generators)
            text_format(out, "g%u", w - 1);
        else
            law_print_variable(out, (int)w - 1);
    } else if (word_symbol(words, w) == PRODUCT_SYMBOL) {
        print_factor(out, words, node->left, generators);
        text_add(out, "·");
        print_factor(out, words, node->right, generators);
    } else {
        print_symbol(out, word_symbol(words, w));
        word arguments[] = {node->left, node->right};
        for (int i = 0; i < 2 && arguments[i]; i++) {
            text_add(out, i ? "," : "(");
            word_print(out, words, arguments[i], generators);
        }
        text_add(out, node->left ? ")" : "");
    }
}

char *convergent_rule(const struct convergent *model, int index) {
    struct text out = {0};
    word_print(&out, &model->words, model->rewriter.rules[index].sides.left, false);
    text_add(&out, " → ");
    word_print(&out, &model->words, model->rewriter.rules[index].sides.right, false);
    return text_take(&out);
}

// The symbol at its own variables.
static void print_pattern(struct text *out, struct convergent *model, int symbol) {
    int arity = model->signature.symbols[symbol].arity;
    word pattern = word_make(&model->words, symbol, arity > 0 ? word_variable(0) : NO_WORD,
                             arity > 1 ? word_variable(1) : NO_WORD);
    word_print(out, &model->words, pattern, false);
}

static void print_weights(struct text *out, struct convergent *model) {
    for (int symbol = 0; symbol < model->signature.count; symbol++) {
        const struct symbol_entry *entry = &model->signature.symbols[symbol];
        text_add(out, symbol ? ", |" : "the weight |");
        print_pattern(out, model, symbol);
        text_add(out, "| = ");
        for (int i = 0; i < entry->arity; i++) {
            if (entry->factors[i] > 1)
                text_format(out, "%d", entry->factors[i]);
            text_format(out, "|%c| + ", "xy"[i]);
        }
        text_format(out, "%d", entry->constant);
    }
    text_add(out, ", and among equal weights in ");
}

static void print_order(struct text *out, struct convergent *model) {
    const struct signature *signature = &model->signature;
    if (signature->weighted)
        print_weights(out, model);
    text_add(out, "the lexicographic path order");
    for (int rank = MAX_SYMBOLS, printed = 0; rank >= 0; rank--) {
        for (int symbol = 0; symbol < signature->count; symbol++) {
            if (signature->symbols[symbol].rank != rank)
                continue;
            text_add(out, printed++ ? " > " : " with ");
            print_symbol(out, symbol);
            text_add(out, signature->symbols[symbol].backwards ? " (right argument first)" : "");
        }
    }
}

static char *describe_carrier(struct convergent *model) {
    struct text out = {0};
    text_add(&out, "normal forms of terms built from the generators g0, g1, … by ");
    for (int symbol = 0; symbol < model->signature.count; symbol++) {
        text_add(&out, symbol == 0 ? "" : symbol + 1 < model->signature.count ? ", " : " and ");
        print_pattern(&out, model, symbol);
    }
    text_add(&out,
             ". The rules rewrite any subterm, and their critical pairs join. They decrease in ");
    print_order(&out, model);
    return text_take(&out);
}

static char *describe_witness(struct convergent *model, const struct law *target) {
    struct text out = {0};
    law_print(&out, target, "·");
    for (int v = 0; v < target->variable_count; v++) {
        text_add(&out, v ? ", " : " fails at ");
        law_print_variable(&out, v);
        text_format(&out, " = g%d", v);
    }
    struct word_equation equation = word_equation_of(&model->words, target);
    word sides[] = {equation.left, equation.right};
    for (int i = 0; i < 2 && law_order(target) > 0; i++) {
        text_add(&out, i ? " and " : ", where its sides are ");
        word_print(&out, &model->words, rewriter_normal(&model->rewriter, sides[i]), true);
    }
    return text_take(&out);
}

void convergent_describe(struct convergent *model, const struct law *target,
                         struct solver_answer *answer) {
    answer->carrier = describe_carrier(model);
    answer->witness = describe_witness(model, target);
    answer->infinite = true;
    for (int i = 0; i < model->rewriter.count; i++)
        strings_append(&answer->rules, convergent_rule(model, i));
    answer->rule_count = (size_t)model->rewriter.count;
}
