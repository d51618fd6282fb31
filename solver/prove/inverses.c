#include "solver/prove/inverses.h"

#include "solver/prove/finiteness.h"

enum {
    MAX_UNIFICATIONS = 3,  // on the way to one instance
    MAX_UNIFIED_SIZE = 41, // of a lemma's side whose subterms are unified
    MAX_PARTS = LAW_MAX_NODES
};

struct inversion {
    struct derivation *derivation;
    struct bank *bank;
    uint32_t lemma, to;
    uint32_t *steps;
    int count;
};

// A lemma's left side, a subterm, and another that is to become equal to it.
struct unification {
    uint32_t from, part, other;
};

static uint32_t keep(struct inversion *inversion, uint32_t term) {
    return term_copy(&inversion->derivation->bank, inversion->bank, term,
                     bank_mark(inversion->bank));
}

static uint32_t instance(struct inversion *inversion, uint32_t from, uint32_t to) {
    uint32_t kept = keep(inversion, from);
    return derive_instance(inversion->derivation, inversion->lemma, kept, keep(inversion, to));
}

static void infer(struct inversion *inversion, enum reason reason, uint32_t from, uint32_t part) {
    struct bank *bank = inversion->bank;
    struct permutation map;
    uint32_t to = inversion->to, mark, result, second = REFLEXIVITY;
    if (inversion->count == MAX_INVERSES || !permutation_read(&map, bank, reason, from, to, part))
        return;
    if (reason == REASON_INJECTIVE) {
        result = term_fill(bank, map.forward, term_fill(bank, map.backward, to));
    } else {
        uint32_t image = term_fill(bank, map.forward, to);
        if (!permutation_covers(&map, bank, to, image, &mark))
            return;
        result = term_substitute(bank, mark, part);
        second = instance(inversion, term_fill(bank, map.forward, result), image);
    }
    struct deduction step = {reason, instance(inversion, from, to), .second = second};
    step.from = keep(inversion, result);
    step.to = keep(inversion, to);
    step.detail = keep(inversion, part);
    inversion->steps[inversion->count++] = derive(inversion->derivation, step);
}

// Whether `leaf` occurs in the term outside the copies of `except`.
static bool occurs(struct bank *bank, uint32_t leaf, uint32_t term, uint32_t except) {
    bank->ticks++;
    if (term == except || !term_is_product(term))
        return term != except && term == leaf;
    return occurs(bank, leaf, bank->terms[term].left, except) ||
           occurs(bank, leaf, bank->terms[term].right, except);
}

// Robinson's algorithm, with the lemma's right side taken for a constant.
static bool unify(struct inversion *inversion, struct unification *u) {
    struct bank *bank = inversion->bank;
    while (u->part != u->other) {
        uint32_t a = u->part, b = u->other;
        while (term_is_product(a) && bank->terms[a].sign == bank->terms[b].sign) {
            const struct term *s = &bank->terms[a], *t = &bank->terms[b];
            a = s->left != t->left ? s->left : s->right;
            b = s->left != t->left ? t->left : t->right;
        }
        uint32_t variable = term_is_variable(a) && a != inversion->to ? a : b;
        uint32_t value = variable == a ? b : a;
        if (!term_is_variable(variable) || variable == inversion->to ||
            occurs(bank, variable, value, TERM_NONE))
            return false;
        uint32_t mark = bank_mark(bank);
        term_bind(bank, mark, variable, value);
        u->from = term_substitute(bank, mark, u->from);
        u->part = term_substitute(bank, mark, u->part);
        u->other = term_substitute(bank, mark, u->other);
        if (bank->terms[u->from].size > 4 * MAX_UNIFIED_SIZE)
            return false;
    }
    return true;
}

// Takes the first occurrence of the right side's variable outside `part`, and tries to make each
// subterm above it a copy of `part`.
static void gather_variable(struct inversion *inversion, uint32_t from, uint32_t part, int depth) {
    struct bank *bank = inversion->bank;
    uint32_t x = inversion->to;
    if (!occurs(bank, x, from, part)) {
        infer(inversion, REASON_INJECTIVE, from, part);
        return;
    }
    for (uint32_t above = from; depth && above != x;) {
        struct term t = bank->terms[above];
        above = occurs(bank, x, t.left, part) ? t.left : t.right;
        struct unification u = {from, part, above};
        if (unify(inversion, &u))
            gather_variable(inversion, u.from, u.part, depth - 1);
    }
}

// Lists the distinct products of a term, the term itself last.
static int list_parts(struct bank *bank, uint32_t term, uint32_t mark, uint32_t parts[],
                      int count) {
    if (!term_is_product(term) || bank->terms[term].mark == mark)
        return count;
    bank->terms[term].mark = mark;
    count = list_parts(bank, bank->terms[term].left, mark, parts, count);
    count = list_parts(bank, bank->terms[term].right, mark, parts, count);
    if (count < MAX_PARTS)
        parts[count++] = term;
    return count;
}

static void try_parts(struct inversion *inversion, uint32_t from, int depth) {
    struct bank *bank = inversion->bank;
    uint32_t parts[MAX_PARTS], to = inversion->to;
    int count = list_parts(bank, from, bank_mark(bank), parts, 0);
    for (int i = 0; i < count - 1; i++) {
        if (term_is_variable(to)) {
            if (occurs(bank, to, parts[i], TERM_NONE))
                gather_variable(inversion, from, parts[i], depth);
        } else if (parts[i] != to && term_match(bank, bank_mark(bank), to, parts[i])) {
            infer(inversion, REASON_INJECTIVE, from, parts[i]);
            infer(inversion, REASON_SURJECTIVE, from, parts[i]);
        }
    }
}

int inverses_derive(struct derivation *derivation, struct bank *scratch, uint32_t lemma,
                    uint32_t steps[MAX_INVERSES]) {
    uint32_t mark = bank_mark(&derivation->bank);
    uint32_t from = term_copy(scratch, &derivation->bank, derivation->steps[lemma].from, mark);
    uint32_t to = term_copy(scratch, &derivation->bank, derivation->steps[lemma].to, mark);
    struct inversion inversion = {derivation, scratch, lemma, to, .steps = steps};
    bool is_short = scratch->terms[from].size <= MAX_UNIFIED_SIZE, present[FIRST_PRODUCT] = {0};
    try_parts(&inversion, from, is_short ? MAX_UNIFICATIONS : 0);
    if (!is_short || !term_is_variable(to))
        return inversion.count;
    term_leaves(scratch, from, present);
    for (uint32_t other = FIRST_VARIABLE; other < FIRST_RANKED; other++)
        if (present[other] && other != to)
            try_parts(&inversion, term_replace(scratch, from, other, to), 1);
    return inversion.count;
}
