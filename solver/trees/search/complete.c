#include "solver/trees/search/complete.h"

#include "solver/frame/dice.h"
#include "solver/trees/search/guards.h"
#include "solver/trees/search/orient.h"
#include "solver/trees/search/trace.h"
#include "solver/trees/search/variants.h"

enum {
    MAX_ROUNDS = 3 * PRESENTATION_MAX_RULES,
    MAX_COUNTEREXAMPLES = 8,
    ENOUGH_COUNTEREXAMPLES = 40,
    MANY_RULES = 6,       // a run that ends with more is said to diverge
    FAIR_TRIAL_LEVEL = 3, // rules that last until then have no small counterexample
    FIRST_ALLOWANCE = 4000,
    TEST_PART = 8,   // of a level's allowance
    RETEST_PART = 4, // the same once a proof has met a counterexample
    INVARIANT_ALLOWANCE = 1500,
    MAX_HITS_TO_ORIENT = 4
};

struct counterexample {
    int weight;
    struct obligation obligation;
    struct path path;
};

// The lightest that were seen, in order.
struct counterexamples {
    int count, seen;
    struct counterexample list[MAX_COUNTEREXAMPLES];
};

static int weight_of(const struct state *solution) {
    int weight = solution->leaves[solution->goal[0]] + solution->leaves[solution->goal[1]];
    for (uint64_t roots = state_open_facts(solution, ATOM_ROOT); roots; roots &= roots - 1) {
        struct atom root = solution->facts[__builtin_ctzll(roots)].atom;
        weight += solution->leaves[root.left] + solution->leaves[root.right] - 1;
    }
    return weight;
}

static bool collect(void *context, struct obligation obligation, const struct state *solution,
                    const struct path *path) {
    struct counterexamples *found = context;
    int weight = weight_of(solution), place = found->count;
    for (; place > 0 && found->list[place - 1].weight > weight; place--)
        if (place < MAX_COUNTEREXAMPLES)
            found->list[place] = found->list[place - 1];
    if (place < MAX_COUNTEREXAMPLES)
        found->list[place] = (struct counterexample){weight, obligation, *path};
    found->count += found->count < MAX_COUNTEREXAMPLES;
    return ++found->seen < ENOUGH_COUNTEREXAMPLES;
}

// Tests and then proves, with the effort of one level.
static enum outcome examine_at(struct candidate *candidate, int level, bool patient,
                               struct counterexamples *found) {
    int64_t allowance = (int64_t)FIRST_ALLOWANCE << 2 * level;
    struct effort effort = {.generations = 2 + level,
                            .allowance = level || patient ? allowance : 2 * allowance,
                            .nesting = level ? 2 : 1};
    int64_t testing = patient ? allowance : FIRST_ALLOWANCE / 2 + allowance / TEST_PART;
    enum outcome outcome = candidate_test(candidate, 2 + level, testing, collect, found);
    if (outcome != OUTCOME_UNKNOWN)
        return outcome;
    outcome = candidate_prove(candidate, effort, collect, found);
    // A proof stops at any counterexample, and rules from heavy ones can diverge.
    if (outcome == OUTCOME_SOLVED && level > 0 && !patient)
        candidate_test(candidate, 2 + level, allowance / RETEST_PART, collect, found);
    return outcome;
}

// Alternates between looking for counterexamples and proving, ever harder.
static enum outcome examine(struct search *search, const struct settings *settings,
                            struct counterexamples *found) {
    struct candidate *candidate = &search->candidate;
    found->count = found->seen = 0;
    candidate_reset(candidate);
    find_invariants(&candidate->lemmas, &candidate->presentation, candidate->budget,
                    (struct effort){.generations = 2, INVARIANT_ALLOWANCE}, true);
    enum outcome outcome = candidate_test(candidate, 1, FIRST_ALLOWANCE / 2, collect, found);
    for (int level = 0; level < settings->depth && outcome == OUTCOME_UNKNOWN; level++) {
        if (level == FAIR_TRIAL_LEVEL)
            search->standing = FAILURE_UNPROVED;
        outcome = examine_at(candidate, level, settings->patient, found);
    }
    return outcome;
}

static enum failure choose_rule(const struct candidate *candidate, const struct settings *settings,
                                const struct counterexamples *found, struct clause *rule) {
    struct detours *detours = settings->detours;
    int first = 0;
    while (detours && first + 1 < found->count &&
           dice_roll(&detours->dice, 100) < detours->counterexample)
        first++;
    for (int i = 0; i < found->count; i++) {
        const struct counterexample *next = &found->list[(first + i) % found->count];
        enum orientation orientation =
            orient_counterexample(candidate, next->obligation, &next->path, settings, rule);
        if (orientation != UNORIENTABLE)
            return orientation == COLLAPSES ? FAILURE_COLLAPSES : FAILURE_NONE;
    }
    return FAILURE_UNORIENTABLE;
}

// Whether the other rules give this one's output or make its terms abnormal, guards apart. If it
// was needed after all, a later counterexample brings it back.
static bool is_redundant(const struct tableau *tableau, struct clause rule) {
    // On all trees any pair is a step, but the tableau knows only those that it is told of.
    for (int t = 0; t < rule.graph.count && rule.premise_count < CLAUSE_MAX_PREMISES; t++) {
        struct node node = rule.graph.nodes[t];
        if (node.tag == TAG_PAIR && tableau->presentation->carrier == CARRIER_ALL_TREES)
            rule.premises[rule.premise_count++] =
                (struct atom){node.left, node.right, (term)t, ATOM_STEP};
    }
    struct state state;
    enum status status = tableau_negate(tableau, &state, &rule, false);
    return status == STATE_CLOSED || (status == STATE_OPEN && state.blocked);
}

// The hashes of the rules that were made, by round.
struct rule_history {
    int count;
    uint64_t hashes[MAX_ROUNDS];
};

// Such a rule stays, or else some rules could push each other out for ever.
static bool has_come_back(const struct rule_history *history, const struct clause *rule) {
    uint64_t hash = clause_hash(rule);
    int times = 0;
    for (int i = 0; i < history->count; i++)
        times += history->hashes[i] == hash;
    return times > 1;
}

// Each rule in turn is taken from the front, and returns at the back if it is needed or the newest.
static void drop_redundant_rules(struct candidate *candidate, const struct rule_history *history) {
    struct presentation *presentation = &candidate->presentation;
    candidate_reset(candidate);
    struct tableau tableau = candidate_tableau(candidate);
    for (int newer = presentation->rule_count - 1; newer >= 0; newer--) {
        struct clause rule = presentation->rules[0];
        presentation_remove(presentation, 0);
        if (newer == 0 || has_come_back(history, &rule) || !is_redundant(&tableau, rule))
            presentation_add(presentation, &rule);
    }
}

enum failure complete(struct search *search, const struct settings *settings) {
    struct candidate *candidate = &search->candidate;
    int max_rules = settings->max_rules ? settings->max_rules : PRESENTATION_MAX_RULES;
    int max_rounds = settings->max_rounds ? settings->max_rounds : MAX_ROUNDS;
    struct counterexamples found;
    struct rule_history history = {0};
    for (int round = 0;; round++) {
        search->standing = candidate->presentation.rule_count > MANY_RULES ? FAILURE_DIVERGES
                                                                           : FAILURE_OUT_OF_WORK;
        enum outcome outcome = examine(search, settings, &found);
        if (outcome == OUTCOME_REFUTED)
            return search_conclude(search);
        if (budget_spent(candidate->budget))
            return search->standing;
        if (outcome == OUTCOME_UNKNOWN) {
            search->limit = "the tableau's depth";
            return FAILURE_UNPROVED;
        }
        if (round == max_rounds || candidate->presentation.rule_count == max_rules) {
            search->limit = round == max_rounds ? "the number of rounds" : "the number of rules";
            return FAILURE_DIVERGES;
        }
        struct clause rule;
        bool outgrown = found.count && found.list[0].weight > MAX_RULE_LEAVES;
        enum failure failure = choose_rule(candidate, settings, &found, &rule);
        for (int hits = 2; failure == FAILURE_UNORIENTABLE && hits <= MAX_HITS_TO_ORIENT; hits++) {
            found.count = found.seen = 0;
            candidate_test(candidate, hits, FIRST_ALLOWANCE, collect, &found);
            failure = choose_rule(candidate, settings, &found, &rule);
        }
        if (outgrown && (failure == FAILURE_UNORIENTABLE || (!failure && settings->detours))) {
            search->limit = "the size of a rule";
            return FAILURE_DIVERGES;
        }
        if (failure)
            return failure;
        presentation_add(&candidate->presentation, &rule);
        candidate->obstacle.kind = OBSTACLE_NONE;
        history.hashes[history.count++] = clause_hash(&rule);
        drop_redundant_rules(candidate, &history);
    }
}

// The rule need only hold of normal pairs, so this can succeed where the generalised law is
// trivial.
static bool add_general_rule(struct search *search, int index) {
    struct law_clause general;
    struct clause rule;
    return law_clause_build(&general, &search->view->source,
                            search->variants->generalisations.list[index]) &&
           trace_rule(&rule, &general.clause, 0) &&
           presentation_add(&search->candidate.presentation, &rule);
}

static enum failure complete_variant(struct search *search, const struct settings *settings,
                                     int index) {
    const uint8_t *abstracted = settings->start == FROM_GENERALISATIONS
                                    ? search->variants->generalisations.list[index]
                                    : NULL;
    if (!search_begin(search, 0, abstracted, settings->carrier, settings->measure))
        return FAILURE_INAPPLICABLE;
    if (settings->start == FROM_GENERAL_RULES && !add_general_rule(search, index))
        return FAILURE_INAPPLICABLE;
    if (settings->start == FROM_SEEDS)
        presentation_add(&search->candidate.presentation, &search->variants->seeds.list[index]);
    // On all trees a counterexample can rest on a circular derivation, so it settles nothing.
    enum failure failure = complete(search, settings);
    return settings->carrier == CARRIER_ALL_TREES && rules_out_models(failure) ? FAILURE_REFUTED
                                                                               : failure;
}

enum failure completion_search(struct search *search, const struct settings *settings) {
    if (settings->start == FROM_LAW)
        return complete_variant(search, settings, 0);
    struct variants *variants = search_variants_of(search);
    if (settings->start == FROM_SEEDS)
        return search_variants(search, settings, complete_variant, variants->seeds.count,
                               variants->hopeless_seeds);
    return search_variants(search, settings, complete_variant, variants->generalisations.count,
                           settings->start == FROM_GENERALISATIONS
                               ? variants->hopeless_generalisations
                               : variants->hopeless_general_rules);
}
