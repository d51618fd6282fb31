#include "judge-client/policy.h"

#include "common/utf8.h"

#include <string.h>

enum {
    PAPER_BYTES = 1024000,
    OFFICIAL_BYTES = 100000
};

// clang-format off
static const char *const banned_words[] = {
    "sorry", "admit", "sorryAx", "mkSorry", "dbg_trace", "dbgTrace", "run_tac", "run_cmd",
    "run_elab", "initialize", "builtin_initialize", "elab", "elab_rules", "macro", "macro_rules",
    "syntax", "notation", "notation3", "infix", "infixl", "infixr", "prefix", "postfix", "unsafe",
    "implemented_by", "extern", "unsafeCast", "unsafeIO", "unsafePerformIO", "skipKernelTC", NULL};

static const char *const banned_strings[] = {
    "#eval", "#exit", "#reduce", "#synth", "#check_eval", "@[init", NULL};

static const char *const allowed_axioms[] = {"propext", "Quot.sound", "Classical.choice", NULL};

// The official list. A prefix that ends with a dot also admits the name before the dot.
static const char *const allowed_declarations[] = {"letFun", NULL};
static const char *const allowed_prefixes[] = {
    // The problem and the certificate's own namespace
    "EquationLHS", "EquationRHS", "Goal", "Magma.", "submission.",
    // Lean's own library
    "And.", "Bool.", "Classical.", "Decidable.", "Eq.", "Exists.", "False.", "Fin.", "Function.",
    "HEq.", "Iff.", "Init.", "Int.", "Lean.", "List.", "Nat.", "Nonempty.", "Not.", "OfNat.",
    "Option.", "Or.", "PUnit.", "Prod.", "Std.", "Subtype.", "Sum.", "Trans.", "True.", "Unit.",
    "absurd", "congrArg", "congr_arg", "eq_comm", "eq_mp", "eq_self", "id", "inst", "of_decide_",
    "of_eq_true", "rfl",
    // Libraries that only the official judge has
    "Fintype.", "JudgeDecide.", "JudgeFinOp.", "JudgeMagma.", "Mathlib.", "MemoFinOp.",
    "NthRewrites.", "RewriteCombinations.", "RewriteGoal.", "RewriteHypothesis.",
    "RewriteHypothesisAndGoal.", "SimpleRewrites.", "Subgraph.", NULL};
// clang-format on

const char *judge_policy_name(enum judge_policy policy) {
    return policy == JUDGE_POLICY_OFFICIAL ? "official" : "paper";
}

bool judge_policy_parse(enum judge_policy *policy, const char *name) {
    *policy = strcmp(name, "official") == 0 ? JUDGE_POLICY_OFFICIAL : JUDGE_POLICY_PAPER;
    return strcmp(name, judge_policy_name(*policy)) == 0;
}

const char *policy_check_size(const struct judge_request *request, struct text *message) {
    bool official = request->policy == JUDGE_POLICY_OFFICIAL;
    size_t limit = official ? OFFICIAL_BYTES : PAPER_BYTES;
    const char *code = "CODE_TOO_LONG";
    if (official && request->verdict == VERDICT_FALSE && request->certificate_size <= limit) {
        limit = JUDGE_OFFICIAL_COUNTERMODEL_BYTES;
        code = "FALSE_CERT_TOO_LARGE";
    }
    if (request->certificate_size <= limit)
        return NULL;
    text_format(message, "the certificate has %zu bytes; the %s policy allows %zu",
                request->certificate_size, judge_policy_name(request->policy), limit);
    return code;
}

static size_t line_of(const char *text, const char *at) {
    size_t line = 1;
    for (; text < at; text++)
        line += *text == '\n';
    return line;
}

const char *policy_check_encoding(const struct judge_request *request, struct text *message) {
    const char *text = request->certificate;
    for (const char *at = text; at < text + request->certificate_size;) {
        uint32_t character;
        size_t length = *at ? utf8_decode(at, &character) : 0;
        if (length == 0) {
            text_format(message, "line %zu: the certificate is not UTF-8 text", line_of(text, at));
            return "MALFORMED_TEXT";
        }
        at += length;
    }
    return NULL;
}

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static bool is_word_character(char c) {
    return is_digit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

// Lean needs no space after a number or a `#` command: `1unsafe` is two tokens. So in a run that
// begins with one of those, a banned word may start anywhere.
static const char *banned_word_in(const char *run, size_t length, bool may_split) {
    for (const char *const *word = banned_words; *word; word++) {
        size_t size = strlen(*word);
        if ((size == length || (may_split && size < length)) &&
            memcmp(run + length - size, *word, size) == 0)
            return *word;
    }
    return NULL;
}

static const char *ban(struct text *message, size_t line, const char *word) {
    text_format(message, "line %zu: `%s` is banned, also in comments", line, word);
    return "BANNED_PLACEHOLDER";
}

const char *policy_check_words(const struct judge_request *request, struct text *message) {
    const char *text = request->certificate;
    for (const char *at = text; *at;) {
        size_t length = 0;
        while (is_word_character(at[length]))
            length++;
        bool may_split = is_digit(*at) || (at > text && at[-1] == '#');
        const char *word = length > 0 ? banned_word_in(at, length, may_split) : NULL;
        if (word)
            return ban(message, line_of(text, at), word);
        at += length > 0 ? length : 1;
    }
    for (const char *const *string = banned_strings; *string; string++) {
        const char *at = strstr(text, *string);
        if (at)
            return ban(message, line_of(text, at), *string);
    }
    return NULL;
}

static bool is_among(const char *name, const char *const *names) {
    while (*names && strcmp(name, *names) != 0)
        names++;
    return *names != NULL;
}

static bool is_allowed_axiom(const char *name) {
    return is_among(name, allowed_axioms);
}

json_t *policy_allowed_axioms(void) {
    json_t *names = json_array();
    for (const char *const *name = allowed_axioms; *name; name++)
        json_array_append_new(names, json_string(*name));
    return names;
}

static bool falls_under(const char *name, const char *prefix) {
    size_t last = strlen(prefix) - 1;
    return strncmp(name, prefix, last) == 0 &&
           (name[last] == prefix[last] || (name[last] == '\0' && prefix[last] == '.'));
}

// Such as `Equation7755`.
static bool names_an_equation(const char *name) {
    size_t length = strlen("Equation");
    return strncmp(name, "Equation", length) == 0 && is_digit(name[length]) &&
           name[length + strspn(name + length, "0123456789")] == '\0';
}

static bool is_allowed_declaration(const char *name) {
    for (const char *const *prefix = allowed_prefixes; *prefix; prefix++)
        if (falls_under(name, *prefix))
            return true;
    return names_an_equation(name) || is_among(name, allowed_declarations);
}

// Appends `lead` and the names that are not allowed, if there are any.
static bool list_offenders(const json_t *names, bool (*allowed)(const char *), const char *lead,
                           struct text *message) {
    bool any = false;
    for (size_t i = 0; i < json_array_size(names); i++) {
        const char *name = json_string_value(json_array_get(names, i));
        if (name && allowed(name))
            continue;
        text_format(message, "%s%s", any ? ", " : lead, name ? name : "?");
        any = true;
    }
    return any;
}

const char *policy_check_axioms(const json_t *axioms, struct text *message) {
    return list_offenders(axioms, is_allowed_axiom, "axioms that are not allowed: ", message)
               ? "DISALLOWED_AXIOMS"
               : NULL;
}

const char *policy_check_declarations(const json_t *declarations, struct text *message) {
    return list_offenders(declarations, is_allowed_declaration,
                          "`submission` directly uses what is not on the allowlist: ", message)
               ? "DISALLOWED_DECLARATIONS"
               : NULL;
}
