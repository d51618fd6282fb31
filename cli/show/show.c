// The show command: one result of a campaign, printed as `solve` would.
#include "cli/graph.h"
#include "cli/show/answer.h"
#include "cli/show/lookup.h"
#include "cli/show/paths.h"
#include "coordinator/campaign.h"

// The fields of `solve --json`, and those that only a row has.
static json_t *describe(struct store *store, json_t *row) {
    static const char *const kept[] = {"position",      "problem_id", "partition",  "setting",
                                       "solver",        "finding",    "solved_law", "solved_target",
                                       "finite_models", "finite_side"};
    json_t *certificate = store_row(store, "certificate", json_incref(row));
    json_t *receipt = store_row(store, "receipt", json_incref(row));
    json_object_set(row, "certificate", json_object_get(certificate, "lean"));
    json_object_set_new(row, "receipt",
                        receipt ? json_loads(json_get_string(receipt, "body"), 0, NULL)
                                : json_null());
    json_t *result = answer_describe(row);
    for (size_t i = 0; i < sizeof kept / sizeof *kept; i++)
        json_object_set(result, kept[i], json_object_get(row, kept[i]));
    json_decref(certificate);
    json_decref(receipt);
    return result;
}

static json_t *describe_with_sides(struct store *store, json_t *row) {
    json_t *result = describe(store, row);
    json_t *side = store_row(store, "finding",
                             json_pack("{sO sO}", "setting", json_object_get(row, "setting"),
                                       "position", json_object_get(row, "finite_position")));
    json_object_set_new(result, "finite_result", side ? describe(store, side) : json_null());
    json_decref(side);
    return result;
}

static bool check_options(const struct arguments *arguments, struct error *error) {
    static const enum option_id printing[] = {OPTION_JSON, OPTION_EVAL, OPTION_EXPLAIN};
    for (size_t i = 0; i < sizeof printing / sizeof *printing; i++)
        if (arguments_has(arguments, OPTION_LEAN) && arguments_has(arguments, printing[i]))
            return error_set(error, ERROR_INPUT,
                             "--lean prints only the certificate, so leave out --%s",
                             options[printing[i]].name);
    if (same_file(arguments_text(arguments, OPTION_OUTPUT), arguments_text(arguments, OPTION_DB)))
        return error_set(error, ERROR_INPUT, "--output would overwrite the file of --db");
    enum lean_form form;
    return answer_form(&form, arguments, error);
}

// The user's letters fit only the law as the user wrote it.
static char *const *letters_for(const json_t *result, const struct asked *asked) {
    struct law law;
    struct error unused;
    return asked->letters && json_get_law(result, "law", &law, &unused) &&
                   law_compare(&law, &asked->source) == 0
               ? asked->letters
               : NULL;
}

static int show_row(struct store *store, const struct arguments *arguments, struct error *error) {
    struct asked asked = {0};
    store_begin(store);
    json_t *setting = campaign_setting(store, arguments_integer(arguments, OPTION_SETTING), error);
    json_t *row = setting
                      ? lookup_row(store, json_get_integer(setting, "id"), arguments, &asked, error)
                      : NULL;
    json_t *result = row ? describe_with_sides(store, row) : NULL;
    int status = store_commit(store, error) && result
                     ? answer_report(arguments,
                                     &(struct shown_answer){.result = result,
                                                            .letters = letters_for(result, &asked)},
                                     error)
                     : (int)error->kind;
    json_decref(result);
    json_decref(row);
    json_decref(setting);
    asked_free(&asked);
    return status;
}

int command_show(const struct arguments *arguments, struct error *error) {
    struct store *store = check_options(arguments, error)
                              ? store_open(arguments_text(arguments, OPTION_DB), STORE_READ, error)
                              : NULL;
    int status = !store                                  ? (int)error->kind
                 : asks_for_graph_pair(store, arguments) ? show_graph_pair(store, arguments, error)
                                                         : show_row(store, arguments, error);
    store_close(store);
    return status;
}
