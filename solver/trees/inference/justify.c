#include "solver/trees/inference/justify.h"

#include "solver/trees/inference/bounds.h"
#include "solver/trees/tableau/event.h"
#include "solver/trees/tableau/script.h"

step_id agreement_for(struct proof *proof, step_id atom) {
    expression claim = MAKE(&proof->store, HEAD_AGREE, claim_part(proof, atom, 3));
    return proof_step(proof, BY_AGREEMENT, 0, claim, NULL, 0);
}

static step_id fact_at(const struct branch *branch, const struct state *state, int index) {
    return branch_fact(branch, state->facts[index].name);
}

static step_id justify_agreement(struct branch *branch, const struct state *state,
                                 const int facts[]) {
    struct proof *proof = branch->proof;
    bool normal = proof->presentation->carrier == CARRIER_NORMAL_TREES;
    // The first atom sets the level: the lower one where that is enough, else the higher.
    int first = state->facts[facts[0]].top == normal;
    step_id atom = fact_at(branch, state, facts[first]);
    step_id other = fact_at(branch, state, facts[!first]);
    struct form wanted = proof->store.forms[claim_of(proof, other)];
    wanted.parts[0] = claim_part(proof, atom, 0);
    wanted.parts[1] = claim_part(proof, atom, 1);
    if (!normal)
        wanted.parts[3] = claim_part(proof, atom, 3);
    other = branch_fit_atom(branch, other, expression_make(&proof->store, wanted));
    return INFER(proof, normal ? ATOMS_AGREE : HITS_AGREE, atom, agreement_for(proof, atom), other);
}

static expression inputs_as_pair(struct proof *proof, step_id atom) {
    return pair_expression(&proof->store, claim_part(proof, atom, 0), claim_part(proof, atom, 1));
}

static step_id justify_miss(struct branch *branch, const struct state *state, int fact) {
    struct proof *proof = branch->proof;
    step_id atom = fact_at(branch, state, fact);
    return INFER(proof, state->facts[fact].atom.kind == ATOM_HIT ? ATOM_HITS_NORMAL : ATOM_MISSES,
                 atom, branch_normal(branch, inputs_as_pair(proof, atom)));
}

static step_id justify_lemma(struct branch *branch, const struct state *state,
                             const struct event *event) {
    struct proof *proof = branch->proof;
    bool own = event->kind == EVENT_OWN_LEMMA;
    const struct clause *lemma = own ? event->clause : &proof->lemmas->list[event->lemma].clause;
    struct substitution values = {0};
    step_id atoms[CLAUSE_MAX_PREMISES];
    bool top = false;
    for (int i = 0; i < lemma->premise_count; i++) {
        struct atom premise = lemma->premises[i];
        const term terms[] = {premise.left, premise.right, premise.output};
        atoms[i] = fact_at(branch, state, event->facts[i]);
        top |= state->facts[event->facts[i]].top;
        for (int part = 0; part < 3; part++)
            branch_match(branch, &lemma->graph, terms[part], claim_part(proof, atoms[i], part),
                         &values);
    }
    struct statement statement =
        clause_statement(proof, lemma, &values, own ? 0 : level_expression(&proof->store, top));
    for (int i = 0; i < lemma->premise_count; i++)
        atoms[i] = branch_fit_atom(branch, atoms[i], statement.hypotheses[i]);
    return proof_step(proof, own ? BY_OWN_LEMMA : BY_LEMMA, event->lemma, statement.conclusion,
                      atoms, lemma->premise_count);
}

static step_id justify_bounds(struct branch *branch, const struct contradiction *contradiction) {
    step_id chain = refute_by_chain(branch);
    if (chain)
        return chain;
    for (int i = 0; i < contradiction->count; i++)
        if (contradiction->serials[i] >= branch->at.bound_count)
            return 0;
    return branch->proof->presentation->measure == MEASURE_SIZE
               ? refute_by_sizes(branch, contradiction)
               : refute_by_heights(branch, contradiction);
}

static void observe(void *observer, const struct state *state, const struct event *event) {
    struct justifier *justifier = observer;
    struct branch *branch = &justifier->branch;
    if (branch->at.closed)
        return;
    switch (event->kind) {
    case EVENT_AGREE:
        branch_learn(branch, justify_agreement(branch, state, event->facts), 0);
        break;
    case EVENT_NORMAL:
        branch_learn(branch, justify_miss(branch, state, event->facts[0]), 0);
        break;
    case EVENT_LEMMA:
    case EVENT_OWN_LEMMA:
        branch_learn(branch, justify_lemma(branch, state, event), 0);
        break;
    case EVENT_FOLD:
        justify_fold(justifier, state, event->fold);
        break;
    case EVENT_CHAIN:
        branch_learn(branch, refute_by_chain(branch), 0);
        break;
    case EVENT_BOUNDS:
        branch_learn(branch, justify_bounds(branch, event->contradiction), 0);
        break;
    }
}

void justifier_set(struct justifier *justifier, const struct tableau *tableau,
                   struct strategy strategy) {
    justifier->quiet = justifier->observed = *tableau;
    justifier->observed.observe = observe;
    justifier->observed.observer = justifier;
    justifier->strategy = strategy;
    justifier->room = INT32_MAX;
}

static step_id refute(struct justifier *justifier, enum status status, struct state *state);

static struct statement unfolding_case(struct branch *branch, step_id hit, int rule) {
    struct form form = branch->proof->store.forms[claim_of(branch->proof, hit)];
    return rule_case(branch->proof, rule, form.parts, branch->at.variable_count);
}

static step_id justify_branch(struct justifier *justifier, const struct state *state,
                              const struct move *move, int number) {
    struct branch *branch = &justifier->branch;
    uint32_t name = state->facts[move->fact].name;
    step_id atom = branch_fact(branch, name);
    struct statement statement =
        move->kind == MOVE_SPLIT ? split_case(branch->proof, claim_of(branch->proof, atom), number)
                                 : unfolding_case(branch, atom, number);
    struct open_case open;
    if (!branch_enter(branch, &open, &statement, name, number))
        return 0;
    if (move->kind == MOVE_SPLIT && number == 1)
        branch->facts[branch->at.fact_count - 1].name = name;
    struct state child;
    enum status status = branch->at.closed
                             ? STATE_CLOSED
                             : move_branch(&justifier->observed, &child, state, move, number);
    return branch_leave(branch, &open, refute(justifier, status, &child));
}

static void next_move(struct justifier *justifier, struct state *state, struct move *move) {
    const uint8_t *script = justifier->script;
    struct state solution;
    if (!script) {
        choose_move(&justifier->quiet, state, justifier->strategy, move, &solution);
        return;
    }
    move->kind = *script == SCRIPT_END   ? MOVE_STUCK
                 : script_splits(script) ? MOVE_SPLIT
                                         : MOVE_UNFOLD;
    move->fact = script_fact(justifier->script++);
}

// Uses up room.
static step_id justify_cases(struct justifier *justifier, const struct state *state,
                             const struct move *move) {
    struct proof *proof = justifier->branch.proof;
    step_id premises[1 + PRESENTATION_MAX_RULES] = {fact_at(&justifier->branch, state, move->fact)};
    int count = move_branch_count(&justifier->quiet, move);
    for (int i = 0; i < count; i++) {
        if (premises[1 + i])
            continue;
        const uint8_t *script = justifier->script;
        step_id finished = premises[1 + i] =
            justifier->room > 0 ? justify_branch(justifier, state, move, i) : 0;
        justifier->script = script ? script_skip(script) : NULL;
        if (!finished || case_is_idle(proof, finished))
            return finished ? body_of(proof, finished) : 0;
        justifier->room -= proof->steps[finished].cost;
        if (move->kind == MOVE_UNFOLD)
            share_case(&justifier->sharing, proof, premises[0], premises + 1, i);
    }
    return proof_step(proof, move->kind == MOVE_SPLIT ? BY_SPLIT : BY_UNFOLDING, 0,
                      MAKE(&proof->store, HEAD_FALSE, 0), premises, 1 + count);
}

step_id justify_move(struct justifier *justifier, const struct state *state,
                     const struct move *move) {
    int room = justifier->room;
    step_id falsity = justify_cases(justifier, state, move);
    justifier->room = room;
    return falsity;
}

static step_id refute(struct justifier *justifier, enum status status, struct state *state) {
    struct branch *branch = &justifier->branch;
    if (branch->at.closed || status != STATE_OPEN || budget_spent(justifier->quiet.budget))
        return branch->at.closed;
    struct move move;
    next_move(justifier, state, &move);
    if (move.kind == MOVE_CUT)
        justify_fold(justifier, state, &move.fold);
    if (move.kind != MOVE_SPLIT && move.kind != MOVE_UNFOLD)
        return branch->at.closed;
    return (justifier->looks_ahead ? justify_best_move : justify_move)(justifier, state, &move);
}

step_id justify_assuming(struct justifier *justifier, const struct state *state,
                         struct bound bound) {
    struct state child;
    return refute(justifier, tableau_assume(&justifier->observed, &child, state, bound), &child);
}

step_id justify_by_contradiction(struct justifier *justifier, expression claim,
                                 step_id (*refute_negation)(struct justifier *, const void *),
                                 const void *context) {
    struct branch *branch = &justifier->branch;
    struct statement negation = {.count = 1,
                                 .hypotheses = {claim_negation(&branch->proof->store, claim)}};
    struct open_case open;
    if (!branch_enter(branch, &open, &negation, 0, 0))
        return 0;
    step_id finished = branch_leave(branch, &open, refute_negation(justifier, context));
    return proof_step(branch->proof, BY_CONTRADICTION, 0, claim, &finished, 1);
}

struct goal {
    const struct clause *clause;
    bool top;
};

static step_id refute_goal(struct justifier *justifier, const void *context) {
    const struct goal *goal = context;
    struct state state;
    enum status status = tableau_negate(&justifier->observed, &state, goal->clause, goal->top);
    return refute(justifier, status, &state);
}

step_id justify_clause(struct justifier *justifier, const struct clause *clause, bool top) {
    struct branch *branch = &justifier->branch;
    struct proof *proof = branch->proof;
    expression level =
        justifier->script ? MAKE(&proof->store, HEAD_OWN, 0) : level_expression(&proof->store, top);
    struct statement statement = part_statement(proof, clause, level);
    struct open_case open;
    if (!branch_enter(branch, &open, &statement, 0, 0))
        return 0;
    struct goal goal = {clause, top};
    step_id body =
        head_of(&proof->store, statement.conclusion) == HEAD_FALSE
            ? refute_goal(justifier, &goal)
            : justify_by_contradiction(justifier, statement.conclusion, refute_goal, &goal);
    return branch_leave(branch, &open, body);
}

step_id justify_overlap(struct justifier *justifier, int first, int second) {
    struct branch *branch = &justifier->branch;
    uint32_t name = fact_name(0, 0, 1);
    struct statement statement = unfolding_case(branch, branch_fact(branch, name), second);
    struct open_case open;
    if (!branch_enter(branch, &open, &statement, name, second))
        return 0;
    struct state state;
    enum status status = branch->at.closed
                             ? STATE_CLOSED
                             : tableau_overlap(&justifier->observed, &state, first, second);
    return branch_leave(branch, &open, refute(justifier, status, &state));
}
