// The commands that show and publish results: status, export and verify.
#include "cli/arguments.h"
#include "cli/graph.h"
#include "cli/grid.h"
#include "cli/summary.h"
#include "coordinator/publish/export.h"
#include "coordinator/publish/verify.h"

#include <string.h>

int command_status(const struct arguments *arguments, struct error *error) {
    struct store *store = store_open(arguments_text(arguments, OPTION_DB), STORE_READ, error);
    bool ok = store && summary_print(store, arguments_integer(arguments, OPTION_SETTING),
                                     arguments_has(arguments, OPTION_JSON), error);
    store_close(store);
    return ok ? EXIT_DONE : (int)error->kind;
}

int command_export(const struct arguments *arguments, struct error *error) {
    const char *folder = arguments_text(arguments, OPTION_OUTPUT);
    struct store *store = store_open(arguments_text(arguments, OPTION_DB), STORE_READ, error);
    if (!store)
        return error->kind;
    struct export_forms forms = {
        .wanted = {[EXPORT_STANDALONE] = arguments_has(arguments, OPTION_STANDALONE),
                   [EXPORT_ALPS] = strcmp(arguments_text(arguments, OPTION_FORM), "alps") == 0}};
    json_t *manifest =
        export_campaign(store, arguments_integer(arguments, OPTION_SETTING), folder, &forms, error);
    store_close(store);
    if (!manifest)
        return error->kind;
    if (forms.unfit)
        fprintf(stderr,
                "tracetree: certificates that have no such form: %lld. The first is of %s\n",
                (long long)forms.unfit, forms.first_unfit.message);
    if (arguments_has(arguments, OPTION_JSON)) {
        print_json(manifest);
    } else {
        printf("Wrote %s, ", folder);
        summary_print_counts(manifest);
    }
    json_decref(manifest);
    return EXIT_DONE;
}

static void print_verification(const json_t *report, const char *folder) {
    const json_t *faults = json_object_get(report, "faults");
    for (size_t i = 0; i < json_array_size(faults); i++) {
        print_plain(stdout, json_string_value(json_array_get(faults, i)));
        putchar('\n');
    }
    long long count = json_get_integer(report, "fault_count");
    if (count) {
        printf("%s FAILED verification with %lld fault%s\n", folder, count, count == 1 ? "" : "s");
        return;
    }
    printf("Verified %s, %lld files, ", folder, (long long)json_get_integer(report, "files"));
    summary_print_counts(report);
    print_graph_counts(json_object_get(report, "graph"));
}

int command_verify(const struct arguments *arguments, struct error *error) {
    json_t *report = verify_export(arguments->operand, error);
    if (!report)
        return error->kind;
    if (arguments_has(arguments, OPTION_JSON))
        print_json(report);
    else
        print_verification(report, arguments->operand);
    bool ok = json_get_boolean(report, "ok");
    json_decref(report);
    return ok ? EXIT_DONE : EXIT_NEGATIVE;
}
