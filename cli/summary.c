#include "cli/summary.h"

#include "cli/graph.h"
#include "cli/grid.h"
#include "coordinator/campaign.h"
#include "coordinator/graph/stored.h"

enum {
    SHOWN = 10 // conflicts, and faults
};

static int64_t count_of(const json_t *tally, enum status status) {
    return json_get_integer(json_object_get(tally, "counts"), status_name(status));
}

void summary_print_counts(const json_t *tally) {
    long long problems = json_get_integer(tally, "problems");
    printf("%lld problem%s: %lld accepted", problems, problems == 1 ? "" : "s",
           (long long)count_of(tally, STATUS_ACCEPTED));
    for (enum status status = STATUS_FOUND; status < STATUS_COUNT; status++)
        if (count_of(tally, status))
            printf(", %lld %s%s", (long long)count_of(tally, status), status_name(status),
                   status == STATUS_FOUND ? " (not judged)" : "");
    putchar('\n');
}

static bool has_column(const json_t *summary, enum status status) {
    return status == STATUS_ACCEPTED || count_of(summary, status);
}

static json_t *table_row(const json_t *summary, const char *name, const json_t *tally) {
    json_t *row = json_pack("[sO]", name, json_object_get(tally, "problems"));
    for (enum status status = 0; status < STATUS_COUNT; status++)
        if (has_column(summary, status))
            json_array_append_new(row, json_integer(count_of(tally, status)));
    return row;
}

static void print_table(const json_t *summary) {
    json_t *header = json_pack("[ss]", "partition", "problems");
    for (enum status status = 0; status < STATUS_COUNT; status++)
        if (has_column(summary, status))
            json_array_append_new(header, json_string(status_name(status)));
    json_t *rows = json_pack("[o]", header);
    const json_t *partitions = json_object_get(summary, "partitions");
    for (size_t i = 0; i < json_array_size(partitions); i++) {
        const json_t *partition = json_array_get(partitions, i);
        const char *name = json_get_string(partition, "partition");
        if (name || json_array_size(partitions) > 1)
            json_array_append_new(rows, table_row(summary, name ? name : "(none)", partition));
    }
    json_array_append_new(rows, table_row(summary, "total", summary));
    const json_t *magmas = json_object_get(summary, "magmas");
    if (json_object_size(magmas) > 1) {
        json_array_append_new(rows,
                              table_row(summary, "  all magmas", json_object_get(magmas, "all")));
        json_array_append_new(
            rows, table_row(summary, "  finite magmas", json_object_get(magmas, "finite")));
    }
    print_grid(stdout, rows);
    json_decref(rows);
}

static void print_setting(const json_t *setting) {
    printf("setting %lld: ", (long long)json_get_integer(setting, "id"));
    print_plain(stdout, json_get_string(setting, "solver"));
    printf(", method %s", json_get_string(setting, "method"));
    static const char *const further[] = {"stage", "tuning"};
    for (size_t i = 0; i < sizeof further / sizeof *further; i++) {
        if (json_has(setting, further[i])) {
            printf(", %s ", further[i]);
            print_plain(stdout, json_get_string(setting, further[i]));
        }
    }
    printf(", %g s, %lld MiB\n", json_get_number(setting, "limit_seconds"),
           (long long)json_get_integer(setting, "memory_bytes") >> 20);
}

static void print_totals(const json_t *summary) {
    struct text line = {0};
    text_add(&line, "Search: ");
    add_duration(&line, json_get_number(summary, "search_seconds"));
    if (json_has(summary, "median_decided_seconds")) {
        text_add(&line, " in all, median ");
        add_duration(&line, json_get_number(summary, "median_decided_seconds"));
        text_add(&line, " when decided");
    }
    text_format(&line, ", peak %.1f MiB.", json_get_number(summary, "peak_rss_bytes") / (1 << 20));
    if (json_get_number(summary, "judge_seconds") > 0) {
        text_add(&line, " Judge: ");
        add_duration(&line, json_get_number(summary, "judge_seconds"));
        text_add(&line, ".");
    }
    puts(line.bytes);
    text_free(&line);
}

static void print_verdicts(const json_t *tally, const char *scope) {
    const json_t *verdicts = json_object_get(tally, "verdicts");
    if (count_of(tally, STATUS_ACCEPTED))
        printf("Accepted%s: %lld false (a countermodel), %lld true.\n", scope,
               (long long)json_get_integer(verdicts, "false"),
               (long long)json_get_integer(verdicts, "true"));
}

static void print_count(const char *what, int64_t count) {
    if (count)
        printf("%s: %lld.\n", what, (long long)count);
}

static void print_findings(const json_t *summary) {
    const json_t *magmas = json_object_get(summary, "magmas");
    if (json_has(magmas, "finite")) {
        print_verdicts(json_object_get(magmas, "all"), " for all magmas");
        print_verdicts(json_object_get(magmas, "finite"), " for finite magmas");
    } else {
        print_verdicts(summary, "");
    }
    const json_t *findings = json_object_get(summary, "findings");
    int64_t proved = json_get_integer(summary, "proved_austin_laws");
    print_count("Austin laws (a model, and finite models proved trivial, both in Lean)", proved);
    print_count("Austin laws (a model, and finite models recorded as trivial)",
                json_get_integer(findings, "austin_law") - proved);
    print_count("True for finite magmas and false for all, both in Lean",
                json_get_integer(findings, "finite_only"));
    print_count("Infinite model, finite side open", json_get_integer(findings, "finite_side_open"));
    const json_t *answers = json_object_get(summary, "answers");
    if (json_get_integer(answers, "given"))
        printf("Answers in the input: %lld, of which %lld agree with ours and %lld do not.\n",
               (long long)json_get_integer(answers, "given"),
               (long long)json_get_integer(answers, "agreeing"),
               (long long)json_get_integer(answers, "contradicted"));
}

static void print_remarks(const json_t *summary) {
    print_graph_counts(json_object_get(summary, "graph"));
    if (count_of(summary, STATUS_FOUND) && !json_has(summary, "graph"))
        puts("What is only found does not count yet: 'tracetree judge --db FILE' checks it.");
    if (count_of(summary, STATUS_CLAIMED))
        puts("What is claimed has no certificate, and never counts as accepted.");
    long long duplicates =
        json_get_integer(summary, "problems") - json_get_integer(summary, "distinct_problems");
    if (duplicates)
        printf("Rows that repeat an earlier problem and share its result: %lld.\n", duplicates);
    size_t builds = json_array_size(json_object_get(summary, "solver_builds"));
    if (builds > 1)
        printf("The results come from %zu solver builds; see the column solver_build.\n", builds);
    if (json_get_integer(summary, "failures"))
        printf("Failures of the infrastructure: %lld; see the table failures.\n",
               (long long)json_get_integer(summary, "failures"));
}

static void print_side(const json_t *conflict, const char *what, const char *solver_key,
                       const char *status_key) {
    printf("    %s from ", what);
    print_plain(stdout, json_get_string(conflict, solver_key));
    printf(" (%s)\n", json_get_string(conflict, status_key));
}

static void print_conflicts(const json_t *summary) {
    const json_t *conflicts = json_object_get(summary, "conflicts");
    if (json_array_size(conflicts))
        printf("\nCONFLICTS: %zu. A problem cannot have both a proof and a model, so a solver or "
               "an answer in the input is wrong.\nThe view conflicts lists them.\n",
               json_array_size(conflicts));
    for (size_t i = 0; i < json_array_size(conflicts) && i < SHOWN; i++) {
        const json_t *conflict = json_array_get(conflicts, i);
        printf("  Problem %lld: %s  implies  %s\n",
               (long long)json_get_integer(conflict, "position"), json_get_string(conflict, "law"),
               json_get_string(conflict, "target"));
        print_side(conflict, "a proof", "proof_solver", "proof_status");
        print_side(conflict, "a model", "model_solver", "model_status");
    }
}

static void print_faults(const json_t *summary) {
    const json_t *faults = json_object_get(summary, "faults");
    if (json_array_size(faults))
        printf("\nFAULTS: %zu. The solver itself went wrong here; please report it.\n"
               "The view faults lists them.\n",
               json_array_size(faults));
    for (size_t i = 0; i < json_array_size(faults) && i < SHOWN; i++) {
        const json_t *fault = json_array_get(faults, i);
        printf("  Problem %lld: %s  implies  %s\n    ",
               (long long)json_get_integer(fault, "position"), json_get_string(fault, "law"),
               json_get_string(fault, "target"));
        print_plain(stdout, json_get_string(fault, "fault"));
        putchar('\n');
    }
}

static void print_other_settings(const json_t *summary) {
    const json_t *settings = json_object_get(summary, "settings");
    if (json_array_size(settings) > 1)
        puts("Also in this store, for --setting and the views all_results and comparison:");
    for (size_t i = 0; i < json_array_size(settings); i++) {
        if (json_equal(json_array_get(settings, i), json_object_get(summary, "setting")))
            continue;
        fputs("  ", stdout);
        print_setting(json_array_get(settings, i));
    }
}

static void print_for_people(const json_t *summary) {
    print_plain(stdout, json_get_string(summary, "set"));
    const json_t *magmas = json_object_get(summary, "magmas");
    fputs(json_object_size(magmas) == 1 ? ", for finite magmas, " : ", ", stdout);
    print_setting(json_object_get(summary, "setting"));
    putchar('\n');
    print_table(summary);
    putchar('\n');
    if (json_get_integer(summary, "attempts"))
        print_totals(summary);
    print_findings(summary);
    print_remarks(summary);
    print_other_settings(summary);
    print_faults(summary);
    print_conflicts(summary);
}

bool summary_print(struct store *store, int64_t setting, bool as_json, struct error *error) {
    store_begin(store);
    json_t *summary = campaign_summary(store, setting, error);
    stored_graph_add_counts(store, summary);
    bool ok = summary && store_commit(store, error);
    if (ok)
        (as_json ? print_json : print_for_people)(summary);
    json_decref(summary);
    return ok;
}
