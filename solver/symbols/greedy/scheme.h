// A scheme for greedy extension. A partial operation on finitely many numbers starts as the seed.
// An undefined product is given a new number, and the forms then define further products of that
// number. If this keeps the invariants, among which are the laws, the limit is a model.
#pragma once

#include "solver/frame/answer.h"
#include "solver/frame/request.h"
#include "solver/symbols/greedy/diagram.h"

enum {
    MAX_FORMS = 32,
    MAX_INVARIANTS = 120
};

// The moves of a proof are numbered as in lean/greedy.lean.
enum {
    BY_CASES,
    BY_GOAL,
    BY_FIRST_CLAUSE // then invariant 0, form 0, invariant 1, form 1, …
};

// Each move is followed by the atoms that match its clause's premises.
struct move_list {
    uint8_t *bytes;
    uint32_t count, capacity;
};

struct scheme {
    int form_count, invariant_count;
    struct horn forms[MAX_FORMS];           // the plain one first
    struct horn invariants[MAX_INVARIANTS]; // uniqueness, the source, the assumed laws, and lemmas
    struct move_list proofs[MAX_INVARIANTS];
    struct diagram seed; // its first points are those of the flattened target
};

void scheme_free(struct scheme *scheme);
// Passes to the opposite operation.
void scheme_mirror(struct scheme *scheme);
// Puts the user's own laws among the invariants, and finds the seed and the proofs. False if the
// target holds in the seed, or a proof does not fit.
bool scheme_prove(struct scheme *scheme, const struct solver_request *laws, int64_t *ticks);
// Replays the proofs without search, and tests the seed. Returns NULL, or what is wrong.
const char *scheme_check(const struct scheme *scheme, const struct solver_request *laws);

// Fills in the carrier, the rules and the witness.
void scheme_describe(const struct scheme *scheme, const struct law *target,
                     struct solver_answer *answer);
// The Lean text, for the caller to free.
char *scheme_certificate(const struct scheme *scheme, const struct solver_request *laws);

// The source, and then the assumed laws.
static inline const struct law *scheme_law(const struct solver_request *laws, int index) {
    return index ? &laws->conditions.assumed[index - 1] : laws->source;
}
