#include "judge-client/installation.h"

#include "common/file.h"
#include "common/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

static char *parent_folder(struct error *error) {
    const char *chosen = getenv("TRACETREE_LEAN_DIR");
    return chosen && *chosen ? memory_string(chosen) : file_cache_path("lean", error);
}

static bool is_complete(const struct installation *installation, const char *folder) {
    bool complete = true;
    for (const char *const *part = installation->parts; complete && *part; part++) {
        char *path = file_join(folder, *part);
        complete = file_exists(path);
        free(path);
    }
    return complete;
}

char *installation_find(const struct installation *installation, struct error *error) {
    char *parent = parent_folder(error);
    if (!parent)
        return NULL;
    char *folder = file_join(parent, installation->name);
    char *found = is_complete(installation, folder) ? realpath(folder, NULL) : NULL;
    if (!found)
        error_set(error, ERROR_INFRASTRUCTURE, "Lean is not installed in %s; run 'tracetree setup'",
                  parent);
    free(folder);
    free(parent);
    return found;
}

static bool is_installed(const struct installation *installation) {
    char *folder = installation_find(installation, &(struct error){0});
    bool found = folder != NULL;
    free(folder);
    return found;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    return remove(path);
}

void installation_remove(const char *path) {
    nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

static bool make_under(const char *parent, const struct installation *installation,
                       const void *origin, void (*progress)(const char *), struct error *error) {
    struct text staging = {0};
    text_format(&staging, "%s/staging-%s", parent, installation->name);
    char *ready = file_join(staging.bytes, installation->name),
         *final = file_join(parent, installation->name);
    installation_remove(staging.bytes);
    bool made =
        installation->build(staging.bytes, origin, progress, error) &&
        (is_complete(installation, ready) ||
         error_set(error, ERROR_INFRASTRUCTURE, "parts of Lean are missing from %s", ready));
    if (made) {
        installation_remove(final);
        made = rename(ready, final) == 0 ||
               error_set(error, ERROR_INFRASTRUCTURE, "cannot make %s: %s", final, strerror(errno));
    }
    installation_remove(staging.bytes);
    text_free(&staging);
    free(ready);
    free(final);
    return made;
}

bool installation_make(const struct installation *installation, const void *origin,
                       void (*progress)(const char *step), struct error *error) {
    if (is_installed(installation))
        return true;
    char *parent = parent_folder(error);
    bool made = parent && file_make_folders(parent, error);
    if (made) {
        // Of several set-ups at once, one does the work. Not every file system has locks.
        int lock = open(parent, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
        if (lock >= 0)
            flock(lock, LOCK_EX);
        made =
            is_installed(installation) || make_under(parent, installation, origin, progress, error);
        if (lock >= 0)
            close(lock);
    }
    free(parent);
    return made;
}
