#include "solver/symbols/greedy/scheme.h"

#include "solver/frame/array.h"
#include "solver/symbols/greedy/cases.h"

#include <stdlib.h>

enum {
    LONGEST_PROOF = 40000
};

void scheme_free(struct scheme *scheme) {
    for (int i = 0; i < MAX_INVARIANTS; i++)
        free(scheme->proofs[i].bytes);
    free(scheme);
}

void scheme_mirror(struct scheme *scheme) {
    for (int i = 0; i < scheme->form_count; i++)
        horn_mirror(&scheme->forms[i]);
    for (int i = 0; i < scheme->invariant_count; i++)
        horn_mirror(&scheme->invariants[i]);
}

struct proof_writer {
    struct case_walker walker;
    struct move_list *moves;
};

static bool write_byte(struct case_walker *walker, int byte) {
    struct move_list *moves = ((struct proof_writer *)walker)->moves;
    moves->bytes = array_extend(moves->bytes, moves->count, &moves->capacity, 1);
    moves->bytes[moves->count++] = (uint8_t)byte;
    return moves->count < LONGEST_PROOF;
}

static bool write_split(struct case_walker *walker) {
    return write_byte(walker, BY_CASES);
}

// Steps that were not needed are left out, and so are the atoms that they added.
static bool write_chase(struct case_walker *walker, enum chase_end end, int atoms) {
    const struct chase *chase = &walker->chase;
    uint8_t place[MAX_ATOMS + 1] = {0};
    for (int i = 0; i < atoms; i++)
        place[i] = (uint8_t)i;
    int kept = atoms;
    for (int i = 0; i < chase->count; i++) {
        const struct chase_step *step = &chase->steps[i];
        bool form = end == CHASE_FORMED && i + 1 == chase->count, needed = chase->needed >> i & 1;
        const struct horn *clause =
            (form ? walker->forms : walker->invariants).clauses[step->clause];
        if (needed)
            write_byte(walker, BY_FIRST_CLAUSE + 2 * step->clause + form);
        for (int k = 0; needed && k < clause->size - form; k++)
            write_byte(walker, place[step->atoms[k]]);
        if (clause->kind == CONCLUDES_PRODUCT) {
            place[atoms++] = (uint8_t)kept;
            kept += needed;
        }
    }
    return end != CHASE_MET || write_byte(walker, BY_GOAL);
}

static enum case_fate give_up(struct case_walker *walker, const struct diagram *chased) {
    (void)walker;
    (void)chased;
    return CASE_ENDS_WALK;
}

bool scheme_prove(struct scheme *scheme, const struct solver_request *laws, int64_t *ticks) {
    for (int i = 0; i <= laws->conditions.assumed_count; i++) {
        if (!horn_of_law(&scheme->invariants[1 + i], scheme_law(laws, i)))
            return false;
        horn_tie(&scheme->invariants[1 + i], 0);
    }
    const struct horn *invariants[MAX_INVARIANTS], *forms[MAX_FORMS];
    for (int i = 0; i < scheme->invariant_count; i++)
        invariants[i] = &scheme->invariants[i];
    for (int i = 0; i < scheme->form_count; i++)
        forms[i] = &scheme->forms[i];
    struct proof_writer writer = {.walker = {.invariants = {invariants, scheme->invariant_count},
                                             .forms = {forms, scheme->form_count},
                                             .split = write_split,
                                             .closed = write_chase,
                                             .open = give_up}};
    struct case_walker *walker = &writer.walker;
    uint8_t point_of_node[MAX_POINTS];
    struct horn target = horn_flatten(laws->target, point_of_node);
    diagram_of(&scheme->seed, &target);
    bool ok = diagram_chase(&scheme->seed, walker->invariants, walker->forms, &walker->chase) ==
                  CHASE_OPEN &&
              scheme->seed.root[target.head.at[0]] != scheme->seed.root[target.head.at[1]];
    for (; ok && walker->invariant < scheme->invariant_count; walker->invariant++) {
        writer.moves = &scheme->proofs[walker->invariant];
        ok = cases_walk(walker);
    }
    *ticks += walker->chase.ticks;
    return ok;
}
