#include "solver/trees/inference/bounds.h"

#include <limits.h>

enum {
    MAX_LINKS = 128,
    LINK_COST = 3,
    FROM_START = -1,
    UNREACHED = -2
};

step_id chain_along(struct branch *branch, step_id step, step_id bound) {
    struct proof *proof = branch->proof;
    step = branch_descend(branch, step, large_side(proof, bound));
    return INFER(proof, bound_offset(proof, bound) ? BOUND_THEN_STRICT : BOUND_THEN_WEAK, step,
                 bound);
}

// A breadth-first search. Its places are twice a link, plus one once the chain has been strict.
struct chains {
    struct branch *branch;
    int count;
    struct link {
        step_id step;
        expression small, large; // resolved
        bool strict;
    } links[MAX_LINKS];
    int came_from[2 * MAX_LINKS];
};

static void gather_links(struct chains *chains, struct branch *branch) {
    struct proof *proof = branch->proof;
    chains->branch = branch;
    chains->count = 0;
    for (int i = 0; i < branch->at.bound_count && chains->count < MAX_LINKS; i++) {
        step_id bound = branch->bounds[i];
        struct link link = {bound, branch_resolve(branch, subject_of(proof, bound)),
                            branch_resolve(branch, large_side(proof, bound)),
                            bound_offset(proof, bound)};
        if (link.small == link.large ? link.strict
                                     : !expression_contains(&proof->store, link.large, link.small))
            chains->links[chains->count++] = link;
    }
}

// Between resolved terms. Returns the last place of a shortest chain, FROM_START if no link is
// needed, or UNREACHED.
static int search(struct chains *chains, expression from, bool strict, expression to,
                  bool strictly) {
    const struct expressions *store = &chains->branch->proof->store;
    int queue[2 * MAX_LINKS + 1], length = 0;
    queue[length++] = FROM_START;
    for (int i = 0; i < 2 * chains->count; i++)
        chains->came_from[i] = UNREACHED;
    for (int next = 0; next < length; next++) {
        int place = queue[next];
        if (place != FROM_START) {
            from = chains->links[place / 2].small;
            strict = place % 2;
        }
        if (expression_contains(store, from, to) && (!strictly || strict || from != to))
            return place;
        for (int i = 0; i < chains->count; i++) {
            const struct link *link = &chains->links[i];
            if (chains->came_from[2 * i + 1] != UNREACHED ||
                !expression_contains(store, from, link->large))
                continue;
            int reached = 2 * i + (strict || link->strict || from != link->large);
            if (chains->came_from[reached] == UNREACHED) {
                chains->came_from[reached] = place;
                queue[length++] = reached;
            }
        }
    }
    return UNREACHED;
}

// What the links up to a place cost, before any step between them.
static int least_cost(const struct chains *chains, int place) {
    int cost = 0;
    for (; place != FROM_START; place = chains->came_from[place])
        cost += chains->branch->proof->steps[chains->links[place / 2].step].cost + LINK_COST;
    return cost;
}

static step_id follow(const struct chains *chains, step_id start, int place) {
    if (place == FROM_START)
        return start;
    step_id before = follow(chains, start, chains->came_from[place]);
    step_id link = chains->links[place / 2].step;
    const struct proof *proof = chains->branch->proof;
    if (proof->steps[before].inference == BOUND_SELF &&
        subject_of(proof, before) == large_side(proof, link))
        return link;
    return chain_along(chains->branch, before, link);
}

step_id prove_by_chain(struct branch *branch, expression claim) {
    struct proof *proof = branch->proof;
    struct form wanted = proof->store.forms[claim];
    int offset = expression_value(&proof->store, wanted.parts[0]);
    if (!offset && head_of(&proof->store, wanted.parts[1]) == HEAD_CONSTANT)
        return INFER_CLAIM(proof, BOUND_CONSTANT, claim, 0);
    struct chains chains;
    gather_links(&chains, branch);
    int place = search(&chains, branch_resolve(branch, wanted.parts[2]), false,
                       branch_resolve(branch, wanted.parts[1]), offset);
    if (place == UNREACHED)
        return 0;
    expression self = MAKE(&proof->store, HEAD_BOUND, expression_number(&proof->store, 0),
                           wanted.parts[2], wanted.parts[2]);
    step_id step = follow(&chains, INFER_CLAIM(proof, BOUND_SELF, self, 0), place);
    step = branch_descend(branch, step, wanted.parts[1]);
    if (bound_offset(proof, step) != offset)
        step = INFER(proof, offset ? BOUND_TO_STRICT : BOUND_TO_WEAK, step);
    return step;
}

step_id refute_by_chain(struct branch *branch) {
    struct proof *proof = branch->proof;
    struct chains chains;
    step_id best = 0;
    gather_links(&chains, branch);
    for (int i = 0; i < chains.count; i++) {
        struct link start = chains.links[i];
        int place = search(&chains, start.small, start.strict, start.large, true);
        if (place == UNREACHED ||
            (best && proof->steps[start.step].cost + least_cost(&chains, place) + LINK_COST >
                         proof->steps[best].cost))
            continue;
        step_id mark = proof->step_count, chain = follow(&chains, start.step, place);
        step_id cycle =
            INFER(proof, BOUND_CYCLE, branch_descend(branch, chain, large_side(proof, start.step)));
        best = proof_keep_cheaper(proof, best, cycle, mark);
    }
    return best;
}
