#include "solver/trees/model/obligation.h"

struct clause clause_of_agreement(void) {
    struct clause clause = {.premise_count = 2,
                            .premises = {{0, 1, 2, ATOM_HIT}, {0, 1, 3, ATOM_HIT}},
                            .conclusion = CONCLUDE_EQUAL,
                            .sides = {2, 3}};
    for (int i = 0; i < 4; i++)
        graph_new_variable(&clause.graph);
    return clause;
}

struct clause clause_of_firing(const struct clause *rule) {
    struct clause clause = {rule->graph, .conclusion = CONCLUDE_EQUAL};
    for (int i = rule->premise_count - 1; i >= 0; i--)
        clause.premises[clause.premise_count++] = rule->premises[i];
    clause.sides[0] = graph_new_variable(&clause.graph);
    clause.sides[1] = rule->head.output;
    clause.premises[clause.premise_count++] =
        (struct atom){rule->head.left, rule->head.right, clause.sides[0], ATOM_ROOT};
    return clause;
}
