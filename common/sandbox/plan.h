// What the caller works out before it forks, and the parts of the sandbox that act on it.
//
//     caller -> keeper (pid 1 of the job's namespace, if any; outside its cgroup) -> job
//
// The caller may have threads, whose locks a fork copies in any state. So nothing that runs in the
// keeper, or in the job before `exec`, allocates memory or uses stdio's streams.
#pragma once

#include "common/sandbox/kernel.h"
#include "common/sandbox/sandbox.h"

#include <limits.h>
#include <sched.h>
#include <sys/types.h>
#include <unistd.h>

#if defined(__SANITIZE_ADDRESS__)
#define UNDER_ASAN
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define UNDER_ASAN
#endif
#endif

// Where the keeper keeps its descriptors. 0, 1 and 2 are the job's.
enum {
    CONTROL_FD = 3, // to the caller: the result goes out, and an end of input cancels
    CALLER_FD,      // readable once the caller has died
    PROGRAM_FD,
    KEPT_FD_COUNT
};

enum {
    MAX_PROCESSES = 1024,
    STACK_BYTES = 256 << 10
};

struct cgroup {
    enum sandbox_limiter limiter; // SANDBOX_LIMITER_SAMPLING if there is no cgroup
    char path[PATH_MAX];
    bool born_inside;
};

struct plan {
    const struct sandbox_request *request;
    char **argv, **environment;
    char **readable; // absolute, and there
    bool own_program;
    char scratch[PATH_MAX];
    struct cgroup cgroup;
    unsigned walls;
    bool own_pids; // a pid namespace, with its own /proc
    int landlock_version;
    uid_t uid;
    gid_t gid;
    int fds[KEPT_FD_COUNT]; // under their numbers in the caller; -1 for one that is absent
};

// A fork that runs none of the caller's handlers. The flags name the signal that its end sends.
static inline pid_t process_clone(unsigned long flags) {
    return (pid_t)syscall(SYS_clone, flags, NULL, NULL, NULL, NULL);
}

// A process on the caller's own memory, which spares the copy. `stack` has STACK_BYTES, and `run`
// never returns. The two share `errno`, so one must sleep while the other works.
static inline pid_t process_start(int (*run)(void *), void *argument, char *stack, int flags) {
#ifdef UNDER_ASAN // which cannot follow a process onto another stack
    (void)stack;
    pid_t pid = process_clone((unsigned long)flags);
    return pid == 0 ? run(argument) : pid;
#else
    return clone(run, stack + STACK_BYTES, CLONE_VM | flags, argument);
#endif
}

// plan.c. On failure `message` says why.
bool plan_make(struct plan *plan, const struct sandbox_request *request, char message[256]);
void plan_free(struct plan *plan);
// The name under which a job can see `path`, for the caller to free. NULL if it does not exist.
char *plan_absolute_path(const char *path);

// libraries.c. It may put a loader before the program, which it may replace by its real name.
void libraries_plan(struct plan *plan, char **program);

// namespaces.c. `namespaces_start`, with signals blocked, starts the keeper in those that work, and
// corrects the plan. The keeper sends no SIGCHLD when it ends.
pid_t namespaces_start(struct plan *plan, pid_t (*start_keeper)(struct plan *plan, int flags));
bool namespaces_map_user(const struct plan *plan);
bool namespaces_own_mounts(void);
bool namespaces_mount_proc(const char *place);

// nursery.c, with signals blocked. False if the caller must start the keeper itself.
bool nursery_start(const struct plan *plan);
void nursery_note_end(void);

// keeper.c
_Noreturn void keeper_run(struct plan *plan);

// job.c. Waits to hear on the socket `keeper` whether it is traced. That socket then closes at
// `exec` or gets a failure.
struct setup_failure {
    const char *step; // static, and so the same address in the keeper
    int number;
    bool by_program;
};
_Noreturn void job_run(const struct plan *plan, int keeper);

// walls.c and seccomp.c, in the job. They return NULL, or the step that failed, with errno set.
const char *walls_build_root(const struct plan *plan);
const char *walls_restrict_files(const struct plan *plan);
const char *walls_filter_calls(const struct plan *plan, bool traced);
bool walls_call_signals(unsigned call);

// traps.c, in the keeper, at a traced process's stop for seccomp. False if it must not go on.
bool traps_handle(pid_t caller);

// cgroup.c. `cgroup_choose` runs in the caller. `cgroup_create` falls back to sampling.
void cgroup_choose(struct cgroup *cgroup, enum sandbox_limiter wanted, const char *name);
void cgroup_create(struct cgroup *cgroup, uint64_t memory_bytes);
pid_t cgroup_start(struct cgroup *cgroup, int (*run)(void *), void *argument); // `run` then joins
bool cgroup_join(const struct cgroup *cgroup);
bool cgroup_ran_out_of_memory(const struct cgroup *cgroup);
void cgroup_remove(const struct cgroup *cgroup);

// usage.c: the calling process's children, or all its descendants, and the memory of the latter.
struct family {
    pid_t pids[MAX_PROCESSES];
    size_t count;
    bool overflowed;
};
bool family_is_visible(void);
void family_find(struct family *family, bool descendants);
struct usage {
    uint64_t resident_bytes;  // all of them now, or the most that one of them has had
    uint64_t anonymous_bytes; // what the kernel could not drop
    bool too_many_processes;
};
struct usage usage_sample(void);

// files.c. `files_read` ends the text with NUL.
bool files_read(const char *folder, const char *name, char *text, size_t capacity);
bool files_write(const char *folder, const char *name, const char *text);
bool files_create(const char *folder, const struct sandbox_file *file);
bool files_close_from(int first);
// The number after `key` in `text`, or zero.
uint64_t files_number_after(const char *text, const char *key);
// Nothing may be changing the tree.
void files_remove_tree(const char *path);
