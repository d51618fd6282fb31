#include "common/connective.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>
#include <strings.h>

// clang-format off
static const char *const *const arrows[ARROW_END] = {
    [ARROW_EQUIVALENCE] = (const char *const[]){
        "↔", "⇔", "⟷", "⟺", "<->", "<=>", "<-->", "<==>", "\\iff", "\\leftrightarrow",
        "\\longleftrightarrow", " iff ", NULL},
    [ARROW_STRUCK] = (const char *const[]){
        "↛", "⇏", "⊬", "⊭", "=/=>", "=/>", "-/->", "-/>", "!=>", "!->", "|/-", "|/=",
        "\\nrightarrow", "\\nvdash", "\\not\\implies", "\\not\\rightarrow", "\\not\\to",
        "\\not\\models", "\\not\\vdash", "_not_implies_", " does not imply ", NULL},
    [ARROW_FORWARD] = (const char *const[]){
        "→", "⇒", "⟶", "⟹", "⊢", "⊨", "⊧", "⊦", "⊩", "↦", "⟼", "⇨", "⇾", "⇛", "➔", "➜", "➝", "➞",
        "➡", "⊃", "->", "-->", "--->", "=>", "==>", "===>", "–>", "—>", "−>", "~>", "|-", "|--",
        "|=", "|==", "|->", "\\to", "\\implies", "\\rightarrow", "\\longrightarrow", "\\mapsto",
        "\\vdash", "\\models", "_implies_", " implies ", " imply ", " entails ", " then ", NULL},
    [ARROW_BACKWARD] = (const char *const[]){
        "←", "⇐", "⟵", "⟸", "⊣", "<-", "<--", "<=", "<==", "\\leftarrow", "\\longleftarrow",
        "\\impliedby", " follows from ", NULL}};
static const char *const conjunctions[] = {
    "∧", "&", "&&", "/\\", "+", "\\land", "\\wedge", " and ", ", and ", NULL};
static const char *const list_marks[] = {",", ";", NULL};
static const char *const delimiters[] = {",", ";", "\t", "|", ":", "-", "–", "/", NULL};
// clang-format on

static size_t match(const char *text, const char *const *words) {
    size_t longest = 0;
    for (; *words; words++)
        if (tolower((uint8_t)*text) == (uint8_t) * *words && strlen(*words) > longest &&
            strncasecmp(text, *words, strlen(*words)) == 0)
            longest = strlen(*words);
    return longest;
}

size_t connective_arrow(const char *text, enum arrow *kind) {
    size_t longest = 0;
    for (enum arrow other = 0; other < ARROW_END; other++) {
        size_t length = match(text, arrows[other]);
        if (length > longest) {
            longest = length;
            *kind = other;
        }
    }
    return longest;
}

size_t connective_conjunction(const char *text, bool list) {
    size_t length = match(text, conjunctions);
    return length || !list ? length : match(text, list_marks);
}

size_t connective_delimiter(const char *text) {
    return match(text, delimiters);
}
