#include "solver/symbols/word.h"

#include "common/memory.h"

#include <assert.h>
#include <stdlib.h>

static word *chain_of(const struct words *words, uint32_t shape, word left, word right) {
    uint64_t hash = ((uint64_t)left << 32 | right) * 0x9e3779b97f4a7c15U;
    return &words->chains[((hash >> 36) + (uint64_t)(shape & 15) * 7919) & (words->capacity - 1)];
}

static void link_node(struct words *words, word w) {
    struct word_node *node = &words->nodes[w];
    word *chain = chain_of(words, node->shape, node->left, node->right);
    node->next = *chain;
    *chain = w;
}

static void reserve(struct words *words, uint32_t capacity) {
    words->capacity = capacity;
    words->nodes = memory_resize(words->nodes, capacity, sizeof *words->nodes);
    free(words->chains);
    words->chains = memory_zeroed(capacity, sizeof *words->chains);
    for (word w = WORD_VARIABLES + 1; w < words->count; w++)
        link_node(words, w);
}

void words_start(struct words *words) {
    *words = (struct words){.count = WORD_VARIABLES + 1};
    reserve(words, 1024);
    words->nodes[NO_WORD] = (struct word_node){0};
    for (int v = 0; v < WORD_VARIABLES; v++)
        words->nodes[word_variable(v)] = (struct word_node){.size = 1, .variables = 1U << v};
}

void words_free(struct words *words) {
    free(words->nodes);
    free(words->chains);
}

void words_clear(struct words *words) {
    while (words->count > WORD_VARIABLES + 1) {
        const struct word_node *node = &words->nodes[--words->count];
        *chain_of(words, node->shape, node->left, node->right) = NO_WORD;
    }
}

word word_make(struct words *words, int symbol, word left, word right) {
    assert(symbol >= 0 && symbol < MAX_SYMBOLS);
    words->ticks += 2;
    uint32_t top = (uint32_t)symbol + 1;
    for (word w = *chain_of(words, top, left, right); w; w = words->nodes[w].next) {
        const struct word_node *node = &words->nodes[w];
        if (node->left == left && node->right == right && (node->shape & 15) == top)
            return w;
    }
    if (words->count == words->capacity)
        reserve(words, 2 * words->capacity);
    const struct word_node *a = &words->nodes[left], *b = &words->nodes[right];
    uint32_t size = 1 + a->size + b->size;
    words->nodes[words->count] =
        (struct word_node){.left = left,
                           .right = right,
                           .size = size < HUGE_WORD ? size : HUGE_WORD,
                           .variables = a->variables | b->variables,
                           .shape = top | (a->shape & 15) << 4 | (b->shape & 15) << 8 |
                                    (a->shape & 0xff0) << 8 | (b->shape & 0xff0) << 16};
    link_node(words, words->count);
    return words->count++;
}

word word_copy(struct words *to, const struct words *from, word w) {
    if (!word_is_compound(w))
        return w;
    word left = word_copy(to, from, from->nodes[w].left);
    return word_make(to, word_symbol(from, w), left, word_copy(to, from, from->nodes[w].right));
}

struct word_equation word_equation_of(struct words *words, const struct law *law) {
    assert(law->variable_count <= WORD_VARIABLES);
    word made[LAW_MAX_NODES] = {0};
    for (int i = 0; i < law->node_count; i++) {
        struct law_node node = law->nodes[i];
        made[i] = node.left == LAW_VARIABLE
                      ? word_variable(node.right)
                      : word_make(words, PRODUCT_SYMBOL, made[node.left], made[node.right]);
    }
    return (struct word_equation){made[law->lhs], made[law->rhs]};
}

word word_substitute(struct words *words, word w, const struct word_substitution *substitution) {
    if (!(words->nodes[w].variables & substitution->bound))
        return w;
    if (word_is_variable(w))
        return substitution->values[w - 1];
    word left = word_substitute(words, words->nodes[w].left, substitution);
    word right = word_substitute(words, words->nodes[w].right, substitution);
    return word_make(words, word_symbol(words, w), left, right);
}

bool word_match(struct words *words, word pattern, word subject,
                struct word_substitution *substitution) {
    words->ticks++;
    const struct word_node *p = &words->nodes[pattern], *s = &words->nodes[subject];
    if (!p->variables)
        return pattern == subject;
    if (word_is_compound(pattern))
        return !((p->shape ^ s->shape) & 15) && word_match(words, p->left, s->left, substitution) &&
               word_match(words, p->right, s->right, substitution);
    if (!(substitution->bound & p->variables))
        word_bind(substitution, pattern, subject);
    return substitution->values[pattern - 1] == subject;
}

word word_replace(struct words *words, word w, word old, word new) {
    if (w == old)
        return new;
    if (!word_is_compound(w) || w < old)
        return w;
    word left = word_replace(words, words->nodes[w].left, old, new);
    word right = word_replace(words, words->nodes[w].right, old, new);
    return word_make(words, word_symbol(words, w), left, right);
}

static void number_variables(const struct words *words, word w, struct word_substitution *names,
                             int *next) {
    if (!(words->nodes[w].variables & ~names->bound))
        return;
    if (word_is_variable(w)) {
        assert(*next < WORD_VARIABLES);
        word_bind(names, w, word_variable((*next)++));
        return;
    }
    number_variables(words, words->nodes[w].left, names, next);
    number_variables(words, words->nodes[w].right, names, next);
}

void words_renumber(struct words *words, word list[], int count, int first) {
    struct word_substitution names = {0};
    for (int i = 0; i < count; i++) {
        number_variables(words, list[i], &names, &first);
        list[i] = word_substitute(words, list[i], &names);
    }
}

struct word_equation word_equation_renumbered(struct words *words, struct word_equation equation,
                                              int first) {
    word sides[] = {equation.left, equation.right};
    words_renumber(words, sides, 2, first);
    return (struct word_equation){sides[0], sides[1]};
}

int word_subwords(const struct words *words, word w, word list[], int count, int capacity) {
    if (w == NO_WORD || count == capacity)
        return count;
    for (int i = 0; i < count; i++)
        if (list[i] == w)
            return count;
    list[count++] = w;
    count = word_subwords(words, words->nodes[w].left, list, count, capacity);
    return word_subwords(words, words->nodes[w].right, list, count, capacity);
}
