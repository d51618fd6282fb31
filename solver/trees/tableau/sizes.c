// Bounds on sizes are linear inequalities in the variables' sizes, each at least 1. The dual
// simplex method decides them over the rationals, in integers with a denominator for each row.
#include "solver/trees/tableau/arithmetic.h"

#include <stdlib.h>

enum {
    LANES = 8,
    MAX_COLUMNS = 64,
    CONSTANT_COLUMN = 0, // variable `v` starts in column v + 1
    MAX_PIVOTS = 40,
    MAX_ENTRY = 1 << 13, // so that a pivot cannot overflow
    MAX_WEIGHT = 12,     // a proof repeats a bound as often as its weight
    UNKNOWN = -1         // names a variable of the trees, where a row's index names its slack
};

// Most of a search's time is spent here, so rows are handled several entries at a time.
typedef int32_t lanes __attribute__((vector_size(LANES * sizeof(int32_t))));

#if defined(__x86_64__) && defined(__GLIBC__)
#define WIDEST_VECTORS __attribute__((target_clones("avx2", "default")))
#else
#define WIDEST_VECTORS
#endif
#define INLINE static inline __attribute__((always_inline))

union row {
    int32_t entries[MAX_COLUMNS];
    lanes blocks[MAX_COLUMNS / LANES];
};

// Row i reads: denominator[i] * basic[i] = entries[0] + Σ entries[j] * nonbasic[j] ≥ 0.
struct simplex {
    union row rows[ARITHMETIC_MAX_ROWS];
    int row_count, columns, blocks;
    int basic[ARITHMETIC_MAX_ROWS], nonbasic[MAX_COLUMNS];
    int denominator[ARITHMETIC_MAX_ROWS];
};

static int slack_at_one(const struct state *state, struct bound bound) {
    return side_leaves(state, bound.large) - side_leaves(state, bound.small) - bound.strict;
}

// One block of columns at a time: how often each variable occurs in each node, then in each row.
INLINE void load_block(struct simplex *s, const struct state *state, const struct bound *bounds,
                       int nodes, int block) {
    const lanes variables = (lanes){-1, 0, 1, 2, 3, 4, 5, 6} + block * LANES;
    lanes counts[256];
    counts[NO_TERM] = (lanes){0};
    for (int t = 0; t < nodes; t++) {
        struct node node = state->graph.nodes[t];
        if (!node_is_leaf(node))
            counts[t] = state->leaves[t] < UINT8_MAX ? counts[node.left] + counts[node.right]
                                                     : counts[NO_TERM];
        else
            counts[t] = -(variables == (node.tag == TAG_VARIABLE ? node.left : MAX_COLUMNS));
    }
    for (int i = 0; i < s->row_count; i++)
        s->rows[i].blocks[block] = counts[bounds[i].large.first] + counts[bounds[i].large.second] -
                                   counts[bounds[i].small.first] - counts[bounds[i].small.second];
}

INLINE void load(struct simplex *s, const struct state *state, const struct bound *bounds,
                 int count) {
    s->row_count = count;
    s->columns = 1 + state->graph.variable_count;
    s->blocks = (s->columns + LANES - 1) / LANES;
    for (int block = 0; block < s->blocks; block++)
        load_block(s, state, bounds, state->graph.count, block);
    for (int j = 0; j < s->columns; j++)
        s->nonbasic[j] = UNKNOWN;
    for (int i = 0; i < count; i++) {
        s->rows[i].entries[CONSTANT_COLUMN] = slack_at_one(state, bounds[i]);
        s->basic[i] = i;
        s->denominator[i] = 1;
    }
}

static int gcd(int a, int b) {
    while (b) {
        int rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static void reduce(struct simplex *s, int i) {
    int divisor = s->denominator[i];
    for (int j = 0; j < s->columns && divisor > 1; j++)
        divisor = gcd(divisor, abs(s->rows[i].entries[j]));
    for (int j = 0; j < s->columns && divisor > 1; j++)
        s->rows[i].entries[j] /= divisor;
    s->denominator[i] /= divisor;
}

// False if the numbers grow too large.
INLINE bool pivot(struct simplex *s, int r, int c) {
    union row *solved = &s->rows[r], change;
    int scale = solved->entries[c], leaving = s->basic[r];
    solved->entries[c] = -s->denominator[r];
    for (int b = 0; b < s->blocks; b++)
        change.blocks[b] = solved->blocks[b] = -solved->blocks[b];
    change.entries[c] -= scale;
    s->denominator[r] = scale;
    s->basic[r] = s->nonbasic[c];
    s->nonbasic[c] = leaving;

    lanes magnitude = {0};
    for (int i = 0; i < s->row_count; i++) {
        union row *row = &s->rows[i];
        int factor = row->entries[c];
        if (factor == 0 || i == r)
            continue;
        for (int b = 0; b < s->blocks; b++) {
            lanes sum = row->blocks[b] = row->blocks[b] * scale + change.blocks[b] * factor;
            magnitude |= sum ^ (sum >> 31);
        }
        magnitude |= s->denominator[i] *= scale;
        if (s->denominator[i] > LANES)
            reduce(s, i);
    }
    int largest = 0;
    for (int lane = 0; lane < LANES; lane++)
        largest |= magnitude[lane];
    return largest < MAX_ENTRY;
}

// The column with the largest entry, or CONSTANT_COLUMN if none is positive.
INLINE int best_column(const struct simplex *s, int r) {
    lanes best = {0}, columns = {0, 1, 2, 3, 4, 5, 6, 7};
    for (int b = 0; b < s->blocks; b++, columns += LANES) {
        lanes keys = (s->rows[r].blocks[b] * MAX_COLUMNS + columns) & (s->rows[r].blocks[b] > 0);
        best ^= (best ^ keys) & (keys > best);
    }
    int key = 0;
    for (int lane = 0; lane < LANES; lane++)
        key = best[lane] > key ? best[lane] : key;
    return key % MAX_COLUMNS;
}

// Row `r` is negative and nothing can raise it: its entries are Farkas's weights.
static bool read_weights(struct simplex *s, int r, int weights[]) {
    reduce(s, r);
    if (s->basic[r] != UNKNOWN)
        weights[s->basic[r]] = s->denominator[r];
    for (int j = 1; j < s->columns; j++)
        if (s->nonbasic[j] != UNKNOWN)
            weights[s->nonbasic[j]] = -s->rows[r].entries[j];
    for (int i = 0; i < s->row_count; i++)
        if (weights[i] > MAX_WEIGHT)
            return false;
    return true;
}

// It is static, since clang gives a cloned function no symbol that another file can call.
WIDEST_VECTORS static bool decide(const struct state *state, const struct bound *rows, int count,
                                  int weights[]) {
    int satisfied = 0;
    while (satisfied < count && slack_at_one(state, rows[satisfied]) >= 0)
        satisfied++;
    if (satisfied >= count)
        return false;

    struct simplex s;
    load(&s, state, rows, count);
    for (int round = 0; round < MAX_PIVOTS; round++) {
        int worst = 0;
        for (int i = 1; i < count; i++)
            if (s.rows[i].entries[CONSTANT_COLUMN] < s.rows[worst].entries[CONSTANT_COLUMN])
                worst = i;
        if (s.rows[worst].entries[CONSTANT_COLUMN] >= 0)
            return false;
        int column = best_column(&s, worst);
        if (column == CONSTANT_COLUMN)
            return read_weights(&s, worst, weights);
        if (!pivot(&s, worst, column))
            return false;
    }
    return false;
}

bool sizes_contradict(const struct state *state, const struct bound *rows, int count,
                      int weights[]) {
    return decide(state, rows, count, weights);
}
