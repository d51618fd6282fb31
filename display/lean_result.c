#include "display/lean_result.h"

#include <string.h>

static const char *first_present(const json_t *result, const char *key, const char *other) {
    return json_has(result, key) ? key : other;
}

bool stated_result_read(struct stated_result *stated, const json_t *result, struct error *error) {
    const char *certificate = json_get_string(result, first_present(result, "certificate", "lean"));
    if (!certificate)
        return error_set(error, ERROR_INPUT, "the result has no certificate");
    stated->request = (struct judge_request){&stated->source, &stated->target,
                                             json_get_verdict(result, "verdict"), certificate,
                                             .certificate_size = strlen(certificate)};
    return json_get_law(result, first_present(result, "solved_law", "law"), &stated->source,
                        error) &&
           json_get_law(result, first_present(result, "solved_target", "target"), &stated->target,
                        error) &&
           json_get_conditions(result, &stated->request.conditions, error);
}

bool lean_result_print(struct text *out, enum lean_form form, const json_t *result,
                       const json_t *finite_side, struct error *error) {
    struct stated_result model = {0}, proof = {0};
    bool both = form == LEAN_STANDALONE && json_member_is(result, "status", "accepted") &&
                json_member_is(finite_side, "status", "accepted");
    bool ok = stated_result_read(&model, result, error) &&
              (!both || stated_result_read(&proof, finite_side, error));
    if (ok && both && lean_sides_fit(&model.request, &proof.request))
        lean_sides_print(out, &model.request, &proof.request);
    else
        ok = ok && lean_file_print(out, form, &model.request, error);
    conditions_free(&model.request.conditions);
    conditions_free(&proof.request.conditions);
    return ok;
}
