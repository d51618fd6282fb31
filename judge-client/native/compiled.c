#include "judge-client/native/compiled.h"

#include "common/file.h"
#include "common/sha256.h"

#include <stdlib.h>
#include <string.h>

enum {
    OLEAN_BYTES = 64 << 20
};

// Named for all that goes into it.
static char *cache_path(const struct scratch *scratch, const char *cache, const char *module) {
    struct sha256 hash;
    sha256_start(&hash);
    sha256_add(&hash, scratch->toolchain->banner, strlen(scratch->toolchain->banner));
    for (size_t i = 0; i < scratch->file_count; i++)
        sha256_add(&hash, scratch->files[i].bytes, scratch->files[i].size);
    char hex[SHA256_HEX_SIZE];
    sha256_finish(&hash, hex);
    struct text path = {0};
    text_format(&path, "%s/%s-%.32s.olean", cache, module, hex);
    return text_take(&path);
}

static bool compile(const struct scratch *scratch, const char *module, struct text *olean,
                    struct error *error) {
    struct sandbox *job = scratch_compile(scratch, module, SCRATCH_OWN_SECONDS);
    bool compiled = toolchain_exited(job, 0);
    if (compiled) {
        text_add_bytes(olean, sandbox_output(job)->bytes, sandbox_output(job)->length);
    } else {
        toolchain_blame(job, "Lean", error);
        error_prefix(error, "cannot compile %s.lean: ", module);
    }
    sandbox_free(job);
    return compiled;
}

bool compiled_get(struct scratch scratch, const char *cache, const char *module, const char *source,
                  struct text *olean, struct error *error) {
    if (olean->length > 0)
        return true;
    struct text name = {0};
    text_format(&name, "%s.lean", module);
    scratch_add(&scratch, name.bytes, source, strlen(source));
    char *path = cache ? cache_path(&scratch, cache, module) : NULL;
    struct error ignored;
    bool got = path && file_read(path, OLEAN_BYTES, olean, &ignored) && olean->length > 0;
    if (!got) {
        text_free(olean);
        got = compile(&scratch, module, olean, error);
        if (got && path && file_make_folders(cache, &ignored))
            file_write(path, olean->bytes, olean->length, &ignored);
    }
    free(path);
    text_free(&name);
    return got;
}
