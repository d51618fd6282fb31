// The methods that search for tree models, and their stages.
#include "common/memory.h"
#include "solver/trees/search/cnf.h"
#include "solver/trees/search/complete.h"
#include "solver/trees/search/descend.h"
#include "solver/trees/search/guarded.h"
#include "solver/trees/search/trace.h"

#include <stdlib.h>

struct tree_stage {
    enum failure (*run)(struct search *search, const struct settings *settings);
    struct settings settings;
    struct search *search;
};

static void *create_search(struct question *question) {
    struct search *search = memory_zeroed(1, sizeof *search);
    search->question = question;
    return search;
}

static void free_search(void *state) {
    struct search *search = state;
    descents_free(search->descents);
    free(search);
}

static void *create(struct question *question, const void *settings) {
    static const struct shared_kind kind = {create_search, free_search};
    struct tree_stage *stage = memory_zeroed(1, sizeof *stage);
    *stage = *(const struct tree_stage *)settings;
    stage->search = question_shared(question, &kind);
    return stage;
}

static enum failure run(void *state) {
    struct tree_stage *stage = state;
    return stage->run(stage->search, &stage->settings);
}

#define ALL .carrier = CARRIER_ALL_TREES
#define HEIGHT .measure = MEASURE_HEIGHT
#define GENERALISED .start = FROM_GENERALISATIONS
#define GENERAL_RULES .start = FROM_GENERAL_RULES
#define ASSUMED .start = FROM_ASSUMPTIONS
#define STEPS .depth = 8, .premises = PREMISES_STEPS
#define HITS .depth = 8, .premises = PREMISES_HITS
#define PLAIN .depth = 4, .premises = PREMISES_NONE
#define BY(search, ...)                                                                            \
    &(const struct tree_stage) {                                                                   \
        search, .settings = { __VA_ARGS__ }                                                        \
    }

// clang-format off
static const struct stage conditional_stages[] = {
    {"all-trees",           "rules with steps, on all trees",   12,  80, BY(completion_search, STEPS, ALL)},
    {"normal-trees",        "the same on normal trees",         10,  60, BY(completion_search, STEPS)},
    {"hits-height",         "rules with hits, by height",        0, 150, BY(completion_search, HITS, HEIGHT)},
    {"hits",                "rules with hits, by size",          0,  30, BY(completion_search, HITS)},
    {"all-trees-height",    "all-trees, by height",              0,  15, BY(completion_search, STEPS, ALL, HEIGHT)},
    {"normal-trees-height", "normal-trees, by height",           0,  15, BY(completion_search, STEPS, HEIGHT)},
    {"generalised",         "all-trees, for generalisations",    0,  20, BY(completion_search, STEPS, ALL, GENERALISED)},
    {"general-rule",        "a generalisation as a first rule",  0,  20, BY(completion_search, STEPS, GENERAL_RULES)},
    {"seeded-hits",         "hits, from a guessed rule",         0,  10, BY(completion_search, HITS, ASSUMED)},
    {"seeded",              "no premises, from a guessed rule",  0,  20, BY(completion_search, PLAIN, ASSUMED)},
    {0}};
static const struct stage trace_stages[] = {
    {"trace",             "one rule for each mask",       0, 15, BY(trace_search, .depth = 5)},
    {"trace-generalised", "the same for generalisations", 0, 50, BY(trace_search, .depth = 1, GENERALISED)},
    {0}};
static const struct stage guarded_stages[] = {
    {"guarded", "a guard and a decoder", 0, 60, BY(guarded_search, .depth = 2)},
    {0}};
static const struct stage cnf_stages[] = {
    {"cnf", "short completions from seeds", 0, 10, BY(cnf_search, PLAIN, .max_rules = 16, .max_rounds = 16)},
    {0}};
static const struct stage completion_stages[] = {
    {"completion",              "rules without premises",           0, 10, BY(completion_search, PLAIN, .no_new_symbols = true)},
    {"completion-generalised",  "the same for generalisations",     0, 50, BY(completion_search, PLAIN, .no_new_symbols = true, GENERALISED), .use = USE_ALONE},
    {"completion-general-rule", "a generalisation as a first rule", 0, 50, BY(completion_search, PLAIN, .no_new_symbols = true, GENERAL_RULES), .use = USE_ALONE},
    {0}};
static const struct stage descent_stages[] = {
    {"descent", "one rule, with sampled lemmas", 0, 500, BY(descent_search, 0)},
    {0}};
// clang-format on

const struct method_module conditional_method = {conditional_stages, 0, create, run, NULL, free};
const struct method_module trace_method = {trace_stages, 0, create, run, NULL, free};
const struct method_module guarded_method = {guarded_stages, 0, create, run, NULL, free};
const struct method_module cnf_method = {cnf_stages, 0, create, run, NULL, free};
const struct method_module completion_method = {completion_stages, 0, create, run, NULL, free};
const struct method_module descent_method = {descent_stages, 0, create, run, NULL, free};
