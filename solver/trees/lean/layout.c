#include "solver/trees/lean/layout.h"

#include "common/memory.h"

#include <stdlib.h>

enum {
    NAMING_BYTES = 10,
    MAX_LENGTH = 1000,
    PIECE_WEIGHT = 300
};

static void count_uses(const struct proof *proof, struct note notes[], step_id id,
                       struct step_list *census) {
    const struct step *step = &proof->steps[id];
    struct note *note = &notes[id];
    if (note->uses++ > 0)
        return;
    for (int i = 0; i < step->premise_count; i++) {
        step_id premise = premise_of(proof, id, i);
        if (step->inference == CASE && i < step->premise_count - 1) {
            notes[premise].home = premise_of(proof, id, 0);
            continue;
        }
        count_uses(proof, notes, premise, census);
        if (notes[premise].home > note->home)
            note->home = notes[premise].home;
    }
    census->steps[census->count++] = id;
}

static bool deserves_name(const struct proof *proof, const struct note notes[], step_id id,
                          int uses) {
    const struct step *step = &proof->steps[id];
    const struct note *note = &notes[id];
    return step->inference != ASSUME && !step->ambiguous && note->home &&
           head_of(&proof->store, step->claim) != HEAD_FALSE &&
           (int64_t)(uses - 1) * (note->length - 1) > NAMING_BYTES;
}

// Lengths are estimated from the premises up. Then names are chosen from the last step down, since
// a step without a name repeats its premises.
static void choose_names(const struct proof *proof, struct note notes[],
                         const struct step_list *census) {
    for (int i = 0; i < census->count; i++) {
        step_id id = census->steps[i];
        const struct step *step = &proof->steps[id];
        int length = step->premise_count > 1 ? 3 : 1;
        for (int p = 0; p < step->premise_count && step->ambiguous != AMBIGUOUS; p++) {
            step_id premise = premise_of(proof, id, p);
            bool named = deserves_name(proof, notes, premise, notes[premise].uses);
            length += 1 + (named ? 1 : notes[premise].length);
        }
        notes[id].length = length < MAX_LENGTH ? length : MAX_LENGTH;
    }
    for (int i = census->count - 1; i >= 0; i--) {
        step_id id = census->steps[i];
        struct note *note = &notes[id];
        note->shared = deserves_name(proof, notes, id, note->printings);
        if (note->shared) {
            note->next_named = notes[note->home].next_named;
            notes[note->home].next_named = id;
        }
        bool once = note->shared || !note->printings || proof->steps[id].inference == BY_COVER;
        for (int p = 0; p < proof->steps[id].premise_count; p++)
            notes[premise_of(proof, id, p)].printings += once ? 1 : note->printings;
    }
}

// Lean's parser copies its cache again and again, which takes time quadratic in a term's length.
// `open … in` gives a term a cache of its own, so long proofs are cut into such pieces.
static void choose_pieces(const struct proof *proof, struct note notes[],
                          const struct step_list *census) {
    for (int i = 0; i < census->count; i++) {
        step_id id = census->steps[i];
        const struct step *step = &proof->steps[id];
        struct note *note = &notes[id];
        note->weight = !note->shared;
        for (int p = 0; p < step->premise_count && note->weight; p++)
            if (!is_repeated_cover(proof, premises_of(proof, id), p))
                note->weight += notes[premise_of(proof, id, p)].weight;
        note->apart = step->inference == CASE && note->weight > PIECE_WEIGHT &&
                      proof->steps[body_of(proof, id)].inference != CASE;
        note->weight = note->apart ? 1 : note->weight;
    }
}

struct step_list layout_part(const struct proof *proof, struct note notes[], step_id part) {
    struct step_list census = {.steps = memory_resize(NULL, (size_t)part + 1, sizeof(step_id))};
    count_uses(proof, notes, part, &census);
    choose_names(proof, notes, &census);
    choose_pieces(proof, notes, &census);
    return census;
}

void layout_clear(struct note notes[], struct step_list *census) {
    for (int i = 0; i < census->count; i++)
        notes[census->steps[i]] = (struct note){.name = UNNAMED};
    free(census->steps);
}
