// The job's first process, from the keeper's fork to `exec`: it gives up all that it may not keep.
#include "common/sandbox/plan.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/capability.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

static const rlim_t MAX_FILE_BYTES = (rlim_t)4 << 30;

static void set_limit(int resource, rlim_t value) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) == 0 && value < limit.rlim_max)
        limit.rlim_max = value;
    limit.rlim_cur = limit.rlim_max;
    setrlimit(resource, &limit);
}

// With no new privileges, `exec` gives nothing back, even to root.
static bool drop_privileges(void) {
    struct __user_cap_header_struct header = {.version = _LINUX_CAPABILITY_VERSION_3};
    struct __user_cap_data_struct none[_LINUX_CAPABILITY_U32S_3] = {0};
    return syscall(SYS_capset, &header, none) == 0 && prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0;
}

static const char *confine(const struct plan *plan) {
    const char *failed = NULL;
    if (setpgid(0, 0) != 0 || chdir(plan->scratch) != 0)
        return "enter the scratch folder";
    if (!cgroup_join(&plan->cgroup))
        return "join the cgroup";
    if ((plan->walls & SANDBOX_NAMESPACES) && (failed = walls_build_root(plan)))
        return failed;
    set_limit(RLIMIT_CORE, 0);
    set_limit(RLIMIT_FSIZE, MAX_FILE_BYTES);
    if (plan->request->stack_bytes > 0)
        set_limit(RLIMIT_STACK, plan->request->stack_bytes);
    if (!drop_privileges())
        return "drop privileges";
    return plan->walls & SANDBOX_LANDLOCK ? walls_restrict_files(plan) : NULL;
}

static void reset_signals(void) {
    struct sigaction standard = {.sa_handler = SIG_DFL};
    for (int number = 1; number < NSIG; number++)
        sigaction(number, &standard, NULL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
}

_Noreturn void job_run(const struct plan *plan, int keeper) {
    struct setup_failure failure = {0};
    bool traced;
    if (syscall(SYS_read, keeper, &traced, sizeof traced) == sizeof traced &&
        !(failure.step = confine(plan)) && !(failure.step = walls_filter_calls(plan, traced))) {
        reset_signals();
        // By descriptor, the caller's program can be run even after an upgrade has replaced it.
        if (plan->own_program)
            syscall(SYS_execveat, PROGRAM_FD, "", plan->argv, plan->environment, AT_EMPTY_PATH);
        else
            execve(plan->argv[0], plan->argv, plan->environment);
        failure.by_program = errno == ENOENT || errno == EACCES || errno == ENOEXEC;
    }
    failure.number = errno;
    if (!failure.step)
        failure.step = "run the program";
    _exit(write(keeper, &failure, sizeof failure) < 0 ? 2 : 1);
}
