#include "solver/symbols/convergent.h"

#include "common/memory.h"

#include <stdlib.h>

struct importer {
    struct convergent *model;
    const struct knuth_bendix *run;
    bool mirrored;
    int renamed[MAX_SYMBOLS]; // 0 until the symbol is met
};

static word import(struct importer *importer, word w) {
    if (!word_is_compound(w))
        return w;
    const struct words *from = importer->run->rewriter.words;
    struct signature *signature = &importer->model->signature;
    int symbol = word_symbol(from, w);
    if (symbol != PRODUCT_SYMBOL && !importer->renamed[symbol])
        importer->renamed[symbol] = signature->count++;
    word left = import(importer, from->nodes[w].left);
    word right = import(importer, from->nodes[w].right);
    bool swap = importer->mirrored && symbol == PRODUCT_SYMBOL;
    return word_make(&importer->model->words, importer->renamed[symbol], swap ? right : left,
                     swap ? left : right);
}

// Whether the left side is a new symbol at distinct variables, which then occurs in no other rule.
static bool eliminates(const struct words *words, word left) {
    const struct word_node *node = &words->nodes[left];
    return word_symbol(words, left) != PRODUCT_SYMBOL &&
           node->size == 1 + (uint32_t)__builtin_popcount(node->variables);
}

static void import_order(const struct importer *importer) {
    const struct signature *from = &importer->run->signature;
    struct signature *to = &importer->model->signature;
    to->weighted = from->weighted;
    for (int symbol = 0; symbol < from->count; symbol++) {
        if (symbol != PRODUCT_SYMBOL && !importer->renamed[symbol])
            continue;
        struct symbol_entry entry = from->symbols[symbol];
        entry.rank = 0;
        for (int other = 0; other < from->count; other++)
            entry.rank = (int16_t)(entry.rank + signature_precedes(from, symbol, other));
        if (symbol == PRODUCT_SYMBOL && importer->mirrored) {
            entry.backwards = !entry.backwards;
            entry.factors[0] = from->symbols[symbol].factors[1];
            entry.factors[1] = from->symbols[symbol].factors[0];
        }
        to->symbols[importer->renamed[symbol]] = entry;
    }
}

static bool rules_decrease(struct convergent *model) {
    for (int i = 0; i < model->rewriter.count; i++) {
        struct word_equation sides = model->rewriter.rules[i].sides;
        if (!word_greater(&model->signature, &model->words, sides.left, sides.right))
            return false;
    }
    return true;
}

struct convergent *convergent_new(const struct knuth_bendix *run, bool mirrored) {
    struct convergent *model = memory_zeroed(1, sizeof *model);
    words_start(&model->words);
    rewriter_start(&model->rewriter, &model->words);
    model->signature.count = 1;
    struct importer importer = {model, run, mirrored, {0}};
    for (int i = 0; i < run->rewriter.count; i++) {
        struct word_equation sides = run->rewriter.rules[i].sides;
        if (eliminates(run->rewriter.words, sides.left))
            continue;
        sides.left = import(&importer, sides.left);
        sides.right = import(&importer, sides.right);
        rewriter_add(&model->rewriter, sides, false);
    }
    import_order(&importer);
    // Weights that are not needed only lengthen the certificate.
    model->signature.weighted = false;
    model->signature.weighted = run->signature.weighted && !rules_decrease(model);
    return model;
}

void convergent_free(struct convergent *model) {
    words_free(&model->words);
    free(model);
}

static bool joins(struct rewriter *rewriter, struct word_equation equation) {
    word left = rewriter_normal(rewriter, equation.left);
    return left == rewriter_normal(rewriter, equation.right);
}

struct pair_tally {
    struct rewriter *rewriter;
    int unjoined;
    int64_t size;
};

static void tally_pair(void *context, struct word_equation pair) {
    struct pair_tally *tally = context;
    const struct word_node *nodes = tally->rewriter->words->nodes;
    tally->size += nodes[pair.left].size + nodes[pair.right].size;
    tally->unjoined += !joins(tally->rewriter, pair);
}

const char *convergent_check(struct convergent *model, const struct solver_request *laws) {
    struct rewriter *rewriter = &model->rewriter;
    struct words *words = &model->words;
    if (!rules_decrease(model))
        return "a rule does not decrease";
    struct pair_tally tally = {.rewriter = rewriter};
    for (int outer = 0; outer < rewriter->count; outer++)
        for (int inner = 0; inner < rewriter->count; inner++)
            rewriter_overlap(rewriter, outer, inner, false, tally_pair, &tally);
    model->effort = tally.size;
    if (tally.unjoined)
        return "a critical pair does not join";
    if (!joins(rewriter, word_equation_of(words, laws->source)))
        return "the source fails";
    for (int i = 0; i < laws->conditions.assumed_count; i++)
        if (!joins(rewriter, word_equation_of(words, &laws->conditions.assumed[i])))
            return "an assumed law fails";
    if (joins(rewriter, word_equation_of(words, laws->target)))
        return "the target holds";
    return rewriter->overflowed ? "a normal form is out of reach" : NULL;
}
