#include "cli/show/lookup.h"

#include <ctype.h>
#include <string.h>

enum {
    CHOICES_LISTED = 6
};

// The number that is all of the text after `prefix`, or 0.
static json_int_t number_after(const char *text, const char *prefix) {
    if (strncmp(text, prefix, strlen(prefix)) != 0 || !isdigit((unsigned char)text[strlen(prefix)]))
        return 0;
    char *end;
    json_int_t number = strtoll(text + strlen(prefix), &end, 10);
    return *end ? 0 : number;
}

// NULL if there is none. Takes the value over.
static json_t *rows_with(struct store *store, int64_t setting, const char *key, json_t *value) {
    json_t *rows = store_rows(store, "named_findings",
                              json_pack("{sI so}", "setting", (json_int_t)setting, key, value));
    if (json_array_size(rows))
        return rows;
    json_decref(rows);
    return NULL;
}

static json_t *rows_named(struct store *store, int64_t setting, const char *name) {
    json_int_t position = number_after(name, "#") + number_after(name, "row:");
    json_int_t number = number_after(name, "") + number_after(name, "E");
    json_t *rows = rows_with(store, setting, "id", json_text(name));
    if (!rows && position)
        return rows_with(store, setting, "position", json_integer(position));
    return rows || !number ? rows : rows_with(store, setting, "number", json_integer(number));
}

static bool same_up_to_sides(const struct law *a, const struct law *b) {
    struct law first = law_canonical(a), second = law_canonical(b);
    return law_compare(&first, &second) == 0;
}

static bool has_law(const struct conditions *conditions, const struct law *law) {
    for (int i = 0; i < conditions->assumed_count; i++)
        if (same_up_to_sides(&conditions->assumed[i], law))
            return true;
    return false;
}

static bool same_assumptions(const struct conditions *a, const struct conditions *b) {
    bool same = a->assumed_count == b->assumed_count;
    for (int i = 0; same && i < a->assumed_count; i++)
        same = has_law(b, &a->assumed[i]) && has_law(a, &b->assumed[i]);
    return same;
}

// -1 if the row contradicts what was asked. Else it is higher, the more of the defaults it has.
static int fit_of(const json_t *row, const struct asked *asked) {
    struct law target;
    struct conditions conditions;
    struct error unused;
    if (!json_get_law(row, "target", &target, &unused) ||
        !json_get_conditions(row, &conditions, &unused))
        return -1;
    bool targets = same_up_to_sides(&target, &asked->target);
    bool assumptions = same_assumptions(&conditions, &asked->conditions);
    bool magmas = conditions.finite == asked->conditions.finite;
    conditions_free(&conditions);
    if ((asked->has_target && !targets) || (asked->conditions.assumed_count && !assumptions) ||
        (asked->conditions.finite && !magmas))
        return -1;
    return 4 * magmas + 2 * assumptions + targets;
}

static int64_t problem_of(const json_t *row) {
    return json_get_integer(row, json_has(row, "duplicate_of") ? "duplicate_of" : "position");
}

static void refuse_several(const json_t *rows, const char *name, struct error *error) {
    struct text list = {0};
    for (size_t i = 0; i < json_array_size(rows) && i < CHOICES_LISTED; i++) {
        const json_t *row = json_array_get(rows, i);
        text_format(&list, "%s'#%lld' (%s => %s)", i ? ", " : "",
                    (long long)json_get_integer(row, "position"), json_get_string(row, "law"),
                    json_get_string(row, "target"));
    }
    error_set(error, ERROR_INPUT, "'%s' names %zu rows; choose with --target, or by position: %s%s",
              name, json_array_size(rows), list.bytes,
              json_array_size(rows) > CHOICES_LISTED ? ", …" : "");
    text_free(&list);
}

// The rows that fit best.
static json_t *best_rows(const json_t *rows, const struct asked *asked) {
    json_t *best = json_array();
    int best_fit = 0;
    for (size_t i = 0; i < json_array_size(rows); i++) {
        int fit = fit_of(json_array_get(rows, i), asked);
        if (fit > best_fit) {
            json_array_clear(best);
            best_fit = fit;
        }
        if (fit == best_fit)
            json_array_append(best, json_array_get(rows, i));
    }
    return best;
}

// A row for all magmas leads to its finite side, whatever that is called.
static void add_finite_sides(json_t *rows, struct store *store, int64_t setting) {
    for (size_t i = 0, count = json_array_size(rows); i < count; i++) {
        json_t *position = json_object_get(json_array_get(rows, i), "finite_position");
        if (json_is_integer(position))
            json_array_append_new(rows,
                                  store_row(store, "finding",
                                            json_pack("{sI sO}", "setting", (json_int_t)setting,
                                                      "position", position)));
    }
}

static json_t *choose(const json_t *rows, const struct asked *asked, const char *name,
                      const char *path, struct error *error) {
    json_t *best = best_rows(rows, asked), *row = json_array_get(best, 0);
    if (!row)
        error_set(error, ERROR_INPUT,
                  rows ? "%s has '%s', but not with this target and these conditions"
                       : "%s has no row for '%s'",
                  path, name);
    for (size_t i = 1; row && i < json_array_size(best); i++) {
        if (problem_of(json_array_get(best, i)) != problem_of(row)) {
            refuse_several(best, name, error);
            row = NULL;
        }
    }
    json_incref(row);
    json_decref(best);
    return row;
}

json_t *lookup_row(struct store *store, int64_t setting, const struct arguments *arguments,
                   struct asked *asked, struct error *error) {
    const char *name = arguments->operand;
    json_t *rows = rows_named(store, setting, name), *row = NULL;
    bool read = asked_read(asked, rows ? NULL : name, arguments, error);
    if (!rows && read) {
        struct law source = law_canonical(&asked->source);
        rows = rows_with(store, setting, "law", json_law(&source));
    } else if (!rows && !strchr(name, '=')) {
        error_set(error, ERROR_INPUT, "%s has no row whose id, number or law is '%s'",
                  store_path(store), name);
    }
    if (read && asked->conditions.finite)
        add_finite_sides(rows, store, setting);
    if (read)
        row = choose(rows, asked, name, store_path(store), error);
    json_decref(rows);
    return row;
}
