#include "solver/finite/circuit.h"

#include <assert.h>

static int find_or_add_gate(struct circuit *circuit, int left, int right) {
    for (int slot = circuit->variable_count; slot < circuit->slot_count; slot++) {
        const struct gate *gate = &circuit->gates[slot];
        if (gate->factors[LEFT] == left && gate->factors[RIGHT] == right)
            return slot;
    }
    assert(circuit->slot_count < LAW_MAX_NODES);
    circuit->gates[circuit->slot_count] = (struct gate){{left, right}, NEITHER};
    return circuit->slot_count++;
}

// Marks the slots that depend on `variable` by a path that avoids the slot `avoided`.
static void mark_dependents(const struct circuit *circuit, int variable, int avoided,
                            bool depends[]) {
    for (int slot = 0; slot < circuit->slot_count; slot++) {
        const uint8_t *factors = circuit->gates[slot].factors;
        if (slot < circuit->variable_count)
            depends[slot] = slot == variable;
        else
            depends[slot] = slot != avoided && (depends[factors[LEFT]] || depends[factors[RIGHT]]);
    }
}

// If the law reads x = g(s·h(x)) and s is free of x, then on a finite carrier each of the three
// maps that compose to the identity is a permutation, multiplication by s among them.
static void mark_permuting_factors(struct circuit *circuit, int variable, int term) {
    bool depends[LAW_MAX_NODES] = {0}, bypasses[LAW_MAX_NODES] = {0};
    mark_dependents(circuit, variable, -1, depends);
    for (int slot = circuit->variable_count; slot < circuit->slot_count; slot++) {
        struct gate *gate = &circuit->gates[slot];
        if (depends[gate->factors[LEFT]] == depends[gate->factors[RIGHT]])
            continue;
        mark_dependents(circuit, variable, slot, bypasses);
        if (!bypasses[term])
            gate->permuting = depends[gate->factors[LEFT]] ? RIGHT : LEFT;
    }
}

void circuit_build(struct circuit *circuit, const struct law *law) {
    int slots[LAW_MAX_NODES];
    circuit->variable_count = circuit->slot_count = law->variable_count;
    for (int i = 0; i < law->node_count; i++) {
        struct law_node node = law->nodes[i];
        slots[i] = node.left == LAW_VARIABLE
                       ? node.right
                       : find_or_add_gate(circuit, slots[node.left], slots[node.right]);
    }
    circuit->sides[LEFT] = slots[law->lhs];
    circuit->sides[RIGHT] = slots[law->rhs];
    for (int side = LEFT; side <= RIGHT; side++)
        if (circuit->sides[side] < circuit->variable_count)
            mark_permuting_factors(circuit, circuit->sides[side], circuit->sides[!side]);
}
