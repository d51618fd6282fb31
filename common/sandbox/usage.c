// Measures the keeper's descendants through /proc. Orphans become the keeper's children, so the
// walk misses none.
#include "common/sandbox/plan.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    KIB = 1024
};

static void add_children_of_thread(struct family *family, const char *threads, const char *thread) {
    char name[NAME_MAX + 16], children[8 * (MAX_PROCESSES + 2)];
    snprintf(name, sizeof name, "%s/children", thread);
    files_read(threads, name, children, sizeof children);
    long pid;
    for (char *rest = children; (pid = strtol(rest, &rest, 10)) > 0;) {
        if (family->count == MAX_PROCESSES)
            family->overflowed = true;
        else
            family->pids[family->count++] = (pid_t)pid;
    }
}

static void add_children(struct family *family, const char *process) {
    char threads[64];
    snprintf(threads, sizeof threads, "%s/task", process);
    int folder = open(threads, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0)
        return;
    alignas(struct dirent64) char entries[4096];
    ssize_t size;
    while ((size = syscall(SYS_getdents64, folder, entries, sizeof entries)) > 0) {
        for (ssize_t at = 0; at < size;) {
            const struct dirent64 *entry = (const struct dirent64 *)(entries + at);
            if (entry->d_name[0] != '.')
                add_children_of_thread(family, threads, entry->d_name);
            at += entry->d_reclen;
        }
    }
    close(folder);
}

bool family_is_visible(void) {
    return access("/proc/thread-self/children", R_OK) == 0;
}

void family_find(struct family *family, bool descendants) {
    add_children(family, "/proc/self");
    for (size_t i = 0; descendants && i < family->count; i++) {
        char process[32];
        snprintf(process, sizeof process, "/proc/%d", (int)family->pids[i]);
        add_children(family, process);
    }
}

struct usage usage_sample(void) {
    struct family family = {0};
    struct usage usage = {0};
    uint64_t highest = 0;
    family_find(&family, true);
    for (size_t i = 0; i < family.count; i++) {
        char process[32], status[4096];
        snprintf(process, sizeof process, "/proc/%d", (int)family.pids[i]);
        files_read(process, "status", status, sizeof status);
        usage.resident_bytes += KIB * files_number_after(status, "\nVmRSS:");
        usage.anonymous_bytes += KIB * (files_number_after(status, "\nRssAnon:") +
                                        files_number_after(status, "\nRssShmem:") +
                                        files_number_after(status, "\nVmSwap:"));
        uint64_t high = KIB * files_number_after(status, "\nVmHWM:");
        highest = high > highest ? high : highest;
    }
    if (highest > usage.resident_bytes)
        usage.resident_bytes = highest;
    usage.too_many_processes = family.overflowed;
    return usage;
}
