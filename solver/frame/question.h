// One request, as all its stages see it: the problem, the budget, and the place for a verdict.
#pragma once

#include "solver/frame/answer.h"
#include "solver/frame/budget.h"
#include "solver/frame/failure.h"
#include "solver/frame/request.h"
#include "solver/frame/tuning.h"
#include "solver/frame/view.h"

enum {
    MAX_SHARED_STATES = 8
};

struct question;

// A kind of state that several stages share, such as what is known of the law's generalisations.
struct shared_kind {
    void *(*create)(struct question *question);
    void (*free)(void *state);
};

struct question {
    struct solver_request request; // with the user's own laws
    struct view views[2];
    struct budget budget;
    struct tuning tuning;
    // A stage that decides fills in the verdict, the certificate, and the model or the proof.
    struct solver_answer answer;
    char *fault;

    struct law *mirrored_assumptions;
    struct {
        const struct shared_kind *kind;
        void *state;
    } shared[MAX_SHARED_STATES];
};

// Borrows the request's laws. The tuning starts at its defaults.
struct question *question_new(const struct solver_request *request);
void question_free(struct question *question);
// Views of the question with that law for its source.
void question_build_views(const struct question *question, const struct law *source,
                          struct view views[2]);

// The one state of that kind, made at the first call.
void *question_shared(struct question *question, const struct shared_kind *kind);

// Records a fault of ours, such as a result that our own checker refuses, and returns
// FAILURE_UNWRITTEN. The user hears of it whatever becomes of the search.
enum failure question_fault(struct question *question, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

// The bytes within which a countermodel's certificate is small enough.
static inline size_t question_small_certificate(const struct question *question) {
    size_t fit = question->request.countermodel_fit;
    return fit ? fit : (size_t)question->tuning.small_certificate;
}
