// The trees and claims that a proof speaks of. Equal expressions have equal numbers, and an
// expression's parts have smaller numbers than it has.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// 0 is no expression.
typedef int32_t expression;

// Each head is the character that stands for it in a schema.
enum head {
    HEAD_ZERO = '0',
    HEAD_NEXT = '+', // of a number, or of a level

    HEAD_VARIABLE = 'V', // its number is in `parts[0]`
    HEAD_CONSTANT = 'G', // number
    HEAD_NODE = 'C',     // tag, left, right

    HEAD_LOW = 'L',   // the level of the induction hypothesis
    HEAD_ANY = 'X',   // some level, about which no lemma is known
    HEAD_OWN = 'O',   // under descent, the level of a lemma's premise; its index is in `parts[0]`
    HEAD_UNDER = '-', // the level under another
    HEAD_HIT = 'H',
    HEAD_STEP = 'S',

    HEAD_FALSE = '!',
    HEAD_EQUAL = '=',   // a, b
    HEAD_UNEQUAL = '#', // a, b
    HEAD_BOUND = 'D',   // k, a, b: the measure of a, plus k, is at most that of b
    HEAD_NORMAL = 'N',  // a
    HEAD_ATOM = 'A',    // left, right, output, level, HEAD_HIT or HEAD_STEP
    HEAD_PRODUCT = 'P', // left, right, and their product on all trees
    HEAD_FIRES = 'F',   // left, right, output
    HEAD_AGREE = 'U',   // level
    HEAD_BELOW = 'Q',   // x, y, a, b: x·y ranks below a·b

    HEAD_HOLE = '?' // in a schema; its number is in `parts[0]`
};

enum {
    MAX_PARTS = 5,
    MAX_HOLES = 96,
    SMALL_NUMBERS = 32
};

struct form {
    int32_t head;
    expression parts[MAX_PARTS];
};

struct expressions {
    struct form *forms;
    int32_t *table;
    int32_t count, capacity;
    // The commonest are found without the table: those without parts, by head, and small numbers.
    expression plain[128], numbers[SMALL_NUMBERS];
};

void expressions_free(struct expressions *store);
int head_arity(enum head head);

expression expression_make(struct expressions *store, struct form form);
expression expression_number(struct expressions *store, int number);
int expression_value(const struct expressions *store, expression number);

#define MAKE(store, head, ...) expression_make(store, (struct form){head, {__VA_ARGS__}})

// Reads one expression in prefix form and moves past it. A small letter is a hole.
expression expression_parse(struct expressions *store, const char **schema);

// `values` has MAX_HOLES entries, 0 for a hole that is not filled yet.
bool expression_match(const struct expressions *store, expression schema, expression instance,
                      expression values[]);
// 0 if a hole is not filled.
expression expression_fill(struct expressions *store, expression schema, const expression values[]);

// Whether `part` is a subtree of `whole`, or that itself.
bool expression_contains(const struct expressions *store, expression whole, expression part);

bool variables_below(const struct expressions *store, expression e, int limit);

static inline enum head head_of(const struct expressions *store, expression e) {
    return (enum head)store->forms[e].head;
}

static inline expression part_of(const struct expressions *store, expression e, int index) {
    return store->forms[e].parts[index];
}
