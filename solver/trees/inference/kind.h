// A kind of proof: one way to show that a presentation's hits agree and satisfy the law. It brings
// its writer, its checker and its printer. The steps, the rules' firing and the witness against the
// target are common to all kinds.
#pragma once

#include "solver/trees/inference/proof.h"

struct assembly;
struct checker;
struct printer;

struct proof_kind {
    // Writes the parts for the law and for agreement, from what the search has left in `evidence`.
    bool (*write)(struct assembly *assembly, void *evidence);
    // NULL if those parts are right, else a static phrase for the first fault.
    const char *(*check)(struct checker *checker);
    // Prints `all`, which is agreement and the tableau's lemmas at every level, and the laws `M0`….
    void (*print)(struct printer *printer);

    // For a kind that has lemmas of its own, and else NULL: whether a BY_OWN_LEMMA step is right,
    // the function that it applies to its atoms, and the Lean text on which they rest.
    bool (*check_lemma)(struct checker *checker, step_id step);
    void (*print_lemma)(struct printer *printer, step_id step);
    const char *prelude;
};
