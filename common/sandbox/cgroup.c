// A memory cgroup for one job, nested under the caller's own so that the caller's limits still
// hold.
#include "common/sandbox/plan.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <stdalign.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

// Version 2 lets a group have either processes or limited children, so the caller moves down here.
#define CALLER_GROUP "/tracetree-main"

// `marker` is what comes before the group in a line of /proc/self/cgroup.
static bool find_own_group(char path[PATH_MAX], const char *mount, const char *marker) {
    char groups[8192] = "\n";
    files_read("/proc/self", "cgroup", groups + 1, sizeof groups - 1);
    const char *group = strstr(groups, marker);
    if (!group)
        return false;
    group += strlen(marker);
    return snprintf(path, PATH_MAX, "%s%.*s", mount, (int)strcspn(group, "\n"), group) < PATH_MAX;
}

static bool lists_memory(const char *group, const char *file) {
    char controllers[256];
    return files_read(group, file, controllers, sizeof controllers) &&
           strstr(controllers, "memory");
}

// Only a group that the caller has to itself is rearranged.
static const char *make_room_in(const char *group) {
    char members[64], alone[32], leaf[PATH_MAX + sizeof CALLER_GROUP];
    snprintf(alone, sizeof alone, "%d\n", (int)getpid());
    snprintf(leaf, sizeof leaf, "%s" CALLER_GROUP, group);
    if (!files_read(group, "cgroup.procs", members, sizeof members) || strcmp(members, alone) != 0)
        return "other processes share this one's group";
    if ((mkdir(leaf, 0755) == 0 || errno == EEXIST) && files_write(leaf, "cgroup.procs", "0") &&
        files_write(group, "cgroup.subtree_control", "+memory"))
        return NULL;
    files_write(group, "cgroup.procs", "0");
    rmdir(leaf);
    return "the kernel refused to divide this process's group";
}

// Threads that start their first jobs together take turns. One that went ahead without a cgroup
// would put its keeper into the group, which then could never be divided.
static const char *divide(const char *group) {
    int lock = open(group, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    while (lock >= 0 && flock(lock, LOCK_EX) != 0 && errno == EINTR)
        continue;
    const char *obstacle =
        lists_memory(group, "cgroup.subtree_control") ? NULL : make_room_in(group);
    if (lock >= 0) {
        flock(lock, LOCK_UN); // a fork may hold a copy
        close(lock);
    }
    return obstacle;
}

static bool may_write(const char *group, const char *name) {
    char path[PATH_MAX + NAME_MAX];
    snprintf(path, sizeof path, "%s/%s", group, name);
    return faccessat(AT_FDCWD, path, W_OK, AT_EACCESS) == 0;
}

// These two return NULL, or why the caller can make no groups.
static const char *find_parent_v2(char path[PATH_MAX]) {
    if (!find_own_group(path, "/sys/fs/cgroup", "\n0::"))
        return "this host does not use it";
    char *last = strrchr(path, '/');
    if (strcmp(last, CALLER_GROUP) == 0)
        *last = '\0';
    if (!lists_memory(path, "cgroup.controllers"))
        return "this process's group has no memory controller";
    // Moving a process takes the right to write to the list of the common ancestor.
    if (!may_write(path, ".") || !may_write(path, "cgroup.procs"))
        return "this process's group is not delegated to this user";
    return lists_memory(path, "cgroup.subtree_control") ? NULL : divide(path);
}

static const char *find_parent_v1(char path[PATH_MAX]) {
    if (!find_own_group(path, "/sys/fs/cgroup/memory", ":memory:"))
        return "this host does not use it";
    return may_write(path, ".") ? NULL : "this user cannot write to this process's memory group";
}

const char *sandbox_limiter_obstacle(enum sandbox_limiter limiter) {
    char parent[PATH_MAX];
    if (limiter == SANDBOX_LIMITER_CGROUP_V2)
        return find_parent_v2(parent);
    return limiter == SANDBOX_LIMITER_CGROUP_V1 ? find_parent_v1(parent) : NULL;
}

void cgroup_choose(struct cgroup *cgroup, enum sandbox_limiter wanted, const char *name) {
    bool any = wanted == SANDBOX_LIMITER_BEST;
    char parent[PATH_MAX] = "";
    if ((any || wanted == SANDBOX_LIMITER_CGROUP_V2) && find_parent_v2(parent) == NULL)
        cgroup->limiter = SANDBOX_LIMITER_CGROUP_V2;
    else if ((any || wanted == SANDBOX_LIMITER_CGROUP_V1) && find_parent_v1(parent) == NULL)
        cgroup->limiter = SANDBOX_LIMITER_CGROUP_V1;
    else
        cgroup->limiter = SANDBOX_LIMITER_SAMPLING;
    if (snprintf(cgroup->path, PATH_MAX, "%s/%s", parent, name) >= PATH_MAX)
        cgroup->limiter = SANDBOX_LIMITER_SAMPLING;
}

// The files for swap exist only where swap is accounted.
static bool set_limit(const struct cgroup *cgroup, uint64_t memory_bytes) {
    char limit[32];
    snprintf(limit, sizeof limit, "%" PRIu64, memory_bytes);
    if (cgroup->limiter == SANDBOX_LIMITER_CGROUP_V2) {
        files_write(cgroup->path, "memory.swap.max", "0");
        return files_write(cgroup->path, "memory.max", limit);
    }
    if (!files_write(cgroup->path, "memory.limit_in_bytes", limit))
        return false;
    if (!files_write(cgroup->path, "memory.memsw.limit_in_bytes", limit))
        files_write(cgroup->path, "memory.swappiness", "0");
    return true;
}

void cgroup_create(struct cgroup *cgroup, uint64_t memory_bytes) {
    if (cgroup->limiter == SANDBOX_LIMITER_SAMPLING)
        return;
    if (mkdir(cgroup->path, 0755) == 0 && (memory_bytes == 0 || set_limit(cgroup, memory_bytes)))
        return;
    cgroup_remove(cgroup);
    cgroup->limiter = SANDBOX_LIMITER_SAMPLING;
}

// Moving a whole process takes a lock that can cost many milliseconds. So in version 2 the job is
// born in its group, where the host allows `clone3`, and in version 1 it moves as a thread.
pid_t cgroup_start(struct cgroup *cgroup, int (*run)(void *), void *argument) {
    alignas(16) static char stack[STACK_BYTES];
    int group = cgroup->limiter == SANDBOX_LIMITER_CGROUP_V2
                    ? open(cgroup->path, O_PATH | O_DIRECTORY | O_CLOEXEC)
                    : -1;
    if (group < 0)
        return process_start(run, argument, stack, SIGCHLD);
    struct clone3_arguments arguments = {
        .flags = CLONE3_INTO_CGROUP, .exit_signal = SIGCHLD, .cgroup = (uint64_t)group};
    pid_t pid = (pid_t)syscall(CALL_CLONE3, &arguments, sizeof arguments);
    close(group);
    if (pid < 0)
        pid = process_clone(SIGCHLD);
    else if (pid == 0)
        cgroup->born_inside = true;
    return pid == 0 ? run(argument) : pid;
}

bool cgroup_join(const struct cgroup *cgroup) {
    if (cgroup->limiter == SANDBOX_LIMITER_SAMPLING || cgroup->born_inside)
        return true;
    bool v1 = cgroup->limiter == SANDBOX_LIMITER_CGROUP_V1;
    return files_write(cgroup->path, v1 ? "tasks" : "cgroup.procs", "0");
}

bool cgroup_ran_out_of_memory(const struct cgroup *cgroup) {
    if (cgroup->limiter == SANDBOX_LIMITER_SAMPLING)
        return false;
    bool v1 = cgroup->limiter == SANDBOX_LIMITER_CGROUP_V1;
    char events[512];
    files_read(cgroup->path, v1 ? "memory.oom_control" : "memory.events", events, sizeof events);
    return files_number_after(events, "\noom_kill ") > 0;
}

// The processes of a keeper that was killed may take a moment to follow it.
void cgroup_remove(const struct cgroup *cgroup) {
    enum {
        TRIES = 1000,
        PAUSE_MICROSECONDS = 2000
    };
    if (cgroup->limiter == SANDBOX_LIMITER_SAMPLING)
        return;
    for (int i = 0; i < TRIES && rmdir(cgroup->path) != 0 && errno == EBUSY; i++)
        usleep(PAUSE_MICROSECONDS);
}
