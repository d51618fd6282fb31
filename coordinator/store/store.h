// The SQLite file of a campaign. One process at a time writes it, and any number read it meanwhile.
// What `store_commit` has returned from survives a crash or a power cut.
// On a shared file system, a reader works on a snapshot.h of its own; claim.h admits the writer.
//
// Statements are called by their names in statements.sql, with a JSON object of parameters, which
// the call consumes. The first failure sticks: later calls do nothing and return no rows, and
// `store_commit` reports it. So a caller checks once for each transaction.
#pragma once

#include "common/json.h"

enum store_mode {
    STORE_READ,
    STORE_WRITE, // an existing store
    STORE_CREATE // the same, or a new one
};

struct store;

// How every store of this process deals with its user. Either may be NULL.
extern struct store_watcher {
    void (*notice)(const char *message); // a long wait, or a file that lacks results
    bool (*give_up)(void);               // asked during such a wait
} store_watcher;

// Writing brings an older format up to date.
struct store *store_open(const char *path, enum store_mode mode, struct error *error);
// Drops what is not committed. Takes NULL.
void store_close(struct store *store);
const char *store_path(const struct store *store);

// Has `call`, which may be NULL, called once a second while another client's lock holds us up.
void store_while_waiting(struct store *store, void (*call)(void *context), void *context);

// Until the commit, a reader sees one moment of the campaign.
void store_begin(struct store *store);
bool store_commit(struct store *store, struct error *error);
// Like `store_commit`, but the transaction goes on.
bool store_check(const struct store *store, struct error *error);

// Makes the statements of a static text, laid out like statements.sql, callable. A second call with
// the same text does nothing.
void store_add_statements(struct store *store, const char *sql);

// Returns the number of rows changed.
int64_t store_run(struct store *store, const char *name, json_t *parameters);
// The first row as an object, or NULL.
json_t *store_row(struct store *store, const char *name, json_t *parameters);
json_t *store_rows(struct store *store, const char *name, json_t *parameters);
// Lends each row to `visit`, until that returns false.
void store_each(struct store *store, const char *name, json_t *parameters,
                bool (*visit)(void *context, json_t *row), void *context);

// Runs one statement of the user's, which may only read. `visit` gets the array of column names,
// and then each row as an array. A blob comes as hexadecimal digits.
bool store_query(struct store *store, const char *sql, void (*visit)(void *context, json_t *row),
                 void *context, struct error *error);
