// One direction of an equation, as a small graph of its own. Each distinct subterm is one cell, the
// factors come before their product, and the cells up to `lhs` are those of the left side. The
// right side has no variable that the left lacks.
#pragma once

#include "solver/prove/term.h"

enum {
    MAX_CELLS = LAW_MAX_NODES,
    CELL_VARIABLE = 0xffff,
    CELL_LEAST = 0xfffe // the least constant, the only one that rules have
};

struct rule_cell {
    uint16_t left, right; // the factors' cells, or `left` tells which kind of leaf this is
    uint16_t sign;
};

struct rule {
    struct rule_cell *cells;
    uint16_t *slots; // for each cell of the left side, where the index leaves its instance
    uint16_t count, lhs, rhs;
    uint16_t depth; // overlaps on the longest way back to the source
    uint32_t size;  // of the left side as a tree
    uint32_t lemma; // the step that proves it
    uint32_t twin;  // the other direction, if it is needed and no renaming of this one
    uint32_t alike; // another rule with the same left side
    bool oriented;  // it makes no instance larger
    bool retired, in_core;
};

static inline bool cell_is_product(struct rule_cell cell) {
    return cell.left < CELL_LEAST;
}

// False if the sides have too many distinct subterms.
bool rule_build(struct rule *rule, struct bank *bank, uint32_t lhs, uint32_t rhs);
void rule_free(struct rule *rule);
// Whether some subterm of either side is an instance of `other`'s left side.
bool rule_has_redex(const struct rule *rule, const struct rule *other, int64_t *ticks);
// Whether the rule shows that the translations which the division would undo are injective or
// surjective, for some or all of their fixed factors.
bool rule_suggests_division(const struct rule *rule, enum term_sign sign);
