#include "solver/finite/magma.h"

#include <assert.h>

enum {
    MAX_ASSIGNMENTS = 1 << 18,
    // Lean keeps a few sets of assignments, one bit each, for every cell and product.
    MAX_CERTIFICATE_BITS = 1 << 29
};

int magma_product(const struct magma *magma, int x, int y) {
    if (magma->kind == MAGMA_MODULAR)
        return (magma->a * x + magma->b * y + magma->c) % magma->size;
    return magma->table[x][y];
}

void magma_evaluate(const struct magma *magma, const struct law *law, const int assignment[],
                    int sides[2]) {
    int values[LAW_MAX_NODES];
    for (int i = 0; i < law->node_count; i++) {
        struct law_node node = law->nodes[i];
        values[i] = node.left == LAW_VARIABLE
                        ? assignment[node.right]
                        : magma_product(magma, values[node.left], values[node.right]);
    }
    sides[0] = values[law->lhs];
    sides[1] = values[law->rhs];
}

static bool holds_at(const struct magma *magma, const struct law *law, const int assignment[]) {
    int sides[2];
    magma_evaluate(magma, law, assignment, sides);
    return sides[0] == sides[1];
}

static bool holds_everywhere(const struct magma *magma, const struct law *law) {
    int assignment[MAX_VARIABLES] = {0};
    do {
        if (!holds_at(magma, law, assignment))
            return false;
    } while (assignment_next(assignment, law->variable_count, magma->size));
    return true;
}

// An affine function is fixed by its values at the origin and at the unit vectors.
static bool holds_at_basis(const struct magma *magma, const struct law *law) {
    int assignment[MAX_VARIABLES] = {0};
    bool holds = holds_at(magma, law, assignment);
    for (int v = 0; holds && v < law->variable_count; v++) {
        assignment[v] = 1;
        holds = holds_at(magma, law, assignment);
        assignment[v] = 0;
    }
    return holds;
}

static bool is_closed(const struct magma *magma) {
    for (int x = 0; x < magma->size; x++)
        for (int y = 0; y < magma->size; y++)
            if (magma->table[x][y] >= magma->size)
                return false;
    return true;
}

bool magma_is_countermodel(const struct magma *magma, const struct law *source,
                           const struct law *target) {
    for (int v = 0; v < target->variable_count; v++)
        if (magma->witness[v] < 0 || magma->witness[v] >= magma->size)
            return false;
    bool holds = magma->kind == MAGMA_MODULAR ? holds_at_basis(magma, source)
                                              : is_closed(magma) && holds_everywhere(magma, source);
    return holds && !holds_at(magma, target, magma->witness);
}

const struct law *hypothesis_at(const struct law *source, const struct conditions *conditions,
                                int index) {
    assert(index >= 0 && index <= conditions->assumed_count);
    return index == 0 ? source : &conditions->assumed[index - 1];
}

void magma_mirror(struct magma *magma) {
    int a = magma->a;
    magma->a = magma->b;
    magma->b = a;
    for (int x = 0; x < MAX_TABLE_SIZE; x++) {
        for (int y = 0; y < x; y++) {
            uint8_t value = magma->table[x][y];
            magma->table[x][y] = magma->table[y][x];
            magma->table[y][x] = value;
        }
    }
}

bool assignment_next(int assignment[], int variable_count, int size) {
    for (int v = variable_count - 1; v >= 0; v--) {
        if (++assignment[v] < size)
            return true;
        assignment[v] = 0;
    }
    return false;
}

int assignment_count(const struct law *law, int size) {
    int64_t count = 1;
    for (int v = 0; v < law->variable_count && count <= MAX_ASSIGNMENTS; v++)
        count *= size;
    int64_t products = count * law_order(law);
    bool fits = count <= MAX_ASSIGNMENTS && products <= MAX_GROUND_PRODUCTS &&
                products * size * size <= MAX_CERTIFICATE_BITS;
    return fits ? (int)count : 0;
}
