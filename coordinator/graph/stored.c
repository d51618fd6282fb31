#include "coordinator/graph/stored.h"

#include "common/memory.h"
#include "coordinator/graph/document.h"

#include <stdlib.h>

extern const char embedded_graph_sql[];

bool stored_graph_check_set(const struct rows_plan *rows, struct error *error) {
    const struct problem_set *set = rows->set;
    const char *name = rows->set_name;
    if (!set)
        return true;
    if (problem_set_count(set) > GRAPH_MAX_LAWS)
        return error_set(error, ERROR_INPUT, "%s has %zu laws, and a graph takes at most %d", name,
                         problem_set_count(set), GRAPH_MAX_LAWS);
    struct law trivial = law_trivial();
    struct problem_row row;
    for (size_t cursor = 0; problem_set_next(set, &cursor, &row);)
        if (law_compare(&row.target, &trivial) != 0 || !conditions_ordinary(&row.conditions))
            return error_set(error, ERROR_INPUT,
                             "%s:%lld: a graph takes laws alone, without a target, assumed laws or "
                             "'finite'; 'tracetree run' takes such problems",
                             name, (long long)row.line);
    return true;
}

struct given_law {
    struct law canonical;
    json_t *row;
};

static int compare_given(const void *first, const void *second) {
    const struct given_law *a = first, *b = second;
    int order = law_compare(&a->canonical, &b->canonical);
    return order
               ? order
               : (int)(json_get_integer(a->row, "position") - json_get_integer(b->row, "position"));
}

static void add_laws(struct store *store, const struct problem_set *set) {
    struct given_law *laws = memory_zeroed(problem_set_count(set), sizeof *laws);
    size_t count = 0;
    struct problem_row row;
    for (size_t cursor = 0; problem_set_next(set, &cursor, &row); count++) {
        laws[count].canonical = law_canonical(&row.source);
        laws[count].row =
            json_pack("{sI ss? sI so so}", "position", (json_int_t)count + 1, "law_id", row.id,
                      "eq_id", (json_int_t)row.eq1_id, "law", json_law(&row.source), "canonical",
                      json_law(&laws[count].canonical));
    }
    qsort(laws, count, sizeof *laws, compare_given);
    for (size_t i = 0; i < count; i++) {
        store_run(store, "graph_add_node", json_incref(laws[i].row));
        store_run(store, "graph_add_law", laws[i].row);
    }
    free(laws);
}

bool stored_graph_exists(struct store *store) {
    store_add_statements(store, embedded_graph_sql);
    json_t *row = store_row(store, "graph_any_node", NULL);
    bool exists = row != NULL;
    json_decref(row);
    return exists;
}

bool stored_graph_enter(struct store *store, bool is_graph, struct rows_plan *rows,
                        struct error *error) {
    store_begin(store);
    bool was_graph = stored_graph_exists(store), fits = true;
    json_t *campaign = store_row(store, "campaign", NULL);
    const char *sha256 = is_graph && rows->set ? problem_set_sha256(rows->set) : NULL;
    if (campaign && was_graph != is_graph) {
        fits = error_set(error, ERROR_INPUT,
                         "%s holds %s; '%s' resumes it, and this needs another --db",
                         store_path(store), was_graph ? "a graph" : "an ordinary campaign",
                         was_graph ? "tracetree graph" : "tracetree run");
    } else if (campaign && sha256 && !json_member_is(campaign, "set_sha256", sha256)) {
        fits = error_set(error, ERROR_INPUT,
                         "the laws of %s differ from those that %s was started with (%s). Give no "
                         "SET to resume that graph, or another --db for these",
                         rows->set_name, store_path(store), json_get_string(campaign, "set_name"));
    } else if (!campaign && sha256) {
        store_run(
            store, "add_campaign",
            json_pack("{so ss}", "set_name", json_text(rows->set_name), "set_sha256", sha256));
        add_laws(store, rows->set);
    }
    json_decref(campaign);
    if (is_graph)
        rows->set = NULL;
    return store_commit(store, error) && fits;
}

struct graph_loading {
    struct lawgraph *graph;
    struct edge *last;
};

static bool load_result(void *context, json_t *row) {
    struct graph_loading *loading = context;
    loading->last = lawgraph_take(loading->graph, row);
    return true;
}

static struct edge *load_results(struct store *store, int64_t setting, struct lawgraph *graph,
                                 json_int_t first, json_int_t last) {
    struct graph_loading loading = {graph, NULL};
    store_each(
        store, "graph_results",
        json_pack("{sI sI sI}", "setting", (json_int_t)setting, "first", first, "last", last),
        load_result, &loading);
    return loading.last;
}

struct lawgraph *stored_graph_load(struct store *store, int64_t setting, struct error *error) {
    struct lawgraph *graph = lawgraph_new(store_rows(store, "graph_nodes", NULL), error);
    if (graph)
        load_results(store, setting, graph, 1, INT64_MAX);
    if (store_check(store, error))
        return graph;
    lawgraph_free(graph);
    return NULL;
}

struct edge *stored_graph_reload(struct store *store, int64_t setting, struct lawgraph *graph,
                                 int64_t position) {
    return load_results(store, setting, graph, position, position);
}

void stored_graph_write(struct store *store, int64_t setting, const struct lawgraph *graph) {
    char verdicts[GRAPH_MAX_LAWS + 1];
    for (int law = 0; law < graph->count; law++) {
        document_verdicts(graph, law, verdicts);
        store_run(store, "graph_write_closure",
                  json_pack("{sI si si si so}", "setting", (json_int_t)setting, "law", law, "class",
                            closure_representative(&graph->found, law), "accepted_class",
                            closure_representative(&graph->accepted, law), "verdicts",
                            json_string_nocheck(verdicts)));
    }
    store_run(
        store, "graph_write_counts",
        json_pack("{sI so}", "setting", (json_int_t)setting, "counts", document_counts(graph)));
}

void stored_graph_add_counts(struct store *store, json_t *summary) {
    if (!summary || !stored_graph_exists(store))
        return;
    json_t *row =
        store_row(store, "graph_counts", json_incref(json_object_get(summary, "setting")));
    if (row)
        json_object_set_new(summary, "graph", json_loads(json_get_string(row, "counts"), 0, NULL));
    json_decref(row);
}
