#include "solver/trees/model/presentation.h"

#include <assert.h>
#include <string.h>

enum {
    LONG_TREE = 5 // leaves
};

void presentation_start(struct presentation *presentation, enum carrier carrier,
                        enum measure measure) {
    presentation->carrier = carrier;
    presentation->measure = measure;
    presentation->constant_count = presentation->constructor_count = 0;
    presentation->rule_count = 0;
    memset(presentation->within_leaves, 0, sizeof presentation->within_leaves);
    memset(presentation->with_own_variable, 0, sizeof presentation->with_own_variable);
}

static void index_rule(struct presentation *presentation, int number) {
    const struct graph *graph = &presentation->rules[number].graph;
    const term inputs[] = {presentation->rules[number].head.left,
                           presentation->rules[number].head.right};
    for (int side = 0; side < 2; side++) {
        int least = graph_leaves(graph, inputs[side]);
        for (int n = least < INDEXED_LEAVES ? least : INDEXED_LEAVES - 1; n < INDEXED_LEAVES; n++)
            presentation->within_leaves[side][n] |= 1U << number;
        if (graph_variables(graph, inputs[side]) & ~graph_variables(graph, inputs[!side]))
            presentation->with_own_variable[side] |= 1U << number;
    }
}

bool presentation_add(struct presentation *presentation, const struct clause *rule) {
    if (presentation->rule_count == PRESENTATION_MAX_RULES)
        return false;
    presentation->rules[presentation->rule_count] = *rule;
    index_rule(presentation, presentation->rule_count++);
    for (int i = 0; i < rule->graph.count; i++) {
        struct node node = rule->graph.nodes[i];
        if (node.tag == TAG_CONSTANT && node.left >= presentation->constant_count)
            presentation->constant_count = node.left + 1;
        if (!node_is_leaf(node) && node.tag > presentation->constructor_count)
            presentation->constructor_count = node.tag;
    }
    return true;
}

static void close_gap(rule_set *rules, int removed) {
    rule_set before = (1U << removed) - 1;
    *rules = (*rules & before) | (*rules >> 1 & ~before);
}

void presentation_remove(struct presentation *presentation, int index) {
    assert(index < presentation->rule_count);
    presentation->rule_count--;
    memmove(&presentation->rules[index], &presentation->rules[index + 1],
            (presentation->rule_count - index) * sizeof *presentation->rules);
    for (int side = 0; side < 2; side++) {
        close_gap(&presentation->with_own_variable[side], index);
        for (int n = 0; n < INDEXED_LEAVES; n++)
            close_gap(&presentation->within_leaves[side][n], index);
    }
}

void presentation_describe_carrier(struct text *out, const struct presentation *presentation) {
    bool normal = presentation->carrier == CARRIER_NORMAL_TREES;
    text_add(out, "trees built from the constants g0, g1, … by pairs ⟨a,b⟩");
    for (int tag = 1; tag <= presentation->constructor_count; tag++)
        text_format(out, "%s k%d(a,b)", tag == 1 ? " and by" : ",", tag);
    if (normal)
        text_add(out, ", in which no pair hits");
    text_add(out, ". a · b is ⟨a,b⟩ unless a rule gives a hit. In a premise, a · b ⇒ h is a hit, "
                  "and a · b ⇝ h is a hit or h = ⟨a,b⟩");
    if (normal)
        text_format(out, "; its terms are in the carrier. |t| is the %s of t",
                    presentation->measure == MEASURE_SIZE ? "number of leaves" : "height");
}

struct description {
    struct text *out;
    const struct graph *graph;
    bool mirrored;
    char letters[GRAPH_MAX_NODES]; // for the trees that are abbreviated
};

static void describe_term(const struct description *d, term t);

static void describe_two(const struct description *d, term left, const char *between, term right) {
    describe_term(d, d->mirrored ? right : left);
    text_add(d->out, between);
    describe_term(d, d->mirrored ? left : right);
}

static void describe_side(const struct description *d, struct side side) {
    if (side.second == NO_TERM) {
        describe_term(d, side.first);
        return;
    }
    text_add(d->out, "⟨");
    describe_two(d, side.first, ",", side.second);
    text_add(d->out, "⟩");
}

static void describe_term(const struct description *d, term t) {
    struct node node = d->graph->nodes[t];
    if (d->letters[t]) {
        text_format(d->out, "%c", d->letters[t]);
    } else if (node.tag == TAG_VARIABLE) {
        law_print_variable(d->out, node.left);
    } else if (node.tag == TAG_CONSTANT) {
        text_format(d->out, "g%d", node.left);
    } else if (node.tag == TAG_PAIR) {
        describe_side(d, (struct side){node.left, node.right});
    } else {
        text_format(d->out, "k%d(", node.tag);
        describe_two(d, node.left, ",", node.right);
        text_add(d->out, ")");
    }
}

static void describe_atom(const struct description *d, struct atom atom, const char *arrow) {
    describe_two(d, atom.left, " · ", atom.right);
    text_add(d->out, arrow);
    describe_term(d, atom.output);
}

static void describe_bound(const struct description *d, struct bound bound) {
    text_add(d->out, "|");
    describe_side(d, bound.small);
    text_add(d->out, bound.strict ? "| < |" : "| ≤ |");
    describe_side(d, bound.large);
    text_add(d->out, "|");
}

static void describe_clause(const struct description *d, const struct clause *clause) {
    struct text *out = d->out;
    if (clause->conclusion == CONCLUDE_HIT) {
        describe_atom(d, clause->head, " → ");
    } else if (clause->conclusion == CONCLUDE_BOUND) {
        describe_bound(d, clause->bound);
    } else if (clause->conclusion == CONCLUDE_FALSE) {
        text_add(out, "false");
    } else {
        describe_term(d, clause->sides[0]);
        text_add(out, clause->conclusion == CONCLUDE_EQUAL ? " = " : " ≠ ");
        describe_term(d, clause->sides[1]);
    }
    for (int i = 0; i < clause->premise_count; i++) {
        text_add(out, i ? ", " : "  if ");
        describe_atom(d, clause->premises[i], clause->premises[i].kind == ATOM_HIT ? " ⇒ " : " ⇝ ");
    }
    for (int i = 0; i < clause->guard_count; i++) {
        text_add(out, i ? ", " : "  when ");
        describe_bound(d, clause->guards[i]);
    }
}

void clause_describe(struct text *out, const struct clause *clause, bool mirrored) {
    describe_clause(&(struct description){out, &clause->graph, .mirrored = mirrored}, clause);
}

static void count_use(int uses[], struct atom atom) {
    uses[atom.left]++;
    uses[atom.right]++;
    uses[atom.output]++;
}

void clause_describe_briefly(struct text *out, const struct clause *clause, bool mirrored) {
    const struct graph *graph = &clause->graph;
    struct description d = {out, graph, .mirrored = mirrored};
    int uses[GRAPH_MAX_NODES] = {0}, leaves[GRAPH_MAX_NODES];
    for (int i = 0; i < clause->premise_count; i++)
        count_use(uses, clause->premises[i]);
    if (clause->conclusion == CONCLUDE_HIT)
        count_use(uses, clause->head);
    for (int i = 0; i < 2 && clause->conclusion == CONCLUDE_EQUAL; i++)
        uses[clause->sides[i]]++;
    for (int t = 0; t < graph->count; t++) {
        if (!node_is_leaf(graph->nodes[t])) {
            uses[graph->nodes[t].left]++;
            uses[graph->nodes[t].right]++;
        }
    }
    char next = 'A';
    for (int t = 0; t < graph->count; t++) {
        struct node node = graph->nodes[t];
        leaves[t] = node_is_leaf(node) ? 1 : leaves[node.left] + leaves[node.right];
        if (leaves[t] >= LONG_TREE && uses[t] > 1 && next <= 'Z') {
            d.letters[t] = next++;
            leaves[t] = 1;
        }
    }
    describe_clause(&d, clause);
    for (int t = 0; t < graph->count; t++) {
        char letter = d.letters[t];
        if (!letter)
            continue;
        text_format(out, "%s%c = ", letter == 'A' ? "  where " : ", ", letter);
        d.letters[t] = 0;
        describe_term(&d, (term)t);
        d.letters[t] = letter;
    }
}
