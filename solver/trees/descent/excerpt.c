#include "solver/trees/descent/excerpt.h"

#include <string.h>

struct copying {
    struct excerpt *result;
    const struct node *nodes;
    const term *origin; // NULL if the nodes are the state's own
    term whole;
    bool full;
    term image[GRAPH_MAX_NODES];
};

static term copy(struct copying *c, term t) {
    if (t == NO_TERM || c->image[t] != NO_TERM)
        return t == NO_TERM ? t : c->image[t];
    term origin = c->origin ? c->origin[t] : t;
    struct node node = c->nodes[t];
    if (origin == c->whole)
        node.tag = TAG_VARIABLE;
    if (!node_is_leaf(node)) {
        node.left = copy(c, node.left);
        node.right = copy(c, node.right);
    }
    c->full |= c->result->node_count == EXCERPT_MAX_NODES;
    term image = c->full ? 0 : (term)c->result->node_count++;
    c->result->nodes[image] = node;
    c->result->origin[image] = origin;
    return c->image[t] = image;
}

static bool copy_all(struct copying *c, const struct atom atoms[], int count,
                     const term extras[2]) {
    memset(c->image, NO_TERM, sizeof c->image);
    c->result->node_count = 0;
    c->result->atom_count = count;
    for (int i = 0; i < count; i++) {
        struct atom atom = atoms[i];
        atom.left = copy(c, atom.left);
        atom.right = copy(c, atom.right);
        atom.output = copy(c, atom.output);
        c->result->atoms[i] = atom;
    }
    for (int i = 0; i < 2; i++)
        c->result->extras[i] = copy(c, extras[i]);
    return !c->full;
}

bool excerpt_take(struct excerpt *excerpt, const struct state *state, uint64_t facts,
                  const term extras[2]) {
    struct atom atoms[STATE_MAX_FACTS];
    int count = 0;
    for (; facts; facts &= facts - 1)
        atoms[count++] = state->facts[__builtin_ctzll(facts)].atom;
    struct copying c = {excerpt, state->graph.nodes, .whole = NO_TERM};
    return count <= CLAUSE_MAX_PREMISES && copy_all(&c, atoms, count, extras);
}

bool excerpt_cut(struct excerpt *result, const struct excerpt *excerpt, term whole) {
    struct copying c = {result, excerpt->nodes, excerpt->origin, .whole = whole};
    return copy_all(&c, excerpt->atoms, excerpt->atom_count, excerpt->extras);
}

bool excerpt_to_clause(const struct excerpt *excerpt, enum relation relation, term small,
                       term large, struct clause *clause) {
    struct graph from = {.count = excerpt->node_count};
    term image[GRAPH_MAX_NODES];
    memcpy(from.nodes, excerpt->nodes, excerpt->node_count * sizeof *from.nodes);
    memset(image, NO_TERM, sizeof image);
    *clause = (struct clause){.premise_count = excerpt->atom_count, .conclusion = CONCLUDE_FALSE};
    memcpy(clause->premises, excerpt->atoms, excerpt->atom_count * sizeof *clause->premises);
    atoms_order(from.nodes, from.count, clause->premises, clause->premise_count);
    for (int i = 0; i < clause->premise_count; i++)
        clause->premises[i] = atom_copy(&clause->graph, &from, clause->premises[i], image);
    if (relation != RELATION_COUNT) {
        small = graph_copy(&clause->graph, &from, small, image);
        large = graph_copy(&clause->graph, &from, large, image);
    }
    if (relation == RELATION_EQUAL) {
        clause->conclusion = CONCLUDE_EQUAL;
        clause->sides[0] = small < large ? small : large;
        clause->sides[1] = small < large ? large : small;
    } else if (relation != RELATION_COUNT) {
        clause->conclusion = CONCLUDE_BOUND;
        clause->bound = bound_between(small, large, relation == RELATION_PROPER_SUBTREE);
    }
    return clause->graph.variable_count < GRAPH_MAX_VARIABLES;
}
