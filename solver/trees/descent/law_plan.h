// The plan for the law. If all products that are not premises of the rule miss, the root fires. So
// each of them is split in turn. Its hit is mostly impossible, which is one case. Otherwise the hit
// may do no harm, and steps are split until in each case the root fires, the law itself applies by
// descent, or the facts seem impossible.
#pragma once

#include "solver/trees/descent/agenda.h"

// `mask` has the law's products that are premises. Returns one whose hit seems to break the law,
// or NONE. `again`, after a plan has failed, looks harder for solutions.
int law_plan_make(struct descent *descent, unsigned mask, bool again);

// After DESCENT_LAW_FAILS: the product whose hit has an unclosed case, or NONE.
int law_plan_culprit(const struct descent *descent);
