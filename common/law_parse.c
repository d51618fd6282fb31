// An equation, by recursive descent. No rule repeats, so three factors always need brackets.
//
//   equation = term "=" term          term   = chain [sign chain]
//   chain    = factor [factor]        factor = primary [square]
//   primary  = variable | "(" term ")" | symbol "(" term "," term ")"
#include "common/law_read.h"
#include "common/utf8.h"

#include <string.h>

enum {
    QUOTED_BYTES = 40
}; // of the user's text, in a message

struct parser {
    struct law_reading *reading;
    struct law *law;
    struct error *error;
    struct law_token token; // the next one; after an error, the one at fault
    bool letters, juxtaposed;
    int nesting;
};

int law_parse_quoted(struct law_token token) {
    size_t length = token.length < QUOTED_BYTES ? token.length : QUOTED_BYTES;
    while (length && length < token.length && utf8_count(token.start + length, 1) == 0)
        length--;
    return (int)length;
}

bool law_parse_unexpected(struct law_reading *reading, struct law_token token, const char *expected,
                          struct error *error) {
    uint32_t character;
    reading->fault = token.start;
    if (token.kind == TOKEN_END)
        return error_set(error, ERROR_INPUT, "expected %s, but the law ends", expected);
    if (!utf8_decode(token.start, &character) || character < ' ' || character == 0x7F)
        return error_set(error, ERROR_INPUT, "expected %s, found the byte 0x%02X", expected,
                         (unsigned char)*token.start);
    return error_set(error, ERROR_INPUT, "expected %s, found '%.*s'%s", expected,
                     law_parse_quoted(token), token.start,
                     *token.start == '?' ? " (was the file saved in an encoding that lacks the "
                                           "symbol? Save it as UTF-8)"
                                         : "");
}

static bool unexpected(struct parser *parser, const char *expected) {
    return law_parse_unexpected(parser->reading, parser->token, expected, parser->error);
}

static bool refuse(struct parser *parser, const char *cause) {
    return error_set(parser->error, ERROR_INPUT, "%s", cause);
}

static bool three_factors(struct parser *parser) {
    return refuse(parser, "a product of three factors is ambiguous without brackets: write "
                          "(a * b) * c or a * (b * c)");
}

static bool add_node(struct parser *parser, int left, int right) {
    struct law *law = parser->law;
    if (law->node_count == LAW_MAX_NODES)
        return error_set(parser->error, ERROR_INPUT, "the law has more than %d operations",
                         LAW_MAX_NODES / 2 - 1);
    law->nodes[law->node_count++] = (struct law_node){(int16_t)left, (int16_t)right};
    return true;
}

// A term that was parsed is the law's last node.
static int last_node(const struct parser *parser) {
    return parser->law->node_count - 1;
}

// As in x·yz, a dot may stand beside juxtaposition. Any other sign would be a second operation.
static bool check_juxtaposition(struct parser *parser) {
    struct law_token sign = parser->reading->operation;
    return !parser->juxtaposed || !sign.length || sign.sign == SIGN_DOT ||
           error_set(parser->error, ERROR_INPUT,
                     "a magma has one operation, but the law has both '%.*s' and factors without "
                     "a sign between them",
                     law_parse_quoted(sign), sign.start);
}

static bool parse_operation(struct parser *parser) {
    struct law_token *first = &parser->reading->operation, token = parser->token;
    if (!first->length)
        *first = token;
    if (first->sign != token.sign || (!token.sign && !law_token_same_name(*first, token)))
        return error_set(parser->error, ERROR_INPUT,
                         "a magma has one operation, but the law has both '%.*s' and '%.*s'",
                         law_parse_quoted(*first), first->start, law_parse_quoted(token),
                         token.start);
    if (!check_juxtaposition(parser))
        return false;
    parser->token = law_token_after(token);
    return true;
}

static bool parse_variable(struct parser *parser) {
    struct law_token *known = parser->reading->variables;
    struct law_token name = parser->letters ? law_token_first_letter(parser->token) : parser->token;
    int variable = 0, count = parser->law->variable_count;
    while (variable < count && !law_token_same_name(known[variable], name))
        variable++;
    if (!add_node(parser, LAW_VARIABLE, variable))
        return false;
    if (variable == count)
        known[parser->law->variable_count++] = name;
    parser->token = law_token_after_operand(name);
    return true;
}

static bool parse_term(struct parser *parser);

static bool parse_brackets(struct parser *parser, bool two_arguments) {
    if (++parser->nesting > LAW_MAX_NESTING)
        return error_set(parser->error, ERROR_INPUT, "brackets are nested more than %d deep",
                         LAW_MAX_NESTING);
    const char closing[] = {'\'', (char)parser->token.sign, '\'', '\0'};
    parser->token = law_token_after(parser->token);
    if (!parse_term(parser))
        return false;
    if (two_arguments) {
        int left = last_node(parser);
        if (*parser->token.start != ',')
            return unexpected(parser, "','");
        parser->token = law_token_after(parser->token);
        if (!parse_term(parser) || !add_node(parser, left, last_node(parser)))
            return false;
    }
    if (parser->token.kind != TOKEN_CLOSE || (char)parser->token.sign != closing[1])
        return unexpected(parser, closing);
    parser->nesting--;
    parser->token = law_token_after_operand(parser->token);
    return true;
}

// Whether the bracket that follows `symbol` holds a comma of its own, as in f(x, y).
static bool is_applied(struct law_token symbol) {
    const char *cursor = symbol.start + symbol.length;
    cursor += utf8_space(cursor);
    if (*cursor != '(' || law_token_next(cursor + 1).kind == TOKEN_FOR_ALL)
        return false;
    for (int depth = 1; depth > 0 && *++cursor;) {
        if (*cursor == ',' && depth == 1)
            return true;
        depth += (*cursor == '(' || *cursor == '{') - (*cursor == ')' || *cursor == '}');
    }
    return false;
}

static bool parse_primary(struct parser *parser) {
    enum law_token_kind kind = parser->token.kind;
    if ((kind == TOKEN_VARIABLE || kind == TOKEN_OPERATION) && is_applied(parser->token))
        return parse_operation(parser) && parse_brackets(parser, true);
    if (kind == TOKEN_VARIABLE)
        return parse_variable(parser);
    return kind == TOKEN_OPEN ? parse_brackets(parser, false)
                              : unexpected(parser, "a variable or '('");
}

static bool parse_factor(struct parser *parser) {
    int first = parser->law->node_count;
    if (!parse_primary(parser))
        return false;
    if (parser->token.kind != TOKEN_POWER)
        return true;
    if (parser->token.sign != SIGN_SQUARE)
        return refuse(parser, "a magma has no inverses, and no power but the square is clear "
                              "without brackets: write (a * a) * a or a * (a * a)");
    int root = last_node(parser), size = root + 1 - first;
    for (int i = first; i <= root; i++) {
        struct law_node node = parser->law->nodes[i];
        int shift = node.left == LAW_VARIABLE ? 0 : size;
        if (!add_node(parser, node.left + shift, node.right + shift))
            return false;
    }
    parser->token = law_token_after_operand(parser->token);
    return add_node(parser, root, last_node(parser));
}

// As in f(x), which nobody writes for a product.
static bool is_lone_argument(struct law_token bracket) {
    struct law_token inner = law_token_after(bracket);
    return bracket.kind == TOKEN_OPEN && inner.kind == TOKEN_VARIABLE &&
           law_token_after(law_token_first_letter(inner)).kind == TOKEN_CLOSE;
}

static bool parse_chain(struct parser *parser) {
    bool named = parser->token.kind == TOKEN_VARIABLE;
    if (!parse_factor(parser))
        return false;
    if (!law_token_begins_operand(parser->token))
        return true;
    if (!parser->letters)
        return unexpected(parser, "an operation such as '*'");
    if (named && is_lone_argument(parser->token))
        return refuse(parser, "this looks like a function of one argument, but a magma has only "
                              "its product");
    int left = last_node(parser);
    parser->juxtaposed = true;
    if (!check_juxtaposition(parser) || !parse_factor(parser))
        return false;
    return law_token_begins_operand(parser->token) ? three_factors(parser)
                                                   : add_node(parser, left, last_node(parser));
}

static bool parse_term(struct parser *parser) {
    if (!parse_chain(parser))
        return false;
    if (parser->token.kind != TOKEN_OPERATION)
        return true;
    int left = last_node(parser);
    if (!parse_operation(parser) || !parse_chain(parser))
        return false;
    if (parser->token.kind != TOKEN_OPERATION)
        return add_node(parser, left, last_node(parser));
    struct law_token third = parser->token;
    if (!parse_operation(parser))
        return false;
    parser->token = third;
    return three_factors(parser);
}

static bool parse_sides(struct parser *parser) {
    if (!parse_term(parser))
        return false;
    parser->law->lhs = last_node(parser);
    if (parser->token.kind != TOKEN_EQUALS)
        return unexpected(parser, "'='");
    parser->token = law_token_after(parser->token);
    if (!parse_term(parser))
        return false;
    parser->law->rhs = last_node(parser);
    return true;
}

bool law_parse_equation(struct law_reading *reading, const char *string, enum law_names names,
                        struct law_token *rest, struct error *error) {
    reading->law = (struct law){0};
    reading->operation = (struct law_token){.start = string};
    struct parser parser = {.reading = reading,
                            .law = &reading->law,
                            .error = error,
                            .token = law_token_next(string),
                            .letters = names == NAMES_LETTERS};
    bool parsed = parse_sides(&parser);
    *rest = parser.token;
    reading->fault = parser.token.start;
    return parsed;
}
