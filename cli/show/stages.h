// Seeing a search: its turns as they begin, and afterwards what each stage did.
#pragma once

#include "common/json.h"
#include "worker/attempt.h"

// One line on standard error that follows a search, if that is a terminal.
struct live_line {
    bool drawn;
    double started_at, shown_at, seconds;
    char stage[64];
    int lap;
};

// False if there is no terminal to draw on. `seconds` is the time that the search has.
bool live_line_start(struct live_line *line, double seconds);
// A search's `watch`, and its waiter's `wait`. `context` is the line.
void live_line_turn(void *context, const char *stage, int lap);
bool live_line_wait(void *context, int fd);
void live_line_erase(struct live_line *line);

// Prints an attempt's `stages`: a table, and then the rules and the obstacle of each that has any.
void print_stages(const json_t *stages);
// Prints the names that --stage takes, or else the constants of --set.
void print_settings(bool stages);
