#include "solver/frame/budget.h"

static void look_at_clock(struct budget *budget) {
    budget->timed_out = clock_seconds() >= budget->deadline;
}

struct budget budget_start(double seconds) {
    return (struct budget){
        .limit = INT64_MAX, .deadline = clock_seconds() + seconds, .look = look_at_clock};
}
