// The native back end. Warm.lean, which stays running, accepts the usual certificate. Every other
// one, and so every rejection, is for the cold steps to decide.
#include "judge-client/backend.h"

#include "common/memory.h"
#include "judge-client/native/cold.h"
#include "judge-client/native/compiled.h"
#include "judge-client/native/report.h"
#include "judge-client/policy.h"
#include "judge-client/resident.h"

#include <stdlib.h>
#include <string.h>

extern const char embedded_Audit_lean[], embedded_Magma_lean[], embedded_Warm_lean[];

struct native {
    struct backend backend;
    struct judge_options options;
    struct toolchain toolchain;
    char *cache;
    struct text audit, magma, warm; // compiled, at the first need
    struct cold cold;
    struct resident lean;
    bool stays_cold; // Warm.lean does not compile under this Lean
};

static bool start_warm(struct native *native, struct scratch scratch, struct error *error) {
    static const char start[] = "import Warm\nunsafe def main := Warm.main\n";
    if (!compiled_get(scratch, native->cache, "JudgeProblem", embedded_Magma_lean, &native->magma,
                      error))
        return false;
    scratch_add(&scratch, "Audit.olean", native->audit.bytes, native->audit.length);
    if (!compiled_get(scratch, native->cache, "Warm", embedded_Warm_lean, &native->warm, error))
        return false;
    scratch_add(&scratch, "JudgeProblem.olean", native->magma.bytes, native->magma.length);
    scratch_add(&scratch, "Warm.olean", native->warm.bytes, native->warm.length);
    scratch_add(&scratch, "Main.lean", start, strlen(start));
    const char *argv[] = {native->toolchain.lean, "--run", "Main.lean", NULL};
    return resident_start(&native->lean, scratch_request(&scratch, argv), &native->options,
                          scratch.cancel_fd, error);
}

static bool suits_policy(const json_t *audit, enum judge_policy policy) {
    struct text message = {0};
    bool suits = !policy_check_axioms(json_object_get(audit, "axioms"), &message) &&
                 (policy != JUDGE_POLICY_OFFICIAL ||
                  !policy_check_declarations(json_object_get(audit, "declarations"), &message));
    text_free(&message);
    return suits;
}

// Whether the warm Lean finds a proof that the policy accepts. If not, the cold steps meet any
// fault of the machine again, and report it.
static bool check_warm(struct native *native, struct scratch scratch,
                       const struct judge_request *request, struct findings *findings) {
    struct error ignored;
    if (!native->lean.job && !start_warm(native, scratch, &ignored)) {
        native->stays_cold = !native->warm.length && !backend_cancelled(scratch.cancel_fd);
        return false;
    }
    json_t *reply = NULL;
    if (resident_ask(&native->lean, request, &native->options, scratch.cancel_fd, &reply, findings,
                     &ignored) != RESIDENT_REPLIED)
        resident_stop(&native->lean);
    const json_t *audit = json_object_get(reply, "audit");
    bool proved = suits_policy(audit, request->policy) && report_read_proof(audit, findings);
    if (proved)
        findings->commands_reused = json_integer_value(json_object_get(reply, "reused"));
    json_decref(reply);
    return proved;
}

static bool check(struct backend *backend, const struct judge_request *request, struct watch *watch,
                  struct findings *findings, struct error *error) {
    struct native *native = (struct native *)backend;
    struct scratch scratch = {.toolchain = &native->toolchain,
                              .memory_bytes = native->options.memory_bytes,
                              .cancel_fd = watch->cancel_fd};
    if (!toolchain_identify(&native->toolchain, watch->cancel_fd, error) ||
        !compiled_get(scratch, native->cache, "Audit", embedded_Audit_lean, &native->audit, error))
        return false;
    findings->lean_version = json_incref(native->toolchain.version);
    if (backend_isolates(request, &native->options))
        resident_stop(&native->lean);
    else if (!native->stays_cold && check_warm(native, scratch, request, findings))
        return true;
    return cold_check(&native->cold, scratch, &native->audit, &native->options, request, findings,
                      error);
}

static void free_native(struct backend *backend) {
    struct native *native = (struct native *)backend;
    resident_stop(&native->lean);
    cold_free(&native->cold);
    toolchain_close(&native->toolchain);
    text_free(&native->audit);
    text_free(&native->magma);
    text_free(&native->warm);
    free(native->cache);
    free(native);
}

struct backend *native_backend_new(const struct judge_options *options, const char *lean,
                                   const char *cache, struct error *error) {
    struct toolchain toolchain;
    if (!toolchain_open(&toolchain, lean, error))
        return NULL;
    struct native *native = memory_zeroed(1, sizeof *native);
    native->backend = (struct backend){.name = "native", .check = check, .free = free_native};
    native->options = *options;
    native->options.backend = NULL;
    native->toolchain = toolchain;
    native->cache = cache ? memory_string(cache) : NULL;
    return &native->backend;
}
