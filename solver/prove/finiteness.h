// The two inferences that hold in finite magmas alone. In both, `t` is a term, `F` and `C` are
// terms with a hole, and the *range* of `t` is the set of its values while the variables of `F` and
// `C` stay fixed. If `t` is a variable, its range is the whole magma.
//
//   REASON_INJECTIVE    C[F[t]] = t, and F[t] is in the range.   So F[C[t]] = t.
//   REASON_SURJECTIVE   F[u] = t and F[a] = F[t], and u and a are in the range.   So a = t.
//
// Either way `F` permutes the range, since that is finite. They cover the known uses of
// periodicity: with f(x) for `t`, they lead from f = g f f, and from f = f f g, to f = f g f.
#pragma once

#include "solver/prove/derivation.h"

struct permutation {
    uint32_t forward;           // F
    uint32_t backward;          // C, or TERM_NONE
    bool moving[FIRST_PRODUCT]; // the leaves of `t` that are not fixed
};

// Reads the maps off a premise `from = to`, in which `part` is F[t] or u. False if `part` is not in
// the range.
bool permutation_read(struct permutation *permutation, struct bank *bank, enum reason reason,
                      uint32_t from, uint32_t to, uint32_t part);
// Whether `term` is an instance of `t` that keeps the fixed leaves. If so, `*mark` is the
// substitution.
bool permutation_covers(const struct permutation *permutation, struct bank *bank, uint32_t t,
                        uint32_t term, uint32_t *mark);

static inline uint32_t term_fill(struct bank *bank, uint32_t map, uint32_t argument) {
    return term_replace(bank, map, TERM_HOLE, argument);
}
