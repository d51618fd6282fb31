#include "solver/trees/tableau/guesses.h"

void guesses_forget(struct guesses *guesses) {
    guesses->epoch++;
}

void guesses_begin_pass(struct guesses *guesses) {
    guesses->pass++;
}

static struct conclusions all_conclusions(void) {
    struct conclusions all = {.falsity = true};
    for (int v = 0; v < MAX_PATTERN_VARIABLES; v++) {
        all.equal[v] = (uint16_t)(~0U << (v + 1));
        all.below[v] = (uint16_t) ~(1U << v);
    }
    return all;
}

struct pattern_record *guesses_record_of(struct guesses *guesses, const struct pattern *pattern) {
    struct pattern_record *record = &guesses->patterns[pattern->hash % GUESS_SLOTS];
    uint64_t key = hash_mix(pattern->hash, guesses->epoch);
    if (record->key != key)
        *record = (struct pattern_record){key, -1, .plausible = all_conclusions()};
    if (record->pass != guesses->pass)
        record->untried = record->plausible;
    record->pass = guesses->pass;
    return record;
}

static uint32_t failure_key(const struct guesses *guesses, uint64_t hash) {
    return (uint32_t)(hash_mix(hash, guesses->epoch) >> 32);
}

void guesses_note_failure(struct guesses *guesses, const struct clause *conjecture,
                          int generations) {
    uint64_t hash = clause_hash(conjecture);
    guesses->failures[hash % GUESS_SLOTS] =
        (struct failed_conjecture){failure_key(guesses, hash), generations};
}

bool guesses_has_failed(const struct guesses *guesses, const struct clause *conjecture,
                        int generations) {
    uint64_t hash = clause_hash(conjecture);
    const struct failed_conjecture *known = &guesses->failures[hash % GUESS_SLOTS];
    return known->key == failure_key(guesses, hash) && known->generations >= generations;
}
