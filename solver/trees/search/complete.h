// Completion: while a presentation has a counterexample, add the rule that removes it. With
// premises this is the method `conditional`, in which one rule can stand for the infinite family
// that completion would otherwise produce. Without them it is the method `completion`, whose
// counterexamples are the critical pairs.
#pragma once

#include "solver/trees/search/search.h"

// Goes on from the rules of the attempt under way, and concludes if its obligations are proved.
enum failure complete(struct search *search, const struct settings *settings);

// Completes the law, its generalisations, or the law with each seed, as `settings` say.
enum failure completion_search(struct search *search, const struct settings *settings);
