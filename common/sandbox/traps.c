// On a poor host, seccomp stops some calls of a traced job, and the keeper makes up for what is
// lacking.
//
// - Where neither a pid namespace nor Landlock keeps signals inside the job, a signal goes out only
//   if its target is the job's own.
// - Without a mount namespace, /dev/shm is the host's and stays closed. The calls by which a C
// library
//   makes semaphores and shared memory are sent to the working folder instead. Landlock still
//   judges them.
#include "common/sandbox/plan.h"

#include <elf.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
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
static int judge_signal(long call, pid_t target) {
    if (call == SYS_kill && (target == -1 || target == INT_MIN))
        return EPERM;
    if (call != SYS_kill && target <= 0)
        return EINVAL;
    if (target == 0 || (target > 0 ? is_of_job(target) : is_group_of_job(-target)))
        return 0;
    return kill(target, 0) != 0 && errno == ESRCH ? ESRCH : EPERM;
}

// `address` may be any argument. The two names have the same length, which is that of a word.
static void redirect(pid_t caller, unsigned long long address) {
    long first = ptrace(PTRACE_PEEKDATA, caller, address, NULL), here;
    long shifted = ptrace(PTRACE_PEEKDATA, caller, address + 1, NULL);
    memcpy(&here, "././././", sizeof here);
    if (memcmp(&first, "/dev/shm", sizeof first) == 0 &&
        memcmp(&shifted, "dev/shm/", sizeof shifted) == 0)
        ptrace(PTRACE_POKEDATA, caller, address, here);
}

// A call whose number is -1 is skipped, and returns what its register holds.
static bool fail_call(pid_t caller, struct user_regs_struct *registers, int failure) {
#ifdef __x86_64__
    registers->orig_rax = (unsigned long long)-1;
    registers->rax = (unsigned long long)-failure;
#else
    registers->regs[0] = (unsigned long long)-failure;
    if (ptrace(PTRACE_SETREGSET, caller, (long)NT_ARM_SYSTEM_CALL,
               &(struct iovec){&(int){-1}, sizeof(int)}) != 0)
        return false;
#endif
    return ptrace(PTRACE_SETREGSET, caller, (long)NT_PRSTATUS,
                  &(struct iovec){registers, sizeof *registers}) == 0;
}

bool traps_handle(pid_t caller) {
    struct user_regs_struct registers;
    if (ptrace(PTRACE_GETREGSET, caller, (long)NT_PRSTATUS,
               &(struct iovec){&registers, sizeof registers}) != 0)
        return false;
#ifdef __x86_64__
    long call = (long)registers.orig_rax;
    unsigned long long arguments[] = {registers.rdi, registers.rsi, registers.r10};
#else
    long call = (long)registers.regs[8];
    unsigned long long arguments[] = {registers.regs[0], registers.regs[1], registers.regs[3]};
#endif
    if (walls_call_signals((unsigned)call)) {
        int failure = judge_signal(call, (pid_t)arguments[0]);
        return !failure || fail_call(caller, &registers, failure);
    }
    for (size_t i = 0; i < sizeof arguments / sizeof *arguments; i++)
        redirect(caller, arguments[i]);
    return true;
}
