#include "judge-client/wasm/archive.h"

#include "common/file.h"
#include "common/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <zlib.h>

enum {
    BLOCK_BYTES = 512,
    BUFFER_BYTES = 1 << 16
};

// POSIX's ustar.
struct tar_header {
    char name[100], mode[8], owners[16], size[12], time[12], checksum[8], type, link[100], magic[8],
        names[64], device[16], prefix[155], padding[12];
};

struct reader {
    const char *path;
    gzFile file;
    struct error *error;
};

// Moves a member's content to `out`, or skips it if that is NULL.
static bool pour(struct reader *reader, size_t size, FILE *out) {
    char buffer[BUFFER_BYTES];
    for (size_t done = 0; done < size; done += sizeof buffer) {
        size_t part = size - done < sizeof buffer ? size - done : sizeof buffer;
        unsigned padded = (unsigned)(part + BLOCK_BYTES - 1) / BLOCK_BYTES * BLOCK_BYTES;
        if (gzread(reader->file, buffer, padded) != (int)padded)
            return error_set(reader->error, ERROR_INFRASTRUCTURE, "%s is cut short", reader->path);
        if (out)
            fwrite(buffer, 1, part, out);
    }
    return true;
}

static bool write_member(struct reader *reader, size_t size, const char *path, bool executable) {
    char *copy = memory_string(path);
    bool placed = file_make_folders(dirname(copy), reader->error);
    free(copy);
    if (!placed)
        return false;
    int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, executable ? 0777 : 0666);
    FILE *out = fd < 0 ? NULL : fdopen(fd, "w");
    bool poured = !out || pour(reader, size, out), written = out && !ferror(out);
    if (out && fclose(out) != 0)
        written = false;
    return poured && (written || error_set(reader->error, ERROR_INFRASTRUCTURE,
                                           "cannot write %s: %s", path, strerror(errno)));
}

// The next member's name, if a pax header gives one, for the caller to free.
static bool read_long_name(struct reader *reader, size_t size, char **name) {
    static const char key[] = " path=";
    char *records = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&records, &length);
    if (!out)
        exit(EXIT_OUT_OF_MEMORY);
    bool read = pour(reader, size, out);
    fclose(out);
    const char *found = memmem(records, length, key, strlen(key));
    free(*name);
    *name = found ? strndup(found + strlen(key), strcspn(found + strlen(key), "\n")) : NULL;
    free(records);
    return read;
}

// macOS adds a member "._NAME" for each file.
static char *find_target(const char *name, const struct archive_part *parts, const char *folder) {
    for (; parts->member && !strstr(name, "/._"); parts++) {
        size_t length = strlen(parts->member);
        if (strncmp(name, parts->member, length) != 0 ||
            (name[length] && parts->member[length - 1] != '/'))
            continue;
        struct text path = {0};
        text_format(&path, "%s/%s%s", folder, parts->target, name + length);
        return text_take(&path);
    }
    return NULL;
}

bool archive_extract(const char *path, const struct archive_part *parts, const char *folder,
                     struct error *error) {
    struct reader reader = {path, gzopen(path, "rbe"), error};
    if (!reader.file)
        return error_set(error, ERROR_INFRASTRUCTURE, "cannot read %s: %s", path, strerror(errno));
    gzbuffer(reader.file, BUFFER_BYTES);
    char *long_name = NULL;
    bool ok = true;
    for (struct tar_header header;
         ok && gzread(reader.file, &header, BLOCK_BYTES) == BLOCK_BYTES && header.name[0];) {
        size_t size = strtoull(header.size, NULL, 8);
        if (header.type == 'x') {
            ok = read_long_name(&reader, size, &long_name);
            continue;
        }
        char name[sizeof header.prefix + sizeof header.name + 2];
        snprintf(name, sizeof name, "%.155s%s%.100s", header.prefix, header.prefix[0] ? "/" : "",
                 header.name);
        char *target =
            header.type == '0' ? find_target(long_name ? long_name : name, parts, folder) : NULL;
        ok = target ? write_member(&reader, size, target, strtoul(header.mode, NULL, 8) & S_IXUSR)
                    : pour(&reader, size, NULL);
        free(target);
        free(long_name);
        long_name = NULL;
    }
    free(long_name);
    gzclose(reader.file);
    return ok;
}
