// Drawing what follows from a state without branching. Each function returns false once the state
// is closed.
#include "solver/trees/tableau/event.h"

static bool on_normal_trees(const struct tableau *tableau) {
    return tableau->presentation->carrier == CARRIER_NORMAL_TREES;
}

static bool must_agree(const struct tableau *tableau, const struct fact *a, const struct fact *b) {
    if (on_normal_trees(tableau))
        return tableau->agreement_on_top || !a->top || !b->top;
    return a->atom.kind == ATOM_HIT && b->atom.kind == ATOM_HIT &&
           (tableau->agreement_on_top || (!a->top && !b->top));
}

// Of two facts on one input, keeps the one that says more.
static bool merge(const struct tableau *tableau, struct state *state, int i, int j) {
    event_report(tableau, state, &(struct event){EVENT_AGREE, .facts = {i, j}});
    struct fact *kept = &state->facts[i], *other = &state->facts[j];
    if (other->atom.kind < kept->atom.kind || (other->atom.kind == kept->atom.kind && kept->top)) {
        kept = &state->facts[j];
        other = &state->facts[i];
    }
    // On all trees a hit may unfold to itself, which does not account for it.
    if (!on_normal_trees(tableau) && state->facts[j].open &&
        state->facts[j].ancestors >> state->facts[i].name % 32 & 1) {
        kept = &state->facts[j];
        other = &state->facts[i];
    } else {
        kept->open &= other->open;
        kept->generation =
            other->generation < kept->generation ? other->generation : kept->generation;
    }
    other->dropped = state->linked = true;
    return state_unify(state, kept->atom.output, other->atom.output);
}

static bool merge_facts(const struct tableau *tableau, struct state *state) {
    uint64_t earlier[64] = {0}; // the facts so far, by a hash of their inputs
    for (int j = 0; j < state->fact_count; j++) {
        const struct fact *b = &state->facts[j];
        uint64_t *alike = &earlier[(b->atom.left * 11 + b->atom.right) % 64], rest = *alike;
        for (*alike |= 1ULL << j; rest; rest &= rest - 1) {
            int i = __builtin_ctzll(rest);
            const struct fact *a = &state->facts[i];
            if (a->atom.left == b->atom.left && a->atom.right == b->atom.right && !a->dropped &&
                !b->dropped && must_agree(tableau, a, b) && !merge(tableau, state, i, j))
                return false;
        }
    }
    return true;
}

static bool apply_normal_pairs(const struct tableau *tableau, struct state *state) {
    for (int i = 0; i < state->fact_count; i++) {
        struct fact *fact = &state->facts[i];
        term pair = state_find(state, (struct node){TAG_PAIR, fact->atom.left, fact->atom.right});
        if (pair == NO_TERM)
            continue;
        fact->open = false;
        if (pair == fact->atom.output && fact->atom.kind != ATOM_HIT)
            continue;
        event_report(tableau, state, &(struct event){EVENT_NORMAL, .facts = {i}});
        if (fact->atom.kind == ATOM_HIT || !state_unify(state, fact->atom.output, pair))
            return false;
    }
    return true;
}

static bool check_bounds(const struct tableau *tableau, struct state *state) {
    struct contradiction contradiction;
    if (!state->new_bounds)
        return true;
    state->new_bounds = false;
    if (!bounds_contradict(state, tableau->presentation->measure, NULL,
                           tableau->observe ? &contradiction : NULL))
        return true;
    event_report(tableau, state, &(struct event){EVENT_BOUNDS, .contradiction = &contradiction});
    return false;
}

static bool apply_folds(const struct tableau *tableau, struct state *state) {
    struct fold fold;
    bool normal = on_normal_trees(tableau);
    for (int t = 0; normal && t < state->graph.count; t++) {
        struct node node = state->graph.nodes[t];
        if (node.tag == TAG_PAIR &&
            fold_product(tableau, state, -1, node.left, node.right, &fold)) {
            event_report(tableau, state, &(struct event){EVENT_FOLD, .fold = &fold});
            return false;
        }
    }
    for (int i = 0; i < state->fact_count && !state->linked; i++) {
        struct fact *fact = &state->facts[i];
        if (!fact->open || (!normal && fact->atom.kind != ATOM_ROOT) ||
            (fact->top && !tableau->agreement_on_top) ||
            !fold_product(tableau, state, i, fact->atom.left, fact->atom.right, &fold))
            continue;
        fact->open = false;
        if (fold.firing.output == fact->atom.output)
            continue;
        event_report(tableau, state, &(struct event){EVENT_FOLD, .fold = &fold});
        if (!state_unify(state, fact->atom.output, fold.firing.output))
            return false;
    }
    return true;
}

// The cheaper inferences come first, and any new equation ends the pass.
static bool infer(const struct tableau *tableau, struct state *state) {
    if (state->goal[0] != NO_TERM && state->goal[0] == state->goal[1])
        return false;
    if (tableau->infer)
        return tableau->infer(tableau, state);
    if (!merge_facts(tableau, state))
        return false;
    if (!state->linked && on_normal_trees(tableau) && !apply_normal_pairs(tableau, state))
        return false;
    if (!state->linked && !lemmas_apply(tableau, state))
        return false;
    if (!state->linked && !check_bounds(tableau, state))
        return false;
    return state->linked || apply_folds(tableau, state);
}

enum status tableau_settle(const struct tableau *tableau, struct state *state,
                           struct state *draft) {
    for (;;) {
        tableau->budget->work +=
            1 + (draft->graph.count + 3 * draft->bound_count + 2 * draft->fact_count) / 48;
        enum status status = state_rebuild(state, draft);
        if (status != STATE_OPEN)
            return status;
        if (!infer(tableau, state))
            return STATE_CLOSED;
        if (!state->linked)
            return STATE_OPEN;
        state_draft(draft, state);
    }
}
