#include "solver/trees/search/restarts.h"

#include "solver/frame/dice.h"
#include "solver/trees/search/complete.h"

enum {
    FIRST_ALLOWANCE = 250 * WORK_UNIT,
    ALLOWANCE_STEP = 5 * WORK_UNIT, // from one run to the next
    DETOUR_STEP = 33                // a chance is none, one or two of these
};

static struct settings draw_settings(struct settings settings, struct detours *detours) {
    uint64_t *dice = &detours->dice;
    settings.detours = detours;
    settings.measure = dice_roll(dice, 2) ? MEASURE_HEIGHT : MEASURE_SIZE;
    settings.carrier = dice_roll(dice, 2) ? CARRIER_NORMAL_TREES : CARRIER_ALL_TREES;
    settings.premises = dice_roll(dice, 4) ? PREMISES_CASES : PREMISES_STEPS;
    settings.bold = dice_roll(dice, 3);
    settings.patient = dice_roll(dice, 4) == 0;
    detours->counterexample = DETOUR_STEP * dice_roll(dice, 3);
    detours->join = DETOUR_STEP * dice_roll(dice, 3);
    return settings;
}

enum failure restart_search(struct search *search, const struct settings *settings) {
    struct detours detours = {.dice = 1};
    for (int run = 0; run < settings->runs; run++) {
        struct settings drawn = draw_settings(*settings, &detours);
        if (!search_begin(search, !(run % 2), NULL, drawn.carrier, drawn.measure))
            return FAILURE_INAPPLICABLE;
        int64_t outer =
            budget_open(search->budget, FIRST_ALLOWANCE + run * (int64_t)ALLOWANCE_STEP);
        enum failure failure = complete(search, &drawn);
        budget_close(search->budget, outer);
        if (!failure || failure == FAILURE_INAPPLICABLE || failure == FAILURE_UNWRITTEN)
            return failure;
        if (budget_spent(search->budget))
            return search->standing;
    }
    search->limit = "the number of runs";
    return FAILURE_EXHAUSTED;
}
