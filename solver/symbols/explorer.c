#include "solver/symbols/explorer.h"

#include "common/memory.h"
#include "solver/frame/array.h"
#include "solver/symbols/theory.h"

#include <stdlib.h>
#include <string.h>

enum {
    TICKS_PER_WORK = 192,
    // A run is looked at after its first rules and then at intervals, and ends if it is hopeless.
    FIRST_RULES = 20,
    MORE_RULES = 15,
    MOST_RULES = 140,
    HOPELESS = 90,         // rules and open pairs
    LARGEST_EQUATION = 45, // beyond the size of the law
    OVERSIZE_PENALTY = 40,
    // The laws alone score at most one of these, by turns: a low score makes a pool broad.
    BROAD_SCORE = 15,
    DEEP_SCORE = 90,
    WORST_SCORE = 500,
    DEPTH_PERCENT = 115, // the price of a turn, against that of a theory with one move fewer
    ENTRY_TURNS = 2,     // that a new theory is taken to have had
    FIRST_POOL = 64,
    LARGEST_POOL = 2048,
    TRIED_SLOTS = 1 << 14,
    MAX_KEPT_WORDS = 1 << 20
};

struct pooled_theory {
    struct theory theory;
    int score, depth;
};

struct turn_account {
    int64_t price; // of a turn
    int64_t spent;
};

struct explorer {
    const struct view *view;
    struct words kept, scratch; // of the pool, and of the last run
    struct knuth_bendix run;
    struct pooled_theory *pool;
    struct turn_account accounts[LARGEST_POOL];
    uint32_t count, capacity, pool_limit;
    bool deep;
    uint64_t dice;
    uint64_t tried[TRIED_SLOTS]; // hashes; a later one displaces an earlier
};

struct explorer *explorer_new(const struct view *view) {
    bool fits = view->source.variable_count <= RULE_VARIABLES &&
                view->target.variable_count <= RULE_VARIABLES;
    for (int i = 0; i < view->conditions.assumed_count; i++)
        fits = fits && view->conditions.assumed[i].variable_count <= RULE_VARIABLES;
    if (!fits)
        return NULL;
    struct explorer *explorer = memory_zeroed(1, sizeof *explorer);
    explorer->view = view;
    explorer->pool_limit = FIRST_POOL;
    words_start(&explorer->kept);
    words_start(&explorer->scratch);
    return explorer;
}

void explorer_free(struct explorer *explorer) {
    knuth_bendix_free(&explorer->run);
    words_free(&explorer->kept);
    words_free(&explorer->scratch);
    free(explorer->pool);
    free(explorer);
}

const struct knuth_bendix *explorer_last_run(const struct explorer *explorer) {
    return &explorer->run;
}

static struct word_equation copied(struct words *to, const struct words *from,
                                   struct word_equation equation) {
    word left = word_copy(to, from, equation.left);
    return (struct word_equation){left, word_copy(to, from, equation.right)};
}

static void begin_run(struct explorer *explorer, const struct theory *theory) {
    struct knuth_bendix *run = &explorer->run;
    struct words *words = &explorer->scratch;
    const struct view *view = explorer->view;
    words_clear(words);
    knuth_bendix_start(run, words);
    run->signature = theory->signature;
    run->symbol_limit = theory->signature.count + 3;
    run->target = word_equation_of(words, &view->target);
    run->largest = LARGEST_EQUATION + view->source.node_count;
    knuth_bendix_assume(run, word_equation_of(words, &view->source));
    for (int i = 0; i < view->conditions.assumed_count; i++)
        knuth_bendix_assume(run, word_equation_of(words, &view->conditions.assumed[i]));
    for (int i = 0; i < theory->extra_count; i++)
        knuth_bendix_assume(run, copied(words, &explorer->kept, theory->extras[i]));
}

// Completes the theory for as long as it looks promising. The lower its score, the more it does.
static enum convergence complete(struct explorer *explorer, const struct theory *theory,
                                 int *score) {
    struct knuth_bendix *run = &explorer->run;
    begin_run(explorer, theory);
    enum convergence state = CONVERGENCE_OPEN;
    int open = 0;
    for (int limit = FIRST_RULES; limit <= MOST_RULES && open <= HOPELESS && !state;
         limit += MORE_RULES) {
        state = knuth_bendix_run(run, limit);
        if (state != CONVERGENCE_OPEN && state != CONVERGENCE_TOO_LARGE)
            return state;
        open = knuth_bendix_unjoined(run) + run->rewriter.count;
    }
    *score =
        open * 70 / (run->added + 35) + (state == CONVERGENCE_TOO_LARGE ? OVERSIZE_PENALTY : 0);
    if (*score > WORST_SCORE)
        *score = WORST_SCORE;
    return state;
}

static void take_hints(struct explorer *explorer, struct theory *theory) {
    const struct rewriter *rewriter = &explorer->run.rewriter;
    bool taken[MAX_REWRITES] = {0};
    const struct word_node *nodes = explorer->scratch.nodes;
    for (theory->hint_count = 0; theory->hint_count < MAX_HINTS;) {
        int best = -1;
        uint32_t least = explorer->run.largest;
        for (int i = 0; i < rewriter->count; i++) {
            struct word_equation sides = rewriter->rules[i].sides;
            uint32_t size = nodes[sides.left].size + nodes[sides.right].size / 2;
            if (!taken[i] && size < least) {
                best = i;
                least = size;
            }
        }
        if (best < 0)
            return;
        taken[best] = true;
        theory->hints[theory->hint_count++] =
            copied(&explorer->kept, &explorer->scratch, rewriter->rules[best].sides);
    }
}

// The theory adopts the symbols that its run has added.
static void join_pool(struct explorer *explorer, struct pooled_theory *entry) {
    const struct knuth_bendix *run = &explorer->run;
    entry->theory.signature = run->signature;
    for (int i = 0; i < run->name_count; i++)
        theory_add(&entry->theory, &explorer->kept,
                   copied(&explorer->kept, &explorer->scratch, run->names[i]));
    take_hints(explorer, &entry->theory);
    int64_t price = 100 * (int64_t)(entry->score + 1);
    for (int i = 0; i < entry->depth; i++)
        price = price * DEPTH_PERCENT / 100;
    explorer->pool =
        array_extend(explorer->pool, explorer->count, &explorer->capacity, sizeof *entry);
    explorer->accounts[explorer->count] = (struct turn_account){price, price * ENTRY_TURNS};
    explorer->pool[explorer->count++] = *entry;
}

// The next theory to complete; false if the move that was drawn gives nothing new.
static bool propose(struct explorer *explorer, struct pooled_theory *entry) {
    uint32_t chosen = 0;
    for (uint32_t i = 1; i < explorer->count; i++)
        if (explorer->accounts[i].spent < explorer->accounts[chosen].spent)
            chosen = i;
    explorer->kept.ticks += 100 + explorer->count / 4;
    explorer->accounts[chosen].spent += explorer->accounts[chosen].price;
    *entry = explorer->pool[chosen];
    entry->depth++;
    if (!theory_move(&entry->theory, &explorer->kept, &explorer->dice))
        return false;
    uint64_t hash = theory_hash(&entry->theory), *slot = &explorer->tried[hash % TRIED_SLOTS];
    bool fresh = *slot != hash;
    *slot = hash;
    return fresh;
}

static void empty_pool(struct explorer *explorer) {
    explorer->count = 0;
    explorer->deep = !explorer->deep;
    explorer->pool_limit += explorer->pool_limit / 2;
    if (explorer->pool_limit > LARGEST_POOL)
        explorer->pool_limit = LARGEST_POOL;
    words_clear(&explorer->kept);
    memset(explorer->tried, 0, sizeof explorer->tried);
}

static enum failure take_turn(struct explorer *explorer) {
    if (explorer->count == explorer->pool_limit || explorer->kept.count > MAX_KEPT_WORDS)
        empty_pool(explorer);
    struct pooled_theory entry = {.theory.signature = signature_of_magmas(), .score = WORST_SCORE};
    bool plain = explorer->count == 0;
    if (!plain && !propose(explorer, &entry))
        return FAILURE_DIVERGES;
    enum convergence state = complete(explorer, &entry.theory, &entry.score);
    if (state == CONVERGENCE_REACHED)
        return FAILURE_NONE;
    if (state == CONVERGENCE_SPOILED)
        return plain ? FAILURE_TARGET_HOLDS : FAILURE_DIVERGES;
    int ceiling = explorer->deep ? DEEP_SCORE : BROAD_SCORE;
    if (plain && entry.score > ceiling)
        entry.score = ceiling;
    if (plain || state != CONVERGENCE_UNORIENTABLE)
        join_pool(explorer, &entry);
    return plain && entry.theory.hint_count == 0 ? FAILURE_UNORIENTABLE : FAILURE_DIVERGES;
}

enum failure explorer_run(struct explorer *explorer, struct budget *budget) {
    enum failure failure = FAILURE_DIVERGES;
    while (failure == FAILURE_DIVERGES && !budget_spent(budget)) {
        failure = take_turn(explorer);
        budget->work += 1 + (explorer->kept.ticks + explorer->scratch.ticks) / TICKS_PER_WORK;
        explorer->kept.ticks = explorer->scratch.ticks = 0;
    }
    return failure;
}

bool explorer_rerun_best(struct explorer *explorer) {
    if (explorer->count == 0)
        return false;
    uint32_t best = 0;
    for (uint32_t i = 1; i < explorer->count; i++)
        if (explorer->accounts[i].price < explorer->accounts[best].price)
            best = i;
    begin_run(explorer, &explorer->pool[best].theory);
    knuth_bendix_run(&explorer->run, FIRST_RULES);
    return true;
}
