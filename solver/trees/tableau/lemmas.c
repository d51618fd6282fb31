#include "solver/trees/tableau/lemmas.h"

#include "solver/trees/tableau/event.h"

#include <assert.h>
#include <string.h>

static lemma_set lemmas_below(int count) {
    return ((lemma_set)1 << count) - 1;
}

static int first_lemma(lemma_set set) {
    return (uint64_t)set ? __builtin_ctzll((uint64_t)set)
                         : 64 + __builtin_ctzll((uint64_t)(set >> 64));
}

static void filter_set(struct trait_filter *filter, int lemma, unsigned needed) {
    lemma_set bit = (lemma_set)1 << lemma;
    for (int group = 0; group < TRAIT_GROUPS; group++, needed >>= 4) {
        for (unsigned traits = 0; traits < 16; traits++) {
            lemma_set *allowed = &filter->allowed[group][traits];
            *allowed = needed & 15 & ~traits ? *allowed & ~bit : *allowed | bit;
        }
    }
}

static inline lemma_set filter_get(const struct trait_filter *filter, unsigned traits) {
    return filter->allowed[0][traits & 15] & filter->allowed[1][traits >> 4 & 15] &
           filter->allowed[2][traits >> 8 & 15] & filter->allowed[3][traits >> 12];
}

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

static inline unsigned places_of(term t, struct atom atom) {
    return (t == atom.left) | (t == atom.right) << 1 | (t == atom.output) << 2;
}

// Which terms of two atoms are one tree.
static inline unsigned sharing_of(struct atom a, struct atom b) {
    return places_of(a.left, b) | places_of(a.right, b) << 4 | places_of(a.output, b) << 8;
}

void lemmas_add(struct lemmas *lemmas, const struct clause *clause) {
    assert(lemmas->count < MAX_LEMMAS && clause->premise_count <= LEMMA_MAX_PREMISES);
    int number = lemmas->count++;
    lemmas->list[number].clause = *clause;
    lemmas->binary &= lemmas_below(number);
    for (int i = 0; i < clause->premise_count; i++)
        filter_set(&lemmas->premises[i], number, traits_of(&clause->graph, clause->premises[i]));
    if (clause->premise_count == 2) {
        lemmas->binary |= (lemma_set)1 << number;
        filter_set(&lemmas->sharing, number, sharing_of(clause->premises[0], clause->premises[1]));
    }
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

// For each fact, the lemmas whose first premise and whose second premise it may match.
struct candidates {
    int count;
    lemma_set first[STATE_MAX_FACTS], second[STATE_MAX_FACTS];
    uint64_t variables[STATE_MAX_FACTS];
    uint64_t changed, seconds; // sets of facts
};

static void find_candidates(const struct tableau *tableau, const struct state *state,
                            struct candidates *found) {
    const struct lemmas *lemmas = tableau->lemmas;
    lemma_set in_scope = lemmas_below(tableau->lemmas_in_scope);
    lemma_set on_top = in_scope & lemmas_below(tableau->lemmas_on_top);
    bool pairs = in_scope & lemmas->binary;
    found->count = state->fact_count;
    found->changed = found->seconds = 0;
    for (int i = 0; i < found->count; i++) {
        const struct fact *fact = &state->facts[i];
        found->first[i] = 0;
        found->changed |= (uint64_t)fact->changed << i;
        if (fact->atom.kind == ATOM_ROOT || !(pairs || fact->changed))
            continue;
        unsigned traits = traits_of(&state->graph, fact->atom);
        lemma_set allowed = fact->top ? on_top : in_scope;
        found->first[i] = allowed & filter_get(&lemmas->premises[0], traits);
        if (pairs) {
            found->second[i] = allowed & lemmas->binary & filter_get(&lemmas->premises[1], traits);
            found->seconds |= (uint64_t)(found->second[i] != 0) << i;
            found->variables[i] = state_atom_variables(state, fact->atom);
        }
    }
}

static bool apply_to_pairs(const struct tableau *tableau, struct state *state,
                           const struct candidates *found, int i) {
    uint64_t others =
        found->seconds & ~(1ULL << i) & (found->changed >> i & 1 ? UINT64_MAX : found->changed);
    for (; others; others &= others - 1) {
        int j = __builtin_ctzll(others);
        if (!(found->variables[i] & found->variables[j]))
            continue;
        lemma_set both = found->first[i] & found->second[j];
        if (!both)
            continue;
        both &= filter_get(&tableau->lemmas->sharing,
                           sharing_of(state->facts[i].atom, state->facts[j].atom));
        for (; both; both &= both - 1)
            if (!apply_lemma(tableau, state, first_lemma(both), i, j))
                return false;
    }
    return true;
}

bool lemmas_apply(const struct tableau *tableau, struct state *state) {
    const struct lemmas *lemmas = tableau->lemmas;
    struct candidates found;
    find_candidates(tableau, state, &found);
    for (int i = 0; i < found.count && found.changed; i++) {
        const struct fact *fact = &state->facts[i];
        lemma_set unary = fact->changed ? found.first[i] & ~lemmas->binary : 0;
        if (!fact->fresh)
            unary &= ~lemmas_below(lemmas->invariant_count);
        for (; unary; unary &= unary - 1)
            if (!apply_lemma(tableau, state, first_lemma(unary), i, 0))
                return false;
        if (found.first[i] & lemmas->binary && !apply_to_pairs(tableau, state, &found, i))
            return false;
    }
    for (uint64_t rest = found.changed; rest; rest &= rest - 1) {
        struct fact *fact = &state->facts[__builtin_ctzll(rest)];
        fact->fresh = fact->changed = false;
    }
    return true;
}
