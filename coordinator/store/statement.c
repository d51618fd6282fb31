// Running the named statements, with JSON in and out.
#include "common/memory.h"
#include "coordinator/store/internal.h"

#include <math.h>
#include <sodium.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void store_add_statements(struct store *store, const char *sql) {
    static const char marker[] = "-- name: ";
    for (size_t i = 0; i < store->statement_count; i++)
        if (store->statements[i].text == sql)
            return;
    for (const char *at = sql; (at = strstr(at, marker));) {
        at += strlen(marker);
        store->statements =
            memory_resize(store->statements, store->statement_count + 1, sizeof *store->statements);
        struct statement *statement = &store->statements[store->statement_count++];
        *statement = (struct statement){.text = sql, .sql = strchr(at, '\n')};
        snprintf(statement->name, sizeof statement->name, "%.*s", (int)(statement->sql - at), at);
    }
}

static sqlite3_stmt *prepare(struct store *store, const char *name) {
    for (size_t i = 0; i < store->statement_count; i++) {
        struct statement *statement = &store->statements[i];
        if (strcmp(statement->name, name) != 0)
            continue;
        if (!statement->prepared &&
            sqlite3_prepare_v2(store->db, statement->sql, -1, &statement->prepared, NULL))
            store_fail(store);
        return statement->prepared;
    }
    error_set(&store->failure, ERROR_INFRASTRUCTURE, "there is no statement '%s'", name);
    return NULL;
}

static int bind_value(sqlite3_stmt *statement, int index, const json_t *value) {
    if (!value || json_is_null(value))
        return sqlite3_bind_null(statement, index);
    if (json_is_string(value))
        return sqlite3_bind_text(statement, index, json_string_value(value), -1, SQLITE_STATIC);
    if (json_is_integer(value))
        return sqlite3_bind_int64(statement, index, json_integer_value(value));
    if (json_is_real(value))
        return sqlite3_bind_double(statement, index, json_real_value(value));
    if (json_is_boolean(value))
        return sqlite3_bind_int(statement, index, json_is_true(value));
    return sqlite3_bind_text(statement, index, json_line(value), -1, free);
}

static bool bind_all(sqlite3_stmt *statement, const json_t *parameters) {
    for (int i = 1; i <= sqlite3_bind_parameter_count(statement); i++) {
        const char *name = sqlite3_bind_parameter_name(statement, i) + 1;
        if (bind_value(statement, i, json_object_get(parameters, name)) != SQLITE_OK)
            return false;
    }
    return true;
}

static json_t *blob_column(sqlite3_stmt *statement, int column) {
    const unsigned char *bytes = sqlite3_column_blob(statement, column);
    size_t length = (size_t)sqlite3_column_bytes(statement, column);
    char *hex = memory_zeroed(2 * length + 1, 1);
    if (bytes)
        sodium_bin2hex(hex, 2 * length + 1, bytes, length);
    json_t *value = json_string(hex);
    free(hex);
    return value;
}

json_t *store_column(sqlite3_stmt *statement, int column) {
    int type = sqlite3_column_type(statement, column);
    if (type == SQLITE_INTEGER)
        return json_integer(sqlite3_column_int64(statement, column));
    if (type == SQLITE_FLOAT && isfinite(sqlite3_column_double(statement, column)))
        return json_real(sqlite3_column_double(statement, column));
    if (type == SQLITE_BLOB)
        return blob_column(statement, column);
    return json_text((const char *)sqlite3_column_text(statement, column));
}

static json_t *read_row(sqlite3_stmt *statement) {
    json_t *row = json_object();
    for (int i = 0; i < sqlite3_column_count(statement); i++)
        json_object_set_new(row, sqlite3_column_name(statement, i), store_column(statement, i));
    return row;
}

void store_each(struct store *store, const char *name, json_t *parameters,
                bool (*visit)(void *context, json_t *row), void *context) {
    sqlite3_stmt *statement = store->failure.kind ? NULL : prepare(store, name);
    if (statement) {
        int code = bind_all(statement, parameters) ? SQLITE_ROW : SQLITE_ERROR;
        while (code == SQLITE_ROW && (code = sqlite3_step(statement)) == SQLITE_ROW) {
            json_t *row = read_row(statement);
            if (!visit(context, row))
                code = SQLITE_DONE;
            json_decref(row);
        }
        if (code != SQLITE_DONE || sqlite3_reset(statement) != SQLITE_OK)
            store_fail(store);
        sqlite3_reset(statement);
        sqlite3_clear_bindings(statement);
    }
    json_decref(parameters);
}

static bool keep_first(void *first, json_t *row) {
    *(json_t **)first = json_incref(row);
    return false;
}

json_t *store_row(struct store *store, const char *name, json_t *parameters) {
    json_t *row = NULL;
    store_each(store, name, parameters, keep_first, (void *)&row);
    return row;
}

static bool keep_all(void *rows, json_t *row) {
    return json_array_append(rows, row) == 0;
}

json_t *store_rows(struct store *store, const char *name, json_t *parameters) {
    json_t *rows = json_array();
    store_each(store, name, parameters, keep_all, rows);
    return rows;
}

int64_t store_run(struct store *store, const char *name, json_t *parameters) {
    json_decref(store_row(store, name, parameters));
    return store->failure.kind ? 0 : sqlite3_changes(store->db);
}

void store_begin(struct store *store) {
    store_execute(store, store->mode == STORE_READ ? "BEGIN" : "BEGIN IMMEDIATE");
}

bool store_check(const struct store *store, struct error *error) {
    if (store->failure.kind)
        *error = store->failure;
    return !store->failure.kind;
}

bool store_commit(struct store *store, struct error *error) {
    store_execute(store, "COMMIT");
    store_check_claim(store);
    return store_check(store, error);
}
