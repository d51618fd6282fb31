#include "solver/prove/consequences.h"

#include "common/memory.h"
#include "solver/prove/portfolio.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

struct consequences {
    struct view view;
    struct law *laws;
    struct portfolio *portfolio;
};

struct consequences *consequences_new(const struct law *laws, int count, const struct law *goal) {
    assert(count > 0);
    struct consequences *c = memory_zeroed(1, sizeof *c);
    c->laws = memory_resize(NULL, (size_t)count, sizeof *laws);
    memcpy(c->laws, laws, (size_t)count * sizeof *laws);
    c->view.source = laws[0];
    c->view.target = goal ? *goal : law_trivial();
    c->view.conditions = (struct conditions){.assumed = c->laws + 1, .assumed_count = count - 1};
    c->portfolio = portfolio_new(&c->view);
    return c;
}

void consequences_free(struct consequences *c) {
    if (!c)
        return;
    portfolio_free(c->portfolio);
    free(c->laws);
    free(c);
}

enum proving consequences_run(struct consequences *c, struct budget *budget, int64_t work) {
    int64_t outer = budget_open(budget, work);
    enum proving progress = portfolio_run(c->portfolio, budget);
    budget_close(budget, outer);
    return progress;
}

bool consequences_include(struct consequences *c, const struct law *equation) {
    return portfolio_shows(c->portfolio, equation);
}

int consequences_list(struct consequences *c, struct law *lemmas, int capacity) {
    return portfolio_lemmas(c->portfolio, lemmas, capacity);
}
