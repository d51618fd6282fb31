#include "coordinator/store/claim.h"

#include "common/clock.h"
#include "common/file.h"
#include "common/memory.h"
#include "coordinator/store/snapshot.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <sodium/randombytes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    PULSE_MILLISECONDS = 500,
    SILENCE_SECONDS = 10,
    PAUSE_MICROSECONDS = 20000,
    LOCK_TRIES = 50,
    ROUNDS = 50
};

// A writer's folder is named SITE,HOST,RANDOM. The site says whose locks it uses.
static const char local_site[] = "local,", no_site[] = "none,";

enum lock {
    LOCK_OURS,
    LOCK_ANOTHERS,
    LOCK_UNSUPPORTED
};

struct claim {
    const char *name;
    char *path, *folder, *own; // FILE, FILE-writer, and our folder in that
    char site[64];
    int lock_fd;
    enum lock lock;
    char **silent; // rivals that must be fenced

    int stop_fd; // of the thread that keeps the pulse, or -1
    pthread_t thread;
    char *pulse;
};

static bool complain(const struct claim *claim, const char *action, struct error *error) {
    return error_set(error, ERROR_INFRASTRUCTURE, "cannot %s %s: %s%s", action, claim->name,
                     strerror(errno),
                     errno == ENOSPC || errno == EDQUOT
                         ? ". The disk or your quota is full: make room and run the same command "
                           "again; what was stored is safe"
                         : "");
}

// The names in a folder, for the caller to free.
static char **list(const char *path) {
    char **names = memory_zeroed(1, sizeof *names);
    DIR *folder = opendir(path);
    for (const struct dirent *entry; folder && (entry = readdir(folder));)
        if (entry->d_name[0] != '.')
            strings_append(&names, memory_string(entry->d_name));
    if (folder)
        closedir(folder);
    return names;
}

static bool starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool claim_is_from_afar(const char *path) {
    char *folder = snapshot_sibling(path, "-writer"), **writers = list(folder);
    bool afar = false;
    for (char **writer = writers; *writer; writer++)
        afar |= !starts_with(*writer, local_site);
    strings_free(writers);
    free(folder);
    return afar;
}

// By name, since a listing may be a stale one.
static bool remove_writer(const char *folder) {
    static const char *const names[] = {"pulse", "store", "store-wal", "removed"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        char *path = file_join(folder, names[i]);
        unlink(path);
        free(path);
    }
    return rmdir(folder) == 0 || errno == ENOENT;
}

// The lock is on the first byte, which SQLite never locks. A writer that was just killed may take
// a moment to let go.
static bool lock(struct claim *claim, const char *path) {
    if (claim->lock_fd >= 0)
        close(claim->lock_fd);
    claim->lock_fd = open(path, O_RDWR | O_CLOEXEC);
    claim->lock = LOCK_ANOTHERS;
    for (int i = 0; claim->lock_fd >= 0 && claim->lock == LOCK_ANOTHERS && i < LOCK_TRIES; i++) {
        if (fcntl(claim->lock_fd, F_OFD_SETLK, &(struct flock){.l_type = F_WRLCK, .l_len = 1}) == 0)
            claim->lock = LOCK_OURS;
        else if (errno != EAGAIN && errno != EACCES)
            claim->lock = LOCK_UNSUPPORTED;
        else
            usleep(PAUSE_MICROSECONDS);
    }
    return claim->lock_fd >= 0;
}

static bool lock_is_current(const struct claim *claim) {
    struct stat locked, named;
    return fstat(claim->lock_fd, &locked) == 0 && stat(claim->path, &named) == 0 &&
           locked.st_ino == named.st_ino;
}

// Two mounts of one network file system need not share locks, even in one kernel.
static void find_site(struct claim *claim) {
    struct text boot = {0};
    struct stat status;
    bool locks = claim->lock != LOCK_UNSUPPORTED;
    snprintf(claim->site, sizeof claim->site, "%s", no_site);
    if (locks && snapshot_is_local(claim->lock_fd))
        snprintf(claim->site, sizeof claim->site, "%s", local_site);
    else if (locks && fstat(claim->lock_fd, &status) == 0 &&
             file_read("/proc/sys/kernel/random/boot_id", 64, &boot, &(struct error){0}))
        snprintf(claim->site, sizeof claim->site, "%.36s-%llx,", boot.bytes,
                 (unsigned long long)status.st_dev);
    text_free(&boot);
}

static bool is_near(const struct claim *claim, const char *rival) {
    return starts_with(rival, claim->site) && !starts_with(rival, no_site);
}

static char *name_own_folder(const struct claim *claim, const char *site) {
    char host[HOST_NAME_MAX + 1] = {0};
    gethostname(host, sizeof host - 1);
    struct text path = {0};
    text_format(&path, "%s/%s%.*s,%08x%08x", claim->folder, site, (int)strcspn(host, "/,"), host,
                randombytes_random(), randombytes_random());
    return text_take(&path);
}

// Closing is what sends it to a network file system's server.
static bool write_pulse(const char *path, uint64_t count, int flags) {
    int fd = open(path, O_WRONLY | O_CLOEXEC | flags, 0666);
    bool written = fd >= 0 && write(fd, &count, sizeof count) == sizeof count;
    return (fd < 0 || close(fd) == 0) && written;
}

static void *keep_pulse(void *context) {
    const struct claim *claim = context;
    struct pollfd stop = {.fd = claim->stop_fd, .events = POLLIN};
    for (uint64_t count = 1; poll(&stop, 1, PULSE_MILLISECONDS) <= 0; count++)
        write_pulse(claim->pulse, count, 0);
    return NULL;
}

static bool start_pulse(struct claim *claim) {
    free(claim->pulse);
    claim->pulse = file_join(claim->own, "pulse");
    if (!write_pulse(claim->pulse, 0, O_CREAT) || (claim->stop_fd = eventfd(0, EFD_CLOEXEC)) < 0)
        return false;
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    int failure = pthread_create(&claim->thread, NULL, keep_pulse, claim);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (failure) {
        close(claim->stop_fd);
        claim->stop_fd = -1;
        errno = failure;
    }
    return !failure;
}

static void stop_pulse(struct claim *claim) {
    if (claim->stop_fd < 0)
        return;
    eventfd_write(claim->stop_fd, 1);
    pthread_join(claim->thread, NULL);
    close(claim->stop_fd);
    claim->stop_fd = -1;
}

// A network file system may remember a name that another machine has removed. Then it can be
// neither made nor used, but renaming onto it works. That replaces no folder in which anybody is.
static void revive_folder(const struct claim *claim) {
    char *draft = snapshot_sibling(claim->folder, strrchr(claim->own, ','));
    if (mkdir(draft, 0777) == 0 && rename(draft, claim->folder) != 0)
        rmdir(draft);
    free(draft);
}

// Until a fence stands, our folder names no site: if we die, the next writer must fence too.
static bool enter(struct claim *claim) {
    claim->own = name_own_folder(claim, claim->silent ? no_site : claim->site);
    for (int i = 0; i < ROUNDS; i++) {
        if (mkdir(claim->folder, 0777) != 0 && errno != EEXIST)
            return false;
        if (mkdir(claim->own, 0777) == 0)
            return true;
        if (errno != ENOENT && errno != ESTALE) // else a writer that left removed the outer folder
            return false;
        revive_folder(claim);
    }
    return false;
}

static void leave(struct claim *claim) {
    stop_pulse(claim);
    if (claim->own && remove_writer(claim->own))
        rmdir(claim->folder);
    free(claim->own);
    claim->own = NULL;
}

static bool refuse(const struct claim *claim, const char *rival, struct error *error) {
    const char *host = rival && !is_near(claim, rival) ? strchr(rival, ',') : NULL;
    return error_set(
        error, ERROR_INPUT,
        "%s is in use by another coordinator%s%.*s; stop that one, or use another --db",
        claim->name, host ? " on " : "", host ? (int)strcspn(host + 1, ",") : 0,
        host ? host + 1 : "");
}

// -1 if there is none.
static int64_t read_pulse(const char *folder) {
    char *path = file_join(folder, "pulse");
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    int64_t count = -1;
    if (fd >= 0 && read(fd, &count, sizeof count) != sizeof count)
        count = 0;
    if (fd >= 0)
        close(fd);
    free(path);
    return count;
}

// False if the rival lives. One that neither does nor leaves joins the silent.
static bool watch(struct claim *claim, const char *rival, void (*notice)(const char *message)) {
    char *folder = file_join(claim->folder, rival);
    double since = clock_seconds();
    int64_t first = read_pulse(folder), last = first;
    bool gone = false, told = !notice;
    while (!gone && (last == first || last <= 0) && clock_seconds() - since < SILENCE_SECONDS) {
        usleep(PAUSE_MICROSECONDS + randombytes_uniform(4 * PAUSE_MICROSECONDS));
        last = read_pulse(folder);
        gone = last < 0 && (first >= 0 || !file_exists(folder));
        if (!told && (told = clock_seconds() - since > 2))
            notice("the store's last coordinator, on another machine, did not close it; taking "
                   "over once it has been silent for 10 s");
    }
    free(folder);
    bool lives = last != first && last > 0;
    if (!gone && !lives)
        strings_append(&claim->silent, memory_string(rival));
    return !lives;
}

static bool is_silent(const struct claim *claim, const char *rival) {
    for (char **name = claim->silent; name && *name; name++)
        if (strcmp(*name, rival) == 0)
            return true;
    return false;
}

// Renaming out of our own folder, or into it, fails once a successor has removed that.
static bool move(const char *from, const char *to, const char *suffix, mode_t mode) {
    char *source = snapshot_sibling(from, suffix), *target = snapshot_sibling(to, suffix);
    int fd = chmod(source, mode) == 0 || errno != ENOENT ? open(source, O_RDWR | O_CLOEXEC) : -1;
    bool durable = fd >= 0 && fsync(fd) == 0;
    if (fd >= 0)
        close(fd);
    bool moved = durable && rename(source, target) == 0;
    free(source);
    free(target);
    return moved;
}

static void remove_sibling(const struct claim *claim, const char *suffix) {
    char *sibling = snapshot_sibling(claim->path, suffix), *bin = file_join(claim->own, "removed");
    if (rename(sibling, bin) == 0)
        unlink(bin);
    free(sibling);
    free(bin);
}

void claim_remove_log(const struct claim *claim) {
    remove_sibling(claim, "-wal");
}

void claim_revive_log(const struct claim *claim) {
    char *log = snapshot_sibling(claim->path, "-wal"), *draft = file_join(claim->own, "store-wal");
    bool remembered = file_exists(log);
    int fd = open(log, O_RDONLY | O_CLOEXEC);
    if (fd < 0 && errno == ENOENT && remembered &&
        (fd = open(draft, O_WRONLY | O_CREAT | O_CLOEXEC, 0666)) >= 0)
        rename(draft, log);
    if (fd >= 0)
        close(fd);
    free(log);
    free(draft);
}

static bool replace_files(struct claim *claim, struct error *error) {
    char *copy = file_join(claim->own, "store");
    struct stat old;
    bool replaced = snapshot_copy(claim->path, copy, error) &&
                    ((fstat(claim->lock_fd, &old) == 0 && lock(claim, copy) &&
                      move(copy, claim->path, "", old.st_mode & ACCESSPERMS) &&
                      move(copy, claim->path, "-wal", old.st_mode & ACCESSPERMS)) ||
                     complain(claim, "take over", error));
    free(copy);
    return replaced;
}

// After a failure our folder stays, for the next writer to find.
static bool fence(struct claim *claim, struct error *error) {
    bool fenced = replace_files(claim, error);
    stop_pulse(claim);
    char *settled = name_own_folder(claim, claim->site);
    if (fenced) {
        remove_sibling(claim, "-shm");
        fenced = rename(claim->own, settled) == 0 || complain(claim, "take over", error);
    }
    free(claim->own);
    claim->own = fenced ? memory_string(settled) : NULL;
    free(settled);
    return fenced && (start_pulse(claim) || complain(claim, "claim", error));
}

static bool evict(struct claim *claim, char **rivals, struct error *error) {
    bool done = start_pulse(claim);
    for (; done && *rivals; rivals++) {
        char *folder = file_join(claim->folder, *rivals);
        done = strcmp(folder, claim->own) == 0 || remove_writer(folder);
        free(folder);
    }
    return (done || complain(claim, "claim", error)) && (!claim->silent || fence(claim, error));
}

// One round. Returns true, without a folder of our own, to ask for another.
static bool contend(struct claim *claim, void (*notice)(const char *message), struct error *error) {
    if (!lock(claim, claim->path))
        return complain(claim, "open", error);
    find_site(claim);
    if (!enter(claim))
        return complain(claim, "claim", error);
    char **writers = list(claim->folder);
    const char *own = strrchr(claim->own, '/') + 1, *rival = NULL;
    bool listed = false;
    for (char **writer = writers; *writer; writer++) {
        if (strcmp(*writer, own) == 0)
            listed = true;
        else if (is_near(claim, *writer) ? claim->lock != LOCK_OURS : !is_silent(claim, *writer))
            rival = *writer;
    }
    // The holder of a lock that is left over from a silent machine is fenced with it.
    bool blocked = rival ? is_near(claim, rival) : claim->lock == LOCK_ANOTHERS && !claim->silent;
    bool ok;
    if (listed && !rival && !blocked && lock_is_current(claim)) {
        ok = evict(claim, writers, error);
    } else {
        leave(claim);
        ok = (!blocked && (!rival || watch(claim, rival, notice))) || refuse(claim, rival, error);
    }
    strings_free(writers);
    return ok;
}

struct claim *claim_take(const char *path, const char *name, void (*notice)(const char *message),
                         struct error *error) {
    struct claim *claim = memory_zeroed(1, sizeof *claim);
    *claim = (struct claim){.name = name,
                            .path = memory_string(path),
                            .folder = snapshot_sibling(path, "-writer"),
                            .lock_fd = -1,
                            .stop_fd = -1};
    bool ok = true;
    for (int round = 0; ok && !claim->own; round++)
        ok = round < ROUNDS ? contend(claim, notice, error) : refuse(claim, NULL, error);
    if (ok)
        return claim;
    claim_release(claim);
    return NULL;
}

void claim_release(struct claim *claim) {
    if (!claim)
        return;
    leave(claim);
    if (claim->lock_fd >= 0)
        close(claim->lock_fd);
    strings_free(claim->silent);
    free(claim->pulse);
    free(claim->folder);
    free(claim->path);
    free(claim);
}

// Only opening a file is sure to ask a network file system's server.
bool claim_held(const struct claim *claim) {
    int fd = open(claim->pulse, O_RDONLY | O_CLOEXEC);
    if (fd >= 0)
        close(fd);
    return fd >= 0 || (errno != ENOENT && errno != ESTALE);
}

bool claim_has_lock(const struct claim *claim) {
    return claim->lock != LOCK_UNSUPPORTED;
}
