#include "solver/trees/tableau/fold.h"

#include <string.h>

struct values {
    term of[64];
};

struct folding {
    const struct tableau *tableau;
    struct state *state;
    struct firing *firing;
    struct firing *inner; // NULL unless premises may be folded in turn
    term closing_output;  // the output that would close the state; NO_TERM if any would
    int max_blocked;      // guards that may be left to a cut
    bool may_close;
    int matches;
    const struct clause *rule;
};

// The pattern's instance, or NO_TERM if it is not known, or not known to be in the carrier.
static term instantiate(const struct folding *f, term pattern, const struct values *values) {
    if (pattern == NO_TERM)
        return NO_TERM;
    struct node node = f->rule->graph.nodes[pattern];
    if (node.tag == TAG_VARIABLE)
        return values->of[node.left];
    if (node.tag != TAG_CONSTANT) {
        node.left = instantiate(f, node.left, values);
        node.right = node.left == NO_TERM ? NO_TERM : instantiate(f, node.right, values);
        if (node.right == NO_TERM)
            return NO_TERM;
    }
    if (node.tag == TAG_PAIR && f->tableau->presentation->carrier == CARRIER_NORMAL_TREES)
        return state_find(f->state, node);
    return state_intern(f->state, node);
}

static bool instantiate_side(const struct folding *f, struct side *side,
                             const struct values *values) {
    bool single = side->second == NO_TERM;
    *side =
        (struct side){instantiate(f, side->first, values), instantiate(f, side->second, values)};
    return side->first != NO_TERM && (single || side->second != NO_TERM);
}

static bool check_guards(struct folding *f, const struct values *values) {
    struct firing *firing = f->firing;
    enum measure measure = f->tableau->presentation->measure;
    firing->output = instantiate(f, f->rule->head.output, values);
    if (firing->output == NO_TERM)
        return false;
    bool closes =
        f->may_close && (f->closing_output == NO_TERM || f->closing_output == firing->output);
    if (f->inner && !closes)
        return false;
    firing->blocked = 0;
    for (int i = 0; i < f->rule->guard_count; i++) {
        struct bound guard = f->rule->guards[i];
        if (!instantiate_side(f, &guard.small, values) ||
            !instantiate_side(f, &guard.large, values))
            return false;
        firing->guards[i] = guard;
        f->tableau->budget->work += 1 + f->state->bound_count / 16;
        if (bounds_entail(f->state, measure, guard))
            continue;
        if (!closes || bounds_contradict(f->state, measure, &guard, NULL))
            return false;
        firing->blocked |= 1U << i;
    }
    f->state->blocked |= firing->blocked != 0;
    memcpy(firing->values, values->of, sizeof firing->values);
    return __builtin_popcount(firing->blocked) <= f->max_blocked;
}

static bool support_premises(struct folding *f, int index, const struct values *values);
static bool fire(struct folding *f, term left, term right);

static bool support_by(struct folding *f, int index, const struct values *values, struct atom atom,
                       struct support support) {
    struct values more = *values;
    f->firing->supports[index] = support;
    return atom_match(&f->rule->graph, f->rule->premises[index], &f->state->graph, atom, more.of) &&
           support_premises(f, index + 1, &more);
}

static bool support_by_pair(struct folding *f, int index, const struct values *values, term pair) {
    if (pair == NO_TERM)
        return false;
    struct node node = f->state->graph.nodes[pair];
    return node.tag == TAG_PAIR &&
           support_by(f, index, values, (struct atom){node.left, node.right, pair, ATOM_STEP},
                      (struct support){SUPPORT_PAIR, pair});
}

static bool support_by_miss(struct folding *f, int index, const struct values *values,
                            struct atom known) {
    if (known.output != NO_TERM)
        return support_by_pair(f, index, values, known.output);
    if (known.left != NO_TERM && known.right != NO_TERM)
        return support_by_pair(
            f, index, values,
            state_find(f->state, (struct node){TAG_PAIR, known.left, known.right}));
    for (int t = 0; t < f->state->graph.count; t++) {
        struct node node = f->state->graph.nodes[t];
        if ((known.left == NO_TERM || known.left == node.left) &&
            (known.right == NO_TERM || known.right == node.right) &&
            support_by_pair(f, index, values, (term)t))
            return true;
    }
    return false;
}

static bool support_by_fold(struct folding *f, int index, const struct values *values, term left,
                            term right) {
    struct folding inner = {.tableau = f->tableau, .state = f->state, .firing = &f->inner[index]};
    return fire(&inner, left, right) &&
           support_by(f, index, values, (struct atom){left, right, inner.firing->output, ATOM_HIT},
                      (struct support){SUPPORT_FOLD, 0});
}

// An input that is not known is looked for inside the one that is.
static bool support_by_folds(struct folding *f, int index, const struct values *values,
                             struct atom known) {
    if (known.left != NO_TERM && known.right != NO_TERM)
        return support_by_fold(f, index, values, known.left, known.right);
    term whole = known.left != NO_TERM ? known.left : known.right;
    for (term part = 0; whole != NO_TERM && part < whole; part++)
        if (state_contains(f->state, whole, part) &&
            support_by_fold(f, index, values, known.left != NO_TERM ? whole : part,
                            known.left != NO_TERM ? part : whole))
            return true;
    return false;
}

static bool support_premises(struct folding *f, int index, const struct values *values) {
    if (index == f->rule->premise_count)
        return check_guards(f, values);
    f->tableau->budget->work += ++f->matches % 8 == 0;
    struct atom premise = f->rule->premises[index];
    struct atom known = {instantiate(f, premise.left, values),
                         instantiate(f, premise.right, values),
                         instantiate(f, premise.output, values), premise.kind};
    bool normal = f->tableau->presentation->carrier == CARRIER_NORMAL_TREES;
    for (int i = 0; i < f->state->fact_count; i++) {
        struct atom atom = f->state->facts[i].atom;
        if ((known.output == NO_TERM || known.output == atom.output) &&
            (known.left == NO_TERM || known.left == atom.left) &&
            (known.right == NO_TERM || known.right == atom.right)) {
            if (support_by(f, index, values, atom, (struct support){SUPPORT_FACT, (uint8_t)i}))
                return true;
        }
    }
    if (!normal)
        return false;
    return (premise.kind == ATOM_STEP && support_by_miss(f, index, values, known)) ||
           (f->inner && support_by_folds(f, index, values, known));
}

static inline rule_set rules_for(const struct tableau *tableau, const struct state *state,
                                 term left, term right) {
    return presentation_rules_for(tableau->presentation,
                                  (const int[]){state->leaves[left], state->leaves[right]},
                                  (const uint64_t[]){state->variables[left] & ~CONSTANT_BIT,
                                                     state->variables[right] & ~CONSTANT_BIT});
}

static bool fire(struct folding *f, term left, term right) {
    const struct presentation *presentation = f->tableau->presentation;
    for (rule_set rest = rules_for(f->tableau, f->state, left, right); rest; rest &= rest - 1) {
        int r = __builtin_ctz(rest);
        const struct clause *rule = &presentation->rules[r];
        struct values values;
        memset(&values, NO_TERM, sizeof values);
        if (!term_match(&rule->graph, rule->head.left, &f->state->graph, left, values.of) ||
            !term_match(&rule->graph, rule->head.right, &f->state->graph, right, values.of))
            continue;
        f->rule = rule;
        f->firing->rule = r;
        if (support_premises(f, 0, &values))
            return true;
    }
    return false;
}

static struct folding folding_for(const struct tableau *tableau, struct state *state, int fact,
                                  struct fold *fold) {
    struct folding f = {.tableau = tableau,
                        .state = state,
                        .firing = &fold->firing,
                        .closing_output = NO_TERM,
                        .may_close = fact < 0};
    fold->fact = fact;
    if (fact >= 0 && state->facts[fact].atom.kind == ATOM_ROOT &&
        state->facts[fact].atom.output == state->goal[1]) {
        f.may_close = true;
        f.closing_output = state->goal[0];
    }
    return f;
}

bool fold_product(const struct tableau *tableau, struct state *state, int fact, term left,
                  term right, struct fold *fold) {
    struct folding f = folding_for(tableau, state, fact, fold);
    return fire(&f, left, right);
}

// Keeps the fold in `best` if it has fewer blocked guards than `*fewest`.
static void improve_cut(const struct tableau *tableau, struct state *state, int fact, term left,
                        term right, struct fold *best, int *fewest) {
    struct fold fold;
    struct folding f = folding_for(tableau, state, fact, &fold);
    f.inner = fold.inner;
    while (f.may_close && *fewest > 0) {
        f.max_blocked = *fewest - 1;
        if (!fire(&f, left, right))
            return;
        *fewest = __builtin_popcount(fold.firing.blocked);
        *best = fold;
    }
}

bool fold_for_cut(const struct tableau *tableau, struct state *state, struct fold *fold) {
    int fewest = CLAUSE_MAX_GUARDS + 1;
    tableau->budget->work += 2;
    if (tableau->presentation->carrier != CARRIER_NORMAL_TREES)
        return false;
    for (int i = 0; i < state->fact_count; i++) {
        struct atom atom = state->facts[i].atom;
        if (atom.kind == ATOM_ROOT && state->facts[i].open)
            improve_cut(tableau, state, i, atom.left, atom.right, fold, &fewest);
    }
    for (int t = 0; t < state->graph.count; t++) {
        struct node node = state->graph.nodes[t];
        if (node.tag == TAG_PAIR)
            improve_cut(tableau, state, -1, node.left, node.right, fold, &fewest);
    }
    return fewest <= CLAUSE_MAX_GUARDS;
}
