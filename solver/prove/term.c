#include "solver/prove/term.h"

#include "common/memory.h"

#include <stdlib.h>

enum {
    FIRST_CAPACITY = 1024
};

void bank_start(struct bank *bank) {
    *bank = (struct bank){.count = FIRST_PRODUCT, .capacity = FIRST_CAPACITY};
    bank->terms = memory_resize(NULL, bank->capacity, sizeof *bank->terms);
    bank->chains = memory_zeroed(2 * (size_t)bank->capacity, sizeof *bank->chains);
    for (uint32_t leaf = 0; leaf < FIRST_PRODUCT; leaf++)
        bank->terms[leaf] = (struct term){.size = 1, .normal = leaf};
}

void bank_free(struct bank *bank) {
    free(bank->terms);
    free(bank->chains);
}

void bank_clear(struct bank *bank) {
    for (uint32_t t = FIRST_PRODUCT; t < bank->count; t++)
        *bank_chain(bank, bank->terms[t].left, bank->terms[t].right) = TERM_NONE;
    bank->count = FIRST_PRODUCT;
    if (bank->last_mark > UINT32_MAX / 2) {
        bank->last_mark = 0;
        for (uint32_t leaf = 0; leaf < FIRST_PRODUCT; leaf++)
            bank->terms[leaf].mark = 0;
    }
}

static void chain(struct bank *bank, uint32_t t) {
    uint32_t *head = bank_chain(bank, bank->terms[t].left, bank->terms[t].right);
    bank->terms[t].next = *head;
    *head = t;
}

static void grow(struct bank *bank) {
    bank->capacity *= 2;
    bank->terms = memory_resize(bank->terms, bank->capacity, sizeof *bank->terms);
    free(bank->chains);
    bank->chains = memory_zeroed(2 * (size_t)bank->capacity, sizeof *bank->chains);
    for (uint32_t t = FIRST_PRODUCT; t < bank->count; t++)
        chain(bank, t);
}

uint32_t bank_add(struct bank *bank, uint32_t left, uint32_t right) {
    if (bank->count == bank->capacity)
        grow(bank);
    uint32_t t = bank->count++, size = bank->terms[left].size + bank->terms[right].size + 1;
    bank->terms[t] = (struct term){left, right, .size = size < HUGE_SIZE ? size : HUGE_SIZE};
    chain(bank, t);
    return t;
}

uint32_t term_from_law(struct bank *bank, const struct law *law, int node, uint32_t first_leaf) {
    struct law_node n = law->nodes[node];
    if (n.left == LAW_VARIABLE)
        return first_leaf + (uint32_t)n.right;
    uint32_t left = term_from_law(bank, law, n.left, first_leaf);
    return term_product(bank, left, term_from_law(bank, law, n.right, first_leaf));
}

// The term's image in `to`, with the least constant for variables that are not `spared`, if given.
static uint32_t map(struct bank *to, struct bank *from, uint32_t term, uint32_t mark,
                    const bool *spared) {
    if (!term_is_product(term))
        return spared && term_is_variable(term) && !spared[term] ? LEAST_CONSTANT : term;
    struct term t = from->terms[term];
    if (t.mark == mark)
        return t.note;
    uint32_t left = map(to, from, t.left, mark, spared);
    uint32_t image = term_product(to, left, map(to, from, t.right, mark, spared));
    from->ticks += 8;
    from->terms[term].mark = mark;
    from->terms[term].note = image;
    return image;
}

uint32_t term_copy(struct bank *to, struct bank *from, uint32_t term, uint32_t mark) {
    return map(to, from, term, mark, NULL);
}

uint32_t term_ground(struct bank *bank, uint32_t term, const bool spared[FIRST_PRODUCT]) {
    return map(bank, bank, term, bank_mark(bank), spared);
}

static void find_leaves(struct bank *bank, uint32_t term, uint32_t mark, bool present[]) {
    if (!term_is_product(term)) {
        present[term] = true;
    } else if (bank->terms[term].mark != mark) {
        bank->terms[term].mark = mark;
        find_leaves(bank, bank->terms[term].left, mark, present);
        find_leaves(bank, bank->terms[term].right, mark, present);
    }
}

void term_leaves(struct bank *bank, uint32_t term, bool present[FIRST_PRODUCT]) {
    find_leaves(bank, term, bank_mark(bank), present);
}

bool term_above(const struct bank *bank, uint32_t a, uint32_t b) {
    for (;;) {
        const struct term *s = &bank->terms[a], *t = &bank->terms[b];
        if (s->size != t->size)
            return s->size > t->size;
        if (a == b || !term_is_product(a))
            return a > b;
        a = s->left != t->left ? s->left : s->right;
        b = s->left != t->left ? t->left : t->right;
    }
}

// Adds `amount` for each occurrence of a variable. False if a balance becomes negative.
static bool tally(const struct bank *bank, uint32_t term, int amount, int balance[]) {
    for (; term_is_product(term); term = bank->terms[term].right)
        if (!tally(bank, bank->terms[term].left, amount, balance))
            return false;
    return !term_is_variable(term) || (balance[term - FIRST_VARIABLE] += amount) >= 0;
}

// Whether no variable occurs more often in `b` than in `a`.
static bool covers(struct bank *bank, uint32_t a, uint32_t b) {
    int balance[MAX_VARIABLES] = {0};
    bank->ticks += bank->terms[a].size;
    return tally(bank, a, 1, balance) && tally(bank, b, -1, balance);
}

bool term_always_above(struct bank *bank, uint32_t a, uint32_t b) {
    for (;;) {
        const struct term *s = &bank->terms[a], *t = &bank->terms[b];
        if (a == b || s->size < t->size || !covers(bank, a, b))
            return false;
        if (s->size > t->size)
            return true;
        if (!term_is_product(a))
            return term_is_variable(a) ? b == LEAST_CONSTANT : a > b;
        a = s->left != t->left ? s->left : s->right;
        b = s->left != t->left ? t->left : t->right;
    }
}
