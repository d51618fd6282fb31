#include "solver/trees/tableau/lemmas.h"

#include "solver/trees/tableau/event.h"

#include <assert.h>
#include <stddef.h>
#include <string.h>

// The places of an atom are its three terms, then their children, and so on for three levels.
enum {
    TOP_PLACES = 3,
    PLACES = TOP_PLACES * (1 + 2 + 4 + 8),
    NO_PLACE = PLACES,
    TRAITS = 16
};

static inline unsigned shape_of(const struct graph *graph, term t) {
    struct node node = graph->nodes[t];
    if (node_is_leaf(node))
        return 0;
    return 1 | !node_is_leaf(graph->nodes[node.left]) << 1 |
           !node_is_leaf(graph->nodes[node.right]) << 2 | (node.left == node.right) << 3;
}

static inline unsigned traits_of(const struct graph *graph, struct atom atom) {
    unsigned own = (atom.kind == ATOM_HIT) | (atom.left == atom.right) << 1 |
                   (atom.left == atom.output) << 2 | (atom.right == atom.output) << 3;
    return own | shape_of(graph, atom.left) << 4 | shape_of(graph, atom.right) << 8 |
           shape_of(graph, atom.output) << 12;
}

static inline term top_term(struct atom atom, int place) {
    return place == 0 ? atom.left : place == 1 ? atom.right : atom.output;
}

static inline int parent_place(int place) {
    return (place - TOP_PLACES) / 2;
}

// The term at a place that is not a top one, from that at its parent. Either may be NO_TERM.
static inline term child_at(const struct graph *graph, term parent, int place) {
    if (parent == NO_TERM || node_is_leaf(graph->nodes[parent]))
        return NO_TERM;
    return (place - TOP_PLACES) % 2 ? graph->nodes[parent].right : graph->nodes[parent].left;
}

// Prefers the places that are nearest to the top.
static void find_common_places(const struct clause *lemma, struct premise_key keys[2]) {
    term terms[2][PLACES];
    for (int i = 0; i < 2; i++)
        for (int p = 0; p < PLACES; p++)
            terms[i][p] = p < TOP_PLACES ? top_term(lemma->premises[i], p)
                                         : child_at(&lemma->graph, terms[i][parent_place(p)], p);
    for (int p = 0; p < PLACES; p++) {
        for (int q = 0; q < PLACES && terms[0][p] != NO_TERM; q++) {
            if (terms[0][p] == terms[1][q] && p + q < keys[0].place + keys[1].place) {
                keys[0].place = (uint8_t)p;
                keys[1].place = (uint8_t)q;
            }
        }
    }
}

void lemmas_add(struct lemmas *lemmas, const struct clause *clause) {
    assert(lemmas->count < MAX_LEMMAS && clause->premise_count <= LEMMA_MAX_PREMISES);
    struct premise_key *keys = lemmas->keys[lemmas->count];
    lemmas->list[lemmas->count++].clause = *clause;
    for (int i = 0; i < clause->premise_count; i++)
        keys[i] = (struct premise_key){(uint16_t)traits_of(&clause->graph, clause->premises[i]),
                                       NO_PLACE};
    if (clause->premise_count == 2)
        find_common_places(clause, keys);
}

// A lemma's conclusion speaks of its variables only.
static term value_of(const struct clause *lemma, term variable, const term values[]) {
    return variable == NO_TERM ? NO_TERM : values[lemma->graph.nodes[variable].left];
}

static void report(const struct tableau *tableau, const struct state *state, int number,
                   int first_fact, int second_fact) {
    if (tableau->observe)
        event_report(tableau, state,
                     &(struct event){EVENT_LEMMA, {first_fact, second_fact}, .lemma = number});
}

static bool apply_lemma(const struct tableau *tableau, struct state *state, int number,
                        int first_fact, int second_fact) {
    const struct clause *lemma = &tableau->lemmas->list[number].clause;
    term values[64];
    memset(values, NO_TERM, sizeof values);
    for (int i = 0; i < lemma->premise_count; i++)
        if (!atom_match(&lemma->graph, lemma->premises[i], &state->graph,
                        state->facts[i ? second_fact : first_fact].atom, values))
            return true;
    if (lemma->conclusion == CONCLUDE_BOUND) {
        struct bound b = lemma->bound;
        b.small = (struct side){value_of(lemma, b.small.first, values),
                                value_of(lemma, b.small.second, values)};
        b.large = (struct side){value_of(lemma, b.large.first, values),
                                value_of(lemma, b.large.second, values)};
        if (state->bound_count < STATE_MAX_BOUNDS && !state_has_bound(state, b)) {
            report(tableau, state, number, first_fact, second_fact);
            state_add_bound(state, b);
        }
        return true;
    }
    if (lemma->conclusion == CONCLUDE_FALSE) {
        report(tableau, state, number, first_fact, second_fact);
        return false;
    }
    term first = value_of(lemma, lemma->sides[0], values);
    term second = value_of(lemma, lemma->sides[1], values);
    if (first == second)
        return true;
    report(tableau, state, number, first_fact, second_fact);
    return state_unify(state, first, second);
}

// Sets of a state's facts. What concerns a place is worked out when it is first needed.
struct fact_index {
    const struct state *state;
    uint64_t all, lower, changed, fresh, with_trait[TRAITS];
    uint64_t listed_places, indexed_places;
    term terms[PLACES][STATE_MAX_FACTS];
    uint64_t with_term[PLACES][GRAPH_MAX_NODES];
};

static void index_start(struct fact_index *index, const struct state *state) {
    memset(index, 0, offsetof(struct fact_index, terms));
    index->state = state;
    for (int i = 0; i < state->fact_count; i++) {
        const struct fact *fact = &state->facts[i];
        index->all |= (uint64_t)(fact->atom.kind != ATOM_ROOT) << i;
        index->lower |= (uint64_t)!fact->top << i;
        index->changed |= (uint64_t)fact->changed << i;
        index->fresh |= (uint64_t)fact->fresh << i;
    }
}

static void index_traits(struct fact_index *index, uint64_t facts) {
    const struct state *state = index->state;
    for (; facts; facts &= facts - 1) {
        unsigned traits = traits_of(&state->graph, state->facts[__builtin_ctzll(facts)].atom);
        for (; traits; traits &= traits - 1)
            index->with_trait[__builtin_ctz(traits)] |= facts & -facts;
    }
}

static inline uint64_t with_traits(const struct fact_index *index, uint64_t facts,
                                   unsigned traits) {
    for (; traits; traits &= traits - 1)
        facts &= index->with_trait[__builtin_ctz(traits)];
    return facts;
}

// By fact.
static const term *terms_at(struct fact_index *index, int place) {
    const struct state *state = index->state;
    term *terms = index->terms[place];
    if (index->listed_places >> place & 1)
        return terms;
    index->listed_places |= 1ULL << place;
    const term *parents = place < TOP_PLACES ? NULL : terms_at(index, parent_place(place));
    for (int i = 0; i < state->fact_count; i++)
        terms[i] = parents ? child_at(&state->graph, parents[i], place)
                           : top_term(state->facts[i].atom, place);
    return terms;
}

// By term.
static const uint64_t *facts_at(struct fact_index *index, int place) {
    uint64_t *facts = index->with_term[place];
    if (index->indexed_places >> place & 1)
        return facts;
    index->indexed_places |= 1ULL << place;
    const term *terms = terms_at(index, place);
    memset(facts, 0, index->state->graph.count * sizeof *facts);
    for (int i = 0; i < index->state->fact_count; i++)
        if (terms[i] != NO_TERM)
            facts[terms[i]] |= 1ULL << i;
    return facts;
}

static bool apply_to_pairs(const struct tableau *tableau, struct state *state,
                           struct fact_index *index, int number, uint64_t facts) {
    const struct premise_key *keys = tableau->lemmas->keys[number];
    uint64_t firsts = with_traits(index, facts, keys[0].traits);
    uint64_t seconds = with_traits(index, facts, keys[1].traits);
    firsts &= seconds & index->changed ? UINT64_MAX : index->changed;
    if (!firsts || !seconds)
        return true;
    const term *terms = keys[0].place == NO_PLACE ? NULL : terms_at(index, keys[0].place);
    const uint64_t *partners = terms ? facts_at(index, keys[1].place) : NULL;
    for (; firsts; firsts &= firsts - 1) {
        int i = __builtin_ctzll(firsts);
        uint64_t others = seconds & ~(1ULL << i);
        others &= index->changed >> i & 1 ? UINT64_MAX : index->changed;
        if (terms)
            others &= terms[i] == NO_TERM ? 0 : partners[terms[i]];
        for (; others; others &= others - 1)
            if (!apply_lemma(tableau, state, number, i, __builtin_ctzll(others)))
                return false;
    }
    return true;
}

bool lemmas_apply(const struct tableau *tableau, struct state *state) {
    const struct lemmas *lemmas = tableau->lemmas;
    struct fact_index index;
    index_start(&index, state);
    index_traits(&index, index.fresh);
    for (int number = 0; number < tableau->lemmas_in_scope && index.changed; number++) {
        uint64_t facts = number < tableau->lemmas_on_top ? index.all : index.all & index.lower;
        if (number == lemmas->invariant_count)
            index_traits(&index, index.all & ~index.fresh);
        if (lemmas->list[number].clause.premise_count == 2) {
            if (!apply_to_pairs(tableau, state, &index, number, facts))
                return false;
            continue;
        }
        facts &= number < lemmas->invariant_count ? index.fresh : index.changed;
        for (facts = with_traits(&index, facts, lemmas->keys[number][0].traits); facts;
             facts &= facts - 1)
            if (!apply_lemma(tableau, state, number, __builtin_ctzll(facts), 0))
                return false;
    }
    for (uint64_t rest = index.changed; rest; rest &= rest - 1) {
        struct fact *fact = &state->facts[__builtin_ctzll(rest)];
        fact->fresh = fact->changed = false;
    }
    return true;
}
