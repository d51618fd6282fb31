// A campaign as one HTML page that needs nothing else. The page shows one moment of the store.
// What users wrote reaches it only as JSON data or escaped text, never as markup or script.
#pragma once

#include "coordinator/report/baseline.h"
#include "coordinator/store/store.h"

struct report_request {
    int64_t setting;                 // whose models the page holds; 0 for that of the latest run
    const struct baseline *baseline; // or NULL
    bool plot_only;
    bool graphviz; // an error unless the store is a graph's
};

struct report {
    struct text page, cactus; // HTML, and an SVG document
    struct text graphviz;
    json_t *graph;   // the document of an implication graph, or NULL
    json_t *summary; // as `status --json` prints it, with `baseline` if there is one
};

// Start with `struct report report = {0}`, and free it also after a failure.
bool report_make(struct report *report, struct store *store, const struct report_request *request,
                 struct error *error);
void report_free(struct report *report);
