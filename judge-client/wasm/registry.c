#include "judge-client/wasm/registry.h"

#include "common/file.h"
#include "common/json.h"
#include "common/memory.h"
#include "common/web/web.h"
#include "judge-client/tool.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

extern const char embedded_default_registry_txt[];

enum {
    SETTINGS_BYTES = 1 << 20,
    PATIENCE_SECONDS = 60
};

// Without spaces and quotes around it, and with each ${NAME} replaced. For the caller to free.
static char *expand(const char *start, const char *end) {
    while (start < end && strchr(" \t\"'", *start))
        start++;
    while (start < end && strchr(" \t\"'", end[-1]))
        end--;
    struct text value = {0};
    for (const char *close; start < end; start++) {
        if (strncmp(start, "${", 2) == 0 && (close = memchr(start, '}', (size_t)(end - start)))) {
            char *name = strndup(start + 2, (size_t)(close - start - 2));
            const char *variable = name ? getenv(name) : NULL;
            text_add(&value, variable ? variable : "");
            free(name);
            start = close;
        } else {
            text_add_bytes(&value, start, 1);
        }
    }
    return text_take(&value);
}

// `line` is NAME=VALUE. A variable's name is spelt as a file would spell it.
static void add_setting(json_t *settings, const char *line, bool is_variable) {
    const char *sign = strchr(line, '=');
    if (!sign)
        return;
    char *name = expand(line, sign), *value = expand(sign + 1, sign + strlen(sign));
    for (char *at = name; is_variable && name[0] != '/' && *at; at++)
        *at = (char)(*at == '_' && at != name ? '-' : tolower((unsigned char)*at));
    if (*value)
        json_object_set_new(settings, name, json_text(value));
    free(name);
    free(value);
}

// What is set already wins.
static void add_file(json_t *settings, const char *path) {
    struct text content = {0};
    json_t *own = json_object();
    char *rest = NULL;
    if (path && file_read(path, SETTINGS_BYTES, &content, &(struct error){0}))
        for (char *line = strtok_r(content.bytes, "\r\n", &rest); line;
             line = strtok_r(NULL, "\r\n", &rest))
            add_setting(own, line, false); // a comment makes a name that nobody asks for
    json_object_update_missing(settings, own);
    json_decref(own);
    text_free(&content);
}

static json_t *read_settings(void) {
    static const char lead[] = "npm_config_";
    json_t *settings = json_object();
    for (char **variable = environ; *variable; variable++)
        if (strncasecmp(*variable, lead, strlen(lead)) == 0)
            add_setting(settings, *variable + strlen(lead), true);
    const char *home = getenv("HOME"), *chosen = json_get_string(settings, "userconfig");
    char *usual = home ? file_join(home, ".npmrc") : NULL;
    add_file(settings, chosen ? chosen : usual);
    free(usual);
    chosen = json_get_string(settings, "globalconfig");
    add_file(settings, chosen ? chosen : "/usr/local/etc/npmrc");
    add_file(settings, chosen ? NULL : "/usr/etc/npmrc");
    add_file(settings, chosen ? NULL : "/etc/npmrc");
    return settings;
}

// Credentials are filed under the registry's URL without its scheme, or under a parent of that.
static struct curl_slist *authorization(const json_t *settings, const char *url) {
    static const char *const kinds[][2] = {{"_authToken", "Bearer"}, {"_auth", "Basic"}};
    const char *start = strstr(url, "//");
    struct text header = {0};
    for (const char *end = url + strlen(url); start && !header.length && end > start + 2; end--) {
        for (size_t i = 0; *end == '/' && !header.length && i < 2; i++) {
            struct text name = {0};
            text_format(&name, "%.*s/:%s", (int)(end - start), start, kinds[i][0]);
            const char *secret = json_get_string(settings, name.bytes);
            if (secret)
                text_format(&header, "Authorization: %s %s", kinds[i][1], secret);
            text_free(&name);
        }
    }
    struct curl_slist *headers = header.length ? curl_slist_append(NULL, header.bytes) : NULL;
    text_free(&header);
    return headers;
}

static void apply_settings(CURL *curl, const json_t *settings) {
    static const struct {
        const char *name;
        CURLoption option;
    } options[] = {{"proxy", CURLOPT_PROXY},
                   {"https-proxy", CURLOPT_PROXY},
                   {"noproxy", CURLOPT_NOPROXY},
                   {"cafile", CURLOPT_CAINFO}};
    for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
        const char *value = json_get_string(settings, options[i].name);
        if (value && strcmp(value, "false") != 0 && strcmp(value, "null") != 0)
            curl_easy_setopt(curl, options[i].option, value);
    }
    curl_easy_setopt(curl, CURLOPT_FOLLOWLOCATION, 1L);
    curl_easy_setopt(curl, CURLOPT_MAXREDIRS, 5L);
    curl_easy_setopt(curl, CURLOPT_FAILONERROR, 1L);
    curl_easy_setopt(curl, CURLOPT_CONNECTTIMEOUT, (long)PATIENCE_SECONDS);
    curl_easy_setopt(curl, CURLOPT_LOW_SPEED_TIME, (long)PATIENCE_SECONDS);
    curl_easy_setopt(curl, CURLOPT_LOW_SPEED_LIMIT, 100L);
}

// No message quotes the URL, which may hold a password.
static bool download(const json_t *settings, const char *url, const char *path,
                     struct error *error) {
    FILE *file = fopen(path, "wbe");
    if (!file)
        return error_set(error, ERROR_INFRASTRUCTURE, "cannot write %s: %s", path, strerror(errno));
    char cause[CURL_ERROR_SIZE] = "";
    struct curl_slist *headers = authorization(settings, url);
    CURL *curl = web_request(url);
    apply_settings(curl, settings);
    curl_easy_setopt(curl, CURLOPT_HTTPHEADER, headers);
    curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, cause);
    curl_easy_setopt(curl, CURLOPT_WRITEDATA, file);
    CURLcode code = curl_easy_perform(curl);
    curl_easy_cleanup(curl);
    curl_slist_free_all(headers);
    if (fclose(file) != 0 || code == CURLE_WRITE_ERROR)
        return error_set(error, ERROR_INFRASTRUCTURE, "cannot write %s: %s", path, strerror(errno));
    return code == CURLE_OK ||
           error_set(error, ERROR_INFRASTRUCTURE,
                     "cannot download %s: %s. Check registry and proxy in ~/.npmrc, or bring the "
                     "files along with 'setup --download DIR' and 'setup --from DIR'",
                     strrchr(path, '/') + 1, *cause ? cause : curl_easy_strerror(code));
}

static bool fetch_directly(const char *name, const char *version, const char *folder,
                           struct error *error) {
    json_t *settings = read_settings();
    const char *registry = json_get_string(settings, "registry");
    if (!registry)
        registry = embedded_default_registry_txt;
    int length = (int)strlen(registry);
    struct text url = {0}, path = {0};
    text_format(&url, "%.*s/%s/-/%s-%s.tgz", length - (length && registry[length - 1] == '/'),
                registry, name, name, version);
    text_format(&path, "%s/%s-%s.tgz", folder, name, version);
    bool fetched = length ? download(settings, url.bytes, path.bytes, error)
                          : error_set(error, ERROR_INFRASTRUCTURE,
                                      "there is no npm here to name its registry; set "
                                      "NPM_CONFIG_REGISTRY to that URL, or use 'setup --from DIR'");
    text_free(&url);
    text_free(&path);
    json_decref(settings);
    return fetched;
}

bool registry_fetch(const char *name, const char *version, const char *folder,
                    struct error *error) {
    struct text package = {0}, log = {0};
    text_format(&package, "%s@%s", name, version);
    text_add(&log, "");
    int status = tool_run((const char *[]){"npm", "pack", "--ignore-scripts", "--loglevel=error",
                                           "--prefer-offline", package.bytes, NULL},
                          NULL, folder, &log);
    if (status != 0 && status != TOOL_MISSING)
        error_set(error, ERROR_INFRASTRUCTURE, "npm failed in %s:\n%s", folder, log.bytes);
    text_free(&package);
    text_free(&log);
    return status == TOOL_MISSING ? fetch_directly(name, version, folder, error) : status == 0;
}
