// Trees with variables on a heap, unified in place. Going back to a mark undoes everything since.
#pragma once

#include "solver/trees/model/clause.h"

enum {
    HEAP_CELLS = 8192,
    NO_CELL = -1,
    MAX_SAMPLE_NODES = 100
};

struct heap_cell {
    int16_t symbol;      // a tag, or for a constant its number above all tags
    int16_t left, right; // NO_CELL in a leaf
    int16_t link;        // the cell that it was unified with, or NO_CELL
    int16_t shared;      // its number in the current sharing
    uint32_t visit;
};

// A hit, with all that it takes of its variables' values left open.
struct sample {
    struct atom hit;
    int count;
    struct node nodes[MAX_SAMPLE_NODES];
};

struct heap_mark {
    int cells, links;
};

struct heap {
    struct heap_mark top;
    uint32_t visit;
    struct heap_cell cells[HEAP_CELLS];
    int16_t linked[HEAP_CELLS];

    // A sharing numbers the distinct trees that it is asked about, children first.
    int shared_count;
    int16_t shared_symbol[HEAP_CELLS], shared_left[HEAP_CELLS], shared_right[HEAP_CELLS];
    int16_t table[2 * HEAP_CELLS];
    uint32_t table_visit[2 * HEAP_CELLS];
};

// Empties the heap, and makes node `t` its cell `t`. There is then room for
// CLAUSE_MAX_PREMISES atoms to be met.
void heap_load(struct heap *heap, const struct node nodes[], int count);
void heap_undo(struct heap *heap, struct heap_mark mark);

// Unifies an atom over the loaded nodes with a fresh copy of the sample, or with a miss if that is
// NULL.
bool heap_meet(struct heap *heap, struct atom atom, const struct sample *sample);

// A sharing lasts until the next one begins, or anything is unified.
void heap_begin_sharing(struct heap *heap);
int heap_share(struct heap *heap, int cell);
// Whether shared trees are an instance of the sample. `output` may be NO_CELL, for any.
bool heap_matches(const struct heap *heap, const struct sample *sample, int left, int right,
                  int output);

// What a hit over the loaded nodes has become. Fails if that is too large.
bool heap_extract(struct heap *heap, struct atom hit, struct sample *sample);
