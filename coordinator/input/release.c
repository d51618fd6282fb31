#include "coordinator/input/release.h"

#include "common/file.h"
#include "common/sha256.h"
#include "common/web/web.h"

#include <stdlib.h>
#include <string.h>

enum {
    PATIENCE_SECONDS = 20
};

const char *release_file_name(const struct release *release) {
    const char *slash = strrchr(release->path, '/');
    return slash ? slash + 1 : release->path;
}

static const char *setting(const char *name) {
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static bool check_hash(const struct release *release, const struct text *content,
                       struct error *error) {
    char found[SHA256_HEX_SIZE];
    sha256_bytes(content->bytes, content->length, found);
    return strcmp(found, release->sha256) == 0 ||
           error_set(error, ERROR_INPUT, "its SHA-256 is %s, but the frozen release has %s", found,
                     release->sha256);
}

static bool read_copy(const struct release *release, const char *path, struct text *content,
                      struct error *error) {
    return file_read(path, RELEASE_MAX_BYTES, content, error) &&
           (check_hash(release, content, error) ||
            error_prefix(error, "replace or remove %s: ", path));
}

static size_t receive(char *bytes, size_t size, size_t count, void *context) {
    struct text *content = context;
    if (content->length + size * count > RELEASE_MAX_BYTES)
        return 0;
    text_add_bytes(content, bytes, size * count);
    return size * count;
}

static bool download(const char *url, struct text *content, struct error *error) {
    CURL *curl = web_request(url);
    char cause[CURL_ERROR_SIZE] = "";
    text_add(content, "");
    curl_easy_setopt(curl, CURLOPT_FOLLOWLOCATION, 1L);
    curl_easy_setopt(curl, CURLOPT_MAXREDIRS, 5L);
    curl_easy_setopt(curl, CURLOPT_FAILONERROR, 1L);
    curl_easy_setopt(curl, CURLOPT_CONNECTTIMEOUT, (long)PATIENCE_SECONDS);
    curl_easy_setopt(curl, CURLOPT_LOW_SPEED_TIME, (long)PATIENCE_SECONDS);
    curl_easy_setopt(curl, CURLOPT_LOW_SPEED_LIMIT, 100L);
    curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, cause);
    curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, receive);
    curl_easy_setopt(curl, CURLOPT_WRITEDATA, content);
    CURLcode code = curl_easy_perform(curl);
    curl_easy_cleanup(curl);
    if (code == CURLE_WRITE_ERROR)
        return error_set(error, ERROR_INFRASTRUCTURE, "it is larger than %d bytes",
                         RELEASE_MAX_BYTES);
    return code == CURLE_OK ||
           error_set(error, ERROR_INFRASTRUCTURE, "%s", *cause ? cause : curl_easy_strerror(code));
}

static char *release_url(const struct release *release) {
    const char *mirror = setting("TRACETREE_MIRROR"), *origin = mirror ? mirror : release->origin;
    struct text url = {0};
    text_format(&url, "%s%s%s/%s/%s", origin, origin[strlen(origin) - 1] == '/' ? "" : "/",
                release->repository, release->commit, release->path);
    return text_take(&url);
}

static bool download_into(const struct release *release, const char *folder, const char *path,
                          struct text *content, struct error *error) {
    char *url = release_url(release);
    struct error cause;
    bool done = download(url, content, &cause) && check_hash(release, content, &cause);
    if (!done)
        error_set(error, ERROR_INFRASTRUCTURE,
                  "cannot download %s: %s.\nFetch %s by other means and put it in %s, or in the "
                  "folder that TRACETREE_DATA names",
                  url, cause.message, release_file_name(release), folder);
    free(url);
    // A cache that cannot be written costs only another download.
    if (done && file_make_folders(folder, &cause))
        file_write(path, content->bytes, content->length, &cause);
    return done;
}

static bool obtain_through_cache(const struct release *release, struct text *content,
                                 struct error *error) {
    char *folder = file_cache_path("datasets", error);
    if (!folder)
        return false;
    char *path = file_join(folder, release_file_name(release));
    bool done = file_exists(path) ? read_copy(release, path, content, error)
                                  : download_into(release, folder, path, content, error);
    free(path);
    free(folder);
    return done;
}

char *release_find_local(const char *file_name) {
    const char *folder = setting("TRACETREE_DATA");
    char *path = folder ? file_join(folder, file_name) : NULL;
    if (!path || file_exists(path))
        return path;
    free(path);
    return NULL;
}

bool release_obtain(const struct release *release, struct text *content, struct error *error) {
    char *path = release_find_local(release_file_name(release));
    bool done = path ? read_copy(release, path, content, error)
                     : obtain_through_cache(release, content, error);
    free(path);
    return done;
}
