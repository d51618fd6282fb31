// The lemmas of a proof by descent. Each premise of a lemma has a level of its own, and what its
// unfolding brings in is under that level. Lemmas that rest on each other form a *group*, which is
// one induction on the multiset of levels. A lemma may rest on any lemma of an earlier group.
#pragma once

#include "solver/trees/inference/kind.h"
#include "solver/trees/model/obligation.h"

// Its evidence is a `struct descent` that is proved.
extern const struct proof_kind proof_by_descent;

// A lemma that is not used has no part and no group.
struct descent_lemma {
    const struct clause *clause;
    step_id part;
    int group, rank;
    bool inductive; // it rests on its own group
    bool exported;  // something outside its group rests on it
};

// They stand in for the parts of the lemmas, agreement and the law.
struct descent_lemmas {
    int count;
    int subject; // the one being printed
    struct descent_lemma list[];
};

static inline struct descent_lemmas *descent_lemmas_of(const struct proof *proof) {
    return proof->own;
}

// The level of an atom to which a step applies its lemma: that of a premise of the lemma that is
// being proved, or under it.
struct level {
    int origin; // -1 for any other level
    bool under;
};

struct level descent_level(const struct proof *proof, step_id step, int premise);

enum comparison {
    LEVELS_ABOVE, // or not comparable
    LEVELS_EQUAL,
    LEVELS_BELOW
};

// How the atoms to which a BY_OWN_LEMMA step applies its lemma compare with the premises of the
// lemma that it helps to prove.
enum comparison descent_compare(const struct proof *proof, step_id step,
                                const struct clause *subject);

const char *descent_check(struct checker *c);
bool descent_check_lemma(struct checker *c, step_id id);
void descent_print(struct printer *printer);
void descent_print_lemma(struct printer *printer, step_id step);
