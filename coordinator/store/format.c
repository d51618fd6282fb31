// The store's format: the checks that a file is a sound store, migration, and the views.
#include "common/text.h"
#include "coordinator/store/internal.h"

#include <string.h>

extern const char embedded_001_campaign_sql[];
extern const char embedded_002_conditions_sql[], embedded_002_reader_sql[];
extern const char embedded_003_graph_sql[];
extern const char embedded_views_sql[];

// A writer brings an older store up to date. A reader leaves the file alone, and makes up for each
// missing step with temporary tables and views.
static const struct {
    const char *writer, *reader;
} migrations[] = {
    {embedded_001_campaign_sql, NULL},
    {embedded_002_conditions_sql, embedded_002_reader_sql},
    {embedded_003_graph_sql, embedded_003_graph_sql},
};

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

static bool execute_temporarily(struct store *store, const char *rest) {
    static const char create[] = "\nCREATE ";
    struct text sql = {0};
    for (const char *at; (at = strstr(rest, create)); rest = at + strlen(create)) {
        // An index goes where its table is.
        bool lasting = strncmp(at + strlen(create), "TABLE", strlen("TABLE")) == 0 ||
                       strncmp(at + strlen(create), "VIEW", strlen("VIEW")) == 0;
        text_format(&sql, "%.*s%s%s", (int)(at - rest), rest, create, lasting ? "TEMP " : "");
    }
    text_add(&sql, rest);
    bool done = store_execute(store, sql.bytes);
    text_free(&sql);
    return done;
}

static bool read_as_current(struct store *store, int64_t format) {
    for (; format < FORMAT; format++)
        execute_temporarily(store, migrations[format].reader);
    return !store->failure.kind;
}

// One transaction, so that a store is in one format or the other, views included.
static bool migrate(struct store *store, int64_t format) {
    if (format == FORMAT)
        return true;
    store_begin(store);
    for (; format < FORMAT; format++)
        store_execute(store, migrations[format].writer);
    store_add_views(store);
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
    if (store->mode == STORE_READ)
        return read_as_current(store, format);
    return check_sound(store) && store_begin_writing(store) && migrate(store, format);
}

bool store_add_views(struct store *store) {
    return store->mode == STORE_READ ? execute_temporarily(store, embedded_views_sql)
                                     : store_execute(store, embedded_views_sql);
}
