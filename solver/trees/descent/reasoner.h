// The tableau under induction by descent. A lemma's premises have derivations, and the induction is
// on the multiset of their heights. So while one lemma, the *subject*, is being proved, any lemma
// applies to facts among which some premise of the subject is missing, or is replaced by any number
// of the facts that unfolding it brought in. To all the premises themselves, only a lemma of lower
// rank applies. One that was proved before the subject applies to any facts.
#pragma once

#include "solver/trees/tableau/refute.h"
#include "solver/trees/tableau/script.h"

enum {
    MAX_CONJECTURES = 4096,
    MAX_ROUTE = 32,
    MAX_ENDING = 32
};

struct conjecture {
    int rank;
    int proved_at; // counts the rounds in which lemmas were proved; 0 until then
    uint64_t shapes[CLAUSE_MAX_PREMISES + 1]; // of the premises, and then 0; see apply.h
    struct clause clause;
};

struct reasoner {
    struct tableau tableau;
    const struct conjecture *conjectures;
    int subject;
    int active_count;
    uint16_t active[MAX_CONJECTURES]; // the conjectures that are applied
    bool fired[MAX_CONJECTURES];      // those that have told a state something new
};

void reasoner_start(struct reasoner *reasoner, const struct presentation *presentation,
                    struct budget *budget);

// The premises of the subject that some facts are, and those that they come from.
struct lineage {
    uint32_t kept, replaced;
};

// Fails if the fact cannot be among them.
bool lineage_add(struct lineage *lineage, const struct state *state, int fact);
// Whether a fact says anything: a step that is known to miss does not.
bool fact_is_telling(const struct fact *fact);

// A way from the subject's negation to one of its cases. A hit that it decides is not unfolded.
struct route {
    int count;
    struct turn {
        uint8_t fact, kind; // an enum decision_kind
    } turns[MAX_ROUTE];
};

// `child` may be `state`.
enum status reasoner_turn(const struct reasoner *reasoner, struct state *child,
                          const struct state *state, struct turn turn);
enum status reasoner_follow(const struct reasoner *reasoner, const struct route *route,
                            struct state *state);

// Looks for a script that closes the state: steps that cannot hit, then one more move.
bool reasoner_find_ending(const struct reasoner *reasoner, const struct state *state,
                          uint8_t script[MAX_ENDING]);

// If the script closes the case at the route's end, leaves active only conjectures that it takes.
// Those with a positive `cost` are left out where possible, the costliest first.
bool reasoner_economise(struct reasoner *reasoner, const struct route *route, const uint8_t *script,
                        const int cost[]);
