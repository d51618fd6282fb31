#include "cli/show/answer.h"

#include "cli/grid.h"
#include "cli/progress.h"
#include "cli/show/stages.h"
#include "cli/show/words.h"
#include "common/etp.h"
#include "common/file.h"
#include "display/model.h"

#include <string.h>

static json_t *number_of(const json_t *found, const char *key) {
    struct law law;
    struct error unused;
    int number = json_get_law(found, key, &law, &unused) ? etp_number(&law) : 0;
    return number ? json_integer(number) : json_null();
}

// SQL gives an array as its JSON text.
static json_t *array_of(const json_t *found, const char *key) {
    const char *packed = json_get_string(found, key);
    json_t *array = packed ? json_loads(packed, 0, NULL) : json_incref(json_object_get(found, key));
    if (json_is_array(array))
        return array;
    json_decref(array);
    return json_array();
}

static bool is_set(const json_t *found, const char *key) {
    return json_get_boolean(found, key) || json_get_integer(found, key);
}

json_t *answer_describe(const json_t *found) {
    static const char *const fields[] = {"solver_build",
                                         "receipt",
                                         "status",
                                         "verdict",
                                         "method",
                                         "cause",
                                         "carrier",
                                         "witness",
                                         "peak_rss_bytes",
                                         "certificate",
                                         "certificate_sha256",
                                         "stage",
                                         "proof",
                                         "fault"};
    json_t *result = json_pack(
        "{sO so sO so so sb sO? so so so sn sn sn}", "law", json_object_get(found, "law"), "eq1_id",
        number_of(found, "law"), "target", json_object_get(found, "target"), "eq2_id",
        number_of(found, "target"), "assume", array_of(found, "assume"), "finite",
        is_set(found, "finite"), "seconds", json_object_get(found, "search_seconds"), "rules",
        array_of(found, "rules"), "infinite",
        json_has(found, "infinite") ? json_boolean(is_set(found, "infinite")) : json_null(),
        "stages", array_of(found, "stages"), "definition", "value", "value_doubt");
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        json_t *value = json_object_get(found, fields[i]);
        json_object_set(result, fields[i], value ? value : json_null());
    }
    return result;
}

bool answer_form(enum lean_form *form, const struct arguments *arguments, struct error *error) {
    *form = strcmp(arguments_text(arguments, OPTION_FORM), "alps") == 0 ? LEAN_FOR_ALPS
            : arguments_has(arguments, OPTION_STANDALONE)               ? LEAN_STANDALONE
                                                                        : LEAN_FOR_JUDGE;
    return *form == LEAN_FOR_JUDGE || arguments_has(arguments, OPTION_OUTPUT) ||
           arguments_has(arguments, OPTION_LEAN) ||
           error_set(error, ERROR_INPUT, "--%s is about a Lean file, so it needs -o FILE%s",
                     *form == LEAN_FOR_ALPS ? "form" : "standalone",
                     arguments->command->run == command_solve ? "" : " or --lean");
}

// To -o, or else to standard output. Sets `*size`.
static bool write_lean(const struct arguments *arguments, const json_t *result, size_t *size,
                       struct error *error) {
    const char *path = arguments_text(arguments, OPTION_OUTPUT);
    enum lean_form form;
    struct text lean = {0};
    bool ok =
        answer_form(&form, arguments, error) &&
        lean_result_print(&lean, form, result, json_object_get(result, "finite_result"), error) &&
        (path ? file_write(path, lean.bytes, lean.length, error)
              : fputs(lean.bytes, stdout) >= 0 ||
                    error_set(error, ERROR_INFRASTRUCTURE, "cannot write the certificate"));
    *size = lean.length;
    text_free(&lean);
    return ok;
}

static void evaluate(json_t *result, const char *term, struct error *error) {
    struct text value = {0};
    bool ok = model_value(&value, result, term, error) || error_prefix(error, "--eval: ");
    if (ok)
        json_object_update_new(result,
                               json_pack("{so so}", "value", json_text(value.bytes), "value_doubt",
                                         json_text(*error->message ? error->message : NULL)));
    text_free(&value);
}

static bool judge_result(struct judge *judge, json_t *result, struct error *error) {
    struct stated_result stated;
    if (!stated_result_read(&stated, result, error))
        return false;
    json_t *receipt = judge_check(judge, &stated.request, error);
    conditions_free(&stated.request.conditions);
    if (!receipt)
        return false;
    json_object_set(result, "status", json_object_get(receipt, "status"));
    json_object_set_new(result, "receipt", receipt);
    return true;
}

static void tell_fault(const json_t *result) {
    if (!json_has(result, "fault"))
        return;
    struct text notice = {0};
    text_format(&notice, "INTERNAL FAULT in the solver, please report it: %s",
                json_get_string(result, "fault"));
    fflush(stdout);
    print_notice(notice.bytes);
    text_free(&notice);
}

static int status_of_answer(const json_t *result) {
    return json_has(result, "verdict") && !json_member_is(result, "status", "rejected")
               ? EXIT_DONE
               : EXIT_NEGATIVE;
}

// Standard output gets the file's bytes and nothing else.
static int report_lean(const struct arguments *arguments, const json_t *result,
                       struct error *error) {
    size_t size;
    tell_fault(result);
    if (!json_has(result, "certificate")) {
        print_notice("the result has no certificate");
        return EXIT_NEGATIVE;
    }
    if (json_member_is(result, "status", "rejected"))
        print_notice("Lean has REJECTED this certificate");
    return write_lean(arguments, result, &size, error) ? status_of_answer(result)
                                                       : (int)error->kind;
}

int answer_report(const struct arguments *arguments, const struct shown_answer *answer,
                  struct error *error) {
    json_t *result = answer->result;
    if (arguments_has(arguments, OPTION_LEAN))
        return report_lean(arguments, result, error);
    json_object_set_new(result, "definition", model_definition(result, answer->letters));
    const char *path = arguments_text(arguments, OPTION_OUTPUT);
    const char *term = arguments_text(arguments, OPTION_EVAL);
    bool as_json = arguments_has(arguments, OPTION_JSON),
         certified = json_has(result, "certificate");
    struct error unevaluated = {0};
    if (term && json_has(result, "verdict"))
        evaluate(result, term, &unevaluated);
    size_t size = 0;
    bool ok = !certified || !path || write_lean(arguments, result, &size, error);
    if (!as_json)
        print_answer(result, term, ok ? path : NULL, size);
    ok = ok && (!certified || !answer->judge || judge_result(answer->judge, result, error));
    if (as_json)
        print_json(result);
    else if (ok)
        print_judgement(result);
    if (!as_json && arguments_has(arguments, OPTION_EXPLAIN))
        print_stages(json_object_get(result, "stages"));
    tell_fault(result);
    if (ok && unevaluated.kind)
        *error = unevaluated;
    return ok && !unevaluated.kind ? status_of_answer(result) : (int)error->kind;
}
