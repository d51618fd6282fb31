#include "coordinator/rows.h"

#include <string.h>

static void add_canonical(struct text *form, const char *before, const struct law *law) {
    struct law canonical = law_canonical(law);
    text_add(form, before);
    law_print(form, &canonical, "*");
}

json_t *rows_canonical(const struct law *source, const struct law *target,
                       const struct conditions *conditions) {
    struct text form = {0};
    add_canonical(&form, "", source);
    for (int i = 0; i < conditions->assumed_count; i++)
        add_canonical(&form, ", ", &conditions->assumed[i]);
    add_canonical(&form, " => ", target);
    text_add(&form, conditions->finite ? " finite" : "");
    json_t *string = json_string(form.bytes);
    text_free(&form);
    return string;
}

// The parameters of the statements about a row. Further conditions leave a true implication true,
// but may make a false one true, so a row's `false` then says nothing.
static json_t *describe(const struct problem_row *row, const struct conditions *further) {
    struct conditions all = conditions_copy(&row->conditions);
    for (int i = 0; i < further->assumed_count; i++)
        conditions_assume(&all, &further->assumed[i]);
    all.finite |= further->finite;
    bool same = all.finite == row->conditions.finite && further->assumed_count == 0;
    json_t *input = json_pack(
        "{sI ss? sI sI so so so ss? ss? ss? ss?}", "line", (json_int_t)row->line, "problem_id",
        row->id, "eq1_id", (json_int_t)row->eq1_id, "eq2_id", (json_int_t)row->eq2_id, "law",
        json_law(&row->source), "target", json_law(&row->target), "canonical",
        rows_canonical(&row->source, &row->target, &all), "partition", row->partition,
        "finite_models", finite_models_name(row->finite_models), "answer",
        same || row->answer == VERDICT_TRUE ? verdict_name(row->answer) : NULL, "columns",
        row->columns);
    json_set_conditions(input, &all);
    conditions_free(&all);
    return input;
}

static int64_t read_number(struct store *store, const char *statement) {
    json_t *row = store_row(store, statement, NULL);
    int64_t number = json_get_integer(row, "number");
    json_decref(row);
    return number;
}

static void append(struct store *store, json_t *input, int64_t *last) {
    json_object_set_new(input, "position", json_integer(++*last));
    store_run(store, "add_problem", json_incref(input));
    store_run(store, "add_input", json_incref(input));
}

// A stored row stands for one row of the set, so that a row that comes twice is kept twice. The
// set's hash leaves out answers and other columns, so those are brought up to date here.
static bool recognise(struct store *store, json_t *input) {
    json_t *stored = store_row(store, "match_input", json_incref(input));
    if (!stored)
        return false;
    json_object_update_new(input, stored);
    if (json_has(input, "answer") || json_has(input, "columns"))
        store_run(store, "annotate_input", json_incref(input));
    return true;
}

static void add_set(struct store *store, const struct rows_plan *plan, bool resumed,
                    int64_t *last) {
    struct problem_row row;
    if (resumed) {
        store_run(store, "start_matching", NULL);
        store_run(store, "list_unmatched", NULL);
    }
    for (size_t cursor = 0; problem_set_next(plan->set, &cursor, &row);) {
        json_t *input = describe(&row, &plan->conditions);
        if (!resumed || !recognise(store, input))
            append(store, input, last);
        json_decref(input);
    }
}

static bool has_annotations(const struct problem_set *set) {
    struct problem_row row;
    for (size_t cursor = 0; problem_set_next(set, &cursor, &row);)
        if (row.answer != VERDICT_NONE || row.columns)
            return true;
    return false;
}

// The set's name and hash. Conditions make other problems of the same rows, and so another hash.
static json_t *identify(const struct rows_plan *plan) {
    char sha256[SHA256_HEX_SIZE];
    memcpy(sha256, problem_set_sha256(plan->set), sizeof sha256);
    if (!conditions_ordinary(&plan->conditions)) {
        struct law none = law_trivial();
        json_t *conditions = rows_canonical(&none, &none, &plan->conditions);
        struct text both = {0};
        text_format(&both, "%s\n%s", sha256, json_string_value(conditions));
        sha256_string(both.bytes, sha256);
        text_free(&both);
        json_decref(conditions);
    }
    return json_pack("{so ss}", "set_name", json_text(plan->set_name), "set_sha256", sha256);
}

// A campaign goes by the set that has all its rows. If none has, it goes by all that made it.
static void rename_campaign(struct store *store, const json_t *campaign, json_t *identity,
                            bool grown) {
    if (read_number(store, "count_unmatched") == 0) {
        store_run(store, "rename_campaign", json_incref(identity));
    } else if (grown) {
        struct text name = {0}, hashes = {0};
        text_format(&name, "%s + %s", json_get_string(campaign, "set_name"),
                    json_get_string(identity, "set_name"));
        text_format(&hashes, "%s\n%s", json_get_string(campaign, "set_sha256"),
                    json_get_string(identity, "set_sha256"));
        char sha256[SHA256_HEX_SIZE];
        sha256_string(hashes.bytes, sha256);
        store_run(store, "rename_campaign",
                  json_pack("{ss ss}", "set_name", name.bytes, "set_sha256", sha256));
        text_free(&name);
        text_free(&hashes);
    }
}

static bool store_set(struct store *store, const struct rows_plan *plan, const json_t *campaign,
                      int64_t *last, struct error *error) {
    json_t *identity = identify(plan);
    bool same = json_member_is(campaign, "set_sha256", json_get_string(identity, "set_sha256"));
    bool refused = campaign && !same && !plan->extend;
    int64_t before = *last;
    if (refused)
        error_set(error, ERROR_INPUT,
                  "the problems of %s%s differ from those that %s was started with (%s). Give "
                  "--extend to add the new ones and keep every result, no SET to resume the store "
                  "as it is, or another --db for these",
                  plan->set_name,
                  conditions_ordinary(&plan->conditions) ? "" : ", with these conditions,",
                  store_path(store), json_get_string(campaign, "set_name"));
    else if (!same || has_annotations(plan->set))
        add_set(store, plan, campaign != NULL, last);
    if (!campaign)
        store_run(store, "add_campaign", json_incref(identity));
    else if (!refused && !same)
        rename_campaign(store, campaign, identity, *last > before);
    json_decref(identity);
    return !refused;
}

// In pieces, since a statement must not read the rows that are being added.
static void add_finite_sides(struct store *store, int64_t *last) {
    json_int_t after = 0;
    for (bool more = true; more;) {
        json_t *sides = store_rows(store, "missing_sides", json_pack("{sI}", "after", after));
        more = json_array_size(sides) > 0;
        for (size_t i = 0; i < json_array_size(sides); i++) {
            append(store, json_array_get(sides, i), last);
            after = json_get_integer(json_array_get(sides, i), "side_of");
        }
        json_decref(sides);
    }
}

bool rows_store(struct store *store, const struct rows_plan *plan, struct rows_change *change,
                struct error *error) {
    json_t *campaign = store_row(store, "campaign", NULL);
    int64_t before = read_number(store, "last_position"), last = before;
    change->resumed = campaign != NULL;
    bool ok = store_check(store, error) &&
              (plan->set ? store_set(store, plan, campaign, &last, error)
                         : campaign || error_set(error, ERROR_INPUT, "%s holds no campaign yet",
                                                 store_path(store)));
    json_decref(campaign);
    if (!ok)
        return false;
    if (plan->both_sides || read_number(store, "has_sides"))
        add_finite_sides(store, &last);
    store_run(store, "add_new_outcomes", json_pack("{sI}", "after", (json_int_t)before));
    change->added = last - before;
    return true;
}
