#include "display/forest.h"

#include "common/memory.h"

#include <assert.h>
#include <stdlib.h>

// Sharing allows trees of any size, and sums of two must not overflow.
static const int64_t largest_measure = INT32_MAX;

void forest_free(struct forest *forest) {
    for (int i = 0; i < FOREST_BUCKETS; i++) {
        for (struct plant *tree; (tree = forest->buckets[i]);) {
            forest->buckets[i] = tree->next;
            free(tree);
        }
    }
    for (size_t i = 0; i < forest->open_made; i++)
        free(forest->open[i]);
    free(forest->open);
    free(forest->trail);
}

struct forest_mark forest_mark(const struct forest *forest) {
    return (struct forest_mark){forest->open_count, forest->trail_count};
}

void forest_return(struct forest *forest, struct forest_mark mark) {
    while (forest->trail_count > mark.trail_count)
        forest->trail[--forest->trail_count]->value = NULL;
    forest->open_count = mark.open_count;
}

static int64_t combine(const struct forest *forest, int64_t left, int64_t right) {
    int64_t measure = forest->by_height ? 1 + (left > right ? left : right) : left + right;
    return measure < largest_measure ? measure : largest_measure;
}

static struct plant *share(struct forest *forest, struct plant like) {
    uint64_t hash = (uintptr_t)like.left * 31 + (uintptr_t)like.right + (unsigned)like.number;
    struct plant **bucket = &forest->buckets[(hash * 0x9E3779B97F4A7C15U >> 40) % FOREST_BUCKETS];
    for (struct plant *tree = *bucket; tree; tree = tree->next)
        if (tree->tag == like.tag && tree->number == like.number && tree->left == like.left &&
            tree->right == like.right)
            return tree;
    like.shared = true;
    like.measure = like.left ? combine(forest, like.left->measure, like.right->measure) : 1;
    like.next = *bucket;
    *bucket = memory_zeroed(1, sizeof like);
    **bucket = like;
    return *bucket;
}

static struct plant *push(struct forest *forest, struct plant like) {
    if (forest->open_count == forest->open_made) {
        size_t made = 2 * forest->open_made + 64;
        forest->open = memory_resize(forest->open, made, sizeof(struct plant *));
        forest->trail = memory_resize(forest->trail, made, sizeof(struct plant *));
        while (forest->open_made < made)
            forest->open[forest->open_made++] = memory_zeroed(1, sizeof like);
    }
    struct plant *tree = forest->open[forest->open_count++];
    *tree = like;
    return tree;
}

struct plant *plant_constant(struct forest *forest, int number) {
    return share(forest, (struct plant){.tag = PLANT_CONSTANT, .number = number});
}

struct plant *plant_variable(struct forest *forest) {
    return push(forest, (struct plant){.tag = PLANT_VARIABLE});
}

struct plant *plant_node(struct forest *forest, int tag, struct plant *left, struct plant *right) {
    struct plant node = {.tag = tag, .left = left, .right = right};
    return left->shared && right->shared ? share(forest, node) : push(forest, node);
}

struct plant *plant_pattern(struct forest *forest, const struct formula *pattern,
                            struct plant *variables[]) {
    if (pattern->kind == FORMULA_CONSTANT)
        return plant_constant(forest, pattern->number);
    if (pattern->kind == FORMULA_NODE) {
        struct plant *left = plant_pattern(forest, pattern->left, variables);
        return plant_node(forest, pattern->number, left,
                          plant_pattern(forest, pattern->right, variables));
    }
    if (!variables[pattern->number])
        variables[pattern->number] = plant_variable(forest);
    return variables[pattern->number];
}

struct plant *plant_resolve(struct plant *tree) {
    while (tree->value)
        tree = tree->value;
    return tree;
}

int plant_open_size(struct plant *tree, int limit) {
    tree = plant_resolve(tree);
    if (tree->shared || !tree->left || limit <= 0)
        return !tree->shared;
    int size = 1 + plant_open_size(tree->left, limit - 1);
    return size > limit ? size : size + plant_open_size(tree->right, limit - size);
}

struct plant *plant_fill(struct forest *forest, struct plant *tree) {
    tree = plant_resolve(tree);
    if (tree->shared || !tree->left)
        return tree;
    struct plant *left = plant_fill(forest, tree->left), *right = plant_fill(forest, tree->right);
    return left == tree->left && right == tree->right ? tree
                                                      : plant_node(forest, tree->tag, left, right);
}

static bool occurs(const struct plant *variable, struct plant *tree) {
    tree = plant_resolve(tree);
    if (tree->shared || !tree->left)
        return tree == variable;
    return occurs(variable, tree->left) || occurs(variable, tree->right);
}

static bool bind_variable(struct forest *forest, struct plant *variable, struct plant *value) {
    if (plant_open_size(value, PLANT_MAX_OPEN) > PLANT_MAX_OPEN) {
        forest->abandoned++;
        return false;
    }
    if (occurs(variable, value))
        return false;
    assert(forest->trail_count < forest->open_count);
    forest->trail[forest->trail_count++] = variable;
    variable->value = value;
    return true;
}

static bool unify_within(struct forest *forest, struct plant *a, struct plant *b, int *nodes) {
    a = plant_resolve(a);
    b = plant_resolve(b);
    if (a == b)
        return true;
    if (a->tag == PLANT_VARIABLE || b->tag == PLANT_VARIABLE)
        return a->tag == PLANT_VARIABLE ? bind_variable(forest, a, b) : bind_variable(forest, b, a);
    if (a->tag != b->tag || (a->shared && b->shared))
        return false;
    if (--*nodes < 0) {
        forest->abandoned++;
        return false;
    }
    return unify_within(forest, a->left, b->left, nodes) &&
           unify_within(forest, a->right, b->right, nodes);
}

bool plant_unify(struct forest *forest, struct plant *a, struct plant *b) {
    return unify_within(forest, a, b, &(int){2 * PLANT_MAX_OPEN});
}

int64_t plant_measure(const struct forest *forest, struct plant *tree) {
    tree = plant_resolve(tree);
    if (tree->shared || !tree->left)
        return tree->shared ? tree->measure : 1;
    return combine(forest, plant_measure(forest, tree->left), plant_measure(forest, tree->right));
}

struct plant *plant_free_variable(struct plant *tree) {
    tree = plant_resolve(tree);
    if (tree->shared || !tree->left)
        return tree->shared ? NULL : tree;
    struct plant *variable = plant_free_variable(tree->left);
    return variable ? variable : plant_free_variable(tree->right);
}

bool plant_print(struct text *out, const struct plant *shared, size_t limit) {
    if (shared->tag == PLANT_CONSTANT) {
        text_format(out, "g%d", shared->number);
        return out->length <= limit;
    }
    if (shared->tag)
        text_format(out, "k%d", shared->tag);
    text_add(out, shared->tag ? "(" : "⟨");
    bool fits = plant_print(out, shared->left, limit);
    text_add(out, ",");
    fits = fits && plant_print(out, shared->right, limit);
    text_add(out, shared->tag ? ")" : "⟩");
    return fits;
}
