// The sair command: our solver, speaking the SAIR protocol on standard input and output. It runs in
// this process, since the runner brings the sandbox.
#include "cli/arguments.h"
#include "cli/grid.h"
#include "solver/solver.h"

#include <math.h>
#include <string.h>

static const double default_seconds = 120;
// Lean needs seconds to start, and the official Judge stops it after 300.
static const double least_judge_seconds = 10, most_judge_seconds = 300;

// The official runner's clock runs on while the judge works, so that gets a quarter of the budget.
static double search_seconds(double budget) {
    double judge = fmin(fmax(budget / 4, least_judge_seconds), most_judge_seconds);
    return budget - fmin(judge, budget / 2);
}

static json_t *hear(struct error *error, const char *what) {
    json_error_t syntax;
    json_t *message = json_loadf(stdin, JSON_DISABLE_EOF_CHECK, &syntax);
    if (!message)
        error_set(error, ERROR_INPUT, "standard input: expected %s, as a line of JSON: %s", what,
                  syntax.text);
    return message;
}

// Consumes the call.
static void say(json_t *call) {
    print_json(call);
    fflush(stdout);
    json_decref(call);
}

static int give_up(const char *reason) {
    say(json_pack("{ss s{ss}}", "call", "isolated_search_complete", "terminal", "status", reason));
    return EXIT_NEGATIVE;
}

static bool exceeds(const json_t *budget, const char *limit, const char *certificate) {
    return json_has(budget, limit) && (double)strlen(certificate) > json_get_number(budget, limit);
}

static int submit(const struct solver_answer *answer, const json_t *budget, struct error *error) {
    if (answer->verdict == VERDICT_NONE)
        return give_up(answer->timed_out ? "TIMEOUT" : "NO_CANDIDATE");
    if (exceeds(budget, "max_code_length", answer->certificate) ||
        (answer->verdict == VERDICT_FALSE &&
         exceeds(budget, "max_false_cert_bytes", answer->certificate)))
        return give_up("CERTIFICATE_TOO_LARGE");
    say(json_pack("{ss ss ss}", "call", "judge", "verdict", verdict_name(answer->verdict), "code",
                  answer->certificate));
    json_t *reply = hear(error, "the judge's reply");
    if (!reply)
        return error->kind;
    bool accepted = json_member_is(reply, "status", "accepted");
    json_decref(reply);
    return accepted ? EXIT_DONE : give_up("CANDIDATE_REJECTED");
}

static int serve(const json_t *opening, enum method method, struct error *error) {
    const json_t *problem = json_object_get(opening, "problem");
    const json_t *budget = json_object_get(opening, "budget");
    struct law source, target = law_trivial();
    if (!json_get_law(problem, "equation1", &source, error) ||
        (json_has(problem, "equation2") && !json_get_law(problem, "equation2", &target, error))) {
        error_prefix(error, "standard input: problem: ");
        return error->kind;
    }
    double seconds = json_get_number(budget, "timeout_seconds");
    int64_t fit = json_get_integer(budget, "max_false_cert_bytes");
    struct solver_answer answer = solver_solve(
        &(struct solver_request){.source = &source,
                                 .target = &target,
                                 .method = method,
                                 .seconds = search_seconds(seconds > 0 ? seconds : default_seconds),
                                 .countermodel_fit = fit > 0 ? (size_t)fit : 0});
    int status = submit(&answer, budget, error);
    solver_answer_free(&answer);
    return status;
}

int command_sair(const struct arguments *arguments, struct error *error) {
    enum method method;
    method_parse(&method, arguments_text(arguments, OPTION_METHOD));
    json_t *opening = hear(error, "a problem and a budget");
    int status = opening ? serve(opening, method, error) : (int)error->kind;
    json_decref(opening);
    return status;
}
