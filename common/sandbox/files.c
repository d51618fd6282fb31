// File operations that allocate nothing, and so are safe after a fork.
#include "common/sandbox/plan.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int open_in(const char *folder, const char *name, int flags) {
    char path[PATH_MAX];
    if (snprintf(path, sizeof path, "%s/%s", folder, name) >= (int)sizeof path) {
        errno = ENAMETOOLONG;
        return -1;
    }
    return open(path, flags | O_CLOEXEC, 0600);
}

bool files_read(const char *folder, const char *name, char *text, size_t capacity) {
    text[0] = '\0';
    int fd = open_in(folder, name, O_RDONLY);
    if (fd < 0)
        return false;
    size_t length = 0;
    ssize_t got;
    while ((got = read(fd, text + length, capacity - 1 - length)) > 0)
        length += (size_t)got;
    text[length] = '\0';
    close(fd);
    return got == 0;
}

static bool write_and_close(int fd, const char *bytes, size_t size) {
    if (fd < 0)
        return false;
    size_t done = 0;
    ssize_t put;
    while (done < size && (put = write(fd, bytes + done, size - done)) > 0)
        done += (size_t)put;
    return close(fd) == 0 && done == size;
}

bool files_write(const char *folder, const char *name, const char *text) {
    return write_and_close(open_in(folder, name, O_WRONLY), text, strlen(text));
}

bool files_create(const char *folder, const struct sandbox_file *file) {
    if (strchr(file->name, '/')) {
        errno = EINVAL;
        return false;
    }
    return write_and_close(open_in(folder, file->name, O_WRONLY | O_CREAT | O_EXCL), file->bytes,
                           file->size);
}

// Before Linux 5.9 the open ones are listed, since the limit on their number may be a billion.
bool files_close_from(int first) {
    if (syscall(CALL_CLOSE_RANGE, first, ~0U, 0) == 0)
        return true;
    int folder = open("/proc/self/fd", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    alignas(struct dirent64) char entries[4096];
    ssize_t size;
    while ((size = syscall(SYS_getdents64, folder, entries, sizeof entries)) > 0) {
        for (ssize_t at = 0; at < size;) {
            const struct dirent64 *entry = (const struct dirent64 *)(entries + at);
            long fd = strtol(entry->d_name, NULL, 10);
            if (fd >= first && fd != folder)
                close((int)fd);
            at += entry->d_reclen;
        }
    }
    return close(folder) == 0 && size == 0;
}

uint64_t files_number_after(const char *text, const char *key) {
    const char *found = strstr(text, key);
    return found ? strtoull(found + strlen(key), NULL, 10) : 0;
}

enum {
    FOLDER_FLAGS = O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC,
    EMPTIED = -1,
    STUCK = -2
};

// Removes entries until it meets a folder that is not empty, and returns that, opened.
static int empty_folder(int folder) {
    alignas(struct dirent64) char entries[4096];
    ssize_t size;
    while ((size = syscall(SYS_getdents64, folder, entries, sizeof entries)) > 0) {
        for (ssize_t at = 0; at < size;) {
            const struct dirent64 *entry = (const struct dirent64 *)(entries + at);
            const char *name = entry->d_name;
            at += entry->d_reclen;
            if (strcmp(name, ".") == 0 || strcmp(name, "..") == 0 ||
                unlinkat(folder, name, 0) == 0 || unlinkat(folder, name, AT_REMOVEDIR) == 0)
                continue;
            if (errno != ENOTEMPTY && errno != EEXIST)
                return STUCK;
            int inner =
                fchmodat(folder, name, 0700, 0) == 0 ? openat(folder, name, FOLDER_FLAGS) : -1;
            return inner < 0 ? STUCK : inner;
        }
    }
    return size == 0 ? EMPTIED : STUCK;
}

// Holds one folder open at a time, so that no depth of nesting can defeat it.
void files_remove_tree(const char *path) {
    if (rmdir(path) == 0 || errno == ENOENT)
        return;
    chmod(path, 0700);
    size_t depth = 0;
    for (int folder = open(path, FOLDER_FLAGS); folder >= 0;) {
        int next = empty_folder(folder);
        if (next >= 0) {
            depth++;
        } else if (next == EMPTIED && depth > 0) {
            next = openat(folder, "..", FOLDER_FLAGS);
            depth--;
        }
        close(folder);
        folder = next;
    }
    rmdir(path);
}
