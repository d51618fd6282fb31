// Writing down a fold: the rule's premises from facts, and its guards by chains or by cuts.
#include "solver/trees/inference/bounds.h"
#include "solver/trees/inference/justify.h"

struct writing {
    struct justifier *justifier;
    const struct state *state;
    struct substitution state_values; // the state's variables as terms of the branch
};

struct cut {
    const struct state *state;
    struct bound guard;
};

static step_id refute_failing_guard(struct justifier *justifier, const void *context) {
    const struct cut *cut = context;
    return justify_assuming(justifier, cut->state, bound_negation(cut->guard));
}

static void match_atom(struct branch *branch, const struct graph *graph, struct atom pattern,
                       step_id atom, struct substitution *values) {
    branch_match(branch, graph, pattern.left, claim_part(branch->proof, atom, 0), values);
    branch_match(branch, graph, pattern.right, claim_part(branch->proof, atom, 1), values);
    branch_match(branch, graph, pattern.output, claim_part(branch->proof, atom, 2), values);
}

static step_id supporting_fact(const struct writing *w, struct support support) {
    return branch_fact(&w->justifier->branch, w->state->facts[support.index].name);
}

// Takes the variables' values from the terms at hand, so that few need rewriting.
static struct substitution choose_values(const struct writing *w, const struct firing *firing,
                                         expression left, expression right) {
    struct branch *branch = &w->justifier->branch;
    const struct clause *rule = &branch->proof->presentation->rules[firing->rule];
    struct substitution values = {0};
    if (left) {
        branch_match(branch, &rule->graph, rule->head.left, left, &values);
        branch_match(branch, &rule->graph, rule->head.right, right, &values);
    }
    for (int i = 0; i < rule->premise_count; i++)
        if (firing->supports[i].kind == SUPPORT_FACT)
            match_atom(branch, &rule->graph, rule->premises[i],
                       supporting_fact(w, firing->supports[i]), &values);
    for (int v = 0; v < rule->graph.variable_count; v++)
        if (!values.of[v])
            values.of[v] = term_expression(&branch->proof->store, &w->state->graph,
                                           firing->values[v], &w->state_values);
    return values;
}

static step_id fire(const struct writing *w, const struct firing *firing,
                    const struct firing inner[], expression left, expression right);

static step_id support_premise(const struct writing *w, struct support support,
                               const struct firing *inner, expression claim) {
    struct branch *branch = &w->justifier->branch;
    struct proof *proof = branch->proof;
    expression left = part_of(&proof->store, claim, 0), right = part_of(&proof->store, claim, 1);
    step_id atom = 0;
    if (support.kind == SUPPORT_FACT) {
        atom = supporting_fact(w, support);
    } else if (support.kind == SUPPORT_PAIR) {
        step_id normal = branch_find_normal(branch, pair_expression(&proof->store, left, right));
        atom = INFER(proof, NORMAL_MISSES, branch_expose(branch, normal));
    } else if (inner) {
        step_id fires = fire(w, inner, NULL, left, right);
        step_id first = fires ? branch_normal(branch, claim_part(proof, fires, 0)) : 0;
        step_id second = fires ? branch_normal(branch, claim_part(proof, fires, 1)) : 0;
        atom = INFER(proof, ATOM_OF_FIRING, fires, first, second);
    }
    return branch_fit_atom(branch, atom, claim);
}

static step_id fire(const struct writing *w, const struct firing *firing,
                    const struct firing inner[], expression left, expression right) {
    struct branch *branch = &w->justifier->branch;
    struct proof *proof = branch->proof;
    const struct clause *rule = &proof->presentation->rules[firing->rule];
    struct substitution values = choose_values(w, firing, left, right);
    struct statement statement = clause_statement(proof, rule, &values, 0);
    step_id premises[MAX_CLAIMS];
    for (int i = 0; i < statement.count; i++) {
        expression claim = statement.hypotheses[i];
        if (i < rule->premise_count) {
            premises[i] = support_premise(w, firing->supports[i], inner ? &inner[i] : NULL, claim);
        } else {
            struct cut cut = {w->state, firing->guards[i - rule->premise_count]};
            premises[i] = prove_by_chain(branch, claim);
            if (!premises[i])
                premises[i] =
                    justify_by_contradiction(w->justifier, claim, refute_failing_guard, &cut);
        }
        if (!premises[i])
            return 0;
    }
    return proof_step(proof, BY_RULE, firing->rule, statement.conclusion, premises,
                      statement.count);
}

static step_id refute_normal_pair(const struct writing *w, const struct fold *fold) {
    struct branch *branch = &w->justifier->branch;
    struct proof *proof = branch->proof;
    struct expressions *store = &proof->store;
    const struct clause *rule = &proof->presentation->rules[fold->firing.rule];
    struct substitution values = choose_values(w, &fold->firing, 0, 0);
    expression left = term_expression(store, &rule->graph, rule->head.left, &values);
    expression right = term_expression(store, &rule->graph, rule->head.right, &values);
    step_id normal =
        branch_expose(branch, branch_find_normal(branch, pair_expression(store, left, right)));
    if (!normal)
        return 0;
    struct form pair = store->forms[subject_of(proof, normal)];
    step_id fires = fire(w, &fold->firing, fold->inner, pair.parts[1], pair.parts[2]);
    if (!fires)
        return 0;
    expression head =
        pair_expression(store, claim_part(proof, fires, 0), claim_part(proof, fires, 1));
    return INFER(proof, NORMAL_FIRES, branch_rewrite(branch, normal, head), fires);
}

static step_id evaluate_fact(const struct writing *w, const struct fold *fold) {
    struct branch *branch = &w->justifier->branch;
    struct proof *proof = branch->proof;
    step_id atom = branch_fact(branch, w->state->facts[fold->fact].name);
    struct form wanted = proof->store.forms[claim_of(proof, atom)];
    step_id fires = fire(w, &fold->firing, fold->inner, wanted.parts[0], wanted.parts[1]);
    if (!fires)
        return 0;
    wanted.parts[0] = claim_part(proof, fires, 0);
    wanted.parts[1] = claim_part(proof, fires, 1);
    atom = branch_fit_atom(branch, atom, expression_make(&proof->store, wanted));
    if (wanted.head == HEAD_PRODUCT)
        return INFER(proof, PRODUCT_EVALUATE, atom, fires);
    return INFER(proof, ATOM_EVALUATE, atom, agreement_for(proof, atom), fires);
}

void justify_fold(struct justifier *justifier, const struct state *state, const struct fold *fold) {
    struct branch *branch = &justifier->branch;
    struct writing w = {justifier, state, {{0}}};
    for (int i = 0; i < state->fact_count; i++)
        match_atom(branch, &state->graph, state->facts[i].atom,
                   branch_fact(branch, state->facts[i].name), &w.state_values);
    branch_learn(branch, fold->fact < 0 ? refute_normal_pair(&w, fold) : evaluate_fact(&w, fold),
                 0);
}
