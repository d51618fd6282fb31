// Refuting bounds on heights. Take a tree as the ceiling, and derive how far below it each term
// lies: from its parent, along a bound, or from both its children. The ceiling sinks below itself.
#include "solver/trees/inference/bounds.h"

enum {
    MAX_TERMS = 256,
    MAX_PASSES = 40
};

struct depths {
    struct branch *branch;
    const struct contradiction *contradiction;
    int count;
    expression terms[MAX_TERMS]; // resolved, children first
    step_id below[MAX_TERMS];    // the best bound against the ceiling so far
    bool improved;
};

static int index_of(const struct depths *d, expression resolved) {
    for (int i = 0; i < d->count; i++)
        if (d->terms[i] == resolved)
            return i;
    return -1;
}

static void add_subterms(struct depths *d, expression resolved) {
    struct form form = d->branch->proof->store.forms[resolved];
    if (index_of(d, resolved) >= 0)
        return;
    if (form.head == HEAD_NODE) {
        add_subterms(d, form.parts[1]);
        add_subterms(d, form.parts[2]);
    }
    if (d->count < MAX_TERMS) {
        d->below[d->count] = 0;
        d->terms[d->count++] = resolved;
    }
}

static step_id known(const struct depths *d, expression t) {
    int index = index_of(d, branch_resolve(d->branch, t));
    return index < 0 ? 0 : d->below[index];
}

static int drop_of(const struct depths *d, step_id step) {
    return step ? bound_offset(d->branch->proof, step) : -1;
}

static void improve(struct depths *d, step_id step) {
    int index =
        step ? index_of(d, branch_resolve(d->branch, subject_of(d->branch->proof, step))) : -1;
    if (index >= 0 && drop_of(d, step) > drop_of(d, d->below[index])) {
        d->below[index] = step;
        d->improved = true;
    }
}

static void pass_down(struct depths *d) {
    struct proof *proof = d->branch->proof;
    for (int i = d->count - 1; i >= 0; i--) {
        struct form form = proof->store.forms[d->terms[i]];
        for (int right = 0; right < 2 && form.head == HEAD_NODE && d->below[i]; right++)
            if (drop_of(d, known(d, form.parts[1 + right])) <= drop_of(d, d->below[i]))
                improve(d, INFER(proof, BOUND_LEFT + right, branch_expose(d->branch, d->below[i])));
    }
}

static void lower_constant(struct depths *d, expression constant) {
    struct proof *proof = d->branch->proof;
    for (int i = 0; i < d->count; i++) {
        if (drop_of(d, d->below[i]) <= drop_of(d, known(d, constant)))
            continue;
        expression claim = MAKE(&proof->store, HEAD_BOUND, claim_part(proof, d->below[i], 0),
                                constant, large_side(proof, d->below[i]));
        improve(d, INFER_CLAIM(proof, BOUND_THEN_CONSTANT, claim, d->below[i]));
    }
}

static void lower_node(struct depths *d, int index) {
    struct proof *proof = d->branch->proof;
    struct form form = proof->store.forms[d->terms[index]];
    step_id children[] = {known(d, form.parts[1]), known(d, form.parts[2])};
    int depth = drop_of(d, children[drop_of(d, children[1]) < drop_of(d, children[0])]);
    if (depth - 1 <= drop_of(d, d->below[index]))
        return;
    for (int i = 0; i < 2; i++) {
        while (drop_of(d, children[i]) > depth)
            children[i] = INFER(proof, HEIGHT_LESS, children[i]);
        form.parts[1 + i] = subject_of(proof, children[i]);
    }
    expression node = expression_make(&proof->store, form);
    expression claim = MAKE(&proof->store, HEAD_BOUND, expression_number(&proof->store, depth - 1),
                            node, large_side(proof, children[0]));
    improve(d, INFER_CLAIM(proof, HEIGHT_NODE, claim, children[0], children[1]));
}

static void pass_up(struct depths *d) {
    for (int i = 0; i < d->count; i++) {
        enum head head = head_of(&d->branch->proof->store, d->terms[i]);
        if (head == HEAD_CONSTANT)
            lower_constant(d, d->terms[i]);
        if (head == HEAD_NODE)
            lower_node(d, i);
    }
}

static step_id sink(struct branch *branch, const struct contradiction *contradiction,
                    step_id start) {
    struct proof *proof = branch->proof;
    struct depths d = {branch, contradiction, .improved = true};
    expression ceiling = large_side(proof, start);
    add_subterms(&d, branch_resolve(branch, ceiling));
    for (int i = 0; i < contradiction->count; i++)
        for (int side = 1; side <= 2; side++)
            add_subterms(
                &d,
                branch_resolve(branch,
                               claim_part(proof, branch->bounds[contradiction->serials[i]], side)));
    improve(&d, start);
    for (int pass = 0; pass < MAX_PASSES && d.improved; pass++) {
        d.improved = false;
        pass_down(&d);
        pass_up(&d);
        if (drop_of(&d, known(&d, ceiling)) > 0)
            return INFER(proof, BOUND_CYCLE, branch_rewrite(branch, known(&d, ceiling), ceiling));
        for (int i = 0; i < contradiction->count; i++) {
            step_id bound = branch->bounds[contradiction->serials[i]];
            step_id large = known(&d, large_side(proof, bound));
            if (large)
                improve(&d, chain_along(branch, large, bound));
        }
    }
    return 0;
}

step_id refute_by_heights(struct branch *branch, const struct contradiction *contradiction) {
    struct proof *proof = branch->proof;
    step_id best = 0, all = 0;
    for (int i = 0; i < contradiction->count; i++) {
        step_id bound = branch->bounds[contradiction->serials[i]];
        step_id mark = proof->step_count;
        step_id cycle = sink(branch, contradiction, INFER(proof, HEIGHT_START, bound));
        best = proof_keep_cheaper(proof, best, cycle, mark);
        all = all ? INFER(proof, HEIGHT_START_BOTH, bound, all) : bound;
    }
    return best || contradiction->count < 2 ? best : sink(branch, contradiction, all);
}
