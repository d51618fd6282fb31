#include "solver/trees/descent/apply.h"

#include "solver/trees/descent/order.h"
#include "solver/trees/descent/reasoner.h"
#include "solver/trees/model/obligation.h"
#include "solver/trees/tableau/event.h"

#include <string.h>

enum {
    MATCHES_PER_WORK = 40
};

struct matching {
    const struct tableau *tableau;
    struct reasoner *reasoner;
    struct state *state;
    struct order order;
    uint64_t facts_of_kind[ATOM_ROOT + 1], missed, changed;
    int matches;
    bool closed;

    struct event event; // the conjecture, and the facts that its premises have matched
    bool has_root, unrestricted;
    term image[GRAPH_MAX_NODES], trail[GRAPH_MAX_NODES];
    int trail_count;
};

static void close_by_chain(struct matching *m) {
    event_report(m->tableau, m->state, &(struct event){.kind = EVENT_CHAIN});
    m->closed = true;
}

static bool match(struct matching *m, term pattern, term t) {
    if (m->image[pattern] != NO_TERM)
        return m->image[pattern] == t;
    m->image[m->trail[m->trail_count++] = pattern] = t;
    struct node wanted = m->event.clause->graph.nodes[pattern], given = m->state->graph.nodes[t];
    return node_is_leaf(wanted) || (!node_is_leaf(given) && match(m, wanted.left, given.left) &&
                                    match(m, wanted.right, given.right));
}

static term instantiate(struct matching *m, term pattern) {
    if (m->image[pattern] != NO_TERM)
        return m->image[pattern];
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
    uint64_t facts = m->facts_of_kind[premise.kind];
    if (premise.kind == ATOM_STEP)
        facts |= m->facts_of_kind[ATOM_HIT] | (m->has_root ? m->missed : 0);
    if (done == count - 1 && !(used & m->changed))
        facts &= m->changed;
    int mark = m->trail_count;
    for (facts &= m->unrestricted ? UINT64_MAX : ~used; facts && !m->closed; facts &= facts - 1) {
        int i = __builtin_ctzll(facts);
        struct atom atom = m->state->facts[i].atom;
        struct lineage longer = lineage;
        m->matches++;
        m->event.facts[index] = i;
        if (match(m, premise.right, atom.right) && match(m, premise.output, atom.output) &&
            match(m, premise.left, atom.left) &&
            (m->unrestricted || lineage_add(&longer, m->state, i)))
            match_from(m, done + 1, used | 1ULL << i, longer);
        while (m->trail_count > mark)
            m->image[m->trail[--m->trail_count]] = NO_TERM;
    }
}

static void apply(struct matching *m, int number) {
    const struct conjecture *conjecture = &m->reasoner->conjectures[number];
    int subject_proved_at = m->reasoner->conjectures[m->reasoner->subject].proved_at;
    m->event.lemma = number;
    m->event.clause = &conjecture->clause;
    m->has_root = m->event.clause->premises[m->event.clause->premise_count - 1].kind == ATOM_ROOT;
    // Only the law has a root, and no lemma rests on the law.
    m->unrestricted = (m->facts_of_kind[ATOM_ROOT] && !m->has_root) ||
                      (conjecture->proved_at &&
                       (!subject_proved_at || conjecture->proved_at < subject_proved_at));
    match_from(m, 0, 0, (struct lineage){0});
}

static void sort_facts(struct matching *m) {
    for (int i = 0; i < m->state->fact_count; i++) {
        struct fact *fact = &m->state->facts[i];
        struct node pair = {TAG_PAIR, fact->atom.left, fact->atom.right};
        if (fact->atom.kind == ATOM_STEP &&
            node_equal(m->state->graph.nodes[fact->atom.output], pair))
            fact->open = false;
        *(fact_is_telling(fact) ? &m->facts_of_kind[fact->atom.kind] : &m->missed) |= 1ULL << i;
        m->changed |= (uint64_t)fact->changed << i;
    }
}

bool apply_conjectures(const struct tableau *tableau, struct state *state) {
    if (state->graph.count > ORDER_MAX_NODES)
        return true;
    struct matching m = {.tableau = tableau,
                         .reasoner = tableau->inferrer,
                         .state = state,
                         .event.kind = EVENT_OWN_LEMMA};
    if (!order_build(&m.order, state)) {
        close_by_chain(&m);
        return false;
    }
    sort_facts(&m);
    memset(m.image, NO_TERM, sizeof m.image);
    for (int i = 0; i < m.reasoner->active_count && !m.closed && !state->linked; i++)
        apply(&m, m.reasoner->active[i]);
    for (int i = 0; i < state->fact_count && !state->linked; i++)
        state->facts[i].changed = false;
    tableau->budget->work += m.matches / MATCHES_PER_WORK;
    return !m.closed;
}
