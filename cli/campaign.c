// The commands that advance a campaign: run, coordinator, graph and judge --db.
#include "cli/arguments.h"
#include "cli/assignment.h"
#include "cli/graph.h"
#include "cli/interrupt.h"
#include "cli/progress.h"
#include "cli/summary.h"
#include "cli/worker.h"
#include "common/file.h"
#include "coordinator/graph/growth.h"
#include "coordinator/graph/stored.h"
#include "judge-client/judge.h"
#include "worker/search.h"
#include "worker/search_process.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// One command's serving of a store, to its own worker or, with an endpoint, to others.
struct service {
    const struct arguments *arguments;
    const char *endpoint;
    struct external *solver; // NULL: our own
    struct keys *keys;
    struct wire *wire;
    struct channel *channel;
    struct store *store;
    bool assumes, finite; // what the problems say beside source and target
    bool graph;           // the campaign is an implication graph
    struct coordinator_options options;
    struct coordinator_progress end;
    size_t conflicts;
};

// Early, so that workers find someone listening while a large set is being stored.
static bool listen_for_workers(struct service *service, struct error *error) {
    const char *endpoint = service->endpoint ? service->endpoint : ENDPOINT_IN_PROCESS;
    service->wire = wire_new(service->keys, error);
    service->channel = service->wire ? channel_bind(service->wire, endpoint, error) : NULL;
    return service->channel != NULL;
}

static int close_service(struct service *service, int status) {
    channel_free(service->channel);
    wire_free(service->wire);
    keys_free(service->keys);
    store_close(service->store);
    external_free(service->solver);
    return status;
}

static bool serve_own_worker(struct service *service, struct coordinator *coordinator, int stop_fd,
                             struct error *error) {
    struct worker_options settings = worker_slots(service->arguments);
    settings.wire = service->wire;
    settings.solver = service->solver;
    settings.endpoint = ENDPOINT_IN_PROCESS;
    // Where there is nothing but judging, --jobs can only mean judges.
    if (!service->options.rungs.count && arguments_has(service->arguments, OPTION_JOBS))
        settings.judge_slots = settings.slots;
    struct worker *worker = worker_start(&settings, error);
    if (!worker)
        return false;
    bool served =
        coordinator_serve(coordinator, service->channel, stop_fd, worker_stop_fd(worker), error);
    struct error unused;
    return worker_finish(worker, &(struct worker_tally){0}, served ? error : &unused) && served &&
           coordinator_drain(coordinator, service->channel, error);
}

static bool serve(struct service *service, struct coordinator *coordinator, struct error *error) {
    int stop_fd = interrupt_watch(error);
    if (stop_fd < 0)
        return false;
    if (!service->endpoint)
        return serve_own_worker(service, coordinator, stop_fd, error);
    fprintf(stderr, "tracetree: listening on %s\n", channel_endpoint(service->channel));
    return coordinator_serve(coordinator, service->channel, stop_fd, -1, error);
}

// A Judge v3 is shared, so it is not sent a job for each slot of a cluster.
static size_t max_judgements(const struct service *service) {
    enum {
        REMOTE_JUDGEMENTS = 8
    };
    const struct arguments *arguments = service->arguments;
    const char *backend = service->options.judge.backend;
    if (arguments_has(arguments, OPTION_JUDGE_JOBS))
        return (size_t)arguments_integer(arguments, OPTION_JUDGE_JOBS);
    bool chosen = !service->options.rungs.count && arguments_has(arguments, OPTION_JOBS);
    return !chosen && backend && judge_is_remote(backend) ? REMOTE_JUDGEMENTS : 0;
}

static bool coordinate(struct service *service, struct error *error) {
    struct progress progress = progress_start(arguments_has(service->arguments, OPTION_QUIET));
    struct coordinator_options settings = service->options;
    settings.solver_build = solver_build;
    settings.external_build = service->solver ? service->solver->build : NULL;
    settings.searches_call_judge =
        settings.judge.backend && service->solver && service->solver->protocol == EXTERNAL_SAIR;
    settings.selection =
        (struct selection){.partition = arguments_text(service->arguments, OPTION_PARTITION),
                           .sample = (size_t)arguments_integer(service->arguments, OPTION_SAMPLE),
                           .seed = (uint64_t)arguments_integer(service->arguments, OPTION_SEED)};
    settings.max_judgements = max_judgements(service);
    settings.lease_seconds = arguments_number(service->arguments, OPTION_LEASE);
    settings.linger = service->endpoint != NULL;
    settings.progress = progress_update;
    settings.notice = progress_notice;
    settings.context = &progress;
    if (service->graph && !(settings.growth = growth_new(service->store, &settings, error)))
        return false;
    struct coordinator *coordinator = coordinator_new(service->store, &settings, error);
    if (!coordinator) {
        growth_free(settings.growth);
        return false;
    }
    bool ok = serve(service, coordinator, error);
    service->end = coordinator_progress(coordinator);
    if (ok || progress.drawn)
        progress_finish(&progress, &service->end);
    coordinator_free(coordinator);
    ok = ok && (!settings.growth || growth_finish(settings.growth, error));
    growth_free(settings.growth);
    return ok;
}

static int conclude(const struct service *service, struct error *error) {
    if (service->end.stage.left && interrupt_status()) {
        error_set(error, ERROR_NONE, "stopped; the same command resumes the campaign");
        return interrupt_status();
    }
    if (service->end.abandoned) {
        error_set(error, ERROR_INFRASTRUCTURE,
                  "jobs left undone after %d failures each, or without a judge's answer: %lld. The "
                  "table failures has the "
                  "causes; the same command tries them again",
                  SCHEDULE_TRIES, (long long)service->end.abandoned);
        return error->kind;
    }
    return service->end.counts[STATUS_REJECTED] || service->conflicts ? EXIT_NEGATIVE : EXIT_DONE;
}

static int serve_and_report(struct service *service, struct error *error) {
    bool ok = coordinate(service, error) &&
              summary_print(service->store, service->options.setting,
                            arguments_has(service->arguments, OPTION_JSON), error);
    if (ok) {
        json_t *conflicts = store_rows(service->store, "conflicts", NULL);
        service->conflicts = json_array_size(conflicts);
        json_decref(conflicts);
    }
    return ok ? conclude(service, error) : (int)error->kind;
}

// Fails now, and not at the first certificate. A coordinator needs no Lean of its own.
static bool choose_judge(struct service *service, struct error *error) {
    const struct arguments *arguments = service->arguments;
    const char *backend = arguments_text(arguments, OPTION_JUDGE);
    bool only_claims = service->solver && service->solver->protocol == EXTERNAL_TPTP;
    if (only_claims || strcmp(backend, "none") == 0)
        return true;
    service->options.judge = (struct judge_options){
        .backend = backend,
        .seconds = arguments_number(arguments, OPTION_JUDGE_TIME),
        .memory_bytes = (uint64_t)arguments_integer(arguments, OPTION_JUDGE_MEMORY) << 20,
        .cutoff_seconds = arguments_number(arguments, OPTION_JUDGE_CUTOFF),
        .cold = arguments_has(arguments, OPTION_COLD)};
    if (service->endpoint && strcmp(backend, "lean") == 0)
        return true;
    struct judge *judge = judge_new(&service->options.judge, error);
    bool usable = judge && judge_can_state(judge, service->assumes, service->finite, error);
    judge_free(judge);
    return usable;
}

static void report_start(const struct campaign_start *start) {
    if (start->rows.resumed && start->rows.added)
        fprintf(stderr, "tracetree: rows added to the campaign: %lld\n",
                (long long)start->rows.added);
    if (start->new_setting && start->setting > 1)
        fprintf(stderr,
                "tracetree: these options begin setting %lld; the earlier results stay in the "
                "view all_results\n",
                (long long)start->setting);
    if (start->reopened_by_build)
        fprintf(
            stderr,
            "tracetree: the solver has changed; problems it left undecided are tried again: %lld\n",
            (long long)start->reopened_by_build);
}

static void note_stored_conditions(struct service *service) {
    json_t *row = store_row(service->store, "conditions_in_use", NULL);
    service->assumes |= json_get_integer(row, "assumes") != 0;
    service->finite |= json_get_integer(row, "finite") != 0;
    json_decref(row);
}

// The judge is tried twice: before a store is made, and once its problems are known.
static bool open_store(struct service *service, enum store_mode mode, struct error *error) {
    if (!service->store && mode == STORE_CREATE && !choose_judge(service, error))
        return false;
    if (!service->store)
        service->store = store_open(arguments_text(service->arguments, OPTION_DB), mode, error);
    if (!service->store)
        return false;
    note_stored_conditions(service);
    return choose_judge(service, error);
}

static bool prepare(struct service *service, const struct rows_plan *rows, const char *tuning,
                    struct error *error) {
    const struct arguments *arguments = service->arguments;
    const struct rungs *rungs = &service->options.rungs;
    const struct external *solver = service->solver;
    char *version = solver ? external_version(solver) : NULL;
    struct campaign_plan plan = {
        .rows = *rows,
        .solver = solver ? solver->name : SOLVER_NAME,
        .method = solver ? external_method(solver) : arguments_text(arguments, OPTION_METHOD),
        .policy = arguments_text(arguments, OPTION_POLICY),
        .memory_bytes = (uint64_t)arguments_integer(arguments, OPTION_MEMORY) << 20,
        .certificate_limit_bytes = (uint64_t)arguments_integer(arguments, OPTION_CERTIFICATE_BYTES),
        .stage = arguments_text(arguments, OPTION_STAGE),
        .tuning = tuning,
        .partition = arguments_text(arguments, OPTION_PARTITION),
        .sample = (size_t)arguments_integer(arguments, OPTION_SAMPLE),
        .seed = (uint64_t)arguments_integer(arguments, OPTION_SEED),
        .solver_build = solver ? solver->build : solver_build,
        .solver_version = version,
        .seconds = rungs->seconds[rungs->count - 1],
        .retry = arguments_has(arguments, OPTION_RETRY)};
    struct campaign_start start = {0};
    bool prepared = open_store(service, STORE_CREATE, error) &&
                    listen_for_workers(service, error) &&
                    stored_graph_enter(service->store, service->graph, &plan.rows, error) &&
                    campaign_prepare(service->store, &plan, &start, error);
    if (prepared)
        report_start(&start);
    free(version);
    return prepared;
}

// Everything that the user gave is checked before a store is made.
static int run_with_solver(struct service *service, struct error *error) {
    const struct arguments *arguments = service->arguments;
    // Another solver plans by its allowance, and the paper gives each a single one.
    bool one_try = service->solver && !arguments_has(arguments, OPTION_RUNGS);
    struct assignment assignment;
    if (!rungs_parse(&service->options.rungs,
                     one_try ? "none" : arguments_text(arguments, OPTION_RUNGS),
                     arguments_number(arguments, OPTION_TIME), error) ||
        !assignment_read(&assignment, arguments, service->solver, error))
        return error->kind;
    service->assumes = assignment.assumes;
    service->finite = assignment.finite;
    bool prepared = (!service->graph || stored_graph_check_set(&assignment.rows, error)) &&
                    prepare(service, &assignment.rows, assignment.tuning, error);
    assignment_free(&assignment);
    return prepared ? serve_and_report(service, error) : (int)error->kind;
}

static int run_campaign(const struct arguments *given, const char *endpoint, struct error *error) {
    struct arguments arguments = *given;
    struct service service = {&arguments, .endpoint = endpoint};
    json_t *recalled = NULL;
    if (!arguments.operand) {
        service.store = store_open(arguments_text(&arguments, OPTION_DB), STORE_WRITE, error);
        recalled = service.store ? assignment_recall(&arguments, service.store, error) : NULL;
        if (!service.store && !file_exists(arguments_text(&arguments, OPTION_DB)))
            error_prefix(error, "'%s' needs SET to begin a campaign; ", arguments.command->name);
    }
    service.graph = arguments.command->run == command_graph ||
                    arguments_has(&arguments, OPTION_GRAPH) ||
                    (recalled && stored_graph_exists(service.store));
    bool ready = (arguments.operand || recalled) &&
                 (!service.graph || adapt_to_graph(&arguments, error)) &&
                 worker_solver(&arguments, &service.solver, error) &&
                 worker_keys(&arguments, KEYS_COORDINATOR, &service.keys, error);
    int status =
        close_service(&service, ready ? run_with_solver(&service, error) : (int)error->kind);
    json_decref(recalled);
    return status;
}

int command_run(const struct arguments *arguments, struct error *error) {
    return run_campaign(arguments, NULL, error);
}

int command_coordinator(const struct arguments *arguments, struct error *error) {
    const char *endpoint = arguments_text(arguments, OPTION_BIND);
    if (!endpoint_check_bind(endpoint, arguments_has(arguments, OPTION_KEYS), error))
        return error->kind;
    return run_campaign(arguments, endpoint, error);
}

int command_graph(const struct arguments *arguments, struct error *error) {
    return (arguments_has(arguments, OPTION_BIND) ? command_coordinator : command_run)(arguments,
                                                                                       error);
}

int command_judge_store(const struct arguments *arguments, struct error *error) {
    struct service service = {arguments,
                              .options = {.setting = arguments_integer(arguments, OPTION_SETTING)}};
    if (strcmp(arguments_text(arguments, OPTION_JUDGE), "none") == 0) {
        error_set(error, ERROR_INPUT, "'judge' needs a judge; --judge none would check nothing");
        return error->kind;
    }
    bool ready = open_store(&service, STORE_WRITE, error) && listen_for_workers(&service, error);
    service.graph = ready && stored_graph_exists(service.store);
    ready = ready && (!service.graph || check_graph_options(arguments, error));
    return close_service(&service, ready ? serve_and_report(&service, error) : (int)error->kind);
}
