// What stands around an equation, and what its names mean. A name such as xy is one variable where
// the law writes a sign for every product, and a product where it writes none.
#include "common/law_read.h"

#include "common/etp.h"
#include "common/utf8.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_OPENING_TOKENS = 2 * LAW_MAX_NODES, // brackets and quantifiers before an equation
    MAX_BYTES_TRIED = 4 * LAW_MAX_TEXT      // in all tries together, so that bad text fails soon
};

// Where the digits of `E7755`, `Eq. 7755`, `E_{7755}` or `7755` begin, or NULL.
static const char *find_digits(const char *start) {
    static const char *const prefixes[] = {"equation", "eqn", "eq", "e", "law", "\\mathrm{e}"};
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes && !isdigit((uint8_t)*start); i++) {
        size_t length = strlen(prefixes[i]);
        if (strncasecmp(start, prefixes[i], length) != 0)
            continue;
        start += length + (start[length] == '.' || start[length] == '_');
        start += utf8_space(start);
        start += *start == '{' || *start == '#' || (*start == '(' && length > 1);
        break;
    }
    return isdigit((uint8_t)*start) ? start : NULL;
}

bool law_read_number(const char *string, int64_t *number) {
    struct law_token token = law_token_next(string);
    int open = 0;
    for (; token.kind == TOKEN_OPEN; open++)
        token = law_token_after(token);
    const char *digits = find_digits(token.start);
    if (!digits)
        return false;
    char *end;
    *number = strtoll(digits, &end, 10);
    bool named = digits > token.start;
    open += named && strchr("{(", digits[-1]);
    token = law_token_next(end);
    if (named && token.start > end && token.length == 1 && isupper((uint8_t)*token.start))
        token = law_token_after(token); // Lean's `Equation4 G`
    for (; open && token.kind == TOKEN_CLOSE; open--)
        token = law_token_after(token);
    if (named && token.kind == TOKEN_PUNCTUATION)
        token = law_token_after(token);
    return !open && token.kind == TOKEN_END;
}

bool law_is_meant(const char *string) {
    return law_read_number(string, &(int64_t){0}) || law_token_occurs(string, TOKEN_EQUALS);
}

// Steps over `E14:`, `equation 14 :=`, or the number in `E14 (x = y * (x * y))`.
static const char *skip_number(const char *string, int64_t *number) {
    const char *start = law_token_next(string).start, *digits = find_digits(start);
    if (!digits || digits == start)
        return string;
    char *end;
    int64_t written = strtoll(digits, &end, 10);
    struct law_token token = law_token_next(end + (strchr("{(", digits[-1]) && *end));
    const char *body = token.start;
    if (*body == ':' && (body[1] == '=' || *start != 'e' || digits > start + 1)) {
        body += 1 + (body[1] == '=');
    } else {
        int depth = token.kind == TOKEN_OPEN;
        while (depth && token.kind != TOKEN_EQUALS && token.kind != TOKEN_END) {
            token = law_token_after(token);
            depth += (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE);
        }
        if (!depth)
            return string;
    }
    *number = written;
    return body;
}

// An equation with what opens and closes it.
struct frame {
    const char *opening, *equation, *closing;
    int open_brackets;
    bool quantified;
};

static bool may_bind(struct law_token token) {
    return (token.kind == TOKEN_VARIABLE && strncasecmp(token.start, "exist", 5) != 0 &&
            strncasecmp(token.start, "some ", 5) != 0) ||
           token.kind == TOKEN_PUNCTUATION || token.kind == TOKEN_OPEN ||
           token.kind == TOKEN_CLOSE || token.kind == TOKEN_FOR_ALL;
}

// E4 or Equation4, but not e4, which is a usual variable.
static bool is_number(struct law_token name) {
    const char *digits = find_digits(name.start);
    return digits && digits < name.start + name.length &&
           (*name.start != 'e' || name.start[1] == 'q');
}

// Closing brackets, then a full stop or a quantifier.
static bool read_closing(struct law_reading *reading, const struct frame *frame,
                         struct error *error) {
    struct law_token token = law_token_next(frame->closing);
    for (int i = 0; i < frame->open_brackets; i++, token = law_token_after(token))
        if (token.kind != TOKEN_CLOSE)
            return law_parse_unexpected(reading, token, "a closing bracket", error);
    if (token.kind == TOKEN_PUNCTUATION && strchr(",;.", *token.start))
        token = law_token_after(token);
    bool trailing =
        !frame->quantified &&
        (token.kind == TOKEN_OPEN ? law_token_after(token) : token).kind == TOKEN_FOR_ALL;
    int depth = 0;
    for (; trailing && may_bind(token) && !is_number(token); token = law_token_after(token))
        depth += (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE);
    if (depth)
        return law_parse_unexpected(reading, token, "a closing bracket", error);
    reading->quantified = frame->quantified || trailing;
    return token.kind == TOKEN_END ||
           law_parse_unexpected(reading, token, "the end of the law", error);
}

static bool has_letter(struct law_token name, struct law_token letter) {
    for (const char *end = name.start + name.length; name.start < end; name.start += name.length) {
        name = law_token_first_letter(name);
        if (law_token_same_name(name, letter))
            return true;
    }
    return false;
}

// `end` is NULL for the end of the string. ∀xy binds both letters.
static bool is_bound(const char *start, const char *end, struct law_token name) {
    bool first = false;
    for (struct law_token token = law_token_next(start);
         token.kind != TOKEN_END && (!end || token.start < end); token = law_token_after(token)) {
        if (token.kind == TOKEN_VARIABLE &&
            (law_token_same_name(token, name) || (first && has_letter(token, name))))
            return true;
        first = token.kind == TOKEN_FOR_ALL;
    }
    return false;
}

// In `E4 → x = y` the arrow is no operation, and E4 no variable.
static bool is_law_name(const struct law_reading *reading, struct law_token name,
                        enum law_names names) {
    bool joined = reading->operation.length ? !law_token_is_product(reading->operation)
                                            : names == NAMES_LETTERS;
    return joined && is_number(name);
}

static bool read_with(struct law_reading *reading, struct frame frame, enum law_names names,
                      struct error *error) {
    struct law_token rest;
    if (!law_parse_equation(reading, frame.equation, names, &rest, error))
        return false;
    frame.closing = rest.start;
    if (!read_closing(reading, &frame, error))
        return false;
    for (int i = 0; i < reading->law.variable_count; i++) {
        struct law_token name = reading->variables[i];
        reading->fault = name.start;
        if (is_law_name(reading, name, names))
            return law_parse_unexpected(reading, name, "a variable, not a law's number", error);
        if (reading->quantified && !is_bound(frame.opening, frame.equation, name) &&
            !is_bound(frame.closing, NULL, name))
            return error_set(error, ERROR_INPUT,
                             "'%.*s' is not quantified, and a law has no constants",
                             law_parse_quoted(name), name.start);
    }
    return true;
}

static bool is_one_letter(struct law_token name) {
    return law_token_first_letter(name).length == name.length;
}

// How many letters the name has, and how many of them occur in the law's other names.
static int count_letters(const struct law_reading *reading, int variable, int *shared) {
    struct law_token letter = reading->variables[variable];
    int count = *shared = 0;
    for (const char *end = letter.start + letter.length;
         letter.start < end && count < LAW_MAX_NODES; letter.start += letter.length, count++) {
        letter = law_token_first_letter(letter);
        bool found = false;
        for (int other = 0; !found && other < reading->law.variable_count; other++)
            found = other != variable && has_letter(reading->variables[other], letter);
        *shared += found;
    }
    return count;
}

// Beside a sign, yz in x * yz = xy * z may be a product, but foo in foo * bar is a name.
static void find_doubtful(struct law_reading *reading) {
    for (int i = 0; i < reading->law.variable_count && !reading->doubtful.length; i++) {
        struct law_token name = reading->variables[i];
        int shared;
        if (is_one_letter(name))
            continue;
        int letters = count_letters(reading, i, &shared);
        if (shared == letters || (letters == 2 && (shared || strspn(name.start, "xyzwuv") == 2)))
            reading->doubtful = name;
    }
}

// One name on each side: xy = yx has products, xyx = x lacks brackets, and foo = bar has names.
static bool read_two_names(struct law_reading *reading, struct frame frame, struct error *error) {
    struct law_token first = reading->variables[0];
    struct law_token second = reading->variables[reading->law.variable_count - 1];
    if (is_one_letter(first) && is_one_letter(second))
        return true;
    bool meant = strspn(first.start, "xyzwuv") == first.length &&
                 strspn(second.start, "xyzwuv") == second.length;
    for (int i = 0, shared; i < reading->law.variable_count; i++)
        meant |= count_letters(reading, i, &shared) == shared;
    if (read_with(reading, frame, NAMES_LETTERS, error))
        return true;
    if (meant || !read_with(reading, frame, NAMES_WHOLE, error))
        return false;
    reading->doubtful = is_one_letter(first) ? second : first;
    return true;
}

static bool read_framed(struct law_reading *reading, struct frame frame, enum law_names names,
                        struct error *error) {
    if (names != NAMES_AS_WRITTEN)
        return read_with(reading, frame, names, error);
    if (read_with(reading, frame, NAMES_WHOLE, error)) {
        if (reading->quantified)
            return true;
        if (reading->law.node_count == 2)
            return read_two_names(reading, frame, error);
        if (!reading->operation.length) // its products are squares, as in xy = x²
            return read_with(reading, frame, NAMES_LETTERS, error);
        find_doubtful(reading);
        return true;
    }
    // Only a name or a bracket can have been a factor, and only in what is an equation at all.
    const char *fault = reading->fault;
    if (!law_token_begins_operand(law_token_next(fault)) ||
        !law_token_occurs(frame.equation, TOKEN_EQUALS))
        return false;
    struct error cause;
    if (read_with(reading, frame, NAMES_LETTERS, &cause))
        return true;
    if (reading->fault > fault || (reading->fault == fault && !reading->quantified))
        *error = cause;
    else
        reading->fault = fault;
    return false;
}

// Quantifiers end in many ways, or not at all, so the equation is tried after each of their tokens.
// It must bind every variable, which rules out a start that is too early.
static bool read_written(struct law_reading *reading, const char *string, enum law_names names,
                         struct error *error) {
    struct frame frame = {.opening = string, .equation = string};
    struct law_token token = law_token_next(string);
    const char *fault = NULL;
    bool plausible = true; // as the start, so that its error is worth telling
    size_t tries = 1 + MAX_BYTES_TRIED / (strlen(string) + 1);
    for (size_t i = 0; i < tries && i < MAX_OPENING_TOKENS; i++) {
        struct error cause;
        if (read_framed(reading, frame, names, &cause))
            return true;
        if (plausible && (frame.quantified || !fault || reading->fault > fault)) {
            *error = cause;
            fault = reading->fault;
        }
        bool in_type = frame.open_brackets && *token.start == '*' && token.start[-1] == 'e';
        frame.quantified |= token.kind == TOKEN_FOR_ALL;
        if (frame.quantified ? !may_bind(token) && !in_type : token.kind != TOKEN_OPEN)
            break;
        frame.open_brackets += (token.kind == TOKEN_OPEN) - (token.kind == TOKEN_CLOSE);
        if (frame.open_brackets < 0)
            break;
        plausible =
            !frame.quantified || token.kind == TOKEN_FOR_ALL || token.kind == TOKEN_PUNCTUATION;
        frame.equation = token.start + token.length;
        token = law_token_after(token);
    }
    reading->fault = fault;
    return false;
}

bool law_read(struct law_reading *reading, const char *string, enum law_names names,
              struct error *error) {
    reading->number = 0;
    reading->quantified = reading->written = false;
    reading->operation = reading->doubtful = (struct law_token){.start = string};
    reading->fault = string;
    if (strnlen(string, LAW_MAX_TEXT + 1) > LAW_MAX_TEXT)
        return error_set(error, ERROR_INPUT, "the law is longer than %d bytes", LAW_MAX_TEXT);
    int64_t number;
    if (law_read_number(string, &number)) {
        reading->number = number;
        reading->fault += strcspn(string, "0123456789");
        return etp_law(&reading->law, number) ||
               error_set(error, ERROR_INPUT,
                         "ETP numbers run from 1 to %d (order %d); write this law out",
                         ETP_LAW_COUNT, ETP_MAX_ORDER);
    }
    reading->written = true;
    return read_written(reading, skip_number(string, &reading->number), names, error);
}

bool law_parse_located(struct law *law, const char *string, size_t *fault, struct error *error) {
    struct law_reading reading;
    bool parsed = law_read(&reading, string, NAMES_AS_WRITTEN, error);
    *law = parsed ? reading.law : (struct law){0};
    *fault = (size_t)(reading.fault - string);
    return parsed;
}

bool law_parse(struct law *law, const char *string, struct error *error) {
    size_t fault;
    return law_parse_located(law, string, &fault, error) ||
           error_prefix(error, "column %zu: ", utf8_count(string, fault) + 1);
}
