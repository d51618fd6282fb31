// Opening a store: the connection, which depends on who else can reach the file.
#include "common/file.h"
#include "common/memory.h"
#include "coordinator/store/internal.h"
#include "coordinator/store/snapshot.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

extern const char embedded_statements_sql[];

static const char without_locks[] = "?vfs=unix-none";

bool store_fail(struct store *store) {
    struct error *failure = &store->failure;
    if (failure->kind)
        return false;
    const char *cause = sqlite3_errmsg(store->db);
    switch (sqlite3_errcode(store->db) & 0xff) {
    case SQLITE_NOTADB:
        return error_set(failure, ERROR_INPUT, "%s is not a tracetree store, or is damaged: %s",
                         store->path, cause);
    case SQLITE_CORRUPT:
        return error_set(failure, ERROR_INFRASTRUCTURE, "the store %s is damaged: %s", store->path,
                         cause);
    case SQLITE_FULL:
    case SQLITE_IOERR:
        return error_set(failure, ERROR_INFRASTRUCTURE,
                         "%s: %s. If the disk or your quota is full, make room and run the same "
                         "command again; what was stored is safe",
                         store->path, cause);
    default:
        return error_set(failure, ERROR_INFRASTRUCTURE, "%s: %s", store->path, cause);
    }
}

bool store_execute(struct store *store, const char *sql) {
    return !store->failure.kind &&
           (sqlite3_exec(store->db, sql, NULL, NULL, NULL) == SQLITE_OK || store_fail(store));
}

// Finds the file under its real name, as SQLite will, and what kind of file system it is on.
static char *find_file(struct store *store) {
    int flags = store->mode == STORE_READ ? O_RDONLY : O_RDWR;
    flags |= store->mode == STORE_CREATE ? O_CREAT : 0;
    int fd = open(store->path, flags | O_CLOEXEC | O_NONBLOCK, 0666);
    char *real = NULL;
    struct stat status;
    if (fd < 0 || fstat(fd, &status) != 0 ||
        (S_ISREG(status.st_mode) && !(real = realpath(store->path, NULL))))
        error_set(&store->failure, errno == ENOSPC ? ERROR_INFRASTRUCTURE : ERROR_INPUT,
                  "cannot open the store %s: %s", store->path, strerror(errno));
    else if (!real)
        error_set(&store->failure, ERROR_INPUT, "the store %s is not a file", store->path);
    else if (status.st_size == 1) // SQLite would take it for empty, and overwrite it
        error_set(&store->failure, ERROR_INPUT, "%s is not a tracetree store", store->path);
    else
        store->shared = !snapshot_is_local(fd);
    if (fd >= 0)
        close(fd);
    return real;
}

// A reader needs helper files beside the store. Without a log, no writer has the store open, so
// where they cannot be made, as in an archive, the reader can do without.
static bool is_archived(const char *path) {
    struct text log = {0};
    text_format(&log, "%s-wal", path);
    bool archived = access(log.bytes, F_OK) != 0 && access(dirname(log.bytes), W_OK) != 0;
    text_free(&log);
    return archived;
}

// draw(seed, n) is the n-th number of SplitMix64, so that a seed draws the same sample everywhere.
static void draw(sqlite3_context *context, int count, sqlite3_value **values) {
    (void)count;
    uint64_t bits = (uint64_t)sqlite3_value_int64(values[0]) +
                    (uint64_t)sqlite3_value_int64(values[1]) * UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    sqlite3_result_int64(context, (int64_t)((bits ^ bits >> 31) >> 1));
}

// As a URI, so that no file name, such as ":memory:", has a special meaning. With an exclusive
// lock, SQLite keeps the log's index in its own memory instead of a file that others map.
static bool open_database(struct store *store, const char *path, const char *parameters) {
    struct text uri = {0};
    text_add(&uri, "file://");
    for (const char *byte = path; *byte; byte++)
        text_format(&uri, strchr("%?#", *byte) ? "%%%02x" : "%c", *byte);
    text_add(&uri, parameters);
    int flags = store->mode == STORE_READ ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE;
    int code = sqlite3_open_v2(uri.bytes, &store->db, SQLITE_OPEN_URI | flags, NULL);
    text_free(&uri);
    if (code != SQLITE_OK)
        return store_fail(store);
    sqlite3_busy_handler(store->db, store_wait_for_lock, store);
    return (sqlite3_create_function(store->db, "draw", 2, SQLITE_UTF8 | SQLITE_DETERMINISTIC, NULL,
                                    draw, NULL, NULL) == SQLITE_OK ||
            store_fail(store)) &&
           (!store->shared || store_execute(store, "PRAGMA locking_mode = EXCLUSIVE")) &&
           store_check_format(store);
}

// Once SQLite has the copies open they need no names, so even a kill leaves nothing behind.
static bool open_snapshot(struct store *store, const char *path) {
    const char *chosen = getenv("TMPDIR");
    char *parent = realpath(chosen && *chosen ? chosen : "/tmp", NULL);
    char *folder = parent ? file_join(parent, "tracetree-snapshot-XXXXXX") : NULL;
    bool opened = folder && mkdtemp(folder);
    if (opened) {
        char *copy = file_join(folder, "store"), *log = snapshot_sibling(copy, "-wal");
        store->shared = true;
        opened =
            snapshot_copy(path, copy, &store->failure) && open_database(store, copy, without_locks);
        unlink(copy);
        unlink(log);
        rmdir(folder);
        free(copy);
        free(log);
    } else {
        error_set(&store->failure, ERROR_INFRASTRUCTURE,
                  "cannot make a folder for a copy of %s: %s; set TMPDIR to a local folder",
                  store->path, strerror(errno));
    }
    free(parent);
    free(folder);
    return opened;
}

static bool open_for_reading(struct store *store, const char *path) {
    if (store->shared || claim_is_from_afar(path))
        return open_snapshot(store, path);
    return open_database(store, path, is_archived(path) ? "?immutable=1" : "");
}

static bool open_for_writing(struct store *store, const char *path) {
    store->claim = claim_take(path, store->path, store_watcher.notice, &store->failure);
    if (!store->claim)
        return false;
    store->shared |= !claim_has_lock(store->claim);
    if (store->shared) {
        snapshot_refresh(path);
        claim_revive_log(store->claim);
    }
    return open_database(store, path, claim_has_lock(store->claim) ? "" : without_locks);
}

struct store *store_open(const char *path, enum store_mode mode, struct error *error) {
    struct store *store = memory_zeroed(1, sizeof *store);
    store->path = memory_string(path);
    store->mode = mode;
    store_add_statements(store, embedded_statements_sql);
    char *real = find_file(store);
    bool opened = !store->failure.kind &&
                  (mode == STORE_READ ? open_for_reading : open_for_writing)(store, real) &&
                  store_add_views(store);
    free(real);
    if (opened)
        return store;
    *error = store->failure;
    store_close(store);
    return NULL;
}

void store_close(struct store *store) {
    if (!store)
        return;
    for (size_t i = 0; i < store->statement_count; i++)
        sqlite3_finalize(store->statements[i].prepared);
    if (store->claim)
        store_end_writing(store);
    else
        sqlite3_close(store->db);
    free(store->statements);
    free(store->path);
    free(store);
}

const char *store_path(const struct store *store) {
    return store->path;
}
