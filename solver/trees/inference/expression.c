#include "solver/trees/inference/expression.h"

#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

void expressions_free(struct expressions *store) {
    free(store->forms);
    free(store->table);
    *store = (struct expressions){0};
}

int head_arity(enum head head) {
    switch (head) {
    case HEAD_NEXT:
    case HEAD_UNDER:
    case HEAD_CONSTANT:
    case HEAD_NORMAL:
    case HEAD_AGREE:
        return 1;
    case HEAD_EQUAL:
    case HEAD_UNEQUAL:
        return 2;
    case HEAD_NODE:
    case HEAD_BOUND:
    case HEAD_PRODUCT:
    case HEAD_FIRES:
        return 3;
    case HEAD_BELOW:
        return 4;
    case HEAD_ATOM:
        return 5;
    default:
        return 0;
    }
}

// The table is twice as long as the capacity.
static int32_t *slot_of(const struct expressions *store, const struct form *form) {
    static const uint64_t factors[MAX_PARTS] = {0x9E3779B97F4A7C15ULL, 0xBF58476D1CE4E5B9ULL,
                                                0x94D049BB133111EBULL, 0xD6E8FEB86659FD93ULL,
                                                0xC2B2AE3D27D4EB4FULL};
    uint64_t hash = (uint64_t)form->head * 0xA0761D6478BD642FULL;
    for (int i = 0; i < MAX_PARTS; i++)
        hash += (uint64_t)form->parts[i] * factors[i];
    uint32_t mask = 2 * (uint32_t)store->capacity - 1, slot = (uint32_t)(hash >> 36) & mask;
    while (store->table[slot] && memcmp(&store->forms[store->table[slot]], form, sizeof *form) != 0)
        slot = (slot + 1) & mask;
    return &store->table[slot];
}

static void grow(struct expressions *store) {
    store->capacity = store->capacity ? 4 * store->capacity : 1024;
    store->forms = memory_resize(store->forms, store->capacity, sizeof *store->forms);
    free(store->table);
    store->table = memory_zeroed(2 * (size_t)store->capacity, sizeof *store->table);
    if (store->count == 0)
        store->forms[store->count++] = (struct form){0};
    for (expression e = 1; e < store->count; e++)
        *slot_of(store, &store->forms[e]) = e;
}

expression expression_make(struct expressions *store, struct form form) {
    if (store->count == store->capacity)
        grow(store);
    bool plain = !(form.parts[0] | form.parts[1] | form.parts[2] | form.parts[3] | form.parts[4]);
    int32_t *slot = plain ? &store->plain[form.head] : slot_of(store, &form);
    if (!*slot) {
        store->forms[store->count] = form;
        *slot = store->count++;
    }
    return *slot;
}

expression expression_number(struct expressions *store, int number) {
    if (number < SMALL_NUMBERS && store->numbers[number])
        return store->numbers[number];
    expression e = number ? MAKE(store, HEAD_NEXT, expression_number(store, number - 1))
                          : MAKE(store, HEAD_ZERO, 0);
    if (number < SMALL_NUMBERS)
        store->numbers[number] = e;
    return e;
}

int expression_value(const struct expressions *store, expression number) {
    int value = 0;
    for (; head_of(store, number) == HEAD_NEXT; number = part_of(store, number, 0))
        value++;
    return value;
}

expression expression_parse(struct expressions *store, const char **schema) {
    *schema += strspn(*schema, " ");
    char symbol = *(*schema)++;
    if (symbol >= 'a' && symbol <= 'z')
        return MAKE(store, HEAD_HOLE, symbol - 'a');
    struct form form = {.head = (unsigned char)symbol};
    for (int i = 0; i < head_arity((enum head)form.head); i++)
        form.parts[i] = expression_parse(store, schema);
    return expression_make(store, form);
}

bool expression_match(const struct expressions *store, expression schema, expression instance,
                      expression values[]) {
    const struct form *wanted = &store->forms[schema], *given = &store->forms[instance];
    if (wanted->head == HEAD_HOLE) {
        if (!values[wanted->parts[0]])
            values[wanted->parts[0]] = instance;
        return values[wanted->parts[0]] == instance;
    }
    int arity = head_arity((enum head)wanted->head);
    if (arity == 0 || wanted->head != given->head)
        return schema == instance;
    for (int i = 0; i < arity; i++)
        if (!expression_match(store, wanted->parts[i], given->parts[i], values))
            return false;
    return true;
}

expression expression_fill(struct expressions *store, expression schema,
                           const expression values[]) {
    struct form form = store->forms[schema];
    if (form.head == HEAD_HOLE)
        return values[form.parts[0]];
    int arity = head_arity((enum head)form.head);
    if (arity == 0)
        return schema;
    for (int i = 0; i < arity; i++) {
        form.parts[i] = expression_fill(store, form.parts[i], values);
        if (!form.parts[i])
            return 0;
    }
    return expression_make(store, form);
}

bool expression_contains(const struct expressions *store, expression whole, expression part) {
    if (whole <= part)
        return whole == part;
    const struct form *form = &store->forms[whole];
    return form->head == HEAD_NODE && (expression_contains(store, form->parts[1], part) ||
                                       expression_contains(store, form->parts[2], part));
}

bool variables_below(const struct expressions *store, expression e, int limit) {
    if (head_of(store, e) == HEAD_VARIABLE)
        return part_of(store, e, 0) < limit;
    for (int i = 0; i < head_arity(head_of(store, e)); i++)
        if (!variables_below(store, part_of(store, e, i), limit))
            return false;
    return true;
}
