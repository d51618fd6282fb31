#include "solver/trees/inference/statement.h"

struct substitution substitution_fresh(struct expressions *store, const struct graph *graph,
                                       enum head head, int first) {
    struct substitution values = {0};
    for (int v = 0; v < graph->variable_count; v++)
        values.of[v] = MAKE(store, head, first + v);
    return values;
}

expression term_expression(struct expressions *store, const struct graph *graph, term t,
                           const struct substitution *values) {
    struct node node = graph->nodes[t];
    if (node.tag == TAG_VARIABLE)
        return values->of[node.left];
    if (node.tag == TAG_CONSTANT)
        return MAKE(store, HEAD_CONSTANT, expression_number(store, node.left));
    expression left = term_expression(store, graph, node.left, values);
    expression right = term_expression(store, graph, node.right, values);
    return MAKE(store, HEAD_NODE, expression_number(store, node.tag), left, right);
}

expression pair_expression(struct expressions *store, expression left, expression right) {
    return MAKE(store, HEAD_NODE, expression_number(store, TAG_PAIR), left, right);
}

expression level_expression(struct expressions *store, bool top) {
    expression low = MAKE(store, HEAD_LOW, 0);
    return top ? MAKE(store, HEAD_NEXT, low) : low;
}

expression claim_negation(struct expressions *store, expression claim) {
    struct form form = store->forms[claim];
    if (form.head == HEAD_EQUAL)
        return MAKE(store, HEAD_UNEQUAL, form.parts[0], form.parts[1]);
    int offset = form.head == HEAD_BOUND ? expression_value(store, form.parts[0]) : 2;
    if (offset > 1)
        return 0;
    return MAKE(store, HEAD_BOUND, expression_number(store, !offset), form.parts[2], form.parts[1]);
}

struct stating {
    struct proof *proof;
    const struct graph *graph;
    const struct substitution *values;
};

static expression state_term(const struct stating *s, term t) {
    return term_expression(&s->proof->store, s->graph, t, s->values);
}

static expression state_side(const struct stating *s, struct side side) {
    expression first = state_term(s, side.first);
    return side.second == NO_TERM
               ? first
               : pair_expression(&s->proof->store, first, state_term(s, side.second));
}

static expression state_bound(const struct stating *s, struct bound bound) {
    expression offset = expression_number(&s->proof->store, bound.strict);
    expression small = state_side(s, bound.small);
    return MAKE(&s->proof->store, HEAD_BOUND, offset, small, state_side(s, bound.large));
}

static struct form state_product(const struct stating *s, enum head head, struct atom atom) {
    struct form form = {.head = (int32_t)head};
    form.parts[0] = state_term(s, atom.left);
    form.parts[1] = state_term(s, atom.right);
    form.parts[2] = state_term(s, atom.output);
    return form;
}

static void state_body(const struct stating *s, const struct clause *clause, expression level,
                       struct statement *statement) {
    struct expressions *store = &s->proof->store;
    for (int i = 0; i < clause->premise_count; i++) {
        struct atom atom = clause->premises[i];
        struct form form = state_product(s, HEAD_PRODUCT, atom);
        if (atom.kind != ATOM_ROOT || s->proof->presentation->carrier == CARRIER_NORMAL_TREES) {
            form.head = HEAD_ATOM;
            form.parts[3] = level ? level : MAKE(store, HEAD_HOLE, GRAPH_MAX_VARIABLES + i);
            if (head_of(store, level) == HEAD_OWN)
                form.parts[3] = MAKE(store, HEAD_OWN, i);
            form.parts[4] = MAKE(store, atom.kind == ATOM_HIT ? HEAD_HIT : HEAD_STEP, 0);
        }
        statement->hypotheses[statement->count++] = expression_make(store, form);
    }
    for (int i = 0; i < clause->guard_count; i++)
        statement->hypotheses[statement->count++] = state_bound(s, clause->guards[i]);
}

static expression state_equation(const struct stating *s, const term sides[2]) {
    expression first = state_term(s, sides[0]);
    return MAKE(&s->proof->store, HEAD_EQUAL, first, state_term(s, sides[1]));
}

struct statement clause_statement(struct proof *proof, const struct clause *clause,
                                  const struct substitution *values, expression level) {
    struct stating s = {proof, &clause->graph, values};
    struct statement statement = {.conclusion = MAKE(&proof->store, HEAD_FALSE, 0),
                                  .variable_count = clause->graph.variable_count};
    state_body(&s, clause, level, &statement);
    if (clause->conclusion == CONCLUDE_HIT)
        statement.conclusion =
            expression_make(&proof->store, state_product(&s, HEAD_FIRES, clause->head));
    if (clause->conclusion == CONCLUDE_EQUAL)
        statement.conclusion = state_equation(&s, clause->sides);
    if (clause->conclusion == CONCLUDE_BOUND)
        statement.conclusion = state_bound(&s, clause->bound);
    if (clause->conclusion == CONCLUDE_DISTINCT)
        statement.hypotheses[statement.count++] = state_equation(&s, clause->sides);
    return statement;
}

struct statement part_statement(struct proof *proof, const struct clause *clause,
                                expression level) {
    struct substitution values =
        substitution_fresh(&proof->store, &clause->graph, HEAD_VARIABLE, 0);
    return clause_statement(proof, clause, &values, level);
}

static expression premise_level(struct expressions *store, expression level) {
    if (head_of(store, level) == HEAD_OWN)
        return MAKE(store, HEAD_UNDER, level);
    return head_of(store, level) == HEAD_UNDER ? level : level_expression(store, false);
}

struct statement rule_case(struct proof *proof, int number, const expression hit[4], int first) {
    const struct clause *rule = &proof->presentation->rules[number];
    const term head[] = {rule->head.left, rule->head.right, rule->head.output};
    struct substitution values = {0};
    struct stating s = {proof, &rule->graph, &values};
    struct statement statement = {.conclusion = MAKE(&proof->store, HEAD_FALSE, 0)};
    bool named[3];
    for (int i = 0; i < 3; i++) {
        struct node node = rule->graph.nodes[head[i]];
        named[i] = node.tag == TAG_VARIABLE && !values.of[node.left];
        if (named[i])
            values.of[node.left] = hit[i];
    }
    for (int v = 0; v < rule->graph.variable_count; v++)
        if (!values.of[v])
            values.of[v] = MAKE(&proof->store, HEAD_VARIABLE, first + statement.variable_count++);
    for (int i = 0; i < 3; i++)
        if (!named[i])
            statement.hypotheses[statement.count++] =
                MAKE(&proof->store, HEAD_EQUAL, hit[i], state_term(&s, head[i]));
    state_body(&s, rule, premise_level(&proof->store, hit[3]), &statement);
    return statement;
}

struct statement split_case(struct proof *proof, expression atom, bool hits) {
    struct expressions *store = &proof->store;
    struct form form = store->forms[atom];
    form.parts[4] = MAKE(store, HEAD_HIT, 0);
    if (!hits)
        form = (struct form){HEAD_EQUAL,
                             {form.parts[2], pair_expression(store, form.parts[0], form.parts[1])}};
    expression hypothesis = expression_make(store, form);
    return (struct statement){1, {hypothesis}, .conclusion = MAKE(store, HEAD_FALSE, 0)};
}

struct statement applied_statement(struct proof *proof, step_id step) {
    int number = proof->steps[step].number;
    bool lemma = proof->steps[step].inference == BY_LEMMA;
    const struct clause *clause =
        lemma ? &proof->lemmas->list[number].clause : &proof->presentation->rules[number];
    expression level = 0;
    if (lemma)
        level = claim_part(proof, premise_of(proof, step, 0), 3);
    else if (proof->presentation->carrier == CARRIER_ALL_TREES)
        level = level_expression(&proof->store, false);
    struct substitution holes = substitution_fresh(&proof->store, &clause->graph, HEAD_HOLE, 0);
    return clause_statement(proof, clause, &holes, level);
}

static struct statement outer_statement(struct proof *proof, const char *schemas, int variables) {
    struct expressions *store = &proof->store;
    struct statement statement = {.conclusion = MAKE(store, HEAD_FALSE, 0),
                                  .variable_count = variables};
    expression values[4];
    for (int v = 0; v < variables; v++)
        values[v] = MAKE(store, HEAD_VARIABLE, v);
    while (*schemas)
        statement.hypotheses[statement.count++] =
            expression_fill(store, expression_parse(store, &schemas), values);
    return statement;
}

struct statement closure_statement(struct proof *proof) {
    struct statement statement = outer_statement(proof, "Na Nb Nc", 3);
    statement.conclusion = statement.hypotheses[--statement.count];
    return statement;
}

struct statement agreement_statement(struct proof *proof) {
    return outer_statement(proof, "Aabc+LH Aabd+LH #cd", 4);
}

struct statement first_rule_case(struct proof *proof, int rule, const struct statement *outer) {
    expression hit[4] = {0};
    for (int v = 0; v < 3; v++)
        hit[v] = MAKE(&proof->store, HEAD_VARIABLE, v);
    struct statement statement = rule_case(proof, rule, hit, outer->variable_count);
    statement.conclusion = outer->conclusion;
    return statement;
}
