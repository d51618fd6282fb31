// Refuting bounds on sizes. Their weighted sum says that one tree is no larger than another whose
// leaves it has, and more. Subtrees of the large side are cancelled until what is left of it lies
// inside the small side.
#include "solver/trees/inference/bounds.h"

static step_id add_up(struct branch *branch, const struct contradiction *contradiction) {
    struct proof *proof = branch->proof;
    int spare = 0;
    for (int i = 0; i < contradiction->count; i++) {
        step_id bound = branch->bounds[contradiction->serials[i]];
        spare += contradiction->weights[i] * (branch_leaves(branch, subject_of(proof, bound)) -
                                              branch_leaves(branch, large_side(proof, bound)));
    }
    step_id sum = 0;
    for (int i = 0; i < contradiction->count; i++) {
        for (int n = 0; n < contradiction->weights[i]; n++) {
            step_id bound = branch->bounds[contradiction->serials[i]];
            if (bound_offset(proof, bound))
                bound = INFER(proof, spare++ > 0 ? BOUND_TO_WEAK : SIZE_UNIT, bound);
            sum = sum ? INFER(proof, SIZE_ADD, bound, sum) : bound;
        }
    }
    return sum;
}

static int occurrences(const struct expressions *store, expression whole, expression leaf) {
    if (head_of(store, whole) != HEAD_NODE)
        return whole == leaf;
    return occurrences(store, part_of(store, whole, 1), leaf) +
           occurrences(store, part_of(store, whole, 2), leaf);
}

// A leaf of `part`, a part of `small`, that `large` has no need of; or 0. All three are resolved.
static expression spare_leaf(const struct expressions *store, expression part, expression small,
                             expression large) {
    if (head_of(store, part) == HEAD_NODE) {
        expression leaf = spare_leaf(store, part_of(store, part, 1), small, large);
        return leaf ? leaf : spare_leaf(store, part_of(store, part, 2), small, large);
    }
    return head_of(store, part) == HEAD_CONSTANT ||
                   occurrences(store, small, part) > occurrences(store, large, part)
               ? part
               : 0;
}

// The node with a left child that is no bound variable.
static expression with_front_exposed(struct branch *branch, expression t) {
    struct form form = branch->proof->store.forms[branch_unbound(branch, t)];
    form.parts[1] = branch_unbound(branch, form.parts[1]);
    return expression_make(&branch->proof->store, form);
}

// Makes a proper subtree of the small side its left child.
static step_id bring_to_front(struct branch *branch, step_id step, expression wanted) {
    struct proof *proof = branch->proof;
    bool right;
    step = branch_expose(branch, step);
    branch_distance(branch, subject_of(proof, step), wanted, &right);
    if (right)
        step = INFER(proof, SIZE_SWAP, step);
    while (step &&
           !branch_alike(branch, part_of(&proof->store, subject_of(proof, step), 1), wanted)) {
        step = branch_rewrite(branch, step, with_front_exposed(branch, subject_of(proof, step)));
        branch_distance(branch, part_of(&proof->store, subject_of(proof, step), 1), wanted, &right);
        step = INFER(proof, right ? SIZE_FRONT_RIGHT : SIZE_FRONT_LEFT, step);
    }
    return step;
}

static step_id rewrite_large(struct branch *branch, step_id step, expression to) {
    expression from = large_side(branch->proof, step);
    return from == to
               ? step
               : INFER(branch->proof, BOUND_REWRITE_LARGE, step, branch_explain(branch, from, to));
}

static step_id constant_below(struct branch *branch, expression constant, expression t) {
    struct expressions *store = &branch->proof->store;
    expression claim =
        MAKE(store, HEAD_BOUND, expression_number(store, 0), branch_unbound(branch, constant), t);
    return branch_rewrite(branch, INFER_CLAIM(branch->proof, BOUND_CONSTANT, claim, 0), constant);
}

// Cancels the left child of the large side, or takes it apart.
static step_id cancel_front(struct branch *branch, step_id step) {
    struct proof *proof = branch->proof;
    struct expressions *store = &proof->store;
    step = rewrite_large(branch, step, branch_unbound(branch, large_side(proof, step)));
    expression large = large_side(proof, step), front = part_of(store, large, 1), match = front;
    expression small = branch_resolve(branch, subject_of(proof, step));
    if (!branch_contains(branch, small, front)) {
        if (head_of(store, branch_unbound(branch, front)) != HEAD_CONSTANT)
            return INFER(proof, SIZE_LARGE_FRONT_LEFT,
                         rewrite_large(branch, step, with_front_exposed(branch, large)));
        match = spare_leaf(store, small, small, branch_resolve(branch, large));
    }
    step = match ? bring_to_front(branch, step, match) : 0;
    if (!step)
        return 0;
    expression brought = part_of(store, subject_of(proof, step), 1);
    step_id below = match != front ? constant_below(branch, front, brought)
                    : brought == front
                        ? prove_by_chain(branch, MAKE(store, HEAD_BOUND, claim_part(proof, step, 0),
                                                      front, front))
                        : INFER(proof, BOUND_OF_EQUAL, branch_explain(branch, brought, front));
    return INFER(proof, SIZE_CANCEL, step, below);
}

step_id refute_by_sizes(struct branch *branch, const struct contradiction *contradiction) {
    struct proof *proof = branch->proof;
    step_id step = add_up(branch, contradiction);
    while (step) {
        expression large = large_side(proof, step);
        enum head head = head_of(&proof->store, branch_unbound(branch, large));
        if (branch_contains(branch, subject_of(proof, step), large))
            return INFER(proof, BOUND_CYCLE, branch_descend(branch, step, large));
        if (head == HEAD_CONSTANT) {
            step = INFER(proof, BOUND_LEFT, branch_expose(branch, step));
            step_id least = step ? constant_below(branch, large, subject_of(proof, step)) : 0;
            return INFER(proof, BOUND_CYCLE, INFER(proof, BOUND_THEN_WEAK, step, least));
        }
        step = head == HEAD_NODE ? cancel_front(branch, step) : 0;
    }
    return 0;
}
