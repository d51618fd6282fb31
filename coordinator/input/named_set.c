#include "coordinator/input/named_set.h"

#include "common/etp.h"
#include "common/file.h"
#include "common/json.h"
#include "coordinator/input/formats.h"
#include "coordinator/input/release.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

extern const char embedded_order5_130_json[], embedded_canonical_4187_json[],
    embedded_alps_4141_json[], embedded_etp_4694_json[], embedded_etp_austin_820_json[],
    embedded_higman_neumann_json[];

static const struct {
    const char *name, *definition;
} sets[] = {{"order5-130", embedded_order5_130_json},
            {"canonical-4187", embedded_canonical_4187_json},
            {"alps-4141", embedded_alps_4141_json},
            {"etp-4694", embedded_etp_4694_json},
            {"etp-austin-820", embedded_etp_austin_820_json},
            {"higman-neumann", embedded_higman_neumann_json},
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

// A list of implications that share their answer.
static bool visit_implication(void *context, struct problem_row *row, struct error *error) {
    struct loading *loading = context;
    char id[64];
    snprintf(id, sizeof id, "%lld-%lld", (long long)row->eq1_id, (long long)row->eq2_id);
    row->id = id;
    row->answer = json_get_verdict(loading->definition, "answer");
    return loading->visit(loading->context, row, error);
}

// Laws that share their target. A law's id is its number, and its class its partition.
static bool visit_classified(void *context, struct problem_row *row, struct error *error) {
    struct loading *loading = context;
    const json_t *definition = loading->definition;
    json_t *columns = json_loads(row->columns ? row->columns : "{}", 0, NULL);
    if (!row->partition)
        row->partition = json_get_string(columns, "class");
    row->eq1_id = row->id ? strtoll(row->id, NULL, 10) : 0;
    row->eq2_id = json_get_integer(definition, "eq2_id");
    row->answer = row->partition
                      ? json_get_verdict(json_object_get(definition, "answers"), row->partition)
                      : VERDICT_NONE;
    bool done = json_get_law(definition, "target", &row->target, error) &&
                loading->visit(loading->context, row, error);
    json_decref(columns);
    return done;
}

static bool read_content(struct loading *loading, const struct text *content, const char *name,
                         struct error *error) {
    row_visitor *visit = json_has(loading->definition, "target")   ? visit_classified
                         : json_has(loading->definition, "answer") ? visit_implication
                                                                   : visit_released;
    FILE *file = fmemopen(content->bytes, content->length, "r");
    if (!file)
        return error_set(error, ERROR_INFRASTRUCTURE, "out of memory");
    bool done = formats_read(file, name, NULL, visit, loading, NULL, error);
    fclose(file);
    return done;
}

static bool hash_row(void *hash, struct problem_row *row, struct error *error) {
    (void)error;
    struct text line = {0};
    text_format(&line, "%s\t%s\t", row->id ? row->id : "", row->partition ? row->partition : "");
    law_print(&line, &row->source, "*");
    text_add(&line, "\t");
    law_print(&line, &row->target, "*");
    for (int i = 0; i < row->conditions.assumed_count; i++) {
        text_add(&line, "\t");
        law_print(&line, &row->conditions.assumed[i], "*");
    }
    text_add(&line, "\n");
    sha256_add(hash, line.bytes, line.length);
    text_free(&line);
    return true;
}

// A set whose release is no standard format may be at hand as JSON Lines. That copy must have the
// same rows, whatever its bytes.
static bool read_converted(const struct loading *loading, const char *path, struct text *content,
                           struct error *error) {
    const char *expected = json_get_string(loading->definition, "rows_sha256");
    struct sha256 hash;
    struct loading trial = {.definition = loading->definition, .visit = hash_row, .context = &hash};
    char found[SHA256_HEX_SIZE];
    sha256_start(&hash);
    if (!file_read(path, RELEASE_MAX_BYTES, content, error) ||
        (content->length && !read_content(&trial, content, path, error)))
        return false;
    sha256_finish(&hash, found);
    return strcmp(found, expected) == 0 ||
           error_set(error, ERROR_INPUT,
                     "replace or remove %s: the SHA-256 of its rows is %s, but the frozen release "
                     "has %s",
                     path, found, expected);
}

static bool read_released(struct loading *loading, const json_t *source, struct error *error) {
    const struct release release = {.origin = json_get_string(source, "origin"),
                                    .repository = json_get_string(source, "repository"),
                                    .commit = json_get_string(source, "commit"),
                                    .path = json_get_string(source, "path"),
                                    .sha256 = json_get_string(source, "sha256")};
    const char *converted_name = json_get_string(loading->definition, "converted");
    char *original = release_find_local(release_file_name(&release));
    char *converted = converted_name && !original ? release_find_local(converted_name) : NULL;
    struct text content = {0};
    bool done = (converted ? read_converted(loading, converted, &content, error)
                           : release_obtain(&release, &content, error)) &&
                read_content(loading, &content, release_file_name(&release), error);
    text_free(&content);
    free(converted);
    free(original);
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
