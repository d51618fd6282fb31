#include "judge-client/native/toolchain.h"

#include "common/file.h"
#include "common/json.h"
#include "common/memory.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    VERSION_SECONDS = 300,
    ERROR_BYTES_SHOWN = 700
};

bool toolchain_open(struct toolchain *toolchain, const char *path, struct error *error) {
    static const char program[] = "/bin/lean";
    *toolchain = (struct toolchain){.folder = realpath(path, NULL)};
    if (!toolchain->folder)
        return error_set(error, ERROR_INFRASTRUCTURE, "cannot find %s: %s", path, strerror(errno));
    size_t length = strlen(toolchain->folder), tail = strlen(program);
    if (length > tail && strcmp(toolchain->folder + length - tail, program) == 0)
        toolchain->folder[length - tail] = '\0';
    toolchain->readable[0] = toolchain->folder;
    toolchain->lean = file_join(toolchain->folder, program + 1);
    char *library = file_join(toolchain->folder, "lib/lean/Init.olean");
    bool whole = file_exists(library) && access(toolchain->lean, X_OK) == 0;
    free(library);
    if (whole)
        return true;
    toolchain_close(toolchain);
    return error_set(error, ERROR_INFRASTRUCTURE,
                     "%s is not a Lean toolchain, with bin/lean and lib/lean. With elan, give the "
                     "path that 'elan which lean' prints",
                     path);
}

void toolchain_close(struct toolchain *toolchain) {
    free(toolchain->folder);
    free(toolchain->lean);
    free(toolchain->banner);
    json_decref(toolchain->version);
    *toolchain = (struct toolchain){0};
}

// Lean prints "Lean (version 4.33.1, x86_64-unknown-linux-gnu, commit ..., Release)".
bool toolchain_identify(struct toolchain *toolchain, int cancel_fd, struct error *error) {
    static const char lead[] = "Lean (version ";
    if (toolchain->version)
        return true;
    struct sandbox *job = toolchain_run(
        &(struct sandbox_request){.argv = (const char *[]){toolchain->lean, "--version", NULL},
                                  .readable = toolchain->readable,
                                  .seconds = VERSION_SECONDS,
                                  .output_bytes = 65536},
        cancel_fd);
    const char *version = strstr(sandbox_output(job)->bytes, lead);
    if (version && toolchain_exited(job, 0)) {
        version += strlen(lead);
        toolchain->version = json_stringn(version, strcspn(version, ",)\n"));
    }
    if (toolchain->version)
        toolchain->banner = memory_string(sandbox_output(job)->bytes);
    else
        toolchain_blame(job, "'lean --version' named no version, and", error);
    sandbox_free(job);
    return toolchain->version != NULL;
}

struct sandbox *toolchain_run(const struct sandbox_request *request, int cancel_fd) {
    struct sandbox *job = sandbox_start(request);
    struct pollfd fds[] = {{cancel_fd, POLLIN, 0}, {sandbox_fd(job), POLLIN, 0}};
    while (!fds[0].revents && !sandbox_step(job))
        poll(fds, 2, -1);
    sandbox_cancel(job);
    sandbox_wait(job);
    return job;
}

bool toolchain_met_limit(const struct sandbox *job, const struct judge_options *options,
                         struct findings *findings) {
    const struct sandbox_result *result = sandbox_result(job);
    json_t *message = NULL;
    if (result->status == SANDBOX_TIMEOUT) {
        findings->outcome = OUTCOME_TIMEOUT;
        message = json_sprintf("Lean did not finish within %g s", options->seconds);
    } else if (result->status == SANDBOX_OUTPUT_LIMIT) {
        findings->outcome = OUTCOME_LEAN_ERROR;
        message = json_string("Lean wrote too much output");
    } else if (backend_outgrew(result, options)) {
        findings->outcome = OUTCOME_OUT_OF_MEMORY;
        message = json_string("Lean ran out of memory");
    }
    if (message)
        findings->messages = json_pack("[o]", message);
    return message != NULL;
}

bool toolchain_blame(const struct sandbox *job, const char *what, struct error *error) {
    const struct sandbox_result *result = sandbox_result(job);
    const struct text *errors = sandbox_errors(job);
    size_t skipped = errors->length > ERROR_BYTES_SHOWN ? errors->length - ERROR_BYTES_SHOWN : 0;
    return error_set(error, ERROR_INFRASTRUCTURE, "%s %s%s\n%s", what,
                     result->status == SANDBOX_SETUP_FAILED ? "did not run: " : "", result->message,
                     errors->bytes + skipped);
}

bool toolchain_exited(const struct sandbox *job, int exit_code) {
    const struct sandbox_result *result = sandbox_result(job);
    return result->status == SANDBOX_EXITED && result->exit_code == exit_code;
}
