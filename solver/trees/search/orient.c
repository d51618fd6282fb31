#include "solver/trees/search/orient.h"

#include "solver/frame/dice.h"
#include "solver/trees/search/guards.h"

enum {
    MAX_CONSTANTS = 4,
    MAX_CONSTRUCTORS = 4,
    WITNESS_ALLOWANCE = 500
};

struct orienting {
    struct tableau tableau;
    struct state start;
    const struct path *path;
    const struct path *example; // the path, once guards need hold only there; else NULL
    enum premises premises;
    bool made[MAX_DECISIONS];
};

static int open_root(const struct state *state) {
    uint64_t roots = state_open_facts(state, ATOM_ROOT);
    return roots ? __builtin_ctzll(roots) : -1;
}

// Guards are to hold whether or not the equation fails.
static void forget_goal(struct state *state) {
    state->goal[0] = state->goal[1] = NO_TERM;
}

static bool direct(const struct orienting *o, const struct state *state, term from, term to,
                   struct clause *rule) {
    struct node node = state->graph.nodes[from];
    struct state bare = *state;
    forget_goal(&bare);
    return node.tag == TAG_PAIR &&
           rule_from_state(&o->tableau, &bare, (struct atom){node.left, node.right, to, ATOM_HIT},
                           o->example, rule);
}

// The state in which the law's outermost product, if still open, is a pair.
static bool as_equation(const struct tableau *tableau, struct state *state) {
    int root = open_root(state);
    return root < 0 || tableau_miss(tableau, state, state, 1ULL << root) == STATE_OPEN;
}

static bool orient_state(const struct orienting *o, const struct state *given,
                         struct clause *rule) {
    struct state state = *given;
    int root = open_root(&state);
    if (root >= 0) {
        struct atom head = state.facts[root].atom;
        head.output = state.goal[0];
        head.kind = ATOM_HIT;
        forget_goal(&state);
        state.facts[root].open = false;
        if (rule_from_state(&o->tableau, &state, head, o->example, rule))
            return true;
        state = *given;
        return state.graph.nodes[state.goal[0]].tag == TAG_PAIR &&
               as_equation(&o->tableau, &state) &&
               direct(o, &state, state.goal[0], state.goal[1], rule);
    }
    int larger = state.leaves[state.goal[1]] >= state.leaves[state.goal[0]];
    return direct(o, &state, state.goal[larger], state.goal[!larger], rule) ||
           direct(o, &state, state.goal[!larger], state.goal[larger], rule);
}

static bool is_common(const struct state *state, term t) {
    return state_contains(state, state->goal[0], t) && state_contains(state, state->goal[1], t);
}

// The smallest one or two subtrees of both sides that have all these variables. One is given twice.
static bool find_arguments(const struct state *state, uint64_t variables, term arguments[2]) {
    int least = INT32_MAX;
    for (int a = 0; a < state->graph.count; a++) {
        for (int b = a; b < state->graph.count && is_common(state, (term)a); b++) {
            int leaves = state->leaves[a] + (a == b ? 0 : state->leaves[b]);
            if (leaves < least && !(variables & ~state->variables[a] & ~state->variables[b]) &&
                is_common(state, (term)b)) {
                least = leaves;
                arguments[0] = (term)a;
                arguments[1] = (term)b;
            }
        }
    }
    return least < INT32_MAX;
}

// A new constant, or a new constructor applied to what the sides have in common.
static term new_term(const struct presentation *presentation, struct state *state,
                     uint64_t variables) {
    if (!variables)
        return presentation->constant_count == MAX_CONSTANTS
                   ? NO_TERM
                   : state_intern(
                         state, (struct node){TAG_CONSTANT, (term)presentation->constant_count, 0});
    term arguments[2] = {0};
    if (presentation->constructor_count == MAX_CONSTRUCTORS ||
        !find_arguments(state, variables, arguments))
        return NO_TERM;
    if (arguments[0] == arguments[1])
        arguments[1] = state_intern(state, (struct node){.tag = TAG_CONSTANT});
    if (arguments[1] == NO_TERM)
        return NO_TERM;
    return state_intern(state, (struct node){(uint8_t)(presentation->constructor_count + 1),
                                             arguments[0], arguments[1]});
}

static enum orientation orient_solution(const struct orienting *o, struct state *state,
                                        bool constructors, struct clause *rule) {
    if (state_open_facts(state, ATOM_HIT) || state_open_facts(state, ATOM_STEP) ||
        !as_equation(&o->tableau, state))
        return UNORIENTABLE;
    uint64_t own[2], shared = state->variables[state->goal[0]] & state->variables[state->goal[1]];
    for (int i = 0; i < 2; i++) {
        own[i] = state->variables[state->goal[i]] & ~shared & ~CONSTANT_BIT;
        if (own[i] && state->graph.nodes[state->goal[i]].tag == TAG_VARIABLE)
            return COLLAPSES;
    }
    term name =
        constructors ? new_term(o->tableau.presentation, state, shared & ~CONSTANT_BIT) : NO_TERM;
    int smaller = state->leaves[state->goal[1]] < state->leaves[state->goal[0]];
    for (int i = 0; i < 2 && name != NO_TERM; i++)
        if ((own[i ^ smaller] || !own[!(i ^ smaller)]) &&
            direct(o, state, state->goal[i ^ smaller], name, rule))
            return ORIENTED;
    return UNORIENTABLE;
}

static bool replay(const struct orienting *o, struct state *state) {
    *state = o->start;
    for (int i = 0; i < o->path->count; i++)
        if (o->made[i] && decision_apply(&o->tableau, state, o->path->decisions[i]) != STATE_OPEN)
            return false;
    return true;
}

// Leaves only what would be a rule's premises.
static void keep_premises(struct state *state) {
    forget_goal(state);
    int root = open_root(state);
    if (root >= 0)
        state->facts[root].open = false;
}

static bool is_seen_to_hold(const struct tableau *tableau, struct state *state) {
    int hits = __builtin_popcountll(state_open_facts(state, ATOM_HIT)) + 1;
    int64_t outer = budget_open(tableau->budget, WITNESS_ALLOWANCE);
    enum outcome outcome = tableau_solve(tableau, state, hits, NULL, NULL);
    budget_close(tableau->budget, outer);
    return outcome == OUTCOME_SOLVED;
}

static bool is_seen_to_hit(const struct tableau *tableau, const struct state *state, int fact) {
    struct state bare = *state;
    keep_premises(&bare);
    return tableau_hit(tableau, &bare, &bare, fact) == STATE_OPEN &&
           is_seen_to_hold(tableau, &bare);
}

// The number of ways for the open steps to hit and miss, apart from those that close the state at
// once. It is -1 unless each is seen to occur.
static int count_cases(const struct tableau *tableau, enum status status, struct state *state) {
    if (status != STATE_OPEN)
        return status == STATE_CLOSED ? 0 : -1;
    uint64_t steps = state_open_facts(state, ATOM_STEP);
    if (!steps)
        return is_seen_to_hold(tableau, state) ? 1 : -1;
    struct state child;
    int step = __builtin_ctzll(steps);
    int hits = count_cases(tableau, tableau_hit(tableau, &child, state, step), &child);
    if (hits < 0)
        return -1;
    int misses = count_cases(tableau, tableau_miss(tableau, &child, state, 1ULL << step), &child);
    return misses < 0 ? -1 : hits + misses;
}

// The fact that a decision is about, if the decision can be made now.
static int subject(const struct orienting *o, const struct state *state, int index) {
    return o->made[index] ? -1 : decision_subject(state, o->path->decisions[index]);
}

static bool is_obligatory(const struct orienting *o, const struct state *state, int fact,
                          enum decision_kind kind) {
    switch (o->premises) {
    case PREMISES_NONE:
        return true;
    case PREMISES_HITS:
    case PREMISES_CASES:
        return kind != DECIDE_RULE;
    default:
        return kind == DECIDE_MISS && !is_seen_to_hit(&o->tableau, state, fact);
    }
}

// Makes the decisions that leave only premises of the permitted kind. `weighed` marks those that
// were found not to be obligatory.
static bool make_obligatory(struct orienting *o, struct state *state, bool weighed[]) {
    for (int i = 0; i < o->path->count; i++) {
        int fact = weighed[i] ? -1 : subject(o, state, i);
        if (fact < 0)
            continue;
        weighed[i] = true;
        o->made[i] = is_obligatory(o, state, fact, o->path->decisions[i].kind);
        if (o->made[i] && decision_apply(&o->tableau, state, o->path->decisions[i]) != STATE_OPEN)
            return false;
    }
    return true;
}

// The next decision to give up generality for: the earliest generation, and steps before rules.
static int next_decision(const struct orienting *o, const struct state *state) {
    int best = -1, lowest = INT32_MAX;
    for (int i = 0; i < o->path->count; i++) {
        int fact = subject(o, state, i);
        if (fact < 0)
            continue;
        int rank =
            (3 * state->facts[fact].generation + o->path->decisions[i].kind) * STATE_MAX_FACTS +
            fact;
        if (rank < lowest) {
            lowest = rank;
            best = i;
        }
    }
    return best;
}

// Takes back the optional decisions that turn out not to be needed.
static void generalise(struct orienting *o, const int optional[], int count, struct clause *rule) {
    for (int i = count - 2; i >= 0; i--) {
        struct state state;
        struct clause general;
        o->made[optional[i]] = false;
        if (replay(o, &state) && orient_state(o, &state, &general))
            *rule = general;
        else
            o->made[optional[i]] = true;
    }
}

// Whether the case that a decision passed over occurs too, whatever the open steps do.
static bool other_case_occurs(const struct orienting *o, struct state state, int index) {
    struct decision other = o->path->decisions[index];
    if (subject(o, &state, index) < 0)
        return false;
    keep_premises(&state);
    other.kind = other.kind == DECIDE_HIT ? DECIDE_MISS : DECIDE_HIT;
    return count_cases(&o->tableau, decision_apply(&o->tableau, &state, other), &state) > 0;
}

// Takes back the splits of which both cases occur. A case that cannot occur stays out of the rule,
// so that no proof which unfolds the rule has to refute it again.
static void join_cases(struct orienting *o, struct detours *detours, struct clause *rule) {
    for (int i = 0; i < o->path->count; i++) {
        if (!o->made[i] || o->path->decisions[i].kind == DECIDE_RULE ||
            (detours && dice_roll(&detours->dice, 100) < detours->join))
            continue;
        struct state state;
        struct clause joined;
        o->made[i] = false;
        if (replay(o, &state) && other_case_occurs(o, state, i) && orient_state(o, &state, &joined))
            *rule = joined;
        else
            o->made[i] = true;
    }
}

// Prefers guards that can be proved. Leaves in `o` the kind that succeeds.
static bool orient_somehow(struct orienting *o, const struct state *state, bool bold,
                           struct clause *rule) {
    if (orient_state(o, state, rule))
        return true;
    o->example = o->path;
    if (bold && orient_state(o, state, rule))
        return true;
    o->example = NULL;
    return false;
}

enum orientation orient_counterexample(const struct candidate *candidate,
                                       struct obligation obligation, const struct path *path,
                                       const struct settings *settings, struct clause *rule) {
    struct task task = obligation_task(candidate, obligation);
    struct orienting o = {task.tableau, .path = path, .premises = settings->premises};
    if (task_start(&task, &o.start) != STATE_OPEN)
        return UNORIENTABLE;
    struct state state = o.start;
    bool weighed[MAX_DECISIONS] = {0};
    int optional[MAX_DECISIONS], count = 0;
    while (make_obligatory(&o, &state, weighed)) {
        if (orient_somehow(&o, &state, settings->bold, rule)) {
            generalise(&o, optional, count, rule);
            if (o.premises == PREMISES_CASES)
                join_cases(&o, settings->detours, rule);
            return ORIENTED;
        }
        int next = next_decision(&o, &state);
        if (next < 0)
            break;
        o.made[optional[count++] = next] = true;
        if (decision_apply(&o.tableau, &state, path->decisions[next]) != STATE_OPEN)
            break;
    }
    // In another order the decisions can merge facts under other names, and so leave some open.
    if (task_follow(&task, path, &state) != STATE_OPEN)
        return UNORIENTABLE;
    return orient_somehow(&o, &state, settings->bold, rule)
               ? ORIENTED
               : orient_solution(&o, &state, !settings->no_new_symbols, rule);
}
