// How the end of a sandboxed search becomes an attempt, as common/wire/message.c defines it.
// Every kind of solver is held to these same rules.
#pragma once

#include "common/json.h"
#include "common/sandbox/sandbox.h"

enum {
    ATTEMPT_GRACE_SECONDS = 5 // from a search's deadline to the kill
};

// What the caller does while a job runs: returns true once `fd` is readable, or false to cancel.
struct waiter {
    bool (*wait)(void *context, int fd);
    void *context;
};

// Waits for the job's end. False if the waiter, which may be NULL, cancelled it.
bool attempt_wait(struct sandbox *job, const struct waiter *waiter);

// False if the end says nothing about the problem, because the search could not run.
bool attempt_ran(const struct sandbox_result *result, struct error *error);
// The status of a search that ended in this way without an answer.
const char *attempt_status_after(enum sandbox_status status);

// `cause` may be NULL.
json_t *attempt_new(const char *status, const char *cause, double seconds, const char *method);
// The attempt of a job that ended without an answer, with its last words in the cause.
json_t *attempt_without_answer(const struct sandbox *job, double seconds, const char *method);
// Appends ": " and the last line of the job's standard error, if it has one.
void attempt_add_last_words(struct text *out, const struct sandbox *job);
void attempt_add_certificate(json_t *attempt, const char *certificate);
// Adds what the job used, and how it was confined. Returns `attempt`.
json_t *attempt_add_usage(json_t *attempt, const struct sandbox_result *result);
