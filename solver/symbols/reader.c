#include "solver/symbols/reader.h"

#include <ctype.h>
#include <string.h>

enum {
    DEEPEST_READ = 500
};

bool word_reader_skip(struct word_reader *reader, const char *token) {
    reader->at += strspn(reader->at, " ");
    if (strncmp(reader->at, token, strlen(token)) != 0)
        return false;
    reader->at += strlen(token);
    reader->at += strspn(reader->at, " ");
    return true;
}

static word refuse(struct word_reader *reader, const char *expected) {
    if (*reader->at)
        error_set(reader->error, ERROR_INPUT, "expected %s at \"%.40s\"", expected, reader->at);
    else
        error_set(reader->error, ERROR_INPUT, "expected %s at the end", expected);
    return NO_WORD;
}

static word read_leaf(struct word_reader *reader) {
    size_t length = 0;
    while (isalnum((unsigned char)reader->at[length]))
        length++;
    word leaf = NO_WORD;
    for (int v = 0; !leaf && v < WORD_VARIABLES; v++) {
        struct text name = {0};
        if (reader->leaves == LEAVES_NUMBERS)
            text_format(&name, "%d", v);
        else
            word_print(&name, reader->words, word_variable(v), reader->leaves == LEAVES_GENERATORS);
        if (name.length == length && memcmp(name.bytes, reader->at, length) == 0)
            leaf = word_variable(v);
        text_free(&name);
    }
    static const char *const kinds[] = {"a variable", "a generator from g0 to g31",
                                        "a number from 0 to 31"};
    if (!leaf)
        return refuse(reader, kinds[reader->leaves]);
    reader->at += length;
    return leaf;
}

static word read_application(struct word_reader *reader) {
    const char *start = reader->at++;
    int symbol = *start - 'A' + 1, arity = 0;
    word arguments[2] = {NO_WORD, NO_WORD};
    for (; arity < 2 && word_reader_skip(reader, arity ? "," : "("); arity++) {
        arguments[arity] = word_read(reader);
        if (!arguments[arity])
            return NO_WORD;
    }
    if (arity && !word_reader_skip(reader, ")"))
        return refuse(reader, "`)`");
    if (symbol < MAX_SYMBOLS && !reader->arities[symbol] && reader->leaves == LEAVES_VARIABLES)
        reader->arities[symbol] = arity + 1;
    if (symbol < MAX_SYMBOLS && reader->arities[symbol] == arity + 1)
        return word_make(reader->words, symbol, arguments[0], arguments[1]);
    reader->at = start;
    return refuse(reader, "one of the model's symbols, with its number of arguments,");
}

static word read_factor(struct word_reader *reader) {
    if (!word_reader_skip(reader, "("))
        return isupper((unsigned char)*reader->at) && reader->leaves != LEAVES_NUMBERS
                   ? read_application(reader)
                   : read_leaf(reader);
    word inside = word_read(reader);
    return !inside || word_reader_skip(reader, ")") ? inside : refuse(reader, "`)`");
}

word word_read(struct word_reader *reader) {
    if (++reader->depth > DEEPEST_READ)
        return refuse(reader, "fewer brackets");
    word result = read_factor(reader);
    if (result && (word_reader_skip(reader, "·") || word_reader_skip(reader, "*"))) {
        word right = read_factor(reader);
        result = right ? word_make(reader->words, PRODUCT_SYMBOL, result, right) : NO_WORD;
    }
    reader->depth--;
    return result;
}

word word_read_ground(struct word_reader *reader, const char *text, enum leaf_style leaves) {
    reader->at = text;
    reader->leaves = leaves;
    word result = word_read(reader);
    return result && *reader->at ? refuse(reader, "the end, or brackets around a product,")
                                 : result;
}
