#include "worker/search_process.h"

#include "common/json.h"
#include "solver/solver.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *status_of(const struct solver_answer *answer) {
    if (answer->verdict != VERDICT_NONE)
        return "found";
    return answer->timed_out ? "timeout" : "no_candidate";
}

static json_t *describe_stage(const struct stage_report *stage) {
    json_t *rules = json_array();
    for (char **rule = stage->rules; rule && *rule; rule++)
        json_array_append_new(rules, json_text(*rule));
    return json_pack("{ss? ss? sI sf si ss? ss? so so}", "name", stage->name, "method",
                     stage->method, "work", (json_int_t)stage->work, "seconds", stage->seconds,
                     "laps", stage->laps, "outcome", stage->outcome, "limit", stage->limit, "rules",
                     rules, "obstacle", json_text(stage->obstacle));
}

static json_t *describe(const struct solver_answer *answer) {
    json_t *rules = json_array();
    for (size_t i = 0; i < answer->rule_count; i++)
        json_array_append_new(rules, json_text(answer->rules[i]));
    json_t *stages = json_array();
    for (size_t i = 0; i < answer->stage_count; i++)
        json_array_append_new(stages, describe_stage(&answer->stages[i]));
    bool decided = answer->verdict != VERDICT_NONE;
    return json_pack(
        "{ss ss? ss sf so so so so so so so so ss? so}", "status", status_of(answer), "verdict",
        verdict_name(answer->verdict), "method", method_name(answer->method), "search_seconds",
        answer->seconds, "cause", json_text(decided ? NULL : answer->cause), "certificate",
        json_text(decided ? answer->certificate : NULL), "carrier", json_text(answer->carrier),
        "rules", rules, "witness", json_text(answer->witness), "infinite",
        answer->verdict == VERDICT_FALSE ? json_boolean(answer->infinite) : json_null(), "proof",
        json_text(answer->proof), "stages", stages, "stage", answer->stage, "fault",
        json_text(answer->fault));
}

static void tell_turn(void *out, const char *stage, int lap) {
    fprintf(out, "[\"%s\", %d]\n", stage, lap);
    fflush(out);
}

static int solve(const json_t *order, FILE *out) {
    if (!json_member_is(order, "solver_build", solver_build))
        return EXIT_WRONG_BUILD;
    struct law source, target;
    struct solver_request request = {&source,
                                     &target,
                                     .seconds = json_get_number(order, "seconds"),
                                     .stage = json_get_string(order, "stage"),
                                     .tuning = json_get_string(order, "tuning"),
                                     .countermodel_fit =
                                         (size_t)json_get_integer(order, "countermodel_fit"),
                                     .provisional = json_get_boolean(order, "provisional"),
                                     .watch = json_get_boolean(order, "watch") ? tell_turn : NULL,
                                     .watcher = out};
    struct error error;
    const char *method = json_get_string(order, "method");
    if (!json_get_law(order, "law", &source, &error) ||
        !json_get_law(order, "target", &target, &error) || !method ||
        !method_parse(&request.method, method) ||
        !json_get_conditions(order, &request.conditions, &error))
        return ERROR_INPUT;
    struct solver_answer answer = solver_solve(&request);
    json_t *description = describe(&answer);
    char *line = json_line(description);
    bool written = fputs(line, out) >= 0 && fflush(out) == 0;
    free(line);
    json_decref(description);
    solver_answer_free(&answer);
    conditions_free(&request.conditions);
    return written ? EXIT_SUCCESS : ERROR_INFRASTRUCTURE;
}

static double cpu_seconds(const struct rusage *used) {
    return (double)(used->ru_utime.tv_sec + used->ru_stime.tv_sec) +
           (double)(used->ru_utime.tv_usec + used->ru_stime.tv_usec) / 1e6;
}

// Returns the search's exit status, or dies of its signal, so that the sandbox tells how it ended.
static int serve_one(const char *line, FILE *out) {
    pid_t child = fork();
    if (child == 0) {
        json_t *order = json_loads(line, 0, NULL);
        _exit(order ? solve(order, out) : ERROR_INPUT);
    }
    int status;
    struct rusage used;
    if (child < 0 || wait4(child, &status, 0, &used) < 0)
        return EXIT_CANNOT_RUN;
    if (WIFSIGNALED(status)) {
        raise(WTERMSIG(status));
        return EXIT_FAILURE;
    }
    if (WEXITSTATUS(status))
        return WEXITSTATUS(status);
    fprintf(out, "\n{\"cpu_seconds\": %f, \"peak_rss_bytes\": %ld}\n", cpu_seconds(&used),
            used.ru_maxrss * 1024);
    return fflush(out) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

int search_process_serve(FILE *in, FILE *out) {
    char *line = NULL;
    size_t capacity = 0;
    int status = EXIT_SUCCESS;
    while (status == EXIT_SUCCESS && getline(&line, &capacity, in) > 0)
        status = serve_one(line, out);
    free(line);
    return status;
}
