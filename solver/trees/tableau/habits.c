#include "solver/trees/tableau/habits.h"

#include "common/memory.h"

#include <stdlib.h>

enum {
    FIRST_CAPACITY = 256
};

void habits_free(struct habits *habits) {
    if (!habits)
        return;
    free(habits->slots);
    *habits = (struct habits){0};
}

static struct habit *slot_of(const struct habits *habits, uint64_t trail) {
    uint32_t mask = habits->capacity - 1, slot = (uint32_t)(trail >> 32) & mask;
    while (habits->slots[slot].trail && habits->slots[slot].trail != trail)
        slot = (slot + 1) & mask;
    return &habits->slots[slot];
}

static void grow(struct habits *habits) {
    struct habits larger = {habits->count, habits->capacity ? 2 * habits->capacity : FIRST_CAPACITY,
                            NULL};
    larger.slots = memory_zeroed(larger.capacity, sizeof *larger.slots);
    for (uint32_t i = 0; i < habits->capacity; i++)
        if (habits->slots[i].trail)
            *slot_of(&larger, habits->slots[i].trail) = habits->slots[i];
    free(habits->slots);
    *habits = larger;
}

void habits_note(struct habits *habits, const struct state *state, int fact, bool closed) {
    if (!habits)
        return;
    if (2 * habits->count >= habits->capacity)
        grow(habits);
    struct habit *slot = slot_of(habits, state->trail);
    if (!closed && !slot->trail)
        return;
    habits->count += !slot->trail;
    *slot = (struct habit){state->trail, state->facts[fact].name, !closed};
}

int habits_recall(const struct habits *habits, const struct state *state) {
    const struct habit *slot = habits && habits->count ? slot_of(habits, state->trail) : NULL;
    int fact = slot && slot->trail && !slot->broken ? state_fact_named(state, slot->name) : -1;
    return fact >= 0 && state->facts[fact].open && state->facts[fact].atom.kind != ATOM_ROOT ? fact
                                                                                             : -1;
}
