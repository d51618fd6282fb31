#include "solver/trees/lean/tighten.h"

#include <assert.h>
#include <ctype.h>
#include <stdbool.h>
#include <string.h>

// The first that fits is taken. Without a `to`, the rest of the line goes too.
static const struct spelling {
    const char *from, *to;
} spellings[] = {
    {"set_option gen", NULL},
    {"theorem infinite", NULL},
    {"namespace submission\n", "namespace submission\nnoncomputable section\nabbrev Tr:=True\n"},
    {"end submission\n", "end\nend submission\n"},
    {"open Nat renaming ", "def cg:=@congrArg\nopen Nat renaming succ->sc,zero->ze,lt->nl,le->ne,"
                           "lt_add_of_pos_right->pr,lt_add_of_pos_left->pl,le_add_right->ar,"},
    {"noncomputable ", ""},
    {"theorem submission", "theorem submission"},
    {"theorem ", "def "},
    {"instance closed:", "instance:"},
    {"instance rules:", "instance:"},
    {"{r:Prop}", "{r}"},
    {"open T in ", ""},
    {"\n  ", ""},
    {"True", "Tr"},
    {"succ ", "sc "},
    {"zero", "ze"},
    {"Nat.lt ", "nl "},
    {"Nat.le ", "ne "},
    {"Nat.lt_add_of_pos_right ", "pr "},
    {"Nat.lt_add_of_pos_left ", "pl "},
    {"le_add_right ", "ar "},
    {"congrArg ", "cg "},
    {"have ", "let "},
    {"→", "->"},
    {"∧", "/\\"},
    {"∨", "\\/"},
};

static bool is_in_name(char byte) {
    return isalnum((unsigned char)byte) || byte == '_' || byte == '.';
}

// A word counts only as a whole name, or as the first part of one.
static bool is_at(const char *at, const char *from) {
    size_t length = strlen(from);
    return strncmp(at, from, length) == 0 && !(is_in_name(*from) && is_in_name(at[-1])) &&
           !(is_in_name(from[length - 1]) && at[length] == '_');
}

void text_add_tightened(struct text *out, const char *certificate) {
    const struct spelling *end = spellings + sizeof spellings / sizeof *spellings;
    const char *at = strstr(certificate, "\nimport JudgeProblem\n");
    assert(at); // after the opening comment
    for (at++; *at;) {
        const struct spelling *found = spellings;
        while (found < end && !is_at(at, found->from))
            found++;
        if (found == end) {
            text_add_bytes(out, at++, 1);
        } else if (found->to) {
            text_add(out, found->to);
            at += strlen(found->from);
        } else {
            at = strchr(at, '\n') + 1;
        }
    }
}
