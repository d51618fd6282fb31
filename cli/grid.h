// Output for people and for scripts. What users wrote cannot steer the terminal: control
// characters are shown as spaces.
#pragma once

#include "common/json.h"

#include <stdio.h>

// Prints an array of arrays as aligned columns. The first row is the header.
void print_grid(FILE *out, const json_t *rows);
// Prints a value as one line of JSON on standard output.
void print_json(const json_t *value);
// Prints text on one line, without a newline.
void print_plain(FILE *out, const char *text);
// Prints a label in a column of its own, and each line of the text beside it. Nothing for NULL.
void print_field(const char *label, const char *text);
// Appends "0.8 ms", "12.3 s", "5 min" or "1.5 h".
void add_duration(struct text *out, double seconds);
