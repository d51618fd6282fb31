// A native Lean, and jobs that run it in the sandbox.
#pragma once

#include "common/sandbox/sandbox.h"
#include "judge-client/backend.h"

struct toolchain {
    char *folder, *lean;     // FOLDER and FOLDER/bin/lean, without links
    const char *readable[2]; // the folder, as a sandbox's list
    json_t *version;         // NULL until `toolchain_identify`
    char *banner;            // likewise: all that `lean --version` prints, with the commit
};

// `path` is the program or its toolchain's folder. After a failure there is nothing to close.
bool toolchain_open(struct toolchain *toolchain, const char *path, struct error *error);
void toolchain_close(struct toolchain *toolchain);
// Asks Lean for its version, the first time.
bool toolchain_identify(struct toolchain *toolchain, int cancel_fd, struct error *error);

// Runs a job to its end, for the caller to free. A cancelled job ends as SANDBOX_CANCELLED.
struct sandbox *toolchain_run(const struct sandbox_request *request, int cancel_fd);
// If the job met its own limit on time, memory or output, says so in the findings.
bool toolchain_met_limit(const struct sandbox *job, const struct judge_options *options,
                         struct findings *findings);
// Describes how the job ended as a failure of `what`. Always returns false.
bool toolchain_blame(const struct sandbox *job, const char *what, struct error *error);
// Whether the job exited by itself with this status.
bool toolchain_exited(const struct sandbox *job, int exit_code);
