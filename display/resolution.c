#include "display/resolution.h"

#include "common/memory.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    RESOLUTION_MAX_DEPTH = 1024,
    OPEN_UNFOLDING_DEPTH = 8, // what an unfolding counts for while its inputs have variables
    RESOLUTION_MAX_GOALS = 256,
    RESOLUTION_MAX_WORK = 500000, // goals looked at, for one product
    NODES_PER_WORK = 8,
    FREE_VARIABLE_TRIES = 4
};

enum derivable {
    DERIVABLE_NO,
    DERIVABLE_UNKNOWN,
    DERIVABLE_YES
};

// A premise or a guard, under the bindings so far. On normal trees a premise that was resolved
// stays, since its terms must turn out to be elements.
struct subgoal {
    enum relation relation;
    struct plant *left, *right, *output;
    bool resolved, missed;
    int generation; // unfoldings above it
    // On normal trees: a bound above its rank, and the largest measures of `left` and `right`.
    int64_t ceiling, most[2];
};

struct goal_list {
    struct subgoal *goals;
    int count;
    const struct goal_list *earlier; // on this branch
};

struct resolver {
    struct forest *forest;
    const struct tree_rules *model;
    struct plant *output, *product;
    int64_t work;
    int fresh; // constants below zero, which no user can write
    bool cut_short;
};

static bool is_open_premise(const struct subgoal *goal) {
    return goal->output && !goal->resolved;
}

// The two measures as a multiset, in one number.
static int64_t rank_of(int64_t a, int64_t b) {
    return a > b ? a * (a + 1) / 2 + b : b * (b + 1) / 2 + a;
}

// Whether `tree` is an instance of `general`, whose variables hold their images meanwhile.
// `general` is taken as it was written, without the bindings that came later.
struct images {
    struct plant *from[RULE_MAX_VARIABLES], *to[RULE_MAX_VARIABLES];
    int count;
};

static bool same_tree(const struct plant *a, const struct plant *b) {
    return a == b || (a->left && !a->shared && !b->shared && a->tag == b->tag &&
                      same_tree(a->left, b->left) && same_tree(a->right, b->right));
}

static bool generalises(struct images *images, struct plant *general, struct plant *tree) {
    if (general->shared)
        return general == tree;
    if (general->left)
        return general->tag == tree->tag && generalises(images, general->left, tree->left) &&
               generalises(images, general->right, tree->right);
    for (int i = 0; i < images->count; i++)
        if (images->from[i] == general)
            return same_tree(images->to[i], tree);
    if (images->count == RULE_MAX_VARIABLES)
        return false;
    images->from[images->count] = general;
    images->to[images->count++] = tree;
    return true;
}

// Whether a rule without conditions hits on every instance of the pair.
static bool always_hits(struct resolver *resolver, struct plant *pair) {
    for (size_t i = 0; i < resolver->model->rule_count; i++) {
        const struct read_rule *rule = &resolver->model->rules[i];
        struct plant *variables[RULE_MAX_VARIABLES] = {0};
        struct images images;
        images.count = 0;
        if (!rule->condition_count &&
            generalises(&images, plant_pattern(resolver->forest, rule->head.left, variables),
                        pair->left) &&
            generalises(&images, plant_pattern(resolver->forest, rule->head.right, variables),
                        pair->right))
            return true;
    }
    return false;
}

// Whether the tree is normal. One with variables passes unless no instance can be.
static bool may_be_normal(struct resolver *resolver, struct plant *tree) {
    if (!tree->left || tree->settled)
        return !tree->hit;
    if (!may_be_normal(resolver, tree->left) || !may_be_normal(resolver, tree->right))
        return false;
    if (tree->tag)
        return true;
    return tree->shared ? resolution_product(resolver->forest, resolver->model, tree->left,
                                             tree->right) == tree
                        : !always_hits(resolver, tree);
}

// What normal trees ask of a goal beside a derivation, as far as its terms are known.
static bool admissible(struct resolver *resolver, const struct subgoal *goal) {
    if (!resolver->model->normal)
        return true;
    int64_t left = plant_measure(resolver->forest, goal->left);
    int64_t right = plant_measure(resolver->forest, goal->right);
    if (left > goal->most[0] || right > goal->most[1])
        return false;
    if (!goal->output)
        return !goal->right->shared || left + (goal->relation == RELATION_LESS) <= right;
    if (rank_of(left, right) >= goal->ceiling)
        return false;
    return goal->missed
               ? may_be_normal(resolver, goal->output)
               : may_be_normal(resolver, goal->left) && may_be_normal(resolver, goal->right);
}

// Counts the work of walking over the goals. False if one is too large for that.
static bool afford(struct resolver *resolver, const struct goal_list *list) {
    for (int i = 0; i < list->count; i++) {
        const struct subgoal *goal = &list->goals[i];
        int size = plant_open_size(goal->left, PLANT_MAX_OPEN) +
                   plant_open_size(goal->right, PLANT_MAX_OPEN) +
                   (goal->output ? plant_open_size(goal->output, PLANT_MAX_OPEN) : 0);
        resolver->work += 1 + size / NODES_PER_WORK;
        if (size > PLANT_MAX_OPEN)
            return false;
    }
    return true;
}

// Fills the bindings into the goals, and checks them.
static bool refresh(struct resolver *resolver, const struct goal_list *list) {
    for (int i = 0; i < list->count; i++) {
        struct subgoal *goal = &list->goals[i];
        goal->left = plant_fill(resolver->forest, goal->left);
        goal->right = plant_fill(resolver->forest, goal->right);
        goal->output = goal->output ? plant_fill(resolver->forest, goal->output) : NULL;
        if (!admissible(resolver, goal))
            return false;
    }
    return true;
}

static struct plant *first_free_variable(const struct goal_list *list) {
    struct plant *variable = NULL;
    for (int i = 0; i < list->count && !variable; i++)
        if (!(variable = plant_free_variable(list->goals[i].left)))
            variable = plant_free_variable(list->goals[i].right);
    return variable;
}

static enum derivable derive(struct resolver *resolver, const struct goal_list *list, int depth);

// No premise is open. A variable that is left may be any element that passes the checks: a new
// constant, or for a guard that needs more, a larger tree of them.
static enum derivable conclude(struct resolver *resolver, const struct goal_list *list) {
    struct forest *forest = resolver->forest;
    struct plant *variable = first_free_variable(list);
    if (!variable) {
        if (plant_open_size(resolver->output, PLANT_MAX_OPEN) > PLANT_MAX_OPEN)
            return DERIVABLE_UNKNOWN;
        resolver->product = plant_fill(forest, resolver->output);
        return resolver->product->shared ? DERIVABLE_YES : DERIVABLE_UNKNOWN;
    }
    struct plant *value = plant_constant(forest, --resolver->fresh);
    struct subgoal goals[list->count];
    for (int i = 0; i < FREE_VARIABLE_TRIES; i++) {
        struct forest_mark mark = forest_mark(forest);
        plant_unify(forest, variable, value);
        memcpy(goals, list->goals, sizeof goals);
        enum derivable result = derive(resolver, &(struct goal_list){goals, list->count, list}, 0);
        forest_return(forest, mark);
        if (result == DERIVABLE_YES)
            return result;
        value = plant_node(forest, 0, value, plant_constant(forest, --resolver->fresh));
    }
    return DERIVABLE_UNKNOWN;
}

// Whether the goals of `earlier` from `index` on have instances among those of `list` that are not
// `used`, a different one for each.
static bool embeds(struct resolver *resolver, const struct goal_list *earlier, int index,
                   const struct goal_list *list, bool used[], struct images *images) {
    if (index == earlier->count)
        return true;
    const struct subgoal *general = &earlier->goals[index];
    int known = images->count;
    for (int i = 0; i < list->count && resolver->work++ < RESOLUTION_MAX_WORK; i++) {
        const struct subgoal *goal = &list->goals[i];
        images->count = known;
        if (used[i] || (general->relation == RELATION_HIT && goal->relation != RELATION_HIT) ||
            !generalises(images, general->left, goal->left) ||
            !generalises(images, general->right, goal->right) ||
            !generalises(images, general->output, goal->output))
            continue;
        used[i] = true;
        if (embeds(resolver, earlier, index + 1, list, used, images))
            return true;
        used[i] = false;
    }
    return false;
}

static bool repeats(struct resolver *resolver, const struct goal_list *list) {
    bool used[list->count];
    memset(used, 0, sizeof used);
    for (const struct goal_list *earlier = list->earlier; earlier; earlier = earlier->earlier) {
        struct images images;
        images.count = 0;
        if (earlier->count <= list->count && embeds(resolver, earlier, 0, list, used, &images))
            return true;
    }
    return false;
}

// The pair of a goal's inputs, if their product is known already.
static struct plant *settled_pair(struct resolver *resolver, const struct subgoal *goal) {
    struct plant *pair = plant_node(resolver->forest, 0, goal->left, goal->right);
    return pair->settled ? pair : NULL;
}

// A goal's ways are the pair, and then each rule, or instead of these a hit that is known. Unifies
// the goal with one of them. If that is a rule, `*rule` is set, and `variables` are its own.
static bool enter(struct resolver *resolver, const struct subgoal *goal, size_t way,
                  const struct read_rule **rule, struct plant *variables[]) {
    struct forest *forest = resolver->forest;
    *rule = NULL;
    if (way == 0)
        return goal->relation == RELATION_STEP &&
               plant_unify(forest, goal->output, plant_node(forest, 0, goal->left, goal->right));
    struct plant *pair = settled_pair(resolver, goal);
    if (pair)
        return way == 1 && pair->hit && plant_unify(forest, goal->output, pair->hit);
    *rule = &resolver->model->rules[way - 1];
    const struct related *head = &(*rule)->head;
    memset(variables, 0, (size_t)(*rule)->variable_count * sizeof(struct plant *));
    return plant_unify(forest, plant_pattern(forest, head->left, variables), goal->left) &&
           plant_unify(forest, plant_pattern(forest, head->right, variables), goal->right) &&
           plant_unify(forest, plant_pattern(forest, head->output, variables), goal->output);
}

static int count_ways(struct resolver *resolver, const struct subgoal *goal) {
    int count = 0;
    for (size_t way = 0; way <= resolver->model->rule_count; way++) {
        struct forest_mark mark = forest_mark(resolver->forest);
        const struct read_rule *rule;
        struct plant *variables[RULE_MAX_VARIABLES];
        count += enter(resolver, goal, way, &rule, variables);
        forest_return(resolver->forest, mark);
    }
    return count;
}

// The premise to resolve next, or -1. It is the one that can fail soonest, but none waits for ever.
static int select_goal(struct resolver *resolver, const struct goal_list *list) {
    int best = -1, best_score = 0;
    for (int i = 0; i < list->count; i++) {
        const struct subgoal *goal = &list->goals[i];
        if (!is_open_premise(goal))
            continue;
        int ways = count_ways(resolver, goal);
        if (ways == 0)
            return i;
        assert(goal->output);
        int unknown = !goal->left->shared + !goal->right->shared + !goal->output->shared;
        int score = 8 * (ways > 1) + 4 * unknown + goal->generation;
        if (best < 0 || score < best_score) {
            best = i;
            best_score = score;
        }
    }
    return best;
}

static int64_t lower(int64_t a, int64_t b) {
    return a < b ? a : b;
}

// The largest measure that a pattern of a rule can have, when the rule fires on inputs whose
// measures are at most `most`. With `guards`, the rule's guards are followed for one step.
static int64_t largest_for(const struct read_rule *rule, const struct formula *pattern,
                           const int64_t most[2], bool guards) {
    int64_t largest = INT32_MAX;
    for (int side = 0; side < 2; side++) {
        int depth = formula_depth_in(pattern, side ? rule->head.right : rule->head.left);
        largest = depth < 0 ? largest : lower(largest, most[side] - depth);
    }
    for (int i = 0; guards && i < rule->condition_count; i++) {
        const struct related *guard = &rule->conditions[i];
        int depth = guard->output ? -1 : formula_depth_in(pattern, guard->left);
        if (depth >= 0)
            largest = lower(largest, largest_for(rule, guard->right, most, false) - depth -
                                         (guard->relation == RELATION_LESS));
    }
    return largest;
}

static struct subgoal instantiate(struct resolver *resolver, const struct read_rule *rule,
                                  int index, struct plant *variables[],
                                  const struct subgoal *parent) {
    struct forest *forest = resolver->forest;
    const struct related *condition = &rule->conditions[index];
    struct subgoal goal = {.relation = condition->relation, .generation = parent->generation + 1};
    goal.left = plant_pattern(forest, condition->left, variables);
    goal.right = plant_pattern(forest, condition->right, variables);
    goal.output = condition->output ? plant_pattern(forest, condition->output, variables) : NULL;
    if (resolver->model->normal) {
        int64_t most[] = {parent->left->shared ? parent->left->measure : parent->most[0],
                          parent->right->shared ? parent->right->measure : parent->most[1]};
        goal.ceiling = lower(rank_of(most[0], most[1]), parent->ceiling - 1);
        goal.most[0] = largest_for(rule, condition->left, most, true);
        goal.most[1] = largest_for(rule, condition->right, most, true);
    }
    return goal;
}

// Whether nothing more can come of a goal that has passed its checks.
static bool is_finished(const struct resolver *resolver, const struct subgoal *goal) {
    return !is_open_premise(goal) &&
           (!resolver->model->normal || (goal->left->shared && goal->right->shared));
}

static enum derivable follow(struct resolver *resolver, const struct goal_list *list, int chosen,
                             size_t way, int depth) {
    const struct read_rule *rule;
    struct plant *variables[RULE_MAX_VARIABLES];
    if (!enter(resolver, &list->goals[chosen], way, &rule, variables))
        return DERIVABLE_NO;
    int count = list->count + (rule ? rule->condition_count : 0);
    struct subgoal *goals = memory_resize(NULL, (size_t)count, sizeof *goals);
    struct goal_list next = {goals, 0, list};
    for (int i = 0; i < list->count; i++) {
        struct subgoal goal = list->goals[i];
        if (i == chosen) {
            goal.resolved = true;
            goal.missed = way == 0;
        }
        if (!is_finished(resolver, &goal) || (i == chosen && resolver->model->normal))
            goals[next.count++] = goal;
    }
    for (int i = 0; rule && i < rule->condition_count; i++)
        goals[next.count++] = instantiate(resolver, rule, i, variables, &list->goals[chosen]);
    if (rule)
        depth -= list->goals[chosen].left->shared && list->goals[chosen].right->shared
                     ? 1
                     : OPEN_UNFOLDING_DEPTH;
    enum derivable result = derive(resolver, &next, depth);
    free(goals);
    return result;
}

static enum derivable derive(struct resolver *resolver, const struct goal_list *list, int depth) {
    if (!afford(resolver, list))
        return DERIVABLE_UNKNOWN;
    if (!refresh(resolver, list))
        return DERIVABLE_NO;
    int chosen = select_goal(resolver, list);
    if (chosen < 0)
        return conclude(resolver, list);
    if (!resolver->model->normal && repeats(resolver, list))
        return DERIVABLE_NO;
    if (depth < 0 || list->count > RESOLUTION_MAX_GOALS || resolver->work > RESOLUTION_MAX_WORK) {
        resolver->cut_short = true;
        return DERIVABLE_UNKNOWN;
    }
    enum derivable best = DERIVABLE_NO;
    for (size_t way = 0; way <= resolver->model->rule_count && best != DERIVABLE_YES; way++) {
        struct forest_mark mark = forest_mark(resolver->forest);
        enum derivable result = follow(resolver, list, chosen, way, depth);
        forest_return(resolver->forest, mark);
        best = result > best ? result : best;
    }
    return best;
}

static enum derivable deepen(struct resolver *resolver, struct plant *left, struct plant *right) {
    for (int depth = 2 * OPEN_UNFOLDING_DEPTH;; depth += depth / 2) {
        struct forest_mark mark = forest_mark(resolver->forest);
        resolver->output = plant_variable(resolver->forest);
        resolver->cut_short = false;
        struct subgoal goal = {RELATION_HIT,
                               left,
                               right,
                               resolver->output,
                               .ceiling = INT64_MAX,
                               .most = {left->measure, right->measure}};
        enum derivable result = derive(resolver, &(struct goal_list){&goal, 1, NULL}, depth);
        forest_return(resolver->forest, mark);
        if (result != DERIVABLE_UNKNOWN || !resolver->cut_short || depth > RESOLUTION_MAX_DEPTH ||
            resolver->work > RESOLUTION_MAX_WORK)
            return result;
    }
}

struct plant *resolution_product(struct forest *forest, const struct tree_rules *model,
                                 struct plant *left, struct plant *right) {
    struct plant *pair = plant_node(forest, 0, left, right);
    if (!pair->settled) {
        struct resolver resolver = {.forest = forest, .model = model};
        int64_t abandoned = forest->abandoned;
        enum derivable result = deepen(&resolver, left, right);
        if (result == DERIVABLE_NO && forest->abandoned > abandoned)
            result = DERIVABLE_UNKNOWN;
        pair->settled = true;
        pair->hit = result == DERIVABLE_YES ? resolver.product : NULL;
        if (result == DERIVABLE_UNKNOWN && !forest->doubtful)
            forest->doubtful = pair;
    }
    return pair->hit ? pair->hit : pair;
}
