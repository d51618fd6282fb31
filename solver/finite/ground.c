#include "solver/finite/ground.h"

#include "common/memory.h"

#include <assert.h>
#include <stdlib.h>

typedef uint64_t slot_set;

enum {
    MAX_SLOTS = 64,
    GROUND_MAX_CLAUSES = 1000000,
    CLAUSES_PER_WORK = 10,
    CELL_ATOM = -1
};

// A literal with variables: about a cell of the table, or about a relation that links two clauses.
struct flat_literal {
    slot_set slots;
    bool negated;
    sat_literal relation; // its first literal, or CELL_ATOM
    uint8_t cell[3];
};

struct flat_clause {
    int count;
    struct flat_literal atoms[MAX_SLOTS];
};

static slot_set slot_bit(int slot) {
    return (slot_set)1 << slot;
}

// The later side is no subterm of the other, so it can be the conclusion.
static void flatten(struct flat_clause *clause, const struct circuit *law) {
    int last = law->sides[law->sides[RIGHT] > law->sides[LEFT]];
    clause->count = 0;
    for (int slot = law->variable_count; slot < law->slot_count; slot++) {
        const uint8_t *factors = law->gates[slot].factors;
        int value = slot == last ? law->sides[LEFT] + law->sides[RIGHT] - last : slot;
        clause->atoms[clause->count++] = (struct flat_literal){
            slot_bit(factors[LEFT]) | slot_bit(factors[RIGHT]) | slot_bit(value),
            slot != last,
            CELL_ATOM,
            {factors[LEFT], factors[RIGHT], value}};
    }
}

static slot_set slots_of(const struct flat_clause *clause) {
    slot_set slots = 0;
    for (int i = 0; i < clause->count; i++)
        slots |= clause->atoms[i].slots;
    return slots;
}

// The slots that share an atom with the slot that has the fewest such.
static slot_set least_neighbourhood(const struct flat_clause *clause, int *chosen) {
    slot_set best = 0;
    for (slot_set rest = slots_of(clause); rest; rest &= rest - 1) {
        slot_set near = 0;
        for (int i = 0; i < clause->count; i++)
            if (clause->atoms[i].slots & rest & -rest)
                near |= clause->atoms[i].slots;
        if (!best || __builtin_popcountll(near) < __builtin_popcountll(best)) {
            best = near;
            *chosen = __builtin_ctzll(rest);
        }
    }
    return best;
}

// Moves into `part` the atoms that are to make the next clause.
static void split_off(struct flat_clause *clause, struct flat_clause *part) {
    int slot = 0, kept = 0;
    bool whole = least_neighbourhood(clause, &slot) == slots_of(clause);
    part->count = 0;
    for (int i = 0; i < clause->count; i++) {
        if (whole || clause->atoms[i].slots & slot_bit(slot))
            part->atoms[part->count++] = clause->atoms[i];
        else
            clause->atoms[kept++] = clause->atoms[i];
    }
    clause->count = kept;
}

static int64_t instance_count(slot_set slots, int size) {
    int64_t count = 1;
    for (; slots && count <= GROUND_MAX_CLAUSES; slots &= slots - 1)
        count *= size;
    return count;
}

static sat_literal instantiate(const struct ground_table *table, const struct flat_literal *atom,
                               const int values[]) {
    const uint8_t *cell = atom->cell;
    if (atom->relation == CELL_ATOM)
        return atom->negated ^ table->products[ground_index(table->size, values[cell[0]],
                                                            values[cell[1]], values[cell[2]])];
    int index = 0;
    for (slot_set rest = atom->slots; rest; rest &= rest - 1)
        index = index * table->size + values[__builtin_ctzll(rest)];
    return atom->negated ^ sat_nth(atom->relation, index);
}

static void add_instances(const struct ground_table *table, const struct flat_clause *clause) {
    int values[MAX_SLOTS] = {0};
    for (slot_set slots = slots_of(clause), rest = slots; rest;) {
        sat_literal literals[MAX_SLOTS];
        for (int i = 0; i < clause->count; i++)
            literals[i] = instantiate(table, &clause->atoms[i], values);
        sat_add(table->sat, literals, clause->count);
        for (rest = slots; rest && ++values[__builtin_ctzll(rest)] == table->size; rest &= rest - 1)
            values[__builtin_ctzll(rest)] = 0;
    }
}

// Counts the clauses, and adds them if there is a solver.
static int64_t eliminate(const struct ground_table *table, const struct circuit *law) {
    struct flat_clause clause, part;
    int64_t cost = 0;
    flatten(&clause, law);
    while (clause.count > 0) {
        split_off(&clause, &part);
        cost += instance_count(slots_of(&part), table->size);
        if (clause.count > 0) {
            // The link says that the part's premises hold, or that its conclusion must.
            struct flat_literal link = {.slots = slots_of(&part) & slots_of(&clause)};
            for (int i = 0; i < part.count; i++)
                link.negated |= !part.atoms[i].negated;
            if (table->sat)
                link.relation = sat_variables(table->sat, instance_count(link.slots, table->size));
            part.atoms[part.count++] = link;
            link.negated = !link.negated;
            clause.atoms[clause.count++] = link;
        }
        if (table->sat)
            add_instances(table, &part);
    }
    return cost;
}

static int64_t ground_cost(const struct circuit *law, int size) {
    if (law->slot_count > MAX_SLOTS)
        return GROUND_MAX_CLAUSES + 1;
    return eliminate(&(struct ground_table){.size = size}, law);
}

static void ground_law(const struct ground_table *table, const struct circuit *law) {
    assert(ground_cost(law, table->size) <= GROUND_MAX_CLAUSES);
    if (law->sides[LEFT] == law->sides[RIGHT])
        return;
    if (law->slot_count == law->variable_count)
        sat_add(table->sat, NULL, 0);
    eliminate(table, law);
}

// Ties a slot's value to those of its factors, both ways.
static void add_product(const struct ground_table *table, sat_literal left, sat_literal right,
                        sat_literal result) {
    int size = table->size;
    for (int i = 0; i < size * size * size; i++) {
        sat_literal x = sat_not(sat_nth(left, i / size / size));
        sat_literal y = sat_not(sat_nth(right, i / size % size));
        sat_literal value = sat_nth(result, i % size), product = table->products[i];
        sat_add(table->sat, (sat_literal[]){x, y, sat_not(product), value}, 4);
        sat_add(table->sat, (sat_literal[]){x, y, product, sat_not(value)}, 4);
    }
}

static sat_literal ground_failure(const struct ground_table *table, const struct circuit *law) {
    int size = table->size;
    assert(size <= GROUND_MAX_SIZE);
    sat_literal first = sat_variables(table->sat, law->slot_count * size);
    for (int slot = 0; slot < law->slot_count; slot++) {
        sat_literal values[GROUND_MAX_SIZE];
        for (int value = 0; value < size; value++)
            values[value] = sat_nth(first, slot * size + value);
        sat_add_choice(table->sat, values, size);
        const uint8_t *factors = law->gates[slot].factors;
        if (slot >= law->variable_count)
            add_product(table, sat_nth(first, factors[LEFT] * size),
                        sat_nth(first, factors[RIGHT] * size), sat_nth(first, slot * size));
    }
    for (int value = 0; value < size; value++) {
        sat_literal left = sat_nth(first, law->sides[LEFT] * size + value);
        sat_literal right = sat_nth(first, law->sides[RIGHT] * size + value);
        sat_add(table->sat, (sat_literal[]){sat_not(left), sat_not(right)}, 2);
    }
    return first;
}

struct ground_table ground_table_new(struct budget *budget, int size) {
    return (struct ground_table){sat_new(budget), size,
                                 memory_zeroed(size * size * size, sizeof(sat_literal))};
}

void ground_table_free(struct ground_table *table) {
    sat_free(table->sat);
    free(table->products);
    *table = (struct ground_table){0};
}

int64_t ground_work(const struct finite_problem *problem, int size) {
    const struct circuit *target = &problem->target;
    int64_t clauses = 2 * (target->slot_count - target->variable_count) * size * size * size;
    for (int i = 0; i < problem->source_count; i++)
        clauses += ground_cost(&problem->sources[i], size);
    return size <= GROUND_MAX_SIZE && clauses <= GROUND_MAX_CLAUSES ? clauses / CLAUSES_PER_WORK
                                                                    : -1;
}

sat_literal ground_problem(const struct ground_table *table, const struct finite_problem *problem) {
    for (int i = 0; i < problem->source_count; i++)
        ground_law(table, &problem->sources[i]);
    return ground_failure(table, &problem->target);
}

void ground_witness(const struct ground_table *table, const struct circuit *law, sat_literal first,
                    int witness[]) {
    for (int i = 0; i < law->variable_count * table->size; i++)
        if (sat_holds(table->sat, sat_nth(first, i)))
            witness[i / table->size] = i % table->size;
}
