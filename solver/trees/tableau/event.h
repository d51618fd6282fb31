// The inferences that settle a state, as the tableau reports them to an observer. Facts are given
// by their index in the state that comes with the event. A clash, a cycle and a goal whose
// terms have become equal are not reported: they follow from the equations that are.
#pragma once

#include "solver/trees/tableau/fold.h"

enum event_kind {
    EVENT_AGREE,  // two facts have the same inputs, and so the same output
    EVENT_NORMAL, // the pair of a fact's inputs is normal, so it misses
    EVENT_LEMMA,  // a lemma applies to facts; a bound that it gives gets the state's next serial
    EVENT_FOLD,   // a rule fires on a normal pair, or on a fact's inputs
    EVENT_BOUNDS, // bounds contradict each other

    // From a tableau's own inferrer:
    EVENT_OWN_LEMMA, // a lemma of its own applies to facts
    EVENT_CHAIN      // a chain of bounds leads from a term to below itself
};

struct event {
    enum event_kind kind;
    int facts[CLAUSE_MAX_PREMISES];
    int lemma;
    const struct clause *clause; // of an own lemma
    const struct fold *fold;
    const struct contradiction *contradiction;
};

static inline void event_report(const struct tableau *tableau, const struct state *state,
                                const struct event *event) {
    if (tableau->observe)
        tableau->observe(tableau->observer, state, event);
}
