// The judge command has two forms, for a campaign and for files, with some options each.
#include "cli/arguments.h"

static const enum option_id for_stores[] = {OPTION_SETTING, OPTION_PARTITION, OPTION_SAMPLE,
                                            OPTION_SEED,    OPTION_JOBS,      OPTION_NONE};
static const enum option_id for_files[] = {OPTION_LAW,    OPTION_TARGET, OPTION_VERDICT,
                                           OPTION_POLICY, OPTION_ASSUME, OPTION_FINITE,
                                           OPTION_NONE};

static bool check_form(const struct arguments *arguments, struct error *error) {
    bool has_store = arguments_has(arguments, OPTION_DB);
    bool has_files = arguments->operand || arguments_has(arguments, OPTION_BATCH);
    if (has_store == has_files)
        return error_set(error, ERROR_INPUT, "'judge' takes --db, or else FILE.lean or --batch%s",
                         has_store ? ", not both" : "");
    for (const enum option_id *id = has_store ? for_files : for_stores; *id; id++)
        if (arguments_has(arguments, *id) &&
            !(*id == OPTION_JOBS && arguments_has(arguments, OPTION_BATCH)))
            return error_set(error, ERROR_INPUT, "--%s %s --db", options[*id].name,
                             has_store ? "does not go with" : "needs");
    return true;
}

int command_judge(const struct arguments *arguments, struct error *error) {
    if (!check_form(arguments, error))
        return error->kind;
    return arguments_has(arguments, OPTION_DB) ? command_judge_store(arguments, error)
                                               : command_judge_file(arguments, error);
}
