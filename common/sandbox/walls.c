// Two independent ways of hiding files from a job: a root folder that holds only what it may see,
// and Landlock. Hosts differ in which they allow.
#include "common/sandbox/plan.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

// The new root is mounted over the scratch folder. Gives the place of `path` in it, with the
// folders that lead there.
static bool make_place(char place[PATH_MAX], const struct plan *plan, const char *path) {
    if (snprintf(place, PATH_MAX, "%s%s", plan->scratch, path) >= PATH_MAX) {
        errno = ENAMETOOLONG;
        return false;
    }
    for (char *slash = place + strlen(plan->scratch); (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(place, 0755);
        *slash = '/';
    }
    return true;
}

// A user namespace may not drop the restrictions that a mount came with.
static bool make_read_only(const char *place) {
    struct statvfs mounted;
    if (statvfs(place, &mounted) != 0)
        return false;
    unsigned long kept = mounted.f_flag & (ST_NOSUID | ST_NODEV | ST_NOEXEC);
    return mount(NULL, place, NULL, MS_REMOUNT | MS_BIND | MS_RDONLY | kept, NULL) == 0;
}

static bool show(const struct plan *plan, const char *path) {
    char place[PATH_MAX], target[PATH_MAX];
    struct stat source;
    if (stat(path, &source) != 0 || !make_place(place, plan, path))
        return false;
    // /bin and /lib usually lead into /usr, and a link is cheaper than a mount.
    ssize_t length = strrchr(path, '/') == path ? readlink(path, target, sizeof target - 1) : -1;
    if (length > 4 && strncmp(target, "usr/", 4) == 0) {
        target[length] = '\0';
        return symlink(target, place) == 0 || errno == EEXIST;
    }
    struct stat there;
    if (stat(place, &there) == 0 && there.st_dev == source.st_dev && there.st_ino == source.st_ino)
        return true;
    if (S_ISDIR(source.st_mode))
        mkdir(place, 0755);
    else
        mknod(place, S_IFREG | 0644, 0);
    return mount(path, place, NULL, MS_BIND | MS_REC, NULL) == 0 && make_read_only(place);
}

// It belongs to the mount namespace, and goes with that.
static bool show_shared_memory(const struct plan *plan) {
    char place[PATH_MAX], options[64] = "mode=700";
    if (plan->request->memory_bytes)
        snprintf(options, sizeof options, "mode=700,size=%" PRIu64, plan->request->memory_bytes);
    return make_place(place, plan, "/dev/shm/") &&
           mount("tmpfs", place, "tmpfs", MS_NOSUID | MS_NODEV, options) == 0;
}

// Without a pid namespace the job gets the host's /proc. Its user namespace keeps it out of the
// files and the memory of the processes there.
static bool show_processes(const struct plan *plan) {
    static const char *const links[][2] = {{"/dev/fd", "/proc/self/fd"},
                                           {"/dev/stdin", "/proc/self/fd/0"},
                                           {"/dev/stdout", "/proc/self/fd/1"},
                                           {"/dev/stderr", "/proc/self/fd/2"}};
    char place[PATH_MAX];
    bool shown = plan->own_pids ? make_place(place, plan, "/proc/") && namespaces_mount_proc(place)
                                : show(plan, "/proc");
    for (size_t i = 0; shown && i < sizeof links / sizeof *links; i++)
        shown = make_place(place, plan, links[i][0]) &&
                (symlink(links[i][1], place) == 0 || errno == EEXIST || errno == EROFS);
    return shown;
}

// `chroot` is enough: the job has no capability to leave it, and cannot gain one from inside.
const char *walls_build_root(const struct plan *plan) {
    if (!namespaces_own_mounts())
        return "make a mount namespace";
    // The working folder stays the real scratch folder, under the new mount.
    if (mount("tmpfs", plan->scratch, "tmpfs", MS_NOSUID | MS_NODEV, "size=64k,mode=755") != 0)
        return "mount a root folder";
    if (!show_shared_memory(plan))
        return "mount /dev/shm";
    for (char **path = plan->readable; *path; path++)
        if (!show(plan, *path))
            return "mount a readable path";
    if (!show_processes(plan))
        return "mount /proc";
    char place[PATH_MAX];
    if (!make_place(place, plan, plan->scratch) || (mkdir(place, 0700) != 0 && errno != EEXIST) ||
        mount(".", place, NULL, MS_BIND, NULL) != 0)
        return "mount the scratch folder";
    if (!make_read_only(plan->scratch) || chroot(plan->scratch) != 0 || chdir(plan->scratch) != 0)
        return "enter the root folder";
    return NULL;
}

static bool allow(int ruleset, int fd, uint64_t access) {
    struct landlock_rule rule = {access, fd};
    return syscall(CALL_LANDLOCK_ADD_RULE, ruleset, LANDLOCK_PATH_BENEATH, &rule, 0) == 0;
}

// Descriptors are left for `exec` to close.
static bool allow_reading(int ruleset, const char *path) {
    int fd = open(path, O_PATH | O_CLOEXEC);
    struct stat found;
    if (fd < 0 || fstat(fd, &found) != 0)
        return false;
    uint64_t access = ACCESS_READ_FILE | ACCESS_EXECUTE;
    if (S_ISDIR(found.st_mode))
        access |= ACCESS_READ_FOLDER;
    if (strcmp(path, "/dev/null") == 0)
        access |= ACCESS_WRITE_FILE;
    return allow(ruleset, fd, access);
}

const char *walls_restrict_files(const struct plan *plan) {
    int version = plan->landlock_version;
    struct landlock_ruleset handled = {
        .files = ACCESS_OF_VERSION_1 | (version >= 2 ? ACCESS_REFER : 0) |
                 (version >= 3 ? ACCESS_TRUNCATE : 0),
        .scopes = version >= LANDLOCK_SIGNAL_VERSION ? LANDLOCK_SIGNALS : 0};
    int ruleset = (int)syscall(CALL_LANDLOCK_CREATE_RULESET, &handled, sizeof handled, 0);
    if (ruleset < 0)
        return "make a Landlock rule set";
    for (char **path = plan->readable; *path; path++)
        if (!allow_reading(ruleset, *path))
            return "allow a readable path";
    if ((!allow_reading(ruleset, "/proc") && errno != ENOENT) ||
        (plan->own_program && !allow(ruleset, PROGRAM_FD, ACCESS_READ_FILE | ACCESS_EXECUTE)) ||
        ((plan->walls & SANDBOX_NAMESPACES) &&
         !allow(ruleset, open("/dev/shm", O_PATH | O_CLOEXEC), handled.files)) ||
        !allow(ruleset, open(".", O_PATH | O_CLOEXEC), handled.files))
        return "add a Landlock rule";
    return syscall(CALL_LANDLOCK_RESTRICT_SELF, ruleset, 0) == 0 ? NULL : "enforce Landlock";
}
