// Rules resemble each other, and the cases of an unfolding often have one proof. A *cover* is a
// case of which several rules' cases are instances, so that proving it closes them all.
#pragma once

#include "solver/trees/inference/statement.h"

enum {
    HIT_HOLES = 3
};

struct cover {
    // The first HIT_HOLES holes are the terms of the hit, and the others the case's variables.
    struct statement statement;
    uint32_t rules; // those that it covers
    // By rule and hypothesis: which hypothesis of the rule's case is the instance.
    uint8_t places[PRESENTATION_MAX_RULES][MAX_CLAIMS];
    // By rule: where `wider` lists the covers of this and that rule, up to a -1. 0 until asked for.
    int first_wider[PRESENTATION_MAX_RULES];
    step_id tried; // the last case whose proof was tried on it
};

struct covers {
    struct statement rules[PRESENTATION_MAX_RULES]; // their cases, with holes for the hit
    struct cover *list;
    int *wider;
    int count, capacity, wider_count, wider_capacity;
};

void covers_start(struct proof *proof);
void covers_free(struct proof *proof);
// States the rules' cases afresh, so that the checker need not trust the writer's.
void covers_read_rules(struct proof *proof);

// These return numbers of covers, or -1. The first has the chosen hypotheses of a rule's case. The
// second is the `index`th of the least general that have `cover` and the rule's case as instances.
int cover_of_rule(struct proof *proof, int rule, uint32_t hypotheses);
int cover_widen(struct proof *proof, int cover, int rule, int index);

// The cover's case for a hit, with variables numbered from `first`.
struct statement cover_case(struct proof *proof, int cover, const expression hit[4], int first);
// Whether the rule's case is an instance, at the cover's places.
bool cover_holds(struct proof *proof, int cover, int rule);
