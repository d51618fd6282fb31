#include "solver/trees/search/variants.h"

#include <string.h>

enum {
    FIRST_SHARES = 64,
    LEAST_SHARE = 3000,
    SHARE_GROWTH = 5
};

enum failure search_variants(struct search *search, const struct settings *settings,
                             variant_search *run, int count, bool hopeless[]) {
    struct budget *budget = &search->question->budget;
    bool finished[MAX_VARIANTS];
    memcpy(finished, hopeless, count * sizeof *finished);
    int64_t share = (budget->limit - budget->work) / FIRST_SHARES;
    for (bool again = true; again; share *= SHARE_GROWTH) {
        again = false;
        share = share > LEAST_SHARE ? share : LEAST_SHARE;
        for (int i = 0; i < count; i++) {
            if (finished[i])
                continue;
            if (budget_spent(budget))
                return FAILURE_OUT_OF_WORK;
            int64_t outer = budget_open(budget, share);
            enum failure failure = run(search, settings, i);
            finished[i] = !budget_spent(budget);
            budget_close(budget, outer);
            if (!failure)
                return failure;
            hopeless[i] = rules_out_models(failure);
            again |= !finished[i];
        }
    }
    return FAILURE_INAPPLICABLE;
}
