// search [OPTION...] < PROBLEMS: runs the solver on each line of JSON, without a sandbox or a
// store, and prints a line of tab-separated fields for each: id, verdict, stage, seconds, work,
// bytes, hash and cause. Time is the search's CPU time, so the figures hold on a busy machine too.
//
//   -t SECONDS   -m METHOD   -s STAGE   -S NAME=VALUE,...   -f (finite magmas)
//   -e (explain each stage)   -o FOLDER (keep the certificates)
#include "common/file.h"
#include "common/json.h"
#include "common/sha256.h"
#include "solver/solver.h"

#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

// Takes the place of the C library's, so that the solver's deadline is one of CPU time.
int clock_gettime(clockid_t clock_id, struct timespec *tp) {
    clockid_t wanted = clock_id == CLOCK_MONOTONIC ? CLOCK_PROCESS_CPUTIME_ID : clock_id;
    return (int)syscall(SYS_clock_gettime, wanted, tp);
}

struct trial {
    struct solver_request request;
    bool explain;
    const char *folder;
};

static bool read_law(const json_t *row, const char *written, const char *numbered, struct law *law,
                     struct error *error) {
    char name[32];
    snprintf(name, sizeof name, "E%lld", (long long)json_get_integer(row, numbered));
    const char *text = json_get_string(row, written);
    return law_parse(law, text ? text : json_has(row, numbered) ? name : "x = y", error);
}

static void print_stages(const struct solver_answer *answer) {
    for (size_t i = 0; i < answer->stage_count; i++) {
        const struct stage_report *stage = &answer->stages[i];
        printf("# %s\t%.3f\t%lld\t%s\t%s\n", stage->name, stage->seconds, (long long)stage->work,
               stage->outcome, stage->limit ? stage->limit : "");
        for (char **rule = stage->rules; rule && *rule; rule++)
            printf("#     %s\n", *rule);
        if (stage->obstacle)
            printf("#   ! %s\n", stage->obstacle);
    }
}

static bool search(struct trial trial, const json_t *row, const char *id, struct error *error) {
    struct law source, target;
    if (!read_law(row, "equation1", "eq1_id", &source, error) ||
        !read_law(row, "equation2", "eq2_id", &target, error))
        return false;
    if (json_has(row, "assume"))
        return error_set(error, ERROR_INPUT, "assumed laws are not read here; use tracetree run");
    trial.request.source = &source;
    trial.request.target = &target;
    struct solver_answer answer = solver_solve(&trial.request);
    size_t size = answer.certificate ? strlen(answer.certificate) : 0;
    long long work = 0;
    for (size_t i = 0; i < answer.stage_count; i++)
        work += answer.stages[i].work;
    char hash[65], path[4096];
    sha256_bytes(size ? answer.certificate : "", size, hash);
    printf("%s\t%s\t%s\t%.4f\t%lld\t%zu\t%.12s\t%s%s%s\n", id,
           size ? verdict_name(answer.verdict) : "-", answer.stage ? answer.stage : "-",
           answer.seconds, work, size, hash, size ? "" : answer.cause,
           answer.fault ? " FAULT: " : "", answer.fault ? answer.fault : "");
    if (trial.explain)
        print_stages(&answer);
    snprintf(path, sizeof path, "%s/%s.lean", trial.folder ? trial.folder : "", id);
    bool done = !size || !trial.folder || file_write(path, answer.certificate, size, error);
    solver_answer_free(&answer);
    return done;
}

// In a process of its own, as in a campaign.
static void run_line(struct trial trial, const char *line, int number) {
    json_t *row = json_loads(line, 0, NULL);
    char id[128];
    if (json_get_string(row, "id"))
        snprintf(id, sizeof id, "%s", json_get_string(row, "id"));
    else
        snprintf(id, sizeof id, "%d", number);
    fflush(stdout);
    if (fork() == 0) {
        struct error error = {.message = "not a line of JSON"};
        if (!row || !search(trial, row, id, &error))
            printf("%s\terror\t%s\n", id, error.message);
        fflush(stdout);
        _exit(0);
    }
    int status = 0;
    if (wait(&status) < 0 || status)
        printf("%s\tcrashed\t%d\n", id, status);
    json_decref(row);
}

static bool read_option(struct trial *trial, int letter) {
    trial->request.seconds = letter == 't' ? strtod(optarg, NULL) : trial->request.seconds;
    trial->request.stage = letter == 's' ? optarg : trial->request.stage;
    trial->request.tuning = letter == 'S' ? optarg : trial->request.tuning;
    trial->request.conditions.finite |= letter == 'f';
    trial->folder = letter == 'o' ? optarg : trial->folder;
    trial->explain |= letter == 'e';
    return letter == 'm' ? method_parse(&trial->request.method, optarg) : letter != '?';
}

int main(int argc, char **argv) {
    struct trial trial = {.request.seconds = 10};
    struct error error = {.message = "bad usage: see the head of bench/search.c"};
    bool understood = true;
    for (int letter; understood && (letter = getopt(argc, argv, "t:m:s:S:feo:")) != -1;)
        understood = read_option(&trial, letter);
    if (!understood || !solver_check(&trial.request, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return ERROR_INPUT;
    }
    char *line = NULL;
    size_t capacity = 0;
    for (int number = 1; getline(&line, &capacity, stdin) > 0; number++)
        run_line(trial, line, number);
    free(line);
    return 0;
}
