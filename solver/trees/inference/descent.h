// The lemmas of a proof by descent. Each premise of a lemma has a level of its own, and what its
// unfolding brings in is under that level. Lemmas that rest on each other form a *group*, which is
// one induction on the multiset of levels. A lemma may rest on any lemma of an earlier group.
#pragma once

#include "solver/trees/inference/proof.h"

struct descent;

// Writes the parts for the law, for agreement, and for all that they rest on.
bool descent_assemble(struct proof *proof, struct descent *descent);

enum comparison {
    LEVELS_ABOVE, // or not comparable
    LEVELS_EQUAL,
    LEVELS_BELOW
};

// How the atoms to which a BY_DESCENT step applies its lemma compare with the premises of the lemma
// that it helps to prove.
enum comparison descent_compare(const struct proof *proof, step_id step,
                                const struct clause *subject);

// The premises that have a level: all but a root.
static inline int clause_level_count(const struct clause *clause) {
    int count = clause->premise_count;
    return count - (count > 0 && clause->premises[count - 1].kind == ATOM_ROOT);
}
