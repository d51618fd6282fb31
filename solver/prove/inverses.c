#include "solver/prove/inverses.h"

#include "solver/prove/finiteness.h"

#include <assert.h>

enum {
    MAX_UNIFICATIONS = 3,  // on the way to one instance
    MAX_UNIFIED_SIZE = 41, // of a lemma's side whose subterms are unified
    SHORT_MAPS = 43,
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

// Lists the terms with one or two products whose leaves are the hole and two parameters.
static int list_short_maps(struct bank *bank, uint32_t maps[SHORT_MAPS]) {
    static const uint32_t leaves[] = {TERM_HOLE, FIRST_VARIABLE + 1, FIRST_VARIABLE + 2};
    int count = 0;
    for (int pair = 0; pair < 9; pair++) {
        uint32_t product = term_product(bank, leaves[pair / 3], leaves[pair % 3]);
        bool has_hole = pair / 3 == 0 || pair % 3 == 0;
        if (has_hole)
            maps[count++] = product;
        for (int third = 0; third < (has_hole ? 3 : 1); third++) {
            maps[count++] = term_product(bank, product, leaves[third]);
            maps[count++] = term_product(bank, leaves[third], product);
        }
    }
    assert(count == SHORT_MAPS);
    return count;
}

int inverses_of_short_maps(struct derivation *derivation, struct system *system,
                           uint32_t steps[MAX_INVERSES]) {
    struct bank *bank = &system->bank;
    uint32_t maps[SHORT_MAPS], images[SHORT_MAPS], x = FIRST_VARIABLE;
    struct inversion inversion = {derivation, bank, .to = x, .steps = steps};
    int count = list_short_maps(bank, maps);
    for (int f = 0; f < count; f++)
        images[f] = term_fill(bank, maps[f], x);
    for (int f = 0; f < count; f++) {
        for (int c = 0; c < count && inversion.count < MAX_INVERSES; c++) {
            uint32_t from = term_fill(bank, maps[c], images[f]);
            if (system_normalise(system, from) != x ||
                system_normalise(system, term_fill(bank, maps[f], images[c])) == x)
                continue;
            inversion.lemma = system_explain(system, derivation, from);
            infer(&inversion, REASON_INJECTIVE, from, images[f]);
        }
    }
    return inversion.count;
}

static int add_operation(struct derivation *derivation, int count, uint32_t term, uint32_t fixed,
                         uint32_t argument) {
    uint32_t mark = bank_mark(&derivation->bank),
             *operations = derivation->operations + SIGN_DERIVED;
    term_bind(&derivation->bank, mark, fixed, FIRST_VARIABLE);
    term_bind(&derivation->bank, mark, argument, FIRST_VARIABLE + 1);
    term = term_substitute(&derivation->bank, mark, term);
    for (int i = 0; i < count; i++)
        if (operations[i] == term)
            return count;
    if (count < SIGN_COUNT - SIGN_DERIVED)
        operations[count++] = term;
    return count;
}

int inverses_choose_operations(struct derivation *derivation, const struct view *view) {
    struct bank *bank = &derivation->bank;
    int count = 0;
    for (int i = 0; i <= view->conditions.assumed_count; i++) {
        const struct law *law = view_hypothesis(view, i);
        for (int node = 0; node < law->node_count; node++) {
            uint32_t term = term_from_law(bank, law, node, FIRST_VARIABLE), pair[2];
            int variables = 0;
            for (uint32_t v = FIRST_VARIABLE; v < FIRST_VARIABLE + (uint32_t)law->variable_count;
                 v++)
                if (occurs(bank, v, term, TERM_NONE) && variables++ < 2)
                    pair[variables - 1] = v;
            for (int side = 0; variables == 2 && side < 2; side++)
                count = add_operation(derivation, count, term, pair[side], pair[!side]);
        }
    }
    return count;
}
