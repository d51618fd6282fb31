#include "solver/trees/tableau/choice.h"

#include <limits.h>

// What a move is taken to cost. One that closes the state costs 0, and a step that cannot hit 1.
enum {
    RULE_COST = 4,       // for each rule that survives an unfolding
    FORCED_HIT_COST = 3, // a step that cannot miss
    SPLIT_COST = 4,      // any other step
    GENERATION_COST = 2
};

enum {
    FAIR_GENERATIONS =
        4 // from this depth on, each conflict is sought afresh, among the earliest facts
};

uint64_t state_open_facts(const struct state *state, enum atom_kind kind) {
    uint64_t facts = 0;
    for (int i = 0; i < state->fact_count; i++)
        facts |= (uint64_t)(state->facts[i].open && state->facts[i].atom.kind == kind) << i;
    return facts;
}

int move_branch_count(const struct tableau *tableau, const struct move *move) {
    const struct presentation *presentation = tableau->presentation;
    switch (move->kind) {
    case MOVE_SPLIT:
        return 2;
    case MOVE_UNFOLD:
        return presentation->rule_count;
    case MOVE_CUT:
        return presentation->rules[move->fold.firing.rule].guard_count;
    default:
        return 0;
    }
}

enum status move_branch(const struct tableau *tableau, struct state *child,
                        const struct state *state, const struct move *move, int branch) {
    if (move->kind == MOVE_UNFOLD)
        return tableau_unfold(tableau, child, state, move->fact, branch);
    if (move->kind == MOVE_SPLIT)
        return branch == 0 ? tableau_miss(tableau, child, state, 1ULL << move->fact)
                           : tableau_hit(tableau, child, state, move->fact);
    if (!(move->fold.firing.blocked >> branch & 1))
        return STATE_CLOSED;
    return tableau_assume(tableau, child, state, bound_negation(move->fold.firing.guards[branch]));
}

// The rules that can give a hit, counted no further than `enough`. The fact remembers the verdicts.
static int surviving_rules(const struct tableau *tableau, struct state *state, int index,
                           int enough) {
    struct fact *fact = &state->facts[index];
    struct state child;
    int count = 0;
    for (int r = 0; r < tableau->presentation->rule_count && count < enough; r++) {
        if (!((fact->excluded | fact->admitted) >> r & 1)) {
            bool closed = tableau_unfold(tableau, &child, state, index, r) == STATE_CLOSED;
            *(closed ? &fact->excluded : &fact->admitted) |= 1U << r;
        }
        count += (int)(fact->admitted >> r & 1);
    }
    return count;
}

static bool can_hit(const struct tableau *tableau, struct state *state, int index) {
    struct fact *step = &state->facts[index];
    struct state hit;
    if (step->admitted)
        return true;
    enum status status = tableau_hit(tableau, &hit, state, index);
    if (status != STATE_OPEN)
        return status != STATE_CLOSED;
    index = state_fact_named(&hit, step->name);
    if (index < 0 || !hit.facts[index].open)
        return true;
    bool can = surviving_rules(tableau, &hit, index, 1);
    step->excluded = hit.facts[index].excluded;
    step->admitted = hit.facts[index].admitted;
    return can;
}

static bool misses_conflict(const struct tableau *tableau, const struct state *state,
                            uint64_t steps, struct state *child) {
    enum status status = tableau_miss(tableau, child, state, steps);
    return status == STATE_CLOSED || (status == STATE_OPEN && child->blocked);
}

// A smallest part of `steps` that conflicts when it misses together with `kept`, given that all of
// it does. Earlier facts are preferred.
static uint64_t conflict_within(const struct tableau *tableau, const struct state *state,
                                uint64_t kept, uint64_t steps) {
    int count = __builtin_popcountll(steps);
    if (count == 1)
        return steps;
    uint64_t later = steps;
    for (int i = 0; i < count / 2; i++)
        later &= later - 1;
    uint64_t earlier = steps & ~later;
    struct state child;
    if (misses_conflict(tableau, state, kept | earlier, &child))
        return conflict_within(tableau, state, kept, earlier);
    later = conflict_within(tableau, state, kept | earlier, later);
    if (misses_conflict(tableau, state, kept | later, &child))
        return later;
    return later | conflict_within(tableau, state, kept | later, earlier);
}

// Steps that cannot all miss, or none. What is left of the branch's last conflict is tried first,
// since it is small. `scratch` is overwritten.
static uint64_t find_conflict(const struct tableau *tableau, struct state *state,
                              struct strategy strategy, struct state *scratch) {
    uint64_t steps = state_open_facts(state, ATOM_STEP), suspects = 0, conflict = 0;
    for (int i = 0; i < state->fact_count && strategy.generations < FAIR_GENERATIONS; i++)
        suspects |= (uint64_t)state->facts[i].suspect << i & steps;
    if (suspects && misses_conflict(tableau, state, suspects, scratch))
        conflict = conflict_within(tableau, state, 0, suspects);
    else if (steps != suspects && misses_conflict(tableau, state, steps, scratch))
        conflict = conflict_within(tableau, state, 0, steps);
    for (int i = 0; i < state->fact_count; i++)
        state->facts[i].suspect = conflict >> i & 1;
    return conflict;
}

static uint64_t input_variables(const struct state *state, uint64_t facts) {
    uint64_t variables = 0;
    for (; facts; facts &= facts - 1) {
        struct atom atom = state->facts[__builtin_ctzll(facts)].atom;
        variables |= state->variables[atom.left] | state->variables[atom.right];
    }
    return variables;
}

static uint64_t output_variables(const struct state *state, uint64_t facts) {
    uint64_t variables = 0;
    for (; facts; facts &= facts - 1) {
        term output = state->facts[__builtin_ctzll(facts)].atom.output;
        if (state->graph.nodes[output].tag == TAG_VARIABLE)
            variables |= state->variables[output];
    }
    return variables;
}

struct choice {
    enum move_kind kind;
    int fact, cost;
};

static void consider(struct choice *best, enum move_kind kind, int fact, int cost) {
    if (cost < best->cost)
        *best = (struct choice){kind, fact, cost};
}

static void consider_hits(const struct tableau *tableau, struct state *state,
                          struct strategy strategy, struct choice *best) {
    for (uint64_t hits = state_open_facts(state, ATOM_HIT); hits && best->cost; hits &= hits - 1) {
        int i = __builtin_ctzll(hits);
        int generation = state->facts[i].generation, late = generation * GENERATION_COST;
        if (strategy.hasty) {
            consider(best, MOVE_UNFOLD, i, generation);
            continue;
        }
        int enough = generation >= strategy.generations ? 1 : (best->cost - late) / RULE_COST + 1;
        int count = surviving_rules(tableau, state, i, enough > 1 ? enough : 1);
        if (count == 0)
            consider(best, MOVE_UNFOLD, i, 0);
        else if (generation < strategy.generations)
            consider(best, MOVE_UNFOLD, i, count * RULE_COST + late);
    }
}

static void consider_steps(const struct tableau *tableau, struct state *state,
                           struct strategy strategy, uint64_t conflict, struct choice *best) {
    int size = __builtin_popcountll(conflict);
    for (uint64_t rest = conflict; rest && best->cost > 1; rest &= rest - 1) {
        int i = __builtin_ctzll(rest);
        uint64_t self = 1ULL << i, others = conflict & ~self;
        bool waits = strategy.inner_first
                         ? input_variables(state, self) & output_variables(state, others)
                         : output_variables(state, self) & input_variables(state, others);
        int cost = (size == 1 ? FORCED_HIT_COST : SPLIT_COST) + waits +
                   state->facts[i].generation * GENERATION_COST;
        if (!strategy.hasty && !can_hit(tableau, state, i))
            cost = 1;
        consider(best, MOVE_SPLIT, i, cost);
    }
}

// A rule may need the law's outermost product to miss, to show that the law's other side is no
// normal tree.
static bool root_cannot_miss(const struct tableau *tableau, const struct state *solution) {
    uint64_t roots = state_open_facts(solution, ATOM_ROOT);
    struct state child;
    return roots && tableau->presentation->carrier == CARRIER_NORMAL_TREES &&
           misses_conflict(tableau, solution, roots, &child);
}

// No move is called for. The state is solved, unless a harder look finds a fold when steps miss.
static struct choice choose_at_leaf(const struct tableau *tableau, const struct state *state,
                                    struct state *solution) {
    uint64_t steps = state_open_facts(state, ATOM_STEP);
    struct fold fold;
    if (tableau_miss(tableau, solution, state, steps) != STATE_OPEN)
        return (struct choice){.kind = MOVE_STUCK};
    if (steps && fold_for_cut(tableau, solution, &fold))
        return (struct choice){.kind = MOVE_SPLIT, .fact = __builtin_ctzll(steps)};
    if (root_cannot_miss(tableau, solution))
        return (struct choice){.kind = MOVE_SPLIT,
                               .fact = __builtin_ctzll(state_open_facts(state, ATOM_ROOT))};
    return (struct choice){.kind = state_open_facts(solution, ATOM_HIT) ? MOVE_STUCK : MOVE_SOLVED};
}

void move_on_fact(struct move *move, const struct state *state, int fact) {
    move->kind = state->facts[fact].atom.kind == ATOM_HIT ? MOVE_UNFOLD : MOVE_SPLIT;
    move->fact = fact;
}

void choose_move(const struct tableau *tableau, struct state *state, struct strategy strategy,
                 struct move *move, struct state *solution) {
    int habit = strategy.hasty ? -1 : habits_recall(tableau->habits, state);
    if (habit >= 0) {
        move_on_fact(move, state, habit);
        return;
    }
    struct choice best = {MOVE_STUCK, 0, INT_MAX / 2};
    consider_hits(tableau, state, strategy, &best);
    bool decided = best.cost == 0 || (strategy.hasty && best.kind == MOVE_UNFOLD);
    if (!decided && fold_for_cut(tableau, state, &move->fold)) {
        move->kind = MOVE_CUT;
        return;
    }
    if (!decided && best.cost > RULE_COST)
        consider_steps(tableau, state, strategy, find_conflict(tableau, state, strategy, solution),
                       &best);
    if (best.kind == MOVE_STUCK)
        best = choose_at_leaf(tableau, state, solution);
    move->kind = best.kind;
    move->fact = best.fact;
}
