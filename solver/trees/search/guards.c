#include "solver/trees/search/guards.h"

#include <string.h>

enum {
    MAX_RULE_PREMISES = 10,
    MAX_RULE_NODES = 60,
    GUARD_ALLOWANCE = 400
};

// A rule in the terms of a state.
struct sketch {
    const struct tableau *tableau;
    const struct state *state;
    const struct path *example;
    struct atom head;
    term inputs[2]; // the head's, the larger first
    int premise_count, guard_count;
    struct atom premises[STATE_MAX_FACTS];
    struct bound guards[CLAUSE_MAX_GUARDS];
};

static uint64_t variables_of(const struct state *state, struct atom atom) {
    return state_atom_variables(state, atom) & ~CONSTANT_BIT;
}

static uint64_t without_idle_steps(const struct state *state, struct atom head, uint64_t facts) {
    for (uint64_t rest = facts; rest; rest &= rest - 1) {
        int i = __builtin_ctzll(rest);
        struct atom atom = state->facts[i].atom;
        uint64_t others = facts & ~(1ULL << i);
        uint64_t elsewhere =
            variables_of(state, head) | state->variables[atom.left] | state->variables[atom.right];
        for (uint64_t other = others; other; other &= other - 1)
            elsewhere |= variables_of(state, state->facts[__builtin_ctzll(other)].atom);
        if (atom_is_idle(&state->graph, atom, elsewhere))
            return without_idle_steps(state, head, others);
    }
    return facts;
}

// Takes the open atoms that are connected to the head's inputs. They must determine its output.
static bool choose_premises(struct sketch *s) {
    const struct state *state = s->state;
    uint64_t facts = without_idle_steps(
        state, s->head, state_open_facts(state, ATOM_HIT) | state_open_facts(state, ATOM_STEP));
    uint64_t known = state->variables[s->head.left] | state->variables[s->head.right];
    for (uint64_t rest = facts; rest;) {
        int i = __builtin_ctzll(rest);
        rest &= rest - 1;
        if (variables_of(state, state->facts[i].atom) & known) {
            s->premises[s->premise_count++] = state->facts[i].atom;
            known |= variables_of(state, state->facts[i].atom);
            rest = facts &= ~(1ULL << i);
        }
    }
    return !(state->variables[s->head.output] & ~known & ~CONSTANT_BIT);
}

static bool is_inside_rule(const struct sketch *s, term t) {
    bool inside =
        state_contains(s->state, s->head.left, t) || state_contains(s->state, s->head.right, t);
    for (int i = 0; i < s->premise_count && !inside; i++)
        inside = state_contains(s->state, s->premises[i].left, t) ||
                 state_contains(s->state, s->premises[i].right, t) ||
                 state_contains(s->state, s->premises[i].output, t);
    return inside;
}

// A pair of the output that nothing else shows to be normal becomes a premise that misses.
static void require_normal(struct sketch *s, term t) {
    struct node node = s->state->graph.nodes[t];
    if (node_is_leaf(node) || is_inside_rule(s, t) || s->premise_count > MAX_RULE_PREMISES)
        return;
    if (node.tag == TAG_PAIR) {
        s->premises[s->premise_count++] = (struct atom){node.left, node.right, t, ATOM_STEP};
        return;
    }
    require_normal(s, node.left);
    require_normal(s, node.right);
}

static bool holds(const struct sketch *s, struct bound bound) {
    if (bounds_entail(s->state, s->tableau->presentation->measure, bound))
        return true;
    // In a state that will close anyway, the tableau would prove any bound.
    if (bounds_contradict(s->state, s->tableau->presentation->measure, &bound, NULL))
        return false;
    struct state child;
    enum status status = tableau_assume(s->tableau, &child, s->state, bound_negation(bound));
    if (s->example)
        return path_follow(s->tableau, status, &child, s->example) == STATE_CLOSED;
    return tableau_attempt(s->tableau, status, &child, (struct strategy){.generations = 1},
                           GUARD_ALLOWANCE, NULL) == OUTCOME_REFUTED;
}

static bool is_guaranteed(const struct sketch *s, struct bound bound) {
    for (int i = 0; i < s->guard_count; i++) {
        struct bound guard = s->guards[i];
        if (side_equal(guard.large, bound.large) &&
            state_contains(s->state, guard.small.first, bound.small.first) &&
            (guard.strict >= bound.strict || guard.small.first != bound.small.first))
            return true;
    }
    return state_is_structural(s->state, bound);
}

static bool guard(struct sketch *s, struct bound bound) {
    if (is_guaranteed(s, bound))
        return true;
    if (s->guard_count == CLAUSE_MAX_GUARDS || !holds(s, bound))
        return false;
    s->guards[s->guard_count++] = bound;
    return true;
}

static bool guard_below_either(struct sketch *s, term t, bool strict) {
    return is_guaranteed(s, bound_between(t, s->inputs[1], strict)) ||
           guard(s, bound_between(t, s->inputs[0], strict)) ||
           guard(s, bound_between(t, s->inputs[1], strict));
}

// The premise's inputs must be below the head's as a multiset: both below one of them, or one below
// one of them and the other not above the other.
static bool guard_premise(struct sketch *s, struct atom premise) {
    int count = s->guard_count;
    const term inputs[] = {premise.left, premise.right};
    if (guard_below_either(s, premise.left, true) && guard_below_either(s, premise.right, true))
        return true;
    for (int form = 0; form < 4; form++) {
        s->guard_count = count;
        if (guard(s, bound_between(inputs[form & 1], s->inputs[form >> 1], false)) &&
            guard(s, bound_between(inputs[!(form & 1)], s->inputs[!(form >> 1)], true)))
            return true;
    }
    return false;
}

// This guard is not needed for the definition. It directs the equation, and it gives invariants.
static bool guard_output(struct sketch *s) {
    term output = s->head.output;
    uint8_t tag = s->state->graph.nodes[output].tag;
    struct bound below_pair = {
        side_of(output), {s->head.left, s->head.right}, tag == TAG_PAIR || tag == TAG_VARIABLE};
    return guard_below_either(s, output, true) || guard_below_either(s, output, false) ||
           guard(s, below_pair);
}

static void drop_implied_guards(struct sketch *s) {
    for (int i = s->guard_count - 1; i >= 0; i--) {
        struct bound bound = s->guards[i];
        s->guards[i] = s->guards[--s->guard_count];
        if (!is_guaranteed(s, bound))
            s->guards[s->guard_count++] = bound;
    }
}

static bool write_rule(const struct sketch *s, struct clause *rule) {
    const struct graph *from = &s->state->graph;
    term image[GRAPH_MAX_NODES];
    memset(image, NO_TERM, sizeof image);
    *rule = (struct clause){.conclusion = CONCLUDE_HIT,
                            .premise_count = s->premise_count,
                            .guard_count = s->guard_count};
    rule->head = atom_copy(&rule->graph, from, s->head, image);
    for (int i = 0; i < s->premise_count; i++)
        rule->premises[i] = atom_copy(&rule->graph, from, s->premises[i], image);
    for (int i = 0; i < s->guard_count; i++)
        rule->guards[i] = bound_copy(&rule->graph, from, s->guards[i], image);
    for (int t = 0; t < from->count; t++)
        if (image[t] != NO_TERM && s->state->leaves[t] > MAX_RULE_LEAVES)
            return false;
    rule_order_premises(rule);
    return rule->graph.count <= MAX_RULE_NODES;
}

bool rule_from_state(const struct tableau *tableau, const struct state *state, struct atom head,
                     const struct path *example, struct clause *rule) {
    const struct presentation *presentation = tableau->presentation;
    bool normal = presentation->carrier == CARRIER_NORMAL_TREES;
    bool left_first = state->leaves[head.left] > state->leaves[head.right];
    struct sketch s = {
        tableau, state, example, head,
        .inputs = {left_first ? head.left : head.right, left_first ? head.right : head.left}};
    if (!choose_premises(&s))
        return false;
    if (normal)
        require_normal(&s, head.output);
    if (s.premise_count > MAX_RULE_PREMISES || !guard_output(&s))
        return false;
    for (int i = 0; i < s.premise_count && normal; i++)
        if (!guard_premise(&s, s.premises[i]))
            return false;
    drop_implied_guards(&s);
    if (!normal)
        s.guard_count = 0;
    if (!write_rule(&s, rule))
        return false;
    for (int r = 0; r < presentation->rule_count; r++)
        if (clause_equal(rule, &presentation->rules[r]))
            return false;
    return true;
}
