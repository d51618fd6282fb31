// The table of methods, in the order in which `auto` gives them their turns. The line
// `METHOD(FINITE, finite)` makes METHOD_FINITE, the name "finite", and a place in the schedule for
// the module `finite_method` (method.h).
#pragma once

#include <stdbool.h>

#define FOR_EACH_METHOD(METHOD)                                                                    \
    METHOD(FINITE, finite)                                                                         \
    METHOD(NUMBERS, numbers)                                                                       \
    METHOD(CONDITIONAL, conditional)                                                               \
    METHOD(TRACE, trace)                                                                           \
    METHOD(GUARDED, guarded)                                                                       \
    METHOD(CNF, cnf)                                                                               \
    METHOD(PROVE, prove)                                                                           \
    METHOD(SYMBOLS, symbols)                                                                       \
    METHOD(GREEDY, greedy)                                                                         \
    METHOD(COMPLETION, completion)                                                                 \
    METHOD(DESCENT, descent)                                                                       \
    METHOD(GENERALISE, generalise)

#define METHOD_CONSTANT(constant, name) METHOD_##constant,
enum method {
    METHOD_AUTO,
    FOR_EACH_METHOD(METHOD_CONSTANT) METHOD_COUNT
};
#undef METHOD_CONSTANT

const char *method_name(enum method method);
bool method_parse(enum method *method, const char *name);
