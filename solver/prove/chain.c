#include "solver/prove/chain.h"

#include "solver/frame/array.h"

#include <stdlib.h>

enum {
    MAX_CHAIN_LINKS = 1 << 18
};

static void add_link(struct step_chains *chains, struct chain_link link) {
    chains->links = array_extend(chains->links, chains->count, &chains->capacity, sizeof link);
    chains->links[chains->count++] = link;
}

static void append(struct step_chains *chains, struct step_chain chain, bool reversed) {
    for (uint32_t i = 0; i < chain.count; i++) {
        struct chain_link link = chains->links[chain.first + (reversed ? chain.count - 1 - i : i)];
        add_link(chains, reversed ? (struct chain_link){link.to, link.from, link.lemma} : link);
    }
}

// Walks the factors' chains together where they use the same lemma.
static void merge(struct step_chains *chains, const struct deduction *step) {
    struct bank *bank = &chains->derivation->bank;
    struct step_chain left = chains->of_step[step->first], right = chains->of_step[step->second];
    for (uint32_t from = step->from; left.count || right.count;) {
        struct term t = bank->terms[from];
        uint32_t lemma = chains->links[left.count >= right.count ? left.first : right.first].lemma;
        if (left.count && chains->links[left.first].lemma == lemma) {
            t.left = chains->links[left.first++].to;
            left.count--;
        }
        if (right.count && chains->links[right.first].lemma == lemma) {
            t.right = chains->links[right.first++].to;
            right.count--;
        }
        uint32_t to = term_make(bank, t.sign, t.left, t.right);
        add_link(chains, (struct chain_link){from, to, lemma});
        from = to;
    }
}

void step_chains_build(struct step_chains *chains, struct derivation *derivation,
                       const uint8_t *roles, uint32_t last) {
    *chains = (struct step_chains){
        derivation, .of_step = memory_zeroed((size_t)last + 1, sizeof *chains->of_step)};
    for (; chains->end <= last && chains->count < MAX_CHAIN_LINKS; chains->end++) {
        const struct deduction *step = &derivation->steps[chains->end];
        uint32_t first = chains->count;
        if (!roles[chains->end])
            continue;
        if (step->reason == REASON_INSTANCE) {
            add_link(chains, (struct chain_link){step->from, step->to, step->first});
        } else if (step->reason == REASON_CONGRUENCE) {
            merge(chains, step);
        } else if (step->reason == REASON_SYMMETRY || step->reason == REASON_TRANSITIVITY) {
            append(chains, chains->of_step[step->first], step->reason == REASON_SYMMETRY);
            append(chains, chains->of_step[step->second], false);
        }
        chains->of_step[chains->end] = (struct step_chain){first, chains->count - first};
    }
}

void step_chains_free(struct step_chains *chains) {
    free(chains->of_step);
    free(chains->links);
}
