#include "coordinator/graph/specimen.h"

#include "common/clock.h"
#include "solver/finite/certificate.h"
#include "solver/finite/describe.h"
#include "worker/attempt.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_MODULUS = 1 << 14, // so that ax + by + c fits an int
    PROBES = 24
};

static const char *after(const char *text, const char *opening) {
    const char *at = text ? strstr(text, opening) : NULL;
    return at ? at + strlen(opening) : NULL;
}

// Moves past a number below `bound`, if one comes next.
static bool read_below(const char **at, int bound, int *number) {
    char *end;
    long value = strtol(*at, &end, 10);
    if (end == *at || value < 0 || value >= bound)
        return false;
    *at = end;
    *number = (int)value;
    return true;
}

// "x·y = 2x + y + 1 (mod 5)"
static bool read_formula(struct magma *magma, const char *rule) {
    for (const char *at = after(rule, "y = "); at; at = after(at, " + ")) {
        int coefficient = 1;
        read_below(&at, magma->size, &coefficient);
        *(*at == 'x' ? &magma->a : *at == 'y' ? &magma->b : &magma->c) = coefficient;
    }
    return rule != NULL;
}

// The last rules are the rows, such as "2·y = 0 2 1".
static bool read_rows(struct magma *magma, const json_t *rules) {
    size_t first = json_array_size(rules) - (size_t)magma->size;
    for (int x = 0; x < magma->size; x++) {
        const char *at = after(json_string_value(json_array_get(rules, first + (size_t)x)), "y =");
        for (int y = 0, product; y < magma->size; y++) {
            if (!at || !read_below(&at, magma->size, &product))
                return false;
            magma->table[x][y] = (uint8_t)product;
        }
    }
    return true;
}

bool specimen_read(struct magma *magma, const json_t *result) {
    const char *carrier = json_get_string(result, "carrier");
    if (!carrier || !json_member_is(result, "method", method_name(METHOD_FINITE)))
        return false;
    json_t *rules = json_object_get(result, "rules"); // SQL gives an array as text
    rules =
        json_is_string(rules) ? json_loads(json_string_value(rules), 0, NULL) : json_incref(rules);
    const char *modulus = after(carrier, "the integers modulo "), *size = after(carrier, "the ");
    memset(magma, 0, sizeof *magma);
    magma->kind = modulus ? MAGMA_MODULAR : MAGMA_TABLE;
    bool read = modulus ? read_below(&modulus, MAX_MODULUS, &magma->size) &&
                              read_formula(magma, json_string_value(json_array_get(rules, 0)))
                        : size && read_below(&size, MAX_TABLE_SIZE + 1, &magma->size) &&
                              read_rows(magma, rules);
    json_decref(rules);
    return read && magma->size > 0;
}

static bool fails_at(const struct magma *magma, const struct law *law, const int *assignment) {
    int sides[2];
    magma_evaluate(magma, law, assignment, sides);
    return sides[0] != sides[1];
}

// Whether the magma satisfies the law; if not, `assignment` shows it. Most laws fail at one of a
// few scattered assignments, and an affine function is fixed by the origin and the unit vectors.
static enum verdict satisfies(const struct magma *magma, const struct law *law, int *assignment) {
    int count = law->variable_count;
    bool affine = magma->kind == MAGMA_MODULAR;
    uint64_t random = 0;
    for (int probe = 0; probe < (affine ? count + 1 : PROBES); probe++) {
        for (int v = 0; v < count; v++) {
            random = random * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
            assignment[v] = affine ? v == probe : (int)((random >> 32) * magma->size >> 32);
        }
        if (fails_at(magma, law, assignment))
            return VERDICT_FALSE;
    }
    if (affine)
        return VERDICT_TRUE;
    if (!assignment_count(law, magma->size))
        return VERDICT_NONE;
    memset(assignment, 0, (size_t)count * sizeof *assignment);
    do {
        if (fails_at(magma, law, assignment))
            return VERDICT_FALSE;
    } while (assignment_next(assignment, count, magma->size));
    return VERDICT_TRUE;
}

void specimen_try(struct specimen *specimen, const struct law *law, int number) {
    int assignment[MAX_VARIABLES];
    enum verdict verdict = satisfies(&specimen->magma, law, assignment);
    if (verdict)
        lawset_add(verdict == VERDICT_TRUE ? &specimen->holds : &specimen->fails, number);
}

static void add_answer(json_t *attempt, const struct solver_answer *answer) {
    json_object_update_new(
        attempt, json_pack("{ss ss ss sb}", "verdict", verdict_name(VERDICT_FALSE), "carrier",
                           answer->carrier, "witness", answer->witness, "infinite", false));
    for (size_t i = 0; i < answer->rule_count; i++)
        json_array_append_new(json_object_get(attempt, "rules"), json_string(answer->rules[i]));
    attempt_add_certificate(attempt, answer->certificate);
}

json_t *specimen_attempt(const struct specimen *specimen, const struct law *source,
                         const struct law *target, int64_t certificate_limit_bytes) {
    double start = clock_seconds();
    struct magma magma = specimen->magma;
    enum verdict verdict = satisfies(&magma, target, magma.witness);
    assert(verdict == VERDICT_FALSE);
    struct solver_answer answer = {0};
    magma_describe(&answer, &magma, target);
    answer.certificate = magma_certificate(&magma, source, target, &answer);
    bool fits = (int64_t)strlen(answer.certificate) <= certificate_limit_bytes;
    json_t *attempt = attempt_new(fits ? "found" : "output_limit", NULL, clock_seconds() - start,
                                  method_name(METHOD_FINITE));
    if (fits)
        add_answer(attempt, &answer);
    solver_answer_free(&answer);
    return attempt;
}
