// The interface of a method. A method is a list of *stages*, which differ in their settings. The
// schedule creates a stage's state at its first turn, runs it for a short turn in each lap,
// and frees it. A stage goes on where its last turn stopped.
#pragma once

#include "solver/frame/question.h"

enum stage_use {
    USE_ALWAYS,
    USE_ALONE,  // only when its method is asked for
    USE_IN_AUTO // only as part of `auto`
};

// Work is in thousands, which are about milliseconds. After the opening, each lap gives every stage
// the same part of its work, so these figures are shares.
struct stage {
    const char *name; // unique among all methods
    const char *help;
    int opening; // its work in the short lap that catches easy problems, or 0
    int work;
    const void *settings;
    enum stage_use use;
    int early;     // its work while the search is young, if that differs; else 0
    int delay;     // until the search has done this much work, it gets an eighth of its share
    int targeted;  // its work for finite magmas, or a target other than `x = y`; 0 if the same
    int general;   // its work on a generalisation of the law, or 0 if that is of no use to it
    int shrinking; // its work once a long certificate is held; 0 for an eighth of its share
};

enum ability {
    FINDS_PROOFS = 1,  // it finds no models, and goes on when a search has shown that there is none
    TAKES_ASSUMED = 2, // it heeds the assumed laws
    TAKES_FINITE = 4   // it answers for finite magmas when asked to
};

struct method_module {
    const struct stage *stages; // ends with a row without a name
    unsigned abilities;

    // NULL if the stage does not apply to the question, which outlives the state.
    void *(*create)(struct question *question, const void *settings);
    // Works until the question's budget is spent. A return with budget left ends the stage.
    // FAILURE_NONE means that it has checked its result and filled in the question's answer; it is
    // then not run again.
    enum failure (*run)(void *state);
    // Fills in the report's limit, rules and obstacle, once, after the last turn. May be NULL.
    void (*explain)(void *state, struct stage_report *report);
    void (*free)(void *state);
};

#define METHOD_MODULE(constant, name) extern const struct method_module name##_method;
FOR_EACH_METHOD(METHOD_MODULE)
#undef METHOD_MODULE
