// A list of rewrite rules on words: innermost normal forms, and critical pairs.
#pragma once

#include "solver/symbols/word.h"

enum {
    MAX_REWRITES = 256,
    RULE_VARIABLES = WORD_VARIABLES / 2
};

struct rewrite {
    struct word_equation sides;
    struct word_equation apart; // the same, in the upper half of the variables
    uint32_t shape, mask;       // of the left side
    bool if_smaller;            // it rewrites only the instances that it shortens
};

struct rewriter {
    struct words *words;
    int count;
    uint32_t stamp;
    bool overflowed; // a word grew too large or took too many steps, and was left as it was
    struct rewrite rules[MAX_REWRITES];
};

void rewriter_start(struct rewriter *rewriter, struct words *words);
// False if there is no room, or the rule has more than RULE_VARIABLES variables.
bool rewriter_add(struct rewriter *rewriter, struct word_equation rule, bool if_smaller);
// Keeps the order of the others.
void rewriter_remove(struct rewriter *rewriter, int index);
void rewriter_set_right(struct rewriter *rewriter, int index, word right);

word rewriter_normal(struct rewriter *rewriter, word w);
// Whether the rule rewrites some subword of `w`.
bool rewrite_applies(struct words *words, const struct rewrite *rule, word w);

// Reports the critical pairs of `inner` on the subwords of `outer`'s left side. With `prime` it
// skips those whose common redex has a reducible argument, which confluence does not need.
void rewriter_overlap(struct rewriter *rewriter, int outer, int inner, bool prime,
                      void (*report)(void *context, struct word_equation pair), void *context);
