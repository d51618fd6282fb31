// Runs of a native Lean, each in a new sandbox that has the files added so far, and can import
// them.
#pragma once

#include "judge-client/native/toolchain.h"

enum {
    SCRATCH_OWN_SECONDS = 300, // for a run that has nothing of a certificate to do
    SCRATCH_FILES = 8
};

// The bytes of the files are borrowed.
struct scratch {
    const struct toolchain *toolchain;
    uint64_t memory_bytes;
    int cancel_fd;
    struct sandbox_file files[SCRATCH_FILES];
    size_t file_count;
};

void scratch_add(struct scratch *scratch, const char *name, const char *bytes, size_t size);
// A request without limits, which borrows from `scratch`.
struct sandbox_request scratch_request(const struct scratch *scratch, const char *const *argv);
// These run to the end, as `toolchain_run` does. The output of the second is MODULE.olean.
struct sandbox *scratch_run(const struct scratch *scratch, const char *const *argv, double seconds);
struct sandbox *scratch_compile(const struct scratch *scratch, const char *module, double seconds);
