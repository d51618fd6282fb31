// The checker of schemes. It makes the moves that lean/greedy.lean makes.
#include "solver/symbols/greedy/cases.h"
#include "solver/symbols/greedy/scheme.h"

struct move_reader {
    const struct scheme *scheme;
    const struct horn *invariant;
    const struct move_list *moves;
    uint32_t at;
};

// -1 at the end.
static int next_byte(struct move_reader *reader) {
    return reader->at < reader->moves->count ? reader->moves->bytes[reader->at++] : -1;
}

static bool holds_atom(const struct diagram *diagram, struct triple atom, int places) {
    for (int i = 0; i < diagram->size; i++) {
        const uint8_t *at = diagram->atoms[i].at;
        if (at[0] == atom.at[0] && at[1] == atom.at[1] && (places < 3 || at[2] == atom.at[2]))
            return true;
    }
    return false;
}

static bool goal_is_met(const struct diagram *diagram) {
    return holds_atom(diagram, diagram->birth, 2) ||
           (diagram->kind == CONCLUDES_EQUAL && diagram->goal.at[0] == diagram->goal.at[1]) ||
           (diagram->kind == CONCLUDES_PRODUCT && holds_atom(diagram, diagram->goal, 3));
}

// Reads the atoms that a clause's premises are to match, and gives its conclusion there.
static bool read_instance(struct move_reader *reader, const struct diagram *diagram,
                          const struct horn *clause, bool form, struct triple *head) {
    struct triple matched[MAX_ATOMS];
    uint8_t image[MAX_POINTS] = {0};
    for (int i = 0; i < clause->size; i++) {
        bool birth = form && i == 0;
        int index = birth ? 0 : next_byte(reader);
        if (!birth && (index < 0 || index >= diagram->size))
            return false;
        matched[i] = birth ? diagram->birth : diagram->atoms[index];
        for (int place = 0; place < 3; place++)
            image[clause->body[i].at[place]] = matched[i].at[place];
    }
    for (int i = 0; i < clause->size; i++)
        if (!triple_equal(triple_mapped(clause->body[i], image), matched[i]))
            return false;
    *head = triple_mapped(clause->head, image);
    return true;
}

static bool replay_case(struct move_reader *reader, struct diagram *diagram, int next);

static bool replay_split(struct move_reader *reader, const struct diagram *diagram, int next) {
    bool ok = next < reader->invariant->size;
    for (int i = -1; ok && i < reader->scheme->form_count; i++) {
        struct diagram branch = *diagram;
        ok = case_assume(&branch, reader->invariant->body[next],
                         i < 0 ? NULL : &reader->scheme->forms[i]) &&
             (case_is_stale(&branch) || replay_case(reader, &branch, next + 1));
    }
    return ok;
}

static bool replay_case(struct move_reader *reader, struct diagram *diagram, int next) {
    const struct scheme *scheme = reader->scheme;
    for (int move; (move = next_byte(reader)) >= 0;) {
        if (move < BY_FIRST_CLAUSE)
            return move == BY_CASES ? replay_split(reader, diagram, next) : goal_is_met(diagram);
        int index = (move - BY_FIRST_CLAUSE) / 2;
        struct triple head;
        if (move % 2)
            return index < scheme->form_count && diagram->kind == CONCLUDES_PRODUCT &&
                   read_instance(reader, diagram, &scheme->forms[index], true, &head) &&
                   triple_equal(head, diagram->goal);
        if (index >= scheme->invariant_count ||
            !read_instance(reader, diagram, &scheme->invariants[index], false, &head))
            return false;
        if (scheme->invariants[index].kind == CONCLUDES_FALSE)
            return true;
        if (scheme->invariants[index].kind == CONCLUDES_EQUAL)
            diagram_identify(diagram, head.at[0], head.at[1], 0);
        else if (!diagram_add(diagram, head, 0))
            return false;
    }
    return false;
}

const char *scheme_check(const struct scheme *scheme, const struct solver_request *laws) {
    for (int i = 0; i < scheme->form_count; i++)
        if (!horn_is_bound(&scheme->forms[i]))
            return "a form defines infinitely many products";
    for (int i = 0; i < scheme->invariant_count; i++) {
        int64_t ticks = 0;
        if (diagram_violates(&scheme->seed, &scheme->invariants[i], &ticks))
            return "the seed breaks an invariant";
        struct diagram diagram;
        case_start(&diagram, &scheme->invariants[i]);
        struct move_reader reader = {scheme, &scheme->invariants[i], &scheme->proofs[i], 0};
        if (!replay_case(&reader, &diagram, 0))
            return "an extension may break an invariant";
    }
    uint8_t point_of_node[MAX_POINTS];
    struct horn target = horn_flatten(laws->target, point_of_node);
    for (int i = 0; i < target.size; i++)
        if (!holds_atom(&scheme->seed, triple_mapped(target.body[i], scheme->seed.root), 3))
            return "the seed lacks a product of the target";
    struct triple sides = triple_mapped(target.head, scheme->seed.root);
    return sides.at[0] == sides.at[1] ? "the target holds in the seed" : NULL;
}
