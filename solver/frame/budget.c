#include "solver/frame/budget.h"

enum {
    WORK_BETWEEN_LOOKS = 512
};

struct budget budget_start(double seconds) {
    return (struct budget){.limit = INT64_MAX, .deadline = clock_seconds() + seconds};
}

void budget_look_at_clock(struct budget *budget) {
    budget->next_look = budget->work + WORK_BETWEEN_LOOKS;
    budget->timed_out = clock_seconds() >= budget->deadline;
}
