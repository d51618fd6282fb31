#include "solver/trees/search/cnf.h"

#include "solver/trees/search/complete.h"
#include "solver/trees/search/variants.h"

static bool has_square(const struct clause *law) {
    for (int i = 0; i < law->premise_count; i++)
        if (law->premises[i].left == law->premises[i].right)
            return true;
    return false;
}

static bool abstracts_compound(const struct law *law, const uint8_t abstracted[]) {
    for (int i = 0; i < law->node_count; i++)
        if (abstracted[i])
            return law->nodes[i].left != LAW_VARIABLE;
    return false;
}

// Seed 0 is the law; the diagonal seeds and the abstractions follow.
static enum failure complete_seed(struct search *search, const struct settings *settings,
                                  int seed) {
    int diagonal = seed - 1, abstraction = diagonal - DIAGONAL_SEEDS;
    const uint8_t *abstracted =
        abstraction < 0 ? NULL : search->variants->generalisations.list[abstraction];
    if ((abstraction >= 0 && !abstracts_compound(&search->views[0].source, abstracted)) ||
        !search_begin(search, 0, abstracted, CARRIER_NORMAL_TREES, settings->measure))
        return FAILURE_INAPPLICABLE;
    if (diagonal >= 0 && abstraction < 0) {
        if (!has_square(&search->laws->clause))
            return FAILURE_INAPPLICABLE;
        presentation_add(&search->candidate.presentation, &search->variants->seeds.list[diagonal]);
    }
    return complete(search, settings);
}

enum failure cnf_search(struct search *search, const struct settings *settings) {
    bool hopeless[MAX_VARIANTS] = {0};
    int abstractions = search_variants_of(search)->generalisations.count;
    return search_variants(search, settings, complete_seed, 1 + DIAGONAL_SEEDS + abstractions,
                           hopeless);
}
