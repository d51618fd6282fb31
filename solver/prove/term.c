#include "solver/prove/term.h"

#include "common/memory.h"

#include <assert.h>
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
    assert(bank->capacity < 1U << 29); // `bank_chain` has no more bits
    bank->capacity *= 2;
    bank->terms = memory_resize(bank->terms, bank->capacity, sizeof *bank->terms);
    free(bank->chains);
    bank->chains = memory_zeroed(2 * (size_t)bank->capacity, sizeof *bank->chains);
    for (uint32_t t = FIRST_PRODUCT; t < bank->count; t++)
        chain(bank, t);
}

uint32_t bank_add(struct bank *bank, enum term_sign sign, uint32_t left, uint32_t right) {
    assert(left && left < bank->count && right && right < bank->count);
    if (bank->count == bank->capacity)
        grow(bank);
    uint32_t t = bank->count++, size = bank->terms[left].size + bank->terms[right].size + 1;
    bank->terms[t] = (struct term){left, right, sign, .size = size < HUGE_SIZE ? size : HUGE_SIZE};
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

// Returns the node, or -1 if there is a quotient. `numbers` has one more than a leaf's variable.
static int add_nodes(const struct bank *bank, uint32_t term, struct law *law, int16_t numbers[]) {
    const struct term *t = &bank->terms[term];
    struct law_node node = {LAW_VARIABLE, 0};
    if (term_is_product(term)) {
        node.left = (int16_t)add_nodes(bank, t->left, law, numbers);
        node.right = (int16_t)add_nodes(bank, t->right, law, numbers);
        if (t->sign != SIGN_TIMES || node.left < 0 || node.right < 0)
            return -1;
    } else {
        if (!numbers[term])
            numbers[term] = (int16_t)++law->variable_count;
        node.right = (int16_t)(numbers[term] - 1);
    }
    law->nodes[law->node_count] = node;
    return law->node_count++;
}

bool term_to_law(const struct bank *bank, uint32_t lhs, uint32_t rhs, struct law *law) {
    int16_t numbers[FIRST_PRODUCT] = {0};
    if (bank->terms[lhs].size + bank->terms[rhs].size > LAW_MAX_NODES)
        return false;
    *law = (struct law){0};
    law->lhs = add_nodes(bank, lhs, law, numbers);
    law->rhs = add_nodes(bank, rhs, law, numbers);
    return law->lhs >= 0 && law->rhs >= 0;
}

uint32_t term_copy(struct bank *to, struct bank *from, uint32_t term, uint32_t mark) {
    struct term t = from->terms[term];
    if (t.mark == mark)
        return t.note;
    if (!term_is_product(term))
        return term;
    uint32_t left = term_copy(to, from, t.left, mark);
    uint32_t image = term_make(to, t.sign, left, term_copy(to, from, t.right, mark));
    from->ticks += 8;
    term_bind(from, mark, term, image);
    return image;
}

uint32_t term_substitute(struct bank *bank, uint32_t mark, uint32_t term) {
    return term_copy(bank, bank, term, mark);
}

uint32_t term_replace(struct bank *bank, uint32_t term, uint32_t part, uint32_t image) {
    uint32_t mark = bank_mark(bank);
    term_bind(bank, mark, part, image);
    return term_substitute(bank, mark, term);
}

bool term_match(struct bank *bank, uint32_t mark, uint32_t pattern, uint32_t term) {
    const struct term *p = &bank->terms[pattern], *t = &bank->terms[term];
    if (p->mark == mark)
        return p->note == term;
    term_bind(bank, mark, pattern, term);
    return !term_is_product(pattern) ||
           (p->sign == t->sign && term_match(bank, mark, p->left, t->left) &&
            term_match(bank, mark, p->right, t->right));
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

uint32_t term_narrow(struct bank *bank, uint32_t term, uint32_t other) {
    bool spared[FIRST_PRODUCT] = {0}, present[FIRST_PRODUCT] = {0};
    term_leaves(bank, other, spared);
    term_leaves(bank, term, present);
    uint32_t mark = bank_mark(bank);
    bool changes = false;
    for (uint32_t leaf = FIRST_VARIABLE; leaf < FIRST_RANKED; leaf++) {
        if (present[leaf] && !spared[leaf]) {
            term_bind(bank, mark, leaf, LEAST_CONSTANT);
            changes = true;
        }
    }
    return changes ? term_substitute(bank, mark, term) : term;
}
