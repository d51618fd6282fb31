// What the solver gives back.
#pragma once

#include "common/law.h"
#include "solver/frame/methods.h"

#include <stddef.h>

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

// Moves `found` to `best` if that has no certificate or a longer one, and else frees it. Returns
// whether it was kept.
bool solver_answer_keep_shorter(struct solver_answer *best, struct solver_answer *found);
void solver_answer_free(struct solver_answer *answer);
// Keeps only the verdict, the certificate and what they say.
void solver_answer_drop_reports(struct solver_answer *answer);
