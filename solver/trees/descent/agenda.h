// Proving that one rule on all trees is a model of a law, with as many lemmas as that takes.
// Samples of the rule's hits suggest the lemmas, and the reasoner proves them together by descent.
// Work always goes to the dearest part of the cheapest unfinished proof in the network.
#pragma once

#include "solver/trees/descent/network.h"
#include "solver/trees/tableau/obstacle.h"

// What the descents of one search share.
struct workshop {
    struct heap heap;
    struct reasoner reasoner;
    struct budget *budget;
};

struct descent {
    struct workshop *workshop;
    struct presentation presentation;
    struct samples samples;
    struct network network;
};

enum descent_status {
    DESCENT_GOES_ON,
    DESCENT_PROVED,
    DESCENT_LAW_FAILS, // because a product hits that is not among the rule's premises
    DESCENT_FAILS,     // hits disagree, or no plan for their agreement is left
    DESCENT_FULL       // there is no room for another conjecture
};

// For `samples_test`.
enum {
    TESTING_REACH = 6,
    THOROUGH_REACH = 24,
    LAST_REACH = 72
};

// Starts with the law, which has no plan yet. Samples are kept if the rule is the same as
// before. Fails if they disagree.
bool descent_start(struct descent *descent, const struct clause *law, const struct clause *rule);
// Does one piece of work.
enum descent_status descent_advance(struct descent *descent);

// Notes a case of the law, or else of agreement, that is not yet closed by proved lemmas.
void descent_find_obstacle(struct descent *descent, struct obstacle *obstacle);

// The reasoner, with the proved and the basic conjectures active.
struct reasoner *descent_reason_about(struct descent *descent, int subject);
// For a proved conjecture: the reasoner with few others active, by preference the `familiar`, and
// the script, which the caller frees. NULL if the script no longer closes.
struct reasoner *descent_replay(struct descent *descent, int subject, const bool familiar[],
                                uint8_t **script);
