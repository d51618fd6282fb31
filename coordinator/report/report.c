#include "coordinator/report/report.h"

#include "coordinator/campaign.h"
#include "coordinator/graph/document.h"
#include "coordinator/report/cactus.h"
#include "coordinator/report/details.h"
#include "coordinator/report/page.h"

#include <string.h>

// The page gets tables, each an array of arrays that begins with these names.
static const char *const problem_columns[] = {
    "position",      "problem_id",      "eq1_id",   "law",    "target", "partition",
    "finite_models", "duplicate_of",    "baseline", "eq2_id", "assume", "finite",
    "side_of",       "finite_position", "answer",   NULL};
static const char *const outcome_columns[] = {"status",
                                              "verdict",
                                              "finding",
                                              "method",
                                              "search_seconds",
                                              "peak_rss_bytes",
                                              "certificate_bytes",
                                              "judge_seconds",
                                              "finite_side",
                                              "fault",
                                              NULL};

struct gathering {
    const struct report_request *request;
    struct store *store;
    bool shown; // whether the rows are those of the setting that the page is about
    struct text problems, outcomes;
    struct details details;
    struct cactus cactus;
    int64_t matched;
};

// The row's values, or without a row the names.
static void add_row(struct text *table, const char *const *columns, const json_t *row) {
    json_t *values = json_array();
    for (; *columns; columns++) {
        json_t *value = row ? json_incref(json_object_get(row, *columns)) : json_string(*columns);
        json_array_append_new(values, value ? value : json_null());
    }
    text_add(table, row ? ",\n" : "[");
    page_add_json(table, values);
    json_decref(values);
}

static void add_problem(struct gathering *gathering, json_t *row) {
    const struct baseline *baseline = gathering->request->baseline;
    json_t *solvers =
        baseline && !json_has(row, "side_of") ? baseline_solvers_of(baseline, row) : NULL;
    if (solvers) {
        gathering->matched++;
        json_object_set_new(row, "baseline", solvers);
    }
    add_row(&gathering->problems, problem_columns, row);
    details_add(&gathering->details, gathering->store, row);
}

static bool add_result(void *context, json_t *row) {
    struct gathering *gathering = context;
    enum status status = status_of(row);
    if (!json_has(row, "side_of") &&
        (status == STATUS_ACCEPTED || status == STATUS_FOUND || status == STATUS_CLAIMED))
        cactus_add(&gathering->cactus, json_get_number(row, "search_seconds"),
                   status == STATUS_ACCEPTED);
    if (gathering->request->plot_only)
        return true;
    add_row(&gathering->outcomes, outcome_columns, row);
    if (gathering->shown)
        add_problem(gathering, row);
    return true;
}

static void add_setting(struct gathering *gathering, const json_t *setting) {
    struct text label = {0};
    const char *solver = json_get_string(setting, "solver");
    text_format(&label, "%lld: %s", (long long)json_get_integer(setting, "id"), solver);
    if (strcmp(solver, "tracetree") == 0)
        text_format(&label, " %s", json_get_string(setting, "method"));
    cactus_begin(&gathering->cactus, label.bytes);
    text_free(&label);
    text_add(&gathering->outcomes, gathering->outcomes.length ? "," : "");
    add_row(&gathering->outcomes, outcome_columns, NULL);
    store_each(gathering->store, "findings",
               json_pack("{sO}", "setting", json_object_get(setting, "id")), add_result, gathering);
    text_add(&gathering->outcomes, "]");
}

static void gather(struct gathering *gathering, json_t *summary) {
    add_row(&gathering->problems, problem_columns, NULL);
    const json_t *settings = json_object_get(summary, "settings");
    for (size_t i = 0; i < json_array_size(settings); i++) {
        const json_t *setting = json_array_get(settings, i);
        gathering->shown = json_equal(setting, json_object_get(summary, "setting"));
        add_setting(gathering, setting);
    }
    details_flush(&gathering->details);
    if (!gathering->request->baseline)
        return;
    json_t *baseline = baseline_describe(gathering->request->baseline);
    json_object_set_new(baseline, "matched_problems", json_integer(gathering->matched));
    json_object_set_new(summary, "baseline", baseline);
}

static void write_page(struct report *report, const struct gathering *gathering) {
    struct text data = {0};
    text_format(&data, "{\"version\":\"%s\",\"summary\":", TRACETREE_VERSION);
    page_add_json(&data, report->summary);
    text_format(&data, ",\n\"problems\":%s],\n\"outcomes\":[%s]}", gathering->problems.bytes,
                gathering->outcomes.bytes);
    struct text graph = {0};
    if (report->graph)
        page_add_json(&graph, report->graph);
    page_write(&report->page, &(struct page){.title = json_get_string(report->summary, "set"),
                                             .cactus = report->cactus.bytes,
                                             .data = data.bytes,
                                             .graph = report->graph ? graph.bytes : "null",
                                             .details = gathering->details.elements.bytes});
    text_free(&data);
    text_free(&graph);
}

static bool read_graph(struct report *report, struct store *store,
                       const struct report_request *request, struct error *error) {
    if (request->plot_only && !request->graphviz)
        return true;
    const json_t *setting = json_object_get(report->summary, "setting");
    report->graph = document_of_store(store, json_get_integer(setting, "id"), error);
    if (!report->graph)
        return !error->kind &&
               (!request->graphviz ||
                error_set(error, ERROR_INPUT,
                          "--graphviz draws a store of 'tracetree graph', and %s is none",
                          store_path(store)));
    json_object_set(report->summary, "graph", json_object_get(report->graph, "counts"));
    document_add_graphviz(&report->graphviz, report->graph);
    return true;
}

bool report_make(struct report *report, struct store *store, const struct report_request *request,
                 struct error *error) {
    store_begin(store);
    report->summary = campaign_summary(store, request->setting, error);
    if (!report->summary || !read_graph(report, store, request, error))
        return false;
    struct gathering gathering = {.request = request, .store = store};
    gather(&gathering, report->summary);
    bool done = store_commit(store, error);
    if (done)
        cactus_draw(&report->cactus, &gathering.cactus, json_get_string(report->summary, "set"));
    if (done && !request->plot_only)
        write_page(report, &gathering);
    text_free(&gathering.problems);
    text_free(&gathering.outcomes);
    details_free(&gathering.details);
    cactus_free(&gathering.cactus);
    return done;
}

void report_free(struct report *report) {
    text_free(&report->page);
    text_free(&report->cactus);
    text_free(&report->graphviz);
    json_decref(report->graph);
    json_decref(report->summary);
}
