#include "coordinator/graph/document.h"

#include "coordinator/graph/stored.h"

enum {
    MAX_LISTED_OPEN = 100 // for a class; millions are open while a graph is young
};

void document_verdicts(const struct lawgraph *graph, int source, char *verdicts) {
    // By whether the pair is proved (1) and refuted (2); by accepted results (4 and 8).
    static const char letters[] = ".tf.TTTTFFFF....";
    const struct closure *found = &graph->found, *accepted = &graph->accepted;
    for (int target = 0; target < graph->count; target++)
        verdicts[target] = letters[lawset_has(&found->weaker[source], target) |
                                   lawset_has(&found->missed[source], target) << 1 |
                                   lawset_has(&accepted->weaker[source], target) << 2 |
                                   lawset_has(&accepted->missed[source], target) << 3];
    verdicts[graph->count] = '\0';
}

static json_t *closure_counts(const struct closure *closure) {
    json_int_t proved = 0, refuted = 0, both = 0,
               pairs = (json_int_t)closure->count * closure->count;
    for (int law = 0; law < closure->count; law++) {
        proved += lawset_count(&closure->weaker[law]);
        refuted += lawset_count(&closure->missed[law]);
        both += lawset_count_common(&closure->weaker[law], &closure->missed[law]);
    }
    struct lawset classes = closure_representatives(closure);
    return json_pack("{si sI sI sI sI}", "classes", lawset_count(&classes), "true", proved - both,
                     "false", refuted - both, "open", pairs - proved - refuted + both, "conflicts",
                     both);
}

json_t *document_counts(const struct lawgraph *graph) {
    return json_pack("{si sI so so}", "laws", graph->count, "pairs",
                     (json_int_t)graph->count * graph->count, "accepted",
                     closure_counts(&graph->accepted), "found", closure_counts(&graph->found));
}

static json_t *describe_class(const struct lawgraph *graph, const struct lawset *classes,
                              int first) {
    const struct closure *found = &graph->found;
    json_t *members = json_array(), *covers = json_array(), *unjudged = json_array();
    struct lawset class = closure_class(found, first);
    bool accepted = true;
    for (int law = -1; lawset_step(&class, &law);) {
        json_array_append_new(members, json_integer(law));
        accepted &= closure_representative(&graph->accepted, law) == first;
    }
    struct lawset below = lawset_common(&found->weaker[first], classes);
    below = lawset_without(&below, &class);
    for (int law = -1; lawset_step(&below, &law);) {
        if (!lawset_meet_within(&below, &found->stronger[law], &found->weaker[law]))
            continue;
        json_array_append_new(covers, json_integer(law));
        if (!lawset_has(&graph->accepted.weaker[first], law))
            json_array_append_new(unjudged, json_integer(law));
    }
    json_t *open = json_array();
    struct lawset targets = closure_open_targets(found, first, classes);
    for (int law = -1; json_array_size(open) < MAX_LISTED_OPEN && lawset_step(&targets, &law);)
        json_array_append_new(open, json_integer(law));
    return json_pack("{so ss so so so si}", "members", members, "status",
                     status_name(accepted ? STATUS_ACCEPTED : STATUS_FOUND), "covers", covers,
                     "unjudged_covers", unjudged, "open", open, "open_count",
                     lawset_count(&targets));
}

json_t *document_new(struct lawgraph *graph) {
    lawgraph_try_specimens(graph);
    struct lawset representatives = closure_representatives(&graph->found);
    json_t *classes = json_array();
    for (int law = -1; lawset_step(&representatives, &law);)
        json_array_append_new(classes, describe_class(graph, &representatives, law));
    char verdicts[GRAPH_MAX_LAWS + 1], sha256[SHA256_HEX_SIZE];
    struct sha256 hash;
    sha256_start(&hash);
    for (int law = 0; law < graph->count; law++) {
        document_verdicts(graph, law, verdicts);
        sha256_add(&hash, verdicts, (size_t)graph->count);
    }
    sha256_finish(&hash, sha256);
    return json_pack("{so ss sO so}", "counts", document_counts(graph), "verdicts_sha256", sha256,
                     "laws", graph->rows, "classes", classes);
}

json_t *document_of_store(struct store *store, int64_t setting, struct error *error) {
    *error = (struct error){0};
    struct lawgraph *graph =
        stored_graph_exists(store) ? stored_graph_load(store, setting, error) : NULL;
    json_t *document = graph ? document_new(graph) : NULL;
    lawgraph_free(graph);
    return document;
}

bool document_verify(const json_t *document, struct lawgraph *graph, struct error *error) {
    json_t *recomputed = document_new(graph), *value;
    const char *key;
    bool sound = true;
    json_object_foreach(recomputed, key, value) {
        if (sound && !json_equal(value, json_object_get(document, key)))
            sound = error_set(error, ERROR_INPUT, "'%s' is not what follows from the results", key);
    }
    const json_t *accepted = json_object_get(json_object_get(recomputed, "counts"), "accepted");
    if (json_get_integer(accepted, "conflicts"))
        sound = error_set(error, ERROR_INPUT, "accepted results both prove and refute %lld pairs",
                          (long long)json_get_integer(accepted, "conflicts"));
    json_decref(recomputed);
    return sound;
}

// Within quotes, Graphviz reads backslashes and HTML entities.
static void add_label_text(struct text *out, const char *text) {
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            text_add(out, "\\");
        text_add_bytes(out, (unsigned char)*text < ' ' ? " " : text, 1);
        if (*text == '&')
            text_add(out, "amp;");
    }
}

static void add_class_node(struct text *out, const json_t *laws, const json_t *class) {
    const json_t *members = json_object_get(class, "members");
    long long first = json_integer_value(json_array_get(members, 0));
    const json_t *law = json_array_get(laws, (size_t)first);
    text_format(out, "  c%lld [label=\"", first + 1);
    if (json_has(law, "name")) {
        add_label_text(out, json_get_string(law, "name"));
        text_add(out, "\\n");
    }
    add_label_text(out, json_get_string(law, "law"));
    if (json_array_size(members) > 1)
        text_format(out, "\\n%zu laws", json_array_size(members));
    text_format(out, "\"%s];\n", status_of(class) == STATUS_ACCEPTED ? "" : ", style=dashed");
    const json_t *covers = json_object_get(class, "covers");
    const json_t *unjudged = json_object_get(class, "unjudged_covers");
    for (size_t i = 0, next = 0; i < json_array_size(covers); i++) {
        bool dashed = json_equal(json_array_get(covers, i), json_array_get(unjudged, next));
        next += dashed;
        text_format(out, "  c%lld -> c%lld%s;\n", first + 1,
                    (long long)json_integer_value(json_array_get(covers, i)) + 1,
                    dashed ? " [style=dashed]" : "");
    }
}

void document_add_graphviz(struct text *out, const json_t *document) {
    text_add(out, "// An arrow is an implication. What is dashed, Lean has not accepted yet.\n"
                  "digraph implications {\n  node [shape=box];\n");
    const json_t *classes = json_object_get(document, "classes");
    for (size_t i = 0; i < json_array_size(classes); i++)
        add_class_node(out, json_object_get(document, "laws"), json_array_get(classes, i));
    text_add(out, "}\n");
}
