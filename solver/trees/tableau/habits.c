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
                            .last_epoch = habits->last_epoch};
    larger.slots = memory_zeroed(larger.capacity, sizeof *larger.slots);
    for (uint32_t i = 0; i < habits->capacity; i++)
        if (habits->slots[i].trail)
            *slot_of(&larger, habits->slots[i].trail) = habits->slots[i];
    free(habits->slots);
    *habits = larger;
}

void habits_note(struct habits *habits, const struct state *state, int fact, bool closed,
                 uint32_t epoch) {
    if (!habits)
        return;
    if (2 * habits->count >= habits->capacity)
        grow(habits);
    struct habit *slot = slot_of(habits, state->trail);
    if (!closed && !slot->trail)
        return;
    habits->count += !slot->trail;
    *slot = (struct habit){state->trail, state->facts[fact].name, epoch, !closed};
}

uint32_t habits_new_epoch(struct habits *habits) {
    return habits ? ++habits->last_epoch : 0;
}

static const struct habit *habit_for(const struct habits *habits, const struct state *state) {
    const struct habit *slot = habits && habits->count ? slot_of(habits, state->trail) : NULL;
    return slot && slot->trail && !slot->broken ? slot : NULL;
}

bool habits_have_closed(const struct habits *habits, const struct state *state, uint32_t epoch) {
    const struct habit *habit = epoch ? habit_for(habits, state) : NULL;
    return habit && habit->epoch == epoch;
}

int habits_recall(const struct habits *habits, const struct state *state) {
    const struct habit *habit = habit_for(habits, state);
    int fact = habit ? state_fact_named(state, habit->name) : -1;
    return fact >= 0 && state->facts[fact].open ? fact : -1;
}
