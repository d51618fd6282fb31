// Conjecturing the lemma that closes a state. A *core* is a few of its facts that, as far as the
// samples tell, are impossible or imply an equation or a bound that the state contradicts. Its
// terms are then cut back for as long as that stays so.
#pragma once

#include "solver/trees/descent/reasoner.h"
#include "solver/trees/descent/samples.h"

enum {
    MAX_SMALL_CORE = 4,
    MAX_CORES = 16
};

// The sets of facts that were found to be cores of one state. None contains an earlier one.
struct cores {
    int count;
    uint64_t facts[MAX_CORES];
};

struct core_search {
    const struct reasoner *reasoner;
    struct samples *samples;
    int reach;
    const struct state *state;
    struct cores *cores;
};

// Finds the cores of `size` facts. A size above MAX_SMALL_CORE finds one of any size, if none is
// known, by leaving out open facts one at a time. Returns the number of their conjectures.
int cores_find(const struct core_search *search, int size, struct clause conjectures[MAX_CORES]);

// Whether the samples give the state a solution; with `goal`, one against the subject's conclusion.
// The hits that the state has unfolded then join the samples.
bool state_is_satisfied(const struct reasoner *reasoner, struct samples *samples,
                        const struct state *state, bool goal, int reach);
