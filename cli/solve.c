// The solve command: one problem, searched as in a campaign, and judged on request.
#include "cli/show/answer.h"
#include "cli/show/asked.h"
#include "cli/show/stages.h"
#include "worker/search.h"
#include "worker/search_process.h"

#include <string.h>

static struct search_request request_of(const struct arguments *arguments,
                                        const struct asked *asked, const char *tuning) {
    struct search_request request = {
        .source = &asked->source,
        .target = &asked->target,
        .seconds = arguments_number(arguments, OPTION_TIME),
        .memory_bytes = (uint64_t)arguments_integer(arguments, OPTION_MEMORY) << 20,
        .certificate_limit_bytes = (size_t)arguments_integer(arguments, OPTION_CERTIFICATE_BYTES),
        .conditions = asked->conditions,
        .stage = arguments_text(arguments, OPTION_STAGE),
        .tuning = tuning};
    method_parse(&request.method, arguments_text(arguments, OPTION_METHOD));
    return request;
}

// What can be refused is refused before the search.
static bool check_request(const struct arguments *arguments, const struct search_request *request,
                          struct error *error) {
    enum lean_form form;
    return answer_form(&form, arguments, error) &&
           lean_form_fits(form,
                          &(struct judge_request){.target = request->target,
                                                  .conditions = request->conditions},
                          error) &&
           solver_check(&(struct solver_request){.source = request->source,
                                                 .target = request->target,
                                                 .method = request->method,
                                                 .conditions = request->conditions,
                                                 .stage = request->stage,
                                                 .tuning = request->tuning},
                        error);
}

// The result, as `--json` prints it, or NULL.
static json_t *search(struct search_request request, bool quiet, struct error *error) {
    struct live_line line;
    bool live = live_line_start(&line, request.seconds) && !quiet;
    request.watch = live ? live_line_turn : NULL;
    request.watcher = &line;
    json_t *attempt = searcher_run(&(struct searcher){0}, &request,
                                   live ? &(struct waiter){live_line_wait, &line} : NULL, error);
    live_line_erase(&line);
    if (!attempt)
        return NULL;
    json_object_update_new(attempt,
                           json_pack("{so so ss}", "law", json_law(request.source), "target",
                                     json_law(request.target), "solver_build", solver_build));
    json_set_conditions(attempt, &request.conditions);
    json_t *result = answer_describe(attempt);
    json_decref(attempt);
    return result;
}

static int solve(const struct arguments *arguments, const struct asked *asked, const char *tuning,
                 struct error *error) {
    struct search_request request = request_of(arguments, asked, tuning);
    const char *backend = arguments_text(arguments, OPTION_JUDGE);
    struct shown_answer answer = {.letters = asked->letters};
    if (!check_request(arguments, &request, error) ||
        (strcmp(backend, "none") != 0 &&
         !(answer.judge = judge_new(&(struct judge_options){.backend = backend}, error))))
        return error->kind;
    answer.result = search(request, arguments_has(arguments, OPTION_QUIET), error);
    int status = answer.result ? answer_report(arguments, &answer, error) : (int)error->kind;
    json_decref(answer.result);
    judge_free(answer.judge);
    return status;
}

static bool asks_for_list(const struct arguments *arguments, enum option_id id) {
    return arguments_has(arguments, id) && strcmp(arguments_text(arguments, id), "list") == 0;
}

int command_solve(const struct arguments *arguments, struct error *error) {
    if (asks_for_list(arguments, OPTION_STAGE) || asks_for_list(arguments, OPTION_SET)) {
        print_settings(asks_for_list(arguments, OPTION_STAGE));
        return EXIT_DONE;
    }
    struct asked asked;
    char *tuning = arguments_joined(arguments, OPTION_SET);
    int status = asked_read(&asked, arguments->operand, arguments, error)
                     ? solve(arguments, &asked, tuning, error)
                     : (int)error->kind;
    asked_free(&asked);
    free(tuning);
    return status;
}
