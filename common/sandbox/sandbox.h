// Runs a program and all that it starts without network or the user's files, in a scratch folder,
// under limits on time, memory and output. When the job ends, is freed, or its caller dies (even by
// SIGKILL), no process, folder or cgroup of it is left.
//
// Only `sandbox_wait` and `sandbox_run` wait for the job. An event loop polls `sandbox_fd` and
// calls `sandbox_step`; no timer is needed. Jobs share nothing, so different threads may drive
// different jobs. No signal handler is installed and no SIGPIPE raised.
#pragma once

#include "common/error.h"
#include "common/text.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum sandbox_status {
    SANDBOX_EXITED,        // by itself, with `exit_code`
    SANDBOX_SEGFAULT,      // SIGSEGV or SIGBUS, in any of the job's processes
    SANDBOX_SIGNALLED,     // another `signal`
    SANDBOX_TIMEOUT,       // `seconds` passed
    SANDBOX_OUT_OF_MEMORY, // over `memory_bytes`, or any process exited with EXIT_OUT_OF_MEMORY
    SANDBOX_OUTPUT_LIMIT,  // over `output_bytes`
    SANDBOX_CANCELLED,     // by `sandbox_cancel`
    SANDBOX_SETUP_FAILED   // the sandbox's failure, never the job's; see `message`
};

// How memory is limited, strongest first.
enum sandbox_limiter {
    SANDBOX_LIMITER_BEST, // in a request: the strongest that the host allows
    SANDBOX_LIMITER_CGROUP_V2,
    SANDBOX_LIMITER_CGROUP_V1,
    SANDBOX_LIMITER_SAMPLING
};

// The walls around a job, as a set of bits. A job needs seccomp and at least one of the others.
enum sandbox_wall {
    SANDBOX_NAMESPACES = 1,
    SANDBOX_LANDLOCK = 2,
    SANDBOX_SECCOMP = 4
};

// A file that the job finds in its scratch folder, which is its working folder.
struct sandbox_file {
    const char *name, *bytes;
    size_t size;
};

// Lists end with NULL, and may be NULL. A limit of zero is no limit. Nothing here needs to outlive
// `sandbox_start`.
struct sandbox_request {
    // argv[0] is the program's path (PATH is not searched). "/proc/self/exe" is the caller's own.
    const char *const *argv;
    // "NAME=value", beside PATH, HOME, TMPDIR and LANG. Only LD_LIBRARY_PATH is inherited.
    const char *const *environment;
    // Files and folders to read and run, beside the program, the system's /usr, /bin and /lib, and
    // the libraries that the caller has loaded.
    const char *const *readable;
    const struct sandbox_file *files;
    size_t file_count;
    // Under the bundle, the program runs on the bundle's C library, since the host's may be too
    // old.
    bool own_libraries;

    // The start of standard input, which is then closed, unless the job is `interactive`.
    const char *input;
    size_t input_size;
    bool interactive;
    // This thread runs one such job after another, and sees each to its end itself. They start
    // faster, from a process that stays until the thread calls `sandbox_rest`.
    bool one_of_many;

    double seconds; // on the wall clock
    uint64_t memory_bytes;
    size_t output_bytes; // standard output that the caller has not taken, plus standard error
    size_t stack_bytes;  // zero: the caller's own limit

    enum sandbox_limiter limiter;
    // To test what a poorer host would do.
    unsigned without_walls;
    int newest_landlock;
};

struct sandbox_result {
    enum sandbox_status status;
    int exit_code, signal;
    double seconds, cpu_seconds;
    uint64_t peak_rss_bytes;
    enum sandbox_limiter limiter; // the one in force
    unsigned walls;               // those in force
    bool traced;                  // else a crash that a wrapper script hides goes unseen
    bool own_pids;                // else the job can list the host's processes
    bool unrunnable;              // the set-up failed since the program cannot be run as it is
    int setup_errno;
    char message[256]; // a phrase for people, such as "exited with status 3"
};

struct sandbox;

// Never NULL: a job that cannot start ends at once as SANDBOX_SETUP_FAILED.
struct sandbox *sandbox_start(const struct sandbox_request *request);
// Kills the job if it still runs. Takes NULL.
void sandbox_free(struct sandbox *job);

// Ends what this thread keeps for jobs that are `one_of_many`. None may be running.
void sandbox_rest(void);

// Readable whenever `sandbox_step` has work. The same descriptor for the job's whole life.
int sandbox_fd(const struct sandbox *job);
// Moves input and output along. True once the job has ended and all its output is in.
bool sandbox_step(struct sandbox *job);
// Steps until the job has ended.
void sandbox_wait(struct sandbox *job);
// Kills the job. It then ends like any other, through `sandbox_step`.
void sandbox_cancel(struct sandbox *job);

// Queues more standard input for an interactive job, or closes it after what is queued.
void sandbox_send(struct sandbox *job, const void *bytes, size_t size);
void sandbox_close_input(struct sandbox *job);
// Removes the first whole line of output and returns it, without its newline, for the caller to
// free. NULL if there is none yet.
char *sandbox_take_line(struct sandbox *job);

// What the job has written so far. The job owns these; `bytes` is never NULL.
const struct text *sandbox_output(const struct sandbox *job);
const struct text *sandbox_errors(const struct sandbox *job);
// Valid once the job has ended.
const struct sandbox_result *sandbox_result(const struct sandbox *job);

// `sandbox_start`, then `sandbox_wait`.
struct sandbox *sandbox_run(const struct sandbox_request *request);

// The folders of $LD_LIBRARY_PATH that exist. A job sees only those that it is given to read.
const char *const *sandbox_library_folders(void);

// "exited", "segfault", "signalled", "timeout", "out_of_memory", "output_limit", "cancelled" or
// "setup_failed".
const char *sandbox_status_name(enum sandbox_status status);
// "cgroup-v2", "cgroup-v1" or "sampling".
const char *sandbox_limiter_name(enum sandbox_limiter limiter);
// Why this process cannot have that limiter, as a phrase, or NULL if it can.
const char *sandbox_limiter_obstacle(enum sandbox_limiter limiter);
