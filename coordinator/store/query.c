// The user's own SQL.
#include "coordinator/store/internal.h"

static const char only_reads[] = "a query can only read; it changes no store and opens no other";

// A read-only connection could still attach a file, or make one with VACUUM INTO.
static int refuse_attach(void *context, int action, const char *first, const char *second,
                         const char *database, const char *trigger) {
    (void)context, (void)first, (void)second, (void)database, (void)trigger;
    return action == SQLITE_ATTACH ? SQLITE_DENY : SQLITE_OK;
}

static bool explain(struct store *store, struct error *error) {
    int code = sqlite3_errcode(store->db) & 0xff;
    if (code == SQLITE_AUTH || code == SQLITE_READONLY)
        return error_set(error, ERROR_INPUT, "%s", only_reads);
    if (code != SQLITE_ERROR && code != SQLITE_TOOBIG && code != SQLITE_MISMATCH)
        return store_fail(store) || store_check(store, error);
#if SQLITE_VERSION_NUMBER >= 3038000
    int offset = sqlite3_error_offset(store->db);
#else
    int offset = -1;
#endif
    error_set(error, ERROR_INPUT, "%s", sqlite3_errmsg(store->db));
    return offset < 0 ? error_prefix(error, "SQL: ")
                      : error_prefix(error, "SQL, at byte %d: ", offset + 1);
}

static bool check_statement(struct store *store, sqlite3_stmt *statement, const char *rest,
                            struct error *error) {
    if (!statement)
        return error_set(error, ERROR_INPUT, "the query is empty");
    if (!sqlite3_stmt_readonly(statement))
        return error_set(error, ERROR_INPUT, "%s", only_reads);
    sqlite3_stmt *next = NULL;
    bool alone = sqlite3_prepare_v2(store->db, rest, -1, &next, NULL) == SQLITE_OK && !next;
    sqlite3_finalize(next);
    return alone || error_set(error, ERROR_INPUT, "give one SQL statement at a time");
}

static json_t *column_name(sqlite3_stmt *statement, int column) {
    return json_text(sqlite3_column_name(statement, column));
}

static void lend(sqlite3_stmt *statement, json_t *(*read)(sqlite3_stmt *, int),
                 void (*visit)(void *context, json_t *row), void *context) {
    json_t *row = json_array();
    for (int i = 0; i < sqlite3_column_count(statement); i++)
        json_array_append_new(row, read(statement, i));
    visit(context, row);
    json_decref(row);
}

bool store_query(struct store *store, const char *sql, void (*visit)(void *context, json_t *row),
                 void *context, struct error *error) {
    sqlite3_set_authorizer(store->db, refuse_attach, NULL);
    sqlite3_stmt *statement;
    const char *rest;
    if (sqlite3_prepare_v2(store->db, sql, -1, &statement, &rest) != SQLITE_OK)
        return explain(store, error);
    bool ok = check_statement(store, statement, rest, error);
    if (ok) {
        int code = sqlite3_step(statement);
        if (code == SQLITE_ROW || code == SQLITE_DONE)
            lend(statement, column_name, visit, context);
        for (; code == SQLITE_ROW; code = sqlite3_step(statement))
            lend(statement, store_column, visit, context);
        ok = code == SQLITE_DONE || explain(store, error);
    }
    sqlite3_finalize(statement);
    return ok;
}
