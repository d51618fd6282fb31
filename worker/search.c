#include "worker/search.h"

#include "common/clock.h"
#include "common/wire/message.h"
#include "worker/search_process.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    OUTPUT_BESIDE_CERTIFICATE = 1 << 20,
    // A sandbox is used again only after light searches. They gain by it, and they add little to
    // the sandbox's totals, which are all that is known of a search that is killed.
    SEARCHES_IN_A_SANDBOX = 128,
    LIGHT_SEARCH_BYTES = 16 << 20
};

static const double light_search_seconds = 0.25;
static const char own_program[] = "/proc/self/exe";

// tracetree-search lies in worker/ of a build folder, and under libexec once installed.
static bool find_search_program(char path[PATH_MAX]) {
    static const char *const places[] = {"worker", TRACETREE_LIBEXEC_FROM_BIN};
    char folder[PATH_MAX] = {0};
    char *slash =
        readlink(own_program, folder, sizeof folder - 1) > 0 ? strrchr(folder, '/') : NULL;
    for (size_t i = 0; slash && i < sizeof places / sizeof *places; i++) {
        int length = snprintf(path, PATH_MAX, "%.*s/%s/tracetree-search", (int)(slash - folder),
                              folder, places[i]);
        if (length < PATH_MAX && access(path, X_OK) == 0)
            return true;
    }
    return false;
}

static json_t *read_answer(const struct search_request *request,
                           const struct sandbox_result *result, const char *output) {
    json_t *attempt = json_loads(output, 0, NULL);
    if (json_get_string(attempt, "certificate"))
        attempt_add_certificate(attempt, json_get_string(attempt, "certificate"));
    size_t size = json_string_length(json_object_get(attempt, "certificate"));
    const char *method = method_name(request->method);
    struct error fault;
    json_t *instead = NULL;
    if (!message_check_attempt(attempt, &fault)) {
        error_prefix(&fault, "the search's answer is malformed: ");
        instead = attempt_new("crashed", fault.message, result->seconds, method);
        json_object_set_new(instead, "fault", json_text(fault.message));
    } else if (size > request->certificate_limit_bytes) {
        error_set(&fault, ERROR_INPUT, "the certificate has %zu bytes, and the limit is %zu", size,
                  request->certificate_limit_bytes);
        instead = attempt_new("output_limit", fault.message,
                              json_get_number(attempt, "search_seconds"), method);
        static const char *const kept[] = {"stages", "stage", "fault"};
        for (size_t i = 0; i < sizeof kept / sizeof *kept; i++)
            json_object_set(instead, kept[i], json_object_get(attempt, kept[i]));
    }
    if (!instead)
        return attempt;
    json_decref(attempt);
    return instead;
}

json_t *search_attempt(const struct search_request *request, const struct sandbox_result *result,
                       const char *output, struct error *error) {
    if (!attempt_ran(result, error))
        return NULL;
    json_t *attempt = result->status == SANDBOX_EXITED && result->exit_code == 0
                          ? read_answer(request, result, output)
                          : attempt_new(attempt_status_after(result->status), result->message,
                                        result->seconds, method_name(request->method));
    return attempt_add_usage(attempt, result);
}

void searcher_rest(struct searcher *searcher) {
    session_close(&searcher->session);
}

// Only a sandbox that has ended tells how it was confined. So the first serves a single search, and
// later ones are asked to be the same.
static bool open_sandbox(struct searcher *searcher, const struct search_request *request,
                         struct error *error) {
    if (searcher->session.job && searcher->memory_bytes == request->memory_bytes &&
        searcher->certificate_limit_bytes == request->certificate_limit_bytes &&
        !sandbox_step(searcher->session.job))
        return true;
    searcher_rest(searcher);
    searcher->memory_bytes = request->memory_bytes;
    searcher->certificate_limit_bytes = request->certificate_limit_bytes;
    searcher->searches = 0;
    searcher->cpu_seconds = 0;
    char path[PATH_MAX];
    const char *small[] = {path, NULL}, *whole[] = {own_program, SEARCH_PROCESS_FLAG, NULL};
    struct sandbox_request confinement = {
        .argv = !searcher->stale_program && find_search_program(path) ? small : whole,
        .interactive = true,
        .memory_bytes = request->memory_bytes,
        .output_bytes = 2 * request->certificate_limit_bytes + OUTPUT_BESIDE_CERTIFICATE,
        .limiter = searcher->limiter};
    return session_open(&searcher->session, &confinement, error);
}

static void order_search(struct searcher *searcher, const struct search_request *request) {
    json_t *order =
        json_pack("{ss so so ss sf so so sI sb sb}", "solver_build", solver_build, "law",
                  json_law(request->source), "target", json_law(request->target), "method",
                  method_name(request->method), "seconds", request->seconds, "stage",
                  json_text(request->stage), "tuning", json_text(request->tuning),
                  "countermodel_fit", (json_int_t)request->countermodel_fit, "provisional",
                  request->provisional, "watch", request->watch != NULL);
    json_set_conditions(order, &request->conditions);
    session_say(&searcher->session, order);
    json_decref(order);
    if (!searcher->walls)
        sandbox_close_input(searcher->session.job);
}

// The two lines that a search ends with.
struct report {
    char *answer, *usage;
    json_t *crash; // if it ended without them: how, and its last words
};

// The next line that is not news of a turn, or NULL. The news goes to the request's watcher.
static char *take_answer(struct sandbox *job, const struct search_request *request) {
    char *line;
    while ((line = sandbox_take_line(job)) && request->watch && line[0] == '[') {
        json_t *turn = json_loads(line, 0, NULL);
        const char *stage;
        int lap;
        if (json_unpack(turn, "[si]", &stage, &lap) == 0)
            request->watch(request->watcher, stage, lap);
        json_decref(turn);
        free(line);
    }
    return line;
}

// False if the deadline passed first. A cancelled search ends as such.
static bool await_report(struct searcher *searcher, const struct search_request *request,
                         struct report *report, double deadline, const struct waiter *waiter) {
    struct session *session = &searcher->session;
    for (;;) {
        if (!report->answer)
            report->answer = take_answer(session->job, request);
        if (report->answer && !report->usage)
            report->usage = sandbox_take_line(session->job);
        if (session->ended || (report->usage && searcher->walls))
            return true;
        double left = deadline - clock_seconds();
        if (left <= 0 || !session_wait(session, left, waiter)) {
            session_end(session);
            return left > 0;
        }
    }
}

// The result of this search alone, though its sandbox may have held others before.
static struct sandbox_result account(struct searcher *searcher, const struct report *report) {
    struct sandbox_result result = {.status = SANDBOX_EXITED};
    if (searcher->session.ended) {
        result = *sandbox_result(searcher->session.job);
        result.cpu_seconds = result.cpu_seconds > searcher->cpu_seconds
                                 ? result.cpu_seconds - searcher->cpu_seconds
                                 : 0;
        bool confined = result.status != SANDBOX_SETUP_FAILED;
        searcher->limiter = confined ? result.limiter : SANDBOX_LIMITER_BEST;
        searcher->walls = confined ? result.walls : 0;
    }
    result.limiter = searcher->limiter;
    result.walls = searcher->walls;
    json_t *usage = report->usage ? json_loads(report->usage, 0, NULL) : NULL;
    if (usage) {
        result.cpu_seconds = json_get_number(usage, "cpu_seconds");
        result.peak_rss_bytes = (uint64_t)json_get_integer(usage, "peak_rss_bytes");
    }
    json_decref(usage);
    searcher->cpu_seconds += result.cpu_seconds;
    searcher->searches++;
    return result;
}

static struct sandbox_result search_once(struct searcher *searcher,
                                         const struct search_request *request,
                                         const struct waiter *waiter, struct report *report) {
    double started_at = clock_seconds();
    order_search(searcher, request);
    bool in_time = await_report(searcher, request, report,
                                started_at + request->seconds + ATTEMPT_GRACE_SECONDS, waiter);
    struct sandbox_result result = account(searcher, report);
    result.seconds = clock_seconds() - started_at;
    if (!in_time && result.status == SANDBOX_CANCELLED) {
        result.status = SANDBOX_TIMEOUT;
        snprintf(result.message, sizeof result.message, "ran out of time");
    }
    if (searcher->session.ended && !report->answer)
        report->crash = attempt_without_answer(searcher->session.job, 0, "");
    if (searcher->session.ended || searcher->searches == SEARCHES_IN_A_SANDBOX ||
        result.peak_rss_bytes > LIGHT_SEARCH_BYTES || result.cpu_seconds > light_search_seconds)
        searcher_rest(searcher);
    return result;
}

json_t *searcher_run(struct searcher *searcher, const struct search_request *request,
                     const struct waiter *waiter, struct error *error) {
    if (!open_sandbox(searcher, request, error)) {
        searcher_rest(searcher);
        return NULL;
    }
    struct report report = {0};
    struct sandbox_result result = search_once(searcher, request, waiter, &report);
    bool stale = result.status == SANDBOX_EXITED && result.exit_code == EXIT_WRONG_BUILD &&
                 !searcher->stale_program;
    searcher->stale_program |= stale;
    json_t *attempt =
        stale ? searcher_run(searcher, request, waiter, error)
              : search_attempt(request, &result, report.answer ? report.answer : "", error);
    if (json_member_is(attempt, "status", "crashed") && !json_has(attempt, "fault"))
        json_object_set(attempt, "fault",
                        json_object_get(report.crash ? report.crash : attempt, "cause"));
    json_decref(report.crash);
    free(report.answer);
    free(report.usage);
    return attempt;
}

json_t *search_run(const struct search_request *request, struct error *error) {
    return searcher_run(&(struct searcher){0}, request, NULL, error);
}
