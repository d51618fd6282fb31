// Copies a prelude from standard input to standard output, as a certificate has it.
#include "common/file.h"
#include "solver/trees/lean/prelude.h"

#include <stdio.h>

int main(void) {
    struct text in = {0}, out = {0};
    struct error error = {0};
    if (!file_read("/dev/stdin", 1 << 20, &in, &error) || !in.length)
        return 1;
    prelude_print_fixed(&out, in.bytes, true);
    int status = fputs(out.bytes, stdout) == EOF;
    text_free(&in);
    text_free(&out);
    return status;
}
