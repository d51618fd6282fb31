#include "solver/frame/view.h"

static void map_variables(const struct law *given, int from, const struct law *seen, int to,
                          bool mirrored, int16_t variables[]) {
    struct law_node a = given->nodes[from], b = seen->nodes[to];
    if (a.left == LAW_VARIABLE) {
        variables[a.right] = b.right;
        return;
    }
    map_variables(given, a.left, seen, mirrored ? b.right : b.left, mirrored, variables);
    map_variables(given, a.right, seen, mirrored ? b.left : b.right, mirrored, variables);
}

static void view_build(struct view *view, const struct law *source, const struct law *target,
                       bool mirrored) {
    struct law turned = mirrored ? law_dual(source) : *source;
    view->mirrored = mirrored;
    view->conditions = (struct conditions){0};
    view->source = law_canonical(&turned);
    view->exchanged = law_compare(&view->source, &turned) != 0;
    view->target = mirrored ? law_dual(target) : *target;
    const struct law *seen = &view->target;
    map_variables(target, target->lhs, seen, seen->lhs, mirrored, view->target_variables);
    map_variables(target, target->rhs, seen, seen->rhs, mirrored, view->target_variables);
}

void views_build(struct view views[2], const struct law *source, const struct law *target) {
    struct law dual = law_dual(source);
    struct law forms[] = {law_canonical(source), law_canonical(&dual)};
    bool mirrored = law_compare(&forms[1], &forms[0]) < 0;
    view_build(&views[0], source, target, mirrored);
    view_build(&views[1], source, target, !mirrored);
}

struct law view_restore(const struct view *view, const struct law *law) {
    struct law turned = view->exchanged ? law_exchange_sides(law) : *law;
    return view->mirrored ? law_dual(&turned) : turned;
}

void view_of_assumed(struct view *view, const struct view *problem, int index) {
    const struct law *seen = &problem->conditions.assumed[index];
    struct law given = problem->mirrored ? law_dual(seen) : *seen;
    view_build(view, &given, &given, problem->mirrored);
}
