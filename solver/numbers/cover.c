#include "solver/numbers/cover.h"

#include <assert.h>

enum {
    CELL_WORDS = CORNER_SIDE * CORNER_SIDE / 64
};

struct cell_set {
    uint64_t words[CELL_WORDS];
};

struct covering {
    const struct table_corner *corner;
    struct cell_set passing[CORNER_MAX_TESTS];
    struct cell_set open; // no rule applies yet
};

struct drafted_rule {
    int formula, test_count, tests[NUMBER_MAX_TESTS];
    struct cell_set cells;
};

static bool has_cell(const struct cell_set *set, int cell) {
    return set->words[cell / 64] >> cell % 64 & 1;
}

static struct cell_set meet(struct cell_set a, const struct cell_set *b, bool complement) {
    for (int i = 0; i < CELL_WORDS; i++)
        a.words[i] &= complement ? ~b->words[i] : b->words[i];
    return a;
}

static int cell_count(struct cell_set set) {
    int count = 0;
    for (int i = 0; i < CELL_WORDS; i++)
        count += __builtin_popcountll(set.words[i]);
    return count;
}

// The open cells that pass the rule's tests but the one at `skipped`.
static struct cell_set cells_of(const struct covering *covering, const struct drafted_rule *rule,
                                int skipped) {
    struct cell_set cells = covering->open;
    for (int i = 0; i < rule->test_count; i++)
        if (i != skipped)
            cells = meet(cells, &covering->passing[rule->tests[i]], false);
    return cells;
}

// The test that the seed passes and that leaves the fewest wrong cells, and then the most cells.
static int best_test(const struct covering *covering, struct cell_set cells, int seed,
                     const struct cell_set *right) {
    int best = -1, best_score = 0;
    for (int test = 0; test < covering->corner->test_count; test++) {
        if (!has_cell(&covering->passing[test], seed))
            continue;
        struct cell_set kept = meet(cells, &covering->passing[test], false);
        int score = cell_count(meet(kept, right, true)) * 64 * CELL_WORDS - cell_count(kept);
        if (best < 0 || score < best_score)
            best = test, best_score = score;
    }
    return best;
}

static bool draft_rule(const struct covering *covering, int seed, const struct cell_set *right,
                       struct drafted_rule *rule) {
    rule->cells = covering->open;
    while (cell_count(meet(rule->cells, right, true)) > 0) {
        int test = best_test(covering, rule->cells, seed, right);
        if (test < 0 || rule->test_count == NUMBER_MAX_TESTS)
            return false;
        rule->tests[rule->test_count++] = test;
        rule->cells = meet(rule->cells, &covering->passing[test], false);
    }
    for (int i = rule->test_count - 1; i >= 0; i--)
        if (cell_count(meet(cells_of(covering, rule, i), right, true)) == 0)
            rule->tests[i] = rule->tests[--rule->test_count];
    rule->cells = cells_of(covering, rule, -1);
    return true;
}

static struct cell_set cells_where_right(const struct table_corner *corner, int formula) {
    struct cell_set right = {0};
    for (int cell = 0; cell < CORNER_SIDE * CORNER_SIDE; cell++) {
        int x = cell / CORNER_SIDE, y = cell % CORNER_SIDE;
        if (affine_at(corner->formulas[formula], x, y) == corner->values[x][y])
            right.words[cell / 64] |= (uint64_t)1 << cell % 64;
    }
    return right;
}

// Of the rules for the first open cell, the one with the most cells. So exceptions for small
// numbers come first, and need no mention in the later rules.
static bool choose_rule(const struct covering *covering, struct drafted_rule *best) {
    const struct table_corner *corner = covering->corner;
    int seed = -1;
    for (int cell = 0; cell < CORNER_SIDE * CORNER_SIDE; cell++) {
        int sum = cell / CORNER_SIDE + cell % CORNER_SIDE;
        if (has_cell(&covering->open, cell) &&
            (seed < 0 || sum < seed / CORNER_SIDE + seed % CORNER_SIDE))
            seed = cell;
    }
    int x = seed / CORNER_SIDE, y = seed % CORNER_SIDE;
    *best = (struct drafted_rule){0};
    for (int formula = 0; formula < corner->formula_count; formula++) {
        if (affine_at(corner->formulas[formula], x, y) != corner->values[x][y])
            continue;
        struct cell_set right = cells_where_right(corner, formula);
        struct drafted_rule rule = {.formula = formula};
        if (draft_rule(covering, seed, &right, &rule) &&
            cell_count(rule.cells) > cell_count(best->cells))
            *best = rule;
    }
    return cell_count(best->cells) > 0;
}

// The tests keep the corner's order.
static struct number_rule finish_rule(const struct table_corner *corner,
                                      const struct drafted_rule *draft) {
    struct number_rule rule = {corner->formulas[draft->formula], .divisor = 1};
    for (int test = 0; test < corner->test_count; test++)
        for (int i = 0; i < draft->test_count; i++)
            if (draft->tests[i] == test)
                rule.tests[rule.test_count++] = corner->tests[test];
    return rule;
}

bool corner_cover(const struct table_corner *corner, struct number_model *model) {
    assert(corner->test_count <= CORNER_MAX_TESTS);
    struct covering covering = {.corner = corner};
    for (int cell = 0; cell < CORNER_SIDE * CORNER_SIDE; cell++) {
        uint64_t bit = (uint64_t)1 << cell % 64;
        covering.open.words[cell / 64] |= bit;
        for (int test = 0; test < corner->test_count; test++)
            if (number_test_passes(corner->tests[test], cell / CORNER_SIDE, cell % CORNER_SIDE))
                covering.passing[test].words[cell / 64] |= bit;
    }
    for (model->rule_count = 0; cell_count(covering.open) > 0;) {
        struct drafted_rule draft;
        if (model->rule_count == NUMBER_MAX_RULES || !choose_rule(&covering, &draft))
            return false;
        model->rules[model->rule_count++] = finish_rule(corner, &draft);
        covering.open = meet(covering.open, &draft.cells, true);
    }
    return true;
}
