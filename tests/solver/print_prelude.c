// Copies a prelude from standard input to standard output, as a certificate has it.
#include "solver/trees/lean/prelude.h"

#include <stdio.h>

int main(void) {
    struct text in = {0}, out = {0};
    char block[4096];
    for (size_t length; (length = fread(block, 1, sizeof block, stdin)) > 0;)
        text_add_bytes(&in, block, length);
    if (!in.length)
        return 1;
    prelude_print_fixed(&out, in.bytes, true);
    int status = fputs(out.bytes, stdout) == EOF;
    text_free(&in);
    text_free(&out);
    return status;
}
