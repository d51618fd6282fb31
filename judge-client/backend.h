// A back end runs Lean on one certificate and reports what it found. The policy and the receipt
// are not its business, so every back end is held to the same rules.
//
// Its functions are called on the judge's own thread, and may block.
#pragma once

#include "common/sandbox/sandbox.h"
#include "judge-client/judge.h"

enum outcome {
    OUTCOME_CHECKED,    // `submission` proves `Goal`, from `axioms`
    OUTCOME_BAD_HEADER, // it does not import JudgeProblem, or imports something else
    OUTCOME_LEAN_ERROR,
    OUTCOME_BAD_AXIOM, // Lean stopped at a declaration that is or uses one of `axioms`
    OUTCOME_NOT_GOAL,
    OUTCOME_REFUSED, // by the judge that was asked, with `code`
    OUTCOME_TIMEOUT,
    OUTCOME_OUT_OF_MEMORY
};

// The JSON values are the caller's to release, and may be NULL. The lists hold strings.
struct findings {
    enum outcome outcome;
    json_t *lean_version;
    json_t *judge; // what names the other judge and its answer, if one was asked
    json_t *code, *messages;
    json_t *axioms, *declarations; // the latter as `submission` uses them directly
    double seconds;                // not counting Lean's start
    bool isolated;                 // this Lean had seen no other certificate
    json_int_t commands_reused;
};

// How a check in progress and its caller reach each other.
struct watch {
    int cancel_fd;
    void (*announce)(struct watch *watch, const char *remote_job);
    bool unanswered; // set by a back end that fails at its cutoff
};

struct backend {
    const char *name; // as in a receipt
    // If another judge is asked, and so what it checks is not ours to say: the name of that check.
    const char *delegate;
    // Returns false if the infrastructure failed, or as soon as `cancel_fd` is readable.
    bool (*check)(struct backend *backend, const struct judge_request *request, struct watch *watch,
                  struct findings *findings, struct error *error);
    void (*free)(struct backend *backend);
};

// The options have their defaults filled in. `backend_new` chooses among the others.
struct backend *backend_new(const struct judge_options *options, struct error *error);
struct backend *wasm_backend_new(const struct judge_options *options, struct error *error);
// It keeps its own modules, compiled, in the folder `cache`, which may be NULL.
struct backend *native_backend_new(const struct judge_options *options, const char *lean,
                                   const char *cache, struct error *error);
// Without `lean`, it takes the toolchain that the checkout pins from elan's folder.
struct backend *official_backend_new(const struct judge_options *options, const char *checkout,
                                     const char *lean, struct error *error);
struct backend *remote_backend_new(const struct judge_options *options, struct error *error);

// Another judge writes JudgeProblem itself, from two laws and nothing else.
bool backend_can_state(const struct backend *backend, bool assumes, bool finite,
                       struct error *error);

// Whether the certificate must have a Lean to itself.
bool backend_isolates(const struct judge_request *request, const struct judge_options *options);
bool backend_cancelled(int cancel_fd);

// Whether Lean ran out of its own memory. One that is killed far below its limit is the victim of a
// full machine.
bool backend_outgrew(const struct sandbox_result *result, const struct judge_options *options);
