#include "solver/symbols/greedy/closure.h"

#include "common/memory.h"
#include "solver/frame/dice.h"
#include "solver/symbols/greedy/cases.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_CANDIDATES = 512,
    MAX_LAWS = 32,
    CORE_TRIES = 3,
    WAIT_PER_ATOM = 32, // a skipped case is as urgent as an invariant of twice its size
    LARGEST_CASE = 24,
    NONE_SKIPPED = MAX_ATOMS + 1,
    MAX_ORACLE_WORDS = 1 << 22,
    TICKS_PER_UNIT = 160
};

struct candidate_invariant {
    struct horn clause;
    int cost, depth;
    bool trusted, withdrawn;
    int forms_seen;                // by the last walk through its cases; 0 if none stands
    bool rests_on[MAX_CANDIDATES]; // in that walk
    int least_skipped;             // the size of the smallest case that it skipped, or NONE_SKIPPED
};

struct closure {
    struct case_walker walker;
    struct oracle *oracle;
    uint64_t *dice;
    struct budget *budget;
    struct scheme *scheme; // holds the forms
    int law_count, count, current;
    int case_size; // larger cases are skipped
    struct candidate_invariant candidates[MAX_CANDIDATES];
    // Those that stand, cheapest first.
    const struct horn *standing[MAX_CANDIDATES], *forms[MAX_FORMS];
    int numbers[MAX_CANDIDATES];
};

bool closure_applies(const struct view *view) {
    bool fits =
        view->conditions.assumed_count < MAX_LAWS && view->target.node_count <= MAX_POINTS / 2;
    for (int i = -1; fits && i < view->conditions.assumed_count; i++) {
        struct horn clause;
        fits = horn_of_law(&clause, i < 0 ? &view->source : &view->conditions.assumed[i]);
    }
    return fits;
}

static int cost_of(const struct horn *clause) {
    return 16 * clause->size + 5 * (int)clause->kind - clause->points;
}

static void list_standing(struct closure *closure) {
    int count = 0;
    for (int i = 0; i < closure->count; i++) {
        if (closure->candidates[i].withdrawn)
            continue;
        int at = count++, cost = closure->candidates[i].cost;
        for (; at > 1 && closure->candidates[closure->numbers[at - 1]].cost > cost; at--)
            closure->numbers[at] = closure->numbers[at - 1];
        closure->numbers[at] = i;
    }
    for (int at = 0; at < count; at++) {
        closure->standing[at] = &closure->candidates[closure->numbers[at]].clause;
        if (closure->numbers[at] == closure->current)
            closure->walker.invariant = at;
    }
    closure->walker.invariants = (struct clause_set){closure->standing, count};
}

static bool same_clause(const struct horn *a, const struct horn *b) {
    return a->size == b->size && a->kind == b->kind && triple_equal(a->head, b->head) &&
           memcmp(a->body, b->body, (size_t)a->size * sizeof *a->body) == 0;
}

// One that was withdrawn and comes back is taken to have been wronged by the oracle.
static bool add_invariant(struct closure *closure, struct horn clause, bool trusted) {
    horn_tidy(&clause, 0);
    if (closure->count == MAX_CANDIDATES || clause.size > MAX_PREMISES_OF_INVARIANT ||
        !horn_is_bound(&clause))
        return false;
    for (int i = 0; i < closure->count; i++)
        trusted |= same_clause(&closure->candidates[i].clause, &clause);
    closure->candidates[closure->count++] =
        (struct candidate_invariant){.clause = clause,
                                     .cost = cost_of(&clause),
                                     .depth = closure->candidates[closure->current].depth + 1,
                                     .trusted = trusted};
    list_standing(closure);
    return true;
}

static bool add_form(struct closure *closure, struct horn form) {
    struct scheme *scheme = closure->scheme;
    horn_tidy(&form, 1);
    if (scheme->form_count == MAX_FORMS || form.size > MAX_PREMISES_OF_INVARIANT ||
        !horn_is_bound(&form))
        return false;
    scheme->forms[scheme->form_count] = form;
    closure->forms[scheme->form_count] = &scheme->forms[scheme->form_count];
    closure->walker.forms = (struct clause_set){closure->forms, ++scheme->form_count};
    return true;
}

static bool may_go_on(struct case_walker *walker) {
    struct closure *closure = (struct closure *)walker;
    int64_t *ticks = &closure->oracle->words.ticks;
    *ticks += walker->chase.ticks;
    walker->chase.ticks = 0;
    closure->budget->work += *ticks / TICKS_PER_UNIT;
    *ticks %= TICKS_PER_UNIT;
    return !budget_spent(closure->budget) && closure->oracle->words.count < MAX_ORACLE_WORDS;
}

// Drops premises after the first `fixed`, in random order, while the conclusion stays plausible,
// or, if `any`, while some conclusion is.
static struct horn shrink(struct closure *closure, struct horn clause, int fixed, bool any) {
    for (int i = clause.size - 1; i >= fixed && may_go_on(&closure->walker); i--) {
        int chosen = fixed + dice_roll(closure->dice, i + 1 - fixed);
        struct triple atom = clause.body[chosen];
        clause.body[chosen] = clause.body[i];
        clause.body[i] = atom;
        struct horn smaller = clause;
        horn_remove(&smaller, i);
        if (any ? oracle_suggest(closure->oracle, &smaller, -1)
                : oracle_accepts(closure->oracle, &smaller, SCRUTINY_USUAL))
            clause = smaller;
    }
    return clause;
}

static bool find_core(struct closure *closure, struct horn whole, struct horn *core) {
    if (!oracle_suggest(closure->oracle, &whole, -1))
        return false;
    for (int try = 0; try < CORE_TRIES && (try == 0 || core->size > 2); try++) {
        struct horn found = shrink(closure, whole, 0, true);
        horn_tidy(&found, 0);
        if (try == 0 || cost_of(&found) < cost_of(core))
            *core = found;
    }
    return true;
}

// What the case asks for, as a clause. Returns whether it is a form. That the new element equals
// an old one is asked of the product that it names.
static bool state_demand(const struct diagram *chased, struct horn *demand) {
    int born = chased->birth.at[2];
    const uint8_t *goal = chased->goal.at;
    *demand = diagram_clause(chased);
    if (chased->kind == CONCLUDES_FALSE || !(triple_points(chased->goal) >> born & 1))
        return false;
    if (chased->kind == CONCLUDES_EQUAL) {
        demand->kind = CONCLUDES_PRODUCT;
        demand->head = chased->birth;
        demand->head.at[2] = goal[goal[0] == born];
        return false;
    }
    demand->body[demand->size++] = demand->body[0];
    demand->body[0] = chased->birth;
    return true;
}

static bool withdraw(struct closure *closure, const struct diagram *chased) {
    struct candidate_invariant *current = &closure->candidates[closure->current];
    oracle_remember(closure->oracle, &current->clause, chased);
    current->withdrawn = true;
    for (int i = 0; i < closure->count; i++)
        if (closure->candidates[i].rests_on[closure->current])
            closure->candidates[i].forms_seen = 0;
    return false;
}

// A core that fails a closer look becomes a sample, so that the next is a better one.
static bool adopt_core(struct closure *closure, const struct horn *core) {
    if (oracle_accepts(closure->oracle, core, SCRUTINY_CLOSE))
        return add_invariant(closure, *core, false);
    struct diagram diagram;
    diagram_of(&diagram, core);
    oracle_remember(closure->oracle, core, &diagram);
    return true;
}

static bool mend_case(struct closure *closure, const struct diagram *chased) {
    struct oracle *oracle = closure->oracle;
    struct horn whole = diagram_clause(chased), core = {0}, demand;

    bool has_core = find_core(closure, whole, &core), form = state_demand(chased, &demand);
    if (!closure->candidates[closure->current].trusted && (!has_core || core.size > 3) &&
        !oracle_accepts(oracle, &demand,
                        demand.kind == CONCLUDES_PRODUCT ? SCRUTINY_LIGHT : SCRUTINY_USUAL))
        return withdraw(closure, chased);
    if (has_core)
        return adopt_core(closure, &core);
    oracle_believe(oracle, &demand);
    struct horn named = demand;
    if (form && oracle_suggest(oracle, &named, chased->birth.at[2]) &&
        named.kind == CONCLUDES_EQUAL) {
        struct diagram asked = *chased;
        asked.kind = CONCLUDES_EQUAL;
        asked.goal = named.head;
        form = state_demand(&asked, &demand);
    }
    demand = shrink(closure, demand, form, false);
    return form ? add_form(closure, demand) : add_invariant(closure, demand, false);
}

// Small cases go first, since what they yield closes most of the large ones.
static enum case_fate take_case(struct case_walker *walker, const struct diagram *chased) {
    struct closure *closure = (struct closure *)walker;
    int size = chased->size - __builtin_popcountll(chased->repeated);
    if (size <= closure->case_size)
        return may_go_on(walker) && mend_case(closure, chased) ? CASE_IS_RETRIED : CASE_ENDS_WALK;
    int *skipped = &closure->candidates[closure->current].least_skipped;
    *skipped = size < *skipped ? size : *skipped;
    return CASE_IS_SKIPPED;
}

static bool note_uses(struct case_walker *walker, enum chase_end end, int atoms) {
    (void)atoms;
    struct closure *closure = (struct closure *)walker;
    for (int i = 0; i < walker->chase.count - (end == CHASE_FORMED); i++)
        if (walker->chase.needed >> i & 1)
            closure->candidates[closure->current]
                .rests_on[closure->numbers[walker->chase.steps[i].clause]] = true;
    return true;
}

static void mark_needed(const struct closure *closure, int number, bool needed[]) {
    if (needed[number])
        return;
    needed[number] = true;
    const struct candidate_invariant *candidate = &closure->candidates[number];
    for (int i = 0; candidate->forms_seen && i < closure->count; i++)
        if (candidate->rests_on[i])
            mark_needed(closure, i, needed);
}

// The needed invariant to examine next, or -1.
static int choose(struct closure *closure, bool needed[]) {
    memset(needed, 0, MAX_CANDIDATES * sizeof *needed);
    for (int i = 0; i < closure->law_count; i++)
        mark_needed(closure, i, needed);
    int best = -1, least = 0;
    for (int i = 0; i < closure->count; i++) {
        const struct candidate_invariant *candidate = &closure->candidates[i];
        int price = i < closure->law_count ? -i : candidate->cost + 2 * candidate->depth;
        bool current = candidate->forms_seen == closure->scheme->form_count;
        if (current && candidate->least_skipped == NONE_SKIPPED)
            continue;
        price += current ? WAIT_PER_ATOM * candidate->least_skipped : 0;
        if (needed[i] && (best < 0 || price < least)) {
            best = i;
            least = price;
        }
    }
    return best;
}

static bool close_all(struct closure *closure) {
    bool needed[MAX_CANDIDATES];
    struct scheme *scheme = closure->scheme;
    for (int next; (next = choose(closure, needed)) >= 0;) {
        struct candidate_invariant *candidate = &closure->candidates[next];
        closure->current = next;
        list_standing(closure);
        bool current = candidate->forms_seen == scheme->form_count;
        closure->case_size = current ? candidate->least_skipped : candidate->clause.size + 1;
        if (closure->case_size > LARGEST_CASE)
            return false;
        candidate->least_skipped = NONE_SKIPPED;
        memset(candidate->rests_on, 0, sizeof candidate->rests_on);
        candidate->forms_seen = scheme->form_count;
        if (!cases_walk(&closure->walker) && !candidate->withdrawn)
            return false;
    }
    for (int i = 0; i < closure->count; i++) {
        if (needed[i] && scheme->invariant_count == MAX_INVARIANTS)
            return false;
        if (needed[i])
            scheme->invariants[scheme->invariant_count++] = closure->candidates[i].clause;
    }
    return true;
}

struct scheme *closure_find(const struct view *view, struct oracle *oracle, uint64_t *dice,
                            struct budget *budget, struct horn *stuck) {
    struct closure *closure = memory_zeroed(1, sizeof *closure);
    struct scheme *scheme = memory_zeroed(1, sizeof *scheme);
    closure->walker =
        (struct case_walker){.split = may_go_on, .closed = note_uses, .open = take_case};
    closure->oracle = oracle;
    closure->dice = dice;
    closure->budget = budget;
    closure->scheme = scheme;
    bool ok = add_form(closure, horn_plain_form()) && add_invariant(closure, horn_unique(), true);
    for (int i = -1; ok && i < view->conditions.assumed_count; i++) {
        struct horn law;
        ok = horn_of_law(&law, i < 0 ? &view->source : &view->conditions.assumed[i]) &&
             add_invariant(closure, law, true);
    }
    closure->law_count = closure->count;
    ok = ok && close_all(closure);
    *stuck = closure->candidates[closure->current].clause;
    free(closure);
    if (!ok)
        scheme_free(scheme);
    return ok ? scheme : NULL;
}
