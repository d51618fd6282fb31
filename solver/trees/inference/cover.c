#include "solver/trees/inference/cover.h"

#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_WIDER = 12 // for one cover and one rule
};

static void fill_hit_holes(struct expressions *store, expression values[]) {
    for (int i = 0; i < HIT_HOLES; i++)
        values[i] = MAKE(store, HEAD_HOLE, i);
}

void covers_read_rules(struct proof *proof) {
    expression hit[4] = {0};
    fill_hit_holes(&proof->store, hit);
    for (int r = 0; r < proof->presentation->rule_count; r++)
        proof->covers->rules[r] = rule_case(proof, r, hit, 0);
}

void covers_start(struct proof *proof) {
    proof->covers = memory_zeroed(1, sizeof *proof->covers);
    proof->covers->wider_count = 1;
    covers_read_rules(proof);
}

void covers_free(struct proof *proof) {
    free(proof->covers->list);
    free(proof->covers->wider);
    free(proof->covers);
}

// Finds places for the hypotheses from `next` on.
static bool find_places(const struct expressions *store, const struct statement *cover,
                        const struct statement *rule, int next, const expression values[],
                        uint8_t places[]) {
    if (next == cover->count)
        return true;
    for (int i = 0; i < rule->count; i++) {
        expression more[MAX_HOLES];
        memcpy(more, values, (HIT_HOLES + (size_t)cover->variable_count) * sizeof *more);
        places[next] = (uint8_t)i;
        if (expression_match(store, cover->hypotheses[next], rule->hypotheses[i], more) &&
            find_places(store, cover, rule, next + 1, more, places))
            return true;
    }
    return false;
}

static int find_or_add(struct proof *proof, const struct statement *statement) {
    struct covers *covers = proof->covers;
    for (int i = 0; i < covers->count; i++) {
        const struct statement *other = &covers->list[i].statement;
        if (other->count == statement->count && memcmp(other->hypotheses, statement->hypotheses,
                                                       other->count * sizeof(expression)) == 0)
            return i;
    }
    if (covers->count == covers->capacity) {
        covers->capacity = 2 * covers->capacity + 16;
        covers->list = memory_resize(covers->list, covers->capacity, sizeof *covers->list);
    }
    struct cover *cover = &covers->list[covers->count];
    *cover = (struct cover){.statement = *statement};
    expression values[MAX_HOLES] = {0};
    fill_hit_holes(&proof->store, values);
    for (int r = 0; r < proof->presentation->rule_count; r++)
        if (find_places(&proof->store, statement, &covers->rules[r], 0, values, cover->places[r]))
            cover->rules |= 1U << r;
    return covers->count++;
}

// Anti-unification: each pair of terms that differ becomes a hole.
struct differences {
    struct expressions *store;
    int count;
    expression pairs[MAX_HOLES - HIT_HOLES][2];
};

// `b` is from a rule's case, so its only holes are the hit's. 0 if the holes run out.
static expression generalise_term(struct differences *d, expression a, expression b) {
    struct form first = d->store->forms[a], second = d->store->forms[b];
    if (a == b && (first.head == HEAD_HOLE || first.head == HEAD_CONSTANT))
        return a;
    if (first.head == HEAD_NODE && second.head == HEAD_NODE && first.parts[0] == second.parts[0]) {
        expression left = generalise_term(d, first.parts[1], second.parts[1]);
        expression right = generalise_term(d, first.parts[2], second.parts[2]);
        return left && right ? MAKE(d->store, HEAD_NODE, first.parts[0], left, right) : 0;
    }
    int i = 0;
    while (i < d->count && (d->pairs[i][0] != a || d->pairs[i][1] != b))
        i++;
    if (i == MAX_HOLES - HIT_HOLES)
        return 0;
    d->count += i == d->count;
    d->pairs[i][0] = a;
    d->pairs[i][1] = b;
    return MAKE(d->store, HEAD_HOLE, HIT_HOLES + i);
}

static bool is_term_part(enum head head, int part) {
    return head == HEAD_EQUAL ? part == 1 : head == HEAD_BOUND ? part > 0 : part < 3;
}

static bool are_of_a_kind(const struct expressions *store, expression a, expression b) {
    enum head head = head_of(store, a);
    for (int i = 0; head == head_of(store, b) && i < head_arity(head); i++)
        if (!is_term_part(head, i) && part_of(store, a, i) != part_of(store, b, i))
            return false;
    return head == head_of(store, b);
}

// The cover of some hypotheses and as many others of their kinds.
static int generalise(struct proof *proof, const expression ones[], const expression others[],
                      int count) {
    struct differences d = {.store = &proof->store};
    struct statement statement = {count, .conclusion = MAKE(d.store, HEAD_FALSE, 0)};
    for (int h = 0; h < count; h++) {
        struct form form = d.store->forms[ones[h]];
        for (int i = 0; i < head_arity((enum head)form.head); i++) {
            if (is_term_part((enum head)form.head, i))
                form.parts[i] = generalise_term(&d, form.parts[i], part_of(d.store, others[h], i));
            if (!form.parts[i])
                return -1;
        }
        statement.hypotheses[h] = expression_make(d.store, form);
    }
    statement.variable_count = d.count;
    return find_or_add(proof, &statement);
}

int cover_of_rule(struct proof *proof, int rule, uint32_t hypotheses) {
    expression chosen[MAX_CLAIMS] = {0};
    int count = 0;
    for (; hypotheses; hypotheses &= hypotheses - 1)
        chosen[count++] = proof->covers->rules[rule].hypotheses[__builtin_ctz(hypotheses)];
    return generalise(proof, chosen, chosen, count);
}

static void add_wider(struct covers *covers, int cover) {
    if (covers->wider_count >= covers->wider_capacity) {
        covers->wider_capacity = 2 * covers->wider_capacity + 256;
        covers->wider = memory_resize(covers->wider, covers->wider_capacity, sizeof(int));
    }
    covers->wider[covers->wider_count++] = cover;
}

struct pairing {
    struct statement cover;
    const struct statement *rule;
    expression partners[MAX_CLAIMS];
    int room;
};

// Gives the cover's hypotheses from `next` on their partners among the rule's, in every way.
static void pair_up(struct proof *proof, struct pairing *p, int next, uint32_t taken) {
    if (next == p->cover.count) {
        int wider = generalise(proof, p->cover.hypotheses, p->partners, next);
        if (wider >= 0)
            add_wider(proof->covers, wider);
        p->room--;
        return;
    }
    for (int i = 0; i < p->rule->count && p->room > 0; i++) {
        p->partners[next] = p->rule->hypotheses[i];
        if (!(taken >> i & 1) &&
            are_of_a_kind(&proof->store, p->cover.hypotheses[next], p->partners[next]))
            pair_up(proof, p, next + 1, taken | 1U << i);
    }
}

int cover_widen(struct proof *proof, int cover, int rule, int index) {
    struct covers *covers = proof->covers;
    if (!covers->list[cover].first_wider[rule]) {
        covers->list[cover].first_wider[rule] = covers->wider_count;
        struct pairing p = {covers->list[cover].statement, &covers->rules[rule], .room = MAX_WIDER};
        pair_up(proof, &p, 0, 0);
        add_wider(covers, -1);
    }
    return covers->wider[covers->list[cover].first_wider[rule] + index];
}

struct statement cover_case(struct proof *proof, int cover, const expression hit[4], int first) {
    struct statement statement = proof->covers->list[cover].statement;
    expression values[MAX_HOLES];
    memcpy(values, hit, HIT_HOLES * sizeof *hit);
    for (int v = 0; v < statement.variable_count; v++)
        values[HIT_HOLES + v] = MAKE(&proof->store, HEAD_VARIABLE, first + v);
    for (int i = 0; i < statement.count; i++)
        statement.hypotheses[i] = expression_fill(&proof->store, statement.hypotheses[i], values);
    return statement;
}

bool cover_holds(struct proof *proof, int number, int rule) {
    const struct cover *cover = &proof->covers->list[number];
    const struct statement *instance = &proof->covers->rules[rule];
    expression values[MAX_HOLES] = {0};
    fill_hit_holes(&proof->store, values);
    for (int i = 0; i < cover->statement.count; i++)
        if (cover->places[rule][i] >= instance->count ||
            !expression_match(&proof->store, cover->statement.hypotheses[i],
                              instance->hypotheses[cover->places[rule][i]], values))
            return false;
    return true;
}
