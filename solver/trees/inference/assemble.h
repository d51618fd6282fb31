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
    bool thorough; // take about twice the time for a proof that is about a tenth shorter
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
    bool thorough;
};

// Follows the recipe. If that fails, or to be thorough, it tries other strategies too.
step_id prove_cheaply(struct assembly *a, const struct task *task);
