// Unification that proves each binding, and rewriting by the bindings.
#include "solver/trees/inference/branch.h"

#include "common/memory.h"

#include <assert.h>
#include <limits.h>
#include <string.h>

enum {
    MAX_LEAVES = 1 << 20,
    REWRITE_COST = 3,
    LARGE_TERM = 64 // in which the first way down is taken without looking for a shorter one
};

step_id branch_binding(const struct branch *branch, expression t) {
    const struct form *form = &branch->proof->store.forms[t];
    return form->head == HEAD_VARIABLE ? branch->bindings[form->parts[0]] : 0;
}

expression branch_unbound(const struct branch *branch, expression t) {
    for (step_id binding; (binding = branch_binding(branch, t));)
        t = claim_part(branch->proof, binding, 1);
    return t;
}

static struct resolved *entry_of(struct branch *branch, expression t) {
    struct expressions *store = &branch->proof->store;
    if (t >= branch->resolved_capacity) {
        branch->resolved =
            memory_resize(branch->resolved, store->capacity, sizeof(struct resolved));
        memset(branch->resolved + branch->resolved_capacity, 0,
               (store->capacity - branch->resolved_capacity) * sizeof(struct resolved));
        branch->resolved_capacity = store->capacity;
    }
    return &branch->resolved[t];
}

static struct resolved resolve(struct branch *branch, expression t) {
    struct expressions *store = &branch->proof->store;
    const struct resolved *entry = entry_of(branch, t);
    if (entry->value && entry->epoch == branch->epoch)
        return *entry;
    struct resolved result = {t, branch->epoch, .leaves = 1};
    struct form form = store->forms[t];
    step_id binding = branch_binding(branch, t);
    if (binding) {
        result = resolve(branch, claim_part(branch->proof, binding, 1));
    } else if (form.head == HEAD_NODE) {
        struct resolved left = resolve(branch, form.parts[1]);
        struct resolved right = resolve(branch, form.parts[2]);
        if (left.value != form.parts[1] || right.value != form.parts[2])
            result.value = MAKE(store, HEAD_NODE, form.parts[0], left.value, right.value);
        result.leaves =
            left.leaves + right.leaves < MAX_LEAVES ? left.leaves + right.leaves : MAX_LEAVES;
    }
    return branch->resolved[t] = result;
}

expression branch_resolve(struct branch *branch, expression t) {
    return resolve(branch, t).value;
}

int branch_leaves(struct branch *branch, expression t) {
    return resolve(branch, t).leaves;
}

bool branch_alike(struct branch *branch, expression a, expression b) {
    return a == b || branch_resolve(branch, a) == branch_resolve(branch, b);
}

bool branch_contains(struct branch *branch, expression whole, expression part) {
    struct resolved outer = resolve(branch, whole), inner = resolve(branch, part);
    return outer.leaves >= inner.leaves &&
           expression_contains(&branch->proof->store, outer.value, inner.value);
}

static step_id flip(struct proof *proof, step_id equation) {
    return proof->steps[equation].inference == EQUAL_FLIP ? premise_of(proof, equation, 0)
                                                          : INFER(proof, EQUAL_FLIP, equation);
}

// From a = b and b = c, in the fewest inferences.
static step_id chain(struct proof *proof, step_id first, step_id second) {
    enum inference a = proof->steps[first].inference, b = proof->steps[second].inference;
    if (a == EQUAL_SELF || b == EQUAL_SELF)
        return a == EQUAL_SELF ? second : first;
    if (a == EQUAL_FLIP && b == EQUAL_FLIP)
        return flip(proof, INFER(proof, EQUAL_CHAIN, premise_of(proof, second, 0),
                                 premise_of(proof, first, 0)));
    if (a == EQUAL_FLIP)
        return INFER(proof, EQUAL_FORK, premise_of(proof, first, 0), second);
    if (b == EQUAL_FLIP)
        return INFER(proof, EQUAL_JOIN, first, premise_of(proof, second, 0));
    return INFER(proof, EQUAL_CHAIN, first, second);
}

// Projecting under a flip lets both directions share the step.
static step_id project(struct proof *proof, enum inference side, step_id equation) {
    if (proof->steps[equation].inference == EQUAL_FLIP)
        return flip(proof, INFER(proof, side, premise_of(proof, equation, 0)));
    return INFER(proof, side, equation);
}

static bool leads_to(const struct branch *branch, expression from, expression to) {
    for (step_id binding; from != to && (binding = branch_binding(branch, from));)
        from = claim_part(branch->proof, binding, 1);
    return from == to;
}

// A proof of the equation that holds in this branch, or 0.
static step_id recall(struct branch *branch, expression claim) {
    const struct proof *proof = branch->proof;
    step_id step = entry_of(branch, claim)->proved;
    if (step >= proof->step_count || claim_of(proof, step) != claim)
        return 0;
    int depth = depth_of(proof, step);
    return depth >= 0 && depth < branch->at.depth && step >= branch->entered[depth] ? step : 0;
}

static void remember(struct branch *branch, step_id equation) {
    const struct proof *proof = branch->proof;
    if (proof->steps[equation].inference == EQUAL_FLIP)
        equation = premise_of(proof, equation, 0);
    entry_of(branch, claim_of(proof, equation))->proved = equation;
}

static step_id derive(struct branch *branch, expression claim) {
    struct proof *proof = branch->proof;
    expression a = part_of(&proof->store, claim, 0), b = part_of(&proof->store, claim, 1);
    step_id binding = branch_binding(branch, a);
    if (binding && !leads_to(branch, b, a))
        return chain(proof, binding, branch_explain(branch, claim_part(proof, binding, 1), b));
    binding = branch_binding(branch, b);
    if (binding) {
        step_id rest = branch_explain(branch, a, claim_part(proof, binding, 1));
        return chain(proof, rest, flip(proof, binding));
    }
    struct form first = proof->store.forms[a], second = proof->store.forms[b];
    if (first.head != HEAD_NODE || second.head != HEAD_NODE)
        return 0;
    step_id left = branch_explain(branch, first.parts[1], second.parts[1]);
    step_id right = branch_explain(branch, first.parts[2], second.parts[2]);
    return INFER_CLAIM(proof, EQUAL_NODES, claim, left, right);
}

step_id branch_explain(struct branch *branch, expression a, expression b) {
    struct proof *proof = branch->proof;
    expression claim = MAKE(&proof->store, HEAD_EQUAL, a, b);
    if (a == b)
        return INFER_CLAIM(proof, EQUAL_SELF, claim, 0);
    step_id step = recall(branch, claim);
    if (step)
        return step;
    step = recall(branch, MAKE(&proof->store, HEAD_EQUAL, b, a));
    if (step)
        return flip(proof, step);
    step = derive(branch, claim);
    remember(branch, step);
    return step;
}

static void bind(struct branch *branch, step_id equation) {
    struct proof *proof = branch->proof;
    expression variable = claim_part(proof, equation, 0);
    if (branch_contains(branch, claim_part(proof, equation, 1), variable)) {
        step_id below = branch_descend(branch, INFER(proof, BOUND_OF_EQUAL, equation), variable);
        branch->at.closed = INFER(proof, BOUND_CYCLE, below);
        return;
    }
    int number = part_of(&proof->store, variable, 0);
    assert(number < BRANCH_MAX_VARIABLES && !branch->bindings[number]);
    branch->bindings[number] = equation;
    branch->bound_variables[branch->at.bound_variable_count++] = number;
    branch->epoch++;
}

void branch_unify(struct branch *branch, step_id equation) {
    struct proof *proof = branch->proof;
    expression a = claim_part(proof, equation, 0), b = claim_part(proof, equation, 1);
    if (!equation || branch->at.closed || branch_alike(branch, a, b))
        return;
    remember(branch, equation);
    struct form first = proof->store.forms[a], second = proof->store.forms[b];
    step_id a_binding = branch_binding(branch, a), b_binding = branch_binding(branch, b);
    bool a_free = first.head == HEAD_VARIABLE && !a_binding;
    bool b_free = second.head == HEAD_VARIABLE && !b_binding;
    if (b_free && (!a_free || second.parts[0] > first.parts[0])) {
        bind(branch, flip(proof, equation));
    } else if (a_free) {
        bind(branch, equation);
    } else if (a_binding) {
        branch_unify(branch, chain(proof, flip(proof, a_binding), equation));
    } else if (b_binding) {
        branch_unify(branch, chain(proof, equation, b_binding));
    } else if (first.head != second.head || first.parts[0] != second.parts[0]) {
        branch->at.closed = INFER(proof, EQUAL_CLASH, equation);
    } else {
        branch_unify(branch, project(proof, EQUAL_LEFT, equation));
        branch_unify(branch, project(proof, EQUAL_RIGHT, equation));
    }
}

void branch_match(struct branch *branch, const struct graph *graph, term pattern,
                  expression instance, struct substitution *values) {
    struct node node = graph->nodes[pattern];
    if (node.tag == TAG_VARIABLE && !values->of[node.left])
        values->of[node.left] = instance;
    if (node_is_leaf(node))
        return;
    struct form form = branch->proof->store.forms[branch_unbound(branch, instance)];
    if (form.head == HEAD_NODE) {
        branch_match(branch, graph, node.left, form.parts[1], values);
        branch_match(branch, graph, node.right, form.parts[2], values);
    }
}

static bool is_bound(const struct proof *proof, step_id step) {
    return head_of(&proof->store, claim_of(proof, step)) == HEAD_BOUND;
}

expression subject_of(const struct proof *proof, step_id step) {
    return claim_part(proof, step, is_bound(proof, step));
}

static step_id rewrite_by(struct proof *proof, step_id step, step_id equation) {
    if (!is_bound(proof, step))
        return INFER(proof, NORMAL_REWRITE, step, equation);
    if (proof->steps[equation].inference == EQUAL_FLIP)
        return INFER(proof, BOUND_REWRITE_BACK, step, premise_of(proof, equation, 0));
    return INFER(proof, BOUND_REWRITE, step, equation);
}

step_id branch_rewrite(struct branch *branch, step_id step, expression to) {
    expression from = subject_of(branch->proof, step);
    return !step || from == to ? step
                               : rewrite_by(branch->proof, step, branch_explain(branch, from, to));
}

step_id branch_expose(struct branch *branch, step_id step) {
    return branch_rewrite(branch, step, branch_unbound(branch, subject_of(branch->proof, step)));
}

int branch_distance(struct branch *branch, expression from, expression to, bool *right) {
    *right = false;
    if (branch_alike(branch, from, to))
        return from == to ? 0 : REWRITE_COST + 2 * (branch_leaves(branch, to) > 1);
    if (!branch_contains(branch, from, to))
        return INT_MAX;
    step_id binding = branch_binding(branch, from);
    if (binding)
        return REWRITE_COST +
               branch_distance(branch, claim_part(branch->proof, binding, 1), to, right);
    struct form form = branch->proof->store.forms[from];
    bool turn;
    int left = branch_distance(branch, form.parts[1], to, &turn);
    int other = left <= 1 || (left < INT_MAX && branch_leaves(branch, from) > LARGE_TERM)
                    ? INT_MAX
                    : branch_distance(branch, form.parts[2], to, &turn);
    *right = other < left;
    return 1 + (*right ? other : left);
}

step_id branch_approach(struct branch *branch, step_id step, expression to) {
    struct proof *proof = branch->proof;
    while (step && !branch_alike(branch, subject_of(proof, step), to)) {
        bool right;
        step = branch_expose(branch, step);
        branch_distance(branch, subject_of(proof, step), to, &right);
        step = INFER(proof, (is_bound(proof, step) ? BOUND_LEFT : NORMAL_LEFT) + right, step);
    }
    return step;
}

step_id branch_descend(struct branch *branch, step_id step, expression to) {
    return branch_rewrite(branch, branch_approach(branch, step, to), to);
}
