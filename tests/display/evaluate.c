// For each line of JSON with `carrier`, `rules` and `term`, prints the value, or "error: " and why.
// A value that is not certain ends in "?".
#include "display/model.h"

#include <stdio.h>
#include <stdlib.h>

int main(void) {
    char *line = NULL;
    for (size_t capacity = 0; getline(&line, &capacity, stdin) > 0;) {
        json_t *request = json_loads(line, 0, NULL);
        struct text value = {0};
        struct error error;
        if (model_value(&value, request, json_get_string(request, "term"), &error))
            printf("%s%s\n", value.bytes, *error.message ? "?" : "");
        else
            printf("error: %s\n", error.message);
        fflush(stdout);
        text_free(&value);
        json_decref(request);
    }
    free(line);
    return EXIT_SUCCESS;
}
