// The methods that search for tree models, and their stages.
#include "common/memory.h"
#include "solver/frame/fiber.h"
#include "solver/trees/search/cnf.h"
#include "solver/trees/search/complete.h"
#include "solver/trees/search/descent.h"
#include "solver/trees/search/guarded.h"
#include "solver/trees/search/restarts.h"
#include "solver/trees/search/trace.h"

#include <stdlib.h>

struct tree_recipe {
    enum failure (*run)(struct search *search, const struct settings *settings);
    struct settings settings;
};

// Each search runs in a fiber, and so goes on where its last turn stopped.
struct tree_stage {
    const struct tree_recipe *recipe;
    struct search *search;
    struct fiber *fiber;
    enum failure failure;
};

static void run_in_fiber(void *context, struct budget *budget) {
    struct tree_stage *stage = context;
    stage->search->budget = budget;
    stage->failure = stage->recipe->run(stage->search, &stage->recipe->settings);
}

static void *create(struct question *question, const void *settings) {
    struct tree_stage *stage = memory_zeroed(1, sizeof *stage);
    stage->recipe = settings;
    stage->search = search_new(question, NULL);
    stage->fiber = fiber_new(run_in_fiber, stage);
    return stage;
}

static enum failure run(void *state) {
    struct tree_stage *stage = state;
    struct search *search = stage->search;
    bool ended = fiber_run(stage->fiber, &search->question->budget);
    // The deadline may have come while a shorter proof was sought.
    if (search->answer.certificate) {
        search->question->answer = search->answer;
        search->answer = (struct solver_answer){0};
        return FAILURE_NONE;
    }
    return ended ? stage->failure : search->standing;
}

static void explain(void *state, struct stage_report *report) {
    struct tree_stage *stage = state;
    fiber_free(stage->fiber);
    stage->fiber = NULL;
    search_explain(stage->search, report);
}

static void destroy(void *state) {
    struct tree_stage *stage = state;
    fiber_free(stage->fiber);
    search_free(stage->search);
    free(stage);
}

// clang-format off
#define ALL .carrier = CARRIER_ALL_TREES
#define HEIGHT .measure = MEASURE_HEIGHT
#define BOLD .bold = true
#define GENERALISED .start = FROM_GENERALISATIONS
#define GENERAL_RULES .start = FROM_GENERAL_RULES
#define SEEDED .start = FROM_SEEDS
#define STEPS .depth = 8, .premises = PREMISES_STEPS
#define HITS .depth = 8, .premises = PREMISES_HITS
#define CASES .depth = 8, .premises = PREMISES_CASES
#define PLAIN .depth = 4, .premises = PREMISES_NONE
#define BARE PLAIN, .no_new_symbols = true
#define BY(search, ...) .settings = &(const struct tree_recipe){search, .settings = {__VA_ARGS__}}
// In the opening, early on, later, for a generalisation, and for a shorter certificate.
#define WORK(a, b, c, d, e) .opening = (a), .early = (b), .work = (c), .general = (d), .shrinking = (e)

static const struct stage conditional_stages[] = {
    {"all-trees",           "rules with steps, on all trees",   WORK(4, 200, 280,  60, 130), BY(completion_search, STEPS, ALL, BOLD)},
    {"normal-trees",        "the same on normal trees",         WORK(3,  40,  30,  40, 100), BY(completion_search, STEPS, BOLD), .delay = 250},
    {"normal-trees-height", "the same by height",               WORK(0,  15,  60,   0,  80), BY(completion_search, STEPS, HEIGHT, BOLD)},
    {"hits",                "rules with hits, by size",         WORK(0, 160, 280, 100,  20), BY(completion_search, HITS)},
    {"hits-height",         "the same by height",               WORK(0, 220, 620, 150,  60), BY(completion_search, HITS, HEIGHT, BOLD), .delay = 250},
    {"hits-patient",        "proved guards, and longer tests",  WORK(0,   1,  90,   0,   0), BY(completion_search, HITS, HEIGHT, .patient = true)},
    {"cases",               "hits, with their cases joined",    WORK(0, 110, 130,  50, 100), BY(completion_search, CASES)},
    {"cases-height",        "the same by height",               WORK(0, 130, 550, 130,  80), BY(completion_search, CASES, HEIGHT, BOLD)},
    {"all-trees-height",    "cases-height, on all trees",       WORK(0, 130, 620, 110, 140), BY(completion_search, CASES, ALL, HEIGHT, BOLD), .delay = 250},
    {"restarts",            "completion with random choices",   WORK(0,   1, 180,   0,  80), BY(restart_search, .depth = 8, .runs = 200)},
    {"all-trees-general",   "all-trees, for generalisations",   WORK(0,   6,  10,   0,   0), BY(completion_search, STEPS, ALL, BOLD, GENERALISED)},
    {"seeded-hits",         "hits, from a guessed rule",        WORK(0,   6,  20,   0,   0), BY(completion_search, HITS, SEEDED)},
    {0}};
static const struct stage trace_stages[] = {
    {"trace",         "one rule for each mask",       WORK(0,  2,  5, 0, 0), BY(trace_search, .depth = 20)},
    {"trace-general", "the same for generalisations", WORK(0,  5,  5, 0, 0), BY(trace_search, .depth = 1, GENERALISED), .use = USE_ALONE},
    {0}};
static const struct stage guarded_stages[] = {
    {"guarded", "a guard and a decoder", WORK(0, 30, 10, 0, 0), BY(guarded_search, .depth = 6)},
    {0}};
static const struct stage cnf_stages[] = {
    {"cnf", "short completions from seeds", WORK(0,  2,  5, 0, 0), BY(cnf_search, PLAIN, .max_rules = 16, .max_rounds = 16)},
    {0}};
static const struct stage completion_stages[] = {
    {"completion",              "rules without premises",           WORK(0,  2,  5, 0, 0), BY(completion_search, BARE)},
    {"completion-general",      "the same for generalisations",     WORK(0, 25, 25, 0, 0), BY(completion_search, BARE, GENERALISED), .use = USE_ALONE},
    {"completion-general-rule", "a generalisation as a first rule", WORK(0, 25, 25, 0, 0), BY(completion_search, BARE, GENERAL_RULES), .use = USE_ALONE},
    {0}};
static const struct stage descent_stages[] = {
    {"descent",         "one rule, with sampled lemmas", WORK(0, 120, 270, 110,  30), BY(descent_search, .start = FROM_LAW), .delay = 200},
    {"descent-general", "the same for generalisations",  WORK(0,  10,  50,   0,   0), BY(descent_search, GENERALISED), .use = USE_ALONE},
    {0}};
// clang-format on

const struct method_module conditional_method = {
    conditional_stages, TAKES_ASSUMED, create, run, explain, destroy};
const struct method_module trace_method = {trace_stages, 0, create, run, explain, destroy};
const struct method_module guarded_method = {guarded_stages, 0, create, run, explain, destroy};
const struct method_module cnf_method = {cnf_stages, TAKES_ASSUMED, create, run, explain, destroy};
const struct method_module completion_method = {completion_stages, TAKES_ASSUMED, create, run,
                                                explain,           destroy};
const struct method_module descent_method = {descent_stages, 0, create, run, explain, destroy};
