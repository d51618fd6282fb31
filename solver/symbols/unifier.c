#include "solver/symbols/unifier.h"

static word resolved(const struct words *words, word w, const struct word_substitution *unifier) {
    while (word_is_variable(w) && (words->nodes[w].variables & unifier->bound))
        w = unifier->values[w - 1];
    return w;
}

static bool reaches(const struct words *words, word w, word variable,
                    const struct word_substitution *unifier) {
    uint32_t reached = words->nodes[w].variables, followed = ~unifier->bound;
    while (reached & ~followed) {
        int v = __builtin_ctz(reached & ~followed);
        followed |= 1U << v;
        reached |= words->nodes[unifier->values[v]].variables;
    }
    return reached & words->nodes[variable].variables;
}

static bool solve(struct words *words, word a, word b, struct word_substitution *unifier) {
    words->ticks += 2;
    a = resolved(words, a, unifier);
    b = resolved(words, b, unifier);
    if (a == b)
        return true;
    if (word_is_variable(a) || word_is_variable(b)) {
        word variable = word_is_variable(b) ? b : a, value = variable == b ? a : b;
        if (reaches(words, value, variable, unifier))
            return false;
        word_bind(unifier, variable, value);
        return true;
    }
    const struct word_node *p = &words->nodes[a], *q = &words->nodes[b];
    return !((p->shape ^ q->shape) & 15) && solve(words, p->left, q->left, unifier) &&
           solve(words, p->right, q->right, unifier);
}

bool word_unify(struct words *words, word a, word b, struct word_substitution *unifier) {

    unifier->bound = 0;
    if (shapes_clash(words, a, b) || !solve(words, a, b, unifier))
        return false;
    // A value is substituted into once all those that it mentions are final.
    for (uint32_t open = unifier->bound; open;) {
        for (uint32_t rest = open; rest; rest &= rest - 1) {
            int v = __builtin_ctz(rest);
            if (words->nodes[unifier->values[v]].variables & open)
                continue;
            unifier->values[v] = word_substitute(words, unifier->values[v], unifier);
            open &= ~(1U << v);
        }
    }
    return true;
}
