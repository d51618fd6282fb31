// A campaign as a folder that others can check offline:
//
//   results.jsonl, results.csv   one row for each input
//   certificates/N.lean          N is the position of the first input that states the problem
//   receipts/N.json
//   standalone/N.lean, alps/N.lean   on request, the certificates in those forms too
//   manifest.json                the set, the setting and the counts
//   graph.json                   of an implication graph: its laws, and what follows for them
//   SHA256SUMS                   every other file; written last
//
// An export shows one moment of the campaign, and the same store gives the same bytes.
#pragma once

#include "coordinator/store/store.h"

enum {
    EXPORT_FORMAT = 1
};

enum export_form {
    EXPORT_STANDALONE,
    EXPORT_ALPS,
    EXPORT_FORM_COUNT
};

struct export_forms {
    bool wanted[EXPORT_FORM_COUNT];
    // Filled in: the certificates that a wanted form cannot state, and why not the first.
    int64_t unfit;
    struct error first_unfit;
};

// The member of a result that names its file in this form.
const char *export_form_member(enum export_form form);

// `folder` must be new or empty. Returns the manifest.
json_t *export_campaign(struct store *store, int64_t setting, const char *folder,
                        struct export_forms *forms, struct error *error);

// Appends a result's line of results.csv, after the header if it is the first.
void export_add_csv(struct text *out, json_t *result, bool first);
