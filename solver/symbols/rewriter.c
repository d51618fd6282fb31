#include "solver/symbols/rewriter.h"

#include "solver/symbols/unifier.h"

#include <string.h>

enum {
    LARGEST_REDEX = 3000,
    MAX_NESTED_STEPS = 100
};

static void forget_normal_forms(struct rewriter *rewriter) {
    rewriter->stamp = ++rewriter->words->last_stamp;
}

void rewriter_start(struct rewriter *rewriter, struct words *words) {
    rewriter->words = words;
    rewriter->count = 0;
    rewriter->overflowed = false;
    forget_normal_forms(rewriter);
}

bool rewriter_add(struct rewriter *rewriter, struct word_equation rule, bool if_smaller) {
    struct words *words = rewriter->words;
    uint32_t variables = words->nodes[rule.left].variables | words->nodes[rule.right].variables;
    if (rewriter->count == MAX_REWRITES || __builtin_popcount(variables) > RULE_VARIABLES)
        return false;
    struct rewrite *added = &rewriter->rules[rewriter->count++];
    added->sides = word_equation_renumbered(words, rule, 0);
    added->apart = word_equation_renumbered(words, rule, RULE_VARIABLES);
    added->shape = words->nodes[rule.left].shape;
    added->mask = shape_mask(added->shape);
    added->if_smaller = if_smaller;
    forget_normal_forms(rewriter);
    return true;
}

void rewriter_remove(struct rewriter *rewriter, int index) {
    memmove(&rewriter->rules[index], &rewriter->rules[index + 1],
            (size_t)(--rewriter->count - index) * sizeof *rewriter->rules);
    forget_normal_forms(rewriter);
}

void rewriter_set_right(struct rewriter *rewriter, int index, word right) {
    struct rewrite *rule = &rewriter->rules[index];
    rule->sides.right = right;
    rule->apart = word_equation_renumbered(rewriter->words, rule->sides, RULE_VARIABLES);
}

// The result of the rule at the top of `w`, or NO_WORD.
static inline word rewrite_top(struct words *words, const struct rewrite *rule, word w) {
    if ((words->nodes[w].shape & rule->mask) != rule->shape ||
        words->nodes[w].size < words->nodes[rule->sides.left].size)
        return NO_WORD;
    struct word_substitution instance;
    instance.bound = 0;
    if (!word_match(words, rule->sides.left, w, &instance))
        return NO_WORD;
    word result = word_substitute(words, rule->sides.right, &instance);
    return rule->if_smaller && words->nodes[result].size >= words->nodes[w].size ? NO_WORD : result;
}

static word normalise(struct rewriter *rewriter, word w, int steps) {
    struct words *words = rewriter->words;
    if (!word_is_compound(w))
        return w;
    struct word_node node = words->nodes[w];
    if (node.stamp == rewriter->stamp)
        return node.normal;
    if (node.size > LARGEST_REDEX || steps > MAX_NESTED_STEPS)
        rewriter->overflowed = true;
    if (rewriter->overflowed)
        return w;
    word left = normalise(rewriter, node.left, steps);
    word right = normalise(rewriter, node.right, steps);
    word next = NO_WORD;
    if (left != node.left || right != node.right) {
        next = word_make(words, word_symbol(words, w), left, right);
    } else {
        words->ticks += 1 + rewriter->count / 4;
        for (int i = 0; !next && i < rewriter->count; i++)
            next = rewrite_top(words, &rewriter->rules[i], w);
    }
    word normal = next ? normalise(rewriter, next, steps + 1) : w;
    words->nodes[w].normal = normal;
    words->nodes[w].stamp = rewriter->overflowed ? 0 : rewriter->stamp;
    return normal;
}

word rewriter_normal(struct rewriter *rewriter, word w) {
    return normalise(rewriter, w, 0);
}

bool rewrite_applies(struct words *words, const struct rewrite *rule, word w) {
    words->ticks++;
    return word_is_compound(w) && words->nodes[w].size >= words->nodes[rule->sides.left].size &&
           (rewrite_top(words, rule, w) || rewrite_applies(words, rule, words->nodes[w].left) ||
            rewrite_applies(words, rule, words->nodes[w].right));
}

struct overlapping {
    struct rewriter *rewriter;
    struct word_equation outer, inner;
    bool prime;
    void (*report)(void *context, struct word_equation pair);
    void *context;
};

static bool has_normal_arguments(struct rewriter *rewriter, word w) {
    struct word_node node = rewriter->words->nodes[w];
    return rewriter_normal(rewriter, node.left) == node.left &&
           rewriter_normal(rewriter, node.right) == node.right;
}

// All copies of the subword are rewritten at once.
static void overlap_below(const struct overlapping *job, word at) {
    struct words *words = job->rewriter->words;
    if (!word_is_compound(at))
        return;
    words->ticks++;
    struct word_substitution unifier;
    if (word_unify(words, at, job->inner.left, &unifier) &&
        (!job->prime ||
         has_normal_arguments(job->rewriter, word_substitute(words, at, &unifier)))) {
        word rewritten = word_replace(words, job->outer.left, at, job->inner.right);
        rewritten = word_substitute(words, rewritten, &unifier);
        job->report(
            job->context,
            (struct word_equation){rewritten, word_substitute(words, job->outer.right, &unifier)});
    }
    overlap_below(job, words->nodes[at].left);
    if (!job->prime || words->nodes[at].right != words->nodes[at].left)
        overlap_below(job, words->nodes[at].right);
}

void rewriter_overlap(struct rewriter *rewriter, int outer, int inner, bool prime,
                      void (*report)(void *context, struct word_equation pair), void *context) {
    struct overlapping job = {
        rewriter, rewriter->rules[outer].sides, rewriter->rules[inner].apart, prime, report,
        context};
    overlap_below(&job, job.outer.left);
}
