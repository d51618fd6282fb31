// A model given by a convergent rewrite system. Its elements are the normal forms over infinitely
// many generators, and a product is the normal form of the pair.
#pragma once

#include "solver/frame/answer.h"
#include "solver/frame/request.h"
#include "solver/symbols/knuth_bendix.h"

// It must stay where it was made.
struct convergent {
    struct words words;
    struct signature signature;
    struct rewriter rewriter;
    int64_t effort; // the total size of its critical pairs, once it has been checked
};

// The rules of a run, without the symbols that they eliminate; for the opposite magma if
// `mirrored`.
struct convergent *convergent_new(const struct knuth_bendix *run, bool mirrored);
void convergent_free(struct convergent *model);

// Checks, without search, that the rules decrease, that every critical pair joins, that the
// hypotheses hold and that the target fails. Returns NULL, or what is wrong.
const char *convergent_check(struct convergent *model, const struct solver_request *laws);

// One rule, as people read it, for the caller to free.
char *convergent_rule(const struct convergent *model, int index);
// Fills in the carrier, the rules and the witness.
void convergent_describe(struct convergent *model, const struct law *target,
                         struct solver_answer *answer);
// The Lean text, for the caller to free.
char *convergent_certificate(struct convergent *model, const struct solver_request *laws);
