// What makes a presentation a model of a law: the law's two sides have one value, however its
// products hit or miss; and any two rules agree where both fire.
#pragma once

#include "solver/trees/tableau/invariants.h"
#include "solver/trees/tableau/obstacle.h"

enum {
    OBLIGATION_LAW = -1,
    MAX_OBLIGATIONS = MAX_LAWS + PRESENTATION_MAX_RULES * (PRESENTATION_MAX_RULES + 1) / 2
};

// Two rules, `first` ≤ `second`, or OBLIGATION_LAW and the number of a law.
struct obligation {
    int8_t first, second;
};

// A presentation on its way to being a model of some laws.
struct candidate {
    const struct law_clause *laws;
    int law_count;
    struct budget *budget;
    struct presentation presentation;
    struct lemmas lemmas;
    struct lemma_search lemma_search;
    struct habits *habits; // or NULL
    int open_count;
    struct obligation open[MAX_OBLIGATIONS];
    struct recipe law_recipes[MAX_LAWS],
        overlap_recipes[PRESENTATION_MAX_RULES][PRESENTATION_MAX_RULES];
    struct obstacle obstacle; // the last that was met
};

// Forgets all that was learnt about any rules, and frees its memory.
void candidate_forget(struct candidate *candidate);
// Sets the lemmas aside and opens all obligations, as is needed when the rules have changed.
void candidate_reset(struct candidate *candidate);
// With all the lemmas, for a clause that is none of them.
struct tableau candidate_tableau(const struct candidate *candidate);
struct task obligation_task(const struct candidate *candidate, struct obligation obligation);

// Hears of a solution of an obligation, which is a counterexample. Returns false to end the search.
typedef bool counterexample_visitor(void *context, struct obligation obligation,
                                    const struct state *solution, const struct path *path);

// These close the obligations that they refute. OUTCOME_REFUTED means that none is left, and
// OUTCOME_SOLVED that one has a counterexample. `visit` may be NULL.
enum outcome candidate_test(struct candidate *candidate, int hits, int64_t allowance,
                            counterexample_visitor *visit, void *context);
enum outcome candidate_prove(struct candidate *candidate, struct effort effort,
                             counterexample_visitor *visit, void *context);

// Tests and proves fixed rules from the start, with more effort for each further `depth` from 0.
enum outcome candidate_try(struct candidate *candidate, int depth, counterexample_visitor *visit,
                           void *context);
