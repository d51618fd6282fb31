// A step of a derivation as a chain of equalities. Each link applies one lemma, in either
// direction, at one place or at several side by side.
#pragma once

#include "solver/prove/derivation.h"

struct chain_link {
    uint32_t from, to;
    uint32_t lemma;
};

// A run of `chains.links`.
struct step_chain {
    uint32_t first, count;
};

struct step_chains {
    struct derivation *derivation;
    struct step_chain *of_step;
    struct chain_link *links;
    uint32_t count, capacity;
    uint32_t end; // the first step without its chain, since the links became too many
};

// Makes the chains of the steps that have a role. It adds terms to the derivation's bank.
void step_chains_build(struct step_chains *chains, struct derivation *derivation,
                       const uint8_t *roles, uint32_t last);
void step_chains_free(struct step_chains *chains);
