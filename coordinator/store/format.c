// The store's format: the checks that a file is a sound store, migration, and the views.
#include "common/text.h"
#include "coordinator/store/internal.h"

#include <string.h>

extern const char embedded_001_campaign_sql[];
extern const char embedded_views_sql[];

static const char *const migrations[] = {embedded_001_campaign_sql};

enum {
    FORMAT = sizeof migrations / sizeof *migrations,
    APPLICATION_ID = 0x54547265 // "TTre"
};

static int64_t read_integer(struct store *store, const char *sql) {
    sqlite3_stmt *statement = NULL;
    int64_t value = 0;
    if (sqlite3_prepare_v2(store->db, sql, -1, &statement, NULL) == SQLITE_OK &&
        sqlite3_step(statement) == SQLITE_ROW)
        value = sqlite3_column_int64(statement, 0);
    else
        store_fail(store);
    sqlite3_finalize(statement);
    return value;
}

static bool migrate(struct store *store, int64_t format) {
    if (format == FORMAT)
        return true;
    store_begin(store);
    for (; format < FORMAT; format++)
        store_execute(store, migrations[format]);
    struct text stamp = {0};
    text_format(&stamp, "PRAGMA application_id = %d; PRAGMA user_version = %d; COMMIT",
                APPLICATION_ID, FORMAT);
    bool done = store_execute(store, stamp.bytes);
    text_free(&stamp);
    return done;
}

static bool check_sound(struct store *store) {
    bool sound = read_integer(store, "SELECT quick_check = 'ok' FROM pragma_quick_check(1)");
    return sound ||
           (!store->failure.kind &&
            error_set(&store->failure, ERROR_INFRASTRUCTURE,
                      "the store %s is damaged: it fails SQLite's integrity check", store->path));
}

// Nothing is written before the file is known to be ours.
bool store_check_format(struct store *store) {
    struct error *failure = &store->failure;
    store_execute(store, "BEGIN");
    bool empty = read_integer(store, "SELECT count(*) FROM sqlite_schema") == 0;
    bool ours = read_integer(store, "PRAGMA application_id") == APPLICATION_ID;
    int64_t format = empty ? 0 : read_integer(store, "PRAGMA user_version");
    if (!store_execute(store, "COMMIT"))
        return false;
    if (empty && store->mode != STORE_CREATE)
        return error_set(failure, ERROR_INPUT, "%s holds no campaign yet", store->path);
    if (!empty && (!ours || format < 1))
        return error_set(failure, ERROR_INPUT, "%s is not a tracetree store", store->path);
    if (format > FORMAT)
        return error_set(failure, ERROR_INPUT,
                         "%s is in format %lld, and this tracetree knows formats up to %d; use a "
                         "newer tracetree",
                         store->path, (long long)format, FORMAT);
    return store->mode == STORE_READ ||
           (check_sound(store) && store_begin_writing(store) && migrate(store, format));
}

// A reader cannot add a view to the file, so it makes temporary ones.
bool store_add_views(struct store *store) {
    static const char create[] = "CREATE ";
    struct text sql = {0};
    const char *rest = embedded_views_sql;
    for (const char *at; (at = strstr(rest, create)); rest = at + strlen(create))
        text_format(&sql, "%.*sCREATE %s", (int)(at - rest), rest,
                    store->mode == STORE_READ ? "TEMP " : "");
    text_add(&sql, rest);
    bool done = store_execute(store, sql.bytes);
    text_free(&sql);
    return done;
}
