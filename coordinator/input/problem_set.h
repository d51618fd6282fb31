// The problems of a campaign: a named set, a file, or standard input. A set loads whole or not at
// all, so a bad row is an error that names its place and never a gap. Every row is kept, in the
// order given, duplicates included. Rows are held packed, in a few dozen bytes each.
#pragma once

#include "common/conditions.h"
#include "common/sha256.h"

// What the dataset records about the source law's finite models.
enum finite_models {
    FINITE_NOT_RECORDED,
    FINITE_TRIVIAL, // all are trivial, so a nontrivial model makes it an Austin law
    FINITE_OPEN
};

// "trivial", "open", or NULL for FINITE_NOT_RECORDED.
const char *finite_models_name(enum finite_models finite_models);

// The strings are valid UTF-8 and live as long as the set.
struct problem_row {
    const char *id;         // NULL if the input gives none; need not be unique
    const char *partition;  // NULL if the input gives none
    int64_t eq1_id, eq2_id; // as given, else the law's ETP number, else 0
    int64_t line;           // where the row begins in its file; in a built-in set, its position
    enum finite_models finite_models;
    struct law source, target; // with their sides as given, not canonical
    // The further hypotheses, valid until the next row is read. No row asks about finite magmas.
    struct conditions conditions;
    enum verdict answer; // what the input says, of all magmas
    const char *columns; // the row's other columns as one JSON object, or NULL
};

struct problem_set;

// `name` is that of a named set, a path, or "-" for standard input. `encoding`
// is the user's --encoding, a name that iconv knows, or NULL to go by the file's bytes.
struct problem_set *problem_set_load(const char *name, const char *encoding, struct error *error);
void problem_set_free(struct problem_set *set);

size_t problem_set_count(const struct problem_set *set);
// Of the rows' problems and labels: the file's name, format, encoding and layout do not affect it,
// nor do answers and other columns.
const char *problem_set_sha256(const struct problem_set *set);
// Calls `print` with "FILE:LINE:COLUMN: cause" wherever the file may not mean what was read.
void problem_set_warn(const struct problem_set *set, void (*print)(const char *warning));

// for (size_t cursor = 0; problem_set_next(set, &cursor, &row);) visits every row.
bool problem_set_next(const struct problem_set *set, size_t *cursor, struct problem_row *row);
