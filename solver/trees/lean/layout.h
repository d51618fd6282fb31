// Planning how a part is printed. A step that is used often enough gets a name, in the innermost
// case that it needs, and a long case becomes a piece of its own.
#pragma once

#include "solver/trees/inference/proof.h"

enum {
    UNNAMED = 0
};

struct note {
    int uses, length;   // in the part being printed
    int printings;      // how often it would be written out if it had no name
    bool shared;        // it gets a name
    int name;           // one more than its index
    int weight;         // its inferences, less those in cases that stand apart
    bool apart;         // a case whose body is a piece of its own
    step_id home;       // the first hypothesis of the innermost case that it needs
    step_id next_named; // from a home on, the steps that are named there, in order
};

struct step_list {
    int count;
    step_id *steps; // premises before their steps
};

// Fills in the notes, which go by step and are zero, of all that the part rests on; and lists
// those.
struct step_list layout_part(const struct proof *proof, struct note notes[], step_id part);
// Zeroes the notes again, and frees the list.
void layout_clear(struct note notes[], struct step_list *census);
