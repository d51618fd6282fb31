#include "solver/numbers/counter.h"

#include "common/memory.h"
#include "solver/finite/ground.h"
#include "solver/numbers/cover.h"
#include "solver/numbers/simplify.h"

#include <assert.h>
#include <stdlib.h>

enum {
    MAX_FORMULAS = 64,
    MAX_TRIALS = 1 << 15, // assignments at which a choice is tried, for each law
    MAX_REFINEMENTS = 32, // clauses that one choice may add
    TICKS_PER_STEP = 6,
    WORK_TO_COVER = 300
};

struct counter_region {
    sat_literal choices[MAX_FORMULAS]; // by formula; false if it is negative here, or a repeat
    int chosen;
};

struct counter {
    struct finite_problem *problem;
    struct counter_grid grid;
    struct affine_form formulas[MAX_FORMULAS];
    int formula_count, region_count;
    struct counter_region *regions;
    struct ground_table window;
    sat_literal failure; // of the target
    uint64_t seed;
};

static int class_of(const struct counter_grid *grid, int side, int n) {
    return n < grid->thresholds[side] ? n : grid->thresholds[side] + n % grid->modulus;
}

static struct counter_region *region_at(const struct counter *counter, int x, int y) {
    const struct counter_grid *grid = &counter->grid;
    int far = grid->distance, difference = x - y < -far ? -far : x - y > far ? far : x - y;
    int pair = class_of(grid, LEFT, x) * (grid->thresholds[RIGHT] + grid->modulus) +
               class_of(grid, RIGHT, y);
    return &counter->regions[pair * (2 * far + 1) + far + difference];
}

static int greater_threshold(struct counter_grid grid) {
    return grid.thresholds[grid.thresholds[RIGHT] > grid.thresholds[LEFT]];
}

static int window_size(struct counter_grid grid) {
    return greater_threshold(grid) + grid.modulus + grid.distance + grid.step + 1;
}

static void list_formulas(struct counter *counter) {
    struct counter_grid grid = counter->grid;
    assert(4 * grid.step + 2 + greater_threshold(grid) + grid.modulus <= MAX_FORMULAS);
    for (int step = -grid.step; step <= grid.step; step++) {
        counter->formulas[counter->formula_count++] = (struct affine_form){1, 0, step};
        counter->formulas[counter->formula_count++] = (struct affine_form){0, 1, step};
    }
    for (int c = 0; c < greater_threshold(grid) + grid.modulus; c++)
        counter->formulas[counter->formula_count++] = (struct affine_form){0, 0, c};
}

static void make_choices(struct counter *counter) {
    struct region_survey {
        bool inhabited, negative[MAX_FORMULAS];
        uint64_t hashes[MAX_FORMULAS]; // of a formula's values
    } *surveys = memory_zeroed(counter->region_count, sizeof *surveys);
    for (int cell = 0; cell < CORNER_SIDE * CORNER_SIDE; cell++) {
        int x = cell / CORNER_SIDE, y = cell % CORNER_SIDE;
        struct region_survey *survey = &surveys[region_at(counter, x, y) - counter->regions];
        survey->inhabited = true;
        for (int f = 0; f < counter->formula_count; f++) {
            int64_t value = affine_at(counter->formulas[f], x, y);
            survey->negative[f] |= value < 0;
            survey->hashes[f] = survey->hashes[f] * 0x100000001b3U + value;
        }
    }
    finite_charge(counter->problem, CORNER_SIDE * CORNER_SIDE * counter->formula_count);
    for (int r = 0; r < counter->region_count; r++) {
        sat_literal choices[MAX_FORMULAS];
        int count = 0;
        for (int f = 0; f < counter->formula_count; f++) {
            int first = 0;
            while (surveys[r].hashes[first] != surveys[r].hashes[f])
                first++;
            bool usable = surveys[r].inhabited && !surveys[r].negative[f] && first == f;
            counter->regions[r].choices[f] =
                usable ? choices[count++] = sat_variables(counter->window.sat, 1) : SAT_FALSE;
        }
        if (surveys[r].inhabited)
            sat_add_choice(counter->window.sat, choices, count);
    }
    free(surveys);
}

// Appends the choices that make x·y this value, and returns the new count.
static int add_choices_giving(const struct counter *counter, int x, int y, int value,
                              sat_literal literals[], int count) {
    const struct counter_region *region = region_at(counter, x, y);
    for (int f = 0; f < counter->formula_count; f++)
        if (region->choices[f] != SAT_FALSE && affine_at(counter->formulas[f], x, y) == value)
            literals[count++] = region->choices[f];
    return count;
}

static sat_literal product_literal(struct counter *counter, int x, int y, int value) {
    struct sat *sat = counter->window.sat;
    sat_literal literals[MAX_FORMULAS + 1];
    int count = add_choices_giving(counter, x, y, value, literals, 0);
    finite_charge(counter->problem, counter->formula_count);
    if (count <= 1)
        return count == 0 ? SAT_FALSE : literals[0];
    sat_literal any = sat_variables(sat, 1);
    for (int i = 0; i < count; i++)
        sat_add(sat, (sat_literal[]){sat_not(literals[i]), any}, 2);
    literals[count] = sat_not(any);
    sat_add(sat, literals, count + 1);
    return any;
}

struct counter *counter_new(struct finite_problem *problem, struct counter_grid grid) {
    assert(greater_threshold(grid) + grid.distance + 4 * grid.modulus <= CORNER_SIDE);
    int size = window_size(grid);
    if (ground_work(problem, size) < 0)
        return NULL;
    struct counter *counter = memory_zeroed(1, sizeof *counter);
    counter->problem = problem;
    counter->grid = grid;
    counter->region_count = (grid.thresholds[LEFT] + grid.modulus) *
                            (grid.thresholds[RIGHT] + grid.modulus) * (2 * grid.distance + 1);
    counter->regions = memory_zeroed(counter->region_count, sizeof *counter->regions);
    counter->window = ground_table_new(problem->budget, size);
    list_formulas(counter);
    make_choices(counter);
    for (int i = 0; i < size * size * size; i++)
        counter->window.products[i] =
            product_literal(counter, i / size / size, i / size % size, i % size);
    counter->failure = ground_problem(&counter->window, problem);
    return counter;
}

void counter_free(struct counter *counter) {
    if (!counter)
        return;
    ground_table_free(&counter->window);
    free(counter->regions);
    free(counter);
}

static int chosen_product(const struct counter *counter, int x, int y) {
    return affine_at(counter->formulas[region_at(counter, x, y)->chosen], x, y);
}

// If the law fails here, adds that some inner product changes or that the last comes out right.
static bool refine_at(struct counter *counter, const struct circuit *law, const int assignment[]) {
    int values[LAW_MAX_NODES], count = 0;
    for (int slot = 0; slot < law->slot_count; slot++) {
        const uint8_t *factors = law->gates[slot].factors;
        values[slot] = slot < law->variable_count
                           ? assignment[slot]
                           : chosen_product(counter, values[factors[LEFT]], values[factors[RIGHT]]);
    }
    finite_charge(counter->problem, TICKS_PER_STEP * law->slot_count);
    if (values[law->sides[LEFT]] == values[law->sides[RIGHT]])
        return false;
    sat_literal clause[LAW_MAX_NODES + MAX_FORMULAS];
    int last = law->slot_count - 1, other = law->sides[law->sides[LEFT] == last];
    for (int slot = law->variable_count; slot <= last; slot++) {
        int x = values[law->gates[slot].factors[LEFT]], y = values[law->gates[slot].factors[RIGHT]];
        const struct counter_region *region = region_at(counter, x, y);
        if (slot < last)
            clause[count++] = sat_not(region->choices[region->chosen]);
        else
            count = add_choices_giving(counter, x, y, values[other], clause, count);
    }
    sat_add(counter->window.sat, clause, count);
    return true;
}

// Tries the law at scattered points, most of them small. Returns whether it has added a clause.
static bool refine(struct counter *counter, const struct circuit *law, uint64_t *seed) {
    int added = 0, range = 2 * counter->window.size, trials = 4;
    for (int v = 0; v < law->variable_count && trials < MAX_TRIALS; v++)
        trials *= counter->window.size;
    for (int trial = 0; trial < trials && trial < MAX_TRIALS; trial++) {
        int assignment[MAX_VARIABLES];
        for (int v = 0; v < law->variable_count; v++) {
            *seed = *seed * 6364136223846793005U + 1442695040888963407U;
            assignment[v] = (*seed >> 40) * (*seed >> 38 & 3 ? range / 2 : range) >> 24;
        }
        added += refine_at(counter, law, assignment);
        if (added == MAX_REFINEMENTS || (added > 0 && trial > 8 * MAX_REFINEMENTS))
            break;
    }
    return added > 0;
}

static void add_test(struct table_corner *corner, int a, int b, int c, int modulus) {
    assert(corner->test_count < CORNER_MAX_TESTS);
    corner->tests[corner->test_count++] = (struct number_test){{a, b, c}, modulus};
}

// That the form is at least `bound`, and that it is less.
static void add_cut(struct table_corner *corner, int a, int b, int bound) {
    add_test(corner, a, b, -bound, 0);
    add_test(corner, -a, -b, bound - 1, 0);
}

static bool write_rules(const struct counter *counter, struct number_model *model) {
    struct counter_grid grid = counter->grid;
    struct table_corner corner = {.formulas = counter->formulas,
                                  .formula_count = counter->formula_count};
    for (int side = LEFT; side <= RIGHT; side++)
        for (int bound = 1; bound <= grid.thresholds[side]; bound++)
            add_cut(&corner, side == LEFT, side == RIGHT, bound);
    for (int bound = 1 - grid.distance; bound <= grid.distance; bound++)
        add_cut(&corner, 1, -1, bound);
    for (int residue = 0; grid.modulus > 1 && residue < grid.modulus; residue++) {
        add_test(&corner, 1, 0, -residue, grid.modulus);
        add_test(&corner, 0, 1, -residue, grid.modulus);
        add_test(&corner, 1, -1, -residue, grid.modulus);
    }
    for (int x = 0; x < CORNER_SIDE; x++)
        for (int y = 0; y < CORNER_SIDE; y++)
            corner.values[x][y] = chosen_product(counter, x, y);
    counter->problem->budget->work += WORK_TO_COVER;
    return corner_cover(&corner, model);
}

static void read_choices(struct counter *counter) {
    for (int r = 0; r < counter->region_count; r++)
        for (int f = 0; f < counter->formula_count; f++)
            if (sat_holds(counter->window.sat, counter->regions[r].choices[f]))
                counter->regions[r].chosen = f;
    finite_charge(counter->problem, counter->region_count * counter->formula_count);
}

static void exclude_choices(struct counter *counter) {
    sat_literal *clause = memory_zeroed(counter->region_count, sizeof *clause);
    int count = 0;
    for (int r = 0; r < counter->region_count; r++)
        if (counter->regions[r].choices[counter->regions[r].chosen] != SAT_FALSE)
            clause[count++] = sat_not(counter->regions[r].choices[counter->regions[r].chosen]);
    sat_add(counter->window.sat, clause, count);
    free(clause);
}

enum progress counter_search(struct counter *counter, struct number_model *found) {
    struct finite_problem *problem = counter->problem;
    enum sat_result result;
    while ((result = sat_solve(counter->window.sat)) == SAT_SATISFIED) {
        *found = (struct number_model){.rational = false};
        read_choices(counter);
        ground_witness(&counter->window, &problem->target, counter->failure, found->witness);
        bool refined = false;
        for (int i = 0; i < problem->source_count && !refined; i++)
            refined = refine(counter, &problem->sources[i], &counter->seed);
        if (refined)
            continue;
        if (write_rules(counter, found) && number_model_settles(found, problem))
            return PROGRESS_FOUND;
        exclude_choices(counter);
    }
    return result == SAT_PAUSED ? PROGRESS_PAUSED : PROGRESS_EXHAUSTED;
}
