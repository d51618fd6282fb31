// Syntactic unification of words, with triangular bindings.
#pragma once

#include "solver/symbols/word.h"

// Makes `unifier` a most general unifier of two words, if they have one.
bool word_unify(struct words *words, word a, word b, struct word_substitution *unifier);
