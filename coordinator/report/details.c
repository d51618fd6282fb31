#include "coordinator/report/details.h"

#include "common/memory.h"
#include "coordinator/report/page.h"
#include "display/model.h"

#include <stdlib.h>
#include <zlib.h>

enum {
    BLOCK_BYTES = 1 << 20
};

static const char *const columns[] = {
    "line",   "solved_law", "solved_target",      "cause",        "proof",         "stage",
    "stages", "columns",    "certificate_sha256", "solver_build", "limit_seconds", "host"};

// Adds the row that `statement` finds for the result's `key`, if it has one.
static void join(json_t *detail, struct store *store, const char *statement, const json_t *result,
                 const char *key) {
    if (json_has(result, key))
        json_object_update_new(
            detail,
            store_row(store, statement, json_pack("{sO}", key, json_object_get(result, key))));
}

void details_add(struct details *details, struct store *store, const json_t *result) {
    json_t *detail = json_object();
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++)
        if (json_has(result, columns[i]))
            json_object_set(detail, columns[i], json_object_get(result, columns[i]));
    json_object_set_new(detail, "definition", model_definition(result, NULL));
    join(detail, store, "certificate", result, "certificate_sha256");
    join(detail, store, "receipt", result, "receipt");
    if (!details->block.length)
        details->first = json_get_integer(result, "position");
    char *line = json_line(detail);
    text_add(&details->block, details->block.length ? "," : "[");
    text_add(&details->block, line);
    free(line);
    json_decref(detail);
    if (details->block.length >= BLOCK_BYTES)
        details_flush(details);
}

void details_flush(struct details *details) {
    struct text *block = &details->block;
    if (!block->length)
        return;
    text_add(block, "]");
    uLongf length = compressBound(block->length);
    unsigned char *packed = memory_zeroed(length, 1);
    // With room for the worst case, only a lack of memory can fail.
    if (compress(packed, &length, (const unsigned char *)block->bytes, block->length) != Z_OK)
        _Exit(EXIT_OUT_OF_MEMORY);
    text_format(&details->elements, "<script type=\"text/plain\" data-first=\"%lld\">",
                (long long)details->first);
    page_add_base64(&details->elements, packed, length);
    text_add(&details->elements, "</script>\n");
    free(packed);
    block->length = 0;
}

void details_free(struct details *details) {
    text_free(&details->elements);
    text_free(&details->block);
}
