#include "cli/graph.h"

#include "cli/grid.h"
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

// `text` is a law's id in the set, a law, or an ETP name.
static int find_law(struct store *store, const struct lawgraph *graph, const char *text,
                    struct error *error) {
    json_t *row = store_row(store, "graph_law_of_id", json_pack("{so}", "law_id", json_text(text)));
    struct law law;
    bool read = law_parse(&law, row ? json_get_string(row, "law") : text, error);
    json_decref(row);
    int number = read ? lawgraph_number(graph, &law) : NO_LAW;
    if (!read)
        error_prefix(error, "'%.200s' is no id of the graph, and no law: ", text);
    else if (number == NO_LAW)
        error_set(error, ERROR_INPUT, "'%.200s' is not among the laws of %s", text,
                  store_path(store));
    return number;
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
    json_t *setting = campaign_setting(store, arguments_integer(arguments, OPTION_SETTING), error);
    int64_t id = json_get_integer(setting, "id");
    json_decref(setting);
    struct lawgraph *graph = id ? stored_graph_load(store, id, error) : NULL;
    int source = graph ? find_law(store, graph, arguments->operand, error) : NO_LAW;
    int target = source == NO_LAW
                     ? NO_LAW
                     : find_law(store, graph, arguments_text(arguments, OPTION_TARGET), error);
    json_t *pair = target == NO_LAW ? NULL : chain_of_pair(graph, source, target);
    lawgraph_free(graph);
    add_certificates(pair, store, id);
    int status = !pair || !store_check(store, error) ? (int)error->kind
                 : json_has(pair, "verdict")         ? EXIT_DONE
                                                     : EXIT_NEGATIVE;
    if (status <= EXIT_NEGATIVE)
        (arguments_has(arguments, OPTION_JSON) ? print_json : print_pair)(pair);
    json_decref(pair);
    return status;
}
