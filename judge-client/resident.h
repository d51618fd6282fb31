// A Lean that stays running in the sandbox. It greets with {lean_version}, and then answers each
// line of JSON with one line of JSON.
#pragma once

#include "judge-client/backend.h"

// Start with all zero.
struct resident {
    struct sandbox *job; // NULL unless it runs
    json_t *version;
    bool used; // it has been given a certificate
};

enum resident_end {
    RESIDENT_REPLIED,
    RESIDENT_TIMED_OUT,
    RESIDENT_OUT_OF_MEMORY,
    RESIDENT_FAILED // the error says why
};

// `program` needs no limits but that of the stack. Waits for the greeting.
bool resident_start(struct resident *lean, struct sandbox_request program,
                    const struct judge_options *options, int cancel_fd, struct error *error);
void resident_stop(struct resident *lean);

// Sends {problem, certificate, shortcut}, and notes `seconds` and `isolated` in the findings. The
// reply is the caller's to release. After any other end, Lean must be stopped.
enum resident_end resident_ask(struct resident *lean, const struct judge_request *request,
                               const struct judge_options *options, int cancel_fd, json_t **reply,
                               struct findings *findings, struct error *error);
