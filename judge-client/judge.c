// Runs each check on a thread of its own, so that back ends can be written as plain blocking code.
// Between `judge_start` and the join, only that thread touches the request, receipt and back end.
#include "judge-client/judge.h"

#include "common/memory.h"
#include "judge-client/receipt.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

static const double DEFAULT_SECONDS = 300, DEFAULT_CUTOFF_SECONDS = 3600;
static const uint64_t DEFAULT_MEMORY_BYTES = (uint64_t)4 << 30;

struct judge {
    struct watch watch; // first, so that `announce` finds the judge
    struct backend *backend;
    int news_fd; // a semaphore: one for an id to take, one for a finished check
    pthread_t thread;
    bool has_thread;

    struct judge_request request;
    struct law source, target;
    struct text certificate;
    char earlier_job[JUDGE_REMOTE_JOB_SIZE];

    pthread_mutex_t lock;
    char new_job[JUDGE_REMOTE_JOB_SIZE]; // under the lock; empty once taken

    json_t *receipt;
    struct error error;
};

static struct backend *open_backend(struct judge_options options, struct error *error) {
    if (options.seconds <= 0)
        options.seconds = DEFAULT_SECONDS;
    if (options.cutoff_seconds <= 0)
        options.cutoff_seconds = DEFAULT_CUTOFF_SECONDS;
    if (options.memory_bytes == 0)
        options.memory_bytes = DEFAULT_MEMORY_BYTES;
    return backend_new(&options, error);
}

static void announce(struct watch *watch, const char *remote_job) {
    struct judge *judge = (struct judge *)watch;
    if (!judge->request.announce_remote_job)
        return;
    pthread_mutex_lock(&judge->lock);
    if (!*judge->new_job)
        eventfd_write(judge->news_fd, 1);
    snprintf(judge->new_job, sizeof judge->new_job, "%s", remote_job);
    pthread_mutex_unlock(&judge->lock);
}

bool judge_take_remote_job(struct judge *judge, char id[JUDGE_REMOTE_JOB_SIZE]) {
    pthread_mutex_lock(&judge->lock);
    bool any = *judge->new_job;
    if (any) {
        eventfd_read(judge->news_fd, &(eventfd_t){0});
        memcpy(id, judge->new_job, sizeof judge->new_job);
        *judge->new_job = '\0';
    }
    pthread_mutex_unlock(&judge->lock);
    return any;
}

struct judge *judge_new(const struct judge_options *options, struct error *error) {
    struct backend *backend = open_backend(*options, error);
    if (!backend)
        return NULL;
    struct judge *judge = memory_zeroed(1, sizeof *judge);
    judge->backend = backend;
    judge->watch.announce = announce;
    pthread_mutex_init(&judge->lock, NULL);
    judge->news_fd = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK | EFD_SEMAPHORE);
    judge->watch.cancel_fd = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    if (judge->news_fd >= 0 && judge->watch.cancel_fd >= 0)
        return judge;
    error_set(error, ERROR_INFRASTRUCTURE, "cannot start a judge: %s", strerror(errno));
    judge_free(judge);
    return NULL;
}

void judge_free(struct judge *judge) {
    if (!judge)
        return;
    judge_cancel(judge);
    judge->backend->free(judge->backend);
    close(judge->news_fd);
    close(judge->watch.cancel_fd);
    pthread_mutex_destroy(&judge->lock);
    free(judge);
}

bool judge_can_state(const struct judge *judge, bool assumes, bool finite, struct error *error) {
    return backend_can_state(judge->backend, assumes, finite, error);
}

static void *run_check(void *argument) {
    struct judge *judge = argument;
    judge->receipt = receipt_issue(judge->backend, &judge->request, &judge->watch, &judge->error);
    eventfd_write(judge->news_fd, 1);
    return NULL;
}

void judge_start(struct judge *judge, const struct judge_request *request) {
    judge->source = *request->source;
    judge->target = *request->target;
    text_add(&judge->certificate, "");
    if (request->certificate_size > 0)
        text_add_bytes(&judge->certificate, request->certificate, request->certificate_size);
    judge->request = *request;
    judge->request.conditions = conditions_copy(&request->conditions);
    judge->request.source = &judge->source;
    judge->request.target = &judge->target;
    judge->request.certificate = judge->certificate.bytes;
    if (request->remote_job) {
        snprintf(judge->earlier_job, sizeof judge->earlier_job, "%s", request->remote_job);
        judge->request.remote_job = judge->earlier_job;
    }
    *judge->new_job = '\0';
    judge->watch.unanswered = false;

    // Signals stay with the caller's threads.
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    int failure = pthread_create(&judge->thread, NULL, run_check, judge);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    judge->has_thread = failure == 0;
    if (failure != 0) {
        error_set(&judge->error, ERROR_INFRASTRUCTURE, "cannot start a thread: %s",
                  strerror(failure));
        eventfd_write(judge->news_fd, 1);
    }
}

int judge_fd(const struct judge *judge) {
    return judge->news_fd;
}

json_t *judge_collect(struct judge *judge, struct error *error) {
    if (judge->has_thread)
        pthread_join(judge->thread, NULL);
    judge->has_thread = false;
    eventfd_t count;
    while (eventfd_read(judge->news_fd, &count) == 0)
        continue;
    eventfd_read(judge->watch.cancel_fd, &count);
    text_free(&judge->certificate);
    conditions_free(&judge->request.conditions);
    json_t *receipt = judge->receipt;
    judge->receipt = NULL;
    if (!receipt)
        *error = judge->error;
    return receipt;
}

bool judge_unanswered(const struct judge *judge) {
    return judge->watch.unanswered;
}

void judge_cancel(struct judge *judge) {
    eventfd_write(judge->watch.cancel_fd, 1);
    struct error ignored;
    json_decref(judge_collect(judge, &ignored));
}

json_t *judge_check(struct judge *judge, const struct judge_request *request, struct error *error) {
    judge_start(judge, request);
    return judge_collect(judge, error);
}
