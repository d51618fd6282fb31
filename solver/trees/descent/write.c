#include "solver/trees/descent/lemmas.h"

#include "common/memory.h"
#include "solver/trees/descent/agenda.h"
#include "solver/trees/inference/assemble.h"

#include <stdlib.h>

extern const char embedded_descent_lean[];

// Parts are written depth first, and groups found on the way as Tarjan does.
struct lemma_writer {
    struct proof *proof;
    struct descent *descent;
    struct justifier *justifier;
    bool familiar[MAX_CONJECTURES];
    int arrival[MAX_CONJECTURES], earliest[MAX_CONJECTURES];
    int arrivals, groups, stack[MAX_CONJECTURES], stack_count;
};

static void mark_use(const struct proof *proof, step_id id, void *used) {
    if (proof->steps[id].inference == BY_OWN_LEMMA)
        ((bool *)used)[proof->steps[id].number] = true;
}

static step_id write_part(struct lemma_writer *w, int number, bool used[]) {
    uint8_t *script;
    struct reasoner *reasoner = descent_replay(w->descent, number, w->familiar, &script);
    step_id part = 0;
    if (reasoner) {
        justifier_set(w->justifier, &reasoner->tableau, (struct strategy){0});
        w->justifier->script = script;
        part = justify_clause(w->justifier, descent_lemmas_of(w->proof)->list[number].clause, true);
    }
    free(script);
    proof_walk(w->proof, part, mark_use, used);
    for (int i = 0; i < descent_lemmas_of(w->proof)->count; i++)
        w->familiar[i] |= used[i];
    return part;
}

static void close_group(struct lemma_writer *w, int first) {
    w->groups++;
    do
        descent_lemmas_of(w->proof)->list[w->stack[--w->stack_count]].group = w->groups;
    while (w->stack[w->stack_count] != first);
}

static bool write_lemma(struct lemma_writer *w, int number) {
    struct descent_lemma *list = descent_lemmas_of(w->proof)->list;
    bool *used = memory_zeroed(descent_lemmas_of(w->proof)->count, sizeof *used);
    w->arrival[number] = w->earliest[number] = ++w->arrivals;
    w->stack[w->stack_count++] = number;
    list[number].part = write_part(w, number, used);
    bool written = list[number].part;
    for (int i = CONJECTURE_FIRING + 1; i < descent_lemmas_of(w->proof)->count && written; i++) {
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

// Writes the parts for the law, for agreement, and for all that they rest on.
static bool write_lemmas(struct assembly *a, void *evidence) {
    struct proof *proof = a->proof;
    struct descent *descent = evidence;
    const struct network *network = &descent->network;
    proof->own = memory_zeroed(1, sizeof(struct descent_lemmas) +
                                      network->count * sizeof(struct descent_lemma));
    descent_lemmas_of(proof)->count = (int)network->count;
    for (uint32_t i = 0; i < network->count; i++)
        descent_lemmas_of(proof)->list[i] = (struct descent_lemma){
            &network->conjectures[i].clause, .rank = network->conjectures[i].rank,
            .exported = i <= CONJECTURE_AGREEMENT};
    struct lemma_writer *w = memory_zeroed(1, sizeof *w);
    w->proof = proof;
    w->justifier = &a->justifier;
    w->descent = descent;
    for (int i = 0; i <= CONJECTURE_AGREEMENT; i++)
        w->familiar[i] = true;
    bool written = write_lemma(w, CONJECTURE_AGREEMENT) && write_lemma(w, CONJECTURE_LAW);
    free(w);
    return written;
}

const struct proof_kind proof_by_descent = {write_lemmas,        descent_check,
                                            descent_print,       descent_check_lemma,
                                            descent_print_lemma, embedded_descent_lean};
