#include "solver/trees/descent/law_plan.h"

#include <assert.h>
#include <limits.h>

enum {
    MAX_SPLITS = 8, // below one hit
    OPEN_CASE_COST = 100
};

struct planner {
    struct descent *descent;
    const struct reasoner *reasoner;
    struct route route;
    int reach, splits_left;
};

static bool is_finished(const struct planner *p, enum status status, const struct state *state) {
    return status == STATE_CLOSED ||
           (status == STATE_OPEN &&
            !state_is_satisfied(p->reasoner, &p->descent->samples, state, false, p->reach));
}

static enum status turn(struct planner *p, struct state *child, const struct state *state, int fact,
                        enum decision_kind kind) {
    assert(p->route.count < MAX_ROUTE);
    struct turn *next = &p->route.turns[p->route.count++];
    *next = (struct turn){(uint8_t)fact, (uint8_t)kind};
    return reasoner_turn(p->reasoner, child, state, *next);
}

// Extends the route to one side of a split, and returns STATE_CLOSED for a finished case. A hit is
// unfolded, which sees further than the samples; but the route stops short of that if it is
// impossible.
static enum status take_side(struct planner *p, struct state *child, const struct state *state,
                             int fact, bool hits) {
    enum status status = turn(p, child, state, fact, hits ? DECIDE_HIT : DECIDE_MISS);
    bool finished = is_finished(p, status, child);
    if (!hits || status != STATE_OPEN)
        return finished ? STATE_CLOSED : status;
    status = turn(p, child, child, fact, DECIDE_RULE);
    if (!finished || !is_finished(p, status, child))
        return status;
    p->route.count--;
    return STATE_CLOSED;
}

// The step that leaves the fewest unfinished cases, and among those the oldest; or NONE.
static int choose_step(struct planner *p, const struct state *state) {
    int best = NONE, least = INT_MAX, length = p->route.count;
    for (uint64_t steps = state_open_facts(state, ATOM_STEP); steps; steps &= steps - 1) {
        int fact = __builtin_ctzll(steps), cost = state->facts[fact].generation;
        for (int hits = 0; hits < 2 && cost < least; hits++) {
            struct state child;
            cost += take_side(p, &child, state, fact, hits) == STATE_CLOSED ? 0 : OPEN_CASE_COST;
            p->route.count = length;
        }
        if (cost < least) {
            best = fact;
            least = cost;
        }
    }
    return best;
}

static bool plan_side(struct planner *p, const struct state *state, int fact, bool hits) {
    struct state child, solution;
    int length = p->route.count;
    enum status status = take_side(p, &child, state, fact, hits);
    bool planned = status == STATE_CLOSED;
    if (planned) {
        network_add_case(&p->descent->network, CONJECTURE_LAW, 0, &p->route);
    } else if (status == STATE_OPEN && p->splits_left-- > 0 &&
               tableau_miss(&p->reasoner->tableau, &solution, &child,
                            state_open_facts(&child, ATOM_STEP)) == STATE_CLOSED) {
        int step = choose_step(p, &child);
        planned =
            step != NONE && plan_side(p, &child, step, false) && plan_side(p, &child, step, true);
    }
    p->route.count = length;
    return planned;
}

// The misses come first in a script, so the first product's hit is planned last. It is still the
// one to blame first.
static int plan_from(struct planner *p, enum status status, const struct state *state,
                     unsigned products) {
    if (status != STATE_OPEN || !products) {
        network_add_case(&p->descent->network, CONJECTURE_LAW, 0, &p->route);
        return NONE;
    }
    struct state child;
    int product = __builtin_ctz(products);
    int culprit = plan_from(p, turn(p, &child, state, product, DECIDE_MISS), &child,
                            products & (products - 1));
    p->route.count--;
    p->splits_left = culprit == NONE ? MAX_SPLITS : 0;
    return plan_side(p, state, product, true) ? culprit : product;
}

int law_plan_make(struct descent *descent, unsigned mask, bool again) {
    struct planner p = {descent, .reasoner = descent_reason_about(descent, CONJECTURE_LAW),
                        .reach = again ? 2 * LAST_REACH : THOROUGH_REACH};
    int inner = descent->network.conjectures[CONJECTURE_LAW].clause.premise_count - 1;
    struct state state;
    enum status status = reasoner_follow(p.reasoner, &p.route, &state);
    return plan_from(&p, status, &state, ~mask & ((1U << inner) - 1));
}

int law_plan_culprit(const struct descent *descent) {
    const struct network *network = &descent->network;
    const struct standing *law = &network->standings[CONJECTURE_LAW];
    for (int i = law->first_case + law->case_count - 1; i >= law->first_case; i--) {
        const struct proof_case *c = &network->cases[i];
        bool dead = c->first_closing == NONE && c->core_size == LAST_CORE_SIZE;
        for (int t = 0; dead && t < c->route.count; t++)
            if (c->route.turns[t].kind == DECIDE_HIT)
                return c->route.turns[t].fact;
    }
    return NONE;
}
