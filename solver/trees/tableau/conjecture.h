// Finding lemmas for a branch that the tableau cannot close, because its hits unfold for ever.
// A conjecture says that a pattern of the branch's atoms is impossible, or that it makes two of its
// variables equal, or one smaller. If no small solution contradicts it, it is tried by induction;
// and a branch that stays open in that proof may give conjectures in turn.
#pragma once

#include "solver/trees/tableau/pattern.h"

enum {
    MAX_PATTERNS = 1024,
    MAX_FAILURES = 2048
};

struct guesses {
    // What is still untried about each pattern that was seen.
    int count;
    uint64_t hashes[MAX_PATTERNS];
    struct conclusions conclusions[MAX_PATTERNS];
    // A cache of the conjectures that were not proved, with these rules or with earlier ones.
    struct failed_conjecture {
        uint32_t hash;
        int generations;
    } failures[MAX_FAILURES];
};

// How hard to try one lemma or obligation.
struct effort {
    int generations;
    int64_t allowance;
    int nesting; // how deeply conjectures may rest on further ones; 0 for no conjectures
};

// Tries a task, adding to `lemmas`, which are its tableau's. Sets the task's recipe, and leaves in
// `path` the branch that stays open, if any.
enum outcome prove_task(struct task *task, struct lemmas *lemmas, struct guesses *guesses,
                        struct effort effort, struct path *path);

// Lemmas that held before the rules changed.
struct former_lemmas {
    int count;
    struct lemma list[MAX_LEMMAS];
};

// Moves those that still hold, by a proof within the allowance, to the tableau's `lemmas`, and
// forgets the others.
void prove_again(const struct tableau *base, struct lemmas *lemmas, struct former_lemmas *former,
                 int64_t allowance);
