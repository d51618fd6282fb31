#include "solver/generalise/specialise.h"

#include "solver/frame/generalisations.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static void print_variables(struct text *out, const struct law *law) {
    for (int v = 0; v < law->variable_count; v++) {
        text_add(out, " ");
        law_print_variable(out, v);
    }
}

static bool is_word_at(const char *at, const char *word) {
    return strncmp(at, word, strlen(word)) == 0 && !isalnum((unsigned char)at[-1]) &&
           !isalnum((unsigned char)at[strlen(word)]);
}

// The first place from `at` on that names the problem's goal or its source, or `end`.
static const char *find_mention(const char *at, const char *end) {
    while (at < end && !is_word_at(at, "Goal") && !is_word_at(at, "EquationLHS"))
        at++;
    return at;
}

// The start of the declaration that holds `at`. It goes on over indented lines.
static const char *declaration_of(const char *at) {
    while (at[-1] != '\n' || *at == ' ')
        at--;
    return at;
}

// The statement about the general law comes as late as it can, so that a warm judge still knows all
// that is before it.
static void print_body(struct text *out, const char *start, const char *first, const char *end,
                       const struct law *general) {
    const char *at = declaration_of(first);
    text_add_bytes(out, start, (size_t)(at - start));
    text_add(out, "abbrev StrongEquationLHS (G:Type) [Magma G]:=∀");
    print_variables(out, general);
    text_add(out, ":G,");
    law_print(out, general, "◇");
    text_add(out, "\nabbrev StrongGoal:=∃(G:Type)(_:Magma G),StrongEquationLHS G∧¬EquationRHS G\n");
    for (const char *mention = first; at < end; mention = find_mention(mention + 1, end)) {
        text_add_bytes(out, at, (size_t)(mention - at));
        text_add(out, mention < end ? "Strong" : "");
        at = mention;
    }
}

bool specialise_certificate(struct solver_answer *answer, const struct law *general,
                            const struct law *source) {
    int values[LAW_MAX_NODES];
    const char *opening = strstr(answer->certificate, "\nnamespace submission\n");
    const char *end = opening ? strstr(opening, "\nend submission\n") : NULL;
    const char *first = end ? find_mention(opening + 1, ++end) : NULL;
    if (first == end || !law_match(general, source, values))
        return false;
    struct text out = {0};
    print_body(&out, answer->certificate, first, end, general);
    text_add(&out, "theorem special:Goal:=goal.imp λ_=>Exists.imp λ_=>And.imp_left λh");
    print_variables(&out, source);
    text_add(&out, "=>h");
    for (int v = 0; v < general->variable_count; v++) {
        text_add(&out, " (");
        law_print_term(&out, source, values[v], "◇");
        text_add(&out, ")");
    }
    text_add(&out, "\nend submission\ntheorem submission:Goal:=submission.special\n");
    free(answer->certificate);
    answer->certificate = text_take(&out);
    return true;
}
