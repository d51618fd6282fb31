#include "tests/sandbox/hosts.h"

#include <errno.h>
#include <linux/capability.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <stddef.h>
#include <sys/mount.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

// Root cannot map itself without this capability, just as AppArmor lets no user do it.
bool refuse_uid_map(void) {
    struct __user_cap_header_struct header = {.version = _LINUX_CAPABILITY_VERSION_3};
    struct __user_cap_data_struct sets[_LINUX_CAPABILITY_U32S_3];
    if (geteuid() != 0 || syscall(SYS_capget, &header, sets) != 0)
        return false;
    sets[0].effective &= ~(1U << CAP_SETFCAP);
    return syscall(SYS_capset, &header, sets) == 0;
}

// As a container does, which hides some of its files.
bool refuse_new_proc(void) {
    return unshare(CLONE_NEWNS) == 0 && mount(NULL, "/", NULL, MS_REC | MS_PRIVATE, NULL) == 0 &&
           mount("/dev/null", "/proc/version", NULL, MS_BIND, NULL) == 0;
}

bool refuse_calls_after_linux_4_18(void) {
    struct sock_filter code[] = {
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
        BPF_JUMP(BPF_JMP | BPF_JGT | BPF_K, SYS_rseq, 0, 1),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | ENOSYS),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)};
    return refuse_new_proc() && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER,
                                      &(struct sock_fprog){sizeof code / sizeof *code, code}) == 0;
}
