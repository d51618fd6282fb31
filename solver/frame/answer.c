#include "solver/frame/answer.h"

#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

void solver_answer_drop_reports(struct solver_answer *answer) {
    for (size_t i = 0; i < answer->stage_count; i++) {
        strings_free(answer->stages[i].rules);
        free(answer->stages[i].obstacle);
    }
    free(answer->stages);
    free(answer->fault);
    answer->stages = NULL;
    answer->stage_count = 0;
    answer->fault = NULL;
}

void solver_answer_free(struct solver_answer *answer) {
    solver_answer_drop_reports(answer);
    for (size_t i = 0; i < answer->rule_count; i++)
        free(answer->rules[i]);
    free(answer->rules);
    free(answer->certificate);
    free(answer->carrier);
    free(answer->witness);
    free(answer->proof);
    *answer = (struct solver_answer){0};
}

bool solver_answer_keep_shorter(struct solver_answer *best, struct solver_answer *found) {
    bool shorter = !best->certificate || strlen(found->certificate) < strlen(best->certificate);
    solver_answer_free(shorter ? best : found);
    if (shorter)
        *best = *found;
    *found = (struct solver_answer){0};
    return shorter;
}
