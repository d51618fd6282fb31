#include "solver/prove/passive.h"

#include "solver/frame/array.h"

#include <stdlib.h>

enum {
    MAX_WAITING = 1 << 20,
    SAMPLES = 255
};

void passive_free(struct passive *passive) {
    free(passive->heap);
}

// Of equal weights, the older goes first.
static bool before(const struct waiting *a, const struct waiting *b) {
    if (a->weight != b->weight)
        return a->weight < b->weight;
    return a->outer + a->inner < b->outer + b->inner;
}

static void insert(struct passive *passive, struct waiting waiting) {
    uint32_t at = passive->count++;
    for (; at && before(&waiting, &passive->heap[(at - 1) / 2]); at = (at - 1) / 2)
        passive->heap[at] = passive->heap[(at - 1) / 2];
    passive->heap[at] = waiting;
}

static int compare(const void *a, const void *b) {
    return before(a, b) ? -1 : before(b, a);
}

static void drop_heavier_half(struct passive *passive) {
    struct waiting samples[SAMPLES];
    uint32_t count = passive->count;
    for (uint32_t i = 0; i < SAMPLES; i++)
        samples[i] = passive->heap[i * (count / SAMPLES)];
    qsort(samples, SAMPLES, sizeof *samples, compare);
    struct waiting median = samples[SAMPLES / 2];
    passive->too_heavy = median.weight + 1;
    passive->count = 0;
    passive->dropped = true;
    for (uint32_t i = 0; i < count; i++)
        if (before(&passive->heap[i], &median))
            insert(passive, passive->heap[i]);
}

void passive_add(struct passive *passive, struct waiting waiting) {
    if (passive->count == MAX_WAITING)
        drop_heavier_half(passive);
    if (passive->count < MAX_WAITING / 4)
        passive->too_heavy = 0;
    if (passive->too_heavy && waiting.weight >= passive->too_heavy)
        return;
    passive->heap = array_extend(passive->heap, passive->count, &passive->capacity, sizeof waiting);
    insert(passive, waiting);
}

bool passive_take(struct passive *passive, struct waiting *waiting) {
    if (!passive->count)
        return false;
    struct waiting *heap = passive->heap, last = heap[--passive->count];
    *waiting = heap[0];
    uint32_t at = 0;
    for (uint32_t child = 1; child < passive->count; at = child, child = 2 * at + 1) {
        if (child + 1 < passive->count && before(&heap[child + 1], &heap[child]))
            child++;
        if (!before(&heap[child], &last))
            break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return true;
}
