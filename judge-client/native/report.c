#include "judge-client/native/report.h"

#include "common/json.h"
#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

static int compare_names(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static json_t *sorted_set(const json_t *list) {
    size_t count = json_array_size(list);
    const char **names = memory_zeroed(count + 1, sizeof *names);
    for (size_t i = 0; i < count; i++)
        names[i] = json_string_value(json_array_get(list, i));
    qsort(names, count, sizeof *names, compare_names);
    json_t *set = json_array();
    for (size_t i = 0; i < count; i++)
        if (i == 0 || strcmp(names[i - 1], names[i]) != 0)
            json_array_append_new(set, json_string(names[i]));
    free(names);
    return set;
}

bool report_read_proof(const json_t *report, struct findings *findings) {
    static const struct json_field proved[] = {{"axioms", FIELD_STRINGS, .required = true},
                                               {"declarations", FIELD_STRINGS, .required = true},
                                               {0}};
    if (!report || !json_check(report, proved, &(struct error){0}))
        return false;
    findings->outcome = OUTCOME_CHECKED;
    findings->axioms = sorted_set(json_object_get(report, "axioms"));
    findings->declarations = sorted_set(json_object_get(report, "declarations"));
    return true;
}
