// The tableau proves a clause about a presentation by refuting its negation. Between moves, which
// branch, a state is *settled*: everything that follows without branching is drawn from it.
//
// Lemmas, among them that hits agree, are proved together by induction on the rank of their atoms.
// While one is being proved, all apply to the atoms that unfolding brings in, and only earlier ones
// apply to its own premises.
#pragma once

#include "solver/frame/budget.h"
#include "solver/trees/model/presentation.h"
#include "solver/trees/tableau/arithmetic.h"
#include "solver/trees/tableau/habits.h"
#include "solver/trees/tableau/lemmas.h"

struct event;

struct tableau {
    const struct presentation *presentation;
    const struct lemmas *lemmas;
    struct budget *budget;
    struct habits *habits; // or NULL
    uint32_t epoch;        // see habits.h
    int lemmas_in_scope;   // the others are ignored
    int lemmas_on_top;     // these apply to a lemma's own premises too
    bool agreement_on_top;

    // If set, draws a state's inferences in place of the lemmas. Returns false if it closes.
    bool (*infer)(const struct tableau *tableau, struct state *state);
    void *inferrer;

    // If set, hears of each inference while a state is settled.
    void (*observe)(void *observer, const struct state *state, const struct event *event);
    void *observer;
};

// For a clause that is not a lemma, such as the law.
struct tableau tableau_for_theorem(const struct presentation *presentation,
                                   const struct lemmas *lemmas, struct budget *budget);
struct tableau tableau_for_lemma(const struct tableau *base, int lemma);
struct tableau tableau_for_agreement(const struct tableau *base);

// The settled negation of a clause; `top` if it is a lemma. Premise `i` is named fact_name(0, 0,
// i). The negation of a rule claims that its head's product, named after the premises, is not its
// output.
enum status tableau_negate(const struct tableau *tableau, struct state *state,
                           const struct clause *clause, bool top);
// Two rules fire on one input with different outputs. The hits are fact_name(0, 0, 0 and 1).
enum status tableau_overlap(const struct tableau *tableau, struct state *state, int first_rule,
                            int second_rule);

// The branches of the moves. Each fills in a settled child. Several steps may miss at once.
enum status tableau_miss(const struct tableau *tableau, struct state *child,
                         const struct state *state, uint64_t facts);
enum status tableau_hit(const struct tableau *tableau, struct state *child,
                        const struct state *state, int fact);
enum status tableau_unfold(const struct tableau *tableau, struct state *child,
                           const struct state *state, int fact, int rule);
enum status tableau_assume(const struct tableau *tableau, struct state *child,
                           const struct state *state, struct bound bound);

// Rebuilds and settles a draft, which is used up.
enum status tableau_settle(const struct tableau *tableau, struct state *state, struct state *draft);
