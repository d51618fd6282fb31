#include "solver/trees/inference/share.h"

#include "common/memory.h"

#include <string.h>

// The proof of a rule's case, on its way to being that of a cover.
struct transfer {
    struct sharing *sharing;
    struct proof *proof;
    int rule, depth;
    step_id finished;
    uint32_t used; // its hypotheses
    struct form hit;
    int first, end; // the rule's variables
    int shift;      // of the variables after those, to make room for the cover's
    int variable_count;
    expression values[MAX_HOLES]; // by hole of the cover, the rule's term
};

static struct copy *copy_at(const struct transfer *t, step_id id) {
    return &t->sharing->copies[id];
}

static void note_copy(const struct transfer *t, step_id id, step_id copy) {
    *copy_at(t, id) = (struct copy){t->sharing->attempt, copy};
}

static void mark_steps(const struct transfer *t, step_id id) {
    const struct step *step = &t->proof->steps[id];
    if (!(step->depths >> t->depth & 1) || copy_at(t, id)->attempt == t->sharing->attempt)
        return;
    note_copy(t, id, id);
    for (int i = 0; i < step->premise_count; i++)
        mark_steps(t, premise_of(t->proof, id, i));
}

static uint32_t used_hypotheses(const struct transfer *t) {
    uint32_t used = 0;
    t->sharing->attempt++;
    mark_steps(t, body_of(t->proof, t->finished));
    for (int i = 0; i < t->proof->steps[t->finished].premise_count - 1; i++)
        if (copy_at(t, premise_of(t->proof, t->finished, i))->attempt == t->sharing->attempt)
            used |= 1U << i;
    return used;
}

// What an expression becomes when no premise tells. This is a guess, which the next inference
// tests. 0 if it speaks of what the cover hides.
static expression abstract(const struct transfer *t, expression e) {
    struct expressions *store = &t->proof->store;
    struct form form = store->forms[e];
    bool variable = form.head == HEAD_VARIABLE;
    if (variable && form.parts[0] < t->first)
        return e;
    if (variable && form.parts[0] >= t->end)
        return MAKE(store, HEAD_VARIABLE, form.parts[0] + t->shift);
    for (int v = 0; v < t->variable_count; v++)
        if (t->values[HIT_HOLES + v] == e)
            return MAKE(store, HEAD_VARIABLE, t->first + v);
    for (int i = 0; i < head_arity((enum head)form.head); i++) {
        form.parts[i] = abstract(t, form.parts[i]);
        if (!form.parts[i])
            return 0;
    }
    return variable ? 0 : expression_make(store, form);
}

static step_id copy_step(const struct transfer *t, step_id id);

// The case with the statement's hypotheses in place of those in `chosen`.
static step_id copy_case(const struct transfer *t, step_id id, const struct statement *statement,
                         uint32_t chosen, int first) {
    struct proof *proof = t->proof;
    step_id premises[MAX_CLAIMS + 1];
    for (int i = 0; i < statement->count; i++, chosen &= chosen - 1) {
        step_id hypothesis = premise_of(proof, id, __builtin_ctz(chosen));
        premises[i] = proof_assume(proof, statement->hypotheses[i], depth_of(proof, hypothesis));
        note_copy(t, hypothesis, premises[i]);
    }
    premises[statement->count] = copy_step(t, body_of(proof, id));
    return proof_step(proof, CASE, first, statement->conclusion, premises, statement->count + 1);
}

static step_id copy_inner_case(const struct transfer *t, step_id id,
                               const struct statement *statement) {
    return copy_case(t, id, statement, UINT32_MAX, t->proof->steps[id].number + t->shift);
}

// The case `index` of a split or an unfolding of `atom`.
static step_id copy_branch(const struct transfer *t, step_id move, int index, step_id atom) {
    struct proof *proof = t->proof;
    step_id id = premise_of(proof, move, 1 + index);
    struct form hit = proof->store.forms[claim_of(proof, atom)];
    if (proof->steps[id].inference == BY_SYMMETRY)
        return id;
    if (proof->steps[id].inference == CASE) {
        struct statement statement =
            proof->steps[move].inference == BY_SPLIT
                ? split_case(proof, claim_of(proof, atom), index)
                : rule_case(proof, index, hit.parts, proof->steps[id].number + t->shift);
        return copy_inner_case(t, id, &statement);
    }
    if (copy_at(t, id)->attempt != t->sharing->attempt) {
        int cover = proof->steps[id].number;
        step_id inner = premise_of(proof, id, 0);
        struct statement statement =
            cover_case(proof, cover, hit.parts, proof->steps[inner].number + t->shift);
        inner = copy_inner_case(t, inner, &statement);
        note_copy(t, id, proof_step(proof, BY_COVER, cover, statement.conclusion, &inner, 1));
    }
    return copy_at(t, id)->step;
}

static step_id copy_move(const struct transfer *t, step_id id) {
    struct step step = t->proof->steps[id];
    step_id premises[1 + PRESENTATION_MAX_RULES] = {copy_step(t, premise_of(t->proof, id, 0))};
    for (int i = 1; i < step.premise_count && premises[i - 1]; i++)
        premises[i] = copy_branch(t, id, i - 1, premises[0]);
    return proof_step(t->proof, step.inference, 0, step.claim, premises, step.premise_count);
}

static step_id copy_contradiction(const struct transfer *t, step_id id) {
    struct expressions *store = &t->proof->store;
    expression claim = abstract(t, claim_of(t->proof, id));
    if (!claim)
        return 0;
    struct statement negation = {1, {claim_negation(store, claim)}, MAKE(store, HEAD_FALSE, 0), 0};
    step_id refuted = copy_inner_case(t, premise_of(t->proof, id, 0), &negation);
    return proof_step(t->proof, BY_CONTRADICTION, 0, claim, &refuted, 1);
}

// The conclusion of a step whose premises' copies are given, or 0 if they do not fit the schemas.
static expression conclude(const struct transfer *t, step_id id, const step_id premises[],
                           const expression schemas[], expression conclusion) {
    struct proof *proof = t->proof;
    expression values[MAX_HOLES] = {0};
    for (int i = 0; i < proof->steps[id].premise_count; i++)
        if (!expression_match(&proof->store, schemas[i], claim_of(proof, premises[i]), values))
            return 0;
    expression claim = expression_fill(&proof->store, conclusion, values);
    if (claim)
        return claim;
    expression before[MAX_HOLES] = {0};
    expression_match(&proof->store, conclusion, claim_of(proof, id), before);
    for (int i = 0; i < MAX_HOLES; i++)
        if (before[i] && !values[i])
            values[i] = abstract(t, before[i]);
    return expression_fill(&proof->store, conclusion, values);
}

static step_id copy_inference(const struct transfer *t, step_id id) {
    struct proof *proof = t->proof;
    struct step step = proof->steps[id];
    step_id premises[MAX_CLAIMS] = {0};
    for (int i = 0; i < step.premise_count; i++) {
        premises[i] = copy_step(t, premise_of(proof, id, i));
        if (!premises[i])
            return 0;
    }
    if (step.inference == BY_LEMMA || step.inference == BY_RULE) {
        struct statement schemas = applied_statement(proof, id);
        expression claim = conclude(t, id, premises, schemas.hypotheses, schemas.conclusion);
        return proof_step(proof, step.inference, step.number, claim, premises, step.premise_count);
    }
    if (step.inference == EQUAL_CLASH && !sides_clash(proof, premises[0]))
        return 0;
    if (!inference_rules[step.inference].open)
        return proof_infer(proof, step.inference, 0, premises);
    const struct schema *schema = &proof->schemas[step.inference];
    expression claim = conclude(t, id, premises, schema->premises, schema->conclusion);
    return claim ? proof_infer(proof, step.inference, claim, premises) : 0;
}

static step_id copy_step(const struct transfer *t, step_id id) {
    const struct step *step = &t->proof->steps[id];
    // What holds outside the case stays, with any cases in it, whose variables mean something else.
    if (!(step->depths >> t->depth) &&
        (!step->ambiguous || variables_below(&t->proof->store, step->claim, t->first)))
        return id;
    if (copy_at(t, id)->attempt != t->sharing->attempt)
        note_copy(t, id,
                  step->inference == BY_SPLIT || step->inference == BY_UNFOLDING ? copy_move(t, id)
                  : step->inference == BY_CONTRADICTION ? copy_contradiction(t, id)
                                                        : copy_inference(t, id));
    return copy_at(t, id)->step;
}

// The step that closes the cover's case, or 0.
static step_id try_cover(struct transfer *t, int cover) {
    struct proof *proof = t->proof;
    const struct statement *general = &proof->covers->list[cover].statement;
    t->variable_count = general->variable_count;
    t->shift = t->first + t->variable_count > t->end ? t->first + t->variable_count - t->end : 0;
    memset(t->values, 0, (HIT_HOLES + (size_t)t->variable_count) * sizeof *t->values);
    uint32_t used = t->used;
    for (int i = 0; i < general->count; i++, used &= used - 1)
        expression_match(&proof->store, general->hypotheses[i],
                         claim_of(proof, premise_of(proof, t->finished, __builtin_ctz(used))),
                         t->values);
    step_id mark = proof->step_count;
    struct statement statement = cover_case(proof, cover, t->hit.parts, t->first);
    t->sharing->attempt++;
    step_id copy = copy_case(t, t->finished, &statement, t->used, t->first);
    if (!copy)
        proof_forget_from(proof, mark);
    return proof_step(proof, BY_COVER, cover, statement.conclusion, &copy, 1);
}

static uint32_t rules_of(const struct proof *proof, int cover) {
    return proof->covers->list[cover].rules;
}

// Adds one wanted rule after another to the cover. Returns the step for the last that held, or 0.
static step_id widen(struct transfer *t, int cover, uint32_t wanted) {
    struct proof *proof = t->proof;
    step_id best = 0;
    for (int r = 0; r < proof->presentation->rule_count; r++) {
        for (int i = 0; (wanted & ~rules_of(proof, cover)) >> r & 1; i++) {
            int wider = cover_widen(proof, cover, r, i);
            if (wider < 0)
                break;
            step_id closed =
                proof->covers->list[wider].tried == t->finished ? 0 : try_cover(t, wider);
            proof->covers->list[wider].tried = t->finished;
            best = closed ? closed : best;
            cover = closed ? wider : cover;
        }
    }
    return best || rules_of(proof, cover) == 1U << t->rule ? best : try_cover(t, cover);
}

static void make_room(struct sharing *sharing, int steps) {
    if (steps <= sharing->capacity)
        return;
    sharing->copies = memory_resize(sharing->copies, 2 * (size_t)steps, sizeof(struct copy));
    memset(sharing->copies + sharing->capacity, 0,
           (2 * (size_t)steps - sharing->capacity) * sizeof(struct copy));
    sharing->capacity = 2 * steps;
}

step_id share_with(struct sharing *sharing, struct proof *proof, step_id hit, step_id finished,
                   int rule, uint32_t wanted) {
    if (!wanted || proof->steps[finished].premise_count == 1)
        return 0;
    make_room(sharing, proof->step_count);
    int first = proof->steps[finished].number;
    struct transfer t = {.sharing = sharing,
                         .proof = proof,
                         .rule = rule,
                         .depth = depth_of(proof, premise_of(proof, finished, 0)),
                         .finished = finished,
                         .hit = proof->store.forms[claim_of(proof, hit)],
                         .first = first,
                         .end = first + proof->covers->rules[rule].variable_count};
    t.used = used_hypotheses(&t);
    int cover = t.used ? cover_of_rule(proof, rule, t.used) : -1;
    return cover < 0 ? 0 : widen(&t, cover, wanted);
}

void share_case(struct sharing *sharing, struct proof *proof, step_id hit, step_id cases[],
                int rule) {
    int count = proof->presentation->rule_count;
    uint32_t wanted = 0;
    for (int r = 0; r < count; r++)
        wanted |= (uint32_t)(r != rule && proof->steps[cases[r]].inference != BY_COVER) << r;
    step_id closed = share_with(sharing, proof, hit, cases[rule], rule, wanted);
    if (!closed)
        return;
    // An earlier cover gives up its rules only if it is then not needed at all.
    uint32_t rules = rules_of(proof, proof->steps[closed].number), taken = rules;
    for (int r = 0; r < count; r++)
        for (int other = 0; proof->steps[cases[r]].inference == BY_COVER && other < count; other++)
            if (cases[other] == cases[r] && !(rules >> other & 1))
                taken &= ~(1U << r);
    for (int r = 0; r < count && taken != 1U << rule; r++)
        if (taken >> r & 1)
            cases[r] = closed;
}
