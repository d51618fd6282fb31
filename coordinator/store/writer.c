// What only a writer does: its pragmas, waiting for another client's lock, and checkpoints.
#include "common/clock.h"
#include "common/text.h"
#include "coordinator/store/internal.h"

#include <unistd.h>

enum {
    PAUSE_MICROSECONDS = 20000,
    QUIET_WAIT_SECONDS = 2,
    CLOSING_MILLISECONDS = 2000,
    SHORTEST_LOG_PAGES = 1000
};

// The size limit shrinks the log again after a long-lived reader has made it grow.
static const char writer_pragmas[] = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;"
                                     "PRAGMA journal_size_limit = 8388608;"
                                     "PRAGMA cache_size = -32768; PRAGMA foreign_keys = ON;";

struct store_watcher store_watcher;

static void tell(const struct store *store, const char *what) {
    struct text message = {0};
    text_format(&message, "%s %s", store->path, what);
    if (store_watcher.notice)
        store_watcher.notice(message.bytes);
    text_free(&message);
}

void store_while_waiting(struct store *store, void (*call)(void *context), void *context) {
    store->wait.call = call;
    store->wait.context = context;
}

int store_wait_for_lock(void *context, int tries) {
    struct store *store = context;
    double now = clock_seconds();
    if (tries == 0) {
        store->wait.began_at = store->wait.called_at = now;
        store->wait.told = false;
    }
    if (!store->wait.told && now - store->wait.began_at > QUIET_WAIT_SECONDS) {
        tell(store, "is locked by another client, such as sqlite3 in a transaction; waiting until "
                    "it lets go");
        store->wait.told = true;
    }
    if (store->wait.call && now - store->wait.called_at >= 1) {
        store->wait.call(store->wait.context);
        store->wait.called_at = now;
    }
    if (store->wait.told && store_watcher.give_up && store_watcher.give_up())
        return error_set(&store->failure, ERROR_INFRASTRUCTURE,
                         "stopped while %s was locked; the same command resumes the campaign",
                         store->path);
    usleep(PAUSE_MICROSECONDS);
    return true;
}

// A snapshot fails if the log starts over meanwhile. With a log of half the store's size between
// checkpoints, that takes the writer longer than a copy takes a reader, however large the store.
static int checkpoint_seldom(void *unused, sqlite3 *db, const char *name, int log_pages) {
    (void)unused;
    sqlite3_file *file = NULL;
    sqlite3_int64 bytes = 0;
    if (log_pages < SHORTEST_LOG_PAGES)
        return SQLITE_OK;
    if (sqlite3_file_control(db, name, SQLITE_FCNTL_FILE_POINTER, (void *)&file) == SQLITE_OK)
        file->pMethods->xFileSize(file, &bytes);
    if (log_pages >= bytes / 4096 / 2)
        sqlite3_wal_checkpoint(db, name);
    return SQLITE_OK;
}

bool store_check_claim(struct store *store) {
    if (store->failure.kind || !store->claim || claim_held(store->claim))
        return !store->failure.kind;
    return error_set(&store->failure, ERROR_INFRASTRUCTURE,
                     "another coordinator has taken over %s while this one was silent; nothing is "
                     "lost",
                     store->path);
}

bool store_begin_writing(struct store *store) {
    if (store->shared)
        sqlite3_wal_hook(store->db, checkpoint_seldom, NULL);
    store->writing = store_check_claim(store) && store_execute(store, writer_pragmas);
    return store->writing;
}

// SQLite does this by itself only for the last client that closes the file.
static bool empty_log(struct store *store) {
    if (!sqlite3_get_autocommit(store->db))
        sqlite3_exec(store->db, "ROLLBACK", NULL, NULL, NULL);
    sqlite3_busy_timeout(store->db, CLOSING_MILLISECONDS);
    int logged = -1, copied = -1;
    int code =
        sqlite3_wal_checkpoint_v2(store->db, "main", SQLITE_CHECKPOINT_TRUNCATE, &logged, &copied);
    if (code != SQLITE_OK && (logged < 0 || copied < logged))
        tell(store, code == SQLITE_BUSY
                        ? "lacks the latest results, which are safe in its -wal file, because "
                          "another client is in a transaction; copy both files, or use export"
                        : "lacks the latest results, which are safe in its -wal file; copy both "
                          "files, or use export");
    return code == SQLITE_OK;
}

// In closing, SQLite removes the log by its name, and that may be a successor's by then.
void store_end_writing(struct store *store) {
    bool held = claim_held(store->claim);
    bool emptied = held && store->writing && empty_log(store);
    if (store->db && (store->shared || !held))
        sqlite3_db_config(store->db, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL);
    sqlite3_close(store->db);
    if (store->shared && emptied)
        claim_remove_log(store->claim);
    // Only now: closing any descriptor of the file drops the locks that SQLite holds on it.
    claim_release(store->claim);
}
