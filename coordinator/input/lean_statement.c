#include "coordinator/input/lean_statement.h"

#include "common/law_read.h"
#include "common/utf8.h"
#include "coordinator/input/cell.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool begins(const char *text, const char *word) {
    return strncmp(text, word, strlen(word)) == 0;
}

static bool holds(const char *start, const char *end, const char *word) {
    return memmem(start, (size_t)(end - start), word, strlen(word)) != NULL;
}

size_t lean_name_length(const char *text) {
    struct law_token name = law_token_next(text);
    if (name.kind != TOKEN_VARIABLE || name.start != text)
        return 0;
    while (text[name.length] == '.' || text[name.length] == '_' ||
           isalnum((unsigned char)text[name.length]))
        name.length++;
    return name.length;
}

// The first `word` outside brackets, or the bracket that closes without having opened, or `end`.
static const char *find_outside(const char *text, const char *end, const char *word) {
    for (int depth = 0; text < end && (depth || !begins(text, word)); text++) {
        depth += (strchr("([{", *text) != NULL) - (strchr(")]}", *text) != NULL);
        if (depth < 0)
            break;
    }
    return text;
}

static const char *skip_space(const char *text, const char *end) {
    text += utf8_space(text);
    return text < end ? text : end;
}

static json_t *find_definition(const struct lean_statement *statement, const char *name,
                               size_t length) {
    char *key = strndup(name, length);
    json_t *definition = json_object_get(statement->definitions, key);
    free(key);
    return definition;
}

// Copies the text, with each `Name G` that the file defines replaced by its law.
static void add_resolved(struct lean_statement *statement, const char *text, const char *end) {
    while (text < end) {
        size_t length = lean_name_length(text);
        json_t *definition = find_definition(statement, text, length);
        if (length && definition) {
            json_object_set_new(definition, "used", json_true());
            text_format(&statement->line, "(%s)",
                        json_string_value(json_object_get(definition, "law")));
            text += length + utf8_space(text + length);
            text += lean_name_length(text);
            continue;
        }
        length = length ? length : 1;
        text_add_bytes(&statement->line, text, length);
        text += length;
    }
}

static void read_binder(struct lean_statement *statement, const char *start, const char *end) {
    const char *colon = find_outside(start, end, ":");
    const char *type = skip_space(colon < end ? colon + 1 : start, end);
    size_t length = lean_name_length(type);
    char name[32];
    snprintf(name, sizeof name, "%.*s", (int)length, type);
    bool alone = skip_space(type + length, end) == end;
    if (cell_is_one_of(name, "Finite Fintype ")) {
        statement->finite = true;
    } else if (cell_is_one_of(name, "Type Sort Magma Mul Add Inhabited Nonempty DecidableEq ")) {
        return;
    } else if (alone) {
        statement->has_elements |= colon < end;
    } else if (holds(type, end, "=") && !holds(type, end, "∀") && !holds(type, end, "forall")) {
        statement->obstacle = "a hypothesis holds only for some elements";
    } else if (holds(type, end, "=") || begins(type, "Equation") ||
               find_definition(statement, type, length)) {
        text_add(&statement->line, statement->has_hypotheses ? " ∧ (" : "(");
        add_resolved(statement, type, end);
        text_add(&statement->line, ")");
        statement->has_hypotheses = true;
    } else {
        statement->obstacle = "it assumes more than a magma and laws";
    }
}

static void read_binders(struct lean_statement *statement, const char *text, const char *end) {
    while ((text = skip_space(text, end)) < end) {
        bool bracketed = strchr("([{", *text) != NULL;
        const char *close = bracketed ? find_outside(text + 1, end, ")") : end;
        read_binder(statement, text + bracketed, close);
        text = close + (close < end);
    }
}

// Steps over ∀ and ∃ that range over magmas, and a ¬ before them.
static const char *read_prefix(struct lean_statement *statement, const char *text, const char *end,
                               bool *existential) {
    for (;;) {
        text = skip_space(text, end);
        bool negated = begins(text, "¬");
        const char *sign = negated ? skip_space(text + strlen("¬"), end) : text;
        const char *comma = find_outside(sign, end, ",");
        if (comma == end || !(begins(sign, "∀") || begins(sign, "∃")) ||
            !(holds(sign, comma, "Type") || holds(sign, comma, "Magma")))
            return text;
        *existential |= begins(sign, "∃");
        statement->refuted ^= negated;
        read_binders(statement, sign + strlen("∀"), comma);
        text = comma + 1;
    }
}

void lean_statement_read(struct lean_statement *statement, const char *text, bool is_theorem) {
    const char *end = text + strlen(text), *value = find_outside(text, end, ":=");
    const char *colon = find_outside(text, value, ":");
    text_add(&statement->line, "");
    read_binders(statement, text, colon);
    const char *start =
        is_theorem ? colon + (colon < value) : value + (begins(value, ":=") ? 2 : 0);
    end = is_theorem ? value : end;
    bool existential = false;
    start = read_prefix(statement, start, end, &existential);
    if (statement->has_hypotheses)
        text_add(&statement->line, existential ? " ∧ " : " ⊢ ");
    const char *negation = existential ? find_outside(start, end, "¬") : end;
    if (negation < end && begins(negation, "¬")) { // a countermodel: A ∧ ¬ B
        add_resolved(statement, start, negation);
        static const char turnstile[] = {'|', '-', ' '}; // as many bytes as ∧
        char *conjunction = NULL;
        for (char *at = statement->line.bytes; (at = strstr(at, "∧")) != NULL; at++)
            conjunction = at;
        if (conjunction)
            memcpy(conjunction, turnstile, sizeof turnstile);
        else
            statement->obstacle = "its negated law does not come last";
        statement->refuted = !statement->refuted;
        start = negation + strlen("¬");
    } else if (existential) {
        statement->obstacle = "it says only that some magma exists";
    }
    add_resolved(statement, start, end);
}
