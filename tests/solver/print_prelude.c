// Copies a prelude from standard input to standard output, as a certificate has it. With an
// argument, tightens a whole certificate instead.
#include "common/file.h"
#include "solver/trees/lean/prelude.h"
#include "solver/trees/lean/tighten.h"

#include <stdio.h>

int main(int argc, char **argv) {
    (void)argv;
    struct text in = {0}, out = {0};
    struct error error = {0};
    if (!file_read("/dev/stdin", 1 << 20, &in, &error) || !in.length)
        return 1;
    if (argc > 1)
        text_add_tightened(&out, in.bytes);
    else
        prelude_print_fixed(&out, in.bytes, true);
    int status = fputs(out.bytes, stdout) == EOF;
    text_free(&in);
    text_free(&out);
    return status;
}
