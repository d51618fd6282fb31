// Arrays that grow at their end.
#pragma once

#include "common/memory.h"

#include <stdint.h>

// The array, possibly moved, with room for an item at `count`.
static inline void *array_extend(void *items, uint32_t count, uint32_t *capacity, size_t size) {
    if (count < *capacity)
        return items;
    *capacity = 2 * count + 32;
    return memory_resize(items, *capacity, size);
}
