#include "tests/solver/attempt.h"

#include "common/memory.h"
#include "solver/trees/inference/assemble.h"
#include "solver/trees/inference/checker.h"
#include "solver/trees/inference/cover.h"
#include "solver/trees/rank/rank.h"
#include "solver/trees/search/complete.h"

#include <stdlib.h>

enum {
    DAMAGES = 300
};

struct example {
    const char *law;
    struct settings settings;
};

static const struct example examples[] = {
    {"E7755", {.premises = PREMISES_STEPS}},
    {"E9680", {.premises = PREMISES_STEPS, .carrier = CARRIER_ALL_TREES}},
    {"E9337", {.premises = PREMISES_HITS, .measure = MEASURE_HEIGHT}},
    {"E4916", {.premises = PREMISES_HITS}},
};

struct fixture {
    struct search *search;
    struct law_clause target;
    struct proof proof;
    step_id *used; // the steps that the proof of the law needs, cases and hypotheses apart
    int used_count;
};

static void collect(struct fixture *f, step_id id, bool seen[]) {
    const struct step *step = &f->proof.steps[id];
    if (seen[id])
        return;
    seen[id] = true;
    if (step->inference != CASE && step->premise_count > 0)
        f->used[f->used_count++] = id;
    for (int i = 0; i < step->premise_count; i++)
        collect(f, premise_of(&f->proof, id, i), seen);
}

static void prove_example(struct fixture *f, struct example example) {
    example.settings.depth = 4;
    f->search = attempt_new(example.law, example.settings.carrier, example.settings.measure);
    assert_int_equal(completion_search(f->search, &example.settings), FAILURE_NONE);
    assert_true(law_clause_build_failure(&f->target, &f->search->view->target, 8));
    assert_true(proof_assemble(&f->proof, &f->search->candidate,
                               &(struct conclusion_plan){&proof_by_rank, NULL, &f->target.clause,
                                                         .target_recipe.strategy.generations = 1}));
    assert_null(proof_check(&f->proof));
    bool *seen = memory_zeroed(f->proof.step_count, sizeof *seen);
    f->used = memory_zeroed(f->proof.step_count, sizeof *f->used);
    f->used_count = 0;
    collect(f, f->proof.parts.laws[0], seen);
    free(seen);
}

static void fixture_free(struct fixture *f) {
    free(f->used);
    proof_free(&f->proof);
    attempt_free(f->search);
}

static void for_each_example(void (*test)(struct fixture *)) {
    for (size_t i = 0; i < sizeof examples / sizeof *examples; i++) {
        struct fixture f;
        prove_example(&f, examples[i]);
        test(&f);
        assert_null(proof_check(&f.proof));
        fixture_free(&f);
    }
}

static void swap_premises_and_claims(struct fixture *f) {
    struct proof *proof = &f->proof;
    uint64_t seed = 7;
    for (int done = 0; done < DAMAGES;) {
        struct step *step = &proof->steps[f->used[random_below(&seed, f->used_count)]];
        step_id other = f->used[random_below(&seed, f->used_count)];
        step_id *premise =
            &proof->premises[step->first_premise + random_below(&seed, step->premise_count)];
        if (claim_of(proof, other) == claim_of(proof, *premise) ||
            claim_of(proof, other) == step->claim)
            continue;
        assert_refused_with(proof, premise, other);
        assert_refused_with(proof, &step->claim, claim_of(proof, other));
        assert_refused_with(proof, &step->premise_count, step->premise_count - 1);
        done++;
    }
}

static void a_step_with_another_premise_or_claim_is_refused(void **state) {
    (void)state;
    for_each_example(swap_premises_and_claims);
}

static step_id case_of_rule(const struct proof *proof, step_id unfolding, int rule) {
    step_id id = premise_of(proof, unfolding, 1 + rule);
    return proof->steps[id].inference == BY_COVER ? premise_of(proof, id, 0) : id;
}

static void misuse_cases(struct fixture *f) {
    struct proof *proof = &f->proof;
    int splits = 0;
    for (int i = 0; i < f->used_count; i++) {
        step_id id = f->used[i];
        if (proof->steps[id].inference != BY_SPLIT)
            continue;
        step_id miss = premise_of(proof, id, 1), hit = premise_of(proof, id, 2);
        const struct step *later = &proof->steps[hit];
        assert_refused_with(proof,
                            &proof->premises[later->first_premise + later->premise_count - 1],
                            body_of(proof, miss));
        splits++;
    }
    for (int i = 0; i < f->used_count; i++)
        if (proof->steps[f->used[i]].inference == BY_UNFOLDING)
            assert_refused_with(proof, &proof->steps[case_of_rule(proof, f->used[i], 0)].number, 0);
    assert_true(splits > 0);
}

static void a_hypothesis_outside_its_case_and_an_old_variable_are_refused(void **state) {
    (void)state;
    for_each_example(misuse_cases);
}

// Returns how many cases it has damaged.
static int misuse_cover(struct proof *proof, step_id unfolding, int rule) {
    step_id *cases = &proof->premises[proof->steps[unfolding].first_premise + 1];
    if (proof->steps[cases[rule]].inference != BY_COVER)
        return 0;
    struct cover *cover = &proof->covers->list[proof->steps[cases[rule]].number];
    cover->places[rule][0] ^= 1;
    assert_non_null(proof_check(proof));
    cover->places[rule][0] ^= 1;
    int damaged = 0;
    for (int other = 0; other < proof->presentation->rule_count; other++) {
        if (!(cover->rules >> other & 1)) {
            assert_refused_with(proof, &cases[other], cases[rule]);
            damaged++;
        }
    }
    return damaged;
}

static void a_cover_is_refused_for_a_rule_that_is_no_instance_of_it(void **state) {
    (void)state;
    struct fixture f;
    prove_example(&f, (struct example){"E4916", {.premises = PREMISES_HITS}});
    int damaged = 0;
    for (int i = 0; i < f.used_count; i++)
        for (int r = 0; r < f.proof.presentation->rule_count; r++)
            if (f.proof.steps[f.used[i]].inference == BY_UNFOLDING)
                damaged += misuse_cover(&f.proof, f.used[i], r);
    assert_true(damaged > 0);
    assert_null(proof_check(&f.proof));
    fixture_free(&f);
}

static void a_shared_part_of_agreement_is_refused_for_other_rules(void **state) {
    (void)state;
    struct fixture f;
    prove_example(&f, examples[2]);
    struct parts *parts = &f.proof.parts, right = *parts;
    int count = f.proof.presentation->rule_count, damaged = 0;
    for (int r = 0; r < count; r++) {
        int cover = right.agreement_covers[r] - 1;
        for (int other = 0; other < count && cover >= 0; other++) {
            if (f.proof.covers->list[cover].rules >> other & 1)
                continue;
            parts->agreement[other] = right.agreement[r];
            parts->agreement_covers[other] = right.agreement_covers[r];
            assert_non_null(proof_check(&f.proof));
            *parts = right;
            damaged++;
        }
    }
    assert_true(damaged > 0);
    fixture_free(&f);
}

static void remove_parts(struct fixture *f) {
    struct proof *proof = &f->proof;
    struct parts *parts = &proof->parts;
    assert_refused_with(proof, &parts->laws[0], parts->target);
    assert_refused_with(proof, &parts->target, 0);
    for (int r = 0; r < proof->presentation->rule_count; r++) {
        assert_refused_with(proof, &parts->agreement[r], 0);
        if (parts->closures[r])
            assert_refused_with(proof, &parts->closures[r], 0);
        if (parts->ranks[r][0])
            assert_refused_with(proof, &parts->ranks[r][0], 0);
    }
    for (int l = 0; l < proof->lemmas->count; l++)
        if (parts->lemmas[l])
            assert_refused_with(proof, &parts->lemmas[l], 0);
}

static void a_proof_that_lacks_a_part_is_refused(void **state) {
    (void)state;
    for_each_example(remove_parts);
}

static void change_rules(struct fixture *f) {
    struct presentation *presentation = &f->search->candidate.presentation;
    for (int r = 0; r < presentation->rule_count; r++) {
        struct clause *rule = &presentation->rules[r];
        struct atom head = rule->head;
        rule->head.output = graph_constant(&rule->graph, 9);
        assert_non_null(proof_check(&f->proof));
        rule->head = head;
        if (rule->guard_count)
            assert_refused_with(&f->proof, &rule->guard_count, rule->guard_count - 1);
    }
}

static void a_proof_is_refused_for_other_rules(void **state) {
    (void)state;
    for_each_example(change_rules);
}

// Its law evaluates a product by a cut, and uses the result inside a later unfolding.
static void a_case_inside_a_step_of_an_outer_case_may_reuse_variables(void **state) {
    (void)state;
    struct search *search =
        attempt_new("x = ((y*(((y*x)*z)*y))*(y*x))*y", CARRIER_NORMAL_TREES, MEASURE_SIZE);
    assert_int_equal(
        completion_search(search, &(struct settings){.depth = 8, .premises = PREMISES_STEPS}),
        FAILURE_NONE);
    attempt_free(search);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_step_with_another_premise_or_claim_is_refused),
        cmocka_unit_test(a_hypothesis_outside_its_case_and_an_old_variable_are_refused),
        cmocka_unit_test(a_cover_is_refused_for_a_rule_that_is_no_instance_of_it),
        cmocka_unit_test(a_shared_part_of_agreement_is_refused_for_other_rules),
        cmocka_unit_test(a_proof_that_lacks_a_part_is_refused),
        cmocka_unit_test(a_proof_is_refused_for_other_rules),
        cmocka_unit_test(a_case_inside_a_step_of_an_outer_case_may_reuse_variables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
