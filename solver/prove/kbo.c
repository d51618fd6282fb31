#include "solver/prove/kbo.h"

bool term_above(const struct bank *bank, uint32_t a, uint32_t b) {
    for (;;) {
        const struct term *s = &bank->terms[a], *t = &bank->terms[b];
        if (s->size != t->size)
            return s->size > t->size;
        if (s->sign != t->sign)
            return s->sign > t->sign;
        if (a == b || !term_is_product(a))
            return a > b;
        a = s->left != t->left ? s->left : s->right;
        b = s->left != t->left ? t->left : t->right;
    }
}

enum kbo_outcome {
    KBO_ABOVE,
    KBO_EQUAL,
    KBO_UNKNOWN
};

// A variable that faces the least constant decides the comparison, unless it is that constant. So
// the comparison goes on with the variable *erased*.
struct kbo_walk {
    struct bank *bank;
    bool erased[FIRST_PRODUCT];
};

static void tally(const struct kbo_walk *walk, uint32_t term, int amount, int16_t balance[]) {
    for (; term_is_product(term); term = walk->bank->terms[term].right)
        tally(walk, walk->bank->terms[term].left, amount, balance);
    if (term_is_variable(term) && !walk->erased[term])
        balance[term] += amount;
}

static bool is_in_credit(const struct kbo_walk *walk, uint32_t term, const int16_t balance[]) {
    for (; term_is_product(term); term = walk->bank->terms[term].right)
        if (!is_in_credit(walk, walk->bank->terms[term].left, balance))
            return false;
    return term >= FIRST_RANKED || balance[term] >= 0;
}

// Whether no substitution adds more symbols to `b` than to `a`.
static bool covers(struct kbo_walk *walk, uint32_t a, uint32_t b) {
    int16_t balance[FIRST_PRODUCT] = {0};
    walk->bank->ticks += 8 + 2 * walk->bank->terms[a].size;
    tally(walk, a, 1, balance);
    tally(walk, b, -1, balance);
    for (int rank = MAX_RANKED - 1, credit = 0; rank >= 0; rank--)
        if ((credit += balance[FIRST_RANKED + rank]) < 0)
            return false;
    return is_in_credit(walk, b, balance);
}

static enum kbo_outcome compare_leaves(struct kbo_walk *walk, uint32_t a, uint32_t b) {
    a = walk->erased[a] ? LEAST_CONSTANT : a;
    b = walk->erased[b] ? LEAST_CONSTANT : b;
    if (a == b)
        return KBO_EQUAL;
    if (term_is_variable(a) && b == LEAST_CONSTANT) {
        walk->erased[a] = true;
        return KBO_EQUAL;
    }
    return a > b && (a < FIRST_VARIABLE || b >= FIRST_RANKED) ? KBO_ABOVE : KBO_UNKNOWN;
}

static enum kbo_outcome compare(struct kbo_walk *walk, uint32_t a, uint32_t b) {
    const struct term *s = &walk->bank->terms[a], *t = &walk->bank->terms[b];
    if (a == b)
        return KBO_EQUAL;
    if (s->size < t->size || (s->size == t->size && s->sign < t->sign))
        return KBO_UNKNOWN;
    if (!term_is_product(a))
        return compare_leaves(walk, a, b);
    if (!covers(walk, a, b))
        return KBO_UNKNOWN;
    if (s->size > t->size || s->sign > t->sign)
        return KBO_ABOVE;
    enum kbo_outcome left = compare(walk, s->left, t->left);
    return left == KBO_EQUAL ? compare(walk, s->right, t->right) : left;
}

bool term_always_above(struct bank *bank, uint32_t a, uint32_t b) {
    if (a == b || bank->terms[a].size > MAX_TREE_SIZE)
        return false;
    struct kbo_walk walk = {.bank = bank};
    return compare(&walk, a, b) != KBO_UNKNOWN;
}
