// What Audit.lean reports.
#pragma once

#include "judge-client/backend.h"

// If the report, which may be NULL, says that `submission` proves `Goal`, notes that and what it
// rests on.
bool report_read_proof(const json_t *report, struct findings *findings);
