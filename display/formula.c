#include "display/formula.h"

#include "common/law.h"
#include "common/memory.h"
#include "common/utf8.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    FORMULA_MAX_DIGITS = 9
};

struct formula_reader {
    const char *start, *at;
    int nesting;
    struct error *error;
};

static void skip_spaces(struct formula_reader *reader) {
    for (size_t length; (length = utf8_space(reader->at));)
        reader->at += length;
}

static bool take(struct formula_reader *reader, const char *sign) {
    skip_spaces(reader);
    bool there = strncmp(reader->at, sign, strlen(sign)) == 0;
    reader->at += there ? strlen(sign) : 0;
    return there;
}

static bool take_operation(struct formula_reader *reader) {
    static const char *const signs[] = {"*", "·", "◇", "⋅", "∗", "⋄", "◊", "•", "∘", "⋆", "×"};
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        if (take(reader, signs[i]))
            return true;
    return false;
}

// Frees what was read so far.
static struct formula *refuse(struct formula_reader *reader, struct formula *read,
                              const char *cause) {
    formula_free(read);
    skip_spaces(reader);
    error_set(reader->error, ERROR_INPUT, "column %zu: %s",
              utf8_count(reader->start, (size_t)(reader->at - reader->start)) + 1, cause);
    return NULL;
}

static struct formula *formula_new(enum formula_kind kind, int number) {
    struct formula *formula = memory_zeroed(1, sizeof *formula);
    *formula = (struct formula){.kind = kind, .number = number};
    return formula;
}

static struct formula *read_product(struct formula_reader *reader);

// What follows the opening bracket of a pair or a constructor.
static struct formula *read_node(struct formula_reader *reader, int tag, const char *closing) {
    struct formula *node = formula_new(FORMULA_NODE, tag);
    node->left = read_product(reader);
    if (node->left && !take(reader, ","))
        return refuse(reader, node, "expected a comma");
    node->right = node->left ? read_product(reader) : NULL;
    if (node->right)
        return take(reader, closing) ? node : refuse(reader, node, "expected a closing bracket");
    formula_free(node);
    return NULL;
}

// A letter, digits, or both.
static struct formula *read_word(struct formula_reader *reader) {
    const char *word = reader->at, *digits = word + (isalpha((unsigned char)*word) != 0);
    size_t count = strspn(digits, "0123456789");
    if (count > FORMULA_MAX_DIGITS)
        return refuse(reader, NULL, "this number is too long");
    reader->at = digits + count;
    int number = count ? (int)strtol(digits, NULL, 10) : 0;
    if (digits == word)
        return formula_new(FORMULA_NUMBER, number);
    if (*word == 'g' && count)
        return formula_new(FORMULA_CONSTANT, number);
    if (*word == 'k' && number && take(reader, "("))
        return read_node(reader, number, ")");
    struct formula *variable = formula_new(FORMULA_VARIABLE, 0);
    snprintf(variable->name, sizeof variable->name, "%.*s", (int)(digits + count - word), word);
    return variable;
}

static struct formula *read_factor(struct formula_reader *reader) {
    if (take(reader, "⟨"))
        return read_node(reader, 0, "⟩");
    if (take(reader, "<"))
        return read_node(reader, 0, ">");
    if (take(reader, "(")) {
        struct formula *inner = read_product(reader);
        return !inner || take(reader, ")") ? inner
                                           : refuse(reader, inner, "expected a closing bracket");
    }
    return isalnum((unsigned char)*reader->at) ? read_word(reader)
                                               : refuse(reader, NULL, "expected an element");
}

// Takes the sign of a product, unless its factors stand side by side.
static bool factor_follows(struct formula_reader *reader) {
    return take_operation(reader) || isalnum((unsigned char)*reader->at) || *reader->at == '(' ||
           *reader->at == '<' || strncmp(reader->at, "⟨", strlen("⟨")) == 0;
}

static struct formula *read_factors(struct formula_reader *reader) {
    struct formula *left = read_factor(reader);
    if (!left || !factor_follows(reader))
        return left;
    struct formula *product = formula_new(FORMULA_PRODUCT, 0);
    product->left = left;
    product->right = read_factor(reader);
    if (!product->right) {
        formula_free(product);
        return NULL;
    }
    return factor_follows(reader)
               ? refuse(reader, product, "a third factor needs brackets, as in (a*b)*c or a*(b*c)")
               : product;
}

static struct formula *read_product(struct formula_reader *reader) {
    if (reader->nesting == LAW_MAX_NESTING)
        return refuse(reader, NULL, "too many brackets inside one another");
    reader->nesting++;
    struct formula *product = read_factors(reader);
    reader->nesting--;
    return product;
}

struct formula *formula_parse(const char *written, struct error *error) {
    struct formula_reader reader = {written, written, .error = error};
    struct formula *formula = read_product(&reader);
    skip_spaces(&reader);
    return formula && *reader.at ? refuse(&reader, formula, "expected * or the end") : formula;
}

void formula_free(struct formula *formula) {
    if (!formula)
        return;
    formula_free(formula->left);
    formula_free(formula->right);
    free(formula);
}

static bool same_formula(const struct formula *a, const struct formula *b) {
    return a->kind == b->kind && a->number == b->number &&
           (!a->left || (same_formula(a->left, b->left) && same_formula(a->right, b->right)));
}

int formula_depth_in(const struct formula *part, const struct formula *whole) {
    if (same_formula(part, whole))
        return 0;
    if (!whole->left)
        return -1;
    int left = formula_depth_in(part, whole->left), right = formula_depth_in(part, whole->right);
    int deeper = left > right ? left : right;
    return deeper < 0 ? -1 : deeper + 1;
}

static void print_factor(struct text *out, const struct formula *factor, char *const *names) {
    text_add(out, factor->kind == FORMULA_PRODUCT ? "(" : "");
    formula_print(out, factor, names);
    text_add(out, factor->kind == FORMULA_PRODUCT ? ")" : "");
}

void formula_print(struct text *out, const struct formula *formula, char *const *names) {
    if (formula->kind == FORMULA_VARIABLE) {
        text_add(out, names ? names[formula->number] : formula->name);
    } else if (!formula->left) {
        text_format(out, formula->kind == FORMULA_CONSTANT ? "g%d" : "%d", formula->number);
    } else if (formula->kind == FORMULA_PRODUCT) {
        print_factor(out, formula->left, names);
        text_add(out, " · ");
        print_factor(out, formula->right, names);
    } else {
        if (formula->number)
            text_format(out, "k%d", formula->number);
        text_add(out, formula->number ? "(" : "⟨");
        formula_print(out, formula->left, names);
        text_add(out, ",");
        formula_print(out, formula->right, names);
        text_add(out, formula->number ? ")" : "⟩");
    }
}
