// A problem as the searches see it. Exchanging the source's sides, or passing to the opposite
// magma, changes no verdict, so they see one fixed form: a law, its renaming and its dual are one
// search.
#pragma once

#include "common/conditions.h"

struct view {
    struct law source, target;
    struct conditions conditions;            // mirrored like the laws, and otherwise as given
    bool mirrored;                           // both are the duals of the user's laws
    bool exchanged;                          // the source's sides are the user's, exchanged
    int16_t target_variables[LAW_MAX_NODES]; // for each variable of the user's, its number here
};

// Fills in the fixed form, and its mirror image, without conditions.
void views_build(struct view views[2], const struct law *source, const struct law *target);

// A law in the view's terms, turned back as the user's source is.
struct law view_restore(const struct view *view, const struct law *law);

// An assumed law in place of the source, mirrored as the problem is.
void view_of_assumed(struct view *view, const struct view *problem, int index);
