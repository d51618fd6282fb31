// What the name of a column, or of a JSON key, says about its content. Case, spaces and punctuation
// do not count.
#pragma once

#include <stdbool.h>

enum field {
    FIELD_SOURCE,
    FIELD_TARGET,
    FIELD_EQ1_ID,
    FIELD_EQ2_ID,
    FIELD_ID,
    FIELD_PARTITION,
    FIELD_FINITE_MODELS,
    FIELD_ADMISSIBLE,
    FIELD_ASSUME,
    FIELD_END
};

enum certainty {
    NAME_UNKNOWN,
    NAME_VAGUE, // `to` is the target only where nothing certain names the source
    NAME_USUAL, // there, `conclusion` is the target only if it holds a law
    NAME_CERTAIN
};

enum {
    NAMING_PLAIN_SIZE = 32
};

struct meaning {
    enum field field;
    enum certainty certainty;
    int rank; // the higher is preferred; 0 for an unknown name
};

// The name in lower case without spaces and punctuation, cut short if it is long.
void naming_simplify(const char *name, char plain[NAMING_PLAIN_SIZE]);
struct meaning naming_look_up(const char *name);

// Chooses among a row's keys or a header's columns. Start with `struct naming naming = {0}`.
struct naming {
    int ranks[FIELD_END]; // of the best name so far; 0 if there was none
};

// The field for which `name` is the best name so far, or FIELD_END.
enum field naming_offer(struct naming *naming, const char *name);
