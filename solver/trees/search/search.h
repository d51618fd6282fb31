// What the model searches share. A search only proposes presentations; the tableau proves them, and
// `search_conclude` turns a proved one into an answer.
#pragma once

#include "solver/frame/generalisations.h"
#include "solver/frame/method.h"
#include "solver/trees/inference/kind.h"
#include "solver/trees/search/seeds.h"
#include "solver/trees/tableau/obligations.h"

// Which premises a new rule may have.
enum premises {
    PREMISES_NONE,  // plain completion
    PREMISES_HITS,  // hits only
    PREMISES_CASES, // hits, and steps that are seen to hit and to miss in all combinations
    PREMISES_STEPS  // steps for all products that are seen to hit in any small solution
};

enum start {
    FROM_LAW,
    FROM_GENERALISATIONS,
    FROM_GENERAL_RULES, // the law, with a generalisation of it for a first rule
    FROM_SEEDS          // the law, with one of them for a first rule
};

// Completion's chances, in percent, of passing over its first choice.
struct detours {
    uint64_t dice;
    int counterexample; // for the next heavier one
    int join;           // the two cases stay apart
};

// What a stage of the schedule tells its search.
struct settings {
    int depth; // how hard the tableau may try
    enum start start;
    // For completion:
    enum carrier carrier;
    enum measure measure;
    enum premises premises;
    bool no_new_symbols;
    bool bold;                 // a guard need only hold in the counterexample
    bool patient;              // tests get as much work as proofs, which leads to other rules
    int max_rules, max_rounds; // 0 for the most that a presentation has room for
    int runs;                  // of `restart_search`
    struct detours *detours;   // NULL for none
};

// The other starting points of the first view's source. All stages share what they learn of them.
struct variants {
    struct generalisations generalisations;
    struct seeds seeds;
    // Those that were seen to imply the target.
    bool hopeless_generalisations[MAX_GENERALISATIONS], hopeless_seeds[MAX_SEEDS];
    bool hopeless_general_rules[MAX_GENERALISATIONS];
};

// One stage's search.
struct search {
    struct question *question;
    const struct view *views; // two, of the source's simplest form
    struct budget *budget;
    struct solver_answer answer; // the shortest so far
    struct variants *variants;   // NULL until `search_variants_of`
    enum failure standing;       // the cause, if the search were stopped now
    const char *limit;           // the last one that it met

    // The attempt under way: a view, its source or a generalisation of it, and a presentation.
    const struct view *view;
    struct candidate candidate;
    struct habits habits;
    struct law_clause laws[MAX_LAWS]; // the assumed laws follow
};

struct search *search_new(struct question *question, struct budget *budget);
void search_free(struct search *search);
struct variants *search_variants_of(struct search *search);
// Reports the attempt under way.
void search_explain(const struct search *search, struct stage_report *report);

// Starts an attempt with no rules. `abstracted` is as for `law_clause_build`.
bool search_begin(struct search *search, int view, const uint8_t *abstracted, enum carrier carrier,
                  enum measure measure);

// For a candidate with no open obligation: finds the witness against the target, writes and checks
// the proof, and fills in the answer.
enum failure search_conclude(struct search *search);
// The same for a candidate whose obligations another kind of proof has closed.
enum failure search_conclude_by(struct search *search, const struct proof_kind *kind,
                                void *evidence);
