#include "solver/trees/descent/core.h"

#include "solver/trees/descent/excerpt.h"
#include "solver/trees/descent/order.h"

#include <assert.h>
#include <limits.h>
#include <string.h>

enum {
    MAX_CORE = 8,
    EQUATION_BONUS = 1000
};

struct finder {
    const struct core_search *search;
    const struct state *state;
    struct clause *conjectures;
    int conjecture_count;
    struct order order;
    term goal[2]; // of the subject's bound, or NO_TERM
    // By term, the later ones whose equation with it was tried, and has closed the state.
    node_set tried[ORDER_MAX_NODES], closing[ORDER_MAX_NODES];
};

// An excerpt, and the plausible conclusion by which it closes the state.
struct guess {
    struct excerpt excerpt;
    enum relation relation; // RELATION_COUNT for falsity
    term small, large;
};

static bool equation_closes(struct finder *f, term a, term b) {
    term first = a < b ? a : b;
    node_set second = (node_set)1 << (a < b ? b : a);
    if (!(f->tried[first] & second)) {
        struct state draft, child;
        state_draft(&draft, f->state);
        state_unify(&draft, a, b);
        f->tried[first] |= second;
        if (tableau_settle(&f->search->reasoner->tableau, &child, &draft) == STATE_CLOSED)
            f->closing[first] |= second;
    }
    return f->closing[first] & second;
}

// All equations, and the bounds that the state contradicts, among terms that the atoms determine.
static void list_claims(const struct finder *f, const struct excerpt *e, const uint64_t subtrees[],
                        struct claims *claims) {
    uint64_t determined = 0;
    for (int i = 0; i < e->atom_count; i++)
        determined |=
            subtrees[e->atoms[i].left] | subtrees[e->atoms[i].right] | subtrees[e->atoms[i].output];
    claims->impossible = true;
    claims->count = e->node_count;
    for (int t = 0; t < e->node_count; t++) {
        struct node node = e->nodes[t];
        if (!node_is_leaf(node))
            determined |= (determined >> node.left & determined >> node.right & 1) << t;
    }
    for (int v = 0; v < e->node_count; v++) {
        uint64_t equal = 0, subtree = 0, proper = 0;
        for (uint64_t rest = determined >> v & 1 ? determined : 0; rest; rest &= rest - 1) {
            int u = __builtin_ctzll(rest);
            if (subtrees[u] >> v & 1)
                continue;
            subtree |= (uint64_t)order_knows(&f->order, e->origin[v], e->origin[u], true) << u;
            proper |= (uint64_t)order_knows(&f->order, e->origin[v], e->origin[u], false) << u;
            equal |= (uint64_t)(u < v && e->origin[u] != e->origin[v]) << u;
        }
        claims->watched[v] = (term)v;
        claims->related[RELATION_EQUAL][v] = equal & ~subtrees[v];
        claims->related[RELATION_SUBTREE][v] = subtree;
        claims->related[RELATION_PROPER_SUBTREE][v] = proper;
    }
}

// Prefers an equation of small terms, and then the tightest bound.
static bool choose_conclusion(struct finder *f, const struct claims *claims,
                              const uint64_t subtrees[], struct guess *guess) {
    const term *origin = guess->excerpt.origin;
    int least = INT_MAX;
    for (int r = 0; r < RELATION_COUNT; r++) {
        for (int v = 0; v < claims->count; v++) {
            for (uint64_t rest = claims->related[r][v]; rest; rest &= rest - 1) {
                int u = __builtin_ctzll(rest);
                int small = __builtin_popcountll(subtrees[u]);
                int large = __builtin_popcountll(subtrees[v]);
                int cost = r == RELATION_EQUAL ? large + small - EQUATION_BONUS
                                               : 2 * (large - small) + (r == RELATION_SUBTREE);
                if (cost < least &&
                    (r != RELATION_EQUAL || equation_closes(f, origin[u], origin[v]))) {
                    least = cost;
                    guess->relation = (enum relation)r;
                    guess->small = (term)u;
                    guess->large = (term)v;
                }
            }
        }
    }
    return least < INT_MAX;
}

// Whether the guess's excerpt has a conclusion, which is then filled in.
static bool test(struct finder *f, struct guess *guess) {
    const struct excerpt *e = &guess->excerpt;
    uint64_t subtrees[EXCERPT_MAX_NODES] = {0};
    for (int t = 0; t < e->node_count; t++) {
        struct node node = e->nodes[t];
        subtrees[t] =
            1ULL << t | (node_is_leaf(node) ? 0 : subtrees[node.left] | subtrees[node.right]);
    }
    struct claims claims;
    list_claims(f, e, subtrees, &claims);
    struct sample_query query = {e->nodes, e->node_count, .atom_count = e->atom_count};
    memcpy(query.atoms, e->atoms, e->atom_count * sizeof *e->atoms);
    f->search->samples->budget->work += e->node_count / 8;
    guess->relation = RELATION_COUNT;
    return samples_test(f->search->samples, &query, &claims, f->search->reach) &&
           (claims.impossible || choose_conclusion(f, &claims, subtrees, guess));
}

static void try_cut(struct finder *f, struct guess *guess, const struct excerpt *from, term whole) {
    struct guess general = {0};
    if (excerpt_cut(&general.excerpt, from, whole) && test(f, &general))
        *guess = general;
}

static bool has_pair(const struct excerpt *excerpt, term origin) {
    for (int t = 0; t < excerpt->node_count; t++)
        if (excerpt->origin[t] == origin && !node_is_leaf(excerpt->nodes[t]))
            return true;
    return false;
}

// A cut that fails would fail later too, so each is tried once, the larger terms first. The
// occurrences of a term stay together: a lemma that parts them is stronger, but its cases lack the
// cycles that close them.
static void generalise(struct finder *f, struct guess *guess) {
    const struct excerpt *now = &guess->excerpt;
    struct excerpt first = *now;
    if (first.extras[0] != NO_TERM) {
        first.extras[0] = first.extras[1] = NO_TERM;
        try_cut(f, guess, &first, NO_TERM);
    }
    for (int t = first.node_count - 1; t >= 0; t--)
        if (has_pair(now, first.origin[t]))
            try_cut(f, guess, now, first.origin[t]);
}

static uint64_t variables_of(const struct state *state, uint64_t facts) {
    uint64_t variables = 0;
    for (; facts; facts &= facts - 1)
        variables |= state_atom_variables(state, state->facts[__builtin_ctzll(facts)].atom);
    return variables;
}

static bool is_core(struct finder *f, uint64_t facts, struct guess *guess) {
    bool about_goal =
        f->goal[1] != NO_TERM && f->state->variables[f->goal[1]] & variables_of(f->state, facts);
    return excerpt_take(&guess->excerpt, f->state, facts,
                        about_goal ? f->goal : (term[]){NO_TERM, NO_TERM}) &&
           test(f, guess);
}

static void offer(struct finder *f, uint64_t facts, struct guess *guess) {
    struct cores *cores = f->search->cores;
    assert(cores->count < MAX_CORES);
    cores->facts[cores->count++] = facts;
    generalise(f, guess);
    f->conjecture_count += excerpt_to_clause(&guess->excerpt, guess->relation, guess->small,
                                             guess->large, &f->conjectures[f->conjecture_count]);
}

static bool is_connected(const struct state *state, uint64_t facts) {
    uint64_t reached = facts & -facts;
    for (uint64_t before = 0; reached != before;) {
        uint64_t variables = variables_of(state, before = reached);
        for (uint64_t rest = facts & ~reached; rest; rest &= rest - 1)
            reached |= variables_of(state, rest & -rest) & variables ? rest & -rest : 0;
    }
    return reached == facts;
}

// The subject's own premises, as they were, make no progress.
static bool is_progress(const struct finder *f, uint64_t facts) {
    const struct reasoner *reasoner = f->search->reasoner;
    const struct clause *subject = &reasoner->conjectures[reasoner->subject].clause;
    for (int i = 0; i < subject->premise_count; i++)
        if (!(facts >> i & 1) || f->state->facts[i].atom.kind != subject->premises[i].kind)
            return true;
    return false;
}

static void find_small(struct finder *f, int missing, int next, uint64_t facts,
                       struct lineage lineage) {
    const struct cores *cores = f->search->cores;
    for (int i = 0; i < cores->count; i++)
        if (!(cores->facts[i] & ~facts) || cores->count == MAX_CORES)
            return;
    struct guess guess;
    if (missing == 0 && is_connected(f->state, facts) && is_progress(f, facts) &&
        is_core(f, facts, &guess))
        offer(f, facts, &guess);
    for (int i = next; missing > 0 && i < f->state->fact_count; i++) {
        struct lineage longer = lineage;
        if (fact_is_telling(&f->state->facts[i]) && f->state->facts[i].atom.kind != ATOM_ROOT &&
            lineage_add(&longer, f->state, i))
            find_small(f, missing - 1, i + 1, facts | 1ULL << i, longer);
    }
}

static void find_large(struct finder *f) {
    uint64_t facts = state_open_facts(f->state, ATOM_HIT) | state_open_facts(f->state, ATOM_STEP);
    struct guess guess, smaller;
    if (f->search->cores->count > 0 || !facts || !is_core(f, facts, &guess))
        return;
    for (int i = f->state->fact_count - 1; i >= 0; i--) {
        uint64_t others = facts & ~(1ULL << i);
        if (others && others != facts && is_core(f, others, &smaller)) {
            facts = others;
            guess = smaller;
        }
    }
    if (__builtin_popcountll(facts) <= MAX_CORE)
        offer(f, facts, &guess);
}

// The subject's bound as it stands in the state, whose first bound is its negation.
static bool find_goal_bound(const struct reasoner *reasoner, const struct state *state,
                            struct bound *bound) {
    if (reasoner->conjectures[reasoner->subject].clause.conclusion != CONCLUDE_BOUND ||
        state->bound_count == 0 || state->bounds[0].serial != 0)
        return false;
    *bound = bound_negation(state->bounds[0].bound);
    return true;
}

int cores_find(const struct core_search *search, int size, struct clause conjectures[MAX_CORES]) {
    struct finder f = {search, search->state, conjectures, .goal = {NO_TERM, NO_TERM}};
    struct bound bound;
    if (f.state->graph.count > ORDER_MAX_NODES)
        return 0;
    order_build(&f.order, f.state);
    if (find_goal_bound(search->reasoner, f.state, &bound)) {
        f.goal[0] = bound.small.first;
        f.goal[1] = bound.large.first;
    }
    if (size > MAX_SMALL_CORE)
        find_large(&f);
    else
        find_small(&f, size, 0, 0, (struct lineage){0});
    return f.conjecture_count;
}

bool state_is_satisfied(const struct reasoner *reasoner, struct samples *samples,
                        const struct state *state, bool goal, int reach) {
    struct sample_query query = {state->graph.nodes, .node_count = state->graph.count};
    for (int i = 0; i < state->fact_count; i++) {
        const struct fact *fact = &state->facts[i];
        if (query.atom_count == CLAUSE_MAX_PREMISES)
            return true; // too large to tell, or to work on
        if (fact->open)
            query.atoms[query.atom_count++] = fact->atom;
        else if (fact->atom.kind == ATOM_HIT && query.lesson_count < CLAUSE_MAX_PREMISES)
            query.lessons[query.lesson_count++] = fact->atom;
    }
    struct bound bound = {0};
    enum conclusion conclusion = CONCLUDE_FALSE;
    if (goal && state->goal[0] != NO_TERM)
        conclusion = CONCLUDE_EQUAL;
    if (goal && find_goal_bound(reasoner, state, &bound))
        conclusion = CONCLUDE_BOUND;
    struct claims claims = claims_of_conclusion(conclusion, state->goal, bound);
    return !samples_test(samples, &query, &claims, reach);
}
