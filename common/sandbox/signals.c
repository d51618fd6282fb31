// Where neither a pid namespace nor Landlock keeps a job's signals inside it, seccomp stops each
// call that sends one, and the keeper lets it go on only if the target is the job's own.
#include "common/sandbox/plan.h"

#include <elf.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ptrace.h>
#include <sys/uio.h>
#include <sys/user.h>
#include <unistd.h>

// Orphans become the keeper's children, so every process of the job descends from it.
static bool is_of_job(pid_t pid) {
    uint64_t keeper = (uint64_t)getpid();
    for (int depth = 0; pid > 1 && depth < MAX_PROCESSES; depth++) {
        char process[32], status[4096];
        snprintf(process, sizeof process, "/proc/%d", (int)pid);
        files_read(process, "status", status, sizeof status);
        uint64_t parent = files_number_after(status, "\nPPid:");
        if (parent == keeper || files_number_after(status, "\nTracerPid:") == keeper)
            return true;
        pid = (pid_t)parent;
    }
    return false;
}

// A group lies within one session, so one member tells whose it is. None can join the keeper's.
static bool is_group_of_job(pid_t group) {
    if (is_of_job(group))
        return true;
    struct family family = {0};
    family_find(&family, true);
    for (size_t i = 0; i < family.count; i++)
        if (getpgid(family.pids[i]) == group)
            return true;
    return false;
}

// Returns 0, or the number of the error that the call is to fail with.
static int judge_call(long call, pid_t target) {
    if (call == SYS_kill && (target == -1 || target == INT_MIN))
        return EPERM;
    if (call != SYS_kill && target <= 0)
        return EINVAL;
    if (target == 0 || (target > 0 ? is_of_job(target) : is_group_of_job(-target)))
        return 0;
    return kill(target, 0) != 0 && errno == ESRCH ? ESRCH : EPERM;
}

bool signals_screen(pid_t caller) {
    struct user_regs_struct registers;
    struct iovec all = {&registers, sizeof registers};
    if (ptrace(PTRACE_GETREGSET, caller, (long)NT_PRSTATUS, &all) != 0)
        return false;
        // A call whose number is -1 is skipped, and returns what its register holds.
#ifdef __x86_64__
    int failure = judge_call((long)registers.orig_rax, (pid_t)registers.rdi);
    registers.orig_rax = (unsigned long long)-1;
    registers.rax = (unsigned long long)-failure;
#else
    int failure = judge_call((long)registers.regs[8], (pid_t)registers.regs[0]), none = -1;
    registers.regs[0] = (unsigned long long)-failure;
    if (failure && ptrace(PTRACE_SETREGSET, caller, (long)NT_ARM_SYSTEM_CALL,
                          &(struct iovec){&none, sizeof none}) != 0)
        return false;
#endif
    return !failure || ptrace(PTRACE_SETREGSET, caller, (long)NT_PRSTATUS, &all) == 0;
}
