#include "solver/frame/answer.h"

#include "common/memory.h"

#include <stdlib.h>

void solver_answer_free(struct solver_answer *answer) {
    for (size_t i = 0; i < answer->rule_count; i++)
        free(answer->rules[i]);
    for (size_t i = 0; i < answer->stage_count; i++) {
        strings_free(answer->stages[i].rules);
        free(answer->stages[i].obstacle);
    }
    free(answer->rules);
    free(answer->stages);
    free(answer->certificate);
    free(answer->carrier);
    free(answer->witness);
    free(answer->proof);
    free(answer->fault);
    *answer = (struct solver_answer){0};
}
