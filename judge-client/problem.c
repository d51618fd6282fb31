#include "judge-client/problem.h"

#include "common/sha256.h"

#include <string.h>

extern const char embedded_Problem_lean[], embedded_GoalFalse_lean[], embedded_GoalTrue_lean[],
    embedded_GoalFiniteFalse_lean[], embedded_GoalFiniteTrue_lean[];

// Appends the template up to `hole`, and returns what follows the hole.
static const char *copy_until(struct text *out, const char *template, const char *hole) {
    const char *at = strstr(template, hole);
    text_add_bytes(out, template, (size_t)(at - template));
    return at + strlen(hole);
}

static void print_closed(struct text *out, const struct law *law) {
    text_add(out, "∀");
    for (int variable = 0; variable < law->variable_count; variable++) {
        text_add(out, " (");
        law_print_variable(out, variable);
        text_add(out, " : G)");
    }
    text_add(out, ", ");
    law_print(out, law, "◇");
}

static void print_hypotheses(struct text *out, const struct judge_request *request) {
    const struct conditions *conditions = &request->conditions;
    text_add(out, conditions->assumed_count ? "(" : "");
    print_closed(out, request->source);
    for (int i = 0; i < conditions->assumed_count; i++) {
        text_add(out, ") ∧ (");
        print_closed(out, &conditions->assumed[i]);
    }
    text_add(out, conditions->assumed_count ? ")" : "");
}

void problem_print(struct text *out, const struct judge_request *request) {
    const char *rest = copy_until(out, embedded_Problem_lean, "$source");
    print_hypotheses(out, request);
    rest = copy_until(out, rest, "$target");
    print_closed(out, request->target);
    text_add(out, rest);
    bool holds = request->verdict == VERDICT_TRUE;
    if (request->conditions.finite)
        text_add(out, holds ? embedded_GoalFiniteTrue_lean : embedded_GoalFiniteFalse_lean);
    else
        text_add(out, holds ? embedded_GoalTrue_lean : embedded_GoalFalse_lean);
}

static void add_line(struct text *out, const char *label, const struct law *law) {
    text_add(out, label);
    law_print(out, law, "*");
    text_add(out, "\n");
}

void judge_request_sha256(char hex[65], const struct judge_request *request) {
    struct text problem = {0};
    add_line(&problem, "", request->source);
    add_line(&problem, "", request->target);
    for (int i = 0; i < request->conditions.assumed_count; i++)
        add_line(&problem, "assume ", &request->conditions.assumed[i]);
    text_add(&problem, request->conditions.finite ? "finite\n" : "");
    sha256_bytes(problem.bytes, problem.length, hex);
    text_free(&problem);
}

void judge_problem_sha256(char hex[65], const struct law *source, const struct law *target) {
    judge_request_sha256(hex, &(struct judge_request){.source = source, .target = target});
}
