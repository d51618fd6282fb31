// `setup`: install Lean, and see that it judges.
#include "cli/setup.h"

#include "cli/arguments.h"
#include "cli/grid.h"
#include "cli/progress.h"
#include "common/json.h"
#include "judge-client/judge.h"
#include "judge-client/wasm/install.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

extern const char embedded_SetupCheck_lean[];

static void show_step(const char *step) {
    fprintf(stderr, "%s...\n", step);
}

json_t *setup_try_lean(struct error *error) {
    struct law law;
    struct judge *judge =
        law_parse(&law, "x = x * x", error) ? judge_new(&(struct judge_options){0}, error) : NULL;
    if (!judge)
        return NULL;
    struct judge_request request = {.source = &law,
                                    .target = &law,
                                    .verdict = VERDICT_TRUE,
                                    .certificate = embedded_SetupCheck_lean,
                                    .certificate_size = strlen(embedded_SetupCheck_lean)};
    json_t *receipt = judge_check(judge, &request, error);
    judge_free(judge);
    if (receipt && !judge_receipt_accepted(receipt)) {
        error_set(error, ERROR_INFRASTRUCTURE, "the installed Lean rejects a correct proof: %s",
                  json_string_value(json_object_get(receipt, "message")));
        json_decref(receipt);
        return NULL;
    }
    return receipt;
}

static int download(const struct arguments *arguments, bool quiet, struct error *error) {
    const char *folder = arguments_text(arguments, OPTION_DOWNLOAD);
    if (arguments_has(arguments, OPTION_FROM)) {
        error_set(error, ERROR_INPUT, "give only one of --download and --from");
        return error->kind;
    }
    if (!install_download(folder, quiet ? NULL : show_step, error))
        return ERROR_INFRASTRUCTURE;
    if (arguments_has(arguments, OPTION_JSON)) {
        json_t *report = json_pack("{so}", "folder", json_text(folder));
        print_json(report);
        json_decref(report);
    } else if (!quiet) {
        printf("Wrote %s; 'tracetree setup --from' installs from it on any machine\n", folder);
    }
    return EXIT_DONE;
}

// So the Lean that is tried is the one that was installed.
static bool choose_backend(const struct arguments *arguments, struct error *error) {
    const char *backend = arguments_text(arguments, OPTION_BACKEND);
    bool archives =
        arguments_has(arguments, OPTION_FROM) || arguments_has(arguments, OPTION_DOWNLOAD);
    if (archives && backend && strcmp(backend, "wasm") != 0)
        return error_set(error, ERROR_INPUT, "--from and --download are only for --backend wasm");
    if (archives || backend)
        setenv(JUDGE_BACKEND_VARIABLE, archives ? "wasm" : backend, 1);
    return true;
}

int command_setup(const struct arguments *arguments, struct error *error) {
    bool quiet = arguments_has(arguments, OPTION_QUIET);
    if (!choose_backend(arguments, error))
        return error->kind;
    if (arguments_has(arguments, OPTION_DOWNLOAD))
        return download(arguments, quiet, error);
    const char *archives = arguments_text(arguments, OPTION_FROM);
    bool installed =
        archives ? install_from(archives, quiet ? NULL : show_step, error)
                 : judge_install_lean(quiet ? NULL : show_step, quiet ? NULL : print_notice, error);
    if (!installed && !archives && error->kind == ERROR_INPUT)
        return error->kind;
    json_t *receipt = installed ? setup_try_lean(error) : NULL;
    if (!receipt)
        return ERROR_INFRASTRUCTURE;
    json_t *version = json_object_get(receipt, "lean_version");
    if (arguments_has(arguments, OPTION_JSON)) {
        json_t *report = json_pack("{s:O, s:O}", "backend", json_object_get(receipt, "backend"),
                                   "lean_version", version);
        json_dumpf(report, stdout, 0);
        putchar('\n');
        json_decref(report);
    } else if (!quiet) {
        printf("Lean is ready: version %s (%s)\n", json_string_value(version),
               json_get_string(receipt, "backend"));
    }
    json_decref(receipt);
    return EXIT_DONE;
}
