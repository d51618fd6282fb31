// From a certificate to a receipt. A receipt is a verdict on the exact certificate for the exact
// problem. A failure of the machine or of Lean's set-up is an error, and never yields a receipt.
//
// A judge checks one certificate at a time, and keeps Lean warm between them (under 1 GB, started
// at the first need). Use several judges for several at once. An event loop calls `judge_start`,
// polls `judge_fd`, and calls `judge_collect` when that is readable; none of these waits for Lean.
#pragma once

#include "common/conditions.h"
#include "common/error.h"
#include "common/law.h"

#include <jansson.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum judge_policy {
    JUDGE_POLICY_PAPER,   // certificates of up to 1,024,000 bytes
    JUDGE_POLICY_OFFICIAL // 100,000 bytes, 20,000 for a countermodel, and the declaration allowlist
};

// "paper" or "official".
const char *judge_policy_name(enum judge_policy policy);
bool judge_policy_parse(enum judge_policy *policy, const char *name);

// The largest countermodel that the official policy takes.
enum {
    JUDGE_OFFICIAL_COUNTERMODEL_BYTES = 20000
};

// Zero is the default of each field.
struct judge_options {
    const char *backend;   // "lean", or the URL of a Judge v3
    double seconds;        // for one certificate, not counting Lean's start: 300
    uint64_t memory_bytes; // for Lean: 4 GiB
    bool cold;             // a new Lean for each certificate, as if each were untrusted
    double cutoff_seconds; // for a Judge v3's answer, its queue included: 3,600
};

enum {
    JUDGE_REMOTE_JOB_SIZE = 129 // an id is printable ASCII without spaces; this counts its NUL
};

// The judge copies what it needs.
struct judge_request {
    const struct law *source, *target;
    enum verdict verdict;
    const char *certificate;
    size_t certificate_size;
    enum judge_policy policy;
    bool untrusted; // not written by our solver: it shares its Lean with no other certificate

    // The id that this Judge v3 gave this very request before, or NULL. That job is polled, and the
    // request is submitted again only if the server has lost the job or failed at it.
    const char *remote_job;
    bool announce_remote_job; // see `judge_take_remote_job`

    // Only our own back ends can state a goal with conditions. The others fail, and say so.
    struct conditions conditions;
};

struct judge;

// Cheap. Fails if the back end is unknown or not installed; the message says what to do.
struct judge *judge_new(const struct judge_options *options, struct error *error);
// Cancels the check in progress and stops Lean. Takes NULL.
void judge_free(struct judge *judge);

// Fails, and says why, if the back end cannot state goals with assumed laws or for finite magmas.
bool judge_can_state(const struct judge *judge, bool assumes, bool finite, struct error *error);

// The judge must be idle: new, collected or cancelled.
void judge_start(struct judge *judge, const struct judge_request *request);
// Readable exactly while a finished check waits to be collected, or an id to be taken. The same for
// the judge's life.
int judge_fd(const struct judge *judge);
// With `announce_remote_job`, `judge_fd` also turns readable as soon as a Judge v3 has given the
// request a new id. This takes the id, which replaces any earlier one. False if there is none, and
// so, after `judge_fd` was readable, if the check has finished:
//
//     while (wait_for(judge_fd(judge)) && judge_take_remote_job(judge, id))
//         store(id);
bool judge_take_remote_job(struct judge *judge, char id[JUDGE_REMOTE_JOB_SIZE]);
// Waits for the check, if it has not finished. Returns the receipt, for the caller to
// `json_decref`, or NULL with ERROR_INFRASTRUCTURE, after which the judge can be used again.
//
// A receipt (docs/judge.md) has at least: `status` ("accepted" or "rejected"), `error_code`,
// `message`, `verdict`, `problem_sha256`, `certificate_sha256`, `certificate_bytes`, `backend`,
// `lean_version`, `policy`, `checks`, `axioms`, `seconds` and `judged_at`.
json_t *judge_collect(struct judge *judge, struct error *error);
// Whether the check last collected gave no receipt because `cutoff_seconds` passed. That is "no
// answer": neither a rejection nor a fault of this machine. The remote job can be polled again.
bool judge_unanswered(const struct judge *judge);
// Abandons the check in progress, if any, within milliseconds. There is nothing to collect. A
// remote job goes on, and its id can still be taken.
void judge_cancel(struct judge *judge);

// `judge_start`, then `judge_collect`.
json_t *judge_check(struct judge *judge, const struct judge_request *request, struct error *error);

bool judge_receipt_accepted(const json_t *receipt);

// A receipt's `problem_sha256`, in hex: the hash of "SOURCE\nTARGET\n", as `law_print` writes the
// two laws with the operation `*`. A line "assume LAW" follows for each assumed law, and then the
// line "finite" if only finite magmas count.
void judge_problem_sha256(char hex[65], const struct law *source, const struct law *target);
void judge_request_sha256(char hex[65], const struct judge_request *request);

// Whether the name of a back end is a URL, and whether the Judge v3 there says that it can work.
bool judge_is_remote(const char *backend);
bool judge_remote_healthy(const char *url, struct error *error);

// "lean" is the checkout that $TRACETREE_OFFICIAL_JUDGE names, else the native Lean that
// $TRACETREE_LEAN names, else the installed native one, else the installed WebAssembly one. This
// variable, if it is "native" or "wasm", leaves only those of that back end.
#define JUDGE_BACKEND_VARIABLE "TRACETREE_LEAN_BACKEND"

// Whether `judge_new` would find it.
bool judge_lean_installed(void);
// The installer behind `tracetree setup`. Unless a variable names a Lean, it installs the native
// one, or else tells `notice` why not and installs the WebAssembly one. Both may be NULL.
bool judge_install_lean(void (*progress)(const char *step), void (*notice)(const char *text),
                        struct error *error);
