// The WebAssembly back end: server.js under Node.js, in the sandbox, kept between certificates.
#include "judge-client/backend.h"

#include "common/clock.h"
#include "common/file.h"
#include "common/memory.h"
#include "common/sandbox/sandbox.h"
#include "judge-client/problem.h"
#include "judge-client/wasm/install.h"

#include <poll.h>
#include <stdlib.h>
#include <string.h>

extern const char embedded_audit_js[], embedded_binary_js[], embedded_checker_js[],
    embedded_exceptions_js[], embedded_frontend_js[], embedded_machine_js[], embedded_objects_js[],
    embedded_server_js[], embedded_system_js[], embedded_Magma_lean[], embedded_Opening_lean[];

enum {
    START_SECONDS = 300,
    OUTPUT_BYTES = 16 << 20,
    ERROR_BYTES_SHOWN = 700,
    STACK_BYTES = 64 << 20,       // a little more than --stack-size, which is in KiB
    RETIRING_HEAP_BYTES = 1 << 30 // of the 2 GiB that Lean can address
};

struct wasm {
    struct backend backend;
    struct judge_options options;
    char *folder;
    struct sandbox *lean; // NULL until needed
    json_t *version;
    bool used; // this Lean has been given a certificate
};

enum wait_end {
    WAIT_REPLIED,
    WAIT_TIMED_OUT,
    WAIT_OUT_OF_MEMORY,
    WAIT_FAILED
};

static void stop(struct wasm *wasm) {
    sandbox_free(wasm->lean);
    json_decref(wasm->version);
    wasm->lean = NULL;
    wasm->version = NULL;
    wasm->used = false;
}

static enum wait_end explain_end(const struct wasm *wasm, struct error *error) {
    const struct sandbox *lean = wasm->lean;
    const struct sandbox_result *result = sandbox_result(lean);
    if (backend_outgrew(result, &wasm->options))
        return WAIT_OUT_OF_MEMORY;
    error_set(error, ERROR_INFRASTRUCTURE, "Lean %s%s\n%.*s",
              result->status == SANDBOX_SETUP_FAILED ? "did not run: " : "", result->message,
              ERROR_BYTES_SHOWN, sandbox_errors(lean)->bytes);
    return WAIT_FAILED;
}

static enum wait_end await_reply(const struct wasm *wasm, double seconds, int cancel_fd,
                                 json_t **reply, struct error *error) {
    struct sandbox *lean = wasm->lean;
    for (double deadline = clock_seconds() + seconds;;) {
        bool ended = sandbox_step(lean);
        char *line = sandbox_take_line(lean);
        if (line) {
            *reply = json_loads(line, JSON_ALLOW_NUL, NULL);
            if (!*reply)
                error_set(error, ERROR_INFRASTRUCTURE, "Lean's reply is not JSON: %.200s", line);
            free(line);
            return *reply ? WAIT_REPLIED : WAIT_FAILED;
        }
        if (ended)
            return explain_end(wasm, error);
        double left = deadline - clock_seconds();
        if (left <= 0)
            return WAIT_TIMED_OUT;
        struct pollfd fds[] = {{cancel_fd, POLLIN, 0}, {sandbox_fd(lean), POLLIN, 0}};
        poll(fds, 2, left > 1 ? 1000 : (int)(left * 1000) + 1);
        if (fds[0].revents) {
            error_set(error, ERROR_INFRASTRUCTURE, "the check was cancelled");
            return WAIT_FAILED;
        }
    }
}

static struct sandbox *launch(const struct wasm *wasm) {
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
    struct sandbox *lean = sandbox_start(&(struct sandbox_request){
        .argv = (const char *[]){node, "--stack-size=60000", "server.js", wasm->folder, NULL},
        .environment = (const char *[]){"OPENSSL_CONF=/dev/null", NULL},
        .readable = (const char *[]){wasm->folder, NULL},
        .files = files,
        .file_count = file_count,
        .own_libraries = true,
        .interactive = true,
        .memory_bytes = wasm->options.memory_bytes,
        .output_bytes = OUTPUT_BYTES,
        .stack_bytes = STACK_BYTES});
    free(node);
    return lean;
}

static bool start(struct wasm *wasm, int cancel_fd, struct error *error) {
    wasm->lean = launch(wasm);
    json_t *greeting = NULL;
    enum wait_end end = await_reply(wasm, START_SECONDS, cancel_fd, &greeting, error);
    wasm->version = json_incref(json_object_get(greeting, "lean_version"));
    json_decref(greeting);
    if (json_is_string(wasm->version))
        return true;
    if (end == WAIT_OUT_OF_MEMORY)
        error_set(error, ERROR_INFRASTRUCTURE, "Lean ran out of memory while it started");
    else if (end != WAIT_FAILED)
        error_set(error, ERROR_INFRASTRUCTURE, "Lean did not start within %d s", START_SECONDS);
    stop(wasm);
    return false;
}

static void send_request(struct wasm *wasm, const struct judge_request *request, bool shortcut) {
    struct text problem = {0};
    problem_print(&problem, request);
    json_t *message =
        json_pack("{s:s, s:s%, s:b}", "problem", problem.bytes, "certificate", request->certificate,
                  request->certificate_size, "shortcut", shortcut);
    char *line = json_dumps(message, JSON_COMPACT | JSON_ENSURE_ASCII);
    if (!line)
        exit(EXIT_OUT_OF_MEMORY);
    sandbox_send(wasm->lean, line, strlen(line));
    sandbox_send(wasm->lean, "\n", 1);
    free(line);
    json_decref(message);
    text_free(&problem);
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

static void note_limit(const struct wasm *wasm, enum wait_end end, struct findings *findings) {
    findings->outcome = end == WAIT_TIMED_OUT ? OUTCOME_TIMEOUT : OUTCOME_OUT_OF_MEMORY;
    findings->messages =
        json_pack("[o]", end == WAIT_TIMED_OUT ? json_sprintf("Lean did not finish within %g s",
                                                              wasm->options.seconds)
                                               : json_string("Lean ran out of memory"));
}

// A reply without a heap size comes from a Lean that is about to end.
static bool is_fit_for_more(const json_t *reply) {
    json_int_t heap_bytes = json_integer_value(json_object_get(reply, "heap_bytes"));
    return heap_bytes > 0 && heap_bytes < RETIRING_HEAP_BYTES;
}

static bool was_cancelled(int cancel_fd) {
    return poll(&(struct pollfd){.fd = cancel_fd, .events = POLLIN}, 1, 0) > 0;
}

// A limit or a crash counts only in a Lean that has seen no other certificate, since an earlier
// one may be to blame. So there are at most two rounds.
static bool check(struct backend *backend, const struct judge_request *request, struct watch *watch,
                  struct findings *findings, struct error *error) {
    int cancel_fd = watch->cancel_fd;
    struct wasm *wasm = (struct wasm *)backend;
    bool alone = request->untrusted || wasm->options.cold;
    if (alone && wasm->used)
        stop(wasm);
    json_t *reply = NULL;
    enum wait_end end;
    for (;; stop(wasm)) {
        if (!wasm->lean && !start(wasm, cancel_fd, error))
            return false;
        findings->isolated = !wasm->used;
        wasm->used = true;
        double began = clock_seconds();
        send_request(wasm, request, !alone);
        end = await_reply(wasm, wasm->options.seconds, cancel_fd, &reply, error);
        findings->seconds = clock_seconds() - began;
        if (end == WAIT_REPLIED || findings->isolated || was_cancelled(cancel_fd))
            break;
    }
    findings->lean_version = json_incref(wasm->version);
    bool judged = end == WAIT_REPLIED ? read_reply(reply, findings, error) : end != WAIT_FAILED;
    if (judged && end != WAIT_REPLIED)
        note_limit(wasm, end, findings);
    if (alone || !judged || !is_fit_for_more(reply))
        stop(wasm);
    json_decref(reply);
    return judged;
}

static void free_wasm(struct backend *backend) {
    struct wasm *wasm = (struct wasm *)backend;
    stop(wasm);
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
