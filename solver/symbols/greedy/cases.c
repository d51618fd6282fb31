#include "solver/symbols/greedy/cases.h"

#include <assert.h>

void case_start(struct diagram *diagram, const struct horn *invariant) {
    int first = invariant->points;
    *diagram = (struct diagram){.extends = true,
                                .birth = triple_of(first, first + 1, first + 2),
                                .goal = invariant->head,
                                .kind = invariant->kind};
    assert(first + 3 <= MAX_POINTS);
    diagram_add_points(diagram, first + 3);
}

bool case_assume(struct diagram *diagram, struct triple premise, const struct horn *form) {
    if (!form)
        return diagram_add(diagram, premise, 0);
    uint8_t image[MAX_POINTS] = {0};
    uint64_t bound = 0;
    for (int i = 0; i < 6; i++) {
        int point = (i < 3 ? form->body[0] : form->head).at[i % 3];
        uint8_t value = (i < 3 ? diagram->birth : premise).at[i % 3];
        if (bound >> point & 1)
            diagram_identify(diagram, image[point], value, 0);
        image[point] = value;
        bound |= 1ULL << point;
    }
    int fresh = diagram_add_points(diagram, form->points - __builtin_popcountll(bound));
    if (fresh < 0)
        return false;
    for (int point = 0; point < form->points; point++)
        if (!(bound >> point & 1))
            image[point] = (uint8_t)fresh++;
    for (int i = 1; i < form->size; i++)
        if (!diagram_add(diagram, triple_mapped(form->body[i], image), 0))
            return false;
    return true;
}

bool case_is_stale(const struct diagram *diagram) {
    uint64_t old = 1ULL << diagram->birth.at[0] | 1ULL << diagram->birth.at[1];
    for (int i = 0; i < diagram->size; i++)
        old |= triple_points(diagram->atoms[i]);
    return old >> diagram->birth.at[2] & 1;
}

struct case_walk {
    struct case_walker *walker;
    const struct horn *invariant;
    int form_count; // those that come later wait for the next walk
};

// Where every premise is old, the invariant itself applies.
static bool close_old_case(const struct case_walk *walk, struct diagram diagram) {
    struct case_walker *walker = walk->walker;
    int atoms = diagram.size;
    enum chase_end end = diagram_chase(&diagram, (struct clause_set){&walk->invariant, 1},
                                       (struct clause_set){0}, &walker->chase);
    for (int i = 0; i < walker->chase.count; i++)
        walker->chase.steps[i].clause = walker->invariant;
    return end > CHASE_FULL && walker->closed(walker, end, atoms);
}

static bool walk_from(const struct case_walk *walk, const struct diagram *diagram, int next,
                      bool all_old) {
    struct case_walker *walker = walk->walker;
    bool last = next == walk->invariant->size;
    if (all_old && last)
        return close_old_case(walk, *diagram);
    struct diagram copy;
    while (!all_old) {
        copy = *diagram;
        enum chase_end end =
            diagram_chase(&copy, walker->invariants, walker->forms, &walker->chase);
        if (end > CHASE_FULL)
            return walker->closed(walker, end, diagram->size);
        if (!last)
            break;
        enum case_fate fate = end == CHASE_FULL ? CASE_ENDS_WALK : walker->open(walker, &copy);
        if (fate != CASE_IS_RETRIED)
            return fate == CASE_IS_SKIPPED;
    }
    if (!walker->split(walker))
        return false;
    for (int i = -1; i < walk->form_count; i++) {
        copy = *diagram;
        walker->chase.ticks += 30;
        if (!case_assume(&copy, walk->invariant->body[next],
                         i < 0 ? NULL : walker->forms.clauses[i]))
            return false;
        if (!case_is_stale(&copy) && !walk_from(walk, &copy, next + 1, all_old && i < 0))
            return false;
    }
    return true;
}

bool cases_walk(struct case_walker *walker) {
    struct case_walk walk = {walker, walker->invariants.clauses[walker->invariant],
                             walker->forms.count};
    struct diagram diagram;
    case_start(&diagram, walk.invariant);
    return walk_from(&walk, &diagram, 0, true);
}
