// The input of Prover9, Mace4 and Otter, where every formula is one equation over one operation.
// The assumptions are the hypotheses. Each goal is a problem, as is a denial: a negated equation
// between constants.
#include "common/law_read.h"
#include "common/memory.h"
#include "common/utf8.h"
#include "coordinator/input/formats.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum list {
    LIST_NONE,
    LIST_ASSUMPTIONS,
    LIST_GOALS,
    LIST_OTHER
};

struct goal {
    char *formula, *label; // in the parser's copy of the text
};

struct parser {
    struct reader *reader;
    struct error *error;
    struct place start;
    const char *raw;
    char *text; // a copy with the same offsets, which is blanked and cut as it is read
    enum list list;
    bool prolog_style, denied;
    struct law_token operation;
    struct implication problem;
    const char *first_assumption;
    struct goal *goals;
    size_t goal_count;
};

static struct place place_of(const struct parser *parser, const char *at) {
    return place_after(parser->start, parser->raw, (size_t)(at - parser->text));
}

static bool fault(const struct parser *parser, const char *at, const char *cause) {
    return stream_fault(&parser->reader->stream, place_of(parser, at), parser->error, "%s", cause);
}

// The length of `word(`, with any spaces, or 0.
static size_t call_length(const char *text, const char *word) {
    size_t length = strlen(word);
    if (strncmp(text, word, length) != 0)
        return 0;
    length += utf8_space(text + length);
    return text[length] == '(' ? length + 1 + utf8_space(text + length + 1) : 0;
}

// The name of the list that the text opens, or NULL.
static const char *list_name(const char *text) {
    static const char *const words[] = {"formulas", "clauses", "formula_list", "list"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        const char *name = text + call_length(text, words[i]);
        if (name > text && name[strspn(name, "abcdefghijklmnopqrstuvwxyz_ ")] == ')')
            return name;
    }
    return NULL;
}

bool prover9_opens(const char *opening) {
    for (; *opening; opening += strcspn(opening, ".\n"), opening += *opening != '\0') {
        opening += utf8_space(opening);
        if (formats_is_comment(opening))
            opening = strchrnul(opening, '\n');
        else if (list_name(opening))
            return true;
    }
    return false;
}

static void blank_comments(char *text) {
    for (bool quoted = false; *text; text++) {
        quoted = *text != '\n' && quoted != (*text == '"');
        if (*text != '%' || quoted)
            continue;
        const char *block_end = strncmp(text, "%BEGIN", 6) == 0 ? strstr(text, "END%") : NULL;
        memset(text, ' ', block_end ? (size_t)(block_end - text) + 4 : strcspn(text, "\n"));
    }
}

// Cuts off the attributes, and returns the text of `# label(…)`, or NULL.
static char *take_label(char *formula) {
    char *attributes = strchr(formula, '#');
    char *label = attributes ? strstr(attributes, "label(") : NULL;
    if (attributes)
        *attributes = '\0';
    if (!label)
        return NULL;
    label += strlen("label(");
    bool quoted = *label == '"';
    label[quoted + strcspn(label + quoted, quoted ? "\"" : ")")] = '\0';
    return strlen(label) <= RECORD_MAX_LABEL && label[quoted] ? label + quoted : NULL;
}

// Rewrites a denial as the equation that it denies, and says whether the formula was one.
static bool affirm(char *formula, bool *universal) {
    char *sign = strstr(formula, "!=");
    *universal = law_token_occurs(formula, TOKEN_FOR_ALL);
    if (!sign && *formula == '-' && formula[1 + utf8_space(formula + 1)] == '(') {
        *formula = ' ';
        *universal = false;
        return true;
    }
    if (!sign)
        return false;
    *sign = ' ';
    static const char all[] = {'a', 'l', 'l', ' ', ' ', ' '};
    for (char *word = formula; (word = strstr(word, "exists ")) != NULL;)
        memcpy(word, all, sizeof all);
    return true;
}

// A `v` between two operands is the join of a lattice.
static void respell_join(char *formula) {
    struct law_token previous = {0};
    bool binding = false;
    for (struct law_token token = law_token_next(formula); token.kind != TOKEN_END;
         token = law_token_after(token)) {
        bool after_operand = previous.kind == TOKEN_VARIABLE || previous.kind == TOKEN_CLOSE;
        if (after_operand && !binding && token.length == 1 && *token.start == 'v' &&
            law_token_begins_operand(law_token_after(token))) {
            formula[token.start - formula] = '#';
            token.kind = TOKEN_OPERATION;
        }
        binding = previous.kind == TOKEN_FOR_ALL;
        previous = token;
    }
}

static bool read_equation(struct parser *parser, const char *formula, struct law_reading *reading) {
    const char *connective = strpbrk(formula, "|&"), *prime = strchr(formula, '\'');
    connective = connective ? connective : strstr(formula, "->");
    if (connective)
        return fault(parser, connective, "a formula here is one equation, without connectives");
    if (prime)
        return fault(parser, prime, "a second function symbol; a magma has one operation");
    struct error cause;
    if (!law_read(reading, formula, NAMES_WHOLE, &cause))
        return fault(parser, reading->fault, cause.message);
    if (!reading->written)
        return fault(parser, formula, "expected an equation");
    struct law_token sign = reading->operation;
    if (!parser->operation.length)
        parser->operation = sign;
    return !sign.length || law_token_same_name(sign, parser->operation) ||
           fault(parser, sign.start, "a second function symbol; a magma has one operation");
}

static bool is_variable(const struct parser *parser, struct law_token name) {
    char first = *name.start;
    return parser->prolog_style ? isupper((unsigned char)first) || first == '_'
                                : first >= 'u' && first <= 'z';
}

static bool add_goal(struct parser *parser, struct goal goal, bool denial) {
    if (parser->goal_count && (denial || parser->denied))
        return fault(parser, goal.formula,
                     "a denial beside another denial or a goal; write each target as a goal");
    parser->denied = denial;
    parser->goals = memory_resize(parser->goals, parser->goal_count + 1, sizeof *parser->goals);
    parser->goals[parser->goal_count++] = goal;
    return true;
}

static bool read_formula(struct parser *parser, char *formula) {
    struct goal goal = {formula, take_label(formula)};
    bool universal, denial = affirm(formula, &universal);
    respell_join(formula);
    struct law_reading reading = {0};
    if (!read_equation(parser, formula, &reading))
        return false;
    if (denial && (universal || parser->list == LIST_GOALS))
        return fault(parser, formula, "the goal must be that an equation holds for all elements");
    if (parser->list == LIST_GOALS) // its constants occur in no assumption, so they are arbitrary
        return add_goal(parser, goal, false);
    for (int i = 0; !reading.quantified && i < reading.law.variable_count; i++)
        if (is_variable(parser, reading.variables[i]) == denial)
            return fault(parser, reading.variables[i].start,
                         denial ? "a denial has only constants, such as a, b and c"
                         : parser->prolog_style
                             ? "a law has no constants, and a variable begins with a capital"
                             : "a law has no constants, and a variable begins with u to z");
    if (denial)
        return add_goal(parser, goal, true);
    struct error cause;
    if (parser->first_assumption)
        return implication_assume(&parser->problem, &reading.law, &cause) ||
               fault(parser, formula, cause.message);
    parser->first_assumption = formula;
    parser->problem.source = reading.law;
    return true;
}

static void open_list(struct parser *parser, char *statement, const char *name) {
    statement[name - statement + (ptrdiff_t)strcspn(name, ")")] = '\0';
    if (cell_is_one_of(name, "assumptions sos usable demodulators passive axioms "))
        parser->list = LIST_ASSUMPTIONS;
    else
        parser->list = cell_is_one_of(name, "goals ") ? LIST_GOALS : LIST_OTHER;
    if (parser->list == LIST_OTHER)
        reader_warn(parser->reader, WARNING_SKIPPED, place_of(parser, statement),
                    "the list '%.64s' is skipped: only assumptions and goals are read", name);
}

// Outside the lists are a prover's options.
static bool read_statement(struct parser *parser, char *statement) {
    if (cell_is_one_of(statement, "end_of_list "))
        parser->list = LIST_NONE;
    else if (list_name(statement))
        open_list(parser, statement, list_name(statement));
    else if (parser->list != LIST_NONE)
        return parser->list == LIST_OTHER || read_formula(parser, statement);
    else if (call_length(statement, "set") && strstr(statement, "prolog_style_variables"))
        parser->prolog_style = true;
    else if (strchr(statement, '=') && !call_length(statement, "op") &&
             !call_length(statement, "predicate_order"))
        return fault(parser, statement, "a formula belongs between formulas(…). and end_of_list.");
    return true;
}

static bool read_statements(struct parser *parser) {
    char *statement = parser->text;
    blank_comments(statement);
    while (*(statement += utf8_space(statement))) {
        char *end = statement;
        for (bool quoted = false; *end && (quoted || *end != '.'); end++)
            quoted = quoted != (*end == '"');
        if (!*end)
            return fault(parser, statement, "this statement does not end with a full stop");
        *end = '\0';
        if (!read_statement(parser, statement))
            return false;
        statement = end + 1;
    }
    if (parser->list != LIST_NONE)
        return fault(parser, statement, "expected end_of_list.; was the file cut short?");
    return parser->first_assumption || fault(parser, statement, "the problem has no assumption");
}

static bool submit_problems(struct parser *parser) {
    struct implication problem = parser->problem; // borrows
    const char *at = parser->first_assumption;
    struct place place = place_of(parser, at);
    bool done =
        parser->goal_count || reader_submit(parser->reader, place.line, &problem, parser->error);
    at = parser->text;
    place = parser->start;
    for (const struct goal *goal = parser->goals; done && parser->goal_count--; goal++) {
        struct law_reading reading;
        done = read_equation(parser, goal->formula, &reading);
        problem.target = reading.law;
        problem.label = goal->label;
        place = place_after(place, parser->raw + (at - parser->text), (size_t)(goal->formula - at));
        at = goal->formula;
        done = done && reader_submit(parser->reader, place.line, &problem, parser->error);
    }
    return done;
}

bool prover9_read(struct reader *reader, struct error *error) {
    struct text raw = {0};
    struct parser parser = {reader, error, reader->stream.place, .problem.target = law_trivial()};
    bool done = stream_add_rest(&reader->stream, &raw, error);
    parser.raw = raw.bytes;
    parser.text = memory_string(raw.bytes);
    done = done && read_statements(&parser) && submit_problems(&parser);
    implication_free(&parser.problem);
    free(parser.goals);
    free(parser.text);
    text_free(&raw);
    return done;
}
