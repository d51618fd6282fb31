#include "solver/trees/inference/proof.h"

#include "common/memory.h"
#include "solver/trees/inference/cover.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_COST = 1 << 24,
    RECENT_BITS = 13
};

static void parse_schema(struct proof *proof, enum inference inference) {
    struct schema *schema = &proof->schemas[inference];
    const char *text = inference_rules[inference].schema;
    while (text[strspn(text, " ")] != '>')
        schema->premises[schema->premise_count++] = expression_parse(&proof->store, &text);
    text = strchr(text, '>') + 1;
    schema->conclusion = expression_parse(&proof->store, &text);
}

static uint64_t hash_of(const struct step *step, const step_id premises[]) {
    uint64_t hash = (uint64_t)step->claim << 32 | (uint64_t)step->number << 8 | step->inference;
    for (int i = 0; i < step->premise_count; i++)
        hash = hash * 0x9E3779B97F4A7C15ULL + (uint64_t)premises[i];
    return hash * 0x9E3779B97F4A7C15ULL;
}

static bool is_same_step(const struct proof *proof, step_id id, const struct step *step,
                         const step_id premises[]) {
    const struct step *other = &proof->steps[id];
    return id && id < proof->step_count && other->claim == step->claim &&
           other->inference == step->inference && other->number == step->number &&
           other->premise_count == step->premise_count &&
           memcmp(&proof->premises[other->first_premise], premises,
                  step->premise_count * sizeof *premises) == 0;
}

static void make_room(struct proof *proof, int premises) {
    if (proof->premise_count + premises >= proof->premise_capacity) {
        proof->premise_capacity = 2 * proof->premise_capacity + 1024;
        proof->premises = memory_resize(proof->premises, proof->premise_capacity, sizeof(step_id));
    }
    if (proof->step_count == proof->step_capacity) {
        proof->step_capacity = 2 * proof->step_capacity + 1024;
        proof->steps = memory_resize(proof->steps, proof->step_capacity, sizeof *proof->steps);
    }
}

void proof_start(struct proof *proof, const struct presentation *presentation,
                 const struct lemmas *lemmas) {
    *proof = (struct proof){.presentation = presentation, .lemmas = lemmas};
    proof->recent = memory_zeroed(1 << RECENT_BITS, sizeof *proof->recent);
    make_room(proof, 0);
    proof->steps[proof->step_count++] = (struct step){0};
    for (int i = 0; i < INFERENCE_COUNT; i++)
        if (inference_rules[i].schema)
            parse_schema(proof, (enum inference)i);
    covers_start(proof);
}

void proof_free(struct proof *proof) {
    expressions_free(&proof->store);
    covers_free(proof);
    free(proof->own);
    free(proof->steps);
    free(proof->premises);
    free(proof->recent);
}

int agreement_owner(const struct proof *proof, int rule) {
    const struct parts *parts = &proof->parts;
    for (int r = 0; r < rule && parts->agreement_covers[rule]; r++)
        if (parts->agreement[r] == parts->agreement[rule] &&
            parts->agreement_covers[r] == parts->agreement_covers[rule])
            return r;
    return rule;
}

bool is_repeated_cover(const struct proof *proof, const step_id premises[], int index) {
    for (int i = 0; proof->steps[premises[index]].inference == BY_COVER && i < index; i++)
        if (premises[i] == premises[index])
            return true;
    return false;
}

bool sides_clash(const struct proof *proof, step_id equation) {
    struct form a = proof->store.forms[claim_part(proof, equation, 0)];
    struct form b = proof->store.forms[claim_part(proof, equation, 1)];
    return a.head != HEAD_VARIABLE && b.head != HEAD_VARIABLE &&
           (a.head != b.head || a.parts[0] != b.parts[0]);
}

// `step` has the ambiguity that it would have with unambiguous premises.
static enum ambiguity ambiguity_of(const struct proof *proof, const struct step *step,
                                   const step_id premises[]) {
    enum ambiguity most = step->ambiguous;
    bool anchored = false;
    for (int i = 0; i < step->premise_count; i++) {
        enum ambiguity premise = proof->steps[premises[i]].ambiguous;
        most = premise > most ? premise : most;
        anchored |= premise == UNAMBIGUOUS;
    }
    if (most != ONE_SIDED || step->ambiguous)
        return most;
    // Any other premise shares a term with the equation.
    if (anchored && step->premise_count == 2 && inference_rules[step->inference].schema)
        return UNAMBIGUOUS;
    return step->inference >= EQUAL_FLIP && step->inference <= EQUAL_FORK ? ONE_SIDED : AMBIGUOUS;
}

static step_id add_step(struct proof *proof, struct step step, const step_id premises[]) {
    if (!step.claim)
        return 0;
    step.cost = step.inference != ASSUME;
    for (int i = 0; i < step.premise_count; i++) {
        if (!premises[i])
            return 0;
        const struct step *premise = &proof->steps[premises[i]];
        step.depths |= premise->depths;
        step.cost += is_repeated_cover(proof, premises, i) ? 1 : premise->cost + 1;
        step.cost = step.cost < MAX_COST ? step.cost : MAX_COST;
    }
    step.ambiguous = ambiguity_of(proof, &step, premises);
    if (step.inference == CASE && step.premise_count > 1)
        step.depths &= ~proof->steps[premises[0]].depths;
    make_room(proof, step.premise_count);
    uint64_t hash = hash_of(&step, premises);
    struct recent_step *recent = &proof->recent[hash >> (64 - RECENT_BITS)];
    if (recent->hash == (uint32_t)(hash >> 16) &&
        is_same_step(proof, recent->step, &step, premises))
        return recent->step;
    step.first_premise = proof->premise_count;
    for (int i = 0; i < step.premise_count; i++)
        proof->premises[proof->premise_count++] = premises[i];
    proof->steps[proof->step_count] = step;
    *recent = (struct recent_step){(uint32_t)(hash >> 16), proof->step_count};
    return proof->step_count++;
}

void proof_forget_from(struct proof *proof, step_id first) {
    if (first < proof->step_count) {
        proof->premise_count = proof->steps[first].first_premise;
        proof->step_count = first;
    }
}

step_id proof_keep_cheaper(struct proof *proof, step_id best, step_id other, step_id first) {
    if (other && (!best || proof->steps[other].cost < proof->steps[best].cost))
        return other;
    proof_forget_from(proof, first);
    return best;
}

step_id proof_assume(struct proof *proof, expression claim, int depth) {
    assert(depth < MAX_DEPTH);
    struct step step = {(depth_set)1 << depth, ASSUME, proof->step_count, .claim = claim};
    return add_step(proof, step, (step_id[1]){0});
}

step_id proof_step(struct proof *proof, enum inference inference, int number, expression claim,
                   const step_id premises[], int count) {
    bool determined =
        inference == BY_LEMMA || inference == BY_OWN_LEMMA || inference == BY_AGREEMENT;
    struct step step = {.inference = inference,
                        .number = number,
                        .claim = claim,
                        .premise_count = count,
                        .ambiguous = determined ? UNAMBIGUOUS : AMBIGUOUS};
    return add_step(proof, step, count ? premises : (step_id[1]){0});
}

step_id proof_infer(struct proof *proof, enum inference inference, expression claim,
                    const step_id premises[MAX_SCHEMA_PREMISES]) {
    const struct schema *schema = &proof->schemas[inference];
    expression values['z' - 'a' + 1] = {0};
    for (int i = 0; i < schema->premise_count; i++)
        if (!premises[i] || !expression_match(&proof->store, schema->premises[i],
                                              claim_of(proof, premises[i]), values))
            return 0;
    struct step step = {.inference = inference,
                        .claim = claim ? claim
                                       : expression_fill(&proof->store, schema->conclusion, values),
                        .premise_count = schema->premise_count};
    // A detour may come back to where it began.
    for (int i = 0; i < schema->premise_count; i++)
        if (claim_of(proof, premises[i]) == step.claim)
            return premises[i];
    if (inference_rules[inference].open && !inference_rules[inference].indexed)
        step.ambiguous =
            inference == EQUAL_SELF || inference == EQUAL_NODES ? ONE_SIDED : AMBIGUOUS;
    return add_step(proof, step, premises);
}

struct walk {
    void (*visit)(const struct proof *proof, step_id step, void *context);
    void *context;
    bool *seen;
};

static void walk_from(const struct proof *proof, step_id id, const struct walk *walk) {
    if (walk->seen[id])
        return;
    walk->seen[id] = true;
    walk->visit(proof, id, walk->context);
    for (int i = 0; i < proof->steps[id].premise_count; i++)
        walk_from(proof, premise_of(proof, id, i), walk);
}

void proof_walk(const struct proof *proof, step_id part,
                void (*visit)(const struct proof *proof, step_id step, void *context),
                void *context) {
    struct walk walk = {visit, context, memory_zeroed((size_t)part + 1, sizeof(bool))};
    walk_from(proof, part, &walk);
    free(walk.seen);
}

static void note_use(const struct proof *proof, step_id id, void *context) {
    const struct step *step = &proof->steps[id];
    struct uses *uses = context;
    if (step->inference == BY_LEMMA) {
        expression level = claim_part(proof, premise_of(proof, id, 0), 3);
        uses->lemmas[head_of(&proof->store, level) == HEAD_NEXT][step->number] = true;
    }
    if (step->inference == BY_AGREEMENT)
        uses->agreement[head_of(&proof->store, claim_part(proof, id, 0)) == HEAD_NEXT] = true;
}

void proof_collect_uses(const struct proof *proof, step_id part, struct uses *uses) {
    proof_walk(proof, part, note_use, uses);
}
