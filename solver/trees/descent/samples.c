#include "solver/trees/descent/samples.h"

#include "solver/trees/descent/match.h"

#include <assert.h>
#include <string.h>

enum {
    FIRST_SAMPLES = 12,
    LESSON_PLACE = 4, // what a counterexample taught is tried early
    COLLECTING_REACH = 8,
    FIRST_REACH = 2,
    REACH_GROWTH = 3,
    MEETINGS_PER_REACH = 80,
    MEETINGS_PER_WORK = 5
};

static bool is_covered(const struct sample list[], int count, const struct sample *sample) {
    struct node_match m = {.nodes = sample->nodes};
    memset(m.image, NO_TERM, sizeof m.image);
    for (int i = 0; i < count; i++, match_undo(&m, 0)) {
        m.patterns = list[i].nodes;
        if (match_node(&m, list[i].hit.left, sample->hit.left) &&
            match_node(&m, list[i].hit.right, sample->hit.right) &&
            match_node(&m, list[i].hit.output, sample->hit.output))
            return true;
    }
    return false;
}

// A full list loses its last.
static void insert(struct sample list[], int *count, int place, const struct sample *sample) {
    *count += *count < MAX_SAMPLES;
    if (place >= *count)
        return;
    memmove(&list[place + 1], &list[place], (*count - 1 - place) * sizeof *list);
    list[place] = *sample;
}

enum reaction {
    GO_ON,
    SKIP, // the solutions that extend this one
    STOP
};

// A search for the solutions of some atoms.
struct sample_walk {
    struct samples *samples;
    const struct atom *atoms;
    int count;
    int meetings, most_meetings;
    // Hears of each partial solution, and of a whole one if `whole`.
    enum reaction (*visit)(struct sample_walk *solving, bool whole);
    void *context;
};

// Returns false once the search is stopped.
static bool solve(struct sample_walk *s, int index, int reach) {
    if (index == s->count)
        return s->visit(s, true) != STOP;
    if (index > 0 && reach > 2 * FIRST_REACH && s->visit(s, false) == SKIP)
        return true;
    struct heap *heap = s->samples->heap;
    struct heap_mark mark = heap->top;
    int place = 1;
    for (int i = s->atoms[index].kind == ATOM_HIT ? 0 : -1;
         i < s->samples->count && place <= reach && s->meetings < s->most_meetings; i++) {
        s->meetings++;
        if (heap_meet(heap, s->atoms[index], i < 0 ? NULL : &s->samples->list[i]) &&
            !solve(s, index + 1, reach / place++))
            return false;
        heap_undo(heap, mark);
    }
    return true;
}

static bool solve_within(struct sample_walk *s, int reach) {
    s->meetings = 0;
    s->most_meetings = MEETINGS_PER_REACH * reach;
    bool finished = true;
    for (int near = FIRST_REACH; finished && 2 * near <= reach; near *= REACH_GROWTH)
        finished = solve(s, 0, near);
    finished = finished && solve(s, 0, reach);
    s->samples->budget->work += 1 + s->meetings / MEETINGS_PER_WORK;
    return finished;
}

// The hits that were derived and are not yet samples, the smallest first.
struct derived_hits {
    struct atom head;
    int count;
    struct sample list[MAX_SAMPLES];
};

static enum reaction keep_hit(struct sample_walk *s, bool whole) {
    struct derived_hits *waiting = s->context;
    struct sample sample;
    if (!whole || !heap_extract(s->samples->heap, waiting->head, &sample) ||
        is_covered(s->samples->list, s->samples->count, &sample) ||
        is_covered(waiting->list, waiting->count, &sample))
        return GO_ON;
    int place = waiting->count;
    while (place > 0 && waiting->list[place - 1].count > sample.count)
        place--;
    insert(waiting->list, &waiting->count, place, &sample);
    return GO_ON;
}

// Derives hits in which the newest sample meets one premise; -1 for none.
static void derive(struct samples *samples, const struct clause *rule, int premise,
                   struct derived_hits *waiting) {
    struct atom others[CLAUSE_MAX_PREMISES];
    struct sample_walk solving = {samples, others, .visit = keep_hit, .context = waiting};
    for (int i = 0; i < rule->premise_count; i++)
        if (i != premise)
            others[solving.count++] = rule->premises[i];
    heap_load(samples->heap, rule->graph.nodes, rule->graph.count);
    if (premise < 0 ||
        heap_meet(samples->heap, rule->premises[premise], &samples->list[samples->count - 1]))
        solve_within(&solving, COLLECTING_REACH);
    samples->budget->work += solving.meetings / MEETINGS_PER_WORK;
}

void samples_collect(struct samples *samples, const struct clause *rule) {
    struct derived_hits waiting;
    waiting.head = rule->head;
    waiting.count = samples->count = 0;
    derive(samples, rule, -1, &waiting);
    while (waiting.count > 0 && samples->count < FIRST_SAMPLES) {
        struct sample *next = &samples->list[samples->count];
        *next = waiting.list[0];
        memmove(waiting.list, waiting.list + 1, --waiting.count * sizeof *waiting.list);
        if (is_covered(samples->list, samples->count, next))
            continue;
        samples->count++;
        for (int i = 0; i < rule->premise_count && samples->count < FIRST_SAMPLES; i++)
            derive(samples, rule, i, &waiting);
    }
}

// Whether the heap bears out all the claims about terms. If `strike`, the others go.
static bool compare(struct heap *heap, struct claims *claims, bool strike) {
    assert(claims->count <= MAX_WATCHED);
    int shared[MAX_WATCHED];
    uint64_t equal[HEAP_CELLS], inside[HEAP_CELLS], failed = 0;
    heap_begin_sharing(heap);
    uint64_t live = 0; // the terms that some claim is about
    for (int i = 0; i < claims->count; i++) {
        uint64_t others = claims->related[RELATION_EQUAL][i] |
                          claims->related[RELATION_SUBTREE][i] |
                          claims->related[RELATION_PROPER_SUBTREE][i];
        live |= others | (uint64_t)(others != 0) << i;
    }
    for (uint64_t rest = live; rest; rest &= rest - 1)
        shared[__builtin_ctzll(rest)] = heap_share(heap, claims->watched[__builtin_ctzll(rest)]);
    memset(equal, 0, heap->shared_count * sizeof *equal);
    memset(inside, 0, heap->shared_count * sizeof *inside);
    for (uint64_t rest = live; rest; rest &= rest - 1)
        equal[shared[__builtin_ctzll(rest)]] |= rest & -rest;
    for (int t = 0; t < heap->shared_count; t++) {
        int left = heap->shared_left[t], right = heap->shared_right[t];
        if (left != NO_CELL)
            inside[t] = equal[left] | inside[left] | equal[right] | inside[right];
    }
    for (uint64_t rest = live; rest; rest &= rest - 1) {
        int i = __builtin_ctzll(rest);
        const uint64_t holds[] = {equal[shared[i]], equal[shared[i]] | inside[shared[i]],
                                  inside[shared[i]]};
        for (int r = 0; r < RELATION_COUNT; r++) {
            failed |= claims->related[r][i] & ~holds[r];
            claims->related[r][i] &= strike ? holds[r] : UINT64_MAX;
        }
    }
    return !failed;
}

static enum reaction strike_out(struct sample_walk *s, bool whole) {
    struct claims *claims = s->context;
    if (!whole && claims->impossible)
        return GO_ON;
    s->meetings += 2;
    if (compare(s->samples->heap, claims, whole) && !claims->impossible)
        return SKIP;
    claims->impossible = false;
    for (int i = 0; i < claims->count; i++)
        for (int r = 0; r < RELATION_COUNT; r++)
            if (claims->related[r][i])
                return GO_ON;
    return STOP;
}

static void learn(struct samples *samples, struct atom hit) {
    struct sample sample;
    if (heap_extract(samples->heap, hit, &sample) &&
        !is_covered(samples->list, samples->count, &sample))
        insert(samples->list, &samples->count,
               samples->count < LESSON_PLACE ? samples->count : LESSON_PLACE, &sample);
}

bool samples_test(struct samples *samples, const struct sample_query *query, struct claims *claims,
                  int reach) {
    struct atom atoms[CLAUSE_MAX_PREMISES];
    struct sample_walk solving = {samples, atoms, .visit = strike_out, .context = claims};
    for (int i = 0; i < query->atom_count; i++)
        if (query->atoms[i].kind != ATOM_ROOT)
            atoms[solving.count++] = query->atoms[i];
    atoms_order(query->nodes, query->node_count, atoms, solving.count);
    heap_load(samples->heap, query->nodes, query->node_count);
    if (solve_within(&solving, reach))
        return true;
    for (int i = 0; i < query->lesson_count; i++)
        learn(samples, query->lessons[i]);
    return false;
}

struct claims claims_of_conclusion(enum conclusion conclusion, const term sides[2],
                                   struct bound bound) {
    struct claims claims = {.impossible = true};
    if (conclusion == CONCLUDE_FALSE)
        return claims;
    bool equal = conclusion == CONCLUDE_EQUAL;
    claims.count = 2;
    claims.watched[0] = equal ? sides[0] : bound.small.first;
    claims.watched[1] = equal ? sides[1] : bound.large.first;
    claims.related[equal ? RELATION_EQUAL : RELATION_SUBTREE + bound.strict][1] = 1;
    return claims;
}

bool samples_support(struct samples *samples, const struct clause *clause, int reach) {
    struct sample_query query = {clause->graph.nodes, clause->graph.count,
                                 .atom_count = clause->premise_count};
    memcpy(query.atoms, clause->premises, sizeof query.atoms);
    struct claims claims = claims_of_conclusion(clause->conclusion, clause->sides, clause->bound);
    return samples_test(samples, &query, &claims, reach);
}
