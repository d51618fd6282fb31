// A TPTP problem in CNF or FOF whose formulas are quantified equations over one binary symbol.
// With the conjecture negated, as a prover would, an equation that holds for all elements is a
// hypothesis, and one that fails for some elements is the target. Anything else is refused.
#include "common/utf8.h"
#include "coordinator/input/formats.h"

#include <ctype.h>
#include <string.h>

struct word {
    const char *start;
    size_t length;
};

// A variable or a constant.
struct element {
    struct word name;
    bool universal;
    const char *use; // its first occurrence in a term, or NULL
};

struct formula {
    bool conjecture, negated;
    struct element elements[LAW_MAX_NODES];
    int element_count;
    struct text law; // in our own syntax
};

struct parser {
    struct stream *stream;
    struct error *error;
    const char *text;
    struct word token, operation;
    struct place start; // of the text
    struct implication problem;
    int64_t line; // of the first axiom, or 0
};

static struct place place_of(const struct parser *parser, const char *at) {
    return place_after(parser->start, parser->text, (size_t)(at - parser->text));
}

static bool fault(const struct parser *parser, const char *at, const char *cause) {
    return stream_fault(parser->stream, place_of(parser, at), parser->error, "%s", cause);
}

static const char *skip_space(const char *cursor) {
    for (;;) {
        cursor += utf8_space(cursor);
        const char *end = strncmp(cursor, "/*", 2) == 0 ? strstr(cursor + 2, "*/") : NULL;
        if (end)
            cursor = end + 2;
        else if (*cursor == '%' || *cursor == '#')
            cursor += strcspn(cursor, "\n");
        else
            return cursor;
    }
}

static void advance(struct parser *parser) {
    const char *start = skip_space(parser->token.start + parser->token.length), *end = start;
    while (isalnum((unsigned char)*end) || *end == '_')
        end++;
    if (*start == '\'') {
        for (end++; *end && *end != '\''; end++)
            end += end[0] == '\\' && end[1];
        end += *end != '\0';
    } else if (strncmp(start, "/*", 2) == 0) { // never closed
        end += strlen(start);
    } else if (end == start && *start) {
        end += strncmp(start, "!=", 2) == 0 ? 2 : 1;
    }
    parser->token = (struct word){start, (size_t)(end - start)};
}

static bool same_word(struct word a, struct word b) {
    return a.length == b.length && memcmp(a.start, b.start, a.length) == 0;
}

static bool accept(struct parser *parser, const char *word) {
    if (!same_word(parser->token, (struct word){word, strlen(word)}))
        return false;
    advance(parser);
    return true;
}

static bool expect(struct parser *parser, const char *word) {
    if (accept(parser, word))
        return true;
    char cause[160];
    snprintf(cause, sizeof cause,
             "expected '%s'; a TPTP formula here is one equation over one binary symbol", word);
    return fault(parser, parser->token.start, cause);
}

static bool is_variable(struct word word) {
    return isupper((unsigned char)*word.start);
}

static bool add_element(struct parser *parser, struct formula *formula, struct word name,
                        bool universal) {
    if (formula->element_count == LAW_MAX_NODES)
        return fault(parser, name.start, "the formula has too many variables");
    formula->elements[formula->element_count++] = (struct element){name, universal, NULL};
    return true;
}

static bool use_element(struct parser *parser, struct formula *formula, struct word name) {
    int index = formula->element_count - 1;
    while (index >= 0 && !same_word(formula->elements[index].name, name))
        index--;
    if (index < 0) {
        index = formula->element_count;
        if (!add_element(parser, formula, name, is_variable(name) && !formula->conjecture))
            return false;
    }
    if (!formula->elements[index].use)
        formula->elements[index].use = name.start;
    text_format(&formula->law, "x%d", index);
    return true;
}

static bool parse_term(struct parser *parser, struct formula *formula, int depth) {
    struct word name = parser->token;
    if (!isalpha((unsigned char)*name.start) && *name.start != '\'')
        return fault(parser, name.start, "expected a term");
    if (depth > LAW_MAX_NESTING)
        return fault(parser, name.start, "the term is nested too deeply");
    advance(parser);
    if (is_variable(name) || !accept(parser, "("))
        return use_element(parser, formula, name);
    if (!parser->operation.start)
        parser->operation = name;
    if (!same_word(name, parser->operation))
        return fault(parser, name.start, "a second function symbol; a magma has one operation");
    text_add(&formula->law, "(");
    if (!parse_term(parser, formula, depth + 1) || !expect(parser, ","))
        return false;
    text_add(&formula->law, "*");
    if (!parse_term(parser, formula, depth + 1) || !expect(parser, ")"))
        return false;
    text_add(&formula->law, ")");
    return true;
}

static bool parse_variables(struct parser *parser, struct formula *formula, bool universal) {
    if (!expect(parser, "["))
        return false;
    do {
        if (!is_variable(parser->token))
            return fault(parser, parser->token.start, "expected a variable");
        if (!add_element(parser, formula, parser->token, universal != formula->negated))
            return false;
        advance(parser);
    } while (accept(parser, ","));
    return expect(parser, "]") && expect(parser, ":");
}

static bool parse_formula(struct parser *parser, struct formula *formula) {
    int brackets = 0;
    for (bool done = true;;) {
        if (accept(parser, "("))
            brackets++;
        else if (accept(parser, "~"))
            formula->negated = !formula->negated;
        else if (accept(parser, "!"))
            done = parse_variables(parser, formula, true);
        else if (accept(parser, "?"))
            done = parse_variables(parser, formula, false);
        else
            break;
        if (!done)
            return false;
    }
    if (!parse_term(parser, formula, 0))
        return false;
    if (accept(parser, "!="))
        formula->negated = !formula->negated;
    else if (!expect(parser, "="))
        return false;
    text_add(&formula->law, "=");
    bool done = parse_term(parser, formula, 0);
    while (done && brackets--)
        done = expect(parser, ")");
    return done;
}

static bool parse_role(struct parser *parser, struct formula *formula) {
    static const char *const assumed[] = {"axiom", "hypothesis", "definition",
                                          "lemma", "theorem",    "corollary",
                                          "plain", "assumption", "negated_conjecture"};
    formula->conjecture = formula->negated = accept(parser, "conjecture");
    bool known = formula->conjecture;
    for (size_t i = 0; !known && i < sizeof assumed / sizeof *assumed; i++)
        known = accept(parser, assumed[i]);
    return known || fault(parser, parser->token.start, "expected a role: axiom or conjecture");
}

static bool skip_annotations(struct parser *parser) {
    if (accept(parser, ","))
        for (int depth = 0; parser->token.length && (depth || *parser->token.start != ')');
             advance(parser))
            depth += (*parser->token.start == '(') - (*parser->token.start == ')');
    return expect(parser, ")") && expect(parser, ".");
}

static bool keep_formula(struct parser *parser, const struct formula *formula, const char *start) {
    for (int i = 0; i < formula->element_count; i++) {
        const struct element *element = &formula->elements[i];
        if (element->use && element->universal == formula->negated)
            return fault(parser, element->use,
                         formula->negated
                             ? "the goal must be that an equation holds for all elements"
                             : "a law holds for all elements: it has no constant and no "
                               "existential variable");
    }
    struct implication *problem = &parser->problem;
    struct law law;
    struct error cause;
    if (!law_parse_located(&law, formula->law.bytes, &(size_t){0}, &cause))
        return fault(parser, start, cause.message);
    if (formula->negated) {
        if (problem->has_target)
            return fault(parser, start, "a second goal; a problem has one target");
        problem->has_target = true;
        problem->target = law;
    } else if (!parser->line) {
        parser->line = place_of(parser, start).line;
        problem->source = law;
    } else if (!implication_assume(problem, &law, &cause)) {
        return fault(parser, start, cause.message);
    }
    return true;
}

static bool parse_statement(struct parser *parser) {
    const char *start = parser->token.start;
    if (!accept(parser, "cnf") && !accept(parser, "fof"))
        return fault(parser, start, "expected cnf or fof; include, tff and thf are not supported");
    if (!expect(parser, "("))
        return false;
    advance(parser); // the formula's name
    struct formula formula = {0};
    bool done = expect(parser, ",") && parse_role(parser, &formula) && expect(parser, ",") &&
                parse_formula(parser, &formula) && skip_annotations(parser) &&
                keep_formula(parser, &formula, start);
    text_free(&formula.law);
    return done;
}

static bool parse_problem(struct parser *parser) {
    for (advance(parser); parser->token.length;)
        if (!parse_statement(parser))
            return false;
    return parser->line || fault(parser, parser->token.start, "the problem has no axiom");
}

bool tptp_read(struct reader *reader, struct error *error) {
    struct text text = {0};
    struct parser parser = {.stream = &reader->stream,
                            .error = error,
                            .start = reader->stream.place,
                            .problem.target = law_trivial()};
    bool done = stream_add_rest(&reader->stream, &text, error);
    parser.text = parser.token.start = text.bytes;
    done = done && parse_problem(&parser) &&
           reader_submit(reader, parser.line, &parser.problem, error);
    implication_free(&parser.problem);
    text_free(&text);
    return done;
}
