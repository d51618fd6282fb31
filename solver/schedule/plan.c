#include "solver/schedule/plan.h"

#include "solver/schedule/settings.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_STAGE_WORK = 1000000,
    TARGETED_EARLY_PART = 8
};

#define METHOD_ADDRESS(constant, name) &name##_method,
static const struct method_module *const modules[METHOD_COUNT] = {NULL,
                                                                  FOR_EACH_METHOD(METHOD_ADDRESS)};

#define CONSTANT_ROW(name, fallback, minimum, maximum, help)                                       \
    {{#name, help, NULL, fallback, minimum, maximum}, offsetof(struct tuning, name)},
static const struct {
    struct solver_setting setting;
    size_t offset;
} constants[] = {FOR_EACH_CONSTANT(CONSTANT_ROW)};

enum {
    CONSTANT_COUNT = sizeof constants / sizeof *constants
};

static void list_stages(struct stage_plan *plan) {
    plan->count = 0;
    for (int method = METHOD_AUTO + 1; method < METHOD_COUNT; method++) {
        for (const struct stage *stage = modules[method]->stages; stage->name; stage++) {
            assert(plan->count < MAX_STAGES);
            plan->stages[plan->count++] =
                (struct planned_stage){(enum method)method, modules[method], *stage};
        }
    }
}

bool solver_setting_at(int index, struct solver_setting *setting) {
    struct stage_plan all;
    list_stages(&all);
    if (index >= all.count + CONSTANT_COUNT)
        return false;
    if (index >= all.count) {
        *setting = constants[index - all.count].setting;
        return true;
    }
    const struct planned_stage *planned = &all.stages[index];
    *setting = (struct solver_setting){planned->stage.name, planned->stage.help,
                                       method_name(planned->method), planned->stage.work,
                                       .maximum = MAX_STAGE_WORK};
    return true;
}

// The index of the setting with that name, among the first `count`, or -1.
static int find_setting(const char *name, size_t length, int count, const char *what,
                        struct error *error) {
    struct text names = {0};
    struct solver_setting setting;
    int found = -1;
    for (int i = 0; found < 0 && i < count && solver_setting_at(i, &setting); i++) {
        if (strlen(setting.name) == length && memcmp(setting.name, name, length) == 0)
            found = i;
        text_format(&names, "%s%s", i ? ", " : "", setting.name);
    }
    if (found < 0)
        error_set(error, ERROR_INPUT, "there is no %s \"%.*s\"; choose from %s", what, (int)length,
                  name, names.bytes);
    text_free(&names);
    return found;
}

// `item` is `name=value`, of `length` bytes. A stage without work is left out altogether.
static bool apply_setting(struct stage_plan *plan, const char *item, size_t length,
                          struct error *error) {
    size_t name_length = strcspn(item, "=,");
    int index = find_setting(item, name_length, plan->count + CONSTANT_COUNT, "setting", error);
    struct solver_setting setting;
    if (index < 0 || !solver_setting_at(index, &setting))
        return false;
    char *end = NULL;
    long value = name_length + 1 < length ? strtol(item + name_length + 1, &end, 10) : 0;
    if (end != item + length || value < setting.minimum || value > setting.maximum)
        return error_set(error, ERROR_INPUT,
                         "\"%.*s\": write %s=N, with a whole number from %d to %d", (int)length,
                         item, setting.name, setting.minimum, setting.maximum);
    if (index >= plan->count) {
        *(int *)((char *)&plan->tuning + constants[index - plan->count].offset) = (int)value;
        return true;
    }
    plan->stages[index].stage.work = (int)value;
    plan->stages[index].stage.early = 0;
    if (value == 0)
        plan->stages[index].stage.opening = 0;
    return true;
}

static bool is_wanted(const struct planned_stage *planned, enum method method) {
    if (method == METHOD_AUTO)
        return planned->stage.use != USE_ALONE;
    return planned->method == method && planned->stage.use != USE_IN_AUTO;
}

static bool keep_one_stage(struct stage_plan *plan, const struct solver_request *request,
                           struct error *error) {
    int index = find_setting(request->stage, strlen(request->stage), plan->count, "stage", error);
    if (index < 0)
        return false;
    plan->stages[0] = plan->stages[index];
    plan->count = 1;
    return request->method == METHOD_AUTO || request->method == plan->stages[0].method ||
           error_set(error, ERROR_INPUT, "the stage %s belongs to the method %s, not to %s",
                     request->stage, method_name(plan->stages[0].method),
                     method_name(request->method));
}

bool stage_plan_make(struct stage_plan *plan, const struct solver_request *request,
                     struct error *error) {
    plan->tuning = tuning_defaults();
    list_stages(plan);
    bool targeted =
        request->conditions.finite || (request->target && law_order(request->target) > 0);
    for (int i = 0; i < plan->count && targeted; i++) {
        struct stage *stage = &plan->stages[i].stage;
        stage->work = stage->targeted ? stage->targeted : stage->work;
        stage->early += stage->early ? stage->targeted / TARGETED_EARLY_PART : 0;
    }
    for (const char *item = request->tuning; item && *item; item += *item == ',') {
        size_t length = strcspn(item, ",");
        if (!apply_setting(plan, item, length, error))
            return false;
        item += length;
    }
    if (request->stage)
        return keep_one_stage(plan, request, error);
    int kept = 0;
    for (int i = 0; i < plan->count; i++)
        if (is_wanted(&plan->stages[i], request->method))
            plan->stages[kept++] = plan->stages[i];
    plan->count = kept;
    return true;
}

void stage_plan_for_generalisation(struct stage_plan *plan, const struct solver_request *request) {
    struct solver_request all = {.tuning = request->tuning};
    struct error error;
    stage_plan_make(plan, &all, &error);
    int kept = 0;
    for (int i = 0; i < plan->count; i++) {
        struct stage *stage = &plan->stages[i].stage;
        stage->work = stage->work ? stage->general : 0;
        stage->opening = stage->early = stage->delay = 0;
        if (stage->work)
            plan->stages[kept++] = plan->stages[i];
    }
    plan->count = kept;
}
