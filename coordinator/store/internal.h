// What the files of the store share.
#pragma once

#include "coordinator/store/claim.h"
#include "coordinator/store/store.h"

#include <sqlite3.h>

struct statement {
    char name[32];
    const char *text;       // the file that holds it
    const char *sql;        // ends at its semicolon
    sqlite3_stmt *prepared; // at first use
};

struct store {
    char *path;
    enum store_mode mode;
    sqlite3 *db;
    bool shared;         // other machines may see the file, so SQLite shares no memory
    struct claim *claim; // a writer's
    bool writing;        // the file has proved to be ours
    struct {
        double began_at, called_at;
        bool told;
        void (*call)(void *context);
        void *context;
    } wait; // for another client's lock
    struct statement *statements;
    size_t statement_count;
    struct error failure;
};

// Keeps SQLite's latest error as the store's failure, unless there is one. Always returns false.
bool store_fail(struct store *store);
bool store_execute(struct store *store, const char *sql);
json_t *store_column(sqlite3_stmt *statement, int column);

// Sets the journal mode and the writer's other pragmas, once the file is known to be ours.
bool store_begin_writing(struct store *store);
// False, with a failure, once another writer has taken over.
bool store_check_claim(struct store *store);
// Moves the log into the file, and closes it.
void store_end_writing(struct store *store);
// SQLite's busy handler; `context` is the store.
int store_wait_for_lock(void *context, int tries);
// Refuses a file that is no store of a known format. A writer migrates it.
bool store_check_format(struct store *store);
bool store_add_views(struct store *store);
