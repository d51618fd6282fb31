#include "coordinator/graph/closure.h"

#include "common/memory.h"

#include <assert.h>
#include <stdlib.h>

void closure_start(struct closure *closure, int count) {
    assert(count > 0 && count <= GRAPH_MAX_LAWS);
    size_t size = (size_t)count;
    struct lawset *sets = memory_zeroed(4 * size, sizeof *sets);
    *closure = (struct closure){count, sets, sets + size, sets + 2 * size, sets + 3 * size};
    for (int law = 0; law < count; law++) {
        lawset_add(&closure->weaker[law], law);
        lawset_add(&closure->stronger[law], law);
    }
}

void closure_free(struct closure *closure) {
    free(closure->weaker);
    *closure = (struct closure){0};
}

// Uniting whole rows costs as much as setting this many bits.
enum {
    FEW_BITS = 16
};

static void add_to_rows(struct lawset *rows, const struct lawset *which,
                        const struct lawset *added) {
    bool few = lawset_count(added) < FEW_BITS;
    for (int law = -1; few && lawset_step(added, &law);)
        for (int row = -1; lawset_step(which, &row);)
            lawset_add(&rows[row], law);
    for (int row = -1; !few && lawset_step(which, &row);)
        lawset_unite(&rows[row], added);
}

static void relate(struct lawset *rows, struct lawset *columns, struct lawset sources,
                   struct lawset targets) {
    add_to_rows(rows, &sources, &targets);
    add_to_rows(columns, &targets, &sources);
}

// In both functions, what is taken out of a set is known to have all the new pairs already.
static void add_proof(struct closure *c, int a, int b) {
    struct lawset sources = lawset_without(&c->stronger[a], &c->stronger[b]);
    struct lawset targets = lawset_without(&c->weaker[b], &c->weaker[a]);
    relate(c->missed, c->missing, targets, lawset_without(&c->missed[a], &c->missed[b]));
    relate(c->missed, c->missing, lawset_without(&c->missing[b], &c->missing[a]), sources);
    relate(c->weaker, c->stronger, sources, targets);
}

static void add_refutation(struct closure *c, int a, int b) {
    relate(c->missed, c->missing, lawset_without(&c->weaker[a], &c->missing[b]),
           lawset_without(&c->stronger[b], &c->missed[a]));
}

void closure_add(struct closure *closure, int source, int target, enum verdict verdict) {
    if (verdict == VERDICT_TRUE && !lawset_has(&closure->weaker[source], target))
        add_proof(closure, source, target);
    if (verdict == VERDICT_FALSE && !lawset_has(&closure->missed[source], target))
        add_refutation(closure, source, target);
}

void closure_add_magma(struct closure *closure, const struct lawset *holds,
                       const struct lawset *fails) {
    struct lawset sources = *holds, targets = *fails;
    for (int law = 0; law < closure->count; law++) {
        if (lawset_has(holds, law) || lawset_has(fails, law))
            continue;
        if (lawset_next_common(&closure->stronger[law], holds, 0) != NO_LAW)
            lawset_add(&sources, law);
        if (lawset_next_common(&closure->weaker[law], fails, 0) != NO_LAW)
            lawset_add(&targets, law);
    }
    relate(closure->missed, closure->missing, sources, targets);
}

enum verdict closure_verdict(const struct closure *closure, int source, int target) {
    bool proved = lawset_has(&closure->weaker[source], target);
    if (proved == lawset_has(&closure->missed[source], target))
        return VERDICT_NONE;
    return proved ? VERDICT_TRUE : VERDICT_FALSE;
}

bool closure_is_open(const struct closure *closure, int source, int target) {
    return !lawset_has(&closure->weaker[source], target) &&
           !lawset_has(&closure->missed[source], target);
}

struct lawset closure_open_targets(const struct closure *closure, int source,
                                   const struct lawset *among) {
    struct lawset unproved = lawset_without(among, &closure->weaker[source]);
    return lawset_without(&unproved, &closure->missed[source]);
}

struct lawset closure_open_sources(const struct closure *closure, int target,
                                   const struct lawset *among) {
    struct lawset unproved = lawset_without(among, &closure->stronger[target]);
    return lawset_without(&unproved, &closure->missing[target]);
}

struct lawset closure_class(const struct closure *closure, int law) {
    return lawset_common(&closure->weaker[law], &closure->stronger[law]);
}

int closure_representative(const struct closure *closure, int law) {
    return lawset_next_common(&closure->weaker[law], &closure->stronger[law], 0);
}

struct lawset closure_representatives(const struct closure *closure) {
    struct lawset representatives = {0};
    for (int law = 0; law < closure->count; law++)
        if (closure_representative(closure, law) == law)
            lawset_add(&representatives, law);
    return representatives;
}
