#include "solver/trees/descent/agenda.h"

#include <stdlib.h>

enum {
    SUSPICIOUS_CORE_SIZE = 2, // a case that needs one this large may have a solution
    STALE_CONJECTURES = 20,   // a case is looked at again after this many new ones
    STALE_ROUNDS = 3
};

static const uint8_t no_moves[MAX_ENDING] = {SCRIPT_END};

static struct reasoner *deactivate_all(struct descent *descent, int subject) {
    struct reasoner *reasoner = &descent->workshop->reasoner;
    reasoner_start(reasoner, &descent->presentation, descent->workshop->budget);
    reasoner->conjectures = descent->network.conjectures;
    reasoner->subject = subject;
    reasoner->active_count = 0;
    return reasoner;
}

// Activates the conjectures that are proved, basic, or cheaper than `price`.
static struct reasoner *activate(struct descent *descent, int subject, int price) {
    const struct network *network = &descent->network;
    struct reasoner *reasoner = deactivate_all(descent, subject);
    for (int i = 0; i < (int)network->count; i++)
        if (!network->standings[i].refuted &&
            (network->prices[i] < price || standing_is_basic(&network->standings[i]) ||
             (i == CONJECTURE_LAW && subject == CONJECTURE_LAW)))
            reasoner->active[reasoner->active_count++] = (uint16_t)i;
    return reasoner;
}

struct reasoner *descent_reason_about(struct descent *descent, int subject) {
    return activate(descent, subject, 1);
}

// NONE if it is known to be false. A basic one is tested now, and any other when its turn comes.
static int conjecture(struct descent *descent, const struct clause *clause) {
    struct network *network = &descent->network;
    int number = network_find(network, clause);
    if (number == NONE) {
        number = network_add(network, clause);
        if (number != NONE && standing_is_basic(&network->standings[number]) &&
            !samples_support(&descent->samples, clause, THOROUGH_REACH))
            network_refute(network, number);
    }
    return number == NONE || network->standings[number].refuted ? NONE : number;
}

// That a hit's output, or one input, is inside an input.
static void conjecture_invariants(struct descent *descent) {
    struct clause clause = {
        .premise_count = 1, .premises = {{0, 1, 2, ATOM_HIT}}, .conclusion = CONCLUDE_BOUND};
    for (int i = 0; i < 3; i++)
        graph_new_variable(&clause.graph);
    for (term large = 0; large < 2; large++) {
        for (term small = 0; small < 3; small++) {
            clause.bound = bound_between(small, large, true);
            if (small == large || conjecture(descent, &clause) != NONE)
                continue;
            clause.bound.strict = false;
            conjecture(descent, &clause);
        }
    }
}

bool descent_start(struct descent *descent, const struct clause *law, const struct clause *rule) {
    struct network *network = &descent->network;
    bool again =
        descent->presentation.rule_count && clause_equal(descent->presentation.rules, rule);
    presentation_start(&descent->presentation, CARRIER_ALL_TREES, MEASURE_SIZE);
    presentation_add(&descent->presentation, rule);
    descent->samples.heap = &descent->workshop->heap;
    descent->samples.budget = descent->workshop->budget;
    if (!again)
        samples_collect(&descent->samples, rule);

    struct clause firing = clause_of_firing(rule), agreement = clause_of_agreement();
    network_free(network);
    network_add(network, &firing);
    network->conjectures[CONJECTURE_FIRING].proved_at = network->rounds = 1;
    network->prices[CONJECTURE_FIRING] = 0;
    network_add(network, law);
    if (conjecture(descent, &agreement) == NONE)
        return false;
    conjecture_invariants(descent);
    return true;
}

// One plan for each premise: split it if it is a step, and unfold the hit.
static void make_plans(struct descent *descent, int number) {
    struct network *network = &descent->network;
    const struct clause *clause = &network->conjectures[number].clause;
    if (!standing_is_basic(&network->standings[number]) &&
        !samples_support(&descent->samples, clause, THOROUGH_REACH)) {
        network_refute(network, number);
        return;
    }
    for (int plan = 0; plan < clause->premise_count; plan++) {
        uint8_t fact = (uint8_t)plan;
        if (clause->premises[plan].kind == ATOM_HIT) {
            network_add_case(network, number, plan, &(struct route){1, {{fact, DECIDE_RULE}}});
            continue;
        }
        network_add_case(network, number, plan, &(struct route){1, {{fact, DECIDE_MISS}}});
        network_add_case(network, number, plan,
                         &(struct route){2, {{fact, DECIDE_HIT}, {fact, DECIDE_RULE}}});
    }
}

// Adds a closing if the script closes the case with the active conjectures.
static bool try_closing(struct descent *descent, int number, const uint8_t script[MAX_ENDING]) {
    struct network *network = &descent->network;
    struct reasoner *reasoner = &descent->workshop->reasoner;
    return reasoner_economise(reasoner, &network->cases[number].route, script, network->prices) &&
           network_add_closing(network, number, reasoner->active, reasoner->active_count, script);
}

static bool close_by_moves(struct descent *descent, int number) {
    struct proof_case *c = &descent->network.cases[number];
    struct reasoner *reasoner = descent_reason_about(descent, c->conjecture);
    struct state state;
    uint8_t script[MAX_ENDING] = {SCRIPT_END};
    enum status status = reasoner_follow(reasoner, &c->route, &state);
    c->seen_rounds = descent->network.rounds;
    return (status == STATE_CLOSED ||
            (status == STATE_OPEN && reasoner_find_ending(reasoner, &state, script))) &&
           try_closing(descent, number, script);
}

static bool close_by_known(struct descent *descent, int number, int price) {
    struct proof_case *c = &descent->network.cases[number];
    c->seen_conjectures = (int)descent->network.count;
    activate(descent, c->conjecture, price);
    return try_closing(descent, number, no_moves);
}

static void close_by_cores(struct descent *descent, int number, const struct state *state) {
    struct network *network = &descent->network;
    struct proof_case *c = &network->cases[number];
    struct clause clauses[MAX_CORES];
    int count =
        cores_find(&(struct core_search){&descent->workshop->reasoner, &descent->samples,
                                         c->retries ? c->retries * THOROUGH_REACH : TESTING_REACH,
                                         state, &c->cores},
                   c->core_size, clauses);
    bool misled = false, had_closing = c->first_closing != NONE;
    int first_new = (int)network->count;
    for (int i = 0; i < count; i++) {
        int found = conjecture(descent, &clauses[i]);
        struct reasoner *reasoner = descent_reason_about(descent, c->conjecture);
        misled |= found == NONE;
        if (found == NONE)
            continue;
        if (network->prices[found] > 0 && !standing_is_basic(&network->standings[found]))
            reasoner->active[reasoner->active_count++] = (uint16_t)found;
        try_closing(descent, number, no_moves);
    }
    network_postpone(network, first_new, had_closing);
    if (misled)
        case_retry(c, true);
}

// The next stage of a case's search.
static void search_case(struct descent *descent, int number) {
    struct network *network = &descent->network;
    struct proof_case *c = &network->cases[number];
    if (c->core_size++ == 0 &&
        (close_by_moves(descent, number) || close_by_known(descent, number, PRICELESS)) &&
        network->closings[c->first_closing].use_count == 0)
        return;
    struct reasoner *reasoner = descent_reason_about(descent, c->conjecture);
    struct state state;
    enum status status = reasoner_follow(reasoner, &c->route, &state);
    if (status != STATE_OPEN) {
        if (status == STATE_CLOSED)
            try_closing(descent, number, no_moves);
        c->core_size = LAST_CORE_SIZE;
        return;
    }
    bool law = c->conjecture == CONJECTURE_LAW;
    if (c->first_closing == NONE &&
        (c->core_size == SUSPICIOUS_CORE_SIZE || c->core_size == LAST_CORE_SIZE) &&
        state_is_satisfied(reasoner, &descent->samples, &state, !law,
                           c->core_size == LAST_CORE_SIZE ? LAST_REACH : TESTING_REACH)) {
        c->core_size = LAST_CORE_SIZE;
        network_refute(network, c->conjecture);
        return;
    }
    close_by_cores(descent, number, &state);
}

// Returns false if the case only waits for the conjectures of its best closing.
static bool work_on_case(struct descent *descent, int number) {
    const struct network *network = &descent->network;
    const struct proof_case *c = &network->cases[number];
    if (c->core_size > 0 &&
        ((c->seen_rounds + STALE_ROUNDS < network->rounds && close_by_moves(descent, number)) ||
         (c->seen_conjectures + STALE_CONJECTURES < (int)network->count &&
          close_by_known(descent, number, c->price))))
        return true;
    if (c->best_closing != NONE)
        return false;
    search_case(descent, number);
    return true;
}

// Looks breadth first along the best choices for work of that price. There always is some. Returns
// the conjecture that got it.
static int work_at_price(struct descent *descent, int price) {
    const struct network *network = &descent->network;
    uint16_t queue[MAX_CONJECTURES] = {CONJECTURE_LAW, CONJECTURE_AGREEMENT};
    bool queued[MAX_CONJECTURES] = {[CONJECTURE_LAW] = true, [CONJECTURE_AGREEMENT] = true};
    for (int next = 0, length = 2; next < length; next++) {
        const struct standing *standing = &network->standings[queue[next]];
        if (network->prices[queue[next]] != price)
            continue;
        if (standing->case_count == 0) {
            make_plans(descent, queue[next]);
            return queue[next];
        }
        for (int i = standing->first_case + standing->case_count - 1; i >= standing->first_case;
             i--) {
            const struct proof_case *c = &network->cases[i];
            if (c->plan != standing->best_plan || c->price != price)
                continue;
            if (work_on_case(descent, i))
                return queue[next];
            const struct closing *closing = &network->closings[c->best_closing];
            for (int u = 0; u < closing->use_count; u++) {
                if (!queued[closing->uses[u]])
                    queue[length++] = closing->uses[u];
                queued[closing->uses[u]] = true;
            }
        }
    }
    abort();
}

enum descent_status descent_advance(struct descent *descent) {
    struct network *network = &descent->network;
    descent->workshop->budget->work += network_appraise(network);
    if (network->standings[CONJECTURE_AGREEMENT].refuted)
        return DESCENT_FAILS;
    if (network->count == MAX_CONJECTURES)
        return DESCENT_FULL;
    if (network->standings[CONJECTURE_LAW].refuted)
        return DESCENT_LAW_FAILS;
    int law = network->prices[CONJECTURE_LAW], agreement = network->prices[CONJECTURE_AGREEMENT];
    if (law == 0 && agreement == 0)
        return DESCENT_PROVED;
    int price = law > agreement ? law : agreement, subject = work_at_price(descent, price);
    // Appraising the whole network is too dear to be done after every case.
    for (int next; (next = network_next_case(network, subject, price)) != NONE;)
        work_on_case(descent, next);
    return DESCENT_GOES_ON;
}

void descent_find_obstacle(struct descent *descent, struct obstacle *obstacle) {
    const struct network *network = &descent->network;
    for (uint32_t i = 0; i < network->case_count; i++) {
        const struct proof_case *c = &network->cases[i];
        struct state state;
        if (c->conjecture <= CONJECTURE_AGREEMENT && c->price > 0 &&
            c->plan == network->standings[c->conjecture].best_plan &&
            reasoner_follow(activate(descent, c->conjecture, 0), &c->route, &state) == STATE_OPEN) {
            obstacle_note(obstacle, OBSTACLE_OPEN_CASE,
                          c->conjecture == CONJECTURE_LAW ? "the law" : "agreement", &state);
            return;
        }
    }
}

struct reasoner *descent_replay(struct descent *descent, int subject, const bool familiar[],
                                uint8_t **script) {
    const struct network *network = &descent->network;
    struct reasoner *reasoner = deactivate_all(descent, subject);
    int cost[MAX_CONJECTURES];
    for (int i = 0; i < (int)network->count; i++) {
        int round = network->conjectures[i].proved_at;
        cost[i] = familiar[i] ? 0 : round * GRAPH_MAX_NODES + network->standings[i].weight;
        if (round && round <= network->conjectures[subject].proved_at)
            reasoner->active[reasoner->active_count++] = (uint16_t)i;
    }
    *script = network_script(network, subject);
    return reasoner_economise(reasoner, &(struct route){0}, *script, cost) ? reasoner : NULL;
}
