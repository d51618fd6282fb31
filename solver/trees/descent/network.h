// The conjectures about one rule, and the ways to prove them. A conjecture has *plans*; a plan
// divides it into *cases*; a case has *closings*, each of which rests on conjectures. Circles are
// welcome, since the reasoner applies a conjecture only where the induction descends.
//
// Everything has a *price*: that of the dearest unfinished work in its cheapest way, where work on
// a conjecture is as dear as that is large. A second way costs extra, so that the first is
// followed for some time. The price 0 means proved.
#pragma once

#include "solver/trees/descent/core.h"
#include "solver/trees/model/obligation.h"

#include <limits.h>

enum {
    NONE = -1,
    PRICELESS = INT_MAX,
    BASIC_WEIGHT = 15,
    MAX_USES = 12,
    LAST_CORE_SIZE = MAX_SMALL_CORE + 1
};

struct standing {
    int weight;
    bool refuted; // or it has no plan left
    int first_case, case_count;
    int best_plan;
};

struct closing {
    int next; // of the same case
    int use_count;
    uint16_t uses[MAX_USES]; // the conjectures that were not yet proved
    uint8_t script[MAX_ENDING];
};

// The cases of a plan are neighbours, in the order of a script.
struct proof_case {
    int conjecture, plan;
    struct route route;
    int price, first_closing, best_closing;

    // How far its search has come.
    int core_size, retries;
    struct cores cores;
    int seen_conjectures, seen_rounds;
};

struct network {
    uint32_t count, capacity, case_count, case_capacity, closing_count, closing_capacity;
    struct conjecture *conjectures;
    struct standing *standings;
    int *prices;
    struct proof_case *cases;
    struct closing *closings;
    int rounds; // in which lemmas were proved
};

void network_free(struct network *network);

// Its number, or NONE if it is not known.
int network_find(const struct network *network, const struct clause *clause);
// NONE if the network is full.
int network_add(struct network *network, const struct clause *clause);
// The conjectures from `first` on are new, and for one case. Makes a second way of all but the
// cheapest, or of `all`.
void network_postpone(struct network *network, int first, bool all);
// A conjecture's cases are added in one go.
void network_add_case(struct network *network, int conjecture, int plan, const struct route *route);
// Keeps the unproved among the conjectures. Fails if that is nothing new, or they are too many.
bool network_add_closing(struct network *network, int number, const uint16_t uses[], int count,
                         const uint8_t script[MAX_ENDING]);

// Withdraws the closings that rest on the conjecture. Their cases are searched again.
void network_refute(struct network *network, int conjecture);
// Starts a case's search again, if it has a try left; `harder` tests its cores with more reach.
void case_retry(struct proof_case *c, bool harder);

// Updates prices and best choices, and marks what is proved or has no plan left. Returns the work.
int network_appraise(struct network *network);

// The dearest case that waits for no closing in the conjecture's best plan, if that plan's price is
// at most `most`; or NONE. The prices of other conjectures are taken as they were last appraised.
int network_next_case(struct network *network, int conjecture, int most);

// The script of a proved conjecture, for the caller to free.
uint8_t *network_script(const struct network *network, int conjecture);

// A basic conjecture is so small that it is assumed wherever it helps.
static inline bool standing_is_basic(const struct standing *standing) {
    return standing->weight <= BASIC_WEIGHT;
}
