// The merge command: all the given stores are joined in one transaction, or none is.
#include "coordinator/merge/merge.h"
#include "cli/arguments.h"
#include "cli/grid.h"
#include "cli/progress.h"
#include "cli/summary.h"
#include "common/file.h"
#include "coordinator/campaign.h"

#include <sys/stat.h>
#include <unistd.h>

static bool is_same_file(const char *first, const char *second) {
    struct stat a, b;
    return stat(first, &a) == 0 && stat(second, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

// Adds each operand to `into` and its counts to `added`, or only checks it if `into` is NULL. The
// receiver may be among the operands, as when `merge *.db` is repeated.
static bool add_sources(const struct arguments *arguments, struct store *into, json_t *added,
                        struct error *error) {
    const char *path;
    bool done = true;
    for (int i = 0; done && (path = arguments_operand(arguments, i)); i++) {
        if (is_same_file(path, arguments_text(arguments, OPTION_DB)))
            continue;
        struct store *source = store_open(path, STORE_READ, error);
        done = source != NULL;
        if (done && into) {
            if (merge_is_graph(source))
                print_notice("a graph gives its rows and their results; the graph itself stays in "
                             "its own store");
            json_t *counts = merge_add(into, source, error);
            json_t *entry = json_pack("{so}", "store", json_text(path));
            done = counts && json_object_update_new(entry, counts) == 0;
            json_array_append_new(added, entry);
        }
        store_close(source);
    }
    return done;
}

static void print_added(const json_t *added) {
    for (size_t i = 0; i < json_array_size(added); i++) {
        const json_t *entry = json_array_get(added, i);
        print_plain(stdout, json_get_string(entry, "store"));
        printf(": new rows %lld, attempts %lld, certificates %lld, receipts %lld\n",
               (long long)json_get_integer(entry, "rows"),
               (long long)json_get_integer(entry, "attempts"),
               (long long)json_get_integer(entry, "certificates"),
               (long long)json_get_integer(entry, "receipts"));
    }
    putchar('\n');
}

static int report(const struct arguments *arguments, struct store *store, json_t *added,
                  struct error *error) {
    json_t *summary = campaign_summary(store, 0, error);
    if (!summary)
        return error->kind;
    if (json_array_size(json_object_get(summary, "settings")) > 1)
        print_notice("the stores have several settings; the view results shows one of them, and "
                     "all_results every one");
    int status = json_array_size(json_object_get(summary, "conflicts")) ? EXIT_NEGATIVE : EXIT_DONE;
    if (arguments_has(arguments, OPTION_JSON)) {
        json_object_set(summary, "merged", added);
        print_json(summary);
    } else {
        print_added(added);
        status = summary_print(store, 0, false, error) ? status : (int)error->kind;
    }
    json_decref(summary);
    return status;
}

int command_merge(const struct arguments *arguments, struct error *error) {
    const char *path = arguments_text(arguments, OPTION_DB);
    bool existed = file_exists(path);
    struct store *into =
        add_sources(arguments, NULL, NULL, error) ? store_open(path, STORE_CREATE, error) : NULL;
    if (!into)
        return error->kind;
    json_t *added = json_array();
    bool done = !merge_is_graph(into) ||
                error_set(error, ERROR_INPUT,
                          "%s holds a graph, which chooses its own problems; merge into another "
                          "--db",
                          path);
    if (done) {
        store_begin(into);
        merge_begin(into);
        done = add_sources(arguments, into, added, error) && store_commit(into, error);
    }
    int status = done ? report(arguments, into, added, error) : (int)error->kind;
    json_decref(added);
    store_close(into);
    if (!done && !existed)
        unlink(path);
    return status;
}
