// Turns a request into everything that the keeper needs, while allocating is still allowed.
#include "common/sandbox/plan.h"

#include "common/memory.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>
#include <unistd.h>

static const char *const system_paths[] = {
    "/usr",      "/bin",      "/lib",         "/lib64", "/etc/alternatives", "/etc/ld.so.cache",
    "/dev/null", "/dev/zero", "/dev/urandom", NULL};

// The job sees a path as it was given, links and all, if it can be rebuilt under a new root.
char *plan_absolute_path(const char *path) {
    if (access(path, F_OK) != 0)
        return NULL;
    return path[0] == '/' && !strstr(path, "/..") ? memory_string(path) : realpath(path, NULL);
}

static bool complain(char message[256], const char *what, const char *path) {
    snprintf(message, 256, "%s %.150s: %s", what, path, strerror(errno));
    return false;
}

static bool plan_paths(struct plan *plan, char message[256]) {
    const struct sandbox_request *request = plan->request;
    for (const char *const *path = system_paths; *path; path++)
        if (access(*path, F_OK) == 0)
            strings_append(&plan->readable, memory_string(*path));
    for (const char *const *path = request->readable; path && *path; path++) {
        char *absolute = plan_absolute_path(*path);
        if (!absolute)
            return complain(message, "cannot read", *path);
        strings_append(&plan->readable, absolute);
    }
    char *program = plan_absolute_path(request->argv[0]);
    if (!program)
        return complain(message, "cannot run", request->argv[0]);
    libraries_plan(plan, &program);
    strings_append(&plan->argv, program);
    for (const char *const *argument = request->argv + 1; *argument; argument++)
        strings_append(&plan->argv, memory_string(*argument));
    plan->own_program = strcmp(program, "/proc/self/exe") == 0;
    if (!plan->own_program)
        strings_append(&plan->readable, memory_string(program));
    return true;
}

// A default gives way to a variable of the same name in the request.
static void add_default(struct plan *plan, const char *name_and_sign, const char *value) {
    for (char **variable = plan->environment; variable && *variable; variable++)
        if (strncmp(*variable, name_and_sign, strlen(name_and_sign)) == 0)
            return;
    struct text variable = {0};
    text_format(&variable, "%s%s", name_and_sign, value);
    strings_append(&plan->environment, text_take(&variable));
}

static void plan_environment(struct plan *plan) {
    for (const char *const *variable = plan->request->environment; variable && *variable;
         variable++)
        strings_append(&plan->environment, memory_string(*variable));
    add_default(plan, "PATH=", "/usr/local/bin:/usr/bin:/bin");
    add_default(plan, "HOME=", plan->scratch);
    add_default(plan, "TMPDIR=", plan->scratch);
    add_default(plan, "LANG=", "C.UTF-8");
#ifdef UNDER_ASAN
    // The leak checker needs ptrace, which a job does not have, and a segfault must stay one.
    add_default(plan, "ASAN_OPTIONS=", "detect_leaks=0:handle_segv=0");
#endif
}

static bool plan_places(struct plan *plan, char message[256]) {
    uint64_t random = 0;
    if (getrandom(&random, sizeof random, 0) != sizeof random)
        return complain(message, "cannot name", "the scratch folder");
    char name[64], temporary[PATH_MAX];
    snprintf(name, sizeof name, "tracetree-job-%d-%016" PRIx64, (int)getpid(), random);
    const char *chosen = getenv("TMPDIR");
    if (!chosen || !*chosen)
        chosen = "/tmp";
    if (!realpath(chosen, temporary) ||
        snprintf(plan->scratch, PATH_MAX, "%s/%s", temporary, name) >= PATH_MAX)
        return complain(message, "cannot make a scratch folder in", chosen);
    cgroup_choose(&plan->cgroup, plan->request->limiter, name);
    return true;
}

bool plan_make(struct plan *plan, const struct sandbox_request *request, char message[256]) {
    *plan = (struct plan){.request = request, .uid = geteuid(), .gid = getegid()};
    plan->landlock_version =
        (int)syscall(CALL_LANDLOCK_CREATE_RULESET, NULL, 0, LANDLOCK_ASK_VERSION);
    if (request->newest_landlock && plan->landlock_version > request->newest_landlock)
        plan->landlock_version = request->newest_landlock;
    plan->walls = SANDBOX_NAMESPACES | SANDBOX_SECCOMP;
    if (plan->landlock_version > 0)
        plan->walls |= SANDBOX_LANDLOCK;
    plan->walls &= ~request->without_walls;
    if (!plan_paths(plan, message) || !plan_places(plan, message))
        return false;
    plan_environment(plan);
    return true;
}

void plan_free(struct plan *plan) {
    strings_free(plan->argv);
    strings_free(plan->environment);
    strings_free(plan->readable);
}
