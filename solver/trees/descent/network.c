#include "solver/trees/descent/network.h"

#include "solver/frame/array.h"
#include "solver/trees/descent/apply.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    PREMISE_WEIGHT = 3, // a pair weighs 1
    BOUND_WEIGHT = 2,
    WEIGHT_PRICE = 4,
    FIRST_LOOK_PRICE = 1,
    DETOUR_PRICE = 16, // for work on another way where there is one already
    MAX_RETRIES = 3,
    CASES_PER_WORK = 50
};

void network_free(struct network *network) {
    free(network->conjectures);
    free(network->standings);
    free(network->prices);
    free(network->cases);
    free(network->closings);
    *network = (struct network){0};
}

int network_find(const struct network *network, const struct clause *clause) {
    for (uint32_t i = 0; i < network->count; i++)
        if (clause_equal(&network->conjectures[i].clause, clause))
            return (int)i;
    return NONE;
}

int network_add(struct network *network, const struct clause *clause) {
    if (network->count == MAX_CONJECTURES)
        return NONE;
    network->conjectures = array_extend(network->conjectures, network->count, &network->capacity,
                                        sizeof *network->conjectures);
    network->standings =
        memory_resize(network->standings, network->capacity, sizeof *network->standings);
    network->prices = memory_resize(network->prices, network->capacity, sizeof *network->prices);
    int number = (int)network->count++, steps = 0;
    int weight = PREMISE_WEIGHT * clause->premise_count + clause->graph.count -
                 clause->graph.variable_count +
                 (clause->conclusion == CONCLUDE_BOUND ? BOUND_WEIGHT : 0);
    for (int i = 0; i < clause->premise_count; i++)
        steps += clause->premises[i].kind != ATOM_HIT;
    int rank = (steps * 2 * GRAPH_MAX_NODES + weight) * MAX_CONJECTURES + number;
    network->conjectures[number] = (struct conjecture){rank, .clause = *clause};
    apply_find_shapes(clause, network->conjectures[number].shapes);
    network->standings[number] = (struct standing){.weight = weight};
    network->prices[number] = WEIGHT_PRICE * weight;
    return number;
}

void network_postpone(struct network *network, int first, bool all) {
    int cheapest = first;
    for (int i = first; i < (int)network->count; i++)
        cheapest = network->prices[i] < network->prices[cheapest] ? i : cheapest;
    for (int i = first; i < (int)network->count; i++)
        if (!network->standings[i].refuted && (all || i != cheapest))
            network->prices[i] += DETOUR_PRICE;
}

void network_add_case(struct network *network, int conjecture, int plan,
                      const struct route *route) {
    struct standing *standing = &network->standings[conjecture];
    if (standing->case_count++ == 0)
        standing->first_case = (int)network->case_count;
    assert(standing->first_case + standing->case_count == (int)network->case_count + 1);
    network->cases = array_extend(network->cases, network->case_count, &network->case_capacity,
                                  sizeof *network->cases);
    network->cases[network->case_count++] =
        (struct proof_case){conjecture, plan, *route, .first_closing = NONE, .best_closing = NONE};
}

bool network_add_closing(struct network *network, int number, const uint16_t uses[], int count,
                         const uint8_t script[MAX_ENDING]) {
    struct proof_case *c = &network->cases[number];
    struct closing closing = {.next = c->first_closing};
    memcpy(closing.script, script, MAX_ENDING);
    for (int i = 0; i < count; i++) {
        if (network->conjectures[uses[i]].proved_at)
            continue;
        if (closing.use_count == MAX_USES)
            return false;
        closing.uses[closing.use_count++] = uses[i];
    }
    for (int k = c->first_closing; k != NONE; k = network->closings[k].next)
        if (network->closings[k].use_count == closing.use_count &&
            memcmp(network->closings[k].uses, closing.uses, sizeof closing.uses) == 0)
            return false;
    network->closings = array_extend(network->closings, network->closing_count,
                                     &network->closing_capacity, sizeof *network->closings);
    c->first_closing = (int)network->closing_count;
    network->closings[network->closing_count++] = closing;
    return true;
}

void case_retry(struct proof_case *c, bool harder) {
    if (c->retries == MAX_RETRIES)
        return;
    c->retries += harder || c->retries > 0;
    c->core_size = c->cores.count = 0;
}

static bool rests_on(const struct closing *closing, int conjecture) {
    for (int i = 0; i < closing->use_count; i++)
        if (closing->uses[i] == conjecture)
            return true;
    return false;
}

void network_refute(struct network *network, int conjecture) {
    network->standings[conjecture].refuted = true;
    network->prices[conjecture] = PRICELESS;
    for (uint32_t i = 0; i < network->case_count; i++) {
        struct proof_case *c = &network->cases[i];
        bool withdrawn = false;
        for (int *link = &c->first_closing; *link != NONE;) {
            struct closing *closing = &network->closings[*link];
            withdrawn |= rests_on(closing, conjecture);
            if (rests_on(closing, conjecture))
                *link = closing->next;
            else
                link = &closing->next;
        }
        if (withdrawn)
            case_retry(c, !standing_is_basic(&network->standings[conjecture]));
    }
}

static void appraise_case(const struct network *network, struct proof_case *c, int surcharge) {
    int next_weight = PREMISE_WEIGHT * (c->core_size + 1) + BOUND_WEIGHT;
    c->price = c->core_size == LAST_CORE_SIZE ? PRICELESS
               : c->core_size == 0            ? FIRST_LOOK_PRICE + surcharge
                                              : WEIGHT_PRICE * next_weight + surcharge;
    c->best_closing = NONE;
    for (int k = c->first_closing; k != NONE; k = network->closings[k].next) {
        const struct closing *closing = &network->closings[k];
        int price = 0;
        for (int i = 0; i < closing->use_count; i++)
            if (network->prices[closing->uses[i]] > price)
                price = network->prices[closing->uses[i]];
        if (price <= c->price) {
            c->price = price;
            c->best_closing = k;
        }
    }
}

// Whether each case of some plan has a closing.
static bool has_closed_plan(const struct proof_case *c, const struct proof_case *end) {
    while (c < end) {
        bool closed = true;
        for (int plan = c->plan; c < end && c->plan == plan; c++)
            closed &= c->first_closing != NONE;
        if (closed)
            return true;
    }
    return false;
}

// Between plans of one price, the sum over their cases decides. `hopeless` is set if each plan has
// a case with no closing and nothing left to try.
static int appraise_plans(struct network *network, struct standing *standing, bool *hopeless) {
    struct proof_case *c = &network->cases[standing->first_case], *end = c + standing->case_count;
    int best = PRICELESS, surcharge = has_closed_plan(c, end) ? DETOUR_PRICE : 0;
    int64_t best_sum = INT64_MAX;
    *hopeless = true;
    while (c < end) {
        int plan = c->plan, price = 0;
        int64_t sum = 0;
        bool blocked = false;
        for (; c < end && c->plan == plan; c++) {
            appraise_case(network, c, surcharge);
            price = c->price > price ? c->price : price;
            sum += c->price;
            blocked |= c->price == PRICELESS && c->first_closing == NONE;
        }
        *hopeless &= blocked;
        if (price < best || (price == best && sum < best_sum)) {
            best = price;
            best_sum = sum;
            standing->best_plan = plan;
        }
    }
    return best;
}

int network_next_case(struct network *network, int conjecture, int most) {
    struct standing *standing = &network->standings[conjecture];
    bool hopeless;
    if (standing->refuted || appraise_plans(network, standing, &hopeless) > most)
        return NONE;
    int dearest = NONE;
    for (int i = standing->first_case; i < standing->first_case + standing->case_count; i++) {
        const struct proof_case *c = &network->cases[i];
        if (c->plan == standing->best_plan && c->best_closing == NONE &&
            (dearest == NONE || c->price >= network->cases[dearest].price))
            dearest = i;
    }
    return dearest;
}

static bool is_being_proved(const struct network *network, int number) {
    const struct standing *standing = &network->standings[number];
    return standing->case_count && !standing->refuted && !network->conjectures[number].proved_at;
}

// Prices rise from 0 until they are stable, so a circle with no unfinished work stays at 0.
// Returns a hopeless conjecture if it meets one, and else NONE.
static int raise_prices(struct network *network, int *cases_seen) {
    for (int i = 0; i < (int)network->count; i++)
        network->prices[i] = is_being_proved(network, i) ? 0 : network->prices[i];
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = (int)network->count - 1; i >= 0; i--) {
            if (!is_being_proved(network, i))
                continue;
            bool hopeless;
            int price = appraise_plans(network, &network->standings[i], &hopeless);
            if (hopeless)
                return i;
            *cases_seen += network->standings[i].case_count;
            changed |= price != network->prices[i];
            network->prices[i] = price;
        }
    }
    return NONE;
}

int network_appraise(struct network *network) {
    int cases_seen = 0, round = network->rounds + 1;
    for (int hopeless; (hopeless = raise_prices(network, &cases_seen)) != NONE;)
        network_refute(network, hopeless);
    for (int i = 0; i < (int)network->count; i++)
        if (is_being_proved(network, i) && network->prices[i] == 0)
            network->conjectures[i].proved_at = network->rounds = round;
    return 1 + cases_seen / CASES_PER_WORK;
}

// Writes the script for the cases from `*next` on that share its first `depth` turns.
static uint8_t *write_script(const struct network *network, const struct proof_case **next,
                             int depth, uint8_t *out) {
    const struct proof_case *c = *next;
    if (depth == c->route.count) {
        const uint8_t *ending = network->closings[c->best_closing].script;
        size_t length = (size_t)(script_skip(ending) - ending);
        memcpy(out, ending, length);
        ++*next;
        return out + length;
    }
    struct turn turn = c->route.turns[depth];
    *out = (turn.kind == DECIDE_RULE ? SCRIPT_UNFOLD : SCRIPT_SPLIT) + turn.fact;
    out = write_script(network, next, depth + 1, out + 1);
    return turn.kind == DECIDE_RULE ? out : write_script(network, next, depth + 1, out);
}

uint8_t *network_script(const struct network *network, int conjecture) {
    const struct standing *standing = &network->standings[conjecture];
    const struct proof_case *first = &network->cases[standing->first_case];
    while (first->plan != standing->best_plan)
        first++;
    uint8_t *script = memory_zeroed(standing->case_count, MAX_ROUTE + MAX_ENDING);
    write_script(network, &first, 0, script);
    return script;
}
