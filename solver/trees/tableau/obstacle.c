#include "solver/trees/tableau/obstacle.h"

#include "solver/trees/model/presentation.h"

#include <string.h>

void obstacle_describe(struct text *out, const struct obstacle *obstacle, bool mirrored) {
    const struct state *state = &obstacle->state;
    struct clause clause = {.conclusion =
                                state->goal[0] == NO_TERM ? CONCLUDE_FALSE : CONCLUDE_EQUAL};
    term image[GRAPH_MAX_NODES];
    memset(image, NO_TERM, sizeof image);
    for (int i = 0; i < 2; i++)
        clause.sides[i] = graph_copy(&clause.graph, &state->graph, state->goal[i], image);
    int left_out = 0;
    for (int i = 0; i < state->fact_count; i++) {
        if (state->facts[i].open && clause.premise_count == CLAUSE_MAX_PREMISES)
            left_out++;
        else if (state->facts[i].open)
            clause.premises[clause.premise_count++] =
                atom_copy(&clause.graph, &state->graph, state->facts[i].atom, image);
    }
    bool open = obstacle->kind == OBSTACLE_OPEN_CASE;
    text_format(out, "%s %s, which needs: ", open ? "an open case of" : "a counterexample to",
                obstacle->subject);
    clause_describe_briefly(out, &clause, mirrored);
    if (left_out)
        text_format(out, "  (%d further premises are left out)", left_out);
}
