#include "coordinator/publish/verify.h"

#include "common/file.h"
#include "coordinator/campaign.h"
#include "coordinator/graph/document.h"
#include "coordinator/publish/export.h"
#include "judge-client/judge.h"

#include <dirent.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum {
    SHOWN_FAULTS = 100,
    MAX_DEPTH = 8,
    MAX_DOCUMENT_BYTES = 64 << 20,
    MAX_SUMS_BYTES = 1 << 30
};

struct check {
    const char *folder;
    // By name, what is in the folder: its `sha256` and `bytes`, and whether it is `listed` and
    // `used`. Only these files are ever opened.
    json_t *files;
    json_t *manifest, *report;
    json_t *partitions; // tallies, by the partition's name in JSON
    struct sha256 csv;
    struct lawgraph *graph; // NULL without a graph.json
};

__attribute__((format(printf, 2, 3))) static void fault(struct check *check, const char *format,
                                                        ...) {
    char message[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    int64_t count = json_get_integer(check->report, "fault_count");
    if (count < SHOWN_FAULTS)
        json_array_append_new(json_object_get(check->report, "faults"), json_text(message));
    json_object_set_new(check->report, "fault_count", json_integer(count + 1));
    json_object_set_new(check->report, "ok", json_false());
}

static void scan_folder(struct check *check, const char *path, int depth);

static void scan_entry(struct check *check, const char *path, const char *name, int depth) {
    struct stat status = {0};
    char sha256[SHA256_HEX_SIZE];
    struct error error;
    if (lstat(path, &status) == 0 && S_ISDIR(status.st_mode) && depth < MAX_DEPTH)
        scan_folder(check, path, depth + 1);
    else if (!S_ISREG(status.st_mode))
        fault(check, "%s is not a plain file", name);
    else if (!sha256_file(path, sha256, &error))
        fault(check, "%s", error.message);
    else
        json_object_set_new_nocheck(
            check->files, name,
            json_pack("{ss sI}", "sha256", sha256, "bytes", (json_int_t)status.st_size));
}

static void scan_folder(struct check *check, const char *path, int depth) {
    DIR *listing = opendir(path);
    if (!listing) {
        fault(check, "cannot read %s: %s", path, strerror(errno));
        return;
    }
    for (struct dirent *entry; (entry = readdir(listing));) {
        if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0)
            continue;
        struct text inner = {0};
        text_format(&inner, "%s/%s", path, entry->d_name);
        scan_entry(check, inner.bytes, inner.bytes + strlen(check->folder) + 1, depth);
        text_free(&inner);
    }
    closedir(listing);
}

// The file's entry, or NULL and a fault.
static json_t *use_file(struct check *check, const char *name) {
    json_t *file = json_object_get(check->files, name);
    if (file)
        json_object_set_new(file, "used", json_true());
    else
        fault(check, "%s is missing", name);
    return file;
}

static char *read_file(struct check *check, const char *name, size_t limit) {
    if (!use_file(check, name))
        return NULL;
    char *path = file_join(check->folder, name);
    struct text content = {0};
    struct error error;
    bool read = file_read(path, limit, &content, &error);
    free(path);
    if (read)
        return text_take(&content);
    fault(check, "%s", error.message);
    text_free(&content);
    return NULL;
}

static json_t *read_document(struct check *check, const char *name) {
    char *content = read_file(check, name, MAX_DOCUMENT_BYTES);
    json_error_t syntax;
    json_t *document = content ? json_loads(content, JSON_REJECT_DUPLICATES, &syntax) : NULL;
    if (content && !document)
        fault(check, "%s:%d: %s", name, syntax.line, syntax.text);
    free(content);
    return document;
}

static void check_sum(struct check *check, char *line, long number) {
    enum {
        DIGITS = SHA256_HEX_SIZE - 1
    };
    if (strlen(line) < DIGITS + 3 || line[DIGITS] != ' ' || !strchr(" *", line[DIGITS + 1])) {
        fault(check, "SHA256SUMS:%ld: not a hash and a name", number);
        return;
    }
    line[DIGITS] = '\0';
    const char *name = line + DIGITS + 2;
    name += strncmp(name, "./", 2) == 0 ? 2 : 0;
    json_t *file = json_object_get(check->files, name);
    if (!file)
        fault(check, "%s is listed in SHA256SUMS but missing", name);
    else if (!json_member_is(file, "sha256", line))
        fault(check, "%s does not match its hash in SHA256SUMS", name);
    if (file)
        json_object_set_new(file, "listed", json_true());
}

static bool check_sums(struct check *check) {
    char *sums = read_file(check, "SHA256SUMS", MAX_SUMS_BYTES);
    if (!sums)
        return false;
    json_object_del(check->files, "SHA256SUMS");
    long number = 0;
    char *rest;
    for (char *line = strtok_r(sums, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
        check_sum(check, line, ++number);
    free(sums);
    return true;
}

static bool same_member(const json_t *a, const json_t *b, const char *key) {
    return json_equal(json_object_get(a, key), json_object_get(b, key));
}

static bool read_solved_law(const json_t *result, const char *given_key, const char *solved_key,
                            struct law *solved, struct error *error) {
    struct law given;
    if (!json_get_law(result, given_key, &given, error) ||
        !json_get_law(result, solved_key, solved, error))
        return false;
    struct law a = law_canonical(&given), b = law_canonical(solved);
    return law_compare(&a, &b) == 0 ||
           error_set(error, ERROR_INPUT, "'%s' is not the same law as '%s'", solved_key, given_key);
}

static bool check_certificate(struct check *check, const json_t *result, struct error *error) {
    const char *name = json_get_string(result, "certificate_file");
    const json_t *file = use_file(check, name);
    return !file ||
           (json_member_is(result, "certificate_sha256", json_get_string(file, "sha256")) &&
            json_get_integer(result, "certificate_bytes") == json_get_integer(file, "bytes")) ||
           error_set(error, ERROR_INPUT, "%s is not the certificate of this result", name);
}

static bool check_receipt(struct check *check, const json_t *result, const char *problem_sha256,
                          struct error *error) {
    static const char *const shared[] = {"status", "verdict", "certificate_sha256",
                                         "certificate_bytes"};
    const char *name = json_get_string(result, "receipt_file"), *differs = NULL;
    json_t *receipt = read_document(check, name);
    if (!receipt)
        return true; // already a fault
    for (size_t i = 0; i < sizeof shared / sizeof *shared; i++)
        if (!same_member(receipt, result, shared[i]))
            differs = shared[i];
    if (!same_member(receipt, json_object_get(check->manifest, "setting"), "policy"))
        differs = "policy";
    if (!json_member_is(receipt, "problem_sha256", problem_sha256))
        differs = "problem_sha256";
    json_decref(receipt);
    return !differs ||
           error_set(error, ERROR_INPUT, "%s is not the receipt of this result: '%s' differs", name,
                     differs);
}

static bool check_result(struct check *check, const json_t *result, long position,
                         struct error *error) {
    enum status status = status_of(result);
    if (status == STATUS_COUNT)
        return error_set(error, ERROR_INPUT, "not a result with a known status");
    if (json_get_integer(result, "position") != position)
        return error_set(error, ERROR_INPUT, "the result of position %ld belongs here", position);
    bool judged = status == STATUS_ACCEPTED || status == STATUS_REJECTED;
    bool certified = judged || status == STATUS_FOUND;
    bool decided = certified || status == STATUS_CLAIMED;
    if (judged != (json_get_string(result, "receipt_file") != NULL) ||
        certified != (json_get_string(result, "certificate_file") != NULL) ||
        decided != (json_get_verdict(result, "verdict") != VERDICT_NONE))
        return error_set(error, ERROR_INPUT,
                         "the status '%s' does not fit the verdict, certificate and receipt",
                         status_name(status));
    for (enum export_form form = 0; certified && form < EXPORT_FORM_COUNT; form++)
        if (json_get_string(result, export_form_member(form)))
            use_file(check, json_get_string(result, export_form_member(form)));
    struct law source, target;
    struct judge_request problem = {.source = &source, .target = &target};
    if (!read_solved_law(result, "law", "solved_law", &source, error) ||
        !read_solved_law(result, "target", "solved_target", &target, error) ||
        !json_get_conditions(result, &problem.conditions, error))
        return false;
    char problem_sha256[SHA256_HEX_SIZE];
    judge_request_sha256(problem_sha256, &problem);
    conditions_free(&problem.conditions);
    return (!certified || check_certificate(check, result, error)) &&
           (!judged || check_receipt(check, result, problem_sha256, error));
}

static json_t *partition_tally(struct check *check, const json_t *row) {
    char *key = json_line(json_object_get(row, "partition"));
    if (!json_object_get(check->partitions, key))
        json_object_set_new(check->partitions, key, tally_new());
    json_t *tally = json_object_get(check->partitions, key);
    free(key);
    return tally;
}

static void count_result(struct check *check, json_t *result, long position) {
    tally_add(check->report, result, 1);
    tally_add(partition_tally(check, result), result, 1);
    struct text csv = {0};
    export_add_csv(&csv, result, position == 1);
    sha256_add(&check->csv, csv.bytes, csv.length);
    text_free(&csv);
}

static void check_results(struct check *check) {
    char *path = file_join(check->folder, "results.jsonl"), *line = NULL;
    FILE *file = use_file(check, "results.jsonl") ? fopen(path, "re") : NULL;
    size_t capacity = 0;
    sha256_start(&check->csv);
    for (long position = 1; file && getline(&line, &capacity, file) > 0; position++) {
        json_t *result = json_loads(line, JSON_REJECT_DUPLICATES, NULL);
        struct error error;
        if (!check_result(check, result, position, &error))
            fault(check, "results.jsonl:%ld: %s", position, error.message);
        if (check->graph && !lawgraph_take(check->graph, result))
            fault(check, "results.jsonl:%ld: not a pair of the laws in graph.json", position);
        count_result(check, result, position);
        json_decref(result);
    }
    char sha256[SHA256_HEX_SIZE];
    sha256_finish(&check->csv, sha256);
    const json_t *csv = use_file(check, "results.csv");
    if (csv && !json_member_is(csv, "sha256", sha256))
        fault(check, "results.csv does not say what results.jsonl says");
    if (file)
        fclose(file);
    free(line);
    free(path);
}

// A count that one side lacks is zero, so that a later version may know more statuses.
static bool counts_within(json_t *some, const json_t *other) {
    const char *key;
    json_t *count;
    json_object_foreach(some, key, count) {
        if (json_integer_value(count) != json_get_integer(other, key))
            return false;
    }
    return true;
}

static bool same_counts(const json_t *a, const json_t *b, const char *key) {
    return counts_within(json_object_get(a, key), json_object_get(b, key)) &&
           counts_within(json_object_get(b, key), json_object_get(a, key));
}

static bool same_tally(const json_t *a, const json_t *b) {
    return same_member(a, b, "problems") && same_counts(a, b, "counts") &&
           same_counts(a, b, "verdicts");
}

static void check_counts(struct check *check) {
    if (!same_tally(check->manifest, check->report))
        fault(check, "the counts in manifest.json are not those of the results");
    const json_t *partitions = json_object_get(check->manifest, "partitions");
    bool same = json_array_size(partitions) == json_object_size(check->partitions);
    for (size_t i = 0; same && i < json_array_size(partitions); i++) {
        const json_t *partition = json_array_get(partitions, i);
        same = same_tally(partition, partition_tally(check, partition));
    }
    if (!same)
        fault(check, "the counts by partition in manifest.json are not those of the results");
}

static void check_leftovers(struct check *check) {
    const char *name;
    json_t *file;
    json_object_foreach(check->files, name, file) {
        if (!json_has(file, "listed"))
            fault(check, "%s is not listed in SHA256SUMS", name);
        else if (!json_has(file, "used"))
            fault(check, "%s belongs to no sound result", name);
    }
}

// The closure of a graph is computed anew from its laws and the results.
static void check_results_and_graph(struct check *check) {
    json_t *document =
        json_object_get(check->files, "graph.json") ? read_document(check, "graph.json") : NULL;
    struct error error;
    if (document)
        check->graph = lawgraph_new(json_incref(json_object_get(document, "laws")), &error);
    check_results(check);
    if (check->graph && document_verify(document, check->graph, &error))
        json_object_set(check->report, "graph", json_object_get(document, "counts"));
    else if (document)
        fault(check, "graph.json: %s", error.message);
    lawgraph_free(check->graph);
    json_decref(document);
}

static void check_folder(struct check *check) {
    scan_folder(check, check->folder, 0);
    json_object_set_new(check->report, "files",
                        json_integer((json_int_t)json_object_size(check->files)));
    if (!check_sums(check) || !(check->manifest = read_document(check, "manifest.json")))
        return;
    if (json_get_integer(check->manifest, "format") != EXPORT_FORMAT) {
        fault(check, "manifest.json is not in format %d; a newer tracetree may read it",
              EXPORT_FORMAT);
        return;
    }
    check_results_and_graph(check);
    check_counts(check);
    check_leftovers(check);
}

json_t *verify_export(const char *folder, struct error *error) {
    DIR *listing = opendir(folder);
    if (!listing) {
        error_set(error, ERROR_INPUT, "cannot read the folder %s: %s", folder, strerror(errno));
        return NULL;
    }
    closedir(listing);
    struct check check = {folder, json_object(), .partitions = json_object(),
                          .report =
                              json_pack("{sb s[] si}", "ok", true, "faults", "fault_count", 0)};
    json_object_update_new(check.report, tally_new());
    check_folder(&check);
    json_decref(check.files);
    json_decref(check.manifest);
    json_decref(check.partitions);
    return check.report;
}
