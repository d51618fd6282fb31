// From two laws to a certificate. The solver touches no file or socket, and its inner allowances
// count work: the same request gives the same bytes on any machine, unless the deadline cuts in.
#pragma once

#include "common/conditions.h"
#include "common/law.h"

#include <stdbool.h>
#include <stddef.h>

enum method {
    METHOD_AUTO,
    METHOD_TRACE,
    METHOD_GUARDED,
    METHOD_COMPLETION,
    METHOD_CNF,
    METHOD_CONDITIONAL,
    METHOD_FINITE,
    METHOD_PROVE,
    METHOD_DESCENT,
    METHOD_COUNT
};

const char *method_name(enum method method);
bool method_parse(enum method *method, const char *name);

struct solver_request {
    const struct law *source, *target;
    enum method method;
    double seconds;

    // The rest may be left zero.
    struct conditions conditions;
    const char *stage;       // run this stage alone, with all the time
    const char *tuning;      // `name=value`, separated by commas
    size_t countermodel_fit; // go on until a countermodel's certificate has at most these bytes
    // Called as each turn of a stage begins.
    void (*watch)(void *watcher, const char *stage, int lap);
    void *watcher;
};

// What one stage did, over all its laps. The `const` strings are static.
struct stage_report {
    const char *name, *method;
    int64_t work; // a thousand is about a millisecond
    double seconds;
    int laps;
    const char *outcome; // "decided", or a cause
    const char *limit;   // the limit that it met, or NULL
    char **rules;        // its best rules, as a list that ends in NULL, or NULL
    char *obstacle;      // the counterexample or the open case that stopped it, or NULL
};

struct solver_answer {
    enum verdict verdict;
    enum method method; // the one that decided, else the one requested
    double seconds;

    // Without a verdict: whether more time could help, and a static phrase for what went wrong.
    bool timed_out;
    const char *cause;

    char *certificate; // Lean text, with a verdict

    // A countermodel, for people to read.
    char *carrier;
    char **rules;
    size_t rule_count;
    char *witness;
    bool infinite;

    char *proof; // of a true verdict, for people to read: lines of numbered lemmas

    struct stage_report *stages; // in the order of their first turns
    size_t stage_count;
    const char *stage; // the one that decided, or that gave the cause; or NULL
    char *fault;       // a fault of ours, such as a proof that our checker refused; or NULL
};

// The caller frees the answer with `solver_answer_free`.
struct solver_answer solver_solve(const struct solver_request *request);
void solver_answer_free(struct solver_answer *answer);
