#include "solver/trees/inference/checker.h"

#include "common/memory.h"
#include "solver/trees/inference/cover.h"

#include <stdlib.h>

struct scope {
    int outer;
    int variable_count; // its hypotheses speak of no others
    int barred;         // nonzero once it has ended, and while it is set aside
};

static bool check(struct checker *c, step_id id, expression claim);

static bool is(const struct checker *c, expression e, enum head head) {
    return head_of(&c->proof->store, e) == head;
}

static bool assume(struct checker *c, step_id id, const struct statement *statement) {
    const struct proof *proof = c->proof;
    for (int i = 0; i < statement->count; i++) {
        step_id hypothesis = premise_of(proof, id, i);
        if (!is_step(c, hypothesis) || proof->steps[hypothesis].inference != ASSUME ||
            claim_of(proof, hypothesis) != statement->hypotheses[i] ||
            !variables_below(&proof->store, statement->hypotheses[i],
                             c->scopes[c->scope].variable_count))
            return false;
        c->scope_of[hypothesis] = c->scope;
    }
    return true;
}

// A case's variables must be new, so it may not use the scopes that know of them.
static void set_aside(struct checker *c, int first_variable, int change) {
    for (int s = c->scope; s; s = c->scopes[s].outer)
        if (c->scopes[s].variable_count > first_variable)
            c->scopes[s].barred += change;
}

bool check_case(struct checker *c, step_id id, const struct statement *statement,
                const struct statement *inner) {
    const struct proof *proof = c->proof;
    if (!is_step(c, id) || proof->steps[id].inference != CASE ||
        proof->steps[id].premise_count != statement->count + 1)
        return false;
    int outer = c->scope, first = proof->steps[id].number;
    set_aside(c, first, 1);
    c->scopes = memory_resize(c->scopes, c->scope_count + 1, sizeof *c->scopes);
    c->scope = c->scope_count++;
    c->scopes[c->scope] = (struct scope){outer, first + statement->variable_count, 0};
    bool right =
        assume(c, id, statement) && (inner ? check_case(c, body_of(proof, id), inner, NULL)
                                           : check(c, body_of(proof, id), statement->conclusion));
    c->scopes[c->scope].barred++;
    c->scope = outer;
    set_aside(c, first, -1);
    return right;
}

static bool check_refutation(struct checker *c, step_id id, expression hypothesis) {
    struct statement statement = {1, {hypothesis}, MAKE(&c->proof->store, HEAD_FALSE, 0), 0};
    return hypothesis && check_case(c, id, &statement, NULL);
}

// Whether the step's premises hold, and they and its claim are one instance of the schemas.
static bool check_instance(struct checker *c, step_id id, const expression schemas[], int count,
                           expression conclusion) {
    struct proof *proof = c->proof;
    expression values[MAX_HOLES] = {0};
    if (proof->steps[id].premise_count != count)
        return false;
    for (int i = 0; i < count; i++) {
        step_id premise = premise_of(proof, id, i);
        if (!check(c, premise, 0) ||
            !expression_match(&proof->store, schemas[i], claim_of(proof, premise), values))
            return false;
    }
    return expression_match(&proof->store, conclusion, claim_of(proof, id), values);
}

bool check_application(struct checker *c, step_id id, const struct clause *clause,
                       expression level) {
    struct substitution holes = substitution_fresh(&c->proof->store, &clause->graph, HEAD_HOLE, 0);
    struct statement statement = clause_statement(c->proof, clause, &holes, level);
    return check_instance(c, id, statement.hypotheses, statement.count, statement.conclusion);
}

static bool check_applied(struct checker *c, step_id id) {
    struct statement statement = applied_statement(c->proof, id);
    return check_instance(c, id, statement.hypotheses, statement.count, statement.conclusion);
}

static bool level_allowed(struct checker *c, expression level, bool on_top) {
    struct expressions *store = &c->proof->store;
    return c->lemmas_apply && (level == level_expression(store, false) ||
                               (on_top && level == level_expression(store, true)));
}

static bool check_lemma(struct checker *c, step_id id) {
    const struct proof *proof = c->proof;
    int number = proof->steps[id].number;
    if (number < 0 || number >= proof->lemmas->count || !proof->parts.lemmas[number] ||
        proof->steps[id].premise_count == 0 || !is_step(c, premise_of(proof, id, 0)))
        return false;
    expression level = claim_part(proof, premise_of(proof, id, 0), 3);
    return level_allowed(c, level, number < c->lemmas_on_top) && check_applied(c, id);
}

static bool check_rule(struct checker *c, step_id id) {
    int number = c->proof->steps[id].number;
    return number >= 0 && number < c->proof->presentation->rule_count && check_applied(c, id);
}

// The atom that a split or an unfolding is about, with head 0 if the step is malformed.
static struct form check_subject(struct checker *c, step_id id, int cases) {
    const struct proof *proof = c->proof;
    if (proof->steps[id].premise_count != 1 + cases || !is(c, claim_of(proof, id), HEAD_FALSE) ||
        !check(c, premise_of(proof, id, 0), 0))
        return (struct form){0};
    return proof->store.forms[claim_of(proof, premise_of(proof, id, 0))];
}

static bool check_split(struct checker *c, step_id id) {
    if (check_subject(c, id, 2).head != HEAD_ATOM)
        return false;
    for (int hits = 0; hits < 2; hits++) {
        struct statement statement =
            split_case(c->proof, claim_of(c->proof, premise_of(c->proof, id, 0)), hits);
        if (!check_case(c, premise_of(c->proof, id, 1 + hits), &statement, NULL))
            return false;
    }
    return true;
}

// The case of an unfolding for a rule: its own, or that of a cover.
static bool check_rule_case(struct checker *c, step_id id, struct form hit, int rule) {
    struct proof *proof = c->proof;
    step_id branch = premise_of(proof, id, 1 + rule);
    bool covered = proof->steps[branch].inference == BY_COVER;
    int cover = proof->steps[branch].number;
    if (covered) {
        if (c->subject || !is(c, claim_of(proof, branch), HEAD_FALSE) || cover < 0 ||
            cover >= proof->covers->count || !cover_holds(proof, cover, rule) ||
            proof->steps[branch].premise_count != 1)
            return false;
        if (is_repeated_cover(proof, premises_of(proof, id), 1 + rule))
            return true;
        step_id inner = premise_of(proof, branch, 0);
        if (!is_step(c, inner) || inner >= branch)
            return false;
        branch = inner;
    }
    int first = proof->steps[branch].number;
    struct statement statement = covered ? cover_case(proof, cover, hit.parts, first)
                                         : rule_case(proof, rule, hit.parts, first);
    return variables_below(&proof->store, claim_of(proof, premise_of(proof, id, 0)), first) &&
           check_case(c, branch, &statement, NULL);
}

static bool check_unfolding(struct checker *c, step_id id) {
    struct proof *proof = c->proof;
    struct form hit = check_subject(c, id, proof->presentation->rule_count);
    if (hit.head != HEAD_ATOM || !is(c, hit.parts[4], HEAD_HIT) ||
        !(c->subject || level_allowed(c, hit.parts[3], true)))
        return false;
    for (int r = 0; r < proof->presentation->rule_count; r++) {
        step_id branch = premise_of(proof, id, 1 + r);
        if (!is_step(c, branch))
            return false;
        if (proof->steps[branch].inference == BY_SYMMETRY && proof->steps[branch].number == r &&
            r < c->agreement_rule && premise_of(proof, id, 0) == c->second_hit)
            continue;
        if (!check_rule_case(c, id, hit, r))
            return false;
    }
    return true;
}

static bool check_inference(struct checker *c, step_id id) {
    struct proof *proof = c->proof;
    struct step step = proof->steps[id];
    switch (step.inference) {
    case ASSUME:
    case CASE:
    case BY_COVER:
    case BY_SYMMETRY:
        return false;
    case BY_CONTRADICTION:
        return step.premise_count == 1 &&
               check_refutation(c, premise_of(proof, id, 0),
                                claim_negation(&proof->store, step.claim));
    case BY_SPLIT:
        return check_split(c, id);
    case BY_UNFOLDING:
        return check_unfolding(c, id);
    case BY_LEMMA:
        return check_lemma(c, id);
    case BY_OWN_LEMMA:
        return c->subject && proof->kind->check_lemma(c, id);
    case BY_AGREEMENT:
        return is(c, step.claim, HEAD_AGREE) &&
               level_allowed(c, claim_part(proof, id, 0), c->agreement_on_top);
    case BY_RULE:
        return check_rule(c, id);
    default:
        break;
    }
    const struct schema *schema = &proof->schemas[step.inference];
    return !(inference_rules[step.inference].needs & ~c->setting) &&
           check_instance(c, id, schema->premises, schema->premise_count, schema->conclusion) &&
           (step.inference != EQUAL_CLASH || sides_clash(proof, premise_of(proof, id, 0)));
}

// Premises come before their step, so no argument is circular. `claim` may be 0 for any.
static bool check(struct checker *c, step_id id, expression claim) {
    if (!is_step(c, id) || (claim && claim_of(c->proof, id) != claim))
        return false;
    if (!c->scopes[c->scope_of[id]].barred)
        return true;
    for (int i = 0; i < c->proof->steps[id].premise_count; i++)
        if (premise_of(c->proof, id, i) >= id)
            return false;
    if (!check_inference(c, id))
        return false;
    c->scope_of[id] = c->scope;
    return true;
}

bool check_clause(struct checker *c, step_id part, const struct clause *clause, bool top) {
    struct statement statement =
        part_statement(c->proof, clause, level_expression(&c->proof->store, top));
    return check_case(c, part, &statement, NULL);
}

const char *proof_check(struct proof *proof) {
    const struct presentation *presentation = proof->presentation;
    struct checker c = {
        .proof = proof,
        .setting = (presentation->measure == MEASURE_SIZE ? ON_SIZES : ON_HEIGHTS) |
                   (presentation->carrier == CARRIER_ALL_TREES ? ON_ALL_TREES : ON_NORMAL_TREES),
        .agreement_rule = -1,
        .scope_of = memory_zeroed(proof->step_count, sizeof(int)),
        .scope_count = 1,
        .scopes = memory_zeroed(1, sizeof(struct scope))};
    covers_read_rules(proof);
    c.scopes[0].barred = 1;
    c.lemmas_apply = true;
    const char *fault = check_clause(&c, proof->parts.target, proof->target, false)
                            ? proof->kind->check(&c)
                            : "the witness against the target is wrong";
    free(c.scope_of);
    free(c.scopes);
    return fault;
}
