#include "common/wire/keys.h"

#include "common/file.h"
#include "common/json.h"
#include "common/memory.h"

#include <czmq.h>
#include <errno.h>
#include <fcntl.h>
#include <sodium.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    KEYS_FORMAT = 1,
    KEY_BYTES = 32,
    KEY_LETTERS = 40, // in Z85
    KEY_FILE_LIMIT = 1 << 20
};

static const char *const role_names[] = {"coordinator", "worker"};
static const char *const file_names[] = {"coordinator.key", "worker.key"};

static bool write_private(const char *path, const char *content, struct error *error) {
    int fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (fd < 0 && errno == EEXIST)
        return error_set(error, ERROR_INPUT, "%s exists; use those keys, or another folder", path);
    bool written = fd >= 0 && dprintf(fd, "%s\n", content) > 0 && fsync(fd) == 0;
    if (!written)
        error_set(error, ERROR_INFRASTRUCTURE, "cannot write %s: %s", path, strerror(errno));
    if (fd >= 0 && !written)
        unlink(path);
    if (fd >= 0)
        close(fd);
    return written;
}

static bool write_keys(const char *path, enum key_role role, zcert_t *own, zcert_t *peer,
                       struct error *error) {
    json_t *file = json_pack("{si ss ss ss s[s]}", "format", KEYS_FORMAT, "role", role_names[role],
                             "secret_key", zcert_secret_txt(own), "public_key",
                             zcert_public_txt(own), "peers", zcert_public_txt(peer));
    char *content = json_dumps(file, JSON_INDENT(2));
    bool written = write_private(path, content, error);
    free(content);
    json_decref(file);
    return written;
}

bool keys_create(const char *folder, struct error *error) {
    if (!zmq_has("curve"))
        return error_set(error, ERROR_INFRASTRUCTURE, "this ZeroMQ was built without CURVE");
    zcert_t *coordinator = zcert_new(), *worker = zcert_new();
    char *first = file_join(folder, file_names[KEYS_COORDINATOR]);
    char *second = file_join(folder, file_names[KEYS_WORKER]);
    bool ok = file_make_folders(folder, error) &&
              write_keys(first, KEYS_COORDINATOR, coordinator, worker, error);
    if (ok && !(ok = write_keys(second, KEYS_WORKER, worker, coordinator, error)))
        unlink(first);
    zcert_destroy(&coordinator);
    zcert_destroy(&worker);
    free(first);
    free(second);
    return ok;
}

static bool decode(byte key[KEY_BYTES], const char *text) {
    return text && strlen(text) == KEY_LETTERS && zmq_z85_decode(key, text);
}

static bool read_keys(struct keys *keys, const json_t *file, enum key_role role) {
    const json_t *peers = json_object_get(file, "peers");
    byte public[KEY_BYTES], secret[KEY_BYTES] = {0};
    keys->peers = memory_zeroed(json_array_size(peers) + 1, sizeof(zcert_t *));
    for (size_t i = 0; i < json_array_size(peers); i++) {
        if (!decode(public, json_string_value(json_array_get(peers, i))))
            return false;
        keys->peers[keys->peer_count++] = zcert_new_from(public, secret);
    }
    if (decode(secret, json_get_string(file, "secret_key")) &&
        crypto_scalarmult_base(public, secret) == 0)
        keys->own = zcert_new_from(public, secret);
    return keys->own && json_get_integer(file, "format") == KEYS_FORMAT &&
           (role == KEYS_WORKER ? keys->peer_count == 1 : keys->peer_count > 0);
}

// No message quotes the file, which holds a secret.
static bool load_file(struct keys *keys, const char *path, enum key_role role,
                      struct error *error) {
    struct text content = {0};
    bool ok = file_read(path, KEY_FILE_LIMIT, &content, error);
    json_t *file = ok && content.bytes ? json_loadb(content.bytes, content.length, 0, NULL) : NULL;
    struct stat status;
    if (ok && json_member_is(file, "role", role_names[!role]))
        ok = error_set(error, ERROR_INPUT, "%s has the keys of a %s; a %s needs %s", path,
                       role_names[!role], role_names[role], file_names[role]);
    else if (ok && !read_keys(keys, file, role))
        ok = error_set(error, ERROR_INPUT, "%s is not a file that 'tracetree keys' wrote", path);
    else if (ok && stat(path, &status) == 0 && (status.st_mode & (S_IROTH | S_IWOTH)))
        ok = error_set(error, ERROR_INPUT,
                       "%s is open to other users; make it private with chmod 600", path);
    json_decref(file);
    text_free(&content);
    return ok;
}

struct keys *keys_load(const char *path, enum key_role role, struct error *error) {
    struct stat status;
    bool is_folder = stat(path, &status) == 0 && S_ISDIR(status.st_mode);
    char *file = is_folder ? file_join(path, file_names[role]) : memory_string(path);
    struct keys *keys = memory_zeroed(1, sizeof *keys);
    bool loaded = sodium_init() >= 0 && zmq_has("curve")
                      ? load_file(keys, file, role, error)
                      : error_set(error, ERROR_INFRASTRUCTURE,
                                  "keys need libsodium, and a ZeroMQ with CURVE");
    free(file);
    if (loaded)
        return keys;
    keys_free(keys);
    return NULL;
}

void keys_free(struct keys *keys) {
    if (!keys)
        return;
    zcert_destroy(&keys->own);
    for (size_t i = 0; i < keys->peer_count; i++)
        zcert_destroy(&keys->peers[i]);
    free((void *)keys->peers);
    free(keys);
}
