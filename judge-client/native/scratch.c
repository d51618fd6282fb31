#include "judge-client/native/scratch.h"

#include <assert.h>
#include <string.h>

extern const char embedded_compile_sh[];

enum {
    OUTPUT_BYTES = 512 << 20
};

void scratch_add(struct scratch *scratch, const char *name, const char *bytes, size_t size) {
    assert(scratch->file_count < SCRATCH_FILES);
    scratch->files[scratch->file_count++] = (struct sandbox_file){name, bytes, size};
}

struct sandbox_request scratch_request(const struct scratch *scratch, const char *const *argv) {
    static const char *const environment[] = {"LEAN_PATH=.", NULL};
    return (struct sandbox_request){.argv = argv,
                                    .environment = environment,
                                    .readable = scratch->toolchain->readable,
                                    .files = scratch->files,
                                    .file_count = scratch->file_count};
}

struct sandbox *scratch_run(const struct scratch *scratch, const char *const *argv,
                            double seconds) {
    struct sandbox_request request = scratch_request(scratch, argv);
    request.seconds = seconds;
    request.memory_bytes = scratch->memory_bytes;
    request.output_bytes = OUTPUT_BYTES;
    return toolchain_run(&request, scratch->cancel_fd);
}

struct sandbox *scratch_compile(const struct scratch *scratch, const char *module, double seconds) {
    struct scratch with_script = *scratch;
    scratch_add(&with_script, "compile.sh", embedded_compile_sh, strlen(embedded_compile_sh));
    const char *lean = scratch->toolchain->lean;
    return scratch_run(&with_script, (const char *[]){"/bin/sh", "compile.sh", lean, module, NULL},
                       seconds);
}
