#include "solver/prove/index.h"

#include "solver/frame/array.h"

#include <assert.h>
#include <stdlib.h>

enum {
    SLOT_LEAST, // always holds the least constant
    SLOT_QUERY,
    ROOT = 0
};

struct index_node {
    // Either `slot` holds a product with the sign `opens`, whose factors go to `other` and the slot
    // after it, or it holds the same term as `other`.
    uint16_t slot, other;
    uint16_t opens;
    uint16_t least_size; // of the left sides below
    uint32_t child, sibling;
    uint32_t rule;
};

static uint32_t add_node(struct index *index, struct index_node node) {
    index->nodes = array_extend(index->nodes, index->count, &index->capacity, sizeof node);
    index->nodes[index->count] = node;
    return index->count++;
}

void index_reset(struct index *index) {
    index->count = 0;
    add_node(index, (struct index_node){0});
}

void index_free(struct index *index) {
    free(index->nodes);
}

// The child with this test, which is made if need be.
static uint32_t follow(struct index *index, uint32_t parent, struct index_node test) {
    uint32_t last = ROOT;
    for (uint32_t n = index->nodes[parent].child; n; last = n, n = index->nodes[n].sibling) {
        struct index_node *node = &index->nodes[n];
        if (node->slot == test.slot && node->other == test.other && node->opens == test.opens) {
            if (test.least_size < node->least_size)
                node->least_size = test.least_size;
            return n;
        }
    }
    uint32_t added = add_node(index, test);
    *(last ? &index->nodes[last].sibling : &index->nodes[parent].child) = added;
    return added;
}

void index_add(struct index *index, struct rule *rule, uint32_t number) {
    uint16_t size = rule->size < UINT16_MAX ? (uint16_t)rule->size : UINT16_MAX;
    uint16_t queue[MAX_CELLS] = {rule->lhs}, free_slot = SLOT_QUERY + 1;
    bool placed[MAX_CELLS] = {0};
    rule->slots[rule->lhs] = SLOT_QUERY;
    assert(number && cell_is_product(rule->cells[rule->lhs]));
    uint32_t at = ROOT;
    // Breadth first, since most matches fail at a repetition near the root.
    for (int head = 0, tail = 1; head < tail; head++) {
        struct rule_cell cell = rule->cells[queue[head]];
        at = follow(index, at,
                    (struct index_node){rule->slots[queue[head]], free_slot, cell.sign,
                                        .least_size = size});
        for (int side = 0; side < 2; side++, free_slot++) {
            uint16_t factor = side ? cell.right : cell.left;
            if (placed[factor] || rule->cells[factor].left == CELL_LEAST) {
                at =
                    follow(index, at,
                           (struct index_node){free_slot, rule->slots[factor], .least_size = size});
                continue;
            }
            placed[factor] = true;
            rule->slots[factor] = free_slot;
            if (cell_is_product(rule->cells[factor]))
                queue[tail++] = factor;
        }
    }
    assert(free_slot <= MAX_SLOTS);
    rule->alike = index->nodes[at].rule;
    index->nodes[at].rule = number;
}

uint32_t index_first(const struct index *index, struct bank *bank, uint32_t term,
                     struct lookup *lookup) {
    lookup->slots[SLOT_LEAST] = LEAST_CONSTANT;
    lookup->slots[SLOT_QUERY] = term;
    lookup->untried[0] = index->nodes[ROOT].child;
    lookup->untried_count = 1;
    return index_next(index, bank, lookup);
}

uint32_t index_next(const struct index *index, struct bank *bank, struct lookup *lookup) {
    const struct term *terms = bank->terms;
    const struct index_node *nodes = index->nodes;
    uint32_t *slots = lookup->slots, size = terms[slots[SLOT_QUERY]].size, found = 0;
    int count = lookup->untried_count, ticks = 0;
    while (count && !found) {
        for (uint32_t n = lookup->untried[--count]; n; ticks++) {
            const struct index_node *node = &nodes[n];
            uint32_t term = slots[node->slot];
            bool passes =
                node->opens ? terms[term].sign == node->opens : term == slots[node->other];
            if (!passes || size < node->least_size) {
                n = node->sibling;
                continue;
            }
            if (node->opens) {
                slots[node->other] = terms[term].left;
                slots[node->other + 1] = terms[term].right;
            }
            lookup->untried[count] = node->sibling;
            count += node->sibling != ROOT;
            n = node->child;
            if (node->rule) {
                found = node->rule;
                lookup->untried[count++] = n;
                break;
            }
        }
    }
    lookup->untried_count = count;
    bank->ticks += ticks;
    return found;
}
