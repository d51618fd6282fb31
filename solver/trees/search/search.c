#include "solver/trees/search/search.h"

#include "common/memory.h"
#include "solver/prove/simplest.h"
#include "solver/trees/inference/assemble.h"
#include "solver/trees/inference/checker.h"
#include "solver/trees/lean/certificate.h"
#include "solver/trees/rank/rank.h"

#include <stdlib.h>
#include <string.h>

enum {
    WITNESS_GENERATIONS = 6,
    WITNESS_ALLOWANCE = 50000
};

struct search *search_new(struct question *question, struct budget *budget) {
    struct search *search = memory_zeroed(1, sizeof *search);
    search->question = question;
    search->views = simplest_views(question);
    search->budget = budget;
    search->standing = FAILURE_OUT_OF_WORK;
    return search;
}

void search_free(struct search *search) {
    candidate_forget(&search->candidate);
    solver_answer_free(&search->answer);
    free(search);
}

static void *list_variants(struct question *question) {
    struct variants *variants = memory_zeroed(1, sizeof *variants);
    const struct law *source = &simplest_views(question)->source;
    struct law_clause law;
    if (law_clause_build(&law, source, NULL)) {
        generalisations_list(&variants->generalisations, source);
        seeds_list(&variants->seeds, &law.clause);
    }
    return variants;
}

struct variants *search_variants_of(struct search *search) {
    static const struct shared_kind kind = {list_variants, free};
    return search->variants = question_shared(search->question, &kind);
}

void search_explain(const struct search *search, struct stage_report *report) {
    const struct candidate *candidate = &search->candidate;
    struct text out = {0};
    report->limit = search->limit;
    for (int r = 0; r < candidate->presentation.rule_count; r++) {
        clause_describe_briefly(&out, &candidate->presentation.rules[r], search->view->mirrored);
        strings_append(&report->rules, text_take(&out));
    }
    if (candidate->obstacle.kind != OBSTACLE_NONE) {
        obstacle_describe(&out, &candidate->obstacle, search->view->mirrored);
        report->obstacle = text_take(&out);
    }
}

bool search_begin(struct search *search, int view, const uint8_t *abstracted, enum carrier carrier,
                  enum measure measure) {
    search->view = &search->views[view];
    search->candidate.laws = search->laws;
    search->candidate.law_count = 1 + search->view->conditions.assumed_count;
    search->candidate.budget = search->budget;
    search->candidate.habits = &search->habits;
    candidate_forget(&search->candidate);
    presentation_start(&search->candidate.presentation, carrier, measure);
    search->candidate.obstacle.kind = OBSTACLE_NONE;
    bool few = search->candidate.law_count <= MAX_LAWS;
    bool small = few && law_clause_build(search->laws, &search->view->source, abstracted);
    for (int i = 1; small && i < search->candidate.law_count; i++) {
        struct view assumed;
        view_of_assumed(&assumed, search->view, i - 1);
        small = law_clause_build(&search->laws[i], &assumed.source, NULL);
    }
    if (!small)
        search->limit = few ? "a law's distinct products" : "the number of laws";
    return small;
}

// Every hit follows from the law and whatever was assumed, so if the target holds at distinct
// generators, these imply it. No other witness need be tried.
static enum failure find_witness(struct search *search, int first_generator,
                                 struct law_clause *target, struct recipe *recipe) {
    const struct candidate *candidate = &search->candidate;
    if (!law_clause_build_failure(target, &search->view->target, first_generator)) {
        search->limit = "the target's distinct products";
        return FAILURE_INAPPLICABLE;
    }
    struct tableau tableau = candidate_tableau(candidate);
    struct state state;
    enum status status = tableau_negate(&tableau, &state, &target->clause, false);
    *recipe = (struct recipe){{WITNESS_GENERATIONS, .inner_first = true}, candidate->lemmas.count};
    enum outcome outcome =
        tableau_attempt(&tableau, status, &state, recipe->strategy, WITNESS_ALLOWANCE, NULL);
    return outcome == OUTCOME_REFUTED  ? FAILURE_NONE
           : outcome == OUTCOME_SOLVED ? FAILURE_TARGET_HOLDS
                                       : FAILURE_UNPROVED;
}

static char *describe_witness(const struct model *model) {
    const struct view *view = model->view;
    struct law target = view->mirrored ? law_dual(&view->target) : view->target;
    struct text out = {0};
    law_print(&out, &target, "·");
    for (int v = 0; v < target.variable_count; v++) {
        text_add(&out, v ? ", " : " fails at ");
        law_print_variable(&out, v);
        text_format(&out, " = g%d", model->first_generator + view->target_variables[v]);
    }
    return text_take(&out);
}

static void describe(struct solver_answer *answer, const struct model *model) {
    const struct presentation *presentation = model->proof->presentation;
    struct text out = {0};
    presentation_describe_carrier(&out, presentation);
    answer->carrier = text_take(&out);
    answer->rule_count = (size_t)presentation->rule_count;
    answer->rules = memory_zeroed(answer->rule_count, sizeof *answer->rules);
    for (int r = 0; r < presentation->rule_count; r++) {
        clause_describe(&out, &presentation->rules[r], model->view->mirrored);
        answer->rules[r] = text_take(&out);
    }
    answer->witness = describe_witness(model);
    answer->infinite = true;
    answer->verdict = VERDICT_FALSE;
}

static char *write_certificate(const struct solver_answer *answer, const struct model *model) {
    struct text out = {0};
    text_format(&out, "/- Carrier: %s.\n", answer->carrier);
    for (size_t r = 0; r < answer->rule_count; r++)
        text_format(&out, "  %s\n", answer->rules[r]);
    text_format(&out, "%s.%s -/\n", answer->witness,
                model->view->mirrored ? " Below, trees and products are mirrored." : "");
    certificate_print(&out, model);
    return text_take(&out);
}

// Fills in the search's answer, unless that has a shorter certificate already.
static enum failure write_answer(struct search *search, struct model model,
                                 const struct conclusion_plan *plan) {
    struct proof proof;
    model.proof = &proof;
    bool written = proof_assemble(&proof, &search->candidate, plan);
    enum failure failure = search->budget->timed_out ? FAILURE_OUT_OF_WORK : FAILURE_NONE;
    const char *fault = written ? proof_check(&proof) : "it could not be written down";
    if (fault && !failure)
        failure =
            question_fault(search->question, "the proof of a tree model is refused: %s", fault);
    if (!failure) {
        struct solver_answer found = {0};
        describe(&found, &model);
        found.certificate = write_certificate(&found, &model);
        solver_answer_keep_shorter(&search->answer, &found);
    }
    proof_free(&proof);
    return failure;
}

enum failure search_conclude_by(struct search *search, const struct proof_kind *kind,
                                void *evidence) {
    const struct question *question = search->question;
    struct law_clause target;
    struct conclusion_plan plan = {kind, evidence, .target = &target.clause};
    struct model model = {NULL, search->view, question->request.source, &target,
                          search->candidate.presentation.constant_count};
    // A proof that was found is written down whatever is left of the attempt's allowance.
    int64_t outer = budget_lift(search->budget);
    search->candidate.obstacle.kind = OBSTACLE_NONE;
    enum failure failure =
        find_witness(search, model.first_generator, &target, &plan.target_recipe);
    search->budget->finishing = true;
    failure = failure ? failure : write_answer(search, model, &plan);
    plan.lookahead = question->tuning.lookahead;
    if (!failure && kind == &proof_by_rank && plan.lookahead &&
        strlen(search->answer.certificate) > question_small_certificate(question))
        write_answer(search, model, &plan);
    search->budget->finishing = false;
    budget_close(search->budget, outer);
    return failure && search->budget->timed_out ? FAILURE_OUT_OF_WORK : failure;
}

enum failure search_conclude(struct search *search) {
    return search_conclude_by(search, &proof_by_rank, NULL);
}
