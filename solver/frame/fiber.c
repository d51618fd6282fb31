#include "solver/frame/fiber.h"

#include "common/memory.h"

#include <assert.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

enum {
    STACK_BYTES = 8 << 20, // of addresses: only the pages that are touched take memory
    GUARD_BYTES = 256 << 10,
    LAST_FRAMES_BYTES = 4096 // of those that never return
};

// AddressSanitizer must hear of a change of stack. Without it these are NULL.
void __sanitizer_start_switch_fiber(void **fake_stack, const void *bottom, size_t size)
    __attribute__((weak));
void __sanitizer_finish_switch_fiber(void *fake_stack, const void **bottom, size_t *size)
    __attribute__((weak));

void __asan_unpoison_memory_region(const volatile void *start, size_t size) __attribute__((weak));

struct stack_context {
    ucontext_t registers;
    const void *bottom;
    size_t size;
};

struct fiber {
    struct budget budget, *outer;
    int64_t charged; // the part of the work that `outer` has been told of
    void (*search)(void *context, struct budget *budget);
    void *context, *stack;
    struct stack_context own, caller;
    bool started, ended;
};

static _Thread_local struct fiber *starting;

static void arrive(void *fake_stack, struct stack_context *left) {
    if (__sanitizer_finish_switch_fiber)
        __sanitizer_finish_switch_fiber(fake_stack, &left->bottom, &left->size);
}

static void switch_stacks(struct stack_context *from, struct stack_context *to, bool for_good) {
    void *fake_stack = NULL;
    volatile bool back = false;
    // Not swapcontext, about which AddressSanitizer warns.
    getcontext(&from->registers);
    if (!back) {
        back = true;
        if (__sanitizer_start_switch_fiber)
            __sanitizer_start_switch_fiber(for_good ? NULL : &fake_stack, to->bottom, to->size);
        setcontext(&to->registers);
    }
    arrive(fake_stack, to);
}

static void charge(struct fiber *fiber) {
    if (fiber->outer)
        fiber->outer->work += fiber->budget.work - fiber->charged;
    fiber->charged = fiber->budget.work;
}

static void pause_if_spent(struct budget *budget) {
    struct fiber *fiber = (struct fiber *)budget;
    charge(fiber);
    if (fiber->outer && budget_spent(fiber->outer) &&
        (!budget->finishing || fiber->outer->timed_out))
        switch_stacks(&fiber->own, &fiber->caller, false);
    budget->timed_out = !fiber->outer;
}

static void enter(void) {
    struct fiber *fiber = starting;
    arrive(NULL, &fiber->caller);
    fiber->search(fiber->context, &fiber->budget);
    charge(fiber);
    fiber->ended = true;
    switch_stacks(&fiber->own, &fiber->caller, true);
}

struct fiber *fiber_new(void (*search)(void *context, struct budget *budget), void *context) {
    struct fiber *fiber = memory_zeroed(1, sizeof *fiber);
    fiber->budget = (struct budget){.limit = INT64_MAX, .look = pause_if_spent};
    fiber->search = search;
    fiber->context = context;
    fiber->stack = mmap(NULL, STACK_BYTES, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (fiber->stack == MAP_FAILED || mprotect(fiber->stack, GUARD_BYTES, PROT_NONE) != 0)
        _exit(EXIT_OUT_OF_MEMORY);
    fiber->own.bottom = fiber->stack;
    fiber->own.size = STACK_BYTES;
    getcontext(&fiber->own.registers);
    fiber->own.registers.uc_stack = (stack_t){.ss_sp = fiber->stack, .ss_size = STACK_BYTES};
    makecontext(&fiber->own.registers, enter, 0);
    return fiber;
}

bool fiber_run(struct fiber *fiber, struct budget *outer) {
    starting = fiber;
    fiber->outer = outer;
    fiber->started = true;
    if (!fiber->ended)
        switch_stacks(&fiber->caller, &fiber->own, false);
    return fiber->ended;
}

void fiber_free(struct fiber *fiber) {
    if (!fiber)
        return;
    if (fiber->started)
        fiber_run(fiber, NULL);
    assert(fiber->ended == fiber->started);
    if (__asan_unpoison_memory_region)
        __asan_unpoison_memory_region((char *)fiber->stack + STACK_BYTES - LAST_FRAMES_BYTES,
                                      LAST_FRAMES_BYTES);
    munmap(fiber->stack, STACK_BYTES);
    free(fiber);
}
