// Lean compiles the problem and the certificate, and Audit.lean reads the outcome. Each step has a
// sandbox of its own, so a certificate cannot change the problem or the audit.
#include "judge-client/native/cold.h"

#include "common/json.h"
#include "judge-client/native/compiled.h"
#include "judge-client/native/report.h"
#include "judge-client/problem.h"

#include <stdlib.h>
#include <string.h>

extern const char embedded_Magma_lean[];

enum {
    MESSAGE_BYTES = 4000
};

// One check. Each step finds the files that the earlier ones have added.
struct build {
    struct scratch scratch;
    const struct judge_options *options;
    const struct text *audit;
    struct findings *findings;
    struct error *error;
};

enum step_end {
    STEP_PASSED,
    STEP_DECIDED, // the findings hold a rejection
    STEP_FAILED
};

static enum step_end reject(const struct build *build, enum outcome outcome, const char *message) {
    size_t length = strnlen(message, MESSAGE_BYTES);
    while (length > 0 &&
           (((unsigned char)message[length] & 0xc0) == 0x80 || message[length - 1] == '\n'))
        length--;
    struct text start = {0};
    text_format(&start, "%.*s", (int)length, message);
    build->findings->outcome = outcome;
    build->findings->messages = json_pack("[o]", json_text(start.bytes));
    text_free(&start);
    return STEP_DECIDED;
}

static enum step_end fail(const struct build *build, const struct sandbox *job, const char *what) {
    toolchain_blame(job, what, build->error);
    return STEP_FAILED;
}

// Some versions of Lean name their library through `bin/..`.
static bool is_part_of_init(const char *path, const char *toolchain) {
    struct text init = {0};
    text_format(&init, "%s/lib/lean/Init", toolchain);
    char *real = realpath(path, NULL);
    bool part = real && strncmp(real, init.bytes, init.length) == 0 &&
                (real[init.length] == '/' || strcmp(real + init.length, ".olean") == 0);
    free(real);
    text_free(&init);
    return part;
}

// With the rest of Lean's library, a certificate could add declarations behind the kernel's back.
// `--deps` reads only the header, and prints a path for each import.
static enum step_end check_imports(const struct build *build) {
    const struct toolchain *toolchain = build->scratch.toolchain;
    struct sandbox *job = scratch_run(
        &build->scratch, (const char *[]){toolchain->lean, "--deps", "Submission.lean", NULL},
        SCRATCH_OWN_SECONDS);
    bool problem = false;
    struct text foreign = {0};
    for (char *path; (path = sandbox_take_line(job)); free(path)) {
        bool is_problem = strcmp(basename(path), "JudgeProblem.olean") == 0;
        problem |= is_problem;
        if (!is_problem && !foreign.length && !is_part_of_init(path, toolchain->folder))
            text_format(&foreign, "only JudgeProblem can be imported; found %s", basename(path));
    }
    enum step_end end = STEP_PASSED;
    if (!toolchain_exited(job, 0) && !toolchain_exited(job, 1))
        end = fail(build, job, "Lean, reading the imports,");
    else if (foreign.length)
        end = reject(build, OUTCOME_BAD_HEADER, foreign.bytes);
    else if (toolchain_exited(job, 1))
        end = reject(build, OUTCOME_BAD_HEADER, "only JudgeProblem can be imported");
    else if (!problem)
        end = reject(build, OUTCOME_BAD_HEADER,
                     "a certificate must begin with `import JudgeProblem`");
    text_free(&foreign);
    sandbox_free(job);
    return end;
}

// Warnings may fill more than a receipt has room for.
static const char *from_first_error(const char *messages) {
    const char *line = strstr(messages, ": error");
    while (line && line > messages && line[-1] != '\n')
        line--;
    return line;
}

// Lean also exits with 1 when it cannot write its output, but then names no place in the file.
static enum step_end read_compilation(const struct build *build, const struct sandbox *job) {
    const char *messages = sandbox_errors(job)->bytes;
    build->findings->seconds = sandbox_result(job)->seconds;
    if (toolchain_exited(job, 0))
        return STEP_PASSED;
    if (toolchain_met_limit(job, build->options, build->findings))
        return STEP_DECIDED;
    const char *errors = from_first_error(messages);
    if (toolchain_exited(job, 1) && errors && strstr(messages, "Submission.lean:"))
        return reject(build, OUTCOME_LEAN_ERROR, errors);
    if (strstr(messages, "Stack overflow detected") ||
        (!toolchain_exited(job, 1) && strstr(messages, "deep recursion was detected")))
        return reject(build, OUTCOME_OUT_OF_MEMORY, "Lean overflowed its stack");
    return fail(build, job, "Lean");
}

// A newer Lean may print warnings before the audit's line.
static json_t *last_line(struct sandbox *job) {
    json_t *value = NULL;
    for (char *line; (line = sandbox_take_line(job)); free(line)) {
        json_decref(value);
        value = json_loads(line, 0, NULL);
    }
    return value;
}

static enum step_end audit(struct build *build) {
    static const char start[] = "import Audit\ndef main := Audit.main\n";
    const struct toolchain *toolchain = build->scratch.toolchain;
    scratch_add(&build->scratch, "Audit.olean", build->audit->bytes, build->audit->length);
    scratch_add(&build->scratch, "Main.lean", start, strlen(start));
    struct sandbox *job =
        scratch_run(&build->scratch, (const char *[]){toolchain->lean, "--run", "Main.lean", NULL},
                    SCRATCH_OWN_SECONDS);
    json_t *report = toolchain_exited(job, 0) ? last_line(job) : NULL;
    enum step_end end = STEP_PASSED;
    if (json_get_string(report, "fault")) {
        end = reject(build, OUTCOME_NOT_GOAL, json_get_string(report, "fault"));
    } else if (!report_read_proof(report, build->findings)) {
        end = STEP_FAILED;
        error_set(build->error, ERROR_INFRASTRUCTURE,
                  "Lean %s gave no audit of the certificate; it %s\n%.400s%.400s",
                  json_string_value(toolchain->version), sandbox_result(job)->message,
                  sandbox_output(job)->bytes, sandbox_errors(job)->bytes);
    }
    json_decref(report);
    sandbox_free(job);
    return end;
}

static enum step_end check_certificate(struct build *build, const struct judge_request *request) {
    scratch_add(&build->scratch, "Submission.lean", request->certificate,
                request->certificate_size);
    enum step_end end = check_imports(build);
    if (end != STEP_PASSED)
        return end;
    struct sandbox *job = scratch_compile(&build->scratch, "Submission", build->options->seconds);
    end = read_compilation(build, job);
    if (end == STEP_PASSED) {
        scratch_add(&build->scratch, "Submission.olean", sandbox_output(job)->bytes,
                    sandbox_output(job)->length);
        end = audit(build);
    }
    sandbox_free(job);
    return end;
}

static bool state_problem(struct cold *cold, const struct build *build,
                          const struct judge_request *request) {
    struct text problem = {0};
    text_add(&problem, embedded_Magma_lean);
    problem_print(&problem, request);
    if (!cold->problem.bytes || strcmp(cold->problem.bytes, problem.bytes) != 0)
        text_free(&cold->compiled_problem);
    text_free(&cold->problem);
    cold->problem = problem;
    return compiled_get(build->scratch, NULL, "JudgeProblem", problem.bytes,
                        &cold->compiled_problem, build->error);
}

bool cold_check(struct cold *cold, struct scratch scratch, const struct text *audit,
                const struct judge_options *options, const struct judge_request *request,
                struct findings *findings, struct error *error) {
    findings->isolated = true;
    findings->seconds = 0;
    struct build build = {scratch, options, audit, findings, error};
    if (!state_problem(cold, &build, request))
        return false;
    scratch_add(&build.scratch, "JudgeProblem.olean", cold->compiled_problem.bytes,
                cold->compiled_problem.length);
    return check_certificate(&build, request) != STEP_FAILED;
}

void cold_free(struct cold *cold) {
    text_free(&cold->problem);
    text_free(&cold->compiled_problem);
}
