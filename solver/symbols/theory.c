#include "solver/symbols/theory.h"

#include "solver/frame/dice.h"
#include "solver/symbols/rewriter.h"
#include "solver/symbols/unifier.h"

enum {
    MOST_CHOSEN_SYMBOLS = 8, // the rest are left to completion
    MAX_SUBWORDS = 48,
    LONGEST_PART = 11
};

struct mover {
    struct theory *theory;
    struct words *words;
    uint64_t *dice;
    struct word_equation rule; // a hint, most often a short one
};

static int roll(const struct mover *mover, int sides) {
    return dice_roll(mover->dice, sides);
}

bool theory_add(struct theory *theory, struct words *words, struct word_equation equation) {
    if (theory->extra_count == MAX_EXTRAS || !equation.left || !equation.right ||
        equation.left == equation.right)
        return false;
    theory->extras[theory->extra_count++] = word_equation_renumbered(words, equation, 0);
    return true;
}

static bool assume(const struct mover *mover, word left, word right) {
    return mover->theory->signature.count <= MOST_CHOSEN_SYMBOLS &&
           theory_add(mover->theory, mover->words, (struct word_equation){left, right});
}

// A random subword of the rule with arguments, within bounds on its size and its variables.
static word pick_part(const struct mover *mover, uint32_t longest, int most_variables) {
    word parts[MAX_SUBWORDS];
    int count = word_subwords(mover->words, mover->rule.left, parts, 0, MAX_SUBWORDS), kept = 0;
    count = word_subwords(mover->words, mover->rule.right, parts, count, MAX_SUBWORDS);
    for (int i = 0; i < count; i++) {
        const struct word_node *node = &mover->words->nodes[parts[i]];
        if (node->size > 1 && node->size <= longest &&
            __builtin_popcount(node->variables) <= most_variables)
            parts[kept++] = parts[i];
    }
    return kept ? parts[roll(mover, kept)] : NO_WORD;
}

static word pick_inside(const struct mover *mover, word w) {
    word parts[MAX_SUBWORDS];
    int count = word_subwords(mover->words, w, parts, 0, MAX_SUBWORDS);
    return count > 1 ? parts[1 + roll(mover, count - 1)] : NO_WORD;
}

static word name_of(const struct mover *mover, uint32_t variables) {
    return signature_name(&mover->theory->signature, mover->words, variables);
}

// An order under which products give way to the new symbols.
static bool burden_product(const struct mover *mover) {
    struct signature *signature = &mover->theory->signature;
    struct symbol_entry *product = &signature->symbols[PRODUCT_SYMBOL];
    signature->weighted = roll(mover, 2);
    product->backwards = roll(mover, 2);
    product->factors[0] = (uint8_t)(1 + roll(mover, 3));
    product->factors[1] = (uint8_t)(1 + roll(mover, 3));
    product->constant = (uint8_t)(product->factors[0] + product->factors[1] + roll(mover, 4));
    return true;
}

static bool reorder_symbol(const struct mover *mover) {
    struct signature *signature = &mover->theory->signature;
    struct symbol_entry *symbol = &signature->symbols[roll(mover, signature->count)];
    symbol->rank = (int16_t)(roll(mover, 12) - 9);
    symbol->backwards = symbol->arity == 2 && roll(mover, 2);
    symbol->constant = (uint8_t)roll(mover, 7);
    for (int i = 0; i < symbol->arity; i++)
        symbol->factors[i] = (uint8_t)(roll(mover, 3) ? 1 : 2 + roll(mover, 2));
    return true;
}

static bool name_part(const struct mover *mover) {
    word part = pick_part(mover, LONGEST_PART, roll(mover, 4) ? 2 : 3);
    if (!part || part == mover->rule.left || word_symbol(mover->words, part) != PRODUCT_SYMBOL)
        return false;
    if (roll(mover, 2))
        burden_product(mover);
    return assume(mover, part, name_of(mover, mover->words->nodes[part].variables));
}

// A part does not depend on some of its variables.
static bool ignore_variables(const struct mover *mover) {
    word part = pick_part(mover, LONGEST_PART, 4);
    uint32_t all = mover->words->nodes[part].variables, kept = all & (uint32_t)roll(mover, 1 << 16);
    return kept != all && assume(mover, part, name_of(mover, kept));
}

static bool shorten_part(const struct mover *mover) {
    word part = pick_part(mover, LONGEST_PART, 3);
    return part && assume(mover, part, pick_inside(mover, part));
}

// The rule holds with a variable for one of its subwords.
static bool generalise_rule(const struct mover *mover) {
    word part = pick_inside(mover, mover->rule.left), fresh = word_variable(WORD_VARIABLES - 1);
    if (!word_is_compound(part))
        return false;
    word left = word_replace(mover->words, mover->rule.left, part, fresh);
    return assume(mover, left, word_replace(mover->words, mover->rule.right, part, fresh));
}

// A map of one variable has finite order.
static bool close_orbits(const struct mover *mover) {
    struct words *words = mover->words;
    word map = pick_part(mover, 3, 1);
    uint32_t variables = words->nodes[map].variables;
    if (!variables)
        return false;
    if (words->nodes[map].size > 2) {
        word name = name_of(mover, variables);
        if (!assume(mover, map, name))
            return false;
        map = name;
    }
    word variable = word_variable(__builtin_ctz(variables)), power = map;
    for (int more = 1 + roll(mover, 5); more > 0; more--)
        power = word_replace(words, map, variable, power);
    return assume(mover, power, variable);
}

// Where two rules give one value and agree in one argument, they agree in the other.
static bool cancel(const struct mover *mover) {
    struct words *words = mover->words;
    struct word_equation found[2 * MAX_HINTS], rule = mover->rule;
    struct word_node mine = words->nodes[rule.left];
    int count = 0;
    for (int i = 0; mine.right && i < mover->theory->hint_count; i++) {
        struct word_equation other =
            word_equation_renumbered(words, mover->theory->hints[i], RULE_VARIABLES);
        if (word_symbol(words, other.left) != word_symbol(words, rule.left))
            continue;
        word ours[] = {mine.left, mine.right};
        word theirs[] = {words->nodes[other.left].left, words->nodes[other.left].right};
        for (int side = 0; side < 2; side++) {
            struct word_substitution unifier;
            word known = word_make(words, PRODUCT_SYMBOL, ours[side], rule.right);
            if (!word_unify(words, known,
                            word_make(words, PRODUCT_SYMBOL, theirs[side], other.right), &unifier))
                continue;
            word a = word_substitute(words, ours[!side], &unifier);
            word b = word_substitute(words, theirs[!side], &unifier);
            if (a != b && words->nodes[a].size + words->nodes[b].size < 2 * LONGEST_PART)
                found[count++] = (struct word_equation){a, b};
        }
    }
    return count && theory_add(mover->theory, words, found[roll(mover, count)]);
}

// Multiplication on one side has a left inverse, a right inverse, or both.
static bool divide(const struct mover *mover) {
    struct words *words = mover->words;
    word x = word_variable(0), y = word_variable(1), quotient = name_of(mover, 3);
    word product = roll(mover, 2) ? word_make(words, PRODUCT_SYMBOL, x, y)
                                  : word_make(words, PRODUCT_SYMBOL, y, x);
    int laws = 1 + roll(mover, 3);
    if (roll(mover, 2))
        burden_product(mover);
    return quotient &&
           (!(laws & 1) || assume(mover, word_replace(words, quotient, y, product), y)) &&
           (!(laws & 2) || assume(mover, word_replace(words, product, y, quotient), y));
}

static const struct {
    bool (*make)(const struct mover *mover);
    int share;
} moves[] = {{name_part, 6},      {cancel, 4},          {burden_product, 2},
             {reorder_symbol, 2}, {generalise_rule, 2}, {shorten_part, 2},
             {close_orbits, 2},   {divide, 1},          {ignore_variables, 1}};

bool theory_move(struct theory *theory, struct words *words, uint64_t *dice) {
    if (theory->hint_count == 0)
        return false;
    int first = dice_roll(dice, theory->hint_count), second = dice_roll(dice, theory->hint_count);
    struct mover mover = {theory, words, dice, theory->hints[first < second ? first : second]};
    int total = 0, chosen = 0;
    for (size_t i = 0; i < sizeof moves / sizeof *moves; i++)
        total += moves[i].share;
    for (int lot = dice_roll(dice, total); lot >= moves[chosen].share; chosen++)
        lot -= moves[chosen].share;
    return moves[chosen].make(&mover);
}

static uint64_t stir(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9e3779b97f4a7c15U;
    return hash ^ hash >> 29;
}

uint64_t theory_hash(const struct theory *theory) {
    const struct signature *signature = &theory->signature;
    uint64_t hash = 1;
    for (int i = 0; i < theory->extra_count; i++)
        hash += stir(stir(1, theory->extras[i].left), theory->extras[i].right);
    for (int i = 0; i < signature->count; i++) {
        const struct symbol_entry *symbol = &signature->symbols[i];
        int weights = symbol->constant * 100 + symbol->factors[0] * 10 + symbol->factors[1];
        hash = stir(stir(hash, (uint16_t)symbol->rank * 2U + symbol->backwards),
                    signature->weighted ? (uint64_t)weights : 0);
    }
    return hash;
}
