// Putting a proof object together, for a candidate whose obligations are closed.
#pragma once

#include "solver/trees/inference/justify.h"
#include "solver/trees/inference/kind.h"
#include "solver/trees/tableau/obligations.h"

struct conclusion_plan {
    const struct proof_kind *kind;
    void *evidence;
    const struct clause *target; // the claim that the target fails
    struct recipe target_recipe;
    int lookahead; // the work on shorter moves, as a multiple of that on writing the proof
};

// The caller frees the proof, even after a failure.
bool proof_assemble(struct proof *proof, const struct candidate *candidate,
                    const struct conclusion_plan *plan);

// What a kind of proof writes with.
struct assembly {
    struct proof *proof;
    const struct candidate *candidate;
    struct justifier justifier;
    struct tableau base;
    int lookahead;
};

// Follows the recipe. If that fails, it tries other strategies.
step_id prove_cheaply(struct assembly *a, const struct task *given);
