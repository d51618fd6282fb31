#include "cli/graph.h"

#include "cli/grid.h"
#include "cli/show/asked.h"
#include "coordinator/graph/chain.h"
#include "coordinator/graph/stored.h"
#include "worker/search.h"

#include <string.h>

bool check_graph_options(const struct arguments *arguments, struct error *error) {
    static const enum option_id refused[] = {OPTION_PARTITION, OPTION_SAMPLE, OPTION_EXTEND,
                                             OPTION_ASSUME,    OPTION_FINITE, OPTION_BOTH_SIDES};
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++)
        if (arguments_has(arguments, refused[i]))
            return error_set(error, ERROR_INPUT,
                             "--%s does not go with a graph, which chooses its own problems",
                             options[refused[i]].name);
    const char *solver = arguments->given[OPTION_SOLVER];
    return !solver || strcmp(solver, SOLVER_NAME) == 0 ||
           error_set(error, ERROR_INPUT, "a graph needs our own solver, whose models it can read");
}

bool adapt_to_graph(struct arguments *arguments, struct error *error) {
    return check_graph_options(arguments, error) &&
           (arguments_has(arguments, OPTION_RUNGS) ||
            arguments_give(arguments, OPTION_RUNGS, GRAPH_RUNGS, error));
}

static void print_closure(const char *label, const json_t *counts) {
    printf("%s %lld true, %lld false, %lld open; %lld classes.\n", label,
           (long long)json_get_integer(counts, "true"),
           (long long)json_get_integer(counts, "false"),
           (long long)json_get_integer(counts, "open"),
           (long long)json_get_integer(counts, "classes"));
}

void print_graph_counts(const json_t *counts) {
    if (!counts)
        return;
    const json_t *accepted = json_object_get(counts, "accepted");
    const json_t *found = json_object_get(counts, "found");
    printf("Graph of %lld distinct laws, with %lld ordered pairs.\n",
           (long long)json_get_integer(counts, "laws"),
           (long long)json_get_integer(counts, "pairs"));
    print_closure("  By what Lean has accepted:", accepted);
    if (json_equal(accepted, found)) {
        puts("All that is found follows from what is accepted, so no more needs judging.");
        return;
    }
    print_closure("  With what is only found:  ", found);
    puts("What is only found does not count yet: 'tracetree judge --db FILE' checks what is "
         "needed.");
}

static void print_law(const json_t *pair, const char *name_key, const char *law_key) {
    print_plain(stdout, json_get_string(pair, json_has(pair, name_key) ? name_key : law_key));
}

static void print_claim(const json_t *pair) {
    enum verdict verdict = json_get_verdict(pair, "verdict");
    print_law(pair, "law_name", "law");
    fputs(verdict == VERDICT_TRUE ? " implies " : " does not imply ", stdout);
    print_law(pair, "target_name", "target");
}

static void print_link(const json_t *link, size_t number) {
    printf("%2zu. ", number);
    print_claim(link);
    printf("\n      %s  %s  %s\n", json_get_string(link, "law"),
           json_get_verdict(link, "verdict") == VERDICT_TRUE ? "=>" : "=/=>",
           json_get_string(link, "target"));
    long long position = json_get_integer(link, "position");
    bool dual = json_get_boolean(link, "dual");
    if (json_get_boolean(link, "evaluated"))
        printf("      by evaluating %sthe magma of row #%lld; no certificate yet\n",
               dual ? "the opposite of " : "", position);
    else
        printf("      by %srow #%lld, %s, certificate %s\n", dual ? "the dual of " : "", position,
               json_get_string(link, "status"), json_get_string(link, "certificate_sha256"));
}

static void print_pair(const json_t *pair) {
    enum verdict verdict = json_get_verdict(pair, "verdict");
    print_field("Law", json_get_string(pair, "law"));
    print_field("Target", json_get_string(pair, "target"));
    print_field("Verdict", verdict ? verdict_name(verdict) : "none");
    print_field("Status", json_member_is(pair, "status", "found")
                              ? "found; it does not count until Lean has accepted the chain"
                              : json_get_string(pair, "status"));
    const json_t *chain = json_object_get(pair, "chain");
    size_t length = json_array_size(chain);
    if (verdict && !length)
        puts("\nA law implies itself.");
    if (!length)
        return;
    putchar('\n');
    for (size_t i = 0; i < length; i++)
        print_link(json_array_get(chain, i), i + 1);
    if (verdict == VERDICT_FALSE && length > 1)
        puts("\nIf the law implied the target, the proofs would contradict 1.");
    printf("\n'tracetree show --db FILE row:%lld' prints a row.\n",
           (long long)json_get_integer(json_array_get(chain, 0), "position"));
}

bool asks_for_graph_pair(struct store *store, const struct arguments *arguments) {
    static const enum option_id about_a_row[] = {OPTION_EXPLAIN, OPTION_EVAL,   OPTION_LEAN,
                                                 OPTION_OUTPUT,  OPTION_ASSUME, OPTION_FINITE};
    for (size_t i = 0; i < sizeof about_a_row / sizeof *about_a_row; i++)
        if (arguments_has(arguments, about_a_row[i]))
            return false;
    const char *name = arguments->operand;
    return *name != '#' && strncmp(name, "row:", strlen("row:")) != 0 && stored_graph_exists(store);
}

// If `*text` is the id or number of one of the graph's laws, it becomes that law, which borrows
// from the result.
static json_t *resolve_id(struct store *store, const char **text) {
    json_t *row =
        store_row(store, "graph_law_of_id", json_pack("{so}", "law_id", json_text(*text)));
    if (row)
        *text = json_get_string(row, "law");
    return row;
}

static bool find_law(const struct lawgraph *graph, const struct law *law, const char *role,
                     int *number, struct error *error) {
    if ((*number = lawgraph_number(graph, law)) != NO_LAW)
        return true;
    char *text = law_string(law);
    error_set(error, ERROR_INPUT, "the %s %.300s is not among the laws of this graph", role, text);
    free(text);
    return false;
}

static json_t *find_pair(struct store *store, int64_t setting, const struct arguments *given,
                         struct error *error) {
    struct arguments arguments = *given;
    json_t *law_row = resolve_id(store, &arguments.operand);
    json_t *target_row = resolve_id(store, &arguments.given[OPTION_TARGET]);
    struct asked asked;
    struct lawgraph *graph = asked_read(&asked, arguments.operand, &arguments, error)
                                 ? stored_graph_load(store, setting, error)
                                 : NULL;
    int source, target;
    bool found = graph &&
                 (conditions_ordinary(&asked.conditions) ||
                  error_set(error, ERROR_INPUT, "a pair of a graph assumes no further laws")) &&
                 find_law(graph, &asked.source, "law", &source, error) &&
                 find_law(graph, &asked.target, "target", &target, error);
    json_t *pair = found ? chain_of_pair(graph, source, target) : NULL;
    lawgraph_free(graph);
    asked_free(&asked);
    json_decref(law_row);
    json_decref(target_row);
    return pair;
}

static void add_certificates(json_t *pair, struct store *store, int64_t setting) {
    const json_t *chain = json_object_get(pair, "chain");
    for (size_t i = 0; i < json_array_size(chain); i++) {
        json_t *link = json_array_get(chain, i);
        json_object_update_new(
            link, json_get_boolean(link, "evaluated")
                      ? json_pack("{sn}", "certificate_sha256")
                      : store_row(store, "graph_certificate",
                                  json_pack("{sI sO}", "setting", (json_int_t)setting, "position",
                                            json_object_get(link, "position"))));
    }
}

int show_graph_pair(struct store *store, const struct arguments *arguments, struct error *error) {
    store_begin(store);
    json_t *setting = campaign_setting(store, arguments_integer(arguments, OPTION_SETTING), error);
    int64_t id = json_get_integer(setting, "id");
    json_decref(setting);
    json_t *pair = id ? find_pair(store, id, arguments, error) : NULL;
    add_certificates(pair, store, id);
    int status = !pair || !store_commit(store, error) ? (int)error->kind
                 : json_has(pair, "verdict")          ? EXIT_DONE
                                                      : EXIT_NEGATIVE;
    if (status <= EXIT_NEGATIVE)
        (arguments_has(arguments, OPTION_JSON) ? print_json : print_pair)(pair);
    json_decref(pair);
    return status;
}
