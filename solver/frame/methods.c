#include "solver/frame/methods.h"

#include <string.h>

#define METHOD_NAME(constant, name) #name,
static const char *const method_names[METHOD_COUNT] = {"auto", FOR_EACH_METHOD(METHOD_NAME)};

const char *method_name(enum method method) {
    return method_names[method];
}

bool method_parse(enum method *method, const char *name) {
    for (int i = 0; i < METHOD_COUNT; i++) {
        if (strcmp(name, method_names[i]) == 0) {
            *method = (enum method)i;
            return true;
        }
    }
    return false;
}
