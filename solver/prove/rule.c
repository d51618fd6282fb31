#include "solver/prove/rule.h"

#include "common/memory.h"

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
        struct rule_cell cell = {term_is_variable(term) ? CELL_VARIABLE : CELL_LEAST, 0};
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
    return cell_is_product(cells[c]) &&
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
