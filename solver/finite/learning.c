#include "solver/finite/learning.h"

// Of the elements in sequence so far: for each run of the automorphism, whether it has appeared.
// Without an automorphism each element is a run. Fixed points may appear anywhere.
struct appearances {
    struct sat *sat;
    int period, run_count;
    sat_literal seen[MAX_TABLE_SIZE];
};

static int rotated(const struct learning_cursor *cursor, int x) {
    int period = cursor->period;
    return x < cursor->size - cursor->size % period ? x - x % period + (x + 1) % period : x;
}

// The products in one orbit of the automorphism share a variable.
static void make_cells(struct learning_cursor *cursor) {
    struct ground_table *table = &cursor->table;
    int size = table->size;
    for (int i = 0; i < size * size * size; i++) {
        if (table->products[i])
            continue;
        sat_literal literal = sat_variables(table->sat, 1);
        int x = i / size / size, y = i / size % size, value = i % size;
        for (int turn = 0; turn < cursor->period; turn++) {
            table->products[ground_index(size, x, y, value)] = literal;
            x = rotated(cursor, x), y = rotated(cursor, y), value = rotated(cursor, value);
        }
    }
    for (int cell = 0; cell < size * size; cell++)
        sat_add_choice(table->sat, table->products + cell * size, size);
}

// The next element in sequence is an old one, or the first of the next run.
static void appear(struct appearances *so_far, const sat_literal values[]) {
    struct sat *sat = so_far->sat;
    for (int x = 1; x < so_far->run_count * so_far->period; x++)
        sat_add(sat, (sat_literal[]){sat_not(values[x]), so_far->seen[(x - 1) / so_far->period]},
                2);
    for (int run = 0; run < so_far->run_count; run++) {
        sat_literal before = so_far->seen[run], here = values[run * so_far->period];
        sat_literal after = so_far->seen[run] = sat_variables(sat, 1);
        sat_add(sat, (sat_literal[]){sat_not(after), before, here}, 3);
        sat_add(sat, (sat_literal[]){after, sat_not(before)}, 2);
        sat_add(sat, (sat_literal[]){after, sat_not(here)}, 2);
    }
}

static void number_by_appearance(const struct learning_cursor *cursor, int slot_count) {
    const struct ground_table *table = &cursor->table;
    int size = table->size, period = cursor->period;
    struct appearances so_far = {table->sat, period, .run_count = size / period};
    for (int run = 0; run < so_far.run_count; run++)
        so_far.seen[run] = SAT_FALSE;
    for (int slot = 0; slot < slot_count; slot++) {
        sat_literal values[MAX_TABLE_SIZE] = {0};
        for (int x = 0; x < size; x++)
            values[x] = sat_nth(cursor->failure, slot * size + x);
        appear(&so_far, values);
    }
    for (int run = 0; run < so_far.run_count; run++) {
        sat_add(table->sat, &so_far.seen[run], 1);
        for (int other = 0; other < size; other++) {
            if (other / period > run && other / period < so_far.run_count)
                continue;
            appear(&so_far, table->products + ground_index(size, run * period, other, 0));
            if (other / period != run)
                appear(&so_far, table->products + ground_index(size, other, run * period, 0));
        }
    }
}

static bool begin_size(struct finite_problem *problem, struct learning_cursor *cursor) {
    if (ground_work(problem, cursor->size) < 0 ||
        finite_problem_products(problem, cursor->size) < 0)
        return false;
    cursor->table = ground_table_new(problem->budget, cursor->size);
    make_cells(cursor);
    cursor->failure = ground_problem(&cursor->table, problem);
    number_by_appearance(cursor, problem->target.slot_count);
    return true;
}

static void read_table(const struct finite_problem *problem, const struct learning_cursor *cursor,
                       struct magma *found) {
    int size = cursor->size;
    *found = (struct magma){MAGMA_TABLE, .size = size};
    for (int i = 0; i < size * size * size; i++)
        if (sat_holds(cursor->table.sat, cursor->table.products[i]))
            found->table[i / size / size][i / size % size] = i % size;
    ground_witness(&cursor->table, &problem->target, cursor->failure, found->witness);
}

enum progress learning_search(struct finite_problem *problem, struct learning_cursor *cursor,
                              struct magma *found) {
    if (cursor->size == 0)
        cursor->size = 2;
    for (; !budget_spent(problem->budget); cursor->size++) {
        if (!cursor->table.sat && !begin_size(problem, cursor))
            return PROGRESS_EXHAUSTED;
        enum sat_result result = sat_solve(cursor->table.sat);
        if (result == SAT_PAUSED)
            break;
        if (result == SAT_SATISFIED) {
            read_table(problem, cursor, found);
            return PROGRESS_FOUND;
        }
        ground_table_free(&cursor->table);
    }
    return PROGRESS_PAUSED;
}

void learning_cursor_free(struct learning_cursor *cursor) {
    ground_table_free(&cursor->table);
}
