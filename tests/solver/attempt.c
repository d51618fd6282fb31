#include "tests/solver/attempt.h"

#include "solver/trees/inference/checker.h"
#include "solver/trees/search/complete.h"

#include <stdlib.h>

struct search *attempt_new(const char *law, enum carrier carrier, enum measure measure) {
    static struct law source, target; // the question borrows them
    source = parsed(law);
    target = parsed("x = y");
    struct question *question =
        question_new(&(struct solver_request){&source, &target, .seconds = 3600});
    struct search *search = search_new(question, &question->budget);
    assert_true(search_begin(search, search->views[0].mirrored, NULL, carrier, measure));
    return search;
}

struct search *attempt_finished(const char *law, enum carrier carrier, enum premises premises) {
    struct search *search = attempt_new(law, carrier, MEASURE_SIZE);
    search->question->tuning.lookahead = 0;
    assert_int_equal(complete(search, &(struct settings){.depth = 8, .premises = premises}),
                     FAILURE_NONE);
    return search;
}

void attempt_free(struct search *search) {
    question_free(search->question);
    search_free(search);
}

void assert_refused_with(struct proof *proof, int32_t *field, int32_t value) {
    int32_t right = *field;
    *field = value;
    assert_non_null(proof_check(proof));
    *field = right;
}
