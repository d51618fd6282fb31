// Which namespaces a job gets. Hosts hand out some that hold no rights (Ubuntu's AppArmor), or
// refuse a new /proc (containers). A pid namespace without its own /proc would be worse than none,
// since /proc/PID would then name a stranger. So a process finds out once, with a child, what
// really works.
#include "common/sandbox/plan.h"

#include <errno.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/mount.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    JOB_ID = 1000
};

enum grant {
    GRANT_UNKNOWN,
    GRANT_NOTHING,
    GRANT_FILES,
    GRANT_FILES_AND_PIDS
};

// The job is no root inside its namespace, whoever the caller is.
bool namespaces_map_user(const struct plan *plan) {
    char user[32], group[32];
    snprintf(user, sizeof user, "%d %u 1", JOB_ID, (unsigned)plan->uid);
    snprintf(group, sizeof group, "%d %u 1", JOB_ID, (unsigned)plan->gid);
    return files_write("/proc/self", "setgroups", "deny") &&
           files_write("/proc/self", "uid_map", user) &&
           files_write("/proc/self", "gid_map", group);
}

bool namespaces_own_mounts(void) {
    return unshare(CLONE_NEWNS) == 0 && mount(NULL, "/", NULL, MS_REC | MS_PRIVATE, NULL) == 0;
}

bool namespaces_mount_proc(const char *place) {
    return mount("proc", place, "proc", MS_RDONLY | MS_NOSUID | MS_NODEV | MS_NOEXEC,
                 "hidepid=2") == 0;
}

static enum grant try_rights(const struct plan *plan) {
    if (!namespaces_map_user(plan) || !namespaces_own_mounts())
        return GRANT_NOTHING;
    return namespaces_mount_proc("/proc") ? GRANT_FILES_AND_PIDS : GRANT_FILES;
}

static enum grant probe(const struct plan *plan) {
    pid_t child = process_clone(CLONE_NEWUSER | CLONE_NEWPID);
    if (child < 0)
        child = process_clone(CLONE_NEWUSER);
    if (child == 0)
        _exit((int)try_rights(plan));
    if (child < 0)
        return errno == EAGAIN || errno == ENOMEM ? GRANT_UNKNOWN : GRANT_NOTHING;
    int status;
    bool answered = waitpid(child, &status, __WALL) == child && WIFEXITED(status);
    return answered ? (enum grant)WEXITSTATUS(status) : GRANT_UNKNOWN;
}

pid_t namespaces_start(struct plan *plan, pid_t (*start_keeper)(struct plan *plan, int flags)) {
    static atomic_int known;
    int grant = plan->walls & SANDBOX_NAMESPACES ? known : GRANT_NOTHING;
    if (grant == GRANT_UNKNOWN)
        known = grant = (int)probe(plan);
    plan->own_pids = grant == GRANT_FILES_AND_PIDS;
    int flags = CLONE_NEWUSER | (plan->own_pids ? CLONE_NEWPID : 0);
    pid_t pid = grant < GRANT_FILES ? -1 : start_keeper(plan, flags);
    if (pid >= 0)
        return pid;
    plan->walls &= ~(unsigned)SANDBOX_NAMESPACES;
    plan->own_pids = false;
    return start_keeper(plan, 0);
}
