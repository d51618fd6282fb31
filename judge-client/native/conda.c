// The prefix is made in a staging folder and then moved, which Lean allows: it finds its libraries
// from its own path.
#include "judge-client/native/conda.h"

#include "common/file.h"
#include "common/json.h"
#include "judge-client/installation.h"
#include "judge-client/tool.h"

#include <errno.h>
#include <fnmatch.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define VERSION "4.33.0"
#define BUILD "h6c1889d_0"
#define SHA256 "cb623d648243b9668c8753fb2efd61a00163cf92eb133ccdfd51bc48c2023f29"
#define FOLDER "native-" VERSION "-" BUILD

// The package also asks for a C compiler, OpenSSL and a SAT solver, which checking a proof does not
// use. So the libraries that `lean` loads are named here, with the package's own bounds.
static bool create(const char *tool, const char *staging, const char *prefix, struct error *error) {
    static const char lean[] = "lean4=" VERSION "=" BUILD;
    struct text packages = {0}, log = {0};
    text_format(&packages, "CONDA_PKGS_DIRS=%s/packages", staging);
    text_add(&log, "");
    int status = tool_run(
        (const char *[]){tool, "create", "--yes", "--quiet", "--prefix", prefix,
                         "--override-channels", "--channel", "conda-forge", "--no-deps", lean,
                         "libgcc>=14", "libstdcxx>=14", "gmp>=6.3.0,<7", "libuv>=1.52.1,<2", NULL},
        (const char *[]){packages.bytes, "CONDA_REGISTER_ENVS=false", "CONDA_ALWAYS_SOFTLINK=false",
                         "MAMBA_ALWAYS_SOFTLINK=false", NULL},
        staging, &log);
    if (status != 0)
        error_set(error, ERROR_INFRASTRUCTURE, "%s could not install %s from conda-forge\n%s", tool,
                  lean, log.bytes);
    text_free(&packages);
    text_free(&log);
    return status == 0;
}

// The tool has checked the archive against the hash that it records.
static bool verify(const char *prefix, struct error *error) {
    char *path = file_join(prefix, "conda-meta/lean4-" VERSION "-" BUILD ".json");
    json_t *record = json_load_file(path, 0, NULL);
    const char *found = json_get_string(record, "sha256");
    bool pinned =
        (found && strcmp(found, SHA256) == 0) ||
        error_set(error, ERROR_INFRASTRUCTURE,
                  "lean4 " VERSION " is not the pinned package: its SHA-256 is %s, not " SHA256,
                  found ? found : "unknown");
    json_decref(record);
    free(path);
    return pinned;
}

static int remove_if_needless(const char *path, const struct stat *status, int kind,
                              struct FTW *place) {
    (void)status, (void)kind;
    static const char *const patterns[] = {"*.a", "*.ilean", "libLake_shared.so", "Lake*.olean*",
                                           "Lake*.ir*"};
    for (size_t i = 0; i < sizeof patterns / sizeof *patterns; i++)
        if (fnmatch(patterns[i], path + place->base, 0) == 0)
            remove(path);
    return 0;
}

// What only builds programs, or serves an editor.
static void lighten(const char *prefix) {
    static const char *const parts[] = {"bin/lake", "bin/leanc",     "bin/leanmake",
                                        "include",  "lib/lean/Lake", "src"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        char *path = file_join(prefix, parts[i]);
        installation_remove(path);
        free(path);
    }
    nftw(prefix, remove_if_needless, 16, FTW_PHYS);
}

static const char *find_tool(struct error *error) {
#ifdef __x86_64__
    static const char *const tools[] = {"micromamba", "mamba", "conda"};
    for (size_t i = 0; i < sizeof tools / sizeof *tools; i++)
        if (tool_on_path(tools[i]))
            return tools[i];
    error_set(error, ERROR_INFRASTRUCTURE,
              "conda-forge's Lean needs micromamba, mamba or conda on the PATH");
#else
    error_set(error, ERROR_INFRASTRUCTURE, "conda-forge's Lean is only for x86-64");
#endif
    return NULL;
}

static bool build(const char *staging, const void *tool, void (*progress)(const char *),
                  struct error *error) {
    if (progress)
        progress("Installing Lean " VERSION " from conda-forge");
    if (!file_make_folders(staging, error))
        return false;
    char *absolute = realpath(staging, NULL);
    if (!absolute)
        return error_set(error, ERROR_INFRASTRUCTURE, "cannot find %s: %s", staging,
                         strerror(errno));
    char *prefix = file_join(absolute, FOLDER);
    bool built = create(tool, absolute, prefix, error) && verify(prefix, error);
    if (built)
        lighten(prefix);
    free(prefix);
    free(absolute);
    return built;
}

static const struct installation installation = {
    FOLDER, (const char *const[]){"bin/lean", "lib/lean/Init.olean", NULL}, build};

char *conda_find(struct error *error) {
    return installation_find(&installation, error);
}

bool conda_install(void (*progress)(const char *step), struct error *error) {
    char *folder = conda_find(error);
    bool installed = folder != NULL;
    free(folder);
    if (installed)
        return true;
    const char *tool = find_tool(error);
    return tool && installation_make(&installation, tool, progress, error);
}
