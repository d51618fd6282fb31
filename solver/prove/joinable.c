#include "solver/prove/joinable.h"

struct ranking {
    struct system *system;
    const uint32_t *sides;
    int count;
    uint32_t variables[MAX_RANKED], ranks[MAX_RANKED];
};

static bool joins(const struct ranking *ranking) {
    struct system *system = ranking->system;
    uint32_t mark = bank_mark(&system->bank);
    for (int i = 0; i < ranking->count; i++)
        term_bind(&system->bank, mark, ranking->variables[i], FIRST_RANKED + ranking->ranks[i]);
    uint32_t a = term_substitute(&system->bank, mark, ranking->sides[0]);
    uint32_t b = term_substitute(&system->bank, mark, ranking->sides[1]);
    return system_normalise(system, a) == system_normalise(system, b);
}

// Gives `rank` to each subset of the variables that are `left`. Small subsets go first, since ties
// seldom fail.
static bool joins_from(struct ranking *ranking, unsigned left, uint32_t rank) {
    if (!left)
        return joins(ranking);
    for (unsigned subset = left & -left; subset; subset = (subset - left) & left) {
        for (int i = 0; i < ranking->count; i++)
            if (subset >> i & 1)
                ranking->ranks[i] = rank;
        if (!joins_from(ranking, left & ~subset, rank + 1))
            return false;
    }
    return true;
}

bool system_joins_instances(struct system *system, const uint32_t sides[2]) {
    if (!system->unoriented)
        return false;
    struct ranking ranking = {system, sides, .count = 0};
    bool present[FIRST_PRODUCT] = {0};
    term_leaves(&system->bank, sides[0], present);
    term_leaves(&system->bank, sides[1], present);
    for (uint32_t leaf = FIRST_VARIABLE; leaf < FIRST_RANKED; leaf++) {
        if (!present[leaf])
            continue;
        if (ranking.count == MAX_RANKED)
            return false;
        ranking.variables[ranking.count++] = leaf;
    }
    return joins_from(&ranking, (1U << ranking.count) - 1, 0);
}
