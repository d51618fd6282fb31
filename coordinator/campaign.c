#include "coordinator/campaign.h"

static const char *const status_names[STATUS_COUNT] = {
    [STATUS_ACCEPTED] = "accepted",         [STATUS_FOUND] = "found",
    [STATUS_CLAIMED] = "claimed",           [STATUS_REJECTED] = "rejected",
    [STATUS_NO_CANDIDATE] = "no_candidate", [STATUS_TIMEOUT] = "timeout",
    [STATUS_MEMORY_LIMIT] = "memory_limit", [STATUS_OUTPUT_LIMIT] = "output_limit",
    [STATUS_CRASHED] = "crashed",           [STATUS_PENDING] = "pending",
};

const char *status_name(enum status status) {
    return status_names[status];
}

enum status status_of(const json_t *row) {
    enum status status = 0;
    while (status < STATUS_COUNT && !json_member_is(row, "status", status_names[status]))
        status++;
    return status;
}

// Only the part that this run works on is reopened, and held to its time.
static void select_part(struct store *store, const struct campaign_plan *plan, json_t *setting) {
    bool all = !plan->partition && !plan->sample;
    json_object_update_new(setting,
                           json_pack("{so sI sI sb sb}", "partition", json_text(plan->partition),
                                     "sample", (json_int_t)plan->sample, "seed",
                                     (json_int_t)plan->seed, "all", all, "certified", false));
    store_run(store, "start_choosing", NULL);
    if (!all)
        store_run(store, "choose", json_incref(setting));
}

static void choose_setting(struct store *store, const struct campaign_plan *plan,
                           struct campaign_start *start) {
    json_t *setting = json_pack(
        "{ss ss ss sI sI sf ss so so so}", "solver", plan->solver, "method", plan->method, "policy",
        plan->policy, "memory_bytes", (json_int_t)plan->memory_bytes, "certificate_limit_bytes",
        (json_int_t)plan->certificate_limit_bytes, "limit_seconds", plan->seconds, "solver_build",
        plan->solver_build, "solver_version", json_text(plan->solver_version), "stage",
        json_text(plan->stage), "tuning", json_text(plan->tuning));
    json_t *row = store_row(store, "find_setting", json_incref(setting));
    start->new_setting = !row;
    if (!row)
        row = store_row(store, "add_setting", json_incref(setting));
    start->setting = json_get_integer(row, "id");
    json_decref(row);

    json_object_set_new(setting, "setting", json_integer(start->setting));
    if (start->new_setting)
        store_run(store, "add_outcomes", json_incref(setting));
    select_part(store, plan, setting);
    start->reopened_by_build = store_run(store, "reopen_after_new_build", json_incref(setting));
    if (plan->retry) {
        store_run(store, "reopen_failed", json_incref(setting));
        store_run(store, "reopen_rejected", json_incref(setting));
    }
    store_run(store, "apply_time_limit", json_incref(setting));
    store_run(store, "choose_setting", setting);
}

static bool check_partition(struct store *store, const char *partition, struct error *error) {
    if (!partition)
        return true;
    json_t *row =
        store_row(store, "partition_exists", json_pack("{so}", "partition", json_text(partition)));
    bool exists = row != NULL;
    json_decref(row);
    return store_check(store, error) &&
           (exists ||
            error_set(error, ERROR_INPUT, "%s has no partition '%s'; 'tracetree status' lists them",
                      store_path(store), partition));
}

bool campaign_prepare(struct store *store, const struct campaign_plan *plan,
                      struct campaign_start *start, struct error *error) {
    store_begin(store);
    if (!rows_store(store, &plan->rows, &start->rows, error) ||
        !check_partition(store, plan->partition, error))
        return false;
    choose_setting(store, plan, start);
    return store_commit(store, error);
}

json_t *campaign_setting(struct store *store, int64_t setting, struct error *error) {
    json_t *row = store_row(store, "setting", json_pack("{sI}", "setting", (json_int_t)setting));
    if (row || !store_check(store, error))
        return row;
    if (setting)
        error_set(error, ERROR_INPUT, "%s has no setting %lld; 'tracetree status' lists them",
                  store_path(store), (long long)setting);
    else
        error_set(error, ERROR_INPUT, "%s holds no campaign yet", store_path(store));
    return NULL;
}

json_t *tally_new(void) {
    json_t *counts = json_object();
    for (enum status status = 0; status < STATUS_COUNT; status++)
        json_object_set_new(counts, status_names[status], json_integer(0));
    return json_pack("{si so s{si si}}", "problems", 0, "counts", counts, "verdicts", "false", 0,
                     "true", 0);
}

static void increase(json_t *object, const char *key, int64_t amount) {
    if (key)
        json_object_set_new(object, key, json_integer(json_get_integer(object, key) + amount));
}

void tally_add(json_t *tally, const json_t *row, int64_t count) {
    increase(tally, "problems", count);
    increase(json_object_get(tally, "counts"), json_get_string(row, "status"), count);
    if (status_of(row) == STATUS_ACCEPTED)
        increase(json_object_get(tally, "verdicts"), json_get_string(row, "verdict"), count);
}

// The rows of one partition come together.
static bool add_counts(void *summary, json_t *row) {
    json_t *partitions = json_object_get(summary, "partitions");
    json_t *name = json_object_get(row, "partition");
    json_t *last = json_array_get(partitions, json_array_size(partitions) - 1);
    if (!json_equal(json_object_get(last, "partition"), name)) {
        last = json_pack("{sO}", "partition", name);
        json_object_update_new(last, tally_new());
        json_array_append_new(partitions, last);
    }
    tally_add(last, row, json_get_integer(row, "count"));
    tally_add(summary, row, json_get_integer(row, "count"));
    return true;
}

static bool add_build(void *builds, json_t *row) {
    return json_array_append(builds, json_object_get(row, "solver_build")) == 0;
}

static bool add_side_counts(void *sides, json_t *row) {
    const char *side = json_get_integer(row, "finite") ? "finite" : "all";
    if (!json_has(sides, side))
        json_object_set_new(sides, side, tally_new());
    tally_add(json_object_get(sides, side), row, json_get_integer(row, "count"));
    return true;
}

static bool add_finding(void *summary, json_t *row) {
    json_object_set(json_object_get(summary, "findings"), json_get_string(row, "finding"),
                    json_object_get(row, "count"));
    if (json_member_is(row, "finding", "austin_law"))
        json_object_set(summary, "proved_austin_laws", json_object_get(row, "proved"));
    return true;
}

json_t *campaign_summary(struct store *store, int64_t setting, struct error *error) {
    json_t *chosen = campaign_setting(store, setting, error);
    if (!chosen)
        return NULL;
    json_t *key = json_pack("{sO}", "setting", json_object_get(chosen, "id"));
    json_t *campaign = store_row(store, "campaign", NULL), *builds = json_array();
    json_t *summary = json_pack("{sO? sO? so so}", "set", json_object_get(campaign, "set_name"),
                                "set_sha256", json_object_get(campaign, "set_sha256"), "setting",
                                chosen, "solver_builds", builds);
    json_decref(campaign);
    store_each(store, "solver_builds", json_incref(key), add_build, builds);
    json_object_update_new(summary, tally_new());
    json_object_update_new(summary, store_row(store, "totals", json_incref(key)));
    json_object_set_new(summary, "findings", json_object());
    json_object_set_new(summary, "proved_austin_laws", json_integer(0));
    store_each(store, "finding_counts", json_incref(key), add_finding, summary);
    json_object_set_new(summary, "magmas", json_object());
    store_each(store, "side_counts", json_incref(key), add_side_counts,
               json_object_get(summary, "magmas"));
    json_object_set_new(summary, "answers", store_row(store, "answer_counts", json_incref(key)));
    json_object_set_new(summary, "faults", store_rows(store, "faults", json_incref(key)));
    json_object_set_new(summary, "partitions", json_array());
    store_each(store, "result_counts", key, add_counts, summary);
    json_object_set_new(summary, "conflicts", store_rows(store, "conflicts", NULL));
    json_object_set_new(summary, "settings", store_rows(store, "settings", NULL));
    if (store_check(store, error))
        return summary;
    json_decref(summary);
    return NULL;
}
