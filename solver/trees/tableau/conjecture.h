// Finding lemmas for a branch that the tableau cannot close, because its hits unfold for ever.
// A conjecture says that a pattern of the branch's atoms is impossible, or that it makes two of its
// variables equal, or one smaller. If no example contradicts it, it is tried by induction;
// and a branch that stays open in that proof may give conjectures in turn.
#pragma once

#include "solver/trees/tableau/guesses.h"

// How hard to try one lemma or obligation.
struct effort {
    int generations;
    int64_t allowance;
    int nesting; // how deeply conjectures may rest on further ones; 0 for no conjectures
};

// Lemmas that were proved with other rules, or with an assumption that is withdrawn.
struct former_lemmas {
    int count;
    struct lemma list[MAX_LEMMAS];
};

// Start with zeros.
struct lemma_search {
    struct guesses guesses;
    struct former_lemmas former;
    struct examples examples;
    uint32_t epoch; // of the habits, for the tasks that are no lemmas
};

// Tries a task, adding to `lemmas`, which are its tableau's. Sets the task's recipe, and leaves in
// `path` the branch that stays open, if any. Without a `search` it makes one plain attempt.
enum outcome prove_task(struct task *task, struct lemmas *lemmas, struct lemma_search *search,
                        struct effort effort, struct path *path);

// Copies the lemmas from number `first` on to the former ones.
void lemmas_set_aside(const struct lemmas *lemmas, int first, struct former_lemmas *former);
// Moves those that still hold, by a proof within the allowance, to the tableau's `lemmas`, and
// forgets the others.
void prove_again(const struct tableau *base, struct lemmas *lemmas, struct former_lemmas *former,
                 int64_t allowance);
