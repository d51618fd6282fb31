// Entering and leaving cases, and the facts of a branch.
#include "solver/trees/inference/branch.h"

#include <assert.h>
#include <limits.h>

void branch_learn(struct branch *branch, step_id step, uint32_t name) {
    struct proof *proof = branch->proof;
    if (!step || branch->at.closed)
        return;
    switch (head_of(&proof->store, claim_of(proof, step))) {
    case HEAD_FALSE:
        branch->at.closed = step;
        break;
    case HEAD_EQUAL:
        branch_unify(branch, step);
        break;
    case HEAD_UNEQUAL:
        branch->at.goal = step;
        break;
    case HEAD_BOUND:
        if (branch->at.bound_count < BRANCH_MAX_BOUNDS)
            branch->bounds[branch->at.bound_count++] = step;
        return;
    default:
        assert(branch->at.fact_count < BRANCH_MAX_FACTS);
        branch->facts[branch->at.fact_count++] = (struct known_fact){name, step};
        return;
    }
    step_id goal = branch->at.goal;
    if (goal && !branch->at.closed &&
        branch_alike(branch, claim_part(proof, goal, 0), claim_part(proof, goal, 1))) {
        step_id equal =
            branch_explain(branch, claim_part(proof, goal, 0), claim_part(proof, goal, 1));
        branch->at.closed = INFER(proof, EQUAL_DENIED, goal, equal);
    }
}

bool branch_enter(struct branch *branch, struct open_case *open, const struct statement *statement,
                  uint32_t parent, int rule) {
    struct branch_mark *at = &branch->at;
    if (at->depth == MAX_DEPTH || at->fact_count + statement->count > BRANCH_MAX_FACTS ||
        at->variable_count + statement->variable_count > BRANCH_MAX_VARIABLES)
        return false;
    open->before = *at;
    open->count = statement->count;
    branch->entered[at->depth] = branch->proof->step_count;
    at->variable_count += statement->variable_count;
    at->depth++;
    for (int i = 0; i < statement->count; i++) {
        open->hypotheses[i] = proof_assume(branch->proof, statement->hypotheses[i], at->depth - 1);
        branch_learn(branch, open->hypotheses[i],
                     fact_name(parent, rule, at->fact_count - open->before.fact_count));
    }
    return true;
}

step_id branch_leave(struct branch *branch, struct open_case *open, step_id body) {
    for (int i = open->before.bound_variable_count; i < branch->at.bound_variable_count; i++)
        branch->bindings[branch->bound_variables[i]] = 0;
    branch->at = open->before;
    branch->epoch++;
    open->hypotheses[open->count] = body;
    return proof_step(branch->proof, CASE, open->before.variable_count,
                      claim_of(branch->proof, body), open->hypotheses, open->count + 1);
}

bool case_is_idle(const struct proof *proof, step_id finished) {
    return !(proof->steps[body_of(proof, finished)].depths &
             proof->steps[premise_of(proof, finished, 0)].depths);
}

step_id branch_fact(const struct branch *branch, uint32_t name) {
    for (int i = branch->at.fact_count - 1; i >= 0; i--)
        if (branch->facts[i].name == name)
            return branch->facts[i].step;
    return 0;
}

step_id branch_fit_atom(struct branch *branch, step_id atom, expression claim) {
    struct proof *proof = branch->proof;
    struct form wanted = proof->store.forms[claim];
    bool product = wanted.head == HEAD_PRODUCT;
    for (int i = 0; i < 3 && atom; i++) {
        expression given = claim_part(proof, atom, i);
        if (given == wanted.parts[i])
            continue;
        step_id equal = branch_explain(branch, given, wanted.parts[i]);
        atom = INFER(proof, (product ? PRODUCT_REWRITE_LEFT : ATOM_REWRITE_LEFT) + i, atom, equal);
    }
    if (claim_part(proof, atom, 3) != wanted.parts[3] &&
        head_of(&proof->store, wanted.parts[3]) == HEAD_NEXT)
        atom = INFER(proof, ATOM_RAISE, atom);
    if (claim_part(proof, atom, 4) != wanted.parts[4])
        atom = INFER(proof, ATOM_TO_STEP, atom);
    return atom;
}

// A constant is normal, and so is a constructor of normal trees.
static step_id build_normal(struct branch *branch, expression t) {
    struct proof *proof = branch->proof;
    t = branch_resolve(branch, t);
    struct form form = proof->store.forms[t];
    expression claim = MAKE(&proof->store, HEAD_NORMAL, t);
    if (form.head == HEAD_CONSTANT)
        return INFER_CLAIM(proof, NORMAL_CONSTANT, claim, 0);
    if (form.head != HEAD_NODE || head_of(&proof->store, form.parts[0]) == HEAD_ZERO)
        return 0;
    step_id left = branch_normal(branch, form.parts[1]);
    return INFER_CLAIM(proof, NORMAL_CONSTRUCTOR, claim, left,
                       branch_normal(branch, form.parts[2]));
}

step_id branch_find_normal(struct branch *branch, expression t) {
    struct proof *proof = branch->proof;
    step_id best = 0;
    int best_part = 0, nearest = INT_MAX;
    for (int i = 0; i < branch->at.fact_count; i++) {
        step_id fact = branch->facts[i].step;
        bool atom = head_of(&proof->store, claim_of(proof, fact)) == HEAD_ATOM;
        for (int part = 0; part < (atom ? 3 : 1); part++) {
            bool right;
            int distance = branch_distance(branch, claim_part(proof, fact, part), t, &right);
            if (distance < nearest) {
                nearest = distance;
                best = fact;
                best_part = atom ? part : -1;
            }
        }
    }
    if (!best)
        return build_normal(branch, t);
    return branch_approach(
        branch, best_part < 0 ? best : INFER(proof, ATOM_LEFT_NORMAL + best_part, best), t);
}

step_id branch_normal(struct branch *branch, expression t) {
    return branch_rewrite(branch, branch_find_normal(branch, t), t);
}
