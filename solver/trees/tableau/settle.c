// Drawing what follows from a state without branching. Each function returns false once the state
// is closed.
#include "solver/trees/tableau/event.h"

#include <string.h>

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
    for (int j = 1; j < state->fact_count; j++) {
        const struct fact *b = &state->facts[j];
        for (int i = 0; i < j; i++) {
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

static bool is_known(const struct state *state, struct bound bound) {
    for (int i = 0; i < state->bound_count; i++) {
        struct bound known = state->bounds[i].bound;
        if (side_equal(known.small, bound.small) && side_equal(known.large, bound.large) &&
            known.strict >= bound.strict)
            return true;
    }
    return bound_is_structural(&state->graph, bound);
}

// A lemma's conclusion speaks of its variables only.
static term value_of(const struct clause *lemma, term variable, const term values[]) {
    return variable == NO_TERM ? NO_TERM : values[lemma->graph.nodes[variable].left];
}

static bool apply_lemma(const struct tableau *tableau, struct state *state, struct event event) {
    const struct clause *lemma = &tableau->lemmas->list[event.lemma].clause;
    term values[64];
    memset(values, NO_TERM, sizeof values);
    for (int i = 0; i < lemma->premise_count; i++) {
        const struct fact *fact = &state->facts[event.facts[i]];
        if ((fact->top && event.lemma >= tableau->lemmas_on_top) ||
            !atom_match(&lemma->graph, lemma->premises[i], &state->graph, fact->atom, values))
            return true;
    }
    if (lemma->conclusion == CONCLUDE_BOUND) {
        struct bound b = lemma->bound;
        b.small = (struct side){value_of(lemma, b.small.first, values),
                                value_of(lemma, b.small.second, values)};
        b.large = (struct side){value_of(lemma, b.large.first, values),
                                value_of(lemma, b.large.second, values)};
        if (state->bound_count < STATE_MAX_BOUNDS && !is_known(state, b)) {
            event_report(tableau, state, &event);
            state_add_bound(state, b);
        }
        return true;
    }
    if (lemma->conclusion == CONCLUDE_FALSE) {
        event_report(tableau, state, &event);
        return false;
    }
    term first = value_of(lemma, lemma->sides[0], values);
    term second = value_of(lemma, lemma->sides[1], values);
    if (first == second)
        return true;
    event_report(tableau, state, &event);
    return state_unify(state, first, second);
}

static unsigned sharing_of(struct atom a, struct atom b) {
    const term first[] = {a.left, a.right, a.output}, second[] = {b.left, b.right, b.output};
    unsigned sharing = 0;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            sharing |= (unsigned)(first[i] == second[j]) << (3 * i + j);
    return sharing;
}

bool lemmas_add(struct lemmas *lemmas, const struct clause *clause) {
    if (lemmas->count == MAX_LEMMAS)
        return false;
    struct lemma *lemma = &lemmas->list[lemmas->count++];
    lemma->clause = *clause;
    lemma->sharing =
        clause->premise_count == 2 ? sharing_of(clause->premises[0], clause->premises[1]) : 0;
    return true;
}

void lemmas_remove(struct lemmas *lemmas, int index) {
    lemmas->count--;
    lemmas->invariant_count -= index < lemmas->invariant_count;
    memmove(&lemmas->list[index], &lemmas->list[index + 1],
            (lemmas->count - index) * sizeof *lemmas->list);
}

static bool apply_lemmas_to_pairs(const struct tableau *tableau, struct state *state, int i) {
    const struct lemmas *lemmas = tableau->lemmas;
    const struct fact *a = &state->facts[i];
    uint64_t variables = state_atom_variables(state, a->atom);
    for (int j = 0; j < state->fact_count; j++) {
        const struct fact *b = &state->facts[j];
        if (i == j || !(a->changed || b->changed) ||
            !(variables & state_atom_variables(state, b->atom)))
            continue;
        unsigned sharing = sharing_of(a->atom, b->atom);
        for (int l = lemmas->invariant_count; l < tableau->lemmas_in_scope; l++) {
            const struct lemma *lemma = &lemmas->list[l];
            if (!(lemma->sharing & ~sharing) && lemma->clause.premise_count == 2 &&
                b->atom.kind <= lemma->clause.premises[1].kind &&
                a->atom.kind <= lemma->clause.premises[0].kind &&
                !apply_lemma(tableau, state, (struct event){EVENT_LEMMA, {i, j}, .lemma = l}))
                return false;
        }
    }
    return true;
}

static bool apply_lemmas(const struct tableau *tableau, struct state *state) {
    const struct lemmas *lemmas = tableau->lemmas;
    for (int i = 0; i < state->fact_count; i++) {
        const struct fact *fact = &state->facts[i];
        int end = fact->changed ? tableau->lemmas_in_scope : 0;
        for (int l = fact->fresh ? 0 : lemmas->invariant_count; l < end; l++) {
            const struct clause *lemma = &lemmas->list[l].clause;
            if (lemma->premise_count == 1 && fact->atom.kind <= lemma->premises[0].kind &&
                !apply_lemma(tableau, state, (struct event){EVENT_LEMMA, {i}, .lemma = l}))
                return false;
        }
        if (tableau->lemmas_in_scope > lemmas->invariant_count &&
            !apply_lemmas_to_pairs(tableau, state, i))
            return false;
    }
    for (int i = 0; i < state->fact_count; i++)
        state->facts[i].fresh = state->facts[i].changed = false;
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
    if (!state->linked && !apply_lemmas(tableau, state))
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
