#include "worker/attempt.h"

#include "common/sha256.h"
#include "worker/search_process.h"

#include <ctype.h>
#include <signal.h>

enum {
    LAST_WORDS_BYTES = 200
};

bool attempt_wait(struct sandbox *job, const struct waiter *waiter) {
    bool wanted = true;
    while (waiter && wanted && !sandbox_step(job))
        wanted = waiter->wait(waiter->context, sandbox_fd(job));
    if (!wanted)
        sandbox_cancel(job);
    sandbox_wait(job);
    return wanted;
}

// A search sends itself none of these; a user or a batch system did.
static bool killed_from_outside(const struct sandbox_result *result) {
    int signal = result->status == SANDBOX_SIGNALLED ? result->signal : 0;
    return signal == SIGHUP || signal == SIGINT || signal == SIGKILL || signal == SIGTERM;
}

bool attempt_ran(const struct sandbox_result *result, struct error *error) {
    if (result->status == SANDBOX_SETUP_FAILED || result->status == SANDBOX_CANCELLED ||
        killed_from_outside(result) ||
        (result->status == SANDBOX_EXITED && result->exit_code == EXIT_CANNOT_RUN))
        return error_set(error, ERROR_INFRASTRUCTURE, "the search could not run: %s",
                         result->message);
    return true;
}

const char *attempt_status_after(enum sandbox_status status) {
    switch (status) {
    case SANDBOX_TIMEOUT:
        return "timeout";
    case SANDBOX_OUT_OF_MEMORY:
        return "memory_limit";
    case SANDBOX_OUTPUT_LIMIT:
        return "output_limit";
    default:
        return "crashed";
    }
}

json_t *attempt_new(const char *status, const char *cause, double seconds, const char *method) {
    return json_pack("{ss so sf ss s[]}", "status", status, "cause", json_text(cause),
                     "search_seconds", seconds, "method", method, "rules");
}

void attempt_add_last_words(struct text *out, const struct sandbox *job) {
    const struct text *errors = sandbox_errors(job);
    size_t end = errors->length;
    while (end && isspace((unsigned char)errors->bytes[end - 1]))
        end--;
    size_t start = end;
    while (start && errors->bytes[start - 1] != '\n')
        start--;
    if (start < end)
        text_format(out, ": %.*s",
                    (int)(end - start < LAST_WORDS_BYTES ? end - start : LAST_WORDS_BYTES),
                    errors->bytes + start);
}

json_t *attempt_without_answer(const struct sandbox *job, double seconds, const char *method) {
    const struct sandbox_result *result = sandbox_result(job);
    struct text cause = {0};
    text_add(&cause, result->message);
    if (result->status == SANDBOX_EXITED || result->status == SANDBOX_SIGNALLED)
        attempt_add_last_words(&cause, job);
    json_t *attempt =
        attempt_new(attempt_status_after(result->status), cause.bytes, seconds, method);
    text_free(&cause);
    return attempt;
}

void attempt_add_certificate(json_t *attempt, const char *certificate) {
    char sha256[SHA256_HEX_SIZE];
    sha256_string(certificate, sha256);
    json_object_set_new(attempt, "certificate_sha256", json_string(sha256));
    json_object_set_new(attempt, "certificate", json_string(certificate));
}

static json_t *walls_of(const struct sandbox_result *result) {
    struct text names = {0};
    text_add(&names, result->walls & SANDBOX_NAMESPACES ? "+namespaces" : "");
    text_add(&names, result->walls & SANDBOX_LANDLOCK ? "+landlock" : "");
    text_add(&names, result->walls & SANDBOX_SECCOMP ? "+seccomp" : "");
    json_t *walls = json_string(names.bytes + (names.length > 0));
    text_free(&names);
    return walls;
}

json_t *attempt_add_usage(json_t *attempt, const struct sandbox_result *result) {
    json_object_update_new(attempt, json_pack("{sf sf sI ss so}", "wall_seconds", result->seconds,
                                              "cpu_seconds", result->cpu_seconds, "peak_rss_bytes",
                                              (json_int_t)result->peak_rss_bytes, "limiter",
                                              sandbox_limiter_name(result->limiter), "walls",
                                              walls_of(result)));
    return attempt;
}
