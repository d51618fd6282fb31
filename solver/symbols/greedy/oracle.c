#include "solver/symbols/greedy/oracle.h"

#include "solver/symbols/unifier.h"

#include <string.h>

enum {
    COMPLETED_RULES = 25,
    LARGEST_COMPLETED = 120,
    MAX_LESSONS = 8
};

static int count_products(const struct words *words, word w) {
    word parts[MAX_POINTS];
    return word_subwords(words, w, parts, 0, MAX_POINTS) -
           __builtin_popcount(words->nodes[w].variables);
}

// The oldest rules for products, or those with the fewest distinct products.
static void choose_narrowing(struct oracle *oracle, bool by_size) {
    const struct rewriter *rewriter = &oracle->run.rewriter;
    oracle->narrowing_count = 0;
    for (int size = 0; size < MAX_POINTS; size++) {
        for (int i = 0; i < rewriter->count && oracle->narrowing_count < MAX_NARROWING_RULES; i++) {
            struct word_equation rule = rewriter->rules[i].sides;
            if (word_symbol(&oracle->words, rule.left) == PRODUCT_SYMBOL &&
                size == (by_size ? count_products(&oracle->words, rule.left) : 0))
                oracle->narrowing[oracle->narrowing_count++] = rule;
        }
    }
}

bool oracle_start(struct oracle *oracle, const struct view *view, unsigned variant) {
    struct words *words = &oracle->words;
    struct knuth_bendix *run = &oracle->run;
    if (!words->nodes)
        words_start(words);
    words_clear(words);
    knuth_bendix_start(run, words);
    run->signature = signature_of_magmas();
    run->symbol_limit = MAX_SYMBOLS;
    run->largest = LARGEST_COMPLETED;
    run->by_size = true;
    run->target = word_equation_of(words, &view->target);
    knuth_bendix_assume(run, word_equation_of(words, &view->source));
    for (int i = 0; i < view->conditions.assumed_count; i++)
        knuth_bendix_assume(run, word_equation_of(words, &view->conditions.assumed[i]));
    enum convergence state = knuth_bendix_run(run, COMPLETED_RULES * (1 + (int)(variant % 3)));
    oracle->sample_count = 0;
    choose_narrowing(oracle, variant % 2);
    return state != CONVERGENCE_SPOILED;
}

void oracle_free(struct oracle *oracle) {
    knuth_bendix_free(&oracle->run);
    words_free(&oracle->words);
}

static word product_of(struct oracle *oracle, word left, word right) {
    return word_make(&oracle->words, PRODUCT_SYMBOL, left, right);
}

static word normal_of(struct oracle *oracle, word w) {
    oracle->run.rewriter.overflowed = false;
    return rewriter_normal(&oracle->run.rewriter, w);
}

struct query {
    struct oracle *oracle;
    struct horn clause;
    // For each point, the later ones that no solution has told from it, if they are asked for.
    uint64_t alike[MAX_POINTS];
    bool solved;
    int allowance;
};

// Strikes out the pairs that differ, if `strike`. Returns whether any does.
static bool tell_apart(struct query *query, const word values[], bool strike) {
    bool any = false;
    for (int a = 0; a < query->clause.points; a++) {
        for (uint64_t rest = query->alike[a]; rest; rest &= rest - 1) {
            int b = __builtin_ctzll(rest);
            any |= values[a] != values[b];
            if (strike && values[a] != values[b])
                query->alike[a] &= ~(1ULL << b);
        }
    }
    return any;
}

// Whether nothing is left that could follow.
static bool take_solution(struct query *query, const word values[]) {
    word *normal = query->oracle->values;

    for (int point = 0; point < MAX_POINTS; point++) {
        normal[point] = point < query->clause.points ? normal_of(query->oracle, values[point]) : 0;
    }
    query->solved = true;
    const uint8_t *head = query->clause.head.at;

    if (query->clause.kind == CONCLUDES_PRODUCT)
        return normal[head[2]] !=
               normal_of(query->oracle,
                         product_of(query->oracle, normal[head[0]], normal[head[1]]));
    tell_apart(query, normal, true);
    uint64_t alike = 0;
    for (int point = 0; point < query->clause.points; point++)
        alike |= query->alike[point];
    return !alike;
}

static word take_variable(uint32_t *unused) {
    word variable = *unused ? word_variable(__builtin_ctz(*unused)) : NO_WORD;
    *unused &= *unused - 1;
    return variable;
}

// Unifies the atom with a rule, or with the pair of its factors if `rule` is NULL.
static bool narrow(struct query *query, word values[], struct triple atom,
                   const struct word_equation *rule) {
    struct words *words = &query->oracle->words;
    uint32_t unused = UINT32_MAX;
    for (int point = 0; point < query->clause.points; point++)
        unused &= ~words->nodes[values[point]].variables;
    for (int place = 0; place < 3; place++)
        if (!values[atom.at[place]] && !(values[atom.at[place]] = take_variable(&unused)))
            return false;
    word pair = product_of(query->oracle, values[atom.at[0]], values[atom.at[1]]);
    word ours = values[atom.at[2]], theirs = pair;
    struct word_substitution unifier = {0};
    if (rule) {
        if (shapes_clash(words, pair, rule->left) || shapes_clash(words, ours, rule->right))
            return false;
        for (int v = 0; words->nodes[rule->left].variables >> v; v++) {
            word_bind(&unifier, word_variable(v), take_variable(&unused));
            if (!unifier.values[v])
                return false;
        }
        ours = product_of(query->oracle, pair, ours);
        theirs =
            word_substitute(words, product_of(query->oracle, rule->left, rule->right), &unifier);
    }
    if (!word_unify(words, ours, theirs, &unifier))
        return false;
    for (int point = 0; point < query->clause.points; point++) {
        values[point] = word_substitute(words, values[point], &unifier);
        if (words->nodes[values[point]].size > 1000)
            return false;
    }
    return true;
}

static bool may_differ(struct query *query, const word values[]) {
    for (int point = 0; point < query->clause.points; point++)
        if (query->alike[point] && !values[point])
            return true;
    return tell_apart(query, values, false);
}

static bool solve_from(struct query *query, const word values[], int next, int cost) {
    query->oracle->words.ticks += query->clause.points;
    if (query->solved && query->clause.kind != CONCLUDES_PRODUCT && !may_differ(query, values))
        return false;
    if (next == query->clause.size)
        return take_solution(query, values);
    for (int i = -1; i < query->oracle->narrowing_count; i++) {
        int price = i < 0 ? 0 : 33 - __builtin_clz((unsigned)i + 1);
        if (cost + price > query->allowance)
            break;
        word narrowed[MAX_POINTS];
        memcpy(narrowed, values, sizeof narrowed);
        if (narrow(query, narrowed, query->clause.body[next],
                   i < 0 ? NULL : &query->oracle->narrowing[i]) &&
            solve_from(query, narrowed, next + 1, cost + price))
            return true;
    }
    return false;
}

// Whether solutions rule out all that was asked. The cheap ones are tried first.
static bool refute(struct query *query, int most) {
    horn_tie(&query->clause, 0);
    const word unset[MAX_POINTS] = {0};
    const int allowances[] = {0, 3, most};
    for (int i = 0; i < 3; i++) {
        query->allowance = allowances[i];
        if (solve_from(query, unset, 0, 0))
            return true;
    }
    return false;
}

static bool sample_violates(struct oracle *oracle, const struct horn *clause) {
    for (int i = 0; i < oracle->sample_count && i < MAX_SAMPLES_KEPT; i++)
        if (diagram_violates(&oracle->samples[i], clause, &oracle->words.ticks))
            return true;
    return false;
}

bool oracle_accepts(struct oracle *oracle, const struct horn *clause, enum scrutiny scrutiny) {
    memset(oracle->values, 0, sizeof oracle->values);
    if (!horn_is_bound(clause) ||
        (clause->kind != CONCLUDES_PRODUCT && sample_violates(oracle, clause)))
        return false;
    struct query query = {.oracle = oracle, .clause = *clause};
    if (clause->kind == CONCLUDES_EQUAL)
        query.alike[clause->head.at[0]] = 1ULL << clause->head.at[1];
    return !refute(&query, (int)scrutiny);
}

bool oracle_suggest(struct oracle *oracle, struct horn *clause, int point) {
    struct query query = {.oracle = oracle, .clause = *clause};
    query.clause.kind = CONCLUDES_FALSE;
    uint64_t points = 0;
    for (int i = 0; i < clause->size; i++)
        points |= triple_points(clause->body[i]);
    for (int a = 0; a < clause->points; a++)
        if (point < 0 ? points >> a & 1 : a == point)
            query.alike[a] = points & (point < 0 ? ~1ULL << a : ~(1ULL << a));
    if (refute(&query, SCRUTINY_USUAL))
        return false;
    struct horn guess = *clause;
    guess.kind = CONCLUDES_FALSE;
    bool found = !query.solved && !sample_violates(oracle, &guess);
    for (int a = 0; !found && a < clause->points; a++) {
        for (uint64_t rest = query.alike[a]; !found && rest; rest &= rest - 1) {
            guess.kind = CONCLUDES_EQUAL;
            guess.head = triple_of(a, __builtin_ctzll(rest), __builtin_ctzll(rest));
            found = !sample_violates(oracle, &guess);
        }
    }
    if (found)
        *clause = guess;
    return found;
}

static bool teach(struct oracle *oracle, word a, word b) {
    a = normal_of(oracle, a);
    b = normal_of(oracle, b);
    const struct word_node *nodes = oracle->words.nodes;
    struct word_equation rule =
        nodes[a].size > nodes[b].size ? (struct word_equation){a, b} : (struct word_equation){b, a};
    return nodes[a].size != nodes[b].size && rule.right &&
           !(nodes[rule.right].variables & ~nodes[rule.left].variables) &&
           rewriter_add(&oracle->run.rewriter, rule, true);
}

void oracle_believe(struct oracle *oracle, const struct horn *clause) {
    const word *values = oracle->values;
    const uint8_t *head = clause->head.at;
    for (int lesson = 0; clause->kind != CONCLUDES_FALSE && lesson < MAX_LESSONS; lesson++) {
        if (oracle_accepts(oracle, clause, SCRUTINY_USUAL) || !values[head[0]])
            return;
        word left = clause->kind == CONCLUDES_EQUAL
                        ? values[head[0]]
                        : product_of(oracle, values[head[0]], values[head[1]]);
        if (!teach(oracle, left, values[head[2]]))
            return;
    }
}

void oracle_remember(struct oracle *oracle, const struct horn *clause,
                     const struct diagram *chased) {
    word *values = oracle->values;
    const uint8_t *birth = chased->birth.at, *root = chased->root;
    if (chased->extends && values[birth[0]] && values[birth[1]])
        values[birth[2]] =
            normal_of(oracle, product_of(oracle, values[birth[0]], values[birth[1]]));
    struct diagram *sample = &oracle->samples[oracle->sample_count++ % MAX_SAMPLES_KEPT];
    diagram_of(sample, clause);
    for (int a = 0; a < clause->points; a++)
        for (int b = 0; b < a; b++)
            if (root[a] == root[b] || (values[root[a]] && values[root[a]] == values[root[b]]))
                diagram_identify(sample, b, a, 0);
    for (int i = 0; i < clause->size; i++) {
        struct triple atom = triple_mapped(clause->body[i], root);
        if (values[atom.at[0]] && values[atom.at[1]] && values[atom.at[2]])
            teach(oracle, product_of(oracle, values[atom.at[0]], values[atom.at[1]]),
                  values[atom.at[2]]);
    }
}
