// Brute force on the magmas with two or three elements, for laws with up to three variables.
#pragma once

#include "common/law.h"

// `table` and `values` are numbers in base `size`.
static inline uint32_t digit(uint32_t number, uint32_t size, uint32_t place) {
    while (place--)
        number /= size;
    return number % size;
}

static inline uint32_t evaluate(const struct law *law, int node, uint32_t size, uint32_t table,
                                uint32_t values) {
    struct law_node n = law->nodes[node];
    if (n.left == LAW_VARIABLE)
        return digit(values, size, (uint32_t)n.right);
    return digit(table, size,
                 size * evaluate(law, n.left, size, table, values) +
                     evaluate(law, n.right, size, table, values));
}

static inline bool holds(const struct law *law, uint32_t size, uint32_t table) {
    for (uint32_t values = 0; values < size * size * size; values++)
        if (evaluate(law, law->lhs, size, table, values) !=
            evaluate(law, law->rhs, size, table, values))
            return false;
    return true;
}

static inline bool has_countermodel(const struct law *laws, int count, const struct law *target) {
    for (uint32_t size = 2; size <= 3; size++) {
        for (uint32_t table = 0; table < (size == 2 ? 16 : 19683); table++) {
            int held = 0;
            while (held < count && holds(&laws[held], size, table))
                held++;
            if (held == count && !holds(target, size, table))
                return true;
        }
    }
    return false;
}
