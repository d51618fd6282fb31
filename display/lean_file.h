// Certificates for other readers than our judge. The statement in each is the very text that the
// judge compiles, and a certificate is changed only where it says below. No receipt covers these
// files: they are for their reader's own Lean to check.
#pragma once

#include "judge-client/judge.h"

enum lean_form {
    LEAN_FOR_JUDGE,  // the certificate as it is
    LEAN_STANDALONE, // the statement, and the certificate without its import of JudgeProblem
    // What the judge of ALPS puts between its header and its footer. It proves `solution`, and has
    // another name for `Law`, which that judge keeps for itself. It fits the law with its sides in
    // either order.
    LEAN_FOR_ALPS
};

// Whether the form can state the request's problem. Only its target and conditions are read.
bool lean_form_fits(enum lean_form form, const struct judge_request *request, struct error *error);
// Appends the file for a problem, its verdict and its certificate, which ends in NUL. It fails if
// the form does not fit.
bool lean_file_print(struct text *out, enum lean_form form, const struct judge_request *request,
                     struct error *error);

// Whether `model` refutes a problem and `proof` proves the same one, or that its hypotheses imply
// x = y, for finite magmas.
bool lean_sides_fit(const struct judge_request *model, const struct judge_request *proof);
// For sides that fit: a standalone file with one theorem. There is an infinite model, and every
// finite one is trivial, or else satisfies the target.
void lean_sides_print(struct text *out, const struct judge_request *model,
                      const struct judge_request *proof);
