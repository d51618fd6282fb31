// Which pairs to search next. A round is a list of questions on one rung, and a question is dropped
// if it has been settled by the time of its turn.
//
// The first rounds guess that all that is not refuted is true, and ask only for the equivalences
// and covers of that order. Each answer is a proof that is needed, or a model that mends the guess.
//
// Later rounds ask the open pairs of classes that are extreme: no other open pair would settle them
// if it were true, or none if it were false. Those that would settle most go first. A *pass* lets
// each source fail only a few times on its rung, so that one hard source does not cost a search for
// each of its targets. A round takes the cheapest pass that has anything to ask.
#pragma once

#include "coordinator/graph/lawgraph.h"
#include "coordinator/schedule.h"

struct agenda;

// Its first round has the graph's questions that were never searched.
struct agenda *agenda_new(const struct lawgraph *graph, const struct rungs *rungs);
void agenda_free(struct agenda *agenda);

// Begins a round, which is empty if there is nothing to ask. Unless all searches have ended
// (`idle`), it does not go on to a pass that is dearer than any so far.
void agenda_plan(struct agenda *agenda, bool idle);
// The round's next question. The caller notes the rung in its edge.
bool agenda_next(struct agenda *agenda, int *source, int *target);
// A source that has been answered may fail once more in this round.
void agenda_reward(struct agenda *agenda, int source);
// The round's rung, and how many questions it still has.
struct schedule_stage agenda_stage(const struct agenda *agenda);
