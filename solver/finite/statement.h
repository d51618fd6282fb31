// The parts of a certificate that do not depend on the kind of operation: the model in words, and
// the laws as terms of lean/finite_terms.lean.
#pragma once

#include "solver/frame/answer.h"
#include "solver/frame/request.h"

// The opening comment, the import and the terms' prelude.
void statement_open(struct text *out, const struct solver_answer *described);
// Defines `lhs` and `rhs` for the source, and `lhs1`, `rhs1` and so on for the assumed laws.
void statement_sides(struct text *out, const struct solver_request *laws);
// What follows a name that belongs to a hypothesis: nothing for the source, else its number.
struct name_suffix {
    char digits[12];
};
struct name_suffix statement_suffix(int hypothesis);
// States `source`, which makes `EquationLHS` from a `Holds` for each hypothesis.
void statement_source(struct text *out, const struct solver_request *laws);
// Appends `holds`, `holds1` and so on, each after a space.
void statement_holds(struct text *out, const struct solver_request *laws);
void statement_close(struct text *out);
