// A certificate's last resort against the official Judge's limit: shorter spellings, at the cost of
// its readers.
#pragma once

#include "common/text.h"

// Appends the certificate without its opening comment, the theorem `infinite`, and what only saves
// Lean a little time.
void text_add_tightened(struct text *out, const char *certificate);
