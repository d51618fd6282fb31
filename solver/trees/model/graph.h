// Trees with variables, stored as a small graph in which equal subtrees are one node.
// A node's children come before it, so one pass in order visits children first.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// The index of a node in its graph.
typedef uint8_t term;

enum {
    GRAPH_MAX_NODES = 250,
    GRAPH_MAX_VARIABLES = 62,
    NO_TERM = 255,

    // Tags between TAG_PAIR and TAG_CONSTANT are new constructors, which also have two children.
    TAG_PAIR = 0,
    TAG_CONSTANT = 254,
    TAG_VARIABLE = 255
};

// A constant or a variable keeps its number in `left`.
struct node {
    _Alignas(4) uint8_t tag;
    term left, right;
};

struct graph {
    int count, variable_count;
    struct node nodes[GRAPH_MAX_NODES];
};

static inline bool node_is_leaf(struct node node) {
    return node.tag >= TAG_CONSTANT;
}

static inline bool node_equal(struct node a, struct node b) {
    return a.tag == b.tag && a.left == b.left && a.right == b.right;
}

// These return NO_TERM when the graph is full, or when a child is NO_TERM.
term graph_node(struct graph *graph, int tag, term left, term right);
term graph_constant(struct graph *graph, int number);
term graph_new_variable(struct graph *graph);

// Copies a term from another graph. `image` maps the nodes of `from` that are already copied, and
// is NO_TERM elsewhere; a variable without an image becomes a new one.
term graph_copy(struct graph *graph, const struct graph *from, term t, term image[]);

// The set of the variables' numbers.
uint64_t graph_variables(const struct graph *graph, term t);
int graph_leaves(const struct graph *graph, term t);
