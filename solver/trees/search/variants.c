#include "solver/trees/search/variants.h"

#include <assert.h>

enum {
    FIRST_SHARE = 3000,
    SHARE_GROWTH = 5
};

enum failure search_variants(struct search *search, const struct settings *settings,
                             variant_search *run, int count, bool hopeless[]) {
    assert(count <= MAX_VARIANTS);
    struct budget *budget = search->budget;
    bool finished[MAX_VARIANTS] = {0}, again = true;
    enum failure result = count ? FAILURE_REFUTED : FAILURE_INAPPLICABLE;
    int inapplicable = 0;
    for (int64_t share = FIRST_SHARE; again; share *= SHARE_GROWTH) {
        again = false;
        for (int i = 0; i < count; i++) {
            if (finished[i] || hopeless[i])
                continue;
            if (budget_spent(budget))
                return FAILURE_OUT_OF_WORK;
            int64_t outer = budget_open(budget, share);
            enum failure failure = run(search, settings, i);
            finished[i] = !budget_spent(budget);
            budget_close(budget, outer);
            if (!failure)
                return failure;
            hopeless[i] |= rules_out_models(failure);
            again |= !finished[i];
            inapplicable += failure == FAILURE_INAPPLICABLE;
            if (finished[i] && !hopeless[i])
                result = more_telling(result, failure);
        }
    }
    return inapplicable == count ? FAILURE_INAPPLICABLE : result;
}
