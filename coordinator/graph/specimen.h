// A finite magma that one search found, tried on other laws. Evaluation is not trusted either: what
// it shows counts once Lean has accepted a certificate that is written from it.
#pragma once

#include "common/json.h"
#include "coordinator/graph/lawset.h"
#include "solver/finite/magma.h"

struct specimen {
    struct magma magma;
    int64_t position; // of the result that has it
    bool mirrored;    // it is the opposite of that result's magma
    // A law is in neither set if it was not tried, or has too many assignments for a certificate.
    struct lawset holds, fails;
};

// Reads the `carrier` and `rules` of a result. False unless they are those of a finite magma.
bool specimen_read(struct magma *magma, const json_t *result);
// Adds `law`, which has that number, to `holds` or `fails` if it can tell.
void specimen_try(struct specimen *specimen, const struct law *law, int number);
// An attempt with the certificate that the magma satisfies `source` and not `target`.
json_t *specimen_attempt(const struct specimen *specimen, const struct law *source,
                         const struct law *target, int64_t certificate_limit_bytes);
