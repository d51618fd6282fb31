#include "solver/prove/simplest.h"

#include "common/memory.h"
#include "solver/frame/generalisations.h"
#include "solver/prove/consequences.h"

#include <math.h>
#include <stdlib.h>

// Replaces the law by its shortest generalisation that is known to follow, if there is one.
static bool simplify_once(struct law *law, struct consequences *known,
                          struct generalisations *all) {
    struct law best = *law;
    bool found = false;
    generalisations_list(all, law);
    for (int i = 0; i < all->count; i++) {
        struct law general = generalisation_law(law, all->list[i]);
        if (law_order(&general) < law_order(&best) && consequences_include(known, &general)) {
            best = general;
            found = true;
        }
    }
    *law = best;
    return found;
}

static void *build_views(struct question *question) {
    struct law law = question->views[0].source;
    struct consequences *known = consequences_new(&law, 1, NULL);
    struct generalisations *all = memory_resize(NULL, 1, sizeof *all);
    // A budget of its own, so that the form does not depend on how the stage's turns are cut.
    struct budget budget = budget_start(INFINITY);
    enum proving proving = consequences_run(known, &budget, question->tuning.simplify_work);
    question->budget.work += budget.work;
    bool more = proving != PROVING_PROVED; // every law follows from a trivial one
    while (more)
        more = simplify_once(&law, known, all);
    free(all);
    consequences_free(known);

    struct view *views = memory_resize(NULL, 2, sizeof *views);
    struct law restored = view_restore(&question->views[0], &law);
    question_build_views(question, &restored, views);
    return views;
}

const struct view *simplest_views(struct question *question) {
    static const struct shared_kind kind = {build_views, free};
    return question_shared(question, &kind);
}
