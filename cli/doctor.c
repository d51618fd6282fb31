// `doctor`: what is in force on this machine and what is missing. It runs a real search and a real
// judgement, so it reports what a worker would get, not what the host advertises.
#include "cli/arguments.h"
#include "cli/setup.h"
#include "common/json.h"
#include "common/sandbox/sandbox.h"
#include "judge-client/judge.h"
#include "worker/search.h"
#include "worker/worker.h"

#include <errno.h>
#include <linux/magic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/vfs.h>
#include <unistd.h>
#include <zmq.h>

enum {
    PROBE_SECONDS = 60,
    PROBE_BYTES = 256 << 20,
    PROBE_CERTIFICATE = 1 << 20,
    SCARCE_MIB = 256
};

// Work goes on with a check that is only `weak`.
static const char ok[] = "ok", weak[] = "weak", missing[] = "missing";

// Takes `detail` over. A check that is ok needs no advice.
static void note(json_t *report, const char *name, const char *status, json_t *detail,
                 const char *advice) {
    json_array_append_new(json_object_get(report, "checks"),
                          json_pack("{ss ss so? ss?}", "name", name, "status", status, "detail",
                                    detail, "advice", status == ok ? NULL : advice));
    if (status == missing)
        json_object_set_new(report, "ready", json_false());
}

static void check_machine(json_t *report) {
    long long mib = (long long)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE) >> 20;
    int jobs = worker_default_slots(), judges = worker_default_judge_slots();
    note(report, "machine", ok,
         json_sprintf("%lld MiB; by default --jobs %d and --judge-jobs %d", mib, jobs,
                      judges < jobs ? judges : jobs),
         NULL);
}

static void check_scratch(json_t *report) {
    const char *folder = getenv("TMPDIR");
    if (!folder || !*folder)
        folder = "/tmp";
    struct statfs disk;
    struct text detail = {0};
    const char *status = missing;
    if (statfs(folder, &disk) != 0 || access(folder, W_OK | X_OK) != 0) {
        text_format(&detail, "cannot write to %s: %s", folder, strerror(errno));
    } else {
        unsigned long long mib = (unsigned long long)disk.f_bavail * disk.f_bsize >> 20;
        status = mib < SCARCE_MIB ? weak : ok;
        text_format(&detail, "%s, %llu MiB free%s", folder, mib,
                    disk.f_type == TMPFS_MAGIC ? "; in memory, so a job's files can count as such"
                                               : "");
    }
    note(report, "scratch", status, json_text(detail.bytes),
         "Set TMPDIR to a local folder that you can write to and that has room.");
    text_free(&detail);
}

static void check_memory(json_t *report, enum sandbox_limiter limiter) {
    if (limiter != SANDBOX_LIMITER_SAMPLING) {
        note(report, "memory", ok, json_sprintf("limited by %s", sandbox_limiter_name(limiter)),
             NULL);
        return;
    }
    const char *v2 = sandbox_limiter_obstacle(SANDBOX_LIMITER_CGROUP_V2),
               *v1 = sandbox_limiter_obstacle(SANDBOX_LIMITER_CGROUP_V1),
               *other = "no group could be made";
    note(report, "memory", weak,
         json_sprintf("limited by sampling, so a job can overshoot briefly\ncgroup-v2: %s\n"
                      "cgroup-v1: %s",
                      v2 ? v2 : other, v1 ? v1 : other),
         "For a hard limit, start it as: systemd-run --user --scope -p Delegate=yes tracetree ...");
}

static void check_feature(json_t *report, const char *name, bool present, const char *with,
                          const char *without, const char *advice) {
    note(report, name, present ? ok : weak, json_string(present ? with : without), advice);
}

static void check_walls(json_t *report, const struct sandbox_result *result) {
    bool namespaces = result->walls & SANDBOX_NAMESPACES,
         landlock = result->walls & SANDBOX_LANDLOCK;
    json_object_set_new(
        report, "walls",
        json_sprintf("%s%sseccomp", namespaces ? "namespaces+" : "", landlock ? "landlock+" : ""));
    note(report, "sandbox", ok, json_string("jobs start, and seccomp denies them the network"),
         NULL);
    check_feature(
        report, "namespaces", namespaces,
        result->own_pids
            ? "a job sees no other files or processes"
            : "a job sees no other files; a new /proc is refused, so it can list processes",
        "refused; a job can list processes and test whether a file exists",
        "Allow user namespaces: see the sysctls user.max_user_namespaces and "
        "kernel.apparmor_restrict_unprivileged_userns.");
    check_feature(report, "landlock", landlock, "a job can open no other files",
                  "absent; only the namespaces hide your files",
                  "Use Linux 5.13 or later, with landlock in the boot parameter lsm=.");
    check_feature(report, "tracing", result->traced, "a crash behind a wrapper script is seen",
                  result->own_pids ? "refused; a crash behind a wrapper script goes unseen"
                                   : "refused; a crash behind a wrapper script goes unseen, and a "
                                     "job's own time-outs may fail",
                  "Allow ptrace of a child: set the sysctl kernel.yama.ptrace_scope to 0 or 1.");
}

// `probe` is a run of this program, whose last words tell why a search could not start.
static void check_search(json_t *report, const struct sandbox *probe) {
    struct law source, target;
    struct error error;
    json_t *attempt = NULL;
    if (law_parse(&source, "x = x * y", &error) && law_parse(&target, "x = x * x", &error))
        attempt = search_run(&(struct search_request){.source = &source,
                                                      .target = &target,
                                                      .method = METHOD_AUTO,
                                                      .seconds = PROBE_SECONDS,
                                                      .memory_bytes = PROBE_BYTES,
                                                      .certificate_limit_bytes = PROBE_CERTIFICATE},
                             &error);
    bool found = json_member_is(attempt, "status", "found");
    const char *cause = attempt ? json_get_string(attempt, "cause") : error.message;
    struct text detail = {0};
    text_add(&detail, found || !cause ? "a search in the sandbox settles a small problem" : cause);
    if (!found)
        attempt_add_last_words(&detail, probe);
    note(report, "search", found ? ok : missing, json_text(detail.bytes),
         "A job sees only the system's folders and the libraries that tracetree has loaded. "
         "Install tracetree again, or use the bundle, which carries its libraries.");
    text_free(&detail);
    json_decref(attempt);
}

static void check_sandbox(json_t *report) {
    struct sandbox *job = sandbox_run(
        &(struct sandbox_request){.argv = (const char *[]){"/proc/self/exe", "--version", NULL},
                                  .seconds = PROBE_SECONDS,
                                  .memory_bytes = PROBE_BYTES});
    const struct sandbox_result *result = sandbox_result(job);
    if (result->status != SANDBOX_SETUP_FAILED) {
        json_object_set_new(report, "limiter", json_string(sandbox_limiter_name(result->limiter)));
        check_walls(report, result);
        check_memory(report, result->limiter);
        check_search(report, job);
    } else {
        note(report, "sandbox", missing, json_text(result->message),
             "Jobs need a scratch folder, seccomp, and either user namespaces or Landlock. In a "
             "container, have its profile allow one of the two.");
    }
    sandbox_free(job);
}

static void check_lean(json_t *report) {
    struct error error;
    json_t *receipt = setup_try_lean(&error);
    if (!receipt) {
        note(report, "judge", missing, json_text(error.message),
             "Run 'tracetree setup', or set TRACETREE_LEAN to a Lean of your own. With --judge "
             "none, searches need no Lean.");
        return;
    }
    json_object_set(report, "backend", json_object_get(receipt, "backend"));
    json_object_set(report, "lean_version", json_object_get(receipt, "lean_version"));
    note(report, "judge", ok,
         json_sprintf("Lean %s (%s) accepts a small proof",
                      json_get_string(receipt, "lean_version"),
                      json_get_string(receipt, "backend")),
         NULL);
    json_decref(receipt);
}

// Fails only if `backend` names no judge at all.
static bool check_judge(json_t *report, const char *backend, struct error *error) {
    if (strcmp(backend, "none") == 0)
        return true;
    if (strcmp(backend, "lean") == 0) {
        check_lean(report);
        return true;
    }
    struct judge *judge = judge_new(&(struct judge_options){.backend = backend}, error);
    if (!judge)
        return false;
    judge_free(judge);
    struct error fault;
    bool healthy = judge_remote_healthy(backend, &fault);
    if (healthy)
        json_object_set_new(report, "backend", json_string("judge-v3"));
    note(report, "judge", healthy ? ok : missing,
         json_text(healthy ? "the Judge v3 says that it is healthy" : fault.message),
         "Check the URL, and that this machine can reach it. A busy server answers 503.");
    return true;
}

static void print_lines(const char *name, const char *status, const char *text) {
    while (text && *text) {
        int length = (int)strcspn(text, "\n");
        printf("%-11s %-8s %.*s\n", name, status, length, text);
        text += length + (text[length] == '\n');
        name = status = "";
    }
}

static void print_report(const json_t *report) {
    const json_t *checks = json_object_get(report, "checks");
    for (size_t i = 0; i < json_array_size(checks); i++) {
        const json_t *check = json_array_get(checks, i);
        print_lines(json_get_string(check, "name"), json_get_string(check, "status"),
                    json_get_string(check, "detail"));
        print_lines("", "", json_get_string(check, "advice"));
    }
    puts(json_get_boolean(report, "ready") ? "\nThis machine is ready."
                                           : "\nThis machine is not ready; see what is missing.");
}

int command_doctor(const struct arguments *arguments, struct error *error) {
    json_t *report =
        json_pack("{sb ss sn sn sn sn s[]}", "ready", true, "tracetree_version", TRACETREE_VERSION,
                  "limiter", "walls", "backend", "lean_version", "checks");
    check_machine(report);
    check_scratch(report);
    check_sandbox(report);
    check_feature(report, "encryption", zmq_has("curve"), "libzmq has CURVE",
                  "libzmq lacks CURVE, so a campaign cannot leave this machine",
                  "Install a libzmq that was built with libsodium.");
    bool examined = check_judge(report, arguments_text(arguments, OPTION_JUDGE), error);
    if (examined && arguments_has(arguments, OPTION_JSON)) {
        json_dumpf(report, stdout, 0);
        putchar('\n');
    } else if (examined) {
        print_report(report);
    }
    int status = json_get_boolean(report, "ready") ? EXIT_DONE : EXIT_NEGATIVE;
    json_decref(report);
    return examined ? status : (int)error->kind;
}
