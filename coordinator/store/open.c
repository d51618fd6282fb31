// Opening a store: the writer's lock and the connection.
#include "common/memory.h"
#include "coordinator/store/internal.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

extern const char embedded_statements_sql[];

enum {
    BUSY_MILLISECONDS = 30000,
    LOCK_TRIES = 50,
    LOCK_PAUSE_MICROSECONDS = 20000
};

// The size limit shrinks the log again after a long-lived reader has made it grow.
static const char writer_pragmas[] = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;"
                                     "PRAGMA journal_size_limit = 8388608;"
                                     "PRAGMA cache_size = -32768; PRAGMA foreign_keys = ON;";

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

// The lock is on the first byte, which SQLite never locks. A writer that was just killed may take
// a moment to let go.
static bool lock(struct store *store) {
    struct flock first_byte = {.l_type = F_WRLCK, .l_len = 1};
    for (int i = 0; i < LOCK_TRIES; i++) {
        if (fcntl(store->lock_fd, F_OFD_SETLK, &first_byte) == 0)
            return true;
        if (errno != EAGAIN && errno != EACCES)
            return error_set(&store->failure, ERROR_INFRASTRUCTURE, "cannot lock %s: %s",
                             store->path, strerror(errno));
        usleep(LOCK_PAUSE_MICROSECONDS);
    }
    return error_set(&store->failure, ERROR_INPUT,
                     "%s is in use by another coordinator; stop that one, or use another --db",
                     store->path);
}

static bool open_file(struct store *store) {
    int flags = store->mode == STORE_READ ? O_RDONLY : O_RDWR;
    flags |= store->mode == STORE_CREATE ? O_CREAT : 0;
    store->lock_fd = open(store->path, flags | O_CLOEXEC | O_NONBLOCK, 0666);
    struct stat status;
    if (store->lock_fd < 0 || fstat(store->lock_fd, &status) != 0)
        return error_set(&store->failure, errno == ENOSPC ? ERROR_INFRASTRUCTURE : ERROR_INPUT,
                         "cannot open the store %s: %s", store->path, strerror(errno));
    if (!S_ISREG(status.st_mode))
        return error_set(&store->failure, ERROR_INPUT, "the store %s is not a file", store->path);
    if (status.st_size == 1) // SQLite would take it for empty, and overwrite it
        return error_set(&store->failure, ERROR_INPUT, "%s is not a tracetree store", store->path);
    return store->mode == STORE_READ || lock(store);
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

// As a URI, so that no file name, such as ":memory:", has a special meaning.
static bool open_database(struct store *store) {
    bool reading = store->mode == STORE_READ;
    struct text uri = {0};
    text_add(&uri, store->path[0] == '/' ? "file://" : "file:./");
    for (const char *byte = store->path; *byte; byte++)
        text_format(&uri, strchr("%?#", *byte) ? "%%%02x" : "%c", *byte);
    text_add(&uri, reading && is_archived(store->path) ? "?immutable=1" : "");
    int flags = SQLITE_OPEN_URI | (reading ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE);
    int code = sqlite3_open_v2(uri.bytes, &store->db, flags, NULL);
    text_free(&uri);
    if (code != SQLITE_OK)
        return store_fail(store);
    sqlite3_busy_timeout(store->db, BUSY_MILLISECONDS);
    return sqlite3_create_function(store->db, "draw", 2, SQLITE_UTF8 | SQLITE_DETERMINISTIC, NULL,
                                   draw, NULL, NULL) == SQLITE_OK ||
           store_fail(store);
}

bool store_begin_writing(struct store *store) {
    return store_execute(store, writer_pragmas);
}

struct store *store_open(const char *path, enum store_mode mode, struct error *error) {
    struct store *store = memory_zeroed(1, sizeof *store);
    store->path = memory_string(path);
    store->mode = mode;
    store_add_statements(store, embedded_statements_sql);
    if (open_file(store) && open_database(store) && store_check_format(store) &&
        store_add_views(store))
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
    sqlite3_close(store->db);
    // Only now: closing any descriptor of the file drops the locks that SQLite holds on it.
    if (store->lock_fd >= 0)
        close(store->lock_fd);
    free(store->statements);
    free(store->path);
    free(store);
}

const char *store_path(const struct store *store) {
    return store->path;
}
