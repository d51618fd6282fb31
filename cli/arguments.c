#include "cli/arguments.h"

#include "cli/progress.h"
#include "common/implication.h"
#include "common/text.h"
#include "common/utf8.h"

#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_NAME = 32,
    FURTHEST_SUGGESTION = 2
};

static int smaller(int a, int b) {
    return a < b ? a : b;
}

// Insertions, deletions, replacements and swaps of neighbours that turn one name into the other.
static int edit_distance(const char *a, size_t a_length, const char *b) {
    size_t b_length = strlen(b);
    if (a_length > LONGEST_NAME || b_length > LONGEST_NAME)
        return LONGEST_NAME;
    int cost[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = (int)(i + j);
                continue;
            }
            cost[i][j] = smaller(smaller(cost[i - 1][j], cost[i][j - 1]) + 1,
                                 cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_length][b_length];
}

struct suggestion {
    const char *name;
    int distance;
};

static void consider(struct suggestion *best, const char *typed, size_t length, const char *name) {
    bool prefix = length >= 3 && strncmp(typed, name, length) == 0;
    int distance = prefix ? 1 : edit_distance(typed, length, name);
    if (distance <= FURTHEST_SUGGESTION && (!best->name || distance < best->distance))
        *best = (struct suggestion){name, distance};
}

const struct command *command_find(const char *name, struct error *error) {
    struct suggestion best = {0};
    for (const struct command *command = commands; command->name; command++) {
        if (strcmp(command->name, name) == 0)
            return command;
        consider(&best, name, strlen(name), command->name);
    }
    if (best.name)
        error_set(error, ERROR_INPUT, "unknown command '%s'; did you mean '%s'?", name, best.name);
    else
        error_set(error, ERROR_INPUT, "unknown command '%s'; 'tracetree --help' lists them", name);
    return NULL;
}

// The option that the first `length` bytes of `word` name, as `--name` or as `-n`.
static enum option_id find_option(const struct command *command, const char *word, size_t length,
                                  struct error *error) {
    bool is_long = word[1] == '-';
    const char *name = word + 1 + is_long;
    size_t name_length = length - 1 - is_long;
    struct suggestion best = {0};
    for (const struct option_use *use = command->options; use->id; use++) {
        const struct option *option = &options[use->id];
        if (is_long ? strlen(option->name) == name_length &&
                          strncmp(option->name, name, name_length) == 0
                    : option->letter == *name)
            return use->id;
        if (is_long)
            consider(&best, name, name_length, option->name);
    }
    if (best.name)
        error_set(error, ERROR_INPUT, "'%s' has no option %.*s; did you mean --%s?", command->name,
                  (int)length, word, best.name);
    else
        error_set(error, ERROR_INPUT, "'%s' has no option %s; see 'tracetree %s --help'",
                  command->name, word, command->name);
    return OPTION_NONE;
}

static bool check_choice(const struct option *option, const char *value, struct error *error) {
    for (int i = 0; option->choice(i); i++)
        if (strcmp(option->choice(i), value) == 0)
            return true;
    struct text list = {0};
    for (int i = 0; option->choice(i); i++)
        text_format(&list, "%s%s", i ? ", " : "", option->choice(i));
    error_set(error, ERROR_INPUT, "--%s is one of %s, not '%s'", option->name, list.bytes, value);
    text_free(&list);
    return false;
}

static bool check_number(const struct option *option, const char *value, struct error *error) {
    bool whole = option->kind == KIND_INTEGER;
    char *end;
    double number = whole ? (double)strtol(value, &end, 10) : strtod(value, &end);
    if (end != value && !*end && number >= option->minimum && number <= option->maximum)
        return true;
    return error_set(error, ERROR_INPUT, "--%s is a %snumber from %.12g to %.12g, not '%s'",
                     option->name, whole ? "whole " : "", option->minimum, option->maximum, value);
}

bool option_check(const struct option *option, const char *value, struct error *error) {
    if (option->kind == KIND_CHOICE)
        return check_choice(option, value, error);
    if (option->kind == KIND_INTEGER || option->kind == KIND_NUMBER)
        return check_number(option, value, error);
    return *value || error_set(error, ERROR_INPUT, "--%s must not be empty", option->name);
}

static bool keep_value(struct arguments *arguments, enum option_id id, const char *text,
                       struct error *error) {
    if (arguments->value_count == ARGUMENTS_MAX_VALUES)
        return error_set(error, ERROR_INPUT, "'%s' takes at most %d operands and repeated options",
                         arguments->command->name, ARGUMENTS_MAX_VALUES);
    arguments->values[arguments->value_count].id = id;
    arguments->values[arguments->value_count++].text = text;
    return true;
}

bool arguments_give(struct arguments *arguments, enum option_id id, const char *value,
                    struct error *error) {
    arguments->given[id] = value;
    return option_check(&options[id], value, error) &&
           (!options[id].repeatable || keep_value(arguments, id, value, error));
}

// Takes `--name value`, `--name=value`, `-n value` or `-nvalue`, and leaves `*words` at its end.
static bool parse_option(struct arguments *arguments, char ***words, struct error *error) {
    const char *word = **words;
    size_t length = word[1] == '-' ? strcspn(word, "=") : 2;
    enum option_id id = find_option(arguments->command, word, length, error);
    if (!id)
        return false;
    const struct option *option = &options[id];
    const char *value = word[length] ? word + length + (word[length] == '=') : NULL;
    if (option->kind == KIND_FLAG) {
        arguments->given[id] = "";
        return !value || error_set(error, ERROR_INPUT, "--%s takes no value", option->name);
    }
    const char *next = (*words)[1];
    if (!value && next && strncmp(next, "--", 2) != 0)
        value = *++*words;
    if (!value)
        return error_set(error, ERROR_INPUT, "--%s needs a value: --%s %s", option->name,
                         option->name, option->value);
    return arguments_give(arguments, id, value, error);
}

static bool take_operand(struct arguments *arguments, const char *word, struct error *error) {
    const struct command *command = arguments->command;
    if (!command->operand)
        return error_set(error, ERROR_INPUT, "'%s' takes only options, not '%s'", command->name,
                         word);
    if (arguments->operand && !command->operand_repeatable)
        return error_set(error, ERROR_INPUT,
                         "'%s' takes one %s, but got '%s' and '%s'; put quotes around text that "
                         "has spaces",
                         command->name, command->operand, arguments->operand, word);
    if (!arguments->operand)
        arguments->operand = word;
    return keep_value(arguments, OPTION_NONE, word, error);
}

static bool check_complete(const struct arguments *arguments, struct error *error) {
    const struct command *command = arguments->command;
    if (command->operand && !command->operand_optional && !arguments->operand)
        return error_set(error, ERROR_INPUT, "'%s' needs %s, as in: tracetree %s", command->name,
                         command->operand, command->examples[0]);
    for (const struct option_use *use = command->options; use->id; use++)
        if (use->required && !arguments->given[use->id])
            return error_set(error, ERROR_INPUT, "'%s' needs --%s, as in: tracetree %s",
                             command->name, options[use->id].name, command->examples[0]);
    return true;
}

static bool asks_for_help(char **words) {
    for (; *words && strcmp(*words, "--") != 0; words++)
        if (strcmp(*words, "--help") == 0 || strcmp(*words, "-h") == 0)
            return true;
    return false;
}

bool arguments_parse(struct arguments *arguments, const struct command *command, char **words,
                     struct error *error) {
    *arguments = (struct arguments){.command = command, .help = asks_for_help(words)};
    if (arguments->help)
        return true;
    bool operands_only = false;
    for (; *words; words++) {
        const char *word = *words;
        // SQL may open with a comment, which is no option: "-- text".
        bool is_option =
            !operands_only && word[0] == '-' && word[1] && strncmp(word, "-- ", 3) != 0;
        if (is_option && strcmp(word, "--") == 0)
            operands_only = true;
        else if (is_option ? !parse_option(arguments, &words, error)
                           : !take_operand(arguments, word, error))
            return false;
    }
    return check_complete(arguments, error);
}

const char *option_value_name(const struct option_use *use) {
    return use->value ? use->value : options[use->id].value;
}

const char *option_fallback(const struct option_use *use) {
    return use->fallback ? use->fallback : options[use->id].fallback;
}

bool arguments_has(const struct arguments *arguments, enum option_id id) {
    return arguments->given[id] != NULL;
}

const char *arguments_text(const struct arguments *arguments, enum option_id id) {
    if (arguments->given[id])
        return arguments->given[id];
    for (const struct option_use *use = arguments->command->options; use->id; use++)
        if (use->id == id)
            return option_fallback(use);
    return options[id].fallback;
}

double arguments_number(const struct arguments *arguments, enum option_id id) {
    const char *value = arguments_text(arguments, id);
    return value ? strtod(value, NULL) : 0;
}

long arguments_integer(const struct arguments *arguments, enum option_id id) {
    const char *value = arguments_text(arguments, id);
    return value ? strtol(value, NULL, 10) : 0;
}

const char *arguments_value(const struct arguments *arguments, enum option_id id, int index) {
    for (int i = 0; i < arguments->value_count; i++)
        if (arguments->values[i].id == id && index-- == 0)
            return arguments->values[i].text;
    return NULL;
}

const char *arguments_operand(const struct arguments *arguments, int index) {
    return arguments_value(arguments, OPTION_NONE, index);
}

char *arguments_joined(const struct arguments *arguments, enum option_id id) {
    struct text joined = {0};
    for (int i = 0; arguments_value(arguments, id, i); i++)
        text_format(&joined, "%s%s", i ? "," : "", arguments_value(arguments, id, i));
    return joined.bytes;
}

// Appends the laws that hold together in `written`, and warns of a second reading.
static bool read_laws(struct conditions *list, const char *written, struct error *error) {
    struct implication laws;
    size_t fault = 0;
    bool ok = implication_parse_hypotheses(&laws, written, &fault, error);
    if (ok) {
        conditions_assume(list, &laws.source);
        for (int i = 0; i < laws.assumed_count; i++)
            conditions_assume(list, &laws.assumed[i]);
        if (laws.warning)
            print_notice(laws.warning);
    }
    implication_free(&laws);
    return ok || error_prefix(error, "column %zu: ", utf8_count(written, fault) + 1);
}

bool arguments_law(const struct arguments *arguments, enum option_id id, struct law *law,
                   struct error *error) {
    struct conditions list = {0};
    bool ok = read_laws(&list, arguments_text(arguments, id), error) &&
              (list.assumed_count == 1 ||
               error_set(error, ERROR_INPUT, "expected one law, not %d", list.assumed_count));
    if (ok)
        *law = list.assumed[0];
    conditions_free(&list);
    return ok || error_prefix(error, "--%s: ", options[id].name);
}

bool arguments_conditions(const struct arguments *arguments, struct conditions *conditions,
                          struct error *error) {
    *conditions = (struct conditions){.finite = arguments_has(arguments, OPTION_FINITE)};
    for (int i = 0; arguments_value(arguments, OPTION_ASSUME, i); i++) {
        if (!read_laws(conditions, arguments_value(arguments, OPTION_ASSUME, i), error)) {
            conditions_free(conditions);
            return error_prefix(error, "assumed law %d: ", i + 1);
        }
    }
    return true;
}
