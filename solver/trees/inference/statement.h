// What clauses claim, as expressions. The proof's builder, its checker and the Lean emitter all
// take their statements from here.
#pragma once

#include "solver/trees/inference/proof.h"

struct statement {
    int count;
    expression hypotheses[MAX_CLAIMS], conclusion;
    int variable_count; // the variables that it brings in
};

// By a clause's variable, the expression that it stands for.
struct substitution {
    expression of[GRAPH_MAX_VARIABLES];
};

// Makes the variables from `first` on, or holes if `head` is HEAD_HOLE.
struct substitution substitution_fresh(struct expressions *store, const struct graph *graph,
                                       enum head head, int first);

expression term_expression(struct expressions *store, const struct graph *graph, term t,
                           const struct substitution *values);
expression pair_expression(struct expressions *store, expression left, expression right);
expression level_expression(struct expressions *store, bool top);
// The negation of an equation, or of a bound with offset 0 or 1; else 0.
expression claim_negation(struct expressions *store, expression claim);

// A clause with its atoms at `level`. If that is 0, each atom has a hole of its own for a level,
// and if it is of HEAD_OWN, a level of its own.
// A conclusion that two terms differ is stated as falsity from one more hypothesis.
struct statement clause_statement(struct proof *proof, const struct clause *clause,
                                  const struct substitution *values, expression level);

// The same over the variables from 0 on, as a part of the proof states it.
struct statement part_statement(struct proof *proof, const struct clause *clause, expression level);

// The case that rule `number` gives the hit with these three terms and this level: equations,
// premises at the low level or under the hit's own, and guards. A part of the head that is a new
// variable needs no equation. The rule's other variables are numbered from `first`.
struct statement rule_case(struct proof *proof, int number, const expression hit[4], int first);

// The case of a split that the step `atom` misses, or that it hits.
struct statement split_case(struct proof *proof, expression atom, bool hits);

// The lemma or rule that a BY_LEMMA or BY_RULE step applies, with holes for its variables.
struct statement applied_statement(struct proof *proof, step_id step);

// The hypotheses around a rule's case in its closure, and in its part of the proof of agreement.
// The hit is that of the variables 0, 1 and 2.
struct statement closure_statement(struct proof *proof);
struct statement agreement_statement(struct proof *proof);
struct statement first_rule_case(struct proof *proof, int rule, const struct statement *outer);
