// What the headers of older systems lack, back to Linux 4.18 and glibc 2.28. A program that was
// built there still uses all that the kernel under it offers.
#pragma once

#include <stdint.h>
#include <sys/syscall.h>

// Calls from 424 on have the same number on every architecture.
enum {
    CALL_PIDFD_SEND_SIGNAL = 424,
    CALL_IO_URING_SETUP = 425,
    CALL_PIDFD_OPEN = 434,
    CALL_CLONE3 = 435,
    CALL_CLOSE_RANGE = 436,
    CALL_LANDLOCK_CREATE_RULESET = 444,
    CALL_LANDLOCK_ADD_RULE = 445,
    CALL_LANDLOCK_RESTRICT_SELF = 446
};

enum {
    LANDLOCK_ASK_VERSION = 1,
    LANDLOCK_PATH_BENEATH = 1,
    LANDLOCK_SIGNAL_VERSION = 6, // from which on it keeps signals inside the job
    LANDLOCK_SIGNALS = 1 << 1,

    ACCESS_EXECUTE = 1 << 0,
    ACCESS_WRITE_FILE = 1 << 1,
    ACCESS_READ_FILE = 1 << 2,
    ACCESS_READ_FOLDER = 1 << 3,
    ACCESS_OF_VERSION_1 = (1 << 13) - 1,
    ACCESS_REFER = 1 << 13,
    ACCESS_TRUNCATE = 1 << 14
};

struct landlock_ruleset {
    uint64_t files, network, scopes;
};

struct __attribute__((packed)) landlock_rule {
    uint64_t access;
    int32_t fd;
};

#define CLONE3_INTO_CGROUP (UINT64_C(1) << 33)

struct clone3_arguments {
    uint64_t flags, pidfd, child_tid, parent_tid, exit_signal, stack, stack_size, tls, set_tid,
        set_tid_size, cgroup;
};
