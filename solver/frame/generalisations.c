#include "solver/frame/generalisations.h"

#include <string.h>

enum {
    MAX_OCCURRENCES = 8
};

static bool same_term(const struct law *law, int a, int b) {
    struct law_node first = law->nodes[a], second = law->nodes[b];
    if (first.left == LAW_VARIABLE || second.left == LAW_VARIABLE)
        return first.left == second.left && first.right == second.right;
    return same_term(law, first.left, second.left) && same_term(law, first.right, second.right);
}

// 0 unless `node` is the first occurrence of its term.
static int find_occurrences(const struct law *law, int node, int occurrences[]) {
    int count = 0;
    for (int i = 0; i < law->node_count && count < MAX_OCCURRENCES; i++)
        if (same_term(law, i, node))
            occurrences[count++] = i;
    return count > 0 && occurrences[0] == node ? count : 0;
}

static bool occurs(const struct law *law, const uint8_t abstracted[], int node, int variable) {
    struct law_node n = law->nodes[node];
    if (abstracted[node])
        return false;
    return n.left == LAW_VARIABLE ? n.right == variable
                                  : occurs(law, abstracted, n.left, variable) ||
                                        occurs(law, abstracted, n.right, variable);
}

// A side that is one variable must occur in the other.
static bool is_plainly_trivial(const struct law *law, const uint8_t abstracted[]) {
    struct law_node left = law->nodes[law->lhs];
    return abstracted[law->lhs] || abstracted[law->rhs] ||
           (left.left == LAW_VARIABLE && !occurs(law, abstracted, law->rhs, left.right));
}

static void add_subsets(struct generalisations *result, const struct law *law, int node, int size) {
    int occurrences[MAX_OCCURRENCES];
    int count = find_occurrences(law, node, occurrences);
    // A variable's first occurrence stays, since the other choice only renames.
    unsigned stays = law->nodes[node].left == LAW_VARIABLE;
    for (unsigned subset = 1; subset < 1U << count && result->count < MAX_GENERALISATIONS;
         subset++) {
        if (subset & stays || __builtin_popcount(subset) != size)
            continue;
        uint8_t *abstracted = result->list[result->count];
        memset(abstracted, 0, LAW_MAX_NODES);
        for (int i = 0; i < count; i++)
            abstracted[occurrences[i]] = subset >> i & 1;
        result->count += !is_plainly_trivial(law, abstracted);
    }
}

void generalisations_list(struct generalisations *result, const struct law *law) {
    result->count = 0;
    for (int size = 1; size <= MAX_OCCURRENCES; size++)
        for (int variables = 0; variables < 2; variables++)
            for (int node = 0; node < law->node_count; node++)
                if ((law->nodes[node].left == LAW_VARIABLE) == variables)
                    add_subsets(result, law, node, size);
}

struct generalising {
    const struct law *from;
    const uint8_t *abstracted;
    struct law to;
    int16_t
        renamed[LAW_MAX_NODES + 1]; // one more than a variable's new number; the last is the new
};

static int16_t abstract_term(struct generalising *a, int index) {
    struct law_node node = a->from->nodes[index];
    if (a->abstracted[index] || node.left == LAW_VARIABLE) {
        int16_t *number = &a->renamed[a->abstracted[index] ? LAW_MAX_NODES : node.right];
        if (!*number)
            *number = (int16_t)++a->to.variable_count;
        node = (struct law_node){LAW_VARIABLE, (int16_t)(*number - 1)};
    } else {
        int16_t left = abstract_term(a, node.left);
        node = (struct law_node){left, abstract_term(a, node.right)};
    }
    a->to.nodes[a->to.node_count] = node;
    return (int16_t)a->to.node_count++;
}

struct law generalisation_law(const struct law *law, const uint8_t abstracted[]) {
    struct generalising a = {law, .abstracted = abstracted};
    a.to.lhs = abstract_term(&a, law->lhs);
    a.to.rhs = abstract_term(&a, law->rhs);
    return a.to;
}

static bool match(const struct law *general, int pattern, const struct law *instance, int node,
                  int values[]) {
    struct law_node wanted = general->nodes[pattern], given = instance->nodes[node];
    if (wanted.left == LAW_VARIABLE) {
        values[wanted.right] = values[wanted.right] < 0 ? node : values[wanted.right];
        return same_term(instance, values[wanted.right], node);
    }
    return given.left != LAW_VARIABLE &&
           match(general, wanted.left, instance, given.left, values) &&
           match(general, wanted.right, instance, given.right, values);
}

bool law_match(const struct law *general, const struct law *instance, int values[]) {
    memset(values, -1, general->variable_count * sizeof *values);
    return match(general, general->lhs, instance, instance->lhs, values) &&
           match(general, general->rhs, instance, instance->rhs, values);
}
