#include "solver/trees/inference/checker.h"
#include "solver/trees/inference/cover.h"
#include "solver/trees/rank/rank.h"

static bool check_for_rule(struct checker *c, step_id part, const struct statement *outer,
                           int rule) {
    struct statement inner = first_rule_case(c->proof, rule, outer);
    return check_case(c, part, outer, &inner);
}

static bool check_well_founded(struct checker *c, int number) {
    struct proof *proof = c->proof;
    const struct clause *rule = &proof->presentation->rules[number];
    struct statement statement = part_statement(proof, rule, 0);
    struct form head = proof->store.forms[statement.conclusion];
    for (int i = 0; i < rule->premise_count; i++) {
        struct form premise = proof->store.forms[statement.hypotheses[i]];
        statement.conclusion = MAKE(&proof->store, HEAD_BELOW, premise.parts[0], premise.parts[1],
                                    head.parts[0], head.parts[1]);
        if (!check_case(c, proof->parts.ranks[number][i], &statement, NULL))
            return false;
    }
    struct statement outer = closure_statement(proof);
    return check_for_rule(c, proof->parts.closures[number], &outer, number);
}

// A shared part is checked for its first rule, so it takes only earlier rules for granted.
static bool check_for_cover(struct checker *c, const struct statement *outer, int rule) {
    struct proof *proof = c->proof;
    int cover = proof->parts.agreement_covers[rule] - 1;
    if (cover < 0 || cover >= proof->covers->count || !cover_holds(proof, cover, rule))
        return false;
    struct form hit = proof->store.forms[outer->hypotheses[0]];
    struct statement inner = cover_case(proof, cover, hit.parts, outer->variable_count);
    return agreement_owner(proof, rule) < rule ||
           check_case(c, proof->parts.agreement[rule], outer, &inner);
}

static bool check_agreement(struct checker *c) {
    struct proof *proof = c->proof;
    struct statement outer = agreement_statement(proof);
    c->lemmas_on_top = proof->lemmas->invariant_count;
    c->agreement_on_top = false;
    for (int r = 0; r < proof->presentation->rule_count; r++) {
        step_id part = proof->parts.agreement[r];
        if (!is_step(c, part) || proof->steps[part].premise_count != outer.count + 1)
            return false;
        c->agreement_rule = r;
        c->second_hit = premise_of(proof, part, 1);
        if (proof->parts.agreement_covers[r] ? !check_for_cover(c, &outer, r)
                                             : !check_for_rule(c, part, &outer, r))
            return false;
    }
    return true;
}

const char *rank_check(struct checker *c) {
    struct proof *proof = c->proof;
    c->lemmas_apply = false;
    for (int r = 0; r < proof->presentation->rule_count; r++)
        if (c->setting & ON_NORMAL_TREES && !check_well_founded(c, r))
            return "a rule is not shown to be well founded";
    c->lemmas_apply = true;
    for (int i = 0; i < proof->law_count; i++)
        if (!check_clause(c, proof->parts.laws[i], &proof->laws[i].clause, false))
            return "the proof of the law is wrong";
    for (int l = 0; l < proof->lemmas->count; l++) {
        c->lemmas_on_top = l;
        c->agreement_on_top = l >= proof->lemmas->invariant_count;
        if (proof->parts.lemmas[l] &&
            !check_clause(c, proof->parts.lemmas[l], &proof->lemmas->list[l].clause, true))
            return "the proof of a lemma is wrong";
    }
    return check_agreement(c) ? NULL : "the proof that hits agree is wrong";
}
