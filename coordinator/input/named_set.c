#include "coordinator/input/named_set.h"

#include "common/etp.h"
#include "common/json.h"
#include "coordinator/input/formats.h"
#include "coordinator/input/release.h"

#include <string.h>
#include <strings.h>

extern const char embedded_order5_130_json[], embedded_canonical_4187_json[],
    embedded_alps_4141_json[], embedded_etp_4694_json[];

static const struct {
    const char *name, *definition;
} sets[] = {{"order5-130", embedded_order5_130_json},
            {"canonical-4187", embedded_canonical_4187_json},
            {"alps-4141", embedded_alps_4141_json},
            {"etp-4694", embedded_etp_4694_json},
            {0}};

const char *named_set_name(int index) {
    return sets[index].name;
}

static const char *definition_text(const char *name) {
    int i = 0;
    while (sets[i].name && strcasecmp(name, sets[i].name) != 0)
        i++;
    return sets[i].definition;
}

bool named_set_exists(const char *name) {
    return definition_text(name) != NULL;
}

struct loading {
    json_t *definition;
    json_t *partitions; // of Order5-130
    int64_t count;
    bool (*visit)(void *context, struct problem_row *row, struct error *error);
    void *context;
};

static void assign_partition(struct problem_row *row, const json_t *partition) {
    row->partition = json_get_string(partition, "name");
    bool open =
        strcmp(json_get_string(partition, "finite_models"), finite_models_name(FINITE_OPEN)) == 0;
    row->finite_models = open ? FINITE_OPEN : FINITE_TRIVIAL;
}

// `partition` may be NULL.
static bool visit_numbered(struct loading *loading, int64_t number, const json_t *partition,
                           struct error *error) {
    char id[32];
    snprintf(id, sizeof id, "E%lld", (long long)number);
    struct problem_row row = {
        .id = id, .eq1_id = number, .line = ++loading->count, .target = law_trivial()};
    row.eq2_id = etp_number(&row.target);
    etp_law(&row.source, number);
    if (partition)
        assign_partition(&row, partition);
    return loading->visit(loading->context, &row, error);
}

static bool read_numbered(struct loading *loading, struct error *error) {
    for (int64_t number = 1; number <= json_get_integer(loading->definition, "last_law"); number++)
        if (!visit_numbered(loading, number, NULL, error))
            return false;
    size_t i, j;
    json_t *partition, *number;
    json_array_foreach(json_object_get(loading->definition, "partitions"), i, partition) {
        json_array_foreach(json_object_get(partition, "laws"), j, number) {
            if (!visit_numbered(loading, json_integer_value(number), partition, error))
                return false;
        }
    }
    return true;
}

// The partition of Order5-130 that has the law, or NULL.
static const json_t *find_partition(const struct loading *loading, const struct law *law) {
    int wanted = etp_number(law);
    size_t i, j;
    json_t *partition, *number;
    json_array_foreach(loading->partitions, i, partition) {
        json_array_foreach(json_object_get(partition, "laws"), j, number) {
            if (json_integer_value(number) == wanted)
                return partition;
        }
    }
    return NULL;
}

static bool visit_released(void *context, struct problem_row *row, struct error *error) {
    struct loading *loading = context;
    const json_t *first_number = json_object_get(loading->definition, "first_eq1_id");
    if (first_number)
        row->eq1_id = json_integer_value(first_number) + loading->count;
    loading->count++;
    const json_t *partition = find_partition(loading, &row->source);
    if (partition)
        assign_partition(row, partition);
    else
        row->partition = json_get_string(loading->definition, "partition_outside_order5_130");
    return loading->visit(loading->context, row, error);
}

static bool read_released(struct loading *loading, const json_t *source, struct error *error) {
    const struct release release = {.origin = json_get_string(source, "origin"),
                                    .repository = json_get_string(source, "repository"),
                                    .commit = json_get_string(source, "commit"),
                                    .path = json_get_string(source, "path"),
                                    .sha256 = json_get_string(source, "sha256")};
    struct text content = {0};
    bool done = release_obtain(&release, &content, error);
    if (done) {
        FILE *file = fmemopen(content.bytes, content.length, "r");
        done = file ? formats_read(file, release_file_name(&release), NULL, visit_released, loading,
                                   error)
                    : error_set(error, ERROR_INFRASTRUCTURE, "out of memory");
        if (file)
            fclose(file);
    }
    text_free(&content);
    return done;
}

bool named_set_read(const char *name,
                    bool (*visit)(void *context, struct problem_row *row, struct error *error),
                    void *context, struct error *error) {
    json_t *order5 = json_loads(embedded_order5_130_json, 0, NULL);
    struct loading loading = {.definition = json_loads(definition_text(name), 0, NULL),
                              .partitions = json_object_get(order5, "partitions"),
                              .visit = visit,
                              .context = context};
    const json_t *source = json_object_get(loading.definition, "source");
    bool done = source ? read_released(&loading, source, error) : read_numbered(&loading, error);
    json_decref(loading.definition);
    json_decref(order5);
    return done || error_prefix(error, "%s: ", name);
}
