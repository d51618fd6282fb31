#include "tests/solver/attempt.h"

#include "solver/trees/inference/checker.h"

#include <stdlib.h>

struct search *attempt_new(const char *law, enum carrier carrier, enum measure measure) {
    struct law source, target;
    struct error error;
    assert_true(law_parse(&source, law, &error));
    assert_true(law_parse(&target, "x = y", &error));
    struct question *question =
        question_new(&(struct solver_request){&source, &target, .seconds = 3600});
    struct search *search = search_new(question, &question->budget);
    assert_true(search_begin(search, search->question->views[0].mirrored, NULL, carrier, measure));
    return search;
}

void attempt_free(struct search *search) {
    question_free(search->question);
    free(search);
}

void assert_refused_with(struct proof *proof, int32_t *field, int32_t value) {
    int32_t right = *field;
    *field = value;
    assert_non_null(proof_check(proof));
    *field = right;
}

int random_below(uint64_t *seed, int limit) {
    *seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;
    return (int)((*seed >> 33) % (uint64_t)limit);
}
