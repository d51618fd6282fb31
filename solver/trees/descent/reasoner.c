#include "solver/trees/descent/reasoner.h"

#include "solver/trees/descent/apply.h"

#include <string.h>

enum {
    MAX_FORCED_MISSES = 6,
    BYTES_PER_SPLIT = 3
};

void reasoner_start(struct reasoner *reasoner, const struct presentation *presentation,
                    struct budget *budget) {
    reasoner->tableau = (struct tableau){.presentation = presentation,
                                         .budget = budget,
                                         .infer = apply_conjectures,
                                         .inferrer = reasoner};
}

bool lineage_add(struct lineage *lineage, const struct state *state, int fact) {
    const struct fact *f = &state->facts[fact];
    if (f->generation)
        lineage->replaced |= 1U << f->origin;
    else if (f->atom.kind != ATOM_ROOT)
        lineage->kept |= 1U << fact;
    return !(lineage->kept & lineage->replaced);
}

bool fact_is_telling(const struct fact *fact) {
    return fact->open || fact->atom.kind != ATOM_STEP;
}

enum status reasoner_turn(const struct reasoner *reasoner, struct state *child,
                          const struct state *state, struct turn turn) {
    if (turn.kind == DECIDE_MISS)
        return tableau_miss(&reasoner->tableau, child, state, 1ULL << turn.fact);
    return turn.kind == DECIDE_HIT ? tableau_hit(&reasoner->tableau, child, state, turn.fact)
                                   : tableau_unfold(&reasoner->tableau, child, state, turn.fact, 0);
}

enum status reasoner_follow(const struct reasoner *reasoner, const struct route *route,
                            struct state *state) {
    enum status status = tableau_negate(&reasoner->tableau, state,
                                        &reasoner->conjectures[reasoner->subject].clause, true);
    for (int i = 0; i < route->count && status == STATE_OPEN; i++)
        status = reasoner_turn(reasoner, state, state, route->turns[i]);
    return status;
}

static bool closes(const struct reasoner *reasoner, enum status status, const struct state *state,
                   const uint8_t *script) {
    if (status != STATE_OPEN || *script == SCRIPT_END)
        return status == STATE_CLOSED;
    struct state child;
    struct turn turn = {script_fact(script), DECIDE_RULE};
    if (script_splits(script++)) {
        turn.kind = DECIDE_MISS;
        if (!closes(reasoner, reasoner_turn(reasoner, &child, state, turn), &child, script))
            return false;
        script = script_skip(script);
        turn.kind = DECIDE_HIT;
    }
    return closes(reasoner, reasoner_turn(reasoner, &child, state, turn), &child, script);
}

static bool cannot_hit(const struct reasoner *reasoner, const struct state *state, uint8_t fact) {
    struct state child;
    const uint8_t unfolding[] = {SCRIPT_UNFOLD + fact, SCRIPT_END};
    if (state->facts[fact].atom.kind == ATOM_HIT)
        return closes(reasoner, STATE_OPEN, state, unfolding);
    enum status status = reasoner_turn(reasoner, &child, state, (struct turn){fact, DECIDE_HIT});
    return closes(reasoner, status, &child, unfolding);
}

// An open fact that cannot hit, or -1. One that cannot miss either is preferred, and is `last`.
static int find_forced(const struct reasoner *reasoner, const struct state *state, bool *last) {
    int first = -1;
    for (int i = 0; i < state->fact_count; i++) {
        const struct fact *fact = &state->facts[i];
        struct state child;
        if (!fact->open || fact->atom.kind == ATOM_ROOT || !cannot_hit(reasoner, state, (uint8_t)i))
            continue;
        *last = fact->atom.kind == ATOM_HIT ||
                tableau_miss(&reasoner->tableau, &child, state, 1ULL << i) == STATE_CLOSED;
        if (*last)
            return i;
        first = first < 0 ? i : first;
    }
    return first;
}

bool reasoner_find_ending(const struct reasoner *reasoner, const struct state *state,
                          uint8_t script[MAX_ENDING]) {
    _Static_assert(BYTES_PER_SPLIT * (MAX_FORCED_MISSES + 1) < MAX_ENDING, "an ending fits");
    struct state current = *state;
    int splits = 0;
    bool last = false;
    while (!last) {
        int fact = splits > MAX_FORCED_MISSES ? -1 : find_forced(reasoner, &current, &last);
        if (fact < 0)
            return false;
        script[splits] = (uint8_t)(SCRIPT_UNFOLD + fact);
        if (current.facts[fact].atom.kind == ATOM_HIT)
            break;
        script[splits++] = (uint8_t)(SCRIPT_SPLIT + fact);
        script[splits] = SCRIPT_END;
        if (!last &&
            tableau_miss(&reasoner->tableau, &current, &current, 1ULL << fact) != STATE_OPEN)
            return false;
    }
    uint8_t *end = script + splits;
    if (*end++ != SCRIPT_END)
        *end++ = SCRIPT_END;
    while (splits-- > 0) {
        *end++ = SCRIPT_UNFOLD + script_fact(&script[splits]);
        *end++ = SCRIPT_END;
    }
    return true;
}

// If the case closes, deactivates the conjectures that did not fire.
static bool try_active(struct reasoner *reasoner, const struct route *route,
                       const uint8_t *script) {
    for (int i = 0; i < reasoner->active_count; i++)
        reasoner->fired[reasoner->active[i]] = false;
    struct state state;
    if (!closes(reasoner, reasoner_follow(reasoner, route, &state), &state, script))
        return false;
    int kept = 0;
    for (int i = 0; i < reasoner->active_count; i++)
        if (reasoner->fired[reasoner->active[i]])
            reasoner->active[kept++] = reasoner->active[i];
    reasoner->active_count = kept;
    return true;
}

bool reasoner_economise(struct reasoner *reasoner, const struct route *route, const uint8_t *script,
                        const int cost[]) {
    if (!try_active(reasoner, route, script))
        return false;
    bool needed[MAX_CONJECTURES] = {0};
    uint16_t *active = reasoner->active;
    for (;;) {
        int place = -1;
        for (int i = 0; i < reasoner->active_count; i++)
            if (!needed[active[i]] && cost[active[i]] > (place < 0 ? 0 : cost[active[place]]))
                place = i;
        if (place < 0)
            return true;
        uint16_t costliest = active[place];
        size_t later = (size_t)(--reasoner->active_count - place) * sizeof *active;
        memmove(&active[place], &active[place + 1], later);
        needed[costliest] = !try_active(reasoner, route, script);
        if (needed[costliest]) {
            memmove(&active[place + 1], &active[place], later);
            active[place] = costliest;
            reasoner->active_count++;
        }
    }
}
