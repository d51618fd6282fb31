// The report command.
#include "coordinator/report/report.h"

#include "cli/arguments.h"
#include "cli/grid.h"
#include "cli/progress.h"
#include "cli/show/paths.h"
#include "cli/summary.h"
#include "common/file.h"

static bool check_files(const struct arguments *arguments, struct error *error) {
    static const enum option_id files[] = {OPTION_OUTPUT, OPTION_CACTUS, OPTION_GRAPHVIZ, OPTION_DB,
                                           OPTION_BASELINE};
    if (!arguments_has(arguments, OPTION_OUTPUT) && !arguments_has(arguments, OPTION_CACTUS) &&
        !arguments_has(arguments, OPTION_GRAPHVIZ))
        return error_set(
            error, ERROR_INPUT,
            "'report' needs -o FILE.html or --cactus FILE.svg, or for a graph --graphviz FILE.dot");
    if (!arguments_has(arguments, OPTION_OUTPUT) && arguments_has(arguments, OPTION_BASELINE))
        return error_set(error, ERROR_INPUT, "--baseline needs -o; it is not part of the plot");
    for (size_t i = 0; i < 3; i++)
        for (size_t j = i + 1; j < sizeof files / sizeof *files; j++)
            if (same_file(arguments_text(arguments, files[i]), arguments_text(arguments, files[j])))
                return error_set(error, ERROR_INPUT, "--%s would overwrite the file of --%s",
                                 options[files[i]].name, options[files[j]].name);
    return true;
}

static void print_names(const char *opening, const json_t *names) {
    for (size_t i = 0; i < json_array_size(names); i++) {
        fputs(i ? ", " : opening, stdout);
        print_plain(stdout, json_string_value(json_array_get(names, i)));
    }
    fputs(json_array_size(names) ? "\n" : "", stdout);
}

static void print_for_people(const json_t *summary) {
    const char *page = json_get_string(summary, "page_file");
    const char *cactus = json_get_string(summary, "cactus_file");
    const char *dot = json_get_string(summary, "graphviz_file");
    printf("Wrote %s%s%s%s%s, ", page ? page : "", page && cactus ? " and " : "",
           cactus ? cactus : "", dot && (page || cactus) ? " and " : "", dot ? dot : "");
    summary_print_counts(summary);
    const json_t *baseline = json_object_get(summary, "baseline");
    if (!baseline)
        return;
    printf("Problems that the baseline lists, matched by %s: %lld\n",
           json_get_string(baseline, "matched_by"),
           (long long)json_get_integer(baseline, "matched_problems"));
    print_names("Compared with: ", json_object_get(baseline, "solvers"));
    print_names("Other columns, ignored: ", json_object_get(baseline, "ignored_columns"));
}

static bool check_baseline(const json_t *baseline, struct error *error) {
    const json_t *warnings = json_object_get(baseline, "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++)
        print_notice(json_string_value(json_array_get(warnings, i)));
    return !baseline || json_get_integer(baseline, "matched_problems") ||
           error_set(error, ERROR_INPUT, "%s lists no problem of this campaign, going by its %s",
                     json_get_string(baseline, "file"), json_get_string(baseline, "matched_by"));
}

static bool write_if_asked(const char *path, const struct text *content, struct error *error) {
    return !path || file_write(path, content->bytes, content->length, error);
}

static bool write_report(const struct arguments *arguments, const struct baseline *baseline,
                         struct error *error) {
    const char *page = arguments_text(arguments, OPTION_OUTPUT);
    const char *cactus = arguments_text(arguments, OPTION_CACTUS);
    const char *dot = arguments_text(arguments, OPTION_GRAPHVIZ);
    struct report_request request = {arguments_integer(arguments, OPTION_SETTING), baseline, !page,
                                     dot != NULL};
    struct report report = {0};
    struct store *store = store_open(arguments_text(arguments, OPTION_DB), STORE_READ, error);
    bool done = store && report_make(&report, store, &request, error);
    store_close(store);
    done = done && check_baseline(json_object_get(report.summary, "baseline"), error) &&
           write_if_asked(page, &report.page, error) &&
           write_if_asked(cactus, &report.cactus, error) &&
           write_if_asked(dot, &report.graphviz, error);
    if (done) {
        json_object_set_new(report.summary, "page_file", json_text(page));
        json_object_set_new(report.summary, "cactus_file", json_text(cactus));
        json_object_set_new(report.summary, "graphviz_file", json_text(dot));
        (arguments_has(arguments, OPTION_JSON) ? print_json : print_for_people)(report.summary);
    }
    report_free(&report);
    return done;
}

int command_report(const struct arguments *arguments, struct error *error) {
    if (!check_files(arguments, error))
        return error->kind;
    const char *path = arguments_text(arguments, OPTION_BASELINE);
    struct baseline *baseline =
        path ? baseline_load(path, arguments_text(arguments, OPTION_ENCODING), error) : NULL;
    bool done = (baseline || !path) && write_report(arguments, baseline, error);
    baseline_free(baseline);
    return done ? EXIT_DONE : (int)error->kind;
}
