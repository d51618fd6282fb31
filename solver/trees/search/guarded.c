#include "solver/trees/search/guarded.h"

#include <string.h>

enum {
    ENTRY_COUNT = 4,
    MAX_OUTPUTS = 4,
    PROGRAM_COUNT = 1 << 2 * ENTRY_COUNT,
    FIRST_DEPTH = 2
};

// Trees in prefix form: `e`, a variable `a`, `k` of a tree, `P` of two, and `d`, which is what the
// decoder gives for `a`. An entry may also be left out, which is its choice 0.
static const struct entry {
    const char *input, *outputs[MAX_OUTPUTS];
} grammar[ENTRY_COUNT] = {
    {"e", {NULL, "e", "ke"}},
    {"ka", {NULL, "a", "e", "ka"}},
    {"Paa", {NULL, "a", "e", "ka"}},
    {"Pad", {NULL, "a", "e", "d"}},
};

struct decoder {
    struct presentation *presentation;
    bool guard_on_left;
};

static struct atom guarded(const struct decoder *decoder, struct graph *graph, term input,
                           term output) {
    term e = graph_constant(graph, 0);
    return decoder->guard_on_left ? (struct atom){e, input, output, ATOM_HIT}
                                  : (struct atom){input, e, output, ATOM_HIT};
}

// `names` holds the terms for `a` and `d`, once they are made.
static term read_tree(const struct decoder *decoder, struct clause *rule, const char **text,
                      term names[2]) {
    char symbol = *(*text)++;
    if (symbol == 'e')
        return graph_constant(&rule->graph, 0);
    if (symbol == 'a' || symbol == 'd') {
        term *name = &names[symbol == 'd'];
        return *name = *name == NO_TERM ? graph_new_variable(&rule->graph) : *name;
    }
    term first = read_tree(decoder, rule, text, names);
    if (symbol == 'k')
        return name_by_new_symbol(&rule->graph, first, NO_TERM);
    term second = read_tree(decoder, rule, text, names);
    return decoder->guard_on_left ? graph_node(&rule->graph, TAG_PAIR, second, first)
                                  : graph_node(&rule->graph, TAG_PAIR, first, second);
}

static void add_entry(const struct decoder *decoder, const char *input, const char *output) {
    struct clause rule = {.conclusion = CONCLUDE_HIT};
    term names[2] = {NO_TERM, NO_TERM};
    term from = read_tree(decoder, &rule, &input, names);
    rule.head = guarded(decoder, &rule.graph, from, read_tree(decoder, &rule, &output, names));
    if (names[1] != NO_TERM)
        rule.premises[rule.premise_count++] = guarded(decoder, &rule.graph, names[0], names[1]);
    presentation_add(decoder->presentation, &rule);
}

// Adds the rules that collapse the guard and decode the law's other factor, if it has that form.
static bool add_frame(const struct decoder *decoder, const struct clause *law) {
    struct atom root = law->premises[law->premise_count - 1];
    struct clause collapse = {.conclusion = CONCLUDE_HIT}, decode = collapse;
    term guard_image[GRAPH_MAX_NODES], image[GRAPH_MAX_NODES];
    memset(guard_image, NO_TERM, sizeof guard_image);
    memset(image, NO_TERM, sizeof image);
    term guard = copy_as_pairs(&collapse.graph, law,
                               decoder->guard_on_left ? root.left : root.right, guard_image);
    term input =
        copy_as_pairs(&decode.graph, law, decoder->guard_on_left ? root.right : root.left, image);
    for (int t = 0; t < law->graph.count; t++)
        if (image[t] != NO_TERM && guard_image[t] != NO_TERM)
            return false;
    struct node top = collapse.graph.nodes[guard];
    if (top.tag != TAG_PAIR || image[law->sides[0]] == NO_TERM)
        return false;
    collapse.head =
        (struct atom){top.left, top.right, graph_constant(&collapse.graph, 0), ATOM_HIT};
    decode.head = guarded(decoder, &decode.graph, input, image[law->sides[0]]);
    return presentation_add(decoder->presentation, &collapse) &&
           presentation_add(decoder->presentation, &decode);
}

// False if the program's number has a digit that its entry lacks.
static bool add_program(const struct decoder *decoder, int program) {
    for (int i = 0; i < ENTRY_COUNT; i++, program /= MAX_OUTPUTS) {
        const char *output = grammar[i].outputs[program % MAX_OUTPUTS];
        if (output)
            add_entry(decoder, grammar[i].input, output);
        else if (program % MAX_OUTPUTS)
            return false;
    }
    return true;
}

// Goes deeper while some program is neither refuted nor proved.
static enum failure try_programs(struct search *search, const struct settings *settings,
                                 bool guard_on_left) {
    struct decoder decoder = {&search->candidate.presentation, guard_on_left};
    bool refuted[PROGRAM_COUNT] = {0};
    enum failure failure = FAILURE_UNPROVED;
    for (int depth = FIRST_DEPTH; depth <= settings->depth && failure == FAILURE_UNPROVED;
         depth++) {
        failure = FAILURE_REFUTED;
        for (int program = 0; program < PROGRAM_COUNT; program++) {
            if (budget_spent(search->budget))
                return FAILURE_OUT_OF_WORK;
            if (!search_begin(search, 0, NULL, CARRIER_NORMAL_TREES, MEASURE_SIZE) ||
                search->laws->clause.premise_count == 0 ||
                !add_frame(&decoder, &search->laws->clause))
                return FAILURE_INAPPLICABLE;
            if (refuted[program] || !add_program(&decoder, program))
                continue;
            enum outcome outcome = candidate_try(&search->candidate, depth, NULL, NULL);
            if (outcome == OUTCOME_REFUTED && !search_conclude(search))
                return FAILURE_NONE;
            refuted[program] = outcome != OUTCOME_UNKNOWN;
            failure = refuted[program] ? failure : FAILURE_UNPROVED;
        }
    }
    search->limit = failure == FAILURE_UNPROVED ? "the tableau's depth" : search->limit;
    return failure;
}

enum failure guarded_search(struct search *search, const struct settings *settings) {
    enum failure failure = try_programs(search, settings, false);
    return failure ? more_telling(failure, try_programs(search, settings, true)) : failure;
}
