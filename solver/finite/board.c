#include "solver/finite/board.h"

#include "common/memory.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

// Waiters are numbered from 1, so that zeroed memory means that nothing waits.
enum {
    NOT_WAITING = 0,
    END_OF_LIST = -1,
    NO_INSTANCE = -1,
    TICKS_PER_CHANGE = 4,
    TICKS_PER_VISIT = 8
};

static bool at_most_one(value_set set) {
    return (set & (set - 1)) == 0;
}

static int place_event(int side, int line, int value) {
    return (1 + side) * CELL_COUNT + line * MAX_TABLE_SIZE + value;
}

static void record(struct board *board, struct change change) {
    if (board->trail_length == board->trail_capacity) {
        board->trail_capacity = 2 * board->trail_capacity + 256;
        board->trail = memory_resize(board->trail, board->trail_capacity, sizeof *board->trail);
    }
    board->trail[board->trail_length++] = change;
}

static void raise_event(struct board *board, int event) {
    assert(board->event_count < 2 * EVENT_COUNT);
    board->events[board->event_count++] = event;
}

static void remove_place(struct board *board, int side, int line, int value, int place) {
    if (at_most_one(board->places[side][line][value] ^= only(place)))
        raise_event(board, place_event(side, line, value));
}

bool board_narrow(struct board *board, int x, int y, value_set allowed) {
    value_set kept = board->options[x][y] & allowed, removed = board->options[x][y] ^ kept;
    if (!removed)
        return true;
    if (!kept)
        return false;
    record(board, (struct change){CHANGE_CELL, cell_event(x, y), removed});
    board->options[x][y] = kept;
    if (at_most_one(kept)) {
        board->values[x][y] = least(kept);
        raise_event(board, cell_event(x, y));
    }
    for (; removed; removed &= removed - 1) {
        remove_place(board, LEFT, x, least(removed), y);
        remove_place(board, RIGHT, y, least(removed), x);
        finite_charge(board->problem, TICKS_PER_CHANGE);
    }
    return true;
}

static bool narrow_in_line(struct board *board, int side, int line, int place, value_set allowed) {
    return side == LEFT ? board_narrow(board, line, place, allowed)
                        : board_narrow(board, place, line, allowed);
}

// In a permutation, a value that has one place left takes it.
static bool place_value(struct board *board, int side, int line, int value) {
    value_set places = board->places[side][line][value];
    if (!(board->permutations[side] & only(line)) || !at_most_one(places))
        return true;
    return places && narrow_in_line(board, side, line, least(places), only(value));
}

// In a permutation, a value that has taken a place takes no other.
static bool exclude_elsewhere(struct board *board, int side, int line, int place, int value) {
    if (!(board->permutations[side] & only(line)))
        return true;
    for (value_set rest = board->places[side][line][value] & ~only(place); rest; rest &= rest - 1)
        if (!narrow_in_line(board, side, line, least(rest), ~only(value)))
            return false;
    return true;
}

static bool require_permutation(struct board *board, int side, int line) {
    if (board->permutations[side] & only(line))
        return true;
    board->permutations[side] |= only(line);
    record(board, (struct change){CHANGE_PERMUTATION, side, only(line)});
    for (int i = 0; i < board->shape.size; i++) {
        int value = side == LEFT ? board->values[line][i] : board->values[i][line];
        if (!place_value(board, side, line, i) ||
            (value != UNKNOWN && !exclude_elsewhere(board, side, line, i, value)))
            return false;
    }
    return true;
}

// A waiter's event depends only on values that are known, so it stands until it is undone.
static void wait_for(struct board *board, int event, int instance, int slot, bool for_place) {
    int32_t waiter = board->instances[instance].first_waiter + 2 * slot + for_place;
    if (board->waiters[waiter].next != NOT_WAITING)
        return;
    int32_t next = board->first_waiter[event] ? board->first_waiter[event] : END_OF_LIST;
    board->waiters[waiter] = (struct waiter){next, instance};
    board->first_waiter[event] = waiter;
    board->waiter_counts[event]++;
    record(board, (struct change){CHANGE_WAITER, event, 0});
}

// The other factors with which a line can give an allowed value.
static value_set places_of(struct board *board, int side, int line, value_set allowed) {
    value_set places = 0;
    for (; allowed && places != board->all; allowed &= allowed - 1)
        places |= board->places[side][line][least(allowed)];
    return places;
}

static bool pass_down(struct board *board, const struct circuit *law, const uint8_t values[],
                      int slot, value_set allowed, int instance) {
    while (allowed != board->all) {
        const uint8_t *factors = law->gates[slot].factors;
        int x = values[factors[LEFT]], y = values[factors[RIGHT]];
        if (x != UNKNOWN && y != UNKNOWN)
            return board_narrow(board, x, y, allowed);
        if (x == UNKNOWN && y == UNKNOWN)
            break;
        int side = x != UNKNOWN ? LEFT : RIGHT, line = values[factors[side]];
        value_set places = places_of(board, side, line, allowed);
        if (!places)
            return false;
        if (instance != NO_INSTANCE && at_most_one(allowed))
            wait_for(board, place_event(side, line, least(allowed)), instance, slot, true);
        allowed = places;
        slot = factors[!side];
        finite_charge(board->problem, TICKS_PER_CHANGE);
    }
    return true;
}

bool board_require(struct board *board, const struct circuit *law, const uint8_t values[], int slot,
                   value_set allowed) {
    if (values[slot] != UNKNOWN)
        return allowed & only(values[slot]);
    return pass_down(board, law, values, slot, allowed & board->all, NO_INSTANCE);
}

void board_evaluate(struct board *board, const struct circuit *law, uint8_t values[]) {
    for (int slot = law->variable_count; slot < law->slot_count; slot++) {
        const uint8_t *factors = law->gates[slot].factors;
        values[slot] = board->values[values[factors[LEFT]]][values[factors[RIGHT]]];
    }
    finite_charge(board->problem, law->slot_count);
}

static bool visit(struct board *board, int instance) {
    const struct circuit *law = &board->problem->sources[board->instances[instance].law];
    uint8_t values[LAW_MAX_NODES];
    const uint8_t *assignment = board->assignments + board->instances[instance].assignment;
    finite_charge(board->problem, TICKS_PER_VISIT + law->slot_count);
    for (int slot = 0; slot < law->slot_count; slot++) {
        if (slot < law->variable_count) {
            values[slot] = assignment[slot];
            continue;
        }
        struct gate gate = law->gates[slot];
        int x = values[gate.factors[LEFT]], y = values[gate.factors[RIGHT]];
        values[slot] = board->values[x][y];
        if (values[slot] == UNKNOWN && (x | y) < UNKNOWN)
            wait_for(board, cell_event(x, y), instance, slot, false);
        int line = gate.permuting == LEFT ? x : gate.permuting == RIGHT ? y : UNKNOWN;
        if (line != UNKNOWN && !require_permutation(board, gate.permuting, line))
            return false;
    }
    int left = values[law->sides[LEFT]], right = values[law->sides[RIGHT]];
    if (left != UNKNOWN && right != UNKNOWN)
        return left == right;
    if (left != UNKNOWN)
        return pass_down(board, law, values, law->sides[RIGHT], only(left), instance);
    if (right != UNKNOWN)
        return pass_down(board, law, values, law->sides[LEFT], only(right), instance);
    return true;
}

static bool spread_cell(struct board *board, int x, int y) {
    int value = board->values[x][y];
    return exclude_elsewhere(board, LEFT, x, y, value) &&
           exclude_elsewhere(board, RIGHT, y, x, value) &&
           board_narrow(board, board->rotated[x], board->rotated[y], only(board->rotated[value]));
}

static bool handle_event(struct board *board, int event) {
    int x = event % CELL_COUNT / MAX_TABLE_SIZE, y = event % MAX_TABLE_SIZE;
    bool is_cell = event < CELL_COUNT;
    bool ok = is_cell ? spread_cell(board, x, y) : place_value(board, event / CELL_COUNT - 1, x, y);
    finite_charge(board->problem, TICKS_PER_CHANGE);
    for (int32_t w = board->first_waiter[event]; ok && w > 0; w = board->waiters[w].next)
        ok = visit(board, board->waiters[w].instance);
    return ok;
}

bool board_propagate(struct board *board) {
    for (int i = 0; i < board->event_count; i++)
        if (budget_spent(board->problem->budget) || !handle_event(board, board->events[i]))
            return false;
    board->event_count = 0;
    return true;
}

static void restore_cell(struct board *board, int x, int y, value_set removed) {
    board->options[x][y] |= removed;
    board->values[x][y] = UNKNOWN;
    for (; removed; removed &= removed - 1) {
        board->places[LEFT][x][least(removed)] |= only(y);
        board->places[RIGHT][y][least(removed)] |= only(x);
    }
}

static void drop_first_waiter(struct board *board, int event) {
    int32_t *next = &board->waiters[board->first_waiter[event]].next;
    board->first_waiter[event] = *next == END_OF_LIST ? 0 : *next;
    board->waiter_counts[event]--;
    *next = NOT_WAITING;
}

void board_undo(struct board *board, size_t trail_length) {
    board->event_count = 0;
    while (board->trail_length > trail_length) {
        struct change change = board->trail[--board->trail_length];
        int index = change.index;
        if (change.kind == CHANGE_CELL)
            restore_cell(board, index / MAX_TABLE_SIZE, index % MAX_TABLE_SIZE, change.removed);
        else if (change.kind == CHANGE_WAITER)
            drop_first_waiter(board, index);
        else
            board->permutations[index] ^= change.removed;
    }
}

// Under an automorphism, one instance of each orbit stands for the others.
static void list_instances(struct board *board) {
    const struct finite_problem *problem = board->problem;
    size_t count = 0, bytes = 0;
    for (int i = 0; i < problem->source_count; i++) {
        size_t assignments = 1;
        for (int v = 0; v < problem->sources[i].variable_count; v++)
            assignments *= board->shape.size;
        count += assignments;
        bytes += assignments * problem->sources[i].variable_count;
    }
    board->instances = memory_resize(NULL, count, sizeof *board->instances);
    board->assignments = memory_resize(NULL, bytes, 1);
    int32_t used = 0, waiters = 1;
    for (int i = 0; i < problem->source_count; i++) {
        const struct circuit *law = &problem->sources[i];
        int assignment[MAX_VARIABLES] = {0};
        do {
            int first = assignment[0];
            if (board->rotated[first] != first && first % board->shape.period != 0)
                continue;
            board->instances[board->instance_count++] =
                (struct law_instance){i, used, waiters - 2 * law->variable_count};
            waiters += 2 * (law->slot_count - law->variable_count);
            for (int v = 0; v < law->variable_count; v++)
                board->assignments[used++] = assignment[v];
        } while (assignment_next(assignment, law->variable_count, board->shape.size));
    }
    board->waiters = memory_zeroed(waiters, sizeof *board->waiters);
    finite_charge(board->problem, (int)count + 2 * TICKS_PER_WORK);
}

struct board *board_new(struct finite_problem *problem, struct shape shape) {
    assert(shape.size <= MAX_TABLE_SIZE && shape.period >= 1);
    struct board *board = memory_zeroed(1, sizeof *board);
    board->problem = problem;
    board->shape = shape;
    board->all = values_below(shape.size);
    memset(board->values, UNKNOWN, sizeof board->values);
    for (int x = 0; x < shape.size; x++) {
        bool moves = shape.period > 1 && x < shape.size - shape.size % shape.period;
        board->rotated[x] = moves ? x - x % shape.period + (x + 1) % shape.period : x;
        for (int y = 0; y < shape.size; y++)
            board->options[x][y] = board->places[LEFT][x][y] = board->places[RIGHT][x][y] =
                board->all;
    }
    if (shape.latin)
        board->permutations[LEFT] = board->permutations[RIGHT] = board->all;
    list_instances(board);
    return board;
}

bool board_start(struct board *board) {
    for (int instance = 0; instance < board->instance_count; instance++)
        if (budget_spent(board->problem->budget) || !visit(board, instance))
            return false;
    return board_propagate(board);
}

void board_free(struct board *board) {
    free(board->instances);
    free(board->assignments);
    free(board->waiters);
    free(board->trail);
    free(board);
}
