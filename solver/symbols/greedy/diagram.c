#include "solver/symbols/greedy/diagram.h"

#include <assert.h>
#include <string.h>

int diagram_add_points(struct diagram *diagram, int count) {
    int first = diagram->points;
    if (first + count > MAX_POINTS)
        return -1;
    for (; count > 0; count--, diagram->points++)
        diagram->root[diagram->points] = (uint8_t)diagram->points;
    return first;
}

// The first atom that equals this one, or `size`.
static int find_atom(const struct diagram *diagram, struct triple atom) {
    int i = 0;
    while (i < diagram->size && !triple_equal(diagram->atoms[i], atom))
        i++;
    return i;
}

bool diagram_add(struct diagram *diagram, struct triple atom, uint64_t causes) {
    if (diagram->size == MAX_ATOMS)
        return false;
    atom = triple_mapped(atom, diagram->root);
    if (find_atom(diagram, atom) < diagram->size)
        diagram->repeated |= 1ULL << diagram->size;
    diagram->causes[diagram->size] = causes;
    diagram->atoms[diagram->size++] = atom;
    return true;
}

void diagram_identify(struct diagram *diagram, int a, int b, uint64_t causes) {
    uint8_t kept = diagram->root[a], lost = diagram->root[b];
    if (kept == lost)
        return;
    for (int point = 0; point < diagram->points; point++)
        if (diagram->root[point] == lost)
            diagram->root[point] = kept;
    if ((triple_points(diagram->birth) | triple_points(diagram->goal)) >> lost & 1)
        diagram->goal_causes |= causes;
    diagram->birth = triple_mapped(diagram->birth, diagram->root);
    diagram->goal = triple_mapped(diagram->goal, diagram->root);
    for (int i = 0; i < diagram->size; i++) {
        if (triple_points(diagram->atoms[i]) >> lost & 1)
            diagram->causes[i] |= causes;
        diagram->atoms[i] = triple_mapped(diagram->atoms[i], diagram->root);
        if ((triple_points(diagram->atoms[i]) >> kept & 1) &&
            find_atom(diagram, diagram->atoms[i]) < i)
            diagram->repeated |= 1ULL << i;
    }
}

void diagram_of(struct diagram *diagram, const struct horn *clause) {
    *diagram = (struct diagram){0};
    diagram_add_points(diagram, clause->points);
    for (int i = 0; i < clause->size; i++)
        diagram_add(diagram, clause->body[i], 0);
}

struct horn diagram_clause(const struct diagram *diagram) {
    struct horn clause = {.points = diagram->points, .kind = diagram->kind, .head = diagram->goal};
    for (int i = 0; i < diagram->size; i++)
        if (!(diagram->repeated >> i & 1))
            clause.body[clause.size++] = diagram->atoms[i];
    return clause;
}

struct embedding {
    const struct diagram *diagram;
    const struct horn *clause;
    bool form; // any match will do; else only one that lacks the conclusion
    uint8_t image[MAX_POINTS], atoms[MAX_ATOMS];
    int64_t *ticks;
};

static inline bool embed_atom(uint8_t image[], uint64_t *bound, struct triple pattern,
                              struct triple atom) {
    for (int place = 0; place < 3; place++) {
        int point = pattern.at[place];
        if (!(*bound >> point & 1))
            image[point] = atom.at[place];
        else if (image[point] != atom.at[place])
            return false;
        *bound |= 1ULL << point;
    }
    return true;
}

static bool lacks_conclusion(const struct embedding *embedding) {
    if (embedding->clause->kind == CONCLUDES_FALSE)
        return true;
    struct triple head = triple_mapped(embedding->clause->head, embedding->image);
    return embedding->clause->kind == CONCLUDES_EQUAL
               ? head.at[0] != head.at[1]
               : find_atom(embedding->diagram, head) == embedding->diagram->size;
}

static bool embed_from(struct embedding *embedding, int next, uint64_t bound) {
    const struct diagram *diagram = embedding->diagram;
    if (next == embedding->clause->size)
        return embedding->form || lacks_conclusion(embedding);
    *embedding->ticks += 1 + diagram->size / 2;
    for (int i = 0; i < diagram->size; i++) {
        uint64_t more = bound;
        if (diagram->repeated >> i & 1 ||
            !embed_atom(embedding->image, &more, embedding->clause->body[next], diagram->atoms[i]))
            continue;
        embedding->atoms[next] = (uint8_t)i;
        if (embed_from(embedding, next + 1, more))
            return true;
    }
    return false;
}

bool diagram_violates(const struct diagram *diagram, const struct horn *clause, int64_t *ticks) {
    assert(horn_is_bound(clause));
    return embed_from(&(struct embedding){.diagram = diagram, .clause = clause, .ticks = ticks}, 0,
                      0);
}

// Returns the step's causes, itself among them.
static uint64_t record(struct chase *chase, const struct embedding *embedding, int clause) {
    int first = embedding->form, count = embedding->clause->size - first;
    assert(count <= MAX_PREMISES_OF_INVARIANT);
    uint64_t causes = 1ULL << chase->count;
    struct chase_step *step = &chase->steps[chase->count++];
    step->clause = clause;
    memcpy(step->atoms, &embedding->atoms[first], (size_t)count);
    for (int i = 0; i < count; i++)
        causes |= embedding->diagram->causes[step->atoms[i]];
    return causes;
}

static enum chase_end try_goal(const struct diagram *diagram, struct clause_set forms,
                               struct chase *chase) {
    chase->needed = diagram->goal_causes;
    if (diagram->kind == CONCLUDES_EQUAL && diagram->goal.at[0] == diagram->goal.at[1])
        return CHASE_MET;
    for (int i = 0; i < diagram->size; i++) {
        struct triple atom = diagram->atoms[i];
        if ((atom.at[0] == diagram->birth.at[0] && atom.at[1] == diagram->birth.at[1]) ||
            (diagram->kind == CONCLUDES_PRODUCT && triple_equal(atom, diagram->goal))) {
            chase->needed |= diagram->causes[i];
            return CHASE_MET;
        }
    }
    struct embedding embedding = {.diagram = diagram, .form = true, .ticks = &chase->ticks};
    for (int i = 0; diagram->kind == CONCLUDES_PRODUCT && i < forms.count; i++) {
        uint64_t bound = 0;
        embedding.clause = forms.clauses[i];
        if (embed_atom(embedding.image, &bound, embedding.clause->body[0], diagram->birth) &&
            embed_atom(embedding.image, &bound, embedding.clause->head, diagram->goal) &&
            embed_from(&embedding, 1, bound)) {
            chase->needed |= record(chase, &embedding, i);
            return CHASE_FORMED;
        }
    }
    return CHASE_OPEN;
}

enum chase_end diagram_chase(struct diagram *diagram, struct clause_set invariants,
                             struct clause_set forms, struct chase *chase) {
    struct embedding embedding = {.diagram = diagram, .ticks = &chase->ticks};
    for (chase->count = 0; chase->count < MAX_CHASE;) {
        enum chase_end end = diagram->extends ? try_goal(diagram, forms, chase) : CHASE_OPEN;
        if (end != CHASE_OPEN)
            return end;
        int found = 0;
        for (; found < invariants.count; found++) {
            embedding.clause = invariants.clauses[found];
            if (embed_from(&embedding, 0, 0))
                break;
        }
        if (found >= invariants.count)
            return CHASE_OPEN;
        chase->needed = record(chase, &embedding, found);
        if (embedding.clause->kind == CONCLUDES_FALSE)
            return CHASE_REFUTED;
        struct triple head = triple_mapped(embedding.clause->head, embedding.image);
        if (embedding.clause->kind == CONCLUDES_EQUAL)
            diagram_identify(diagram, head.at[0], head.at[1], chase->needed);
        else if (!diagram_add(diagram, head, chase->needed))
            break;
    }
    return CHASE_FULL;
}
