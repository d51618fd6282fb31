// A script gives the tableau its moves, for a presentation of one rule. It is a tree in prefix
// form: the end of a branch, a split with the scripts for the miss and the hit, or an unfolding
// with one. A move adds the index of its fact to its kind.
#pragma once

#include "solver/trees/tableau/state.h"

enum {
    SCRIPT_END = 0,
    SCRIPT_SPLIT = STATE_MAX_FACTS,
    SCRIPT_UNFOLD = 2 * STATE_MAX_FACTS
};

static inline uint8_t script_fact(const uint8_t *script) {
    return *script % STATE_MAX_FACTS;
}

static inline bool script_splits(const uint8_t *script) {
    return *script >= SCRIPT_SPLIT && *script < SCRIPT_UNFOLD;
}

// The byte after a script's last.
static inline const uint8_t *script_skip(const uint8_t *script) {
    for (int open = 1; open > 0; script++)
        open += script_splits(script) - (*script == SCRIPT_END);
    return script;
}
