#include "solver/trees/inference/assemble.h"
#include "solver/trees/inference/bounds.h"
#include "solver/trees/rank/rank.h"

const struct proof_kind proof_by_rank = {rank_write, rank_check, .print = rank_print};

enum {
    SHARED_PART_COST = 80 // what a part of agreement must save to pay for its own statement
};

static step_id agreement_body(struct assembly *a, int first) {
    struct proof *proof = a->proof;
    struct branch *branch = &a->justifier.branch;
    expression falsity = MAKE(&proof->store, HEAD_FALSE, 0);
    int count = proof->presentation->rule_count;
    step_id premises[1 + PRESENTATION_MAX_RULES] = {branch_fact(branch, fact_name(0, 0, 1))};
    if (branch->at.closed)
        return branch->at.closed;
    for (int second = 0; second < first; second++)
        premises[1 + second] = proof_step(proof, BY_SYMMETRY, second, falsity, NULL, 0);
    for (int second = first; second < count; second++) {
        if (premises[1 + second])
            continue;
        struct task task =
            obligation_task(a->candidate, (struct obligation){(int8_t)first, (int8_t)second});
        step_id finished = premises[1 + second] = prove_cheaply(a, &task);
        if (!finished || case_is_idle(proof, finished))
            return finished ? body_of(proof, finished) : 0;
        share_case(&a->justifier.sharing, proof, premises[0], premises + 1, second);
    }
    return proof_step(proof, BY_UNFOLDING, 0, falsity, premises, 1 + count);
}

static step_id prove_closure(struct assembly *a, int rule) {
    struct branch *branch = &a->justifier.branch;
    struct statement outer = closure_statement(a->proof);
    struct statement inner = first_rule_case(a->proof, rule, &outer);
    struct open_case around, within;
    branch_enter(branch, &around, &outer, 0, 0);
    branch_enter(branch, &within, &inner, fact_name(0, 0, 0), rule);
    step_id normal = branch_normal(branch, MAKE(&a->proof->store, HEAD_VARIABLE, 2));
    return branch_leave(branch, &around, branch_leave(branch, &within, normal));
}

// Writes the rule's part, which may serve for some of the `later` rules too.
static void prove_agreement_of(struct assembly *a, int rule, uint32_t later) {
    struct proof *proof = a->proof;
    struct branch *branch = &a->justifier.branch;
    struct statement outer = agreement_statement(proof);
    struct statement inner = first_rule_case(proof, rule, &outer);
    struct open_case around, within;
    branch_enter(branch, &around, &outer, 0, 0);
    branch_enter(branch, &within, &inner, fact_name(0, 0, 0), rule);
    step_id finished = branch_leave(branch, &within, agreement_body(a, rule));
    step_id shared = finished ? share_with(&a->justifier.sharing, proof, around.hypotheses[0],
                                           finished, rule, later)
                              : 0;
    int cover = proof->steps[shared].number;
    later &= shared ? proof->covers->list[cover].rules : 0;
    bool pays = __builtin_popcount(later) * proof->steps[shared].cost > SHARED_PART_COST;
    step_id part = branch_leave(branch, &around, pays ? premise_of(proof, shared, 0) : finished);
    for (uint32_t rules = 1U << rule | (pays ? later : 0); rules; rules &= rules - 1) {
        proof->parts.agreement[__builtin_ctz(rules)] = part;
        proof->parts.agreement_covers[__builtin_ctz(rules)] = pays ? 1 + cover : 0;
    }
}

static step_id prove_below(struct branch *branch, expression small, expression large, bool strict) {
    struct expressions *store = &branch->proof->store;
    return prove_by_chain(branch,
                          MAKE(store, HEAD_BOUND, expression_number(store, strict), small, large));
}

// Tries the ways in which two inputs can be below two others.
static step_id prove_rank(struct branch *branch, expression premise, expression head) {
    struct proof *proof = branch->proof;
    struct form inner = proof->store.forms[premise], outer = proof->store.forms[head];
    for (int form = 0; form < 4; form++) {
        bool swap_head = form & 1, swap_premise = form >> 1;
        expression x = inner.parts[swap_premise], y = inner.parts[!swap_premise];
        expression a = outer.parts[swap_head], b = outer.parts[!swap_head];
        expression claim = MAKE(&proof->store, HEAD_BELOW, x, y, a, b);
        step_id second = prove_below(branch, y, b, true);
        step_id rank =
            INFER_CLAIM(proof, RANK_BOTH_BELOW, claim, prove_below(branch, x, b, true), second);
        if (!rank)
            rank = INFER(proof, RANK_EACH_BELOW, prove_below(branch, x, a, false), second);
        if (!rank)
            continue;
        rank = swap_head ? INFER(proof, RANK_SWAP_HEAD, rank) : rank;
        return swap_premise ? INFER(proof, RANK_SWAP_PREMISE, rank) : rank;
    }
    return 0;
}

static bool prove_well_founded(struct assembly *a, int number) {
    struct proof *proof = a->proof;
    struct branch *branch = &a->justifier.branch;
    const struct clause *rule = &proof->presentation->rules[number];
    struct statement statement = part_statement(proof, rule, 0);
    for (int i = 0; i < rule->premise_count; i++) {
        struct open_case open;
        branch_enter(branch, &open, &statement, 0, 0);
        step_id rank = prove_rank(branch, statement.hypotheses[i], statement.conclusion);
        proof->parts.ranks[number][i] = branch_leave(branch, &open, rank);
        if (!rank)
            return false;
    }
    proof->parts.closures[number] = prove_closure(a, number);
    return proof->parts.closures[number];
}

static bool prove_agreement(struct assembly *a, struct uses *uses) {
    struct proof *proof = a->proof;
    int count = proof->presentation->rule_count;
    for (int r = 0; r < count; r++) {
        if (proof->parts.agreement[r])
            continue;
        uint32_t later = 0;
        for (int other = r + 1; other < count; other++)
            later |= (uint32_t)!proof->parts.agreement[other] << other;
        prove_agreement_of(a, r, later);
        if (!proof->parts.agreement[r])
            return false;
        proof_collect_uses(proof, proof->parts.agreement[r], uses);
    }
    return true;
}

static bool prove_used_lemmas(struct assembly *a, struct uses *uses) {
    struct proof *proof = a->proof;
    for (int l = 0; l < proof->lemmas->count; l++) {
        if (proof->parts.lemmas[l] || !(uses->lemmas[0][l] || uses->lemmas[1][l]))
            continue;
        struct task task = task_for_lemma(&a->base, l);
        proof->parts.lemmas[l] = prove_cheaply(a, &task);
        if (!proof->parts.lemmas[l])
            return false;
        proof_collect_uses(proof, proof->parts.lemmas[l], uses);
        l = -1;
    }
    return true;
}

bool rank_write(struct assembly *a, void *evidence) {
    (void)evidence;
    struct proof *proof = a->proof;
    const struct presentation *presentation = proof->presentation;
    for (int r = 0; r < presentation->rule_count; r++)
        if (presentation->carrier == CARRIER_NORMAL_TREES && !prove_well_founded(a, r))
            return false;
    struct uses uses = {0};
    for (int i = 0; i < proof->law_count; i++) {
        struct task law =
            obligation_task(a->candidate, (struct obligation){OBLIGATION_LAW, (int8_t)i});
        proof->parts.laws[i] = prove_cheaply(a, &law);
        if (!proof->parts.laws[i])
            return false;
        proof_collect_uses(proof, proof->parts.laws[i], &uses);
    }
    proof_collect_uses(proof, proof->parts.target, &uses);
    return prove_agreement(a, &uses) && prove_used_lemmas(a, &uses);
}
