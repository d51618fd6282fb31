#include "coordinator/report/page.h"

#include "common/memory.h"
#include "common/utf8.h"
#include "display/template.h"

#include <sodium.h>
#include <stdlib.h>
#include <string.h>

extern const char embedded_page_html[], embedded_page_css[], embedded_elements_js[],
    embedded_model_js[], embedded_tables_js[], embedded_rules_js[], embedded_detail_js[],
    embedded_list_js[], embedded_hasse_js[], embedded_hasse_css[], embedded_start_js[];

// Each uses only those before it.
static const char *const scripts[] = {embedded_elements_js, embedded_model_js, embedded_rules_js,
                                      embedded_detail_js,   embedded_list_js,  embedded_tables_js,
                                      embedded_hasse_js,    embedded_start_js};

void page_add_text(struct text *out, const char *text) {
    for (size_t length; *text; text += length + !length) {
        uint32_t character = 0;
        length = utf8_decode(text, &character);
        if (!length || character < ' ' || character == 0xFFFE || character == 0xFFFF)
            text_add(out, " "); // XML has no way to write these
        else if (strchr("<>&\"", *text))
            text_format(out, "&#%d;", *text);
        else
            text_add_bytes(out, text, length);
    }
}

static int add_json_piece(const char *bytes, size_t length, void *out) {
    for (const char *sign; (sign = memchr(bytes, '<', length)); bytes = sign + 1) {
        text_add_bytes(out, bytes, (size_t)(sign - bytes));
        text_add(out, "\\u003c");
        length -= (size_t)(sign + 1 - bytes);
    }
    text_add_bytes(out, bytes, length);
    return 0;
}

void page_add_json(struct text *out, const json_t *value) {
    json_dump_callback(value, add_json_piece, out, JSON_COMPACT | JSON_REAL_PRECISION(6));
}

void page_add_base64(struct text *out, const unsigned char *bytes, size_t length) {
    size_t size = sodium_base64_encoded_len(length, sodium_base64_VARIANT_ORIGINAL);
    char *digits = memory_zeroed(size, 1);
    text_add(out, sodium_bin2base64(digits, size, bytes, length, sodium_base64_VARIANT_ORIGINAL));
    free(digits);
}

void page_write(struct text *out, const struct page *page) {
    struct text title = {0}, script = {0}, script_hash = {0};
    text_add(&title, "");
    page_add_text(&title, page->title);
    text_add(&script, "'use strict';\n");
    for (size_t i = 0; i < sizeof scripts / sizeof *scripts; i++)
        text_add(&script, scripts[i]);
    unsigned char hash[crypto_hash_sha256_BYTES];
    crypto_hash_sha256(hash, (const unsigned char *)script.bytes, script.length);
    page_add_base64(&script_hash, hash, sizeof hash);
    template_fill(out, embedded_page_html,
                  (struct template_hole[]){{"@TITLE@", title.bytes},
                                           {"@STYLE@", embedded_page_css},
                                           {"@GRAPH_STYLE@", embedded_hasse_css},
                                           {"@GRAPH@", page->graph},
                                           {"@CACTUS@", page->cactus},
                                           {"@DATA@", page->data},
                                           {"@DETAILS@", page->details ? page->details : ""},
                                           {"@SCRIPT@", script.bytes},
                                           {"@SCRIPT_HASH@", script_hash.bytes},
                                           {0}});
    text_free(&title);
    text_free(&script);
    text_free(&script_hash);
}
