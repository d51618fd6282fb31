// The WebAssembly back end: server.js under Node.js, in the sandbox, kept between certificates.
#include "judge-client/backend.h"

#include "common/file.h"
#include "common/memory.h"
#include "judge-client/resident.h"
#include "judge-client/wasm/install.h"

#include <stdlib.h>
#include <string.h>

extern const char embedded_audit_js[], embedded_binary_js[], embedded_checker_js[],
    embedded_exceptions_js[], embedded_frontend_js[], embedded_machine_js[], embedded_objects_js[],
    embedded_server_js[], embedded_system_js[], embedded_Magma_lean[], embedded_Opening_lean[];

enum {
    STACK_BYTES = 64 << 20,       // a little more than --stack-size, which is in KiB
    RETIRING_HEAP_BYTES = 1 << 30 // of the 2 GiB that Lean can address
};

struct wasm {
    struct backend backend;
    struct judge_options options;
    char *folder;
    struct resident lean;
};

static bool start(struct wasm *wasm, int cancel_fd, struct error *error) {
    struct sandbox_file files[] = {
        {"audit.js", embedded_audit_js, 0},        {"binary.js", embedded_binary_js, 0},
        {"checker.js", embedded_checker_js, 0},    {"exceptions.js", embedded_exceptions_js, 0},
        {"frontend.js", embedded_frontend_js, 0},  {"machine.js", embedded_machine_js, 0},
        {"objects.js", embedded_objects_js, 0},    {"server.js", embedded_server_js, 0},
        {"system.js", embedded_system_js, 0},      {"Magma.lean", embedded_Magma_lean, 0},
        {"Opening.lean", embedded_Opening_lean, 0}};
    size_t file_count = sizeof files / sizeof *files;
    for (size_t i = 0; i < file_count; i++)
        files[i].size = strlen(files[i].bytes);
    char *node = file_join(wasm->folder, "node");
    struct sandbox_request program = {
        .argv = (const char *[]){node, "--stack-size=60000", "server.js", wasm->folder, NULL},
        .environment = (const char *[]){"OPENSSL_CONF=/dev/null", NULL},
        .readable = (const char *[]){wasm->folder, NULL},
        .files = files,
        .file_count = file_count,
        .own_libraries = true,
        .stack_bytes = STACK_BYTES};
    bool started = resident_start(&wasm->lean, program, &wasm->options, cancel_fd, error);
    free(node);
    return started;
}

static bool read_reply(const json_t *reply, struct findings *findings, struct error *error) {
    static const struct {
        const char *name;
        enum outcome outcome;
    } outcomes[] = {{"checked", OUTCOME_CHECKED},  {"header", OUTCOME_BAD_HEADER},
                    {"error", OUTCOME_LEAN_ERROR}, {"axioms", OUTCOME_BAD_AXIOM},
                    {"goal", OUTCOME_NOT_GOAL},    {"stack", OUTCOME_OUT_OF_MEMORY}};
    const char *name = json_string_value(json_object_get(reply, "outcome"));
    for (size_t i = 0; name && i < sizeof outcomes / sizeof *outcomes; i++) {
        if (strcmp(name, outcomes[i].name) != 0)
            continue;
        findings->outcome = outcomes[i].outcome;
        findings->messages = json_incref(json_object_get(reply, "messages"));
        findings->axioms = json_incref(json_object_get(reply, "axioms"));
        findings->declarations = json_incref(json_object_get(reply, "declarations"));
        findings->commands_reused = json_integer_value(json_object_get(reply, "reused"));
        return true;
    }
    return error_set(error, ERROR_INFRASTRUCTURE, "Lean's reply has no known outcome");
}

static void note_limit(const struct wasm *wasm, enum resident_end end, struct findings *findings) {
    findings->outcome = end == RESIDENT_TIMED_OUT ? OUTCOME_TIMEOUT : OUTCOME_OUT_OF_MEMORY;
    findings->messages =
        json_pack("[o]", end == RESIDENT_TIMED_OUT ? json_sprintf("Lean did not finish within %g s",
                                                                  wasm->options.seconds)
                                                   : json_string("Lean ran out of memory"));
}

// A reply without a heap size comes from a Lean that is about to end.
static bool is_fit_for_more(const json_t *reply) {
    json_int_t heap_bytes = json_integer_value(json_object_get(reply, "heap_bytes"));
    return heap_bytes > 0 && heap_bytes < RETIRING_HEAP_BYTES;
}

// A limit or a crash counts only in a Lean that has seen no other certificate, since an earlier
// one may be to blame. So there are at most two rounds.
static bool check(struct backend *backend, const struct judge_request *request, struct watch *watch,
                  struct findings *findings, struct error *error) {
    int cancel_fd = watch->cancel_fd;
    struct wasm *wasm = (struct wasm *)backend;
    bool alone = backend_isolates(request, &wasm->options);
    if (alone && wasm->lean.used)
        resident_stop(&wasm->lean);
    json_t *reply = NULL;
    enum resident_end end;
    for (;; resident_stop(&wasm->lean)) {
        if (!wasm->lean.job && !start(wasm, cancel_fd, error))
            return false;
        end =
            resident_ask(&wasm->lean, request, &wasm->options, cancel_fd, &reply, findings, error);
        if (end == RESIDENT_REPLIED || findings->isolated || backend_cancelled(cancel_fd))
            break;
    }
    findings->lean_version = json_incref(wasm->lean.version);
    bool judged =
        end == RESIDENT_REPLIED ? read_reply(reply, findings, error) : end != RESIDENT_FAILED;
    if (judged && end != RESIDENT_REPLIED)
        note_limit(wasm, end, findings);
    if (alone || !judged || !is_fit_for_more(reply))
        resident_stop(&wasm->lean);
    json_decref(reply);
    return judged;
}

static void free_wasm(struct backend *backend) {
    struct wasm *wasm = (struct wasm *)backend;
    resident_stop(&wasm->lean);
    free(wasm->folder);
    free(wasm);
}

struct backend *wasm_backend_new(const struct judge_options *options, struct error *error) {
    char *folder = install_find(error);
    if (!folder)
        return NULL;
    struct wasm *wasm = memory_zeroed(1, sizeof *wasm);
    wasm->backend = (struct backend){.name = "wasm", .check = check, .free = free_wasm};
    wasm->options = *options;
    wasm->options.backend = NULL;
    wasm->folder = folder;
    return &wasm->backend;
}
