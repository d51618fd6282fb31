#include "solver/prove/rule.h"

#include "common/memory.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

struct builder {
    struct term *terms;
    uint32_t mark;
    int count; // may exceed MAX_CELLS; further cells are not stored
    struct rule_cell cells[MAX_CELLS];
};

static uint16_t add_cells(struct builder *builder, uint32_t term) {
    struct term *t = &builder->terms[term];
    if (t->mark != builder->mark) {
        struct rule_cell cell = {term_is_variable(term) ? CELL_VARIABLE : CELL_LEAST, 0,
                                 (uint16_t)t->sign};
        assert(term == LEAST_CONSTANT || term >= FIRST_VARIABLE);
        if (term_is_product(term)) {
            cell.left = add_cells(builder, t->left);
            cell.right = add_cells(builder, t->right);
        }
        if (builder->count < MAX_CELLS)
            builder->cells[builder->count] = cell;
        t->mark = builder->mark;
        t->note = (uint32_t)builder->count++;
    }
    return (uint16_t)t->note;
}

bool rule_build(struct rule *rule, struct bank *bank, uint32_t lhs, uint32_t rhs) {
    struct builder builder = {bank->terms, .mark = bank_mark(bank)};
    *rule = (struct rule){.size = bank->terms[lhs].size};
    rule->lhs = add_cells(&builder, lhs);
    rule->rhs = add_cells(&builder, rhs);
    if (builder.count > MAX_CELLS)
        return false;
    for (int c = rule->lhs + 1; c < builder.count; c++)
        assert(builder.cells[c].left != CELL_VARIABLE);
    rule->count = (uint16_t)builder.count;
    rule->cells = memory_resize(NULL, rule->count, sizeof *rule->cells);
    memcpy(rule->cells, builder.cells, rule->count * sizeof *rule->cells);
    rule->slots = memory_zeroed(rule->count, sizeof *rule->slots);
    return true;
}

void rule_free(struct rule *rule) {
    free(rule->cells);
    free(rule->slots);
    rule->cells = NULL;
    rule->slots = NULL;
}

// `images` holds one more than the cell that a cell of the pattern has been matched with.
static bool match(const struct rule_cell *pattern, int p, const struct rule_cell *cells, int c,
                  uint16_t images[]) {
    if (images[p])
        return images[p] == c + 1;
    images[p] = (uint16_t)(c + 1);
    if (!cell_is_product(pattern[p]))
        return pattern[p].left == CELL_VARIABLE || cells[c].left == CELL_LEAST;
    return cells[c].sign == pattern[p].sign &&
           match(pattern, pattern[p].left, cells, cells[c].left, images) &&
           match(pattern, pattern[p].right, cells, cells[c].right, images);
}

bool rule_has_redex(const struct rule *rule, const struct rule *other, int64_t *ticks) {
    uint32_t sizes[MAX_CELLS];
    uint16_t images[MAX_CELLS];
    *ticks += rule->count;
    for (int c = 0; c < rule->count; c++) {
        struct rule_cell cell = rule->cells[c];
        sizes[c] = cell_is_product(cell) ? sizes[cell.left] + sizes[cell.right] + 1 : 1;
        if (sizes[c] < other->size)
            continue;
        *ticks += 8;
        memset(images, 0, other->count * sizeof *images);
        if (match(other->cells, other->lhs, rule->cells, c, images))
            return true;
    }
    return false;
}

static bool is_translation(struct rule_cell cell, enum term_sign sign, const bool has_x[]) {
    return cell.sign == SIGN_TIMES && !has_x[sign == SIGN_UNDER ? cell.left : cell.right];
}

bool rule_suggests_division(const struct rule *rule, enum term_sign sign) {
    const struct rule_cell *cells = rule->cells;
    int x = rule->rhs, uses = 0, parent = 0;
    bool has_x[MAX_CELLS];
    if (cells[x].left != CELL_VARIABLE)
        return false;
    for (int c = 0; c <= rule->lhs; c++) {
        has_x[c] = c == x;
        if (!cell_is_product(cells[c]))
            continue;
        has_x[c] = has_x[cells[c].left] || has_x[cells[c].right];
        if (cells[c].left == x || cells[c].right == x) {
            uses++;
            parent = c;
        }
    }
    // The outermost product is surjective, and the only one that has `x` for a factor is injective.
    return is_translation(cells[rule->lhs], sign, has_x) ||
           (uses == 1 && is_translation(cells[parent], sign, has_x));
}
