#include "solver/trees/model/graph.h"

static term intern(struct graph *graph, struct node node) {
    for (int i = 0; i < graph->count; i++)
        if (node_equal(graph->nodes[i], node))
            return (term)i;
    if (graph->count == GRAPH_MAX_NODES)
        return NO_TERM;
    graph->nodes[graph->count] = node;
    return (term)graph->count++;
}

term graph_node(struct graph *graph, int tag, term left, term right) {
    if (left == NO_TERM || right == NO_TERM)
        return NO_TERM;
    return intern(graph, (struct node){(uint8_t)tag, left, right});
}

term graph_constant(struct graph *graph, int number) {
    return intern(graph, (struct node){TAG_CONSTANT, (term)number, 0});
}

term graph_new_variable(struct graph *graph) {
    if (graph->variable_count == GRAPH_MAX_VARIABLES)
        return NO_TERM;
    return intern(graph, (struct node){TAG_VARIABLE, (term)graph->variable_count++, 0});
}

term graph_copy(struct graph *graph, const struct graph *from, term t, term image[]) {
    if (t == NO_TERM)
        return NO_TERM;
    if (image[t] != NO_TERM)
        return image[t];
    struct node node = from->nodes[t];
    if (node.tag == TAG_VARIABLE)
        return image[t] = graph_new_variable(graph);
    if (node.tag == TAG_CONSTANT)
        return image[t] = graph_constant(graph, node.left);
    term left = graph_copy(graph, from, node.left, image);
    return image[t] = graph_node(graph, node.tag, left, graph_copy(graph, from, node.right, image));
}

uint64_t graph_variables(const struct graph *graph, term t) {
    struct node node = graph->nodes[t];
    if (node_is_leaf(node))
        return node.tag == TAG_VARIABLE ? 1ULL << node.left : 0;
    return graph_variables(graph, node.left) | graph_variables(graph, node.right);
}

int graph_leaves(const struct graph *graph, term t) {
    struct node node = graph->nodes[t];
    return node_is_leaf(node) ? 1
                              : graph_leaves(graph, node.left) + graph_leaves(graph, node.right);
}
