#include "coordinator/store/snapshot.h"

#include "common/clock.h"
#include "common/memory.h"
#include "common/text.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

enum {
    LOG_HEADER_BYTES = 32,
    BLOCK_BYTES = 1 << 20,
    PATIENCE_SECONDS = 120,
    FEWEST_TRIES = 3
};

bool snapshot_is_local(int fd) {
    static const uint32_t local_kinds[] = {
        0x0000ef53, // ext2, ext3, ext4
        0x58465342, // XFS
        0x9123683e, // Btrfs
        0x2fc12fc1, // ZFS
        0xf2f52010, // F2FS
        0xca451a4e, // bcachefs
        0x3153464a, // JFS
        0x52654973, // ReiserFS
        0x0000f15f, // eCryptfs
        0x794c7630, // overlay
        0x01021994, // tmpfs
        0x858458f6, // ramfs
        0x73717368, // SquashFS
        0x00004d44, // FAT
        0x2011bab0, // exFAT
        0x7366746e, // NTFS
    };
    struct statfs disk;
    bool known = fstatfs(fd, &disk) == 0;
    for (size_t i = 0; known && i < sizeof local_kinds / sizeof *local_kinds; i++)
        if ((uint32_t)disk.f_type == local_kinds[i])
            return true;
    return false;
}

char *snapshot_sibling(const char *path, const char *suffix) {
    struct text name = {0};
    text_format(&name, "%s%s", path, suffix);
    return text_take(&name);
}

// Opening drops a network file system's cached pages, and asking by force drops the cached size.
static int open_afresh(const char *path) {
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd >= 0)
        statx(fd, "", AT_EMPTY_PATH | AT_STATX_FORCE_SYNC, STATX_BASIC_STATS, &(struct statx){0});
    return fd;
}

// Equal before and after a copy only if the copy is sound.
struct mark {
    char log_header[LOG_HEADER_BYTES];
    int64_t size, seconds, nanoseconds; // of the main file, while there is no log
};

static struct mark read_mark(const char *path) {
    struct mark mark = {0};
    char *name = memory_string(path), *log_path = snapshot_sibling(path, "-wal");
    int folder = open_afresh(dirname(name)); // or it may remember that there was no log
    int log = open_afresh(log_path), file = open_afresh(path);
    struct stat status;
    if ((log < 0 || read(log, mark.log_header, LOG_HEADER_BYTES) != LOG_HEADER_BYTES) &&
        file >= 0 && fstat(file, &status) == 0)
        mark = (struct mark){"", status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec};
    const int fds[] = {folder, log, file};
    for (size_t i = 0; i < sizeof fds / sizeof *fds; i++)
        if (fds[i] >= 0)
            close(fds[i]);
    free(name);
    free(log_path);
    return mark;
}

void snapshot_refresh(const char *path) {
    read_mark(path);
}

static bool pour(int source, int target) {
    char *block = memory_resize(NULL, BLOCK_BYTES, 1);
    ssize_t got, put = 0;
    while (put >= 0 && (got = read(source, block, BLOCK_BYTES)) > 0)
        for (ssize_t done = 0; done < got && put >= 0; done += put)
            put = write(target, block + done, (size_t)(got - done));
    free(block);
    return put >= 0 && got == 0;
}

// Returns 0 or the number of the error. An absent log becomes an empty one.
static int copy_file(const char *path, const char *copy, const char *suffix) {
    char *from = snapshot_sibling(path, suffix), *to = snapshot_sibling(copy, suffix);
    int target = open(to, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, S_IRUSR | S_IWUSR);
    int source = target < 0 ? -1 : open_afresh(from);
    bool copied = source >= 0 ? pour(source, target) : target >= 0 && *suffix && errno == ENOENT;
    int failure = copied ? 0 : errno;
    if (source >= 0)
        close(source);
    if (target >= 0 && close(target) != 0 && !failure)
        failure = errno;
    free(from);
    free(to);
    return failure;
}

bool snapshot_copy(const char *path, const char *copy, struct error *error) {
    double deadline = clock_seconds() + PATIENCE_SECONDS;
    for (int tries = 0; tries < FEWEST_TRIES || clock_seconds() < deadline; tries++) {
        struct mark before = read_mark(path);
        int failure = copy_file(path, copy, "");
        if (!failure)
            failure = copy_file(path, copy, "-wal");
        if (failure && failure != ESTALE)
            return error_set(error, ERROR_INFRASTRUCTURE, "cannot copy %s to %s: %s", path, copy,
                             strerror(failure));
        struct mark after = read_mark(path);
        if (!failure && memcmp(&before, &after, sizeof before) == 0)
            return true;
    }
    return error_set(error, ERROR_INFRASTRUCTURE,
                     "%s changes faster than it can be read from here; try on its coordinator's "
                     "machine, or later",
                     path);
}
