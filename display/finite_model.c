// Finite models, read back from their stored strings: a formula `x·y = 2x + 3y + 1 (mod 5)`, or the
// rows `0·y = 1 0` of a table, perhaps after a formula on vectors that gives the same products.
#include "common/memory.h"
#include "display/formula.h"
#include "display/kinds.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

struct finite_model {
    long size;
    long *table;          // row by row, or NULL
    long coefficients[3]; // without a table: of x, of y, and the constant
    size_t formula_count; // the rules before the rows
};

// Reads a number after any spaces. -1 if there is none.
static long take_number(const char **at) {
    *at += strspn(*at, " ");
    if (!isdigit((unsigned char)**at))
        return -1;
    char *end;
    long number = strtol(*at, &end, 10);
    *at = end;
    return number <= INT32_MAX ? number : -1;
}

static bool take_words(const char **at, const char *words) {
    bool there = strncmp(*at, words, strlen(words)) == 0;
    *at += there ? strlen(words) : 0;
    return there;
}

static bool read_formula(struct finite_model *model, const char *at) {
    if (!take_words(&at, "x·y = "))
        return false;
    do {
        long coefficient = take_number(&at);
        int which = take_words(&at, "x") ? 0 : take_words(&at, "y") ? 1 : 2;
        if (coefficient < 0 && which == 2)
            return false;
        model->coefficients[which] = coefficient < 0 ? 1 : coefficient;
    } while (take_words(&at, " + "));
    return take_words(&at, " (mod ") && take_number(&at) == model->size;
}

static bool read_row(struct finite_model *model, long row, const char *at) {
    if (take_number(&at) != row || !take_words(&at, "·y ="))
        return false;
    for (long column = 0; column < model->size; column++) {
        long entry = take_number(&at);
        if (entry < 0 || entry >= model->size)
            return false;
        model->table[row * model->size + column] = entry;
    }
    return true;
}

// The caller frees the table, also after a failure.
static bool read_model(struct finite_model *model, const char *carrier, char *const *rules,
                       size_t rule_count) {
    bool modular = take_words(&carrier, "the integers modulo");
    take_words(&carrier, "the");
    *model = (struct finite_model){.size = take_number(&carrier), .formula_count = rule_count};
    if (model->size < 1)
        return false;
    if (modular)
        return rule_count == 1 && read_formula(model, rules[0]);
    size_t size = (size_t)model->size;
    if (rule_count < size)
        return false;
    model->formula_count = rule_count - size;
    model->table = memory_zeroed(size * size, sizeof *model->table);
    for (size_t row = 0; row < size; row++)
        if (!read_row(model, (long)row, rules[model->formula_count + row]))
            return false;
    return true;
}

// -1 after an error.
static long value_of(const struct finite_model *model, const struct formula *term,
                     struct error *error) {
    if (term->kind == FORMULA_NUMBER && term->number < model->size)
        return term->number;
    if (term->kind != FORMULA_PRODUCT) {
        struct text written = {0};
        formula_print(&written, term, NULL);
        error_set(error, ERROR_INPUT,
                  "the elements are the numbers from 0 to %ld, and this is none: %s",
                  model->size - 1, written.bytes);
        text_free(&written);
        return -1;
    }
    int64_t x = value_of(model, term->left, error);
    int64_t y = x < 0 ? x : value_of(model, term->right, error);
    if (y < 0)
        return -1;
    const long *c = model->coefficients;
    return model->table ? model->table[x * model->size + y]
                        : (long)((c[0] * x + c[1] * y + c[2]) % model->size);
}

bool finite_model_evaluate(struct text *value, const char *carrier, char *const *rules,
                           size_t rule_count, const char *term, struct error *error) {
    struct finite_model model;
    bool read = read_model(&model, carrier, rules, rule_count) ||
                error_set(error, ERROR_INPUT, "the model's rules cannot be read");
    struct formula *formula = read ? formula_parse(term, error) : NULL;
    long number = formula ? value_of(&model, formula, error) : -1;
    if (number >= 0)
        text_format(value, "%ld", number);
    formula_free(formula);
    free(model.table);
    return number >= 0;
}

static void add_table(char ***lines, const struct finite_model *model) {
    int width = 1;
    for (long largest = model->size - 1; largest > 9; largest /= 10)
        width++;
    struct text line = {0};
    text_format(&line, "%*s· |", width - 1, "");
    for (long column = 0; column < model->size; column++)
        text_format(&line, " %*ld", width, column);
    strings_append(lines, text_take(&line));
    for (long i = 0; i < (width + 1) * (model->size + 1) + 1; i++)
        text_add(&line, i == width + 1 ? "+" : "-");
    strings_append(lines, text_take(&line));
    for (long row = 0; row < model->size; row++) {
        text_format(&line, "%*ld |", width, row);
        for (long column = 0; column < model->size; column++)
            text_format(&line, " %*ld", width, model->table[row * model->size + column]);
        strings_append(lines, text_take(&line));
    }
}

bool finite_model_define(struct definition *definition, const char *carrier, char *const *rules,
                         size_t rule_count, const struct lettered_law *law) {
    (void)law;
    struct finite_model model;
    bool read = read_model(&model, carrier, rules, rule_count);
    if (read) {
        struct text elements = {0};
        text_format(&elements, "T%s.", carrier + 1);
        definition->elements = text_take(&elements);
        for (size_t i = 0; i < model.formula_count; i++) {
            strings_append(model.table ? &definition->notes : &definition->cases,
                           memory_string(rules[i]));
            if (strstr(rules[i], "= ["))
                strings_append(&definition->notes,
                               memory_string("[a b; c d] is the matrix with the rows a b and c d. "
                                             "Vectors are added digit by digit, modulo the base."));
        }
    }
    if (read && model.table) {
        definition->product = memory_string("x · y stands in row x and column y:");
        add_table(&definition->cases, &model);
    }
    free(model.table);
    return read;
}
