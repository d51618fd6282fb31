#include "solver/symbols/signature.h"

struct signature signature_of_magmas(void) {
    struct signature signature = {.weighted = true};
    signature_add(&signature, 2);
    return signature;
}

int signature_add(struct signature *signature, int arity) {
    if (signature->count == MAX_SYMBOLS)
        return -1;
    signature->symbols[signature->count] = (struct symbol_entry){
        .arity = (uint8_t)arity, .constant = (uint8_t)arity, .factors = {1, 1}};
    return signature->count++;
}

word signature_name(struct signature *signature, struct words *words, uint32_t variables) {
    word arguments[2] = {NO_WORD, NO_WORD};
    int arity = 0;
    for (; variables && arity < 2; arity++) {
        arguments[arity] = word_variable(__builtin_ctz(variables));
        if (arity == 1 && __builtin_popcount(variables) > 1)
            arguments[arity] = signature_name(signature, words, variables);
        variables &= variables - 1;
    }
    int symbol = signature_add(signature, arity);
    return symbol < 0 ? NO_WORD : word_make(words, symbol, arguments[0], arguments[1]);
}

bool signature_precedes(const struct signature *signature, int greater, int less) {
    int difference = signature->symbols[greater].rank - signature->symbols[less].rank;
    return difference ? difference > 0 : greater < less;
}

// Adds a multiple of the word's weight to a linear form, whose constant is at NO_WORD. False if
// the numbers grow too large.
static bool weigh(const struct signature *signature, struct words *words, word w, int64_t times,
                  int64_t form[]) {
    words->ticks++;
    if (word_is_variable(w))
        form[w] += times;
    if (!word_is_compound(w))
        return true;
    const struct symbol_entry *symbol = &signature->symbols[word_symbol(words, w)];
    form[NO_WORD] += times * symbol->constant;
    return times < INT32_MAX && times > -INT32_MAX &&
           weigh(signature, words, words->nodes[w].left, times * symbol->factors[0], form) &&
           weigh(signature, words, words->nodes[w].right, times * symbol->factors[1], form);
}

// Positive if `a` is always heavier, zero if it is never lighter, and else negative.
static int compare_weights(const struct signature *signature, struct words *words, word a, word b) {
    int64_t form[WORD_VARIABLES + 1] = {0};
    if (!weigh(signature, words, a, 1, form) || !weigh(signature, words, b, -1, form))
        return -1;
    for (int i = 0; i <= WORD_VARIABLES; i++)
        if (form[i] < 0)
            return -1;
    return form[NO_WORD] > 0;
}

static bool at_least(const struct signature *signature, struct words *words, word a, word b) {
    return a == b || word_greater(signature, words, a, b);
}

bool word_greater(const struct signature *signature, struct words *words, word a, word b) {
    words->ticks++;
    const struct word_node *p = &words->nodes[a], *q = &words->nodes[b];
    if (!word_is_compound(a) || a == b || (q->variables & ~p->variables))
        return false;
    if (!word_is_compound(b))
        return true;
    int weights = signature->weighted ? compare_weights(signature, words, a, b) : 0;
    if (weights)
        return weights > 0;
    int f = word_symbol(words, a), g = word_symbol(words, b);
    if (f != g)
        return signature_precedes(signature, f, g) ? word_greater(signature, words, a, q->left) &&
                                                         word_greater(signature, words, a, q->right)
                                                   : at_least(signature, words, p->left, b) ||
                                                         at_least(signature, words, p->right, b);
    int first = signature->symbols[f].backwards;
    word mine[] = {p->left, p->right}, theirs[] = {q->left, q->right};
    if (mine[first] == theirs[first])
        return word_greater(signature, words, mine[!first], theirs[!first]);
    if (word_greater(signature, words, mine[first], theirs[first]))
        return word_greater(signature, words, a, theirs[!first]);
    return at_least(signature, words, mine[!first], b);
}
