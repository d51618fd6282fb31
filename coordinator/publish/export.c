#include "coordinator/publish/export.h"

#include "common/csv.h"
#include "common/file.h"
#include "coordinator/campaign.h"
#include "coordinator/graph/document.h"
#include "display/lean_result.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

// A file that is written in pieces, and hashed on the way.
struct output {
    const char *name;
    FILE *file;
    struct sha256 hash;
};

struct export {
    struct store *store;
    const char *folder;
    struct export_forms *forms;
    struct output jsonl, csv;
    struct text sums;
    struct error *error;
};

static bool fail(struct export *export, const char *name) {
    return !export->error->kind &&
           error_set(export->error, ERROR_INFRASTRUCTURE, "cannot write %s/%s: %s", export->folder,
                     name, strerror(errno));
}

static void output_open(struct export *export, struct output *output, const char *name) {
    char *path = file_join(export->folder, name);
    *output = (struct output){name, .file = fopen(path, "wxe")};
    if (!output->file)
        fail(export, name);
    sha256_start(&output->hash);
    free(path);
}

static void output_add(struct export *export, struct output *output, const char *bytes) {
    sha256_add(&output->hash, bytes, strlen(bytes));
    if (output->file && fputs(bytes, output->file) < 0)
        fail(export, output->name);
}

static void output_close(struct export *export, struct output *output) {
    if (output->file && fclose(output->file) != 0)
        fail(export, output->name);
    char sha256[SHA256_HEX_SIZE];
    sha256_finish(&output->hash, sha256);
    text_format(&export->sums, "%s  %s\n", sha256, output->name);
}

static void write_file(struct export *export, const char *name, const char *content,
                       const char *ending) {
    struct output output;
    output_open(export, &output, name);
    output_add(export, &output, content ? content : "");
    output_add(export, &output, ending);
    output_close(export, &output);
}

// A file of a result, and the column of the store that fills it.
struct attachment {
    const char *statement, *key, *column;
    const char *member, *folder, *extension, *ending;
};

static const struct attachment attachments[] = {
    {"certificate", "certificate_sha256", "lean", "certificate_file", "certificates", "lean", ""},
    {"receipt", "receipt", "body", "receipt_file", "receipts", "json", "\n"},
};

enum {
    ATTACHMENT_COUNT = sizeof attachments / sizeof *attachments
};

static const struct {
    enum lean_form form;
    const char *member, *folder;
} lean_forms[EXPORT_FORM_COUNT] = {
    [EXPORT_STANDALONE] = {LEAN_STANDALONE, "standalone_file", "standalone"},
    [EXPORT_ALPS] = {LEAN_FOR_ALPS, "alps_file", "alps"},
};

const char *export_form_member(enum export_form form) {
    return lean_forms[form].member;
}

// Only numbers go into a file's name, never the user's text.
static json_t *file_name(const json_t *result, const char *folder, const char *extension) {
    const char *key = json_has(result, "duplicate_of") ? "duplicate_of" : "position";
    return json_sprintf("%s/%06lld.%s", folder, (long long)json_get_integer(result, key),
                        extension);
}

static void attach(struct export *export, json_t *result, const struct attachment *attachment) {
    if (!json_has(result, attachment->key))
        return;
    json_object_set_new(result, attachment->member,
                        file_name(result, attachment->folder, attachment->extension));
    if (json_has(result, "duplicate_of"))
        return;
    json_t *row = store_row(export->store, attachment->statement, json_incref(result));
    write_file(export, json_get_string(result, attachment->member),
               json_get_string(row, attachment->column), attachment->ending);
    json_decref(row);
}

// What the judge rejected is offered to no other.
static void attach_form(struct export *export, json_t *result, enum export_form form) {
    json_object_set_new(result, lean_forms[form].member, json_null());
    if (status_of(result) != STATUS_ACCEPTED && status_of(result) != STATUS_FOUND)
        return;
    json_t *whole = json_copy(result);
    json_object_update_new(whole, store_row(export->store, "certificate", json_incref(result)));
    json_t *finite_side = store_row(export->store, "finite_side", json_incref(result));
    bool first = !json_has(result, "duplicate_of");
    struct text lean = {0};
    struct error why;
    if (lean_result_print(&lean, lean_forms[form].form, whole, finite_side, &why)) {
        json_t *name = file_name(result, lean_forms[form].folder, "lean");
        if (first)
            write_file(export, json_string_value(name), lean.bytes, "");
        json_object_set_new(result, lean_forms[form].member, name);
    } else if (first && export->forms->unfit++ == 0) {
        error_prefix(&why, "problem %lld: ", (long long)json_get_integer(result, "position"));
        export->forms->first_unfit = why;
    }
    text_free(&lean);
    json_decref(finite_side);
    json_decref(whole);
}

// SQLite has no arrays or booleans, and its row numbers mean nothing outside the store.
static void make_portable(json_t *result) {
    static const char *const documents[] = {"rules", "assume", "columns", "stages", NULL};
    static const char *const booleans[] = {"infinite", "finite", NULL};
    for (const char *const *key = documents; *key; key++)
        if (json_get_string(result, *key))
            json_object_set_new(result, *key, json_loads(json_get_string(result, *key), 0, NULL));
    for (const char *const *key = booleans; *key; key++)
        if (json_has(result, *key))
            json_object_set_new(result, *key, json_boolean(json_get_integer(result, *key)));
    json_object_del(result, "attempt");
    json_object_del(result, "receipt");
}

// The columns that follow `receipt` go behind the files' names, which so keep their places in CSV.
static json_t *arrange(json_t *row) {
    json_t *result = json_object(), *value;
    const char *name;
    json_object_foreach(row, name, value) {
        json_object_set(result, name, value);
        for (int i = 0; i < ATTACHMENT_COUNT && strcmp(name, "receipt") == 0; i++)
            json_object_set_new(result, attachments[i].member, json_null());
    }
    return result;
}

void export_add_csv(struct text *out, json_t *result, bool first) {
    json_t *names = json_array(), *values = json_array(), *value;
    const char *name;
    json_object_foreach(result, name, value) {
        if (first)
            json_array_append_new(names, json_string(name));
        json_array_append(values, value);
    }
    if (first)
        csv_add_row(out, names);
    csv_add_row(out, values);
    json_decref(names);
    json_decref(values);
}

static bool write_result(void *context, json_t *row) {
    struct export *export = context;
    json_t *result = arrange(row);
    for (int i = 0; i < ATTACHMENT_COUNT; i++)
        attach(export, result, &attachments[i]);
    for (enum export_form form = 0; form < EXPORT_FORM_COUNT; form++)
        if (export->forms->wanted[form])
            attach_form(export, result, form);
    make_portable(result);
    char *line = json_line(result);
    output_add(export, &export->jsonl, line);
    output_add(export, &export->jsonl, "\n");
    free(line);
    struct text csv = {0};
    export_add_csv(&csv, result, json_get_integer(result, "position") == 1);
    output_add(export, &export->csv, csv.bytes);
    text_free(&csv);
    json_decref(result);
    return !export->error->kind;
}

static bool make_folder(const char *folder, const char *name, struct error *error) {
    char *path = file_join(folder, name);
    bool made = file_make_folders(path, error);
    free(path);
    return made;
}

static bool make_folders(const char *folder, const struct export_forms *forms,
                         struct error *error) {
    DIR *listing = opendir(folder);
    bool taken = !listing && file_exists(folder);
    for (struct dirent *entry; listing && !taken && (entry = readdir(listing));)
        taken = strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
    if (listing)
        closedir(listing);
    if (taken)
        return error_set(error, ERROR_INPUT,
                         "%s exists and is not an empty folder; remove it or choose another",
                         folder);
    bool made = true;
    for (int i = 0; made && i < ATTACHMENT_COUNT; i++)
        made = make_folder(folder, attachments[i].folder, error);
    for (enum export_form form = 0; made && form < EXPORT_FORM_COUNT; form++)
        made = !forms->wanted[form] || make_folder(folder, lean_forms[form].folder, error);
    return made;
}

static void write_graph(struct export *export, int64_t setting) {
    json_t *document =
        export->error->kind ? NULL : document_of_store(export->store, setting, export->error);
    char *written = document ? json_line(document) : NULL;
    if (written)
        write_file(export, "graph.json", written, "\n");
    free(written);
    json_decref(document);
}

static bool write_files(struct export *export, const json_t *manifest) {
    output_open(export, &export->jsonl, "results.jsonl");
    output_open(export, &export->csv, "results.csv");
    json_t *setting = json_object_get(json_object_get(manifest, "setting"), "id");
    store_each(export->store, "results", json_pack("{sO}", "setting", setting), write_result,
               export);
    output_close(export, &export->jsonl);
    output_close(export, &export->csv);
    write_graph(export, json_integer_value(setting));
    char *written = json_dumps(manifest, JSON_INDENT(2) | JSON_REAL_PRECISION(15));
    write_file(export, "manifest.json", written, "\n");
    free(written);
    char *path = file_join(export->folder, "SHA256SUMS");
    bool done = !export->error->kind && store_commit(export->store, export->error) &&
                file_write(path, export->sums.bytes, export->sums.length, export->error);
    free(path);
    return done;
}

json_t *export_campaign(struct store *store, int64_t setting, const char *folder,
                        struct export_forms *forms, struct error *error) {
    *error = (struct error){0};
    store_begin(store);
    json_t *summary = campaign_summary(store, setting, error);
    if (!summary)
        return NULL;
    json_t *manifest =
        json_pack("{si ss}", "format", EXPORT_FORMAT, "tracetree_version", TRACETREE_VERSION);
    json_object_update_new(manifest, summary);
    json_object_del(manifest, "settings");
    struct export export = {store, folder, forms, .error = error};
    bool done = make_folders(folder, forms, error) && write_files(&export, manifest);
    text_free(&export.sums);
    if (done)
        return manifest;
    json_decref(manifest);
    return NULL;
}
