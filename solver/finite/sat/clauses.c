#include "solver/finite/sat/internal.h"

#include "common/memory.h"

#include <assert.h>
#include <string.h>

enum {
    LASTING_GLUE = 2, // a clause with no more is never dropped
    GLUE_CLASSES = 64
};

void sat_watch(struct sat *sat, sat_literal literal, struct sat_watch watch) {
    struct sat_watches *list = &sat->watches[literal];
    if (list->count == list->capacity) {
        list->capacity = 2 * list->capacity + 4;
        list->items = memory_resize(list->items, list->capacity, sizeof *list->items);
    }
    list->items[list->count++] = watch;
}

static void watch_pair(struct sat *sat, const sat_literal literals[], int32_t clause) {
    sat_watch(sat, literals[0], (struct sat_watch){literals[1], clause});
    sat_watch(sat, literals[1], (struct sat_watch){literals[0], clause});
}

int32_t sat_attach(struct sat *sat, const sat_literal literals[], int count, int glue) {
    assert(count >= 2);
    if (count == 2) {
        watch_pair(sat, literals, SAT_BINARY);
        return ~literals[1];
    }
    int32_t offset = sat->arena_length;
    assert(offset < INT32_MAX / 4);
    sat->arena_length += SAT_HEADER_WORDS + count;
    if (sat->arena_length > sat->arena_capacity) {
        sat->arena_capacity = 2 * sat->arena_length;
        sat->arena = memory_resize(sat->arena, sat->arena_capacity, sizeof *sat->arena);
    }
    if (glue == 0 && sat->first_learnt == offset)
        sat->first_learnt = sat->arena_length;
    struct sat_clause *clause = sat_clause_at(sat, offset);
    *clause =
        (struct sat_clause){count, glue < GLUE_CLASSES ? glue : GLUE_CLASSES - 1, .used = true};
    memcpy(clause->literals, literals, count * sizeof *literals);
    watch_pair(sat, literals, offset);
    return offset;
}

static int32_t after(const struct sat *sat, int32_t offset) {
    return offset + SAT_HEADER_WORDS + sat_clause_at(sat, offset)->length;
}

static bool is_idle(const struct sat_clause *clause) {
    return clause->glue > LASTING_GLUE && !clause->used;
}

// Of the clauses that no conflict has used since the last time, a quarter stay: those of least
// glue.
static void mark_dropped(struct sat *sat) {
    int counts[GLUE_CLASSES] = {0}, idle = 0;
    for (int32_t at = sat->first_learnt; at < sat->arena_length; at = after(sat, at)) {
        counts[sat_clause_at(sat, at)->glue] += is_idle(sat_clause_at(sat, at));
        idle += is_idle(sat_clause_at(sat, at));
    }
    int glue = 0, room = idle / 4;
    for (; glue < GLUE_CLASSES - 1 && counts[glue] <= room; glue++)
        room -= counts[glue];
    int surplus = counts[glue] - room;
    for (int32_t at = sat->first_learnt; at < sat->arena_length; at = after(sat, at)) {
        struct sat_clause *clause = sat_clause_at(sat, at);
        clause->dropped =
            is_idle(clause) && (clause->glue > glue || (clause->glue == glue && surplus-- > 0));
        clause->used = false;
    }
}

void sat_reduce(struct sat *sat) {
    assert(sat->level == 0);
    mark_dropped(sat);
    for (sat_literal literal = 0; literal < 2 * sat->variable_count; literal++) {
        struct sat_watches *list = &sat->watches[literal];
        int kept = 0;
        for (int i = 0; i < list->count; i++)
            if (list->items[i].clause < sat->first_learnt)
                list->items[kept++] = list->items[i];
        sat->ticks += list->count / 4;
        list->count = kept;
    }
    int32_t end = sat->first_learnt;
    for (int32_t at = sat->first_learnt, next; at < sat->arena_length; at = next) {
        next = after(sat, at);
        if (sat_clause_at(sat, at)->dropped)
            continue;
        memmove(sat->arena + end, sat->arena + at, (next - at) * sizeof *sat->arena);
        watch_pair(sat, sat_clause_at(sat, end)->literals, end);
        end += next - at;
    }
    sat->arena_length = end;
}
