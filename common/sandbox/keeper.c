// The keeper starts a job, watches it, kills all that is left of it, cleans up, and reports. It
// outlives a killed caller for just long enough to do so.
//
// Where the host allows, it traces the job's forks and exits (not its system calls). That is how
// it learns of a crash that a wrapper script hides, and of the peak memory of a short process.
#include "common/sandbox/plan.h"

#include "common/clock.h"
#include "common/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/ptrace.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    EVENTS_AT_ONCE = 64
};

static const double SAMPLE_SECONDS = 0.02, RELAXED_SAMPLE_SECONDS = 0.2, YOUTH_SECONDS = 2;

struct keeper {
    struct plan *plan;
    struct sandbox_result result;
    double began, sampled;
    pid_t job;
    int children_fd;            // readable when a child or a traced process has changed
    int setup_fd, job_setup_fd; // the two ends of one socket
    bool running_program;
    bool decided; // `result.status` is final, and the job is to be killed
    bool saw_out_of_memory;
    int saw_fault; // the signal
};

static void decide(struct keeper *keeper, enum sandbox_status status) {
    if (!keeper->decided)
        keeper->result.status = status;
    keeper->decided = true;
}

static bool fail(struct keeper *keeper, const char *step, int number) {
    snprintf(keeper->result.message, sizeof keeper->result.message, "the sandbox could not %s",
             step);
    keeper->result.setup_errno = number;
    decide(keeper, SANDBOX_SETUP_FAILED);
    return false;
}

// Every other descriptor of the caller's is closed: the job must not inherit it, and the keeper
// must not hold another job's pipe open.
static bool arrange_descriptors(const int fds[KEPT_FD_COUNT]) {
    int copies[KEPT_FD_COUNT];
    for (int i = 0; i < KEPT_FD_COUNT; i++)
        if ((copies[i] = fds[i] < 0 ? -1 : fcntl(fds[i], F_DUPFD, KEPT_FD_COUNT)) < 0 &&
            fds[i] >= 0)
            return false;
    for (int i = 0; i < KEPT_FD_COUNT; i++) {
        // An absent descriptor's number is held by the control socket, which is watched anyway.
        int source = copies[i] < 0 ? copies[CONTROL_FD] : copies[i];
        if (dup3(source, i, i < CONTROL_FD ? 0 : O_CLOEXEC) < 0)
            return false;
    }
    return files_close_from(KEPT_FD_COUNT);
}

static bool prepare(struct keeper *keeper) {
    struct plan *plan = keeper->plan;
    const struct sandbox_request *request = plan->request;
    if ((plan->walls & SANDBOX_NAMESPACES) && !namespaces_map_user(plan))
        return fail(keeper, "map its user", errno);
    if (!(plan->walls & SANDBOX_SECCOMP) || plan->walls == SANDBOX_SECCOMP)
        return fail(keeper, "use seccomp and either user namespaces or Landlock", ENOTSUP);
    cgroup_create(&plan->cgroup, request->memory_bytes);
    if (request->limiter != SANDBOX_LIMITER_BEST && request->limiter != plan->cgroup.limiter)
        return fail(keeper, "make the cgroup that was asked for", ENOTSUP);
    if (plan->cgroup.limiter == SANDBOX_LIMITER_SAMPLING && request->memory_bytes > 0 &&
        !family_is_visible())
        return fail(keeper, "limit memory by a cgroup or through /proc", errno);
    if (mkdir(plan->scratch, 0700) != 0)
        return fail(keeper, "make a scratch folder", errno);
    for (size_t i = 0; i < request->file_count; i++)
        if (!files_create(plan->scratch, &request->files[i]))
            return fail(keeper, "write to the scratch folder", errno);
    return true;
}

static int become_job(void *context) {
    const struct keeper *keeper = context;
    syscall(SYS_close, keeper->setup_fd);
    job_run(keeper->plan, keeper->job_setup_fd);
}

// Until `exec` the job works on our memory, so we keep still, unless something else needs us.
static void await_exec(const struct keeper *keeper) {
    struct pollfd fds[] = {{keeper->setup_fd, POLLIN, 0},
                           {keeper->children_fd, POLLIN, 0},
                           {CONTROL_FD, POLLIN, 0},
                           {CALLER_FD, POLLIN, 0}};
    double seconds = keeper->plan->request->seconds;
    poll(fds, sizeof fds / sizeof *fds, seconds > 0 ? (int)(seconds * 1e3) + 1 : -1);
}

static bool start_job(struct keeper *keeper) {
    sigset_t child;
    sigemptyset(&child);
    sigaddset(&child, SIGCHLD);
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
    keeper->children_fd = signalfd(-1, &child, SFD_NONBLOCK | SFD_CLOEXEC);
    int setup[2];
    if (keeper->children_fd < 0 || prctl(PR_SET_CHILD_SUBREAPER, 1) != 0 ||
        socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, setup) != 0)
        return fail(keeper, "start a process", errno);
    keeper->setup_fd = setup[0];
    keeper->job_setup_fd = setup[1];
    if ((keeper->job = cgroup_start(&keeper->plan->cgroup, become_job, keeper)) < 0)
        return fail(keeper, "start a process", errno);
    setpgid(keeper->job, keeper->job);
    close(setup[1]);
    for (int fd = 0; fd < CONTROL_FD; fd++)
        close(fd);
    long events = PTRACE_O_TRACEFORK | PTRACE_O_TRACEVFORK | PTRACE_O_TRACEEXIT | PTRACE_O_EXITKILL;
    // Without a pid namespace, tracing is what holds the job together, so it covers threads too.
    if (!keeper->plan->own_pids)
        events |= PTRACE_O_TRACECLONE | PTRACE_O_TRACESECCOMP;
    keeper->result.traced = ptrace(PTRACE_SEIZE, keeper->job, NULL, events) == 0;
    send(keeper->setup_fd, &keeper->result.traced, sizeof(bool), MSG_NOSIGNAL);
    await_exec(keeper);
    return true;
}

static void read_setup(struct keeper *keeper) {
    if (keeper->setup_fd < 0)
        return;
    struct setup_failure failure;
    ssize_t got = recv(keeper->setup_fd, &failure, sizeof failure, MSG_DONTWAIT);
    if (got < 0)
        return;
    if (got == sizeof failure) {
        fail(keeper, failure.step, failure.number);
        keeper->result.unrunnable = failure.by_program;
    }
    keeper->running_program = got == 0;
    close(keeper->setup_fd);
    keeper->setup_fd = -1;
}

// Before `exec`, the job's memory is ours, or a copy of it.
static void sample(struct keeper *keeper) {
    read_setup(keeper);
    keeper->sampled = clock_seconds();
    if (!keeper->running_program)
        return;
    struct usage usage = usage_sample();
    if (usage.resident_bytes > keeper->result.peak_rss_bytes)
        keeper->result.peak_rss_bytes = usage.resident_bytes;
    uint64_t limit = keeper->plan->request->memory_bytes;
    bool by_sampling = keeper->plan->cgroup.limiter == SANDBOX_LIMITER_SAMPLING;
    if (usage.too_many_processes || (by_sampling && limit > 0 && usage.anonymous_bytes > limit))
        decide(keeper, SANDBOX_OUT_OF_MEMORY);
}

static void resume(struct keeper *keeper, pid_t pid, int status) {
    int event = status >> 16;
    if (event == PTRACE_EVENT_EXIT && !keeper->decided)
        sample(keeper);
    if (event == PTRACE_EVENT_SECCOMP && !traps_handle(pid))
        kill(pid, SIGKILL);
    // A process that was stopped by a signal stays so, until SIGCONT makes it report again.
    if (event == PTRACE_EVENT_STOP && WSTOPSIG(status) != SIGTRAP)
        ptrace(PTRACE_LISTEN, pid, NULL, NULL);
    else
        ptrace(PTRACE_CONT, pid, NULL, (long)(event == 0 ? WSTOPSIG(status) : 0));
}

static void note_end(struct keeper *keeper, pid_t pid, int status) {
    int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    int exit_code = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
    if (signal == SIGSEGV || signal == SIGBUS)
        keeper->saw_fault = signal;
    keeper->saw_out_of_memory |= exit_code == EXIT_OUT_OF_MEMORY;
    if (pid != keeper->job)
        return;
    read_setup(keeper);
    keeper->result.signal = signal;
    keeper->result.exit_code = exit_code;
    decide(keeper, signal ? SANDBOX_SIGNALLED : SANDBOX_EXITED);
}

// Returns whether there may be more. The bound keeps a busy job from starving the limits.
static bool tend_children(struct keeper *keeper) {
    struct signalfd_siginfo ignored;
    while (read(keeper->children_fd, &ignored, sizeof ignored) > 0)
        continue;
    for (int i = 0; i < EVENTS_AT_ONCE; i++) {
        int status;
        pid_t pid = waitpid(-1, &status, WNOHANG | __WALL);
        if (pid <= 0)
            return false;
        if (WIFSTOPPED(status))
            resume(keeper, pid, status);
        else
            note_end(keeper, pid, status);
    }
    return true;
}

// Where a cgroup holds the limit, samples only serve the report, and a long job needs fewer.
static double next_sample(const struct keeper *keeper) {
    bool relaxed = keeper->plan->cgroup.limiter != SANDBOX_LIMITER_SAMPLING &&
                   keeper->sampled - keeper->began > YOUTH_SECONDS;
    return keeper->sampled + (relaxed ? RELAXED_SAMPLE_SECONDS : SAMPLE_SECONDS);
}

static int milliseconds_to_wait(const struct keeper *keeper) {
    double seconds = keeper->plan->request->seconds, until = next_sample(keeper);
    if (seconds > 0 && keeper->began + seconds < until)
        until = keeper->began + seconds;
    double left = until - clock_seconds();
    return left > 0 ? (int)(left * 1e3) + 1 : 0;
}

static void watch(struct keeper *keeper) {
    double seconds = keeper->plan->request->seconds;
    for (bool busy = false; !keeper->decided;) {
        struct pollfd fds[] = {
            {CONTROL_FD, POLLIN, 0}, {CALLER_FD, POLLIN, 0}, {keeper->children_fd, POLLIN, 0}};
        poll(fds, 3, busy ? 0 : milliseconds_to_wait(keeper));
        busy = tend_children(keeper);
        if (fds[0].revents || fds[1].revents)
            decide(keeper, SANDBOX_CANCELLED);
        if (clock_seconds() >= next_sample(keeper)) {
            sample(keeper);
            if (cgroup_ran_out_of_memory(&keeper->plan->cgroup))
                decide(keeper, SANDBOX_OUT_OF_MEMORY);
        }
        if (seconds > 0 && clock_seconds() - keeper->began >= seconds)
            decide(keeper, SANDBOX_TIMEOUT);
    }
}

// As pid 1, -1 names exactly the job's namespace. Otherwise a process can leave the job's group
// only if it is traced, and then becomes our child when its parent dies.
static void kill_all(const struct keeper *keeper) {
    kill(keeper->plan->own_pids ? -1 : -keeper->job, SIGKILL);
    for (;;) {
        struct family children = {0};
        if (!keeper->plan->own_pids)
            family_find(&children, false);
        for (size_t i = 0; i < children.count; i++)
            kill(children.pids[i], SIGKILL);
        int status;
        pid_t pid = waitpid(-1, &status, __WALL);
        if (pid <= 0)
            return;
        if (WIFSTOPPED(status)) {
            kill(pid, SIGKILL);
            ptrace(PTRACE_CONT, pid, NULL, NULL);
        }
    }
}

// What happened to any process of the job explains more than how the first one ended.
static void conclude(struct keeper *keeper) {
    struct sandbox_result *result = &keeper->result;
    struct rusage used;
    getrusage(RUSAGE_CHILDREN, &used);
    result->cpu_seconds = (double)(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
                          (double)(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6;
    uint64_t largest = (uint64_t)used.ru_maxrss * 1024;
    if ((!keeper->result.traced || result->peak_rss_bytes == 0) && largest > result->peak_rss_bytes)
        result->peak_rss_bytes = largest;
    if (result->status != SANDBOX_EXITED && result->status != SANDBOX_SIGNALLED)
        return;
    if (keeper->saw_out_of_memory || cgroup_ran_out_of_memory(&keeper->plan->cgroup)) {
        result->status = SANDBOX_OUT_OF_MEMORY;
    } else if (keeper->saw_fault) {
        result->status = SANDBOX_SEGFAULT;
        result->signal = keeper->saw_fault;
    }
}

_Noreturn void keeper_run(struct plan *plan) {
    struct keeper keeper = {
        .plan = plan, .began = clock_seconds(), .sampled = clock_seconds(), .setup_fd = -1};
    // In a session of its own, the keeper is spared what is sent to the caller's process group.
    setsid();
    if (!arrange_descriptors(plan->fds))
        _exit(1);
    if (prepare(&keeper) && start_job(&keeper)) {
        watch(&keeper);
        keeper.result.seconds = clock_seconds() - keeper.began;
        kill_all(&keeper);
        conclude(&keeper);
    }
    cgroup_remove(&plan->cgroup);
    files_remove_tree(plan->scratch);
    keeper.result.limiter = plan->cgroup.limiter;
    keeper.result.walls = plan->walls;
    keeper.result.own_pids = plan->own_pids;
    send(CONTROL_FD, &keeper.result, sizeof keeper.result, MSG_NOSIGNAL);
    _exit(0);
}
