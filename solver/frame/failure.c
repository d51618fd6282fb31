#include "solver/frame/failure.h"

const char *failure_cause(enum failure failure) {
    static const char *const causes[FAILURE_COUNT] = {
        [FAILURE_NONE] = "decided",
        [FAILURE_INAPPLICABLE] = "no search applies",
        [FAILURE_REFUTED] = "every candidate is refuted",
        [FAILURE_EXHAUSTED] = "nothing is left within the search's limits",
        [FAILURE_DROPPED] = "completion ends without a proof",
        [FAILURE_OUT_OF_WORK] = "out of time",
        [FAILURE_UNORIENTABLE] = "an unorientable equation",
        [FAILURE_DIVERGES] = "diverging rules",
        [FAILURE_UNPROVED] = "an unproved obligation",
        [FAILURE_SATURATED] = "the equations saturate without the target",
        [FAILURE_TARGET_HOLDS] = "the target holds in the model",
        [FAILURE_COLLAPSES] = "probably trivial",
        [FAILURE_UNWRITTEN] = "a proof could not be written down",
    };
    return causes[failure];
}
