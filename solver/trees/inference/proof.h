// The proof object: that a presentation is a magma, satisfies some laws and fails another. It is a
// graph of steps, each with its claim, in which equal steps are mostly one. Every method's result
// takes this form; checker.h replays it, and lean/ prints it.
//
// Steps without a schema:
//   ASSUME            a hypothesis; `number` makes it unique
//   CASE              hypotheses, then a body; `number` is the first of the variables it brings in
//   BY_CONTRADICTION  a case that refutes the claim's negation
//   BY_SPLIT          a step atom, the case that it misses, the case that it hits
//   BY_UNFOLDING      a hit, and a case for each rule
//   BY_COVER          in place of several rules' cases, the case of cover `number` (see cover.h)
//   BY_SYMMETRY       in the proof of agreement, a case that the earlier rule `number` has covered
//   BY_LEMMA          lemma `number`, applied to atoms
//   BY_OWN_LEMMA      lemma `number` of the proof's kind, applied to atoms
//   BY_AGREEMENT      that hits agree, at the claim's level
//   BY_RULE           rule `number` fires, from its premises and guards
#pragma once

#include "solver/trees/inference/expression.h"
#include "solver/trees/inference/inference.h"
#include "solver/trees/tableau/tableau.h"

// 0 is no step: an inference that does not apply, or one with a missing premise.
typedef int32_t step_id;

// A set of depths of nested cases.
__extension__ typedef unsigned __int128 depth_set;

enum {
    MAX_DEPTH = 128,
    MAX_CLAIMS = 4 + CLAUSE_MAX_PREMISES + CLAUSE_MAX_GUARDS
};

// How much of a step's claim Lean has to infer from the context.
enum ambiguity {
    UNAMBIGUOUS,
    ONE_SIDED, // either side of an equation
    AMBIGUOUS
};

struct step {
    depth_set depths; // of the cases whose hypotheses it uses
    enum inference inference;
    int number;
    expression claim;
    int first_premise, premise_count;
    int cost; // about how many inferences it takes to write out
    enum ambiguity ambiguous;
};

struct schema {
    int premise_count;
    expression premises[MAX_SCHEMA_PREMISES], conclusion;
};

// The cases that make up the proof. A lemma that is not used has none.
struct parts {
    // Normal trees only. From a rule's premises and guards, premise by premise, that it ranks below
    // the head; and from normal inputs and the rule's case, that the output is normal.
    step_id ranks[PRESENTATION_MAX_RULES][CLAUSE_MAX_PREMISES];
    step_id closures[PRESENTATION_MAX_RULES];

    step_id lemmas[MAX_LEMMAS];
    // By rule: from two hits with different outputs, and the rule's case for the first, falsity.
    step_id agreement[PRESENTATION_MAX_RULES];
    // If not 0, one more than the cover whose case that part has instead. Rules may share the part.
    int agreement_covers[PRESENTATION_MAX_RULES];

    step_id laws[MAX_LAWS], target;
};

struct proof {
    const struct presentation *presentation;
    const struct lemmas *lemmas;
    const struct law_clause *laws;
    int law_count;
    const struct clause *target;
    struct parts parts;
    const struct proof_kind *kind;
    struct covers *covers;
    void *own; // what the kind keeps beside the parts, in one block

    struct expressions store;
    struct schema schemas[INFERENCE_COUNT];
    struct step *steps;
    step_id *premises;
    // A small cache finds equal steps, which are mostly made soon after each other.
    struct recent_step {
        uint32_t hash;
        step_id step;
    } * recent;
    int step_count, step_capacity, premise_count, premise_capacity;
};

void proof_start(struct proof *proof, const struct presentation *presentation,
                 const struct lemmas *lemmas);
void proof_free(struct proof *proof);

// Takes back the steps from that one on, which nothing may refer to.
void proof_forget_from(struct proof *proof, step_id first);
// The cheaper of two steps, either of which may be 0. If that is not `other`, the steps that were
// made for it, from `first` on, are taken back.
step_id proof_keep_cheaper(struct proof *proof, step_id best, step_id other, step_id first);

step_id proof_assume(struct proof *proof, expression claim, int depth);
step_id proof_step(struct proof *proof, enum inference inference, int number, expression claim,
                   const step_id premises[], int count);
// Applies a schema. `claim` is needed only if the premises do not determine it.
step_id proof_infer(struct proof *proof, enum inference inference, expression claim,
                    const step_id premises[MAX_SCHEMA_PREMISES]);

#define INFER(proof, inference, ...)                                                               \
    proof_infer(proof, inference, 0, (step_id[MAX_SCHEMA_PREMISES]){__VA_ARGS__})
#define INFER_CLAIM(proof, inference, claim, ...)                                                  \
    proof_infer(proof, inference, claim, (step_id[MAX_SCHEMA_PREMISES]){__VA_ARGS__})

static inline expression claim_of(const struct proof *proof, step_id step) {
    return proof->steps[step].claim;
}

static inline expression claim_part(const struct proof *proof, step_id step, int index) {
    return part_of(&proof->store, claim_of(proof, step), index);
}

static inline step_id premise_of(const struct proof *proof, step_id step, int index) {
    return proof->premises[proof->steps[step].first_premise + index];
}

// Valid until the next step is made.
static inline const step_id *premises_of(const struct proof *proof, step_id step) {
    return &proof->premises[proof->steps[step].first_premise];
}

// The last premise of a case.
static inline step_id body_of(const struct proof *proof, step_id step) {
    return premise_of(proof, step, proof->steps[step].premise_count - 1);
}

// Of the innermost case whose hypotheses a step uses, or -1.
static inline int depth_of(const struct proof *proof, step_id step) {
    uint64_t low = (uint64_t)proof->steps[step].depths;
    uint64_t high = (uint64_t)(proof->steps[step].depths >> 64);
    return high ? 127 - __builtin_clzll(high) : low ? 63 - __builtin_clzll(low) : -1;
}

// The first rule that has the same part of agreement.
int agreement_owner(const struct proof *proof, int rule);
// Whether a premise is a cover that an earlier premise is too.
bool is_repeated_cover(const struct proof *proof, const step_id premises[], int index);
// Whether the sides of an equation differ at the root.
bool sides_clash(const struct proof *proof, step_id equation);

// Calls `visit` once for each step that a part rests on.
void proof_walk(const struct proof *proof, step_id part,
                void (*visit)(const struct proof *proof, step_id step, void *context),
                void *context);

// What a part rests on, at the level of the induction hypothesis and at the next.
struct uses {
    bool lemmas[2][MAX_LEMMAS], agreement[2];
};

void proof_collect_uses(const struct proof *proof, step_id part, struct uses *uses);
