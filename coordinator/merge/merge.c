#include "coordinator/merge/merge.h"

#include "common/sha256.h"
#include "coordinator/campaign.h"
#include "coordinator/rows.h"

#include <string.h>

extern const char embedded_merge_sql[];

// The records that have ids. The names are those of the statements that list, find, add and update
// one, and `name` is also the key of its count.
static const struct kind {
    const char *name, *list, *find, *add, *update;
} settings = {"settings", "list_settings", "find_held", "add_setting", "widen_setting"},
  inputs = {"rows", "list_inputs", "find_held_input", "copy_input", "complete_input"},
  attempts = {"attempts", "list_attempts", "find_held", "copy_attempt", NULL},
  receipts = {"receipts", "list_receipts", "find_held", "copy_receipt", NULL},
  failures = {"failures", "list_failures", "find_held", "copy_failure", NULL};

struct merge {
    struct store *into, *source;
    const struct kind *kind; // of the records that are being visited
    int64_t last_position;
    json_t *counts;
    struct error *error; // of kind ERROR_NONE while all is well
};

// The member `number` of the statement's first row, or 0.
static int64_t ask(struct store *store, const char *statement, json_t *parameters) {
    json_t *row = store_row(store, statement, parameters);
    int64_t number = json_get_integer(row, "number");
    json_decref(row);
    return number;
}

static void set_number(json_t *row, const char *key, int64_t number) {
    json_object_set_new(row, key, json_integer(number));
}

static void count(struct merge *merge, const char *name, int64_t more) {
    set_number(merge->counts, name, json_get_integer(merge->counts, name) + more);
}

static bool damaged(struct merge *merge, const char *what) {
    return store_check(merge->into, merge->error) &&
           error_set(merge->error, ERROR_INPUT, "the store %s is damaged: %s",
                     store_path(merge->source), what);
}

bool merge_is_graph(struct store *store) {
    store_add_statements(store, embedded_merge_sql);
    return ask(store, "knows_graphs", NULL) && ask(store, "holds_graph", NULL);
}

static bool hold(void *context, json_t *row) {
    struct merge *merge = context;
    json_object_set_new(row, "kind", json_string(merge->kind->name));
    store_run(merge->into, "hold", json_incref(row));
    return true;
}

void merge_begin(struct store *into) {
    static const struct kind *const kinds[] = {&settings, &inputs, &attempts, &receipts, &failures};
    store_add_statements(into, embedded_merge_sql);
    store_run(into, "start_holding", NULL);
    store_run(into, "start_moving", NULL);
    for (size_t i = 0; i < sizeof kinds / sizeof kinds[0]; i++)
        store_each(into, kinds[i]->list, NULL, hold, &(struct merge){into, .kind = kinds[i]});
}

static void note_move(struct merge *merge, const char *kind, int64_t origin, int64_t id) {
    store_run(
        merge->into, "move",
        json_pack("{ss sI sI}", "kind", kind, "origin", (json_int_t)origin, "id", (json_int_t)id));
}

// Replaces the source's id under `key`, if there is one, by the receiver's.
static bool translate(struct merge *merge, json_t *row, const char *key, const char *kind) {
    if (!json_has(row, key))
        return true;
    int64_t id = ask(merge->into, "find_moved",
                     json_pack("{ss sO}", "kind", kind, "origin", json_object_get(row, key)));
    set_number(row, key, id);
    return id || damaged(merge, "a record refers to one that is missing");
}

static bool translate_owners(struct merge *merge, json_t *row) {
    return translate(merge, row, "setting", settings.name) &&
           translate(merge, row, "problem", "problems");
}

// Finds or adds a record whose references are the receiver's. Returns whether it was new.
static bool place(struct merge *merge, json_t *row) {
    const struct kind *kind = merge->kind;
    int64_t origin = json_get_integer(row, "id");
    json_object_set_new(row, "kind", json_string(kind->name));
    int64_t id = ask(merge->into, kind->find, json_incref(row));
    json_t *added = id ? NULL : store_row(merge->into, kind->add, json_incref(row));
    set_number(row, "id", id ? id : json_get_integer(added, "id"));
    json_decref(added);
    if (!id)
        hold(merge, row);
    else if (kind->update)
        store_run(merge->into, kind->update, json_incref(row));
    note_move(merge, kind->name, origin, json_get_integer(row, "id"));
    count(merge, kind->name, !id);
    return !id;
}

static bool copy_record(void *context, json_t *row) {
    struct merge *merge = context;
    if (!translate_owners(merge, row))
        return false;
    place(merge, row);
    return true;
}

static bool copy_setting(void *context, json_t *row) {
    struct merge *merge = context;
    if (place(merge, row))
        store_run(merge->into, "add_outcomes",
                  json_pack("{sO}", "setting", json_object_get(row, "id")));
    return true;
}

// A certificate is for one wording of its problem. So a problem that the receiver words otherwise,
// with a law's sides exchanged, stays apart, under a `canonical` that ends in its own wording.
static bool set_canonical(struct merge *merge, json_t *row, bool apart) {
    struct law source, target;
    struct conditions conditions;
    struct error cause;
    if (!json_get_law(row, "solved_law", &source, &cause) ||
        !json_get_law(row, "solved_target", &target, &cause) ||
        !json_get_conditions(row, &conditions, &cause))
        return damaged(merge, cause.message);
    bool finite = conditions.finite;
    conditions.finite = finite && !apart;
    json_t *canonical = rows_canonical(&source, &target, &conditions);
    conditions_free(&conditions);
    const char *assume = json_get_string(row, "assume");
    json_object_set_new(
        row, "canonical",
        apart ? json_sprintf("%s as %s%s => %s%s", json_string_value(canonical),
                             json_get_string(row, "solved_law"), assume ? assume : "",
                             json_get_string(row, "solved_target"), finite ? " finite" : "")
              : json_incref(canonical));
    json_decref(canonical);
    return true;
}

// A new problem takes the position of its first row, which is about to be added.
static bool place_problem(struct merge *merge, json_t *row) {
    int64_t id = 0;
    for (int apart = 0; !id && apart < 2; apart++) {
        if (!set_canonical(merge, row, apart))
            return false;
        json_t *stored = store_row(merge->into, "find_wording", json_incref(row));
        if (!stored) {
            count(merge, "problems", store_run(merge->into, "copy_problem", json_incref(row)));
            id = json_get_integer(row, "position");
        } else if (json_get_integer(stored, "same")) {
            id = json_get_integer(stored, "id");
        }
        json_decref(stored);
    }
    note_move(merge, "problems", json_get_integer(row, "problem"), id);
    set_number(row, "problem", id);
    return id || damaged(merge, "a problem is not worded as tracetree writes it");
}

static bool copy_input(void *context, json_t *row) {
    struct merge *merge = context;
    set_number(row, "position", merge->last_position + 1);
    if (!place_problem(merge, row) || !translate(merge, row, "side_of", inputs.name))
        return false;
    merge->last_position += place(merge, row);
    return true;
}

static bool copy_certificate(void *context, json_t *row) {
    struct merge *merge = context;
    char sha256[SHA256_HEX_SIZE];
    const char *certificate = json_get_string(row, "certificate");
    sha256_string(certificate ? certificate : "", sha256);
    if (!json_member_is(row, "certificate_sha256", sha256))
        return damaged(merge, "a certificate does not have its SHA-256");
    count(merge, "certificates", store_run(merge->into, "add_certificate", json_incref(row)));
    return true;
}

static bool copy_remote_job(void *context, json_t *row) {
    struct merge *merge = context;
    if (!translate_owners(merge, row))
        return false;
    store_run(merge->into, "copy_remote_job", json_incref(row));
    return true;
}

// How far an outcome has got. The other statuses rank below these, by the time that they had.
static int progress(const json_t *outcome) {
    static const enum status order[] = {STATUS_NO_CANDIDATE, STATUS_REJECTED, STATUS_CLAIMED,
                                        STATUS_FOUND, STATUS_ACCEPTED};
    int rank = sizeof order / sizeof *order;
    while (rank && order[rank - 1] != status_of(outcome))
        rank--;
    return rank;
}

static bool stands(const json_t *outcome) {
    return json_has(outcome, "verdict") && status_of(outcome) != STATUS_REJECTED;
}

static bool is_further(const json_t *outcome, const json_t *held) {
    bool same_certificate =
        json_has(outcome, "certificate_sha256") &&
        json_member_is(held, "certificate_sha256", json_get_string(outcome, "certificate_sha256"));
    if (same_certificate &&
        (status_of(held) == STATUS_FOUND) != (status_of(outcome) == STATUS_FOUND))
        return status_of(held) == STATUS_FOUND; // any judgement says more than none
    if (progress(outcome) || progress(held))
        return progress(outcome) > progress(held);
    double more =
        json_get_number(outcome, "tried_seconds") - json_get_number(held, "tried_seconds");
    return more > 0 ||
           (more == 0 && status_of(held) == STATUS_PENDING && status_of(outcome) != STATUS_PENDING);
}

static bool copy_outcome(void *context, json_t *row) {
    struct merge *merge = context;
    if (!translate_owners(merge, row) || !translate(merge, row, "attempt", attempts.name) ||
        !translate(merge, row, "receipt", receipts.name))
        return false;
    json_t *held = store_row(merge->into, "outcome", json_incref(row));
    bool opposed = stands(row) && stands(held) &&
                   json_get_verdict(row, "verdict") != json_get_verdict(held, "verdict");
    if (opposed)
        error_set(merge->error, ERROR_INPUT,
                  "%s has %s (%s) for %s => %s, but an earlier store has %s (%s) under the same "
                  "setting. One of them is wrong, and a store has room for only one. Check both "
                  "with 'tracetree judge --db'",
                  store_path(merge->source), json_get_string(row, "verdict"),
                  json_get_string(row, "status"), json_get_string(held, "law"),
                  json_get_string(held, "target"), json_get_string(held, "verdict"),
                  json_get_string(held, "status"));
    else if (is_further(row, held))
        store_run(merge->into, "copy_outcome", json_incref(row));
    json_decref(held);
    return !opposed;
}

static json_t *joint_identity(const json_t *first, const json_t *second) {
    char hashes[2 * SHA256_HEX_SIZE], sha256[SHA256_HEX_SIZE];
    snprintf(hashes, sizeof hashes, "%s\n%s", json_get_string(first, "set_sha256"),
             json_get_string(second, "set_sha256"));
    sha256_string(hashes, sha256);
    return json_pack("{ss++ ss}", "set_name", json_get_string(first, "set_name"), " + ",
                     json_get_string(second, "set_name"), "set_sha256", sha256);
}

// A campaign goes by the set that has all its rows, so that this set resumes it. If none has, it
// goes by all that made it.
static void name_campaign(struct merge *merge, json_t *theirs) {
    json_t *ours = store_row(merge->into, "campaign", NULL);
    if (!ours) {
        store_run(merge->into, "add_campaign", json_incref(theirs));
    } else if (json_get_integer(merge->counts, inputs.name)) {
        json_t *identity = json_incref(theirs);
        if (ask(merge->into, "count_moved_inputs", NULL) < merge->last_position) {
            json_decref(identity);
            identity = joint_identity(ours, theirs);
        }
        store_run(merge->into, "rename_campaign", identity);
    }
    json_decref(ours);
    if (translate(merge, theirs, "setting", settings.name))
        store_run(merge->into, "adopt_setting", json_incref(theirs));
}

static void visit_all(struct merge *merge, const struct kind *kind, const char *list,
                      bool (*visit)(void *context, json_t *row)) {
    merge->kind = kind;
    if (!merge->error->kind)
        store_each(merge->source, kind ? kind->list : list, NULL, visit, merge);
    if (!merge->error->kind && store_check(merge->source, merge->error))
        store_check(merge->into, merge->error);
}

json_t *merge_add(struct store *into, struct store *source, struct error *error) {
    struct error cause = {0};
    int64_t before = ask(into, "last_position", NULL);
    struct merge merge = {into, source, .last_position = before, .error = &cause};
    merge.counts =
        json_pack("{si si si si si si si}", inputs.name, 0, "problems", 0, settings.name, 0,
                  attempts.name, 0, "certificates", 0, receipts.name, 0, failures.name, 0);
    store_add_statements(source, embedded_merge_sql);
    store_run(into, "forget_moves", NULL);
    store_begin(source);
    visit_all(&merge, &settings, NULL, copy_setting);
    visit_all(&merge, &inputs, NULL, copy_input);
    store_run(into, "add_new_outcomes", json_pack("{sI}", "after", (json_int_t)before));
    visit_all(&merge, NULL, "list_certificates", copy_certificate);
    visit_all(&merge, &attempts, NULL, copy_record);
    visit_all(&merge, &receipts, NULL, copy_record);
    visit_all(&merge, &failures, NULL, copy_record);
    visit_all(&merge, NULL, "list_remote_jobs", copy_remote_job);
    visit_all(&merge, NULL, "list_outcomes", copy_outcome);
    json_t *campaign = store_row(source, "campaign", NULL);
    if (!cause.kind && campaign)
        name_campaign(&merge, campaign);
    else if (!cause.kind)
        error_set(&cause, ERROR_INPUT, "%s holds no campaign yet", store_path(source));
    json_decref(campaign);
    if (!cause.kind && store_commit(source, &cause) && store_check(into, &cause))
        return merge.counts;
    *error = cause;
    json_decref(merge.counts);
    return NULL;
}
