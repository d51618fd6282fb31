// What has become of the conjectures of one search, with its present rules and with earlier ones.
// New rules seldom revive a refuted conjecture, so that is remembered. All of this is a cache, and
// only guides the search.
#pragma once

#include "solver/trees/tableau/pattern.h"

enum {
    GUESS_SLOTS = 2048
};

struct pattern_record {
    uint64_t key;
    int pass;
    struct conclusions plausible; // no solution has contradicted them
    struct conclusions untried;   // in this pass
};

// Start with zeros.
struct guesses {
    uint64_t epoch; // records of an earlier one do not count
    int pass;
    struct pattern_record patterns[GUESS_SLOTS];
    struct failed_conjecture {
        uint32_t key;
        int generations;
    } failures[GUESS_SLOTS];
};

void guesses_forget(struct guesses *guesses);
// All that is plausible may be tried again.
void guesses_begin_pass(struct guesses *guesses);

// A later call may give the record to another pattern.
struct pattern_record *guesses_record_of(struct guesses *guesses, const struct pattern *pattern);

// A conjecture that a tableau of that depth has failed to prove waits for a deeper one.
void guesses_note_failure(struct guesses *guesses, const struct clause *conjecture,
                          int generations);
bool guesses_has_failed(const struct guesses *guesses, const struct clause *conjecture,
                        int generations);
