// Which back end a name stands for on this machine.
#include "judge-client/backend.h"

#include "common/file.h"
#include "common/memory.h"
#include "judge-client/native/conda.h"
#include "judge-client/wasm/install.h"

#include <poll.h>
#include <stdlib.h>
#include <string.h>

static const char *setting(const char *name) {
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

enum wish {
    WISH_EITHER,
    WISH_NATIVE,
    WISH_WASM,
    WISH_UNKNOWN
};

static enum wish read_wish(struct error *error) {
    const char *name = setting(JUDGE_BACKEND_VARIABLE);
    if (!name)
        return WISH_EITHER;
    if (strcmp(name, "native") == 0)
        return WISH_NATIVE;
    if (strcmp(name, "wasm") == 0)
        return WISH_WASM;
    error_set(error, ERROR_INPUT, JUDGE_BACKEND_VARIABLE " is native or wasm, not '%s'", name);
    return WISH_UNKNOWN;
}

static struct backend *open_official(const struct judge_options *options, const char *checkout,
                                     struct error *error) {
    struct backend *backend =
        official_backend_new(options, checkout, setting("TRACETREE_LEAN"), error);
    if (!backend)
        error_prefix(error, "TRACETREE_OFFICIAL_JUDGE: ");
    return backend;
}

// The user's toolchain is not ours to write in.
static struct backend *open_users_lean(const struct judge_options *options, const char *lean,
                                       struct error *error) {
    char *cache = file_cache_path("compiled", error);
    struct backend *backend = native_backend_new(options, lean, cache, error);
    if (!backend)
        error_prefix(error, "TRACETREE_LEAN: ");
    free(cache);
    return backend;
}

static struct backend *open_installed(const struct judge_options *options, enum wish wish,
                                      struct error *error) {
    char *folder = conda_find(error);
    if (!folder && wish == WISH_EITHER)
        return wasm_backend_new(options, error);
    if (!folder) {
        error_prefix(error, "native ");
        return NULL;
    }
    char *cache = file_join(folder, "compiled");
    struct backend *backend = native_backend_new(options, folder, cache, error);
    free(cache);
    free(folder);
    return backend;
}

// A Lean that is configured but unusable is an error: a quiet change of judge would mislead.
static struct backend *open_lean(const struct judge_options *options, struct error *error) {
    const char *checkout = setting("TRACETREE_OFFICIAL_JUDGE"), *lean = setting("TRACETREE_LEAN");
    enum wish wish = read_wish(error);
    if (wish == WISH_UNKNOWN)
        return NULL;
    if (wish == WISH_WASM)
        return wasm_backend_new(options, error);
    if (checkout && wish == WISH_EITHER)
        return open_official(options, checkout, error);
    return lean ? open_users_lean(options, lean, error) : open_installed(options, wish, error);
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

bool judge_install_lean(void (*progress)(const char *step), void (*notice)(const char *text),
                        struct error *error) {
    enum wish wish = read_wish(error);
    if (wish == WISH_UNKNOWN)
        return false;
    if (wish == WISH_WASM)
        return install_from(NULL, progress, error);
    if ((wish == WISH_EITHER && setting("TRACETREE_OFFICIAL_JUDGE")) || setting("TRACETREE_LEAN") ||
        conda_install(progress, error))
        return true;
    if (wish == WISH_NATIVE)
        return false;
    error_prefix(error, "taking the WebAssembly Lean, since ");
    if (notice)
        notice(error->message);
    return install_from(NULL, progress, error);
}

bool backend_isolates(const struct judge_request *request, const struct judge_options *options) {
    return request->untrusted || options->cold;
}

bool backend_cancelled(int cancel_fd) {
    return poll(&(struct pollfd){.fd = cancel_fd, .events = POLLIN}, 1, 0) > 0;
}

bool backend_outgrew(const struct sandbox_result *result, const struct judge_options *options) {
    return result->status == SANDBOX_OUT_OF_MEMORY &&
           (result->exit_code == EXIT_OUT_OF_MEMORY ||
            result->peak_rss_bytes > options->memory_bytes / 4 * 3);
}
