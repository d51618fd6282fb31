// Fills in page/page.html. Its content policy lets only the page's own script run and nothing load,
// which is a second wall behind the escaping.
#pragma once

#include "common/json.h"

struct page {
    const char *title;                           // plain text
    const char *cactus, *data, *graph, *details; // already safe to embed
};

void page_write(struct text *out, const struct page *page);

// Appends text as the content of an HTML or XML element.
void page_add_text(struct text *out, const char *text);
// Appends JSON that cannot end the script element around it.
void page_add_json(struct text *out, const json_t *value);
void page_add_base64(struct text *out, const unsigned char *bytes, size_t length);
