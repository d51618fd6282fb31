#include "common/memory.h"
#include "common/utf8.h"
#include "coordinator/input/formats.h"
#include "tests/fuzz/fuzz.h"

#include <jansson.h>
#include <string.h>

static bool is_utf8(const char *text) {
    uint32_t character;
    size_t size = 1;
    for (; text && *text && size; text += size)
        size = utf8_decode(text, &character);
    return size > 0;
}

static bool check_row(void *context, struct problem_row *row, struct error *error) {
    (void)context, (void)error;
    REQUIRE(row->line > 0 && row->eq1_id >= 0 && row->eq2_id >= 0);
    REQUIRE(row->source.node_count >= 2 && row->target.node_count >= 2);
    REQUIRE(is_utf8(row->id) && is_utf8(row->partition));
    for (int i = 0; i < row->conditions.assumed_count; i++)
        REQUIRE(row->conditions.assumed[i].node_count >= 2);
    json_t *columns = json_loads(row->columns ? row->columns : "{}",
                                 JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES, NULL);
    REQUIRE(json_is_object(columns));
    json_decref(columns);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    FILE *file = fmemopen((void *)bytes, length, "r");
    REQUIRE(file);
    struct error error;
    char **warnings = NULL;
    if (!formats_read(file, "input", NULL, check_row, NULL, &warnings, &error))
        REQUIRE(error.kind == ERROR_INPUT && strncmp(error.message, "input", 5) == 0);
    for (char **warning = warnings; warning && *warning; warning++)
        REQUIRE(strncmp(*warning, "input:", 6) == 0);
    strings_free(warnings);
    fclose(file);
    return 0;
}
