#include "solver/trees/tableau/state.h"

#include <assert.h>
#include <stddef.h>
#include <string.h>

void state_clear(struct state *draft) {
    memset(draft, 0, offsetof(struct state, facts));
    draft->goal[0] = draft->goal[1] = NO_TERM;
    draft->graph.count = draft->graph.variable_count = 0;
    memset(draft->link, NO_TERM, sizeof draft->link);
}

void state_draft(struct state *draft, const struct state *state) {
    memcpy(draft, state, offsetof(struct state, facts) + state->fact_count * sizeof *state->facts);
    memcpy(draft->bounds, state->bounds, state->bound_count * sizeof *state->bounds);
    memcpy(&draft->graph, &state->graph,
           offsetof(struct graph, nodes) + state->graph.count * sizeof *state->graph.nodes);
    memcpy(draft->link, state->link, sizeof draft->link);
}

int state_append(struct state *draft, const struct graph *graph) {
    int offset = draft->graph.count;
    if (offset + graph->count > GRAPH_MAX_NODES)
        return -1;
    for (int i = 0; i < graph->count; i++) {
        struct node node = graph->nodes[i];
        if (!node_is_leaf(node)) {
            node.left += offset;
            node.right += offset;
        }
        draft->graph.nodes[offset + i] = node;
    }
    draft->graph.count += graph->count;
    return offset;
}

term state_append_pair(struct state *draft, term left, term right) {
    if (draft->graph.count == GRAPH_MAX_NODES)
        return NO_TERM;
    draft->graph.nodes[draft->graph.count] = (struct node){TAG_PAIR, left, right};
    return (term)draft->graph.count++;
}

bool state_add_fact(struct state *draft, struct fact fact) {
    if (draft->fact_count == STATE_MAX_FACTS)
        return false;
    fact.fresh = fact.changed = true;
    draft->facts[draft->fact_count++] = fact;
    return true;
}

bool state_add_bound(struct state *draft, struct bound bound) {
    if (draft->bound_count == STATE_MAX_BOUNDS)
        return false;
    draft->bounds[draft->bound_count++] = (struct known_bound){bound, true, draft->next_serial++};
    draft->new_bounds = true;
    return true;
}

static inline term representative(const struct state *draft, term t) {
    while (draft->link[t] != NO_TERM)
        t = draft->link[t];
    return t;
}

bool state_unify(struct state *draft, term a, term b) {
    a = representative(draft, a);
    b = representative(draft, b);
    if (a == b)
        return true;
    draft->linked = true;
    struct node first = draft->graph.nodes[a], second = draft->graph.nodes[b];
    // The newer node gives way, which leaves the older facts unchanged where possible.
    if (second.tag == TAG_VARIABLE && (first.tag != TAG_VARIABLE || b > a)) {
        draft->link[b] = a;
        return true;
    }
    if (first.tag == TAG_VARIABLE) {
        draft->link[a] = b;
        return true;
    }
    if (first.tag != second.tag)
        return false;
    draft->link[a > b ? a : b] = a > b ? b : a;
    if (first.tag == TAG_CONSTANT)
        return first.left == second.left;
    return state_unify(draft, first.left, second.left) &&
           state_unify(draft, first.right, second.right);
}

static inline unsigned slot_of(const struct state *state, struct node node) {
    unsigned slot = ((node.left << 8 | node.right) + node.tag * 77U) * 0x9E3779B1U >> 23;
    while (state->table[slot] != NO_TERM &&
           !node_equal(state->graph.nodes[state->table[slot]], node))
        slot = (slot + 1) % STATE_TABLE_SIZE;
    return slot;
}

term state_find(const struct state *state, struct node node) {
    return state->table[slot_of(state, node)];
}

static inline term intern(struct state *state, struct node node) {
    unsigned slot = slot_of(state, node);
    if (state->table[slot] != NO_TERM || state->graph.count == GRAPH_MAX_NODES)
        return state->table[slot];
    term t = (term)state->graph.count++;
    state->table[slot] = t;
    state->graph.nodes[t] = node;
    if (node.tag == TAG_CONSTANT) {
        state->variables[t] = CONSTANT_BIT;
        state->leaves[t] = 1;
        return t;
    }
    int leaves = state->leaves[node.left] + state->leaves[node.right];
    state->variables[t] = state->variables[node.left] | state->variables[node.right];
    state->leaves[t] = leaves < UINT8_MAX ? (uint8_t)leaves : UINT8_MAX;
    return t;
}

term state_intern(struct state *state, struct node node) {
    return intern(state, node);
}

// The image of a node: the new term in the low byte, and these above it.
enum {
    IMAGE_CHANGED = 0x100,
    IMAGE_DONE = 0x200,
    IMAGE_BUSY = 0x400
};

struct rebuild {
    struct state *state;
    const struct state *draft;
    enum status status;
    uint16_t image[256];
};

static unsigned copy_node(struct rebuild *r, term t);

static inline unsigned copy(struct rebuild *r, term t) {
    return r->image[t] & IMAGE_DONE ? r->image[t] : copy_node(r, t);
}

static unsigned copy_variable(struct rebuild *r) {
    struct graph *graph = &r->state->graph;
    if (graph->variable_count == GRAPH_MAX_VARIABLES) {
        r->status = r->status == STATE_OPEN ? STATE_TOO_LARGE : r->status;
        return 0;
    }
    assert(graph->count < GRAPH_MAX_NODES);
    r->state->variables[graph->count] = 1ULL << graph->variable_count;
    r->state->leaves[graph->count] = 1;
    graph->nodes[graph->count] = (struct node){TAG_VARIABLE, (term)graph->variable_count++, 0};
    return (unsigned)graph->count++;
}

static unsigned copy_node(struct rebuild *r, term t) {
    if (r->image[t] == IMAGE_BUSY) {
        r->status = STATE_CLOSED;
        return IMAGE_DONE;
    }
    struct node node = r->draft->graph.nodes[t];
    unsigned image = 0;
    if (r->draft->link[t] != NO_TERM) {
        image = copy(r, representative(r->draft, t)) | IMAGE_CHANGED;
    } else if (node.tag == TAG_VARIABLE) {
        image = copy_variable(r);
    } else if (node.tag == TAG_CONSTANT) {
        image = intern(r->state, node);
    } else {
        r->image[t] = IMAGE_BUSY;
        unsigned left = copy(r, node.left);
        unsigned right = copy(r, node.right);
        if (r->status == STATE_OPEN)
            image = intern(r->state, (struct node){node.tag, (term)left, (term)right}) |
                    ((left | right) & IMAGE_CHANGED);
    }
    return r->image[t] = (uint16_t)(image | IMAGE_DONE);
}

// Replaces a term by its image, and tells whether that is another tree.
static inline bool move(struct rebuild *r, term *t) {
    unsigned image = copy(r, *t);
    *t = (term)image;
    return image & IMAGE_CHANGED;
}

// Visits each node once, where a walk over the tree could take exponential time.
static bool sweep_finds(const struct graph *graph, term whole, term part) {
    bool reached[GRAPH_MAX_NODES] = {0};
    reached[whole] = true;
    for (int t = whole; t > part; t--)
        if (reached[t] && !node_is_leaf(graph->nodes[t]))
            reached[graph->nodes[t].left] = reached[graph->nodes[t].right] = true;
    return reached[part];
}

bool state_contains(const struct state *state, term whole, term part) {
    if (whole <= part)
        return whole == part;
    if (state->leaves[whole] == UINT8_MAX)
        return sweep_finds(&state->graph, whole, part);
    struct node node = state->graph.nodes[whole];
    return !node_is_leaf(node) && !(state->variables[part] & ~state->variables[whole]) &&
           (state_contains(state, node.left, part) || state_contains(state, node.right, part));
}

bool state_is_structural(const struct state *state, struct bound bound) {
    if (bound.small.second != NO_TERM)
        return false;
    if (bound.large.second == NO_TERM && bound.small.first == bound.large.first)
        return !bound.strict;
    return state_contains(state, bound.large.first, bound.small.first) ||
           (bound.large.second != NO_TERM &&
            state_contains(state, bound.large.second, bound.small.first));
}

bool state_has_bound(const struct state *state, struct bound bound) {
    for (int i = 0; i < state->bound_count; i++) {
        const struct bound *known = &state->bounds[i].bound;
        if (memcmp(known, &bound, offsetof(struct bound, strict)) == 0 &&
            known->strict >= bound.strict)
            return true;
    }
    return state_is_structural(state, bound);
}

static void rebuild_bounds(struct rebuild *r) {
    struct state *state = r->state;
    for (int i = 0; i < r->draft->bound_count; i++) {
        struct known_bound known = r->draft->bounds[i];
        known.changed |= move(r, &known.bound.small.first);
        known.changed |= move(r, &known.bound.small.second);
        known.changed |= move(r, &known.bound.large.first);
        known.changed |= move(r, &known.bound.large.second);
        if (r->status != STATE_OPEN)
            return;
        if (known.changed && state_has_bound(state, known.bound))
            continue;
        state->new_bounds |= known.changed;
        known.changed = false;
        state->bounds[state->bound_count++] = known;
    }
}

enum status state_rebuild(struct state *state, const struct state *draft) {
    assert(state != draft);
    struct rebuild r;
    r.state = state;
    r.draft = draft;
    r.status = STATE_OPEN;
    memset(r.image, 0, draft->graph.count * sizeof *r.image);
    r.image[NO_TERM] = NO_TERM | IMAGE_DONE;
    state_clear(state);
    memset(state->table, NO_TERM, sizeof state->table);
    state->trail = draft->trail;
    state->next_serial = draft->next_serial;
    state->new_bounds = draft->new_bounds;
    for (int i = 0; i < draft->fact_count; i++) {
        struct fact fact = draft->facts[i];
        if (fact.dropped)
            continue;
        bool changed = move(&r, &fact.atom.left);
        changed |= move(&r, &fact.atom.right);
        changed |= move(&r, &fact.atom.output);
        if (r.status != STATE_OPEN)
            return r.status;
        fact.changed |= changed;
        fact.admitted = changed ? 0 : fact.admitted;
        state->facts[state->fact_count++] = fact;
    }
    for (int i = 0; i < 2; i++)
        state->goal[i] = (term)copy(&r, draft->goal[i]);
    rebuild_bounds(&r);
    return r.status;
}

int state_fact_named(const struct state *state, uint32_t name) {
    for (int i = 0; i < state->fact_count; i++)
        if (state->facts[i].name == name)
            return i;
    return -1;
}
