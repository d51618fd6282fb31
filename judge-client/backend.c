// Which back end a name stands for on this machine.
#include "judge-client/backend.h"

#include "common/memory.h"
#include "judge-client/wasm/install.h"

#include <stdlib.h>
#include <string.h>

static const char *setting(const char *name) {
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

// A Lean that is configured but unusable is an error: a quiet change of judge would mislead.
static struct backend *open_lean(const struct judge_options *options, struct error *error) {
    const char *checkout = setting("TRACETREE_OFFICIAL_JUDGE"), *lean = setting("TRACETREE_LEAN");
    if (!checkout && !lean)
        return wasm_backend_new(options, error);
    struct backend *backend = checkout ? official_backend_new(options, checkout, lean, error)
                                       : native_backend_new(options, lean, error);
    if (!backend)
        error_prefix(error, "%s: ", checkout ? "TRACETREE_OFFICIAL_JUDGE" : "TRACETREE_LEAN");
    return backend;
}

bool judge_is_remote(const char *backend) {
    return backend && (strncmp(backend, "http://", strlen("http://")) == 0 ||
                       strncmp(backend, "https://", strlen("https://")) == 0);
}

struct backend *backend_new(const struct judge_options *options, struct error *error) {
    if (!options->backend || strcmp(options->backend, "lean") == 0)
        return open_lean(options, error);
    if (judge_is_remote(options->backend))
        return remote_backend_new(options, error);
    error_set(error, ERROR_INPUT,
              "unknown judge '%s'; use 'lean', or a URL that begins with http:// or https://",
              options->backend);
    return NULL;
}

bool backend_can_state(const struct backend *backend, bool assumes, bool finite,
                       struct error *error) {
    return !backend->delegate || !(assumes || finite) ||
           error_set(error, ERROR_INPUT,
                     "the back end '%s' cannot state a goal %s; use --judge lean, with "
                     "TRACETREE_OFFICIAL_JUDGE unset",
                     backend->name, finite ? "for finite magmas" : "with assumed laws");
}

bool judge_lean_installed(void) {
    struct backend *backend = open_lean(&(struct judge_options){0}, &(struct error){0});
    if (backend)
        backend->free(backend);
    return backend != NULL;
}

bool judge_install_lean(void (*progress)(const char *step), struct error *error) {
    return setting("TRACETREE_OFFICIAL_JUDGE") || setting("TRACETREE_LEAN") ||
           install_run(progress, error);
}

bool backend_outgrew(const struct sandbox_result *result, const struct judge_options *options) {
    return result->status == SANDBOX_OUT_OF_MEMORY &&
           (result->exit_code == EXIT_OUT_OF_MEMORY ||
            result->peak_rss_bytes > options->memory_bytes / 4 * 3);
}
