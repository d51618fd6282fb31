#include "solver/trees/descent/lemmas.h"
#include "solver/trees/inference/checker.h"

enum {
    MAX_LEVELS = 15 // the prelude's weights allow this many atoms under one level
};

struct level descent_level(const struct proof *proof, step_id step, int premise) {
    const struct expressions *store = &proof->store;
    expression level = claim_part(proof, premise_of(proof, step, premise), 3);
    bool under = head_of(store, level) == HEAD_UNDER;
    level = under ? part_of(store, level, 0) : level;
    return (struct level){head_of(store, level) == HEAD_OWN ? part_of(store, level, 0) : -1, under};
}

enum comparison descent_compare(const struct proof *proof, step_id step,
                                const struct clause *subject) {
    int count =
        clause_level_count(descent_lemmas_of(proof)->list[proof->steps[step].number].clause);
    uint32_t kept = 0, replaced = 0;
    for (int i = 0; i < count; i++) {
        struct level level = descent_level(proof, step, i);
        if (level.origin < 0 || (!level.under && kept >> level.origin & 1))
            return LEVELS_ABOVE;
        *(level.under ? &replaced : &kept) |= 1U << level.origin;
    }
    if (kept & replaced || count > MAX_LEVELS)
        return LEVELS_ABOVE;
    return __builtin_popcount(kept) < clause_level_count(subject) ? LEVELS_BELOW : LEVELS_EQUAL;
}

bool descent_check_lemma(struct checker *c, step_id id) {
    const struct proof *proof = c->proof;
    const struct descent_lemma *subject = c->subject;
    int number = proof->steps[id].number;
    if (number < 0 || number >= descent_lemmas_of(proof)->count)
        return false;
    const struct descent_lemma *lemma = &descent_lemmas_of(proof)->list[number];
    if ((!lemma->part && number != CONJECTURE_FIRING) ||
        !check_application(c, id, lemma->clause, 0))
        return false;
    if (lemma->group != subject->group)
        return lemma->group < subject->group;
    enum comparison levels = descent_compare(proof, id, subject->clause);
    return levels == LEVELS_BELOW || (levels == LEVELS_EQUAL && lemma->rank < subject->rank);
}

static bool states_obligations(const struct proof *proof) {
    const struct descent_lemma *list = descent_lemmas_of(proof)->list;
    struct clause firing = clause_of_firing(&proof->presentation->rules[0]);
    struct clause agreement = clause_of_agreement();
    return descent_lemmas_of(proof)->count > CONJECTURE_AGREEMENT && list[CONJECTURE_LAW].part &&
           list[CONJECTURE_AGREEMENT].part &&
           clause_equal(list[CONJECTURE_FIRING].clause, &firing) && proof->law_count == 1 &&
           clause_equal(list[CONJECTURE_LAW].clause, &proof->laws->clause) &&
           clause_equal(list[CONJECTURE_AGREEMENT].clause, &agreement);
}

const char *descent_check(struct checker *c) {
    struct proof *proof = c->proof;
    if (!(c->setting & ON_ALL_TREES) || proof->lemmas->count || !states_obligations(proof))
        return "the lemmas do not state the obligations";
    c->lemmas_apply = false;
    for (int l = 0; l < descent_lemmas_of(proof)->count; l++) {
        const struct descent_lemma *subject = c->subject = &descent_lemmas_of(proof)->list[l];
        if (!subject->part)
            continue;
        struct statement statement =
            part_statement(proof, subject->clause, MAKE(&proof->store, HEAD_OWN, 0));
        if (!check_case(c, subject->part, &statement, NULL))
            return "the proof of a lemma is wrong";
    }
    return NULL;
}
