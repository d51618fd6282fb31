#include "solver/trees/descent/apply.h"

#include "solver/trees/descent/match.h"
#include "solver/trees/descent/order.h"
#include "solver/trees/descent/reasoner.h"
#include "solver/trees/model/obligation.h"
#include "solver/trees/tableau/event.h"

#include <string.h>

enum {
    MATCHES_PER_WORK = 40,
    CONJECTURES_PER_WORK = 60,
    SHAPE_BITS = 15, // for four levels of one term
    SHAPE_STEP = 1,
    SHAPE_HIT = 2 | SHAPE_STEP,
    SHAPE_ROOT = 4
};

struct matching {
    const struct tableau *tableau;
    struct reasoner *reasoner;
    struct state *state;
    struct order order;
    uint64_t shapes[STATE_MAX_FACTS];
    uint64_t hits, roots, changed;
    uint64_t facts_with[ORDER_MAX_NODES][3]; // by term, those whose left, right or output it is
    int matches;
    bool closed;

    struct event event; // the conjecture, and the facts that its premises have matched
    bool has_root, unrestricted;
    uint64_t candidates[CLAUSE_MAX_PREMISES]; // the facts that have a premise's shape
    struct node_match terms;
};

static void shape_terms(const struct graph *graph, uint16_t shapes[]) {
    for (int t = 0; t < graph->count; t++) {
        struct node node = graph->nodes[t];
        shapes[t] = 0;
        if (node_is_leaf(node))
            continue;
        unsigned l = shapes[node.left], r = shapes[node.right];
        shapes[t] = (uint16_t)(1 | (l & 1) << 1 | (r & 1) << 2 | (l & 6) << 2 | (r & 6) << 4 |
                               (l & 0x78) << 4 | (r & 0x78) << 8);
    }
}

static uint64_t shape_atom(struct atom atom, const uint16_t shapes[]) {
    static const int kinds[] = {
        [ATOM_HIT] = SHAPE_HIT, [ATOM_STEP] = SHAPE_STEP, [ATOM_ROOT] = SHAPE_ROOT};
    return (uint64_t)kinds[atom.kind] | (uint64_t)shapes[atom.left] << SHAPE_BITS |
           (uint64_t)shapes[atom.right] << 2 * SHAPE_BITS |
           (uint64_t)shapes[atom.output] << 3 * SHAPE_BITS;
}

void apply_find_shapes(const struct clause *clause, uint64_t shapes[]) {
    uint16_t of_terms[GRAPH_MAX_NODES];
    shape_terms(&clause->graph, of_terms);
    for (int i = 0; i < clause->premise_count; i++)
        shapes[i] = shape_atom(clause->premises[i], of_terms);
}

static void close_by_chain(struct matching *m) {
    event_report(m->tableau, m->state, &(struct event){.kind = EVENT_CHAIN});
    m->closed = true;
}

static term instantiate(struct matching *m, term pattern) {
    if (m->terms.image[pattern] != NO_TERM)
        return m->terms.image[pattern];
    struct node node = m->event.clause->graph.nodes[pattern];
    node.left = instantiate(m, node.left);
    node.right = instantiate(m, node.right);
    if (node.left == NO_TERM || node.right == NO_TERM || m->order.count == ORDER_MAX_NODES)
        return NO_TERM;
    term t = state_intern(m->state, node);
    order_extend(&m->order, m->state);
    return t;
}

static void fire(struct matching *m) {
    m->reasoner->fired[m->event.lemma] = true;
    event_report(m->tableau, m->state, &m->event);
}

static void conclude(struct matching *m) {
    const struct clause *clause = m->event.clause;
    if (clause->conclusion == CONCLUDE_FALSE) {
        fire(m);
        m->closed = true;
        return;
    }
    bool equal = clause->conclusion == CONCLUDE_EQUAL;
    term a = instantiate(m, equal ? clause->sides[0] : clause->bound.small.first);
    term b = instantiate(m, equal ? clause->sides[1] : clause->bound.large.first);
    if (a == NO_TERM || b == NO_TERM)
        return;
    if (equal && a != b) {
        fire(m);
        state_unify(m->state, a, b); // only pairs and variables, so no clash
    }
    struct bound bound = bound_between(a, b, clause->bound.strict);
    if (!equal && !order_knows(&m->order, a, b, bound.strict) && state_add_bound(m->state, bound)) {
        fire(m);
        if (!order_add(&m->order, bound))
            close_by_chain(m);
    }
}

static bool descends(const struct matching *m, struct lineage lineage) {
    const struct conjecture *subject = &m->reasoner->conjectures[m->reasoner->subject];
    int premises = clause_level_count(&subject->clause);
    return __builtin_popcount(lineage.kept) < premises ||
           m->reasoner->conjectures[m->event.lemma].rank < subject->rank;
}

// A root comes last among the premises, and each of them determines earlier ones.
static void match_from(struct matching *m, int done, uint64_t used, struct lineage lineage) {
    int count = m->event.clause->premise_count, index = m->has_root ? count - 1 - done : done;
    if (done == count) {
        if (m->unrestricted || descends(m, lineage))
            conclude(m);
        return;
    }
    struct atom premise = m->event.clause->premises[index];
    const term parts[] = {premise.left, premise.right, premise.output};
    uint64_t facts = m->candidates[index];
    for (int i = 0; i < 3; i++)
        if (m->terms.image[parts[i]] != NO_TERM)
            facts &= m->facts_with[m->terms.image[parts[i]]][i];
    if (done == count - 1 && !(used & m->changed))
        facts &= m->changed;
    int mark = m->terms.trail_count;
    for (facts &= m->unrestricted ? UINT64_MAX : ~used; facts && !m->closed; facts &= facts - 1) {
        int i = __builtin_ctzll(facts);
        struct atom atom = m->state->facts[i].atom;
        struct lineage longer = lineage;
        m->matches++;
        m->event.facts[index] = i;
        if (match_node(&m->terms, premise.right, atom.right) &&
            match_node(&m->terms, premise.output, atom.output) &&
            match_node(&m->terms, premise.left, atom.left) &&
            (m->unrestricted || lineage_add(&longer, m->state, i)))
            match_from(m, done + 1, used | 1ULL << i, longer);
        match_undo(&m->terms, mark);
    }
}

// Fails if some premise has none, or none has changed.
static bool find_candidates(struct matching *m, const uint64_t shapes[]) {
    uint64_t all = 0;
    for (int i = 0; shapes[i]; i++) {
        uint64_t found = 0;
        if ((shapes[i] & SHAPE_HIT) == SHAPE_HIT) {
            for (uint64_t rest = m->hits; rest; rest &= rest - 1)
                found |= shapes[i] & ~m->shapes[__builtin_ctzll(rest)] ? 0 : rest & -rest;
        } else {
            for (int f = 0; f < m->state->fact_count; f++)
                found |= (uint64_t) !(shapes[i] & ~m->shapes[f]) << f;
        }
        if (!found)
            return false;
        all |= m->candidates[i] = found;
    }
    return all & m->changed;
}

static void apply(struct matching *m, int number) {
    const struct conjecture *conjecture = &m->reasoner->conjectures[number];
    if (!find_candidates(m, conjecture->shapes))
        return;
    int subject_proved_at = m->reasoner->conjectures[m->reasoner->subject].proved_at;
    m->event.lemma = number;
    m->event.clause = &conjecture->clause;
    m->terms.patterns = conjecture->clause.graph.nodes;
    m->has_root = m->event.clause->premises[m->event.clause->premise_count - 1].kind == ATOM_ROOT;
    // Only the law has a root, and no lemma rests on the law.
    m->unrestricted = (m->roots && !m->has_root) ||
                      (conjecture->proved_at &&
                       (!subject_proved_at || conjecture->proved_at < subject_proved_at));
    match_from(m, 0, 0, (struct lineage){0});
}

// A step that misses is indexed like any other. Otherwise a case that closes might stay open once
// more conjectures are active.
static void index_facts(struct matching *m) {
    uint16_t shapes[ORDER_MAX_NODES];
    shape_terms(&m->state->graph, shapes);
    memset(m->facts_with, 0, m->state->graph.count * sizeof *m->facts_with);
    m->hits = m->roots = m->changed = 0;
    for (int i = 0; i < m->state->fact_count; i++) {
        struct fact *fact = &m->state->facts[i];
        struct node pair = {TAG_PAIR, fact->atom.left, fact->atom.right};
        if (fact->atom.kind == ATOM_STEP &&
            node_equal(m->state->graph.nodes[fact->atom.output], pair))
            fact->open = false;
        m->shapes[i] = shape_atom(fact->atom, shapes);
        m->facts_with[fact->atom.left][0] |= 1ULL << i;
        m->facts_with[fact->atom.right][1] |= 1ULL << i;
        m->facts_with[fact->atom.output][2] |= 1ULL << i;
        m->hits |= (uint64_t)(fact->atom.kind == ATOM_HIT) << i;
        m->roots |= (uint64_t)(fact->atom.kind == ATOM_ROOT) << i;
        m->changed |= (uint64_t)fact->changed << i;
    }
}

bool apply_conjectures(const struct tableau *tableau, struct state *state) {
    if (state->graph.count > ORDER_MAX_NODES)
        return true;
    struct matching m; // too large to be cleared
    m.tableau = tableau;
    m.reasoner = tableau->inferrer;
    m.state = state;
    m.terms.nodes = state->graph.nodes;
    m.event = (struct event){.kind = EVENT_OWN_LEMMA};
    m.matches = m.terms.trail_count = 0;
    m.closed = false;
    if (!order_build(&m.order, state)) {
        close_by_chain(&m);
        return false;
    }
    index_facts(&m);
    memset(m.terms.image, NO_TERM, sizeof m.terms.image);
    int tried = 0;
    while (tried < m.reasoner->active_count && !m.closed && !state->linked)
        apply(&m, m.reasoner->active[tried++]);
    for (int i = 0; i < state->fact_count && !state->linked; i++)
        state->facts[i].changed = false;
    tableau->budget->work += m.matches / MATCHES_PER_WORK + tried / CONJECTURES_PER_WORK;
    return !m.closed;
}
