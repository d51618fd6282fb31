// One search in a sandboxed process of its own. Whatever the search does, even crash, ends as an
// attempt. A failure around it, which says nothing about the problem, ends as an error.
#pragma once

#include "solver/solver.h"
#include "worker/session.h"

// What the store calls the built-in solver.
#define SOLVER_NAME "tracetree"

struct search_request {
    const struct law *source, *target;
    enum method method;
    double seconds; // the process is killed a little later
    uint64_t memory_bytes;
    size_t certificate_limit_bytes;

    // As in `struct solver_request`; they may be left zero. `watch` is called in this process.
    struct conditions conditions;
    const char *stage, *tuning;
    size_t countermodel_fit;
    bool provisional;
    void (*watch)(void *watcher, const char *stage, int lap);
    void *watcher;
};

// Runs one search after another. Making a sandbox costs more than a short search, so short ones
// take turns in the same, each as a new process. Begin with zero.
struct searcher {
    struct session session;
    uint64_t memory_bytes;
    size_t certificate_limit_bytes;
    int searches;       // in this sandbox
    double cpu_seconds; // theirs together

    enum sandbox_limiter limiter; // of the last sandbox that ended
    unsigned walls;
    bool stale_program; // tracetree-search is of another build
};

// The attempt, as common/wire/message.c defines it, or NULL. `waiter` may be NULL.
json_t *searcher_run(struct searcher *searcher, const struct search_request *request,
                     const struct waiter *waiter, struct error *error);
// Ends the sandbox. The searcher can be dropped then, or used again.
void searcher_rest(struct searcher *searcher);

// A single search, which leaves no sandbox behind.
json_t *search_run(const struct search_request *request, struct error *error);

// The attempt of a search process that has ended and has written `output`, or NULL.
json_t *search_attempt(const struct search_request *request, const struct sandbox_result *result,
                       const char *output, struct error *error);
