#include "solver/trees/model/heap.h"

#include <assert.h>
#include <string.h>

enum {
    FIRST_CONSTANT = 256
};

static inline int symbol_of(struct node node) {
    return node.tag == TAG_CONSTANT ? FIRST_CONSTANT + node.left : node.tag;
}

static int new_cell(struct heap *heap, int symbol, int left, int right) {
    assert(heap->top.cells < HEAP_CELLS);
    heap->cells[heap->top.cells] = (struct heap_cell){
        (int16_t)symbol, (int16_t)left, (int16_t)right, NO_CELL, .visit = heap->visit};
    return heap->top.cells++;
}

void heap_load(struct heap *heap, const struct node nodes[], int count) {
    heap->top = (struct heap_mark){0};
    if (heap->visit > INT32_MAX) { // long before the visits' numbers could repeat
        heap->visit = 0;
        memset(heap->table_visit, 0, sizeof heap->table_visit);
    }
    for (int t = 0; t < count; t++) {
        bool leaf = node_is_leaf(nodes[t]);
        new_cell(heap, symbol_of(nodes[t]), leaf ? NO_CELL : nodes[t].left,
                 leaf ? NO_CELL : nodes[t].right);
    }
}

void heap_undo(struct heap *heap, struct heap_mark mark) {
    assert(mark.cells <= heap->top.cells && mark.links <= heap->top.links);
    for (int i = mark.links; i < heap->top.links; i++)
        heap->cells[heap->linked[i]].link = NO_CELL;
    heap->top = mark;
}

static inline int follow(const struct heap *heap, int cell) {
    while (heap->cells[cell].link != NO_CELL)
        cell = heap->cells[cell].link;
    return cell;
}

static inline bool is_variable(const struct heap *heap, int cell) {
    return heap->cells[cell].symbol == TAG_VARIABLE;
}

static inline void link_to(struct heap *heap, int from, int to) {
    heap->cells[from].link = (int16_t)to;
    heap->linked[heap->top.links++] = (int16_t)from;
}

// Passes over the cells of the current visit.
static bool occurs(struct heap *heap, int variable, int cell) {
    for (;; cell = heap->cells[cell].right) {
        cell = follow(heap, cell);
        if (heap->cells[cell].left == NO_CELL || heap->cells[cell].visit == heap->visit)
            return cell == variable;
        heap->cells[cell].visit = heap->visit;
        if (occurs(heap, variable, heap->cells[cell].left))
            return true;
    }
}

static bool unify(struct heap *heap, int a, int b) {
    a = follow(heap, a);
    b = follow(heap, b);
    if (a == b)
        return true;
    if (is_variable(heap, a) || is_variable(heap, b)) {
        int variable = is_variable(heap, b) ? b : a, value = a + b - variable;
        heap->visit++;
        if (occurs(heap, variable, value))
            return false;
        link_to(heap, variable, value);
        return true;
    }
    if (heap->cells[a].symbol != heap->cells[b].symbol || heap->cells[a].left == NO_CELL)
        return heap->cells[a].symbol == heap->cells[b].symbol;
    if (!unify(heap, heap->cells[a].left, heap->cells[b].left) ||
        !unify(heap, heap->cells[a].right, heap->cells[b].right))
        return false;
    if (follow(heap, a) != follow(heap, b))
        link_to(heap, follow(heap, a), follow(heap, b));
    return true;
}

// A sample is copied only as far as variables need it.
struct meeting {
    struct heap *heap;
    const struct sample *sample;
    int16_t image[MAX_SAMPLE_NODES];
};

// NO_CELL if the copy would contain the variable.
static int copy_for(struct meeting *m, term t, int variable) {
    if (m->image[t] != NO_CELL)
        return occurs(m->heap, variable, m->image[t]) ? NO_CELL : m->image[t];
    struct node node = m->sample->nodes[t];
    int left = NO_CELL, right = NO_CELL;
    if (!node_is_leaf(node)) {
        left = copy_for(m, node.left, variable);
        right = left == NO_CELL ? NO_CELL : copy_for(m, node.right, variable);
        if (right == NO_CELL)
            return NO_CELL;
    }
    return m->image[t] = (int16_t)new_cell(m->heap, symbol_of(node), left, right);
}

static bool meet(struct meeting *m, term t, int cell) {
    struct heap *heap = m->heap;
    if (m->image[t] != NO_CELL)
        return unify(heap, m->image[t], cell);
    struct node node = m->sample->nodes[t];
    cell = follow(heap, cell);
    if (node.tag != TAG_VARIABLE && is_variable(heap, cell)) {
        heap->visit++;
        int value = copy_for(m, t, cell);
        if (value != NO_CELL)
            link_to(heap, cell, value);
        return value != NO_CELL;
    }
    m->image[t] = (int16_t)cell;
    if (node.tag != TAG_VARIABLE && symbol_of(node) != heap->cells[cell].symbol)
        return false;
    return node_is_leaf(node) || (meet(m, node.left, heap->cells[cell].left) &&
                                  meet(m, node.right, heap->cells[cell].right));
}

bool heap_meet(struct heap *heap, struct atom atom, const struct sample *sample) {
    if (!sample)
        return unify(heap, atom.output, new_cell(heap, TAG_PAIR, atom.left, atom.right));
    struct meeting m;
    m.heap = heap;
    m.sample = sample;
    memset(m.image, NO_CELL, sample->count * sizeof *m.image);
    return meet(&m, sample->hit.right, atom.right) && meet(&m, sample->hit.left, atom.left) &&
           meet(&m, sample->hit.output, atom.output);
}

void heap_begin_sharing(struct heap *heap) {
    heap->visit++;
    heap->shared_count = 0;
}

static int new_shared(struct heap *heap, int symbol, int left, int right) {
    assert(heap->shared_count < HEAP_CELLS);
    heap->shared_symbol[heap->shared_count] = (int16_t)symbol;
    heap->shared_left[heap->shared_count] = (int16_t)left;
    heap->shared_right[heap->shared_count] = (int16_t)right;
    return heap->shared_count++;
}

static int share_node(struct heap *heap, int symbol, int left, int right) {
    for (int slot = symbol + left * 61 + right * 7;; slot++) {
        slot %= 2 * HEAP_CELLS;
        if (heap->table_visit[slot] != heap->visit) {
            heap->table_visit[slot] = heap->visit;
            heap->table[slot] = (int16_t)new_shared(heap, symbol, left, right);
        }
        int shared = heap->table[slot];
        if (heap->shared_left[shared] == left && heap->shared_right[shared] == right &&
            heap->shared_symbol[shared] == symbol)
            return shared;
    }
}

int heap_share(struct heap *heap, int cell) {
    struct heap_cell *c = &heap->cells[follow(heap, cell)];
    if (c->visit == heap->visit)
        return c->shared;
    c->visit = heap->visit;
    if (c->symbol == TAG_VARIABLE)
        return c->shared = (int16_t)new_shared(heap, TAG_VARIABLE, NO_CELL, NO_CELL);
    if (c->left == NO_CELL)
        return c->shared = (int16_t)share_node(heap, c->symbol, NO_CELL, NO_CELL);
    int left = heap_share(heap, c->left);
    return c->shared = (int16_t)share_node(heap, c->symbol, left, heap_share(heap, c->right));
}

static bool matches(const struct heap *heap, const struct node nodes[], term t, int tree,
                    int16_t image[]) {
    if (image[t] != NO_CELL)
        return image[t] == tree;
    image[t] = (int16_t)tree;
    struct node node = nodes[t];
    if (node.tag == TAG_VARIABLE || symbol_of(node) != heap->shared_symbol[tree])
        return node.tag == TAG_VARIABLE;
    return node_is_leaf(node) ||
           (matches(heap, nodes, node.right, heap->shared_right[tree], image) &&
            matches(heap, nodes, node.left, heap->shared_left[tree], image));
}

bool heap_matches(const struct heap *heap, const struct sample *sample, int left, int right,
                  int output) {
    int16_t image[MAX_SAMPLE_NODES];
    memset(image, NO_CELL, sizeof image);
    return matches(heap, sample->nodes, sample->hit.right, right, image) &&
           matches(heap, sample->nodes, sample->hit.left, left, image) &&
           (output == NO_CELL || matches(heap, sample->nodes, sample->hit.output, output, image));
}

static struct node shared_node(const struct heap *heap, int tree) {
    int symbol = heap->shared_symbol[tree];
    return symbol >= FIRST_CONSTANT
               ? (struct node){TAG_CONSTANT, (term)(symbol - FIRST_CONSTANT), 0}
               : (struct node){(uint8_t)symbol, (term)heap->shared_left[tree],
                               (term)heap->shared_right[tree]};
}

bool heap_extract(struct heap *heap, struct atom hit, struct sample *sample) {
    heap_begin_sharing(heap);
    sample->hit.left = (term)heap_share(heap, hit.left);
    sample->hit.right = (term)heap_share(heap, hit.right);
    sample->hit.output = (term)heap_share(heap, hit.output);
    sample->hit.kind = ATOM_HIT;
    sample->count = heap->shared_count;
    for (int t = 0; t < sample->count && t < MAX_SAMPLE_NODES; t++)
        sample->nodes[t] = shared_node(heap, t);
    return sample->count <= MAX_SAMPLE_NODES;
}
