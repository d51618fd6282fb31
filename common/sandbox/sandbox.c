// The caller's side of a job: it forks the keeper, and moves bytes to and from the job.
#include "common/sandbox/sandbox.h"

#include "common/memory.h"
#include "common/sandbox/plan.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    READ_BYTES = 65536,
    READS_AT_ONCE = 16
};

struct sandbox {
    struct plan plan;
    pid_t keeper; // 0 if it is the nursery's child
    int epoll, control, input_fd, output_fd, errors_fd;
    int input_reader; // held open, so that a write never raises SIGPIPE
    int ended_fd;     // keeps `epoll` readable for a job that never started
    struct text input, output, errors;
    size_t input_sent, output_limit;
    bool close_after_input, flooded, ended;
    struct sandbox_result result;
};

static void watch(const struct sandbox *job, int operation, int fd, uint32_t events) {
    epoll_ctl(job->epoll, operation, fd, &(struct epoll_event){.events = events});
}

// Closing alone would leave it watched for as long as some fork holds a copy.
static void drop(const struct sandbox *job, int *fd) {
    if (*fd < 0)
        return;
    watch(job, EPOLL_CTL_DEL, *fd, 0);
    close(*fd);
    *fd = -1;
}

// Makes a pipe whose end number `own_end` is ours, and does not block.
static bool open_pipe(int own_end, int *own, int *other) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return false;
    *own = ends[own_end];
    *other = ends[1 - own_end];
    return fcntl(*own, F_SETFL, O_NONBLOCK) == 0;
}

static bool open_channels(struct sandbox *job) {
    int *theirs = job->plan.fds, control[2];
    if (job->epoll < 0 || !open_pipe(1, &job->input_fd, &theirs[STDIN_FILENO]) ||
        !open_pipe(0, &job->output_fd, &theirs[STDOUT_FILENO]) ||
        !open_pipe(0, &job->errors_fd, &theirs[STDERR_FILENO]) ||
        socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, control) != 0)
        return false;
    job->control = control[0];
    theirs[CONTROL_FD] = control[1];
    watch(job, EPOLL_CTL_ADD, job->input_fd, 0);
    watch(job, EPOLL_CTL_ADD, job->output_fd, EPOLLIN);
    watch(job, EPOLL_CTL_ADD, job->errors_fd, EPOLLIN);
    watch(job, EPOLL_CTL_ADD, job->control, EPOLLIN);
    theirs[CALLER_FD] = (int)syscall(CALL_PIDFD_OPEN, getpid(), 0);
    return !job->plan.own_program ||
           (theirs[PROGRAM_FD] = open("/proc/self/exe", O_PATH | O_CLOEXEC)) >= 0;
}

static pid_t fork_keeper(struct plan *plan, int flags) {
    pid_t pid = process_clone((unsigned long)flags);
    if (pid == 0)
        keeper_run(plan);
    return pid;
}

// The keeper never unblocks a signal, so none of the caller's handlers runs in it. It sends no
// SIGCHLD when it ends, and so stays out of the way of the caller's own children.
static bool start_keeper(struct sandbox *job) {
    struct plan *plan = &job->plan;
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    if (!plan->request->one_of_many || !nursery_start(plan))
        job->keeper = namespaces_start(plan, fork_keeper);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return job->keeper >= 0;
}

static bool launch(struct sandbox *job) {
    int *theirs = job->plan.fds;
    for (int i = 0; i < KEPT_FD_COUNT; i++)
        theirs[i] = -1;
    bool started = open_channels(job) && start_keeper(job);
    if (!started)
        snprintf(job->result.message, sizeof job->result.message, "the sandbox could not start: %s",
                 strerror(errno));
    job->input_reader = theirs[STDIN_FILENO];
    for (int i = STDOUT_FILENO; i < KEPT_FD_COUNT; i++)
        if (theirs[i] >= 0)
            close(theirs[i]);
    return started;
}

struct sandbox *sandbox_start(const struct sandbox_request *request) {
    struct sandbox *job = memory_zeroed(1, sizeof *job);
    job->control = job->input_fd = job->output_fd = job->errors_fd = -1;
    job->input_reader = job->ended_fd = -1;
    job->epoll = epoll_create1(EPOLL_CLOEXEC);
    job->output_limit = request->output_bytes ? request->output_bytes : SIZE_MAX;
    job->close_after_input = !request->interactive;
    text_add(&job->output, "");
    text_add(&job->errors, "");
    if (plan_make(&job->plan, request, job->result.message) && launch(job)) {
        sandbox_send(job, request->input, request->input_size);
    } else {
        job->ended = true;
        job->result.status = SANDBOX_SETUP_FAILED;
        job->result.limiter = SANDBOX_LIMITER_SAMPLING;
        job->ended_fd = eventfd(1, EFD_CLOEXEC);
        watch(job, EPOLL_CTL_ADD, job->ended_fd, EPOLLIN);
    }
    return job;
}

static void write_input(struct sandbox *job) {
    if (job->input_fd < 0)
        return;
    ssize_t put;
    while (job->input_sent < job->input.length &&
           (put = write(job->input_fd, job->input.bytes + job->input_sent,
                        job->input.length - job->input_sent)) > 0)
        job->input_sent += (size_t)put;
    bool more = job->input_sent < job->input.length;
    watch(job, EPOLL_CTL_MOD, job->input_fd, more ? EPOLLOUT : 0);
    if (more)
        return;
    text_free(&job->input);
    job->input_sent = 0;
    if (job->close_after_input)
        drop(job, &job->input_fd);
}

// Returns whether there may be more to read.
static bool read_stream(struct sandbox *job, int *fd, struct text *text) {
    char bytes[READ_BYTES];
    for (int i = 0; i < READS_AT_ONCE; i++) {
        ssize_t got = *fd < 0 ? -1 : read(*fd, bytes, sizeof bytes);
        if (got == 0)
            drop(job, fd);
        if (got <= 0)
            return false;
        size_t room = job->output_limit - job->output.length - job->errors.length;
        text_add_bytes(text, bytes, (size_t)got < room ? (size_t)got : room);
        if ((size_t)got > room) {
            job->flooded = true;
            sandbox_cancel(job);
        }
    }
    return true;
}

static void describe(struct sandbox_result *result) {
    static const char *const phrases[] = {
        [SANDBOX_TIMEOUT] = "ran out of time",
        [SANDBOX_OUT_OF_MEMORY] = "ran out of memory",
        [SANDBOX_OUTPUT_LIMIT] = "wrote too much output",
        [SANDBOX_CANCELLED] = "was cancelled",
    };
    char *message = result->message;
    size_t size = sizeof result->message;
    if (result->status == SANDBOX_EXITED)
        snprintf(message, size, "exited with status %d", result->exit_code);
    else if (result->status == SANDBOX_SEGFAULT || result->status == SANDBOX_SIGNALLED)
        snprintf(message, size, "was killed by signal %d (%s)", result->signal,
                 strsignal(result->signal));
    else if (result->status != SANDBOX_SETUP_FAILED)
        snprintf(message, size, "%s", phrases[result->status]);
    else if (result->setup_errno)
        snprintf(message + strlen(message), size - strlen(message), ": %s",
                 strerror(result->setup_errno));
}

static void end(struct sandbox *job, bool reported) {
    if (!job->keeper)
        nursery_note_end();
    while (job->keeper && waitpid(job->keeper, NULL, __WALL) < 0 && errno == EINTR)
        continue;
    if (!reported) {
        cgroup_remove(&job->plan.cgroup);
        files_remove_tree(job->plan.scratch);
        job->result = (struct sandbox_result){.status = SANDBOX_SETUP_FAILED,
                                              .limiter = job->plan.cgroup.limiter,
                                              .message = "the sandbox's keeper was killed"};
    }
    while (reported && (read_stream(job, &job->output_fd, &job->output) ||
                        read_stream(job, &job->errors_fd, &job->errors)))
        continue;
    if (reported && job->flooded)
        job->result.status = SANDBOX_OUTPUT_LIMIT;
    describe(&job->result);
    job->ended = true;
}

bool sandbox_step(struct sandbox *job) {
    if (job->ended)
        return true;
    write_input(job);
    read_stream(job, &job->output_fd, &job->output);
    read_stream(job, &job->errors_fd, &job->errors);
    ssize_t got = recv(job->control, &job->result, sizeof job->result, MSG_DONTWAIT);
    if (got >= 0 || (errno != EAGAIN && errno != EINTR))
        end(job, got == sizeof job->result);
    return job->ended;
}

void sandbox_wait(struct sandbox *job) {
    while (!sandbox_step(job))
        poll(&(struct pollfd){.fd = job->epoll, .events = POLLIN}, 1, -1);
}

struct sandbox *sandbox_run(const struct sandbox_request *request) {
    struct sandbox *job = sandbox_start(request);
    sandbox_wait(job);
    return job;
}

void sandbox_cancel(struct sandbox *job) {
    if (!job->ended)
        shutdown(job->control, SHUT_WR);
}

void sandbox_free(struct sandbox *job) {
    if (!job)
        return;
    sandbox_cancel(job);
    sandbox_wait(job);
    int *fds[] = {&job->control,      &job->input_fd, &job->output_fd, &job->errors_fd,
                  &job->input_reader, &job->ended_fd, &job->epoll};
    for (size_t i = 0; i < sizeof fds / sizeof *fds; i++)
        drop(job, fds[i]);
    text_free(&job->input);
    text_free(&job->output);
    text_free(&job->errors);
    plan_free(&job->plan);
    free(job);
}

void sandbox_send(struct sandbox *job, const void *bytes, size_t size) {
    if (size > 0 && job->input_fd >= 0)
        text_add_bytes(&job->input, bytes, size);
    write_input(job);
}

void sandbox_close_input(struct sandbox *job) {
    job->close_after_input = true;
    write_input(job);
}

char *sandbox_take_line(struct sandbox *job) {
    struct text *output = &job->output, line = {0};
    const char *newline = memchr(output->bytes, '\n', output->length);
    if (!newline)
        return NULL;
    text_add_bytes(&line, output->bytes, (size_t)(newline - output->bytes));
    output->length -= line.length + 1;
    memmove(output->bytes, newline + 1, output->length + 1);
    return text_take(&line);
}

int sandbox_fd(const struct sandbox *job) {
    return job->epoll;
}

const struct text *sandbox_output(const struct sandbox *job) {
    return &job->output;
}

const struct text *sandbox_errors(const struct sandbox *job) {
    return &job->errors;
}

const struct sandbox_result *sandbox_result(const struct sandbox *job) {
    return &job->result;
}

const char *sandbox_status_name(enum sandbox_status status) {
    static const char *const names[] = {"exited",    "segfault",      "signalled",
                                        "timeout",   "out_of_memory", "output_limit",
                                        "cancelled", "setup_failed"};
    return names[status];
}

const char *sandbox_limiter_name(enum sandbox_limiter limiter) {
    static const char *const names[] = {"best", "cgroup-v2", "cgroup-v1", "sampling"};
    return names[limiter];
}
