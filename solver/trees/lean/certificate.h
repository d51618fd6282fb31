// A checked proof object as a certificate: self-contained Lean 4 in the form that the Judge takes.
#pragma once

#include "solver/frame/view.h"
#include "solver/trees/inference/proof.h"

struct model {
    struct proof *proof;
    const struct view *view;
    const struct law *source; // as it was asked; the view's may be more general
    const struct law_clause *target;
    int first_generator; // the target fails when its variable `v` is the constant `first_generator
                         // + v`
};

// Appends the certificate to its opening comment. The whole is tightened if that brings it within
// the official Judge's limit.
void certificate_print(struct text *out, const struct model *model);
