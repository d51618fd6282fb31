// Proofs by induction on rank. The invariants, agreement and the tableau's lemmas form one
// simultaneous induction, on the rank of a product or the height of its derivation. On normal
// trees each rule is also shown to be well founded.
#pragma once

#include "solver/trees/inference/kind.h"

// It needs no evidence but the candidate's recipes.
extern const struct proof_kind proof_by_rank;

bool rank_write(struct assembly *a, void *evidence);
const char *rank_check(struct checker *c);
void rank_print(struct printer *printer);
