#include "cli/assignment.h"

#include "cli/progress.h"
#include "worker/search.h"

#include <string.h>

static bool check_options(const struct arguments *arguments, const struct external *solver,
                          struct error *error) {
    static const enum option_id about_sets[] = {OPTION_EXTEND, OPTION_ASSUME, OPTION_FINITE,
                                                OPTION_ENCODING, OPTION_NONE};
    static const enum option_id our_own[] = {OPTION_STAGE, OPTION_SET, OPTION_NONE};
    for (const enum option_id *id = about_sets; !arguments->operand && *id; id++)
        if (arguments_has(arguments, *id))
            return error_set(error, ERROR_INPUT, "--%s needs SET; the store knows its own problems",
                             options[*id].name);
    for (const enum option_id *id = our_own; solver && *id; id++)
        if (arguments_has(arguments, *id))
            return error_set(error, ERROR_INPUT, "--%s is for our own solver, not for %s",
                             options[*id].name, solver->name);
    return !arguments_has(arguments, OPTION_FINITE) ||
           !arguments_has(arguments, OPTION_BOTH_SIDES) ||
           error_set(error, ERROR_INPUT, "--both-sides includes --finite; give one of them");
}

static bool check_search(const struct assignment *assignment, const struct arguments *arguments,
                         const struct external *solver, struct error *error) {
    if (solver)
        return !(assignment->finite ||
                 (assignment->assumes && solver->protocol != EXTERNAL_TPTP)) ||
               error_set(error, ERROR_INPUT, "%s cannot be given a goal %s; our own solver can",
                         solver->name,
                         assignment->finite ? "for finite magmas" : "with assumed laws");
    struct law none = law_trivial();
    struct solver_request request = {.source = &none,
                                     .target = &none,
                                     .stage = arguments_text(arguments, OPTION_STAGE),
                                     .tuning = assignment->tuning};
    method_parse(&request.method, arguments_text(arguments, OPTION_METHOD));
    return solver_check(&request, error);
}

static bool load_set(struct assignment *assignment, const struct arguments *arguments,
                     struct error *error) {
    const char *name = arguments->operand, *partition = arguments_text(arguments, OPTION_PARTITION);
    assignment->set = problem_set_load(name, arguments_text(arguments, OPTION_ENCODING), error);
    if (!assignment->set)
        return false;
    problem_set_warn(assignment->set, print_notice);
    assignment->rows.set = assignment->set;
    assignment->rows.set_name = strcmp(name, "-") == 0 ? "standard input" : basename(name);
    bool has_partition = !partition || assignment->rows.extend;
    struct problem_row row;
    for (size_t cursor = 0; problem_set_next(assignment->set, &cursor, &row);) {
        has_partition = has_partition || (row.partition && strcmp(row.partition, partition) == 0);
        assignment->assumes |= row.conditions.assumed_count > 0;
        assignment->finite |= row.conditions.finite;
    }
    return has_partition ||
           error_set(error, ERROR_INPUT, "%s has no partition '%s'", name, partition);
}

bool assignment_read(struct assignment *assignment, const struct arguments *arguments,
                     const struct external *solver, struct error *error) {
    *assignment =
        (struct assignment){.rows = {.extend = arguments_has(arguments, OPTION_EXTEND),
                                     .both_sides = arguments_has(arguments, OPTION_BOTH_SIDES)},
                            .tuning = arguments_joined(arguments, OPTION_SET),
                            .assumes = arguments_has(arguments, OPTION_ASSUME),
                            .finite = arguments_has(arguments, OPTION_FINITE) ||
                                      arguments_has(arguments, OPTION_BOTH_SIDES)};
    bool ok = check_options(arguments, solver, error) &&
              arguments_conditions(arguments, &assignment->rows.conditions, error) &&
              (!arguments->operand || load_set(assignment, arguments, error)) &&
              check_search(assignment, arguments, solver, error);
    if (!ok)
        assignment_free(assignment);
    return ok;
}

void assignment_free(struct assignment *assignment) {
    problem_set_free(assignment->set);
    conditions_free(&assignment->rows.conditions);
    free(assignment->tuning);
}

// The setting as a user would type it, by the names of the options.
static json_t *as_options(const json_t *setting, bool with_search) {
    json_t *typed = json_pack(
        "{sO so so so}", "policy", json_object_get(setting, "policy"), "memory",
        json_sprintf("%lld", (long long)json_get_integer(setting, "memory_bytes") >> 20),
        "certificate-bytes",
        json_sprintf("%lld", (long long)json_get_integer(setting, "certificate_limit_bytes")),
        "time", json_sprintf("%.12g", json_get_number(setting, "limit_seconds")));
    json_object_set(typed, "solver", json_object_get(setting, "solver"));
    if (with_search) {
        json_object_set(typed, "method", json_object_get(setting, "method"));
        json_object_set(typed, "stage", json_object_get(setting, "stage"));
        json_object_set(typed, "set", json_object_get(setting, "tuning"));
    }
    return typed;
}

json_t *assignment_recall(struct arguments *arguments, struct store *store, struct error *error) {
    json_t *setting = campaign_setting(store, 0, error);
    if (!setting)
        return NULL;
    const char *stored = json_get_string(setting, "solver"),
               *given = arguments->given[OPTION_SOLVER];
    bool own = strcmp(stored, SOLVER_NAME) == 0;
    bool ok = given || own || external_is_known(stored) ||
              error_set(error, ERROR_INPUT,
                        "the latest run on %s used a solver that is a path or a command; give "
                        "--solver again ('tracetree status' shows it)",
                        store_path(store));
    // A stage belongs to its method, so the three are recalled together or not at all.
    json_t *typed = as_options(setting, own && (!given || strcmp(given, stored) == 0) &&
                                            !arguments_has(arguments, OPTION_METHOD));
    json_decref(setting);
    for (enum option_id id = OPTION_NONE + 1; ok && id < OPTION_COUNT; id++) {
        const char *value = json_get_string(typed, options[id].name);
        if (value && !arguments_has(arguments, id))
            ok = arguments_give(arguments, id, value, error) ||
                 error_prefix(error, "the latest run on %s: ", store_path(store));
    }
    if (ok)
        return typed;
    json_decref(typed);
    return NULL;
}
