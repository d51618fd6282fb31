#include "solver/trees/inference/descent.h"

#include "common/memory.h"
#include "solver/trees/descent/descent.h"
#include "solver/trees/inference/justify.h"

#include <stdlib.h>

enum {
    MAX_LEVELS = 15 // the prelude's weights allow this many atoms under one level
};

// Parts are written depth first, and groups found on the way as Tarjan does.
struct writer {
    struct proof *proof;
    struct descent *descent;
    struct justifier justifier;
    bool familiar[MAX_CONJECTURES];
    int arrival[MAX_CONJECTURES], earliest[MAX_CONJECTURES];
    int arrivals, groups, stack[MAX_CONJECTURES], stack_count;
};

static void mark_uses(const struct proof *proof, step_id id, bool seen[], bool used[]) {
    if (seen[id])
        return;
    seen[id] = true;
    if (proof->steps[id].inference == BY_DESCENT)
        used[proof->steps[id].number] = true;
    for (int i = 0; i < proof->steps[id].premise_count; i++)
        mark_uses(proof, premise_of(proof, id, i), seen, used);
}

static step_id write_part(struct writer *w, int number, bool used[]) {
    uint8_t *script;
    struct reasoner *reasoner = descent_replay(w->descent, number, w->familiar, &script);
    step_id part = 0;
    if (reasoner) {
        justifier_set(&w->justifier, &reasoner->tableau, (struct strategy){0});
        w->justifier.script = script;
        part = justify_clause(&w->justifier, w->proof->descent.list[number].clause, true);
    }
    free(script);
    bool *seen = memory_zeroed((size_t)part + 1, sizeof *seen);
    mark_uses(w->proof, part, seen, used);
    free(seen);
    for (int i = 0; i < w->proof->descent.count; i++)
        w->familiar[i] |= used[i];
    return part;
}

static void close_group(struct writer *w, int first) {
    w->groups++;
    do
        w->proof->descent.list[w->stack[--w->stack_count]].group = w->groups;
    while (w->stack[w->stack_count] != first);
}

static bool write_lemma(struct writer *w, int number) {
    struct descent_lemma *list = w->proof->descent.list;
    bool *used = memory_zeroed(w->proof->descent.count, sizeof *used);
    w->arrival[number] = w->earliest[number] = ++w->arrivals;
    w->stack[w->stack_count++] = number;
    list[number].part = write_part(w, number, used);
    bool written = list[number].part;
    for (int i = CONJECTURE_FIRING + 1; i < w->proof->descent.count && written; i++) {
        if (!used[i])
            continue;
        written = w->arrival[i] || write_lemma(w, i);
        if (list[i].group)
            list[i].exported = true;
        else if (w->earliest[i] < w->earliest[number])
            w->earliest[number] = w->earliest[i];
        list[number].inductive |= !list[i].group;
    }
    free(used);
    if (w->earliest[number] == w->arrival[number])
        close_group(w, number);
    return written;
}

bool descent_assemble(struct proof *proof, struct descent *descent) {
    const struct network *network = &descent->network;
    proof->descent.count = (int)network->count;
    proof->descent.list = memory_zeroed(network->count, sizeof *proof->descent.list);
    for (uint32_t i = 0; i < network->count; i++)
        proof->descent.list[i] = (struct descent_lemma){&network->conjectures[i].clause,
                                                        .rank = network->conjectures[i].rank,
                                                        .exported = i <= CONJECTURE_AGREEMENT};
    struct writer *w = memory_zeroed(1, sizeof *w);
    w->proof = w->justifier.branch.proof = proof;
    w->descent = descent;
    for (int i = 0; i <= CONJECTURE_AGREEMENT; i++)
        w->familiar[i] = true;
    bool written = write_lemma(w, CONJECTURE_AGREEMENT) && write_lemma(w, CONJECTURE_LAW);
    free(w->justifier.branch.resolved);
    free(w);
    return written;
}

enum comparison descent_compare(const struct proof *proof, step_id step,
                                const struct clause *subject) {
    const struct expressions *store = &proof->store;
    int count = clause_level_count(proof->descent.list[proof->steps[step].number].clause);
    uint32_t kept = 0, replaced = 0;
    for (int i = 0; i < count; i++) {
        expression level = claim_part(proof, premise_of(proof, step, i), 3);
        bool under = head_of(store, level) == HEAD_UNDER;
        level = under ? part_of(store, level, 0) : level;
        if (head_of(store, level) != HEAD_OWN || (!under && kept >> part_of(store, level, 0) & 1))
            return LEVELS_ABOVE;
        *(under ? &replaced : &kept) |= 1U << part_of(store, level, 0);
    }
    if (kept & replaced || count > MAX_LEVELS)
        return LEVELS_ABOVE;
    return __builtin_popcount(kept) < clause_level_count(subject) ? LEVELS_BELOW : LEVELS_EQUAL;
}
