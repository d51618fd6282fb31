// The inside of the sandbox. For each request, a line of JSON on standard input, it forks a new
// process to search, and writes two lines: the answer, and what the search used. If a search fails,
// it ends in the same way. A request to watch gets a line `["STAGE", LAP]` before them for each
// turn.
//
// It is a small program of its own, tracetree-search, because that starts and forks several times
// faster than tracetree with its libraries. Where that program is missing or of another build,
// tracetree runs itself with SEARCH_PROCESS_FLAG.
#pragma once

#include <stdio.h>

#define SEARCH_PROCESS_FLAG "--search-process"

enum {
    EXIT_WRONG_BUILD = 87,
    EXIT_CANNOT_RUN = 127 // as from a loader or a shell
};

// A hash of the solver's sources, made by the build.
extern const char solver_build[];

// Returns the exit status.
int search_process_serve(FILE *in, FILE *out);
