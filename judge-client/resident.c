#include "judge-client/resident.h"

#include "common/clock.h"
#include "common/memory.h"
#include "judge-client/problem.h"

#include <poll.h>
#include <stdlib.h>
#include <string.h>

enum {
    START_SECONDS = 300,
    OUTPUT_BYTES = 16 << 20,
    ERROR_BYTES_SHOWN = 700
};

void resident_stop(struct resident *lean) {
    sandbox_free(lean->job);
    json_decref(lean->version);
    *lean = (struct resident){0};
}

static enum resident_end explain_end(const struct sandbox *lean,
                                     const struct judge_options *options, struct error *error) {
    const struct sandbox_result *result = sandbox_result(lean);
    if (backend_outgrew(result, options))
        return RESIDENT_OUT_OF_MEMORY;
    error_set(error, ERROR_INFRASTRUCTURE, "Lean %s%s\n%.*s",
              result->status == SANDBOX_SETUP_FAILED ? "did not run: " : "", result->message,
              ERROR_BYTES_SHOWN, sandbox_errors(lean)->bytes);
    return RESIDENT_FAILED;
}

static enum resident_end await_reply(struct sandbox *lean, const struct judge_options *options,
                                     double seconds, int cancel_fd, json_t **reply,
                                     struct error *error) {
    for (double deadline = clock_seconds() + seconds;;) {
        bool ended = sandbox_step(lean);
        char *line = sandbox_take_line(lean);
        if (line) {
            *reply = json_loads(line, JSON_ALLOW_NUL, NULL);
            if (!*reply)
                error_set(error, ERROR_INFRASTRUCTURE, "Lean's reply is not JSON: %.200s", line);
            free(line);
            return *reply ? RESIDENT_REPLIED : RESIDENT_FAILED;
        }
        if (ended)
            return explain_end(lean, options, error);
        double left = deadline - clock_seconds();
        if (left <= 0)
            return RESIDENT_TIMED_OUT;
        struct pollfd fds[] = {{cancel_fd, POLLIN, 0}, {sandbox_fd(lean), POLLIN, 0}};
        poll(fds, 2, left > 1 ? 1000 : (int)(left * 1000) + 1);
        if (fds[0].revents) {
            error_set(error, ERROR_INFRASTRUCTURE, "the check was cancelled");
            return RESIDENT_FAILED;
        }
    }
}

bool resident_start(struct resident *lean, struct sandbox_request program,
                    const struct judge_options *options, int cancel_fd, struct error *error) {
    program.interactive = true;
    program.memory_bytes = options->memory_bytes;
    program.output_bytes = OUTPUT_BYTES;
    lean->job = sandbox_start(&program);
    json_t *greeting = NULL;
    enum resident_end end =
        await_reply(lean->job, options, START_SECONDS, cancel_fd, &greeting, error);
    lean->version = json_incref(json_object_get(greeting, "lean_version"));
    json_decref(greeting);
    if (json_is_string(lean->version))
        return true;
    if (end == RESIDENT_OUT_OF_MEMORY)
        error_set(error, ERROR_INFRASTRUCTURE, "Lean ran out of memory while it started");
    else if (end != RESIDENT_FAILED)
        error_set(error, ERROR_INFRASTRUCTURE, "Lean did not start within %d s", START_SECONDS);
    resident_stop(lean);
    return false;
}

static void send_request(struct sandbox *lean, const struct judge_request *request, bool shortcut) {
    struct text problem = {0};
    problem_print(&problem, request);
    json_t *message =
        json_pack("{s:s, s:s%, s:b}", "problem", problem.bytes, "certificate", request->certificate,
                  request->certificate_size, "shortcut", shortcut);
    char *line = json_dumps(message, JSON_COMPACT | JSON_ENSURE_ASCII);
    if (!line)
        exit(EXIT_OUT_OF_MEMORY);
    sandbox_send(lean, line, strlen(line));
    sandbox_send(lean, "\n", 1);
    free(line);
    json_decref(message);
    text_free(&problem);
}

enum resident_end resident_ask(struct resident *lean, const struct judge_request *request,
                               const struct judge_options *options, int cancel_fd, json_t **reply,
                               struct findings *findings, struct error *error) {
    findings->isolated = !lean->used;
    lean->used = true;
    double began = clock_seconds();
    send_request(lean->job, request, !backend_isolates(request, options));
    enum resident_end end =
        await_reply(lean->job, options, options->seconds, cancel_fd, reply, error);
    findings->seconds = clock_seconds() - began;
    return end;
}
