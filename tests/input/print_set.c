// print_set SET [ENCODING]: a set's rows as JSON Lines, then its hash. Exits as tracetree would.
#include "coordinator/input/problem_set.h"

#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>

static json_t *law_json(struct law law) {
    char *string = law_string(&law);
    json_t *json = json_string(string);
    free(string);
    return json;
}

static void print_line(json_t *json) {
    json_dumpf(json, stdout, 0);
    putchar('\n');
    json_decref(json);
}

static void print_warning(const char *warning) {
    fprintf(stderr, "%s\n", warning);
}

static json_t *row_json(const struct problem_row *row) {
    json_t *assumed = json_array();
    for (int i = 0; i < row->conditions.assumed_count; i++)
        json_array_append_new(assumed, law_json(row->conditions.assumed[i]));
    return json_pack("{ss? ss? sI sI sI ss? so so so so ss? ss?}", "id", row->id, "partition",
                     row->partition, "eq1_id", (json_int_t)row->eq1_id, "eq2_id",
                     (json_int_t)row->eq2_id, "line", (json_int_t)row->line, "finite_models",
                     finite_models_name(row->finite_models), "source", law_json(row->source),
                     "target", law_json(row->target), "canonical",
                     law_json(law_canonical(&row->source)), "assume", assumed, "answer",
                     verdict_name(row->answer), "columns", row->columns);
}

int main(int count, char **arguments) {
    if (count < 2)
        return ERROR_INPUT;
    struct error error;
    struct problem_set *set =
        problem_set_load(arguments[1], count > 2 ? arguments[2] : NULL, &error);
    if (!set) {
        fprintf(stderr, "%s\n", error.message);
        return (int)error.kind;
    }
    problem_set_warn(set, print_warning);
    struct problem_row row;
    for (size_t cursor = 0; problem_set_next(set, &cursor, &row);)
        print_line(row_json(&row));
    print_line(json_pack("{sI ss}", "count", (json_int_t)problem_set_count(set), "sha256",
                         problem_set_sha256(set)));
    problem_set_free(set);
    return 0;
}
