#include "solver/trees/search/trace.h"

#include "solver/trees/search/variants.h"

#include <string.h>

enum {
    MAX_INNER_PRODUCTS = 10,
    FAIR_TRIAL_DEPTH = 5,
    UNPROVED_PER_DEPTH = 2 // later masks have more hits, and are seldom easier at the same depth
};

static bool has_trace_form(const struct clause *law) {
    if (law->premise_count == 0 || law->premise_count > MAX_INNER_PRODUCTS + 1)
        return false;
    bool occurs = false;
    for (int i = 0; i < law->premise_count; i++) {
        if (law->premises[i].output == law->sides[0])
            return false;
        occurs |= law->premises[i].left == law->sides[0] || law->premises[i].right == law->sides[0];
    }
    return occurs;
}

bool trace_rule(struct clause *rule, const struct clause *law, unsigned mask) {
    if (!has_trace_form(law))
        return false;
    term image[GRAPH_MAX_NODES];
    memset(image, NO_TERM, sizeof image);
    *rule = (struct clause){.conclusion = CONCLUDE_HIT};
    for (int i = 0; i < law->premise_count; i++) {
        struct atom product = law->premises[i];
        if (product.kind == ATOM_ROOT) {
            product = (struct atom){product.left, product.right, law->sides[0], ATOM_HIT};
            rule->head = atom_copy(&rule->graph, &law->graph, product, image);
        } else if (mask >> i & 1) {
            rule->premises[rule->premise_count++] =
                atom_copy(&rule->graph, &law->graph, product, image);
        } else {
            term left = graph_copy(&rule->graph, &law->graph, product.left, image);
            term right = graph_copy(&rule->graph, &law->graph, product.right, image);
            image[product.output] = graph_node(&rule->graph, TAG_PAIR, left, right);
        }
    }
    rule_order_premises(rule);
    return true;
}

// The masks of one orientation that have a counterexample, and so fail at any depth.
struct refuted {
    bool masks[1 << MAX_INNER_PRODUCTS];
};

struct trial {
    struct refuted *refuted;
    unsigned mask;
    int inner; // the number of inner products
};

// A larger mask has all the hits of a smaller one. So it has the same counterexample, unless it
// makes a step of a product that hits there.
static bool strike_out_masks(void *context, struct obligation obligation,
                             const struct state *solution, const struct path *path) {
    (void)path;
    const struct trial *trial = context;
    unsigned remedies = 0;
    for (int i = 0; i < trial->inner && obligation.first == OBLIGATION_LAW; i++) {
        int fact = state_fact_named(solution, fact_name(0, 0, i));
        remedies |= (unsigned)(fact < 0 || solution->facts[fact].atom.kind == ATOM_HIT) << i;
    }
    for (unsigned mask = trial->mask; mask < 1U << trial->inner; mask = (mask + 1) | trial->mask)
        trial->refuted->masks[mask] |= !(mask & remedies & ~trial->mask);
    return false;
}

static enum failure try_mask(struct search *search, unsigned mask, int depth,
                             struct refuted *refuted) {
    struct candidate *candidate = &search->candidate;
    struct clause rule;
    trace_rule(&rule, &search->laws->clause, mask);
    presentation_start(&candidate->presentation, CARRIER_ALL_TREES, MEASURE_SIZE);
    presentation_add(&candidate->presentation, &rule);
    struct trial trial = {refuted, mask, search->laws->clause.premise_count - 1};
    enum outcome outcome = candidate_try(candidate, depth, strike_out_masks, &trial);
    if (outcome == OUTCOME_REFUTED)
        return search_conclude(search);
    return outcome == OUTCOME_SOLVED ? FAILURE_REFUTED : FAILURE_UNPROVED;
}

static enum failure try_masks(struct search *search, int depth, struct refuted *refuted) {
    int inner = search->laws->clause.premise_count - 1;
    enum failure failure = FAILURE_REFUTED;
    int unproved = 0;
    for (int size = 0; size <= inner; size++) {
        for (unsigned mask = 0; mask < 1U << inner; mask++) {
            if (__builtin_popcount(mask) != size || refuted->masks[mask])
                continue;
            if (budget_spent(search->budget))
                return FAILURE_OUT_OF_WORK;
            failure = more_telling(failure, try_mask(search, mask, depth, refuted));
            unproved += !refuted->masks[mask];
            if (!failure || failure == FAILURE_TARGET_HOLDS || unproved == UNPROVED_PER_DEPTH)
                return failure;
        }
    }
    return failure;
}

// The tableau treats left and right alike, so the orientations differ only in the order of masks
// and moves. They take turns, and once one has refuted every mask the other could do no better.
static enum failure sweep(struct search *search, const uint8_t *abstracted, int last_depth) {
    struct refuted refuted[2] = {0};
    enum failure failure = FAILURE_UNPROVED;
    for (int depth = 0; depth <= last_depth; depth++) {
        for (int view = 0; view < (abstracted ? 1 : 2); view++) {
            if (!search_begin(search, view, abstracted, CARRIER_ALL_TREES, MEASURE_SIZE) ||
                !has_trace_form(&search->laws->clause))
                return FAILURE_INAPPLICABLE;
            failure = try_masks(search, depth, &refuted[view]);
            if (failure != FAILURE_UNPROVED)
                return failure;
        }
        search->standing = depth >= FAIR_TRIAL_DEPTH ? FAILURE_UNPROVED : FAILURE_OUT_OF_WORK;
    }
    search->limit = "the tableau's depth";
    return failure;
}

static enum failure sweep_generalisation(struct search *search, const struct settings *settings,
                                         int index) {
    return sweep(search, search->variants->generalisations.list[index], settings->depth);
}

enum failure trace_search(struct search *search, const struct settings *settings) {
    if (settings->start == FROM_LAW)
        return sweep(search, NULL, settings->depth);
    search_variants_of(search);
    return search_variants(search, settings, sweep_generalisation,
                           search->variants->generalisations.count,
                           search->variants->hopeless_generalisations);
}
