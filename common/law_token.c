#include "common/law_token.h"

#include "common/utf8.h"

#include <string.h>
#include <strings.h>

static const struct spelling {
    const char *text;
    enum law_token_kind kind;
    char sign;
} spellings[] = {
    // clang-format off
    {"(", TOKEN_OPEN, ')'}, {")", TOKEN_CLOSE, ')'}, {"*", TOKEN_OPERATION, '*'},
    {"=", TOKEN_EQUALS, 0}, {"◇", TOKEN_OPERATION, 'd'},
    {"[", TOKEN_OPEN, ']'}, {"]", TOKEN_CLOSE, ']'}, {"{", TOKEN_OPEN, '}'}, {"}", TOKEN_CLOSE, '}'},
    {"（", TOKEN_OPEN, ')'}, {"）", TOKEN_CLOSE, ')'},
    {"≃", TOKEN_EQUALS, 0}, {"≈", TOKEN_EQUALS, 0}, {"＝", TOKEN_EQUALS, 0},
    {"\\simeq", TOKEN_EQUALS, 0}, {"\\approx", TOKEN_EQUALS, 0}, {"\\formaleq", TOKEN_EQUALS, 0},
    {"∗", TOKEN_OPERATION, '*'}, {"＊", TOKEN_OPERATION, '*'}, {"\\ast", TOKEN_OPERATION, '*'},
    {"⋄", TOKEN_OPERATION, 'd'}, {"◊", TOKEN_OPERATION, 'd'}, {"♢", TOKEN_OPERATION, 'd'},
    {"\\diamond", TOKEN_OPERATION, 'd'}, {"\\Diamond", TOKEN_OPERATION, 'd'},
    {"\\lozenge", TOKEN_OPERATION, 'd'}, {"\\op", TOKEN_OPERATION, 'd'},
    {"·", TOKEN_OPERATION, '.'}, {"⋅", TOKEN_OPERATION, '.'}, {"∙", TOKEN_OPERATION, '.'},
    {"•", TOKEN_OPERATION, '.'}, {"\\cdot", TOKEN_OPERATION, '.'},
    {"\\bullet", TOKEN_OPERATION, '.'},
    {"∘", TOKEN_OPERATION, 'o'}, {"\\circ", TOKEN_OPERATION, 'o'},
    {"⋆", TOKEN_OPERATION, 's'}, {"\\star", TOKEN_OPERATION, 's'},
    {"×", TOKEN_OPERATION, 'x'}, {"\\times", TOKEN_OPERATION, 'x'},
    {",", TOKEN_PUNCTUATION, ','}, {":", TOKEN_PUNCTUATION, ':'}, {";", TOKEN_PUNCTUATION, ';'},
    {".", TOKEN_PUNCTUATION, SIGN_DOT}, {"\\colon", TOKEN_PUNCTUATION, ':'},
    {"∈", TOKEN_PUNCTUATION, 'e'}, {"\\in", TOKEN_PUNCTUATION, 'e'},
    {"∀", TOKEN_FOR_ALL, 0}, {"\\forall", TOKEN_FOR_ALL, 0},
    {"==", TOKEN_EQUALS, 0}, {"≡", TOKEN_EQUALS, 0}, {"\\equiv", TOKEN_EQUALS, 0},
    {"-", TOKEN_OPERATION, '-'}, {"−", TOKEN_OPERATION, '-'}, {"–", TOKEN_OPERATION, '-'},
    {"²", TOKEN_POWER, SIGN_SQUARE}, {"³", TOKEN_POWER, 0}, {"⁴", TOKEN_POWER, 0},
    {"⁻", TOKEN_POWER, 0},
    // clang-format on
};

// In each of these lists, every word is followed by one space.
static const char long_symbols[] = "<*> ** <> >< -> => <- |> <| ++ || // /\\ \\/ >> << == != ";
static const char latex_signs[] =
    "\\oplus \\ominus \\otimes \\oslash \\odot \\wedge \\vee \\land \\lor \\div \\backslash "
    "\\setminus \\mid \\vert \\uparrow \\downarrow \\triangleleft \\triangleright \\triangle "
    "\\bigtriangleup \\lhd \\rhd \\cup \\cap \\sqcup \\sqcap \\uplus \\bigcirc \\square \\Box "
    "\\boxplus \\boxtimes \\boxdot \\circledast \\bowtie \\ltimes \\rtimes \\pm \\dagger \\wr "
    "\\amalg \\barwedge \\veebar \\to \\rightarrow \\# \\& \\% ";
// Symbols that say something, and so cannot be the operation.
static const char relations[] = "!= ≠ ≉ ≢ ≤ ≥ ∃ ∄ ∉ ¬ ⊢ ⊨ ⊧ ⊬ ⊭ ↛ ⇏ ⟹ ⇔ ⟺ ";

static const char latex_spaces[] = "$ ` ~ & \\text \\mathrm \\mathbb \\item \\nonumber \\notag \\( "
                                   "\\) \\[ \\] \\, \\; \\: \\! \\\\ \\quad \\qquad \\left "
                                   "\\right \\big \\bigl \\bigr \\Big \\Bigl \\Bigr \\bigg \\biggl "
                                   "\\biggr \\Bigg \\Biggl \\Biggr ";
static const char latex_letters[] = "\\alpha \\beta \\gamma \\delta \\epsilon \\zeta \\eta \\theta "
                                    "\\iota \\kappa \\lambda \\mu \\nu \\xi \\pi \\rho \\sigma "
                                    "\\tau \\upsilon \\phi \\chi \\psi \\omega ";

static bool is_listed(const char *list, const char *word, size_t length) {
    for (size_t size; (size = strcspn(list, " ")) > 0; list += size + 1)
        if (size == length && memcmp(list, word, length) == 0)
            return true;
    return false;
}

static bool is_ascii_letter(uint32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

// By blocks of Unicode: alphabets, letter-like symbols, East Asian scripts, mathematical letters.
static bool is_letter(uint32_t c) {
    return is_ascii_letter(c) || c == '_' || (c >= 0xC0 && c < 0x2000 && c != 0xD7 && c != 0xF7) ||
           (c >= 0x2100 && c < 0x2140) || (c >= 0x3040 && c < 0xD7A4) ||
           (c >= 0x1D400 && c < 0x1D7CE);
}

// Digits, primes and subscripts.
static bool is_decoration(uint32_t c) {
    return (c >= '0' && c <= '9') || c == '\'' || c == 0x2019 || (c >= 0x2032 && c <= 0x2034) ||
           (c >= 0x2080 && c <= 0x209C);
}

// ASCII's signs, then the symbols of Latin-1, daggers, and the blocks from arrows to shapes.
static bool is_sign(uint32_t c) {
    return (c < 0x80 && strchr("+/|^@#%!<>", (int)c)) || (c >= 0xA4 && c <= 0xB1) || c == 0xF7 ||
           (c >= 0x2020 && c <= 0x2023) || (c >= 0x2190 && c < 0x2C00) || c == 0xFF0B;
}

// The length of `_{12}`, or 0.
static size_t braced_subscript(const char *start) {
    if (start[0] != '_' || start[1] != '{')
        return 0;
    size_t length = strspn(start + 2, "0123456789abcdefghijklmnopqrstuvwxyz,");
    return start[2 + length] == '}' ? length + 3 : 0;
}

static const char *end_of_name(const char *cursor, bool one_letter) {
    for (;;) {
        uint32_t character;
        size_t size = utf8_decode(cursor, &character);
        if (braced_subscript(cursor))
            size = braced_subscript(cursor);
        else if (character == '_')
            size += is_ascii_letter((unsigned char)cursor[1]);
        else if (!size || !(is_decoration(character) || (!one_letter && is_letter(character))))
            return cursor;
        cursor += size;
    }
}

// One character, one of the long symbols, or one LaTeX command.
static size_t symbol_length(const char *start) {
    uint32_t character;
    size_t length = utf8_decode(start, &character);
    if (start[1] && strchr("*<>-|+/\\=", start[1]))
        for (size_t size = start[2] ? 3 : 2; size > 1; size--)
            if (is_listed(long_symbols, start, size))
                return size;
    if (character != '\\')
        return length ? length : 1;
    while (is_ascii_letter((unsigned char)start[length]))
        length++;
    return length == 1 && start[1] >= ' ' && start[1] <= '~' ? 2 : length;
}

// A sign that has one spelling is told from the others by a hash of it.
static struct law_token other_operation(const char *start, size_t length) {
    uint32_t sign = 0;
    for (size_t i = 0; i < length; i++)
        sign = 257 * sign + (unsigned char)start[i];
    return (struct law_token){TOKEN_OPERATION, sign | 1U << 31, start, length};
}

// The length of `forall`, `for all` or the like before a variable, or 0.
static size_t quantifier_length(const char *start) {
    static const char *const words[] = {"forall",   "for all", "for every",
                                        "for each", "for any", "all"};
    if (!strchr("fFaA", *start))
        return 0;
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        size_t length = strlen(words[i]);
        if (strncasecmp(start, words[i], length) != 0 || !utf8_space(start + length))
            continue;
        uint32_t next;
        utf8_decode(start + length + utf8_space(start + length), &next);
        if (is_letter(next) || (i > 0 && words[i][0] == 'f') || next == '(')
            return length;
    }
    return 0;
}

// The length of a LaTeX command's argument in braces, or 0.
static size_t argument_length(const char *start) {
    size_t length = strcspn(start, "}");
    return *start == '{' && start[length] ? length + 1 : 0;
}

static struct law_token power_at(const char *start) {
    size_t length = argument_length(start + 1);
    length = 1 + (length ? length : strspn(start + 1, "-0123456789"));
    bool square = is_listed("^2 ^{2} ", start, length);
    return (struct law_token){TOKEN_POWER, square ? SIGN_SQUARE : 0, start, length};
}

static struct law_token command_at(const char *start, size_t length) {
    if (is_listed(latex_letters, start, length))
        return (struct law_token){TOKEN_VARIABLE, 0, start,
                                  (size_t)(end_of_name(start + length, false) - start)};
    if (is_listed("\\begin \\end \\label \\tag ", start, length))
        return (struct law_token){TOKEN_SPACE, 0, start, length + argument_length(start + length)};
    if (is_listed("\\mathbin ", start, length))
        return other_operation(start, length + argument_length(start + length));
    if (is_listed(latex_signs, start, length))
        return other_operation(start, length);
    bool space = is_listed(latex_spaces, start, length) || strncmp(start, "\\ ", 2) == 0;
    return (struct law_token){space ? TOKEN_SPACE : TOKEN_UNKNOWN, 0, start, length};
}

static struct law_token token_at(const char *start) {
    uint32_t character;
    if (!*start)
        return (struct law_token){TOKEN_END, 0, start, 0};
    bool decoded = utf8_decode(start, &character) > 0;
    if (quantifier_length(start))
        return (struct law_token){TOKEN_FOR_ALL, 0, start, quantifier_length(start)};
    if (decoded && is_letter(character))
        return (struct law_token){TOKEN_VARIABLE, 0, start,
                                  (size_t)(end_of_name(start, false) - start)};
    if (*start == '^' && strspn(start + 1 + (start[1] == '{'), "-0123456789"))
        return power_at(start);
    size_t length = symbol_length(start);
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++)
        if (strncmp(spellings[i].text, start, length) == 0 && !spellings[i].text[length])
            return (struct law_token){spellings[i].kind, (uint32_t)spellings[i].sign, start,
                                      length};
    if (decoded && !is_listed(relations, start, length) &&
        (is_sign(character) || is_listed(long_symbols, start, length)))
        return other_operation(start, length);
    return command_at(start, length);
}

struct law_token law_token_next(const char *cursor) {
    for (;;) {
        struct law_token token = token_at(cursor + utf8_space(cursor));
        if (token.kind != TOKEN_SPACE)
            return token;
        cursor = token.start + token.length;
    }
}

struct law_token law_token_after(struct law_token token) {
    return law_token_next(token.start + token.length);
}

bool law_token_begins_operand(struct law_token token) {
    // In "x = y (for all x, y)" the bracket opens no factor.
    return token.kind == TOKEN_VARIABLE ||
           (token.kind == TOKEN_OPEN && law_token_after(token).kind != TOKEN_FOR_ALL);
}

// The length of what would be an operation at `start`, if it stood between two operands.
static size_t infix_length(const char *start, bool spaced, bool after_name) {
    if (*start == '&' || (*start == '\\' && start[1] == '\\'))
        return 1 + (size_t)(start[1] == *start);
    if (*start == '\\') // x \ y, x\(y), and x\y, since LaTeX has no such command
        return (start[1] && strchr(" ([", start[1])) ||
               (token_at(start).kind == TOKEN_UNKNOWN && symbol_length(start) <= 3);
    if (*start == 'o' && (spaced || !after_name)) {
        size_t length = (size_t)(end_of_name(start, false) - start);
        return is_listed("o op ", start, length) ? length : 0;
    }
    // A space on one side alone makes punctuation.
    return *start == '~' ||
           ((*start == '.' || *start == ':') && spaced == (utf8_space(start + 1) > 0));
}

struct law_token law_token_after_operand(struct law_token token) {
    const char *end = token.start + token.length, *start = end + utf8_space(end);
    size_t length = infix_length(start, start > end, token.kind == TOKEN_VARIABLE);
    if (!length || !law_token_begins_operand(token_at(start + length + utf8_space(start + length))))
        return law_token_next(start);
    return *start == '.' ? (struct law_token){TOKEN_OPERATION, SIGN_DOT, start, 1}
                         : other_operation(start, length);
}

struct law_token law_token_first_letter(struct law_token name) {
    uint32_t character;
    size_t length =
        *name.start == '\\' ? symbol_length(name.start) : utf8_decode(name.start, &character);
    name.length = (size_t)(end_of_name(name.start + length, true) - name.start);
    return name;
}

bool law_token_is_product(struct law_token operation) {
    return operation.sign < 0x80 && operation.sign != '-' && *operation.start != '.';
}

bool law_token_same_name(struct law_token a, struct law_token b) {
    for (size_t i = 0, j = 0;; i++, j++) {
        while (i < a.length && strchr("{}", a.start[i]))
            i++;
        while (j < b.length && strchr("{}", b.start[j]))
            j++;
        if (i == a.length || j == b.length)
            return i == a.length && j == b.length;
        if (a.start[i] != b.start[j])
            return false;
    }
}

bool law_token_occurs(const char *string, enum law_token_kind kind) {
    struct law_token token = law_token_next(string);
    while (token.kind != kind && token.kind != TOKEN_END)
        token = law_token_after(token);
    return token.kind == kind;
}
