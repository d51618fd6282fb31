// The system calls that a job is refused. Without sockets it has no network, and reaches no local
// service either, at far less cost than a network namespace. The filter is written out by hand
// because it is built after a fork, where libseccomp could not allocate.
#include "common/sandbox/plan.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <unistd.h>

#if defined(__x86_64__)
#define OWN_ARCHITECTURE AUDIT_ARCH_X86_64
#elif defined(__aarch64__)
#define OWN_ARCHITECTURE AUDIT_ARCH_AARCH64
#else
#error "the sandbox knows the system calls of x86-64 and AArch64 only"
#endif

#define COUNT(array) (sizeof(array) / sizeof *(array))

// The network, and what the kernel shares between all processes of a user.
static const unsigned always_refused[] = {
    SYS_socket, CALL_IO_URING_SETUP, SYS_ptrace,      SYS_bpf,        SYS_perf_event_open,
    SYS_keyctl, SYS_add_key,         SYS_request_key, SYS_shmget,     SYS_shmat,
    SYS_shmctl, SYS_msgget,          SYS_msgsnd,      SYS_msgrcv,     SYS_msgctl,
    SYS_semget, SYS_semop,           SYS_semtimedop,  SYS_semctl,     SYS_mq_open,
    SYS_setns,  SYS_unshare,         SYS_mq_unlink,   SYS_userfaultfd};

// Landlock does not guard the attributes of files.
static const unsigned refused_without_namespaces[] = {
    SYS_fchmod,    SYS_fchmodat,    SYS_fchown,       SYS_fchownat,     SYS_setxattr, SYS_lsetxattr,
    SYS_fsetxattr, SYS_removexattr, SYS_lremovexattr, SYS_fremovexattr, SYS_truncate,
#ifdef __x86_64__
    SYS_chmod,     SYS_chown,       SYS_lchown,       SYS_utime,        SYS_utimes,   SYS_futimesat,
#endif
};

static const unsigned leaving_the_group[] = {SYS_setsid, SYS_setpgid};
// The first argument of each is the target.
static const unsigned signalling[] = {SYS_kill, SYS_tkill, SYS_tgkill, SYS_rt_sigqueueinfo,
                                      SYS_rt_tgsigqueueinfo};

static const unsigned naming[] = {
    SYS_linkat,
    SYS_unlinkat,
#ifdef __x86_64__
    SYS_link,
    SYS_unlink,
#endif
};

bool walls_call_signals(unsigned call) {
    for (size_t i = 0; i < COUNT(signalling); i++)
        if (signalling[i] == call)
            return true;
    return false;
}

// Later calls are unknown to these lists. They fail as on an older kernel, as do those of x32.
enum {
    LAST_KNOWN_CALL = 450,
    SOCKET_TYPE_MASK = 0xf
};

enum {
    ALLOW = SECCOMP_RET_ALLOW,
    REFUSE = SECCOMP_RET_ERRNO | EPERM,
    UNKNOWN = SECCOMP_RET_ERRNO | ENOSYS
};

struct filter {
    struct sock_filter code[192];
    unsigned short length;
};

static void emit(struct filter *filter, int operation, unsigned operand, int if_true,
                 int if_false) {
    assert(filter->length < COUNT(filter->code));
    filter->code[filter->length++] =
        (struct sock_filter){(uint16_t)operation, (uint8_t)if_true, (uint8_t)if_false, operand};
}

static void load(struct filter *filter, size_t offset) {
    emit(filter, BPF_LD | BPF_W | BPF_ABS, (unsigned)offset, 0, 0);
}

static void finish(struct filter *filter, unsigned action) {
    emit(filter, BPF_RET | BPF_K, action, 0, 0);
}

static void treat(struct filter *filter, const unsigned *calls, size_t count, unsigned action) {
    for (size_t i = 0; i < count; i++)
        emit(filter, BPF_JMP | BPF_JEQ | BPF_K, calls[i], (int)(count - 1 - i), i + 1 == count);
    finish(filter, action);
}

// Treats the call by whether the masked low half of an argument has the given value.
static void branch(struct filter *filter, unsigned call, size_t argument, unsigned mask,
                   unsigned value, unsigned if_equal, unsigned otherwise) {
    emit(filter, BPF_JMP | BPF_JEQ | BPF_K, call, 0, 5);
    load(filter, offsetof(struct seccomp_data, args) + argument * sizeof(uint64_t));
    emit(filter, BPF_ALU | BPF_AND | BPF_K, mask, 0, 0);
    emit(filter, BPF_JMP | BPF_JEQ | BPF_K, value, 0, 1);
    finish(filter, if_equal);
    finish(filter, otherwise);
}

// A job that is traced may make groups and sessions, as time-outs do, if it cannot shed its tracer
// or join that one's group. Otherwise its group is all that holds it together.
static void stand_in_for_pid_namespace(struct filter *filter, const struct plan *plan,
                                       bool traced) {
    branch(filter, SYS_prlimit64, 0, ~0U, 0, ALLOW, REFUSE);
    if (traced) {
        branch(filter, SYS_setpgid, 1, ~0U, (unsigned)getppid(), REFUSE, ALLOW);
        branch(filter, SYS_clone, 0, CLONE_UNTRACED, 0, ALLOW, REFUSE);
        treat(filter, &(unsigned){CALL_CLONE3}, 1, UNKNOWN); // its flags are out of sight
    } else {
        treat(filter, leaving_the_group, COUNT(leaving_the_group), REFUSE);
    }
    if ((plan->walls & SANDBOX_LANDLOCK) && plan->landlock_version >= LANDLOCK_SIGNAL_VERSION)
        return;
    treat(filter, &(unsigned){CALL_PIDFD_SEND_SIGNAL}, 1, UNKNOWN);
    for (size_t i = 0; i < COUNT(signalling); i++)
        branch(filter, signalling[i], 0, ~0U, (unsigned)getpid(), ALLOW,
               traced ? SECCOMP_RET_TRACE : REFUSE);
}

const char *walls_filter_calls(const struct plan *plan, bool traced) {
    struct filter filter = {0};
    load(&filter, offsetof(struct seccomp_data, arch));
    emit(&filter, BPF_JMP | BPF_JEQ | BPF_K, OWN_ARCHITECTURE, 1, 0);
    finish(&filter, SECCOMP_RET_KILL_PROCESS);
    load(&filter, offsetof(struct seccomp_data, nr));
    emit(&filter, BPF_JMP | BPF_JGT | BPF_K, LAST_KNOWN_CALL, 0, 1);
    finish(&filter, UNKNOWN);
    treat(&filter, always_refused, COUNT(always_refused), REFUSE);
    // One of a pair of datagram sockets could still send to any named socket.
    branch(&filter, SYS_socketpair, 1, SOCKET_TYPE_MASK, SOCK_STREAM, ALLOW, REFUSE);
    if (!(plan->walls & SANDBOX_NAMESPACES)) {
        treat(&filter, refused_without_namespaces, COUNT(refused_without_namespaces), REFUSE);
        branch(&filter, SYS_utimensat, 1, ~0U, 0, ALLOW, REFUSE);
    }
    if (!(plan->walls & SANDBOX_NAMESPACES) && traced) {
        treat(&filter, naming, COUNT(naming), SECCOMP_RET_TRACE);
        branch(&filter, SYS_openat, 2, O_EXCL | O_NOFOLLOW, 0, ALLOW, SECCOMP_RET_TRACE);
    }
    if (!plan->own_pids)
        stand_in_for_pid_namespace(&filter, plan, traced && family_is_visible());
    finish(&filter, ALLOW);
    struct sock_fprog program = {.len = filter.length, .filter = filter.code};
    return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0 ? NULL : "install seccomp";
}
