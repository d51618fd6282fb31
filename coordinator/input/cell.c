#include "coordinator/input/cell.h"

#include "common/utf8.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_DIGITS = 18
};

const char *cell_content(struct cell cell) {
    return cell.text && cell.text[utf8_space(cell.text)] ? cell.text : NULL;
}

// How many bytes of the file spell the character at `text`.
static size_t spelled_length(enum quoting quoting, const char *raw, size_t text_length) {
    if (quoting == QUOTING_CSV && raw[0] == '"')
        return 2;
    if (quoting != QUOTING_JSON || raw[0] != '\\')
        return text_length;
    if (raw[1] != 'u')
        return 2;
    return text_length == 4 ? 2 * strlen("\\u0000") : strlen("\\u0000");
}

size_t cell_offset(struct cell cell, const char *row, size_t byte) {
    size_t offset = cell.offset;
    for (size_t done = 0; done < byte;) {
        uint32_t character;
        size_t length = utf8_decode(cell.text + done, &character);
        length += !length;
        offset += spelled_length(cell.quoting, row + offset, length);
        done += length;
    }
    return offset;
}

bool cell_whole(const char *text, int64_t *number) {
    static const char digits[] = "0123456789";
    text += utf8_space(text);
    size_t total = strspn(text, digits);
    if (!total || total > MAX_DIGITS)
        return false;
    *number = strtoll(text, NULL, 10);
    bool grouped = total <= 3 && *text != '0';
    for (text += total; text[utf8_space(text)];) {
        bool point = *text == '.' || *text == ',';
        size_t size = point || *text == '\'' ? 1 : utf8_space(text);
        uint32_t separator;
        if (size != utf8_decode(text, &separator) || separator < ' ')
            return false; // a tab, or several spaces, never group digits
        text += size;
        size_t length = strspn(text, digits);
        bool last = !text[length + utf8_space(text + length)];
        bool zero_fraction = point && last && length && strspn(text, "0") == length;
        if (zero_fraction && length < 3)
            return true;
        if (!grouped || length != 3 || total + 3 > MAX_DIGITS || (zero_fraction && total <= 3))
            return false;
        *number = 1000 * *number + strtoll(text, NULL, 10);
        total += 3;
        text += 3;
    }
    return true;
}

bool cell_is_one_of(const char *text, const char *words) {
    text += utf8_space(text);
    for (size_t length; (length = strcspn(words, " ")) > 0; words += length + 1)
        if (strncasecmp(text, words, length) == 0 && !text[length + utf8_space(text + length)])
            return true;
    return false;
}

enum verdict cell_truth(const char *text) {
    if (cell_is_one_of(text, "true yes 1 1.0 1,0 t y wahr vrai verdadero verdadeiro vero waar "))
        return VERDICT_TRUE;
    return cell_is_one_of(text, "false no 0 0.0 0,0 f n falsch faux falso onwaar ") ? VERDICT_FALSE
                                                                                    : VERDICT_NONE;
}
