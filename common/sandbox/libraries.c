// The shared libraries that a job needs, where they do not lie in the system's folders: those of a
// module, Spack or conda, and those of the bundle.
#include "common/sandbox/plan.h"

#include "common/file.h"
#include "common/memory.h"

#include <libgen.h>
#include <link.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>

// The bundle's bin/tracetree runs us through its own loader, which has this name.
static const char bundle_loader[] = "/lib/tracetree";

static struct {
    char *bundle;   // its root, or NULL
    char **loaded;  // our own libraries that a job would not see
    char **folders; // of $LD_LIBRARY_PATH
} host;

static bool lies_under(const char *path, const char *folder) {
    size_t length = strlen(folder);
    return strncmp(path, folder, length) == 0 && path[length] == '/';
}

// The loader looks a library up by the name of a link, so only the folder is resolved.
static int note_library(struct dl_phdr_info *library, size_t size, void *unused) {
    (void)size, (void)unused;
    const char *path = library->dlpi_name, *name = strrchr(path, '/');
    if (!name || lies_under(path, "/usr") || lies_under(path, "/lib") || lies_under(path, "/lib64"))
        return 0;
    char *copy = memory_string(path), *folder = plan_absolute_path(dirname(copy));
    if (folder)
        strings_append(&host.loaded, file_join(folder, name + 1));
    free(folder);
    free(copy);
    return 0;
}

static void look_around(void) {
    char *program = getauxval(AT_BASE) ? NULL : realpath("/proc/self/exe", NULL);
    size_t length = program ? strlen(program) : 0, tail = strlen(bundle_loader);
    if (program && length >= tail && strcmp(program + length - tail, bundle_loader) == 0) {
        program[length - tail] = '\0';
        host.bundle = memory_string(program);
    } else {
        dl_iterate_phdr(note_library, NULL);
    }
    free(program);
    const char *variable = getenv("LD_LIBRARY_PATH");
    char *list = memory_string(variable ? variable : ""), *rest = NULL;
    host.folders = memory_zeroed(1, sizeof *host.folders);
    for (char *item = strtok_r(list, ":;", &rest); item; item = strtok_r(NULL, ":;", &rest)) {
        char *folder = plan_absolute_path(item);
        if (folder)
            strings_append(&host.folders, folder);
    }
    free(list);
}

static void look_around_once(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, look_around);
}

const char *const *sandbox_library_folders(void) {
    look_around_once();
    return (const char *const *)host.folders;
}

static void pass_search_path(struct plan *plan) {
    struct text variable = {0};
    for (char **folder = host.folders; *folder; folder++)
        text_format(&variable, "%s%s", variable.length ? ":" : "LD_LIBRARY_PATH=", *folder);
    if (variable.length)
        strings_append(&plan->environment, text_take(&variable));
}

void libraries_plan(struct plan *plan, char **program) {
    look_around_once();
    pass_search_path(plan);
    for (char **library = host.loaded; library && *library; library++)
        if (file_exists(*library))
            strings_append(&plan->readable, memory_string(*library));
    if (!host.bundle)
        return;
    char *programs = file_join(host.bundle, "libexec/tracetree");
    if (strcmp(*program, "/proc/self/exe") == 0) {
        free(*program);
        *program = file_join(programs, "tracetree");
    }
    if (plan->request->own_libraries || lies_under(*program, programs)) {
        strings_append(&plan->argv, file_join(host.bundle, bundle_loader + 1));
        strings_append(&plan->argv, memory_string("--library-path"));
        strings_append(&plan->argv, file_join(host.bundle, "lib"));
        strings_append(&plan->readable, file_join(host.bundle, "lib"));
    }
    free(programs);
}
