// The first states of the obligations, and the branches of the moves.
#include "solver/trees/tableau/tableau.h"

#include <assert.h>

struct tableau tableau_for_theorem(const struct presentation *presentation,
                                   const struct lemmas *lemmas, struct budget *budget) {
    return (struct tableau){.presentation = presentation,
                            .lemmas = lemmas,
                            .budget = budget,
                            .lemmas_in_scope = lemmas->count};
}

struct tableau tableau_for_lemma(const struct tableau *base, int lemma) {
    struct tableau tableau = *base;
    tableau.epoch = 0; // what closes may rest on lemmas that will be withdrawn
    tableau.lemmas_on_top = lemma;
    tableau.agreement_on_top = lemma >= base->lemmas->invariant_count;
    return tableau;
}

struct tableau tableau_for_agreement(const struct tableau *base) {
    struct tableau tableau = tableau_for_lemma(base, base->lemmas->invariant_count);
    tableau.agreement_on_top = false;
    return tableau;
}

enum {
    BRANCH_MISS = PRESENTATION_MAX_RULES, // the rules' branches come before
    BRANCH_HIT,
    BRANCH_CUT
};

static void extend_trail(struct state *draft, uint64_t subject, int branch) {
    draft->trail += hash_mix(hash_mix(1, subject), (uint64_t)branch);
}

// Adds the premises and guards of a clause whose graph was appended at `offset`.
static bool add_body(struct state *draft, const struct clause *clause, int offset, uint32_t parent,
                     int rule, struct fact model) {
    for (int i = 0; i < clause->premise_count; i++) {
        model.atom = atom_shift(clause->premises[i], offset);
        model.name = fact_name(parent, rule, i);
        if (!state_add_fact(draft, model))
            return false;
    }
    for (int i = 0; i < clause->guard_count; i++)
        if (!state_add_bound(draft, bound_shift(clause->guards[i], offset)))
            return false;
    return true;
}

static bool negate_rule(struct state *draft, const struct clause *rule) {
    const struct graph variable = {1, 1, {{.tag = TAG_VARIABLE}}};
    int product = state_append(draft, &variable);
    draft->goal[0] = rule->head.output;
    draft->goal[1] = (term)product;
    return product >= 0 && state_add_fact(draft, (struct fact){{rule->head.left, rule->head.right,
                                                                (term)product, ATOM_ROOT},
                                                               fact_name(0, 0, rule->premise_count),
                                                               .open = true});
}

enum status tableau_negate(const struct tableau *tableau, struct state *state,
                           const struct clause *clause, bool top) {
    struct state draft;
    state_clear(&draft);
    draft.trail = clause_hash(clause);
    state_append(&draft, &clause->graph);
    add_body(&draft, clause, 0, 0, 0, (struct fact){.open = true, .top = top});
    switch (clause->conclusion) {
    case CONCLUDE_HIT:
        if (!negate_rule(&draft, clause))
            return STATE_TOO_LARGE;
        break;
    case CONCLUDE_EQUAL:
        draft.goal[0] = clause->sides[0];
        draft.goal[1] = clause->sides[1];
        break;
    case CONCLUDE_DISTINCT:
        if (!state_unify(&draft, clause->sides[0], clause->sides[1]))
            return STATE_CLOSED;
        break;
    case CONCLUDE_BOUND:
        state_add_bound(&draft, bound_negation(clause->bound));
        break;
    case CONCLUDE_FALSE:
        break;
    }
    return tableau_settle(tableau, state, &draft);
}

static enum status unfold_in(const struct tableau *tableau, struct state *draft, int index,
                             int number) {
    const struct clause *rule = &tableau->presentation->rules[number];
    struct fact *fact = &draft->facts[index];
    assert(number < tableau->presentation->rule_count && index < draft->fact_count);
    assert(fact->atom.kind == ATOM_HIT);
    int offset = state_append(draft, &rule->graph);
    if (offset < 0)
        return STATE_TOO_LARGE;
    struct atom head = atom_shift(rule->head, offset);
    if (!state_unify(draft, fact->atom.left, head.left) ||
        !state_unify(draft, fact->atom.right, head.right) ||
        !state_unify(draft, fact->atom.output, head.output))
        return STATE_CLOSED;
    fact->open = false;
    extend_trail(draft, fact->name, number);
    struct fact premise = {.generation = (uint8_t)(fact->generation + 1),
                           .origin = fact->generation ? fact->origin : (uint8_t)index,
                           .ancestors = fact->ancestors | 1U << fact->name % 32,
                           .open = true};
    return add_body(draft, rule, offset, fact->name, number, premise) ? STATE_OPEN
                                                                      : STATE_TOO_LARGE;
}

enum status tableau_overlap(const struct tableau *tableau, struct state *state, int first_rule,
                            int second_rule) {
    struct state draft;
    state_clear(&draft);
    for (int i = 0; i < 4; i++)
        graph_new_variable(&draft.graph);
    for (int i = 0; i < 2; i++) {
        draft.goal[i] = (term)(2 + i);
        state_add_fact(
            &draft,
            (struct fact){{0, 1, draft.goal[i], ATOM_HIT}, fact_name(0, 0, i), .top = true});
        enum status status =
            unfold_in(tableau, &draft, draft.fact_count - 1, i == 0 ? first_rule : second_rule);
        if (status != STATE_OPEN)
            return status;
    }
    for (int i = 0; i < draft.fact_count; i++)
        draft.facts[i].generation = 0;
    return tableau_settle(tableau, state, &draft);
}

enum status tableau_miss(const struct tableau *tableau, struct state *child,
                         const struct state *state, uint64_t facts) {
    struct state draft;
    state_draft(&draft, state);
    for (; facts; facts &= facts - 1) {
        struct fact *fact = &draft.facts[__builtin_ctzll(facts)];
        fact->open = false;
        extend_trail(&draft, fact->name, BRANCH_MISS);
        term pair = state_append_pair(&draft, fact->atom.left, fact->atom.right);
        if (pair == NO_TERM)
            return STATE_TOO_LARGE;
        if (!state_unify(&draft, fact->atom.output, pair))
            return STATE_CLOSED;
    }
    return tableau_settle(tableau, child, &draft);
}

enum status tableau_hit(const struct tableau *tableau, struct state *child,
                        const struct state *state, int fact) {
    struct state draft;
    state_draft(&draft, state);
    extend_trail(&draft, draft.facts[fact].name, BRANCH_HIT);
    draft.facts[fact].atom.kind = ATOM_HIT;
    draft.facts[fact].fresh = draft.facts[fact].changed = true;
    return tableau_settle(tableau, child, &draft);
}

enum status tableau_unfold(const struct tableau *tableau, struct state *child,
                           const struct state *state, int fact, int rule) {
    struct state draft;
    state_draft(&draft, state);
    enum status status = unfold_in(tableau, &draft, fact, rule);
    return status == STATE_OPEN ? tableau_settle(tableau, child, &draft) : status;
}

enum status tableau_assume(const struct tableau *tableau, struct state *child,
                           const struct state *state, struct bound bound) {
    struct state draft;
    state_draft(&draft, state);
    extend_trail(&draft, bound_hash(state->trail, bound), BRANCH_CUT);
    if (!state_add_bound(&draft, bound))
        return STATE_TOO_LARGE;
    return tableau_settle(tableau, child, &draft);
}
