// Shortening a proof while it is written. The tableau chooses a move by its first effects. Here
// each move is judged by the whole proof that the tableau then writes, and the best is kept. The
// same is then done in that move's branches.
#include "solver/trees/inference/justify.h"

enum {
    SHORT_PROOF = 25 // a cost below which little is to be gained
};

static bool may_improve(const struct justifier *justifier, step_id best) {
    return best && justifier->branch.proof->steps[best].cost > SHORT_PROOF &&
           justifier->quiet.budget->work < justifier->lookahead_end;
}

// The cheaper of `best` and the proof by that move.
static step_id try_move(struct justifier *justifier, const struct state *state,
                        const struct move *move, step_id best) {
    struct proof *proof = justifier->branch.proof;
    struct budget *budget = justifier->quiet.budget;
    int room = justifier->room;
    step_id first = proof->step_count;
    int64_t outer = budget_open(budget, justifier->lookahead_end - budget->work);
    justifier->room = proof->steps[best].cost;
    step_id other = justify_move(justifier, state, move);
    justifier->room = room;
    budget_close(budget, outer);
    return proof_keep_cheaper(proof, best, other, first);
}

step_id justify_best_move(struct justifier *justifier, const struct state *state,
                          const struct move *usual) {
    struct proof *proof = justifier->branch.proof;
    struct move chosen = *usual, other;
    justifier->looks_ahead = false;
    step_id best = justify_move(justifier, state, &chosen);
    uint64_t facts = state_open_facts(state, ATOM_HIT) | state_open_facts(state, ATOM_STEP);
    for (facts &= ~(1ULL << usual->fact); facts && may_improve(justifier, best);
         facts &= facts - 1) {
        move_on_fact(&other, state, __builtin_ctzll(facts));
        step_id cheaper = try_move(justifier, state, &other, best);
        chosen = cheaper == best ? chosen : other;
        best = cheaper;
    }
    justifier->looks_ahead = true;
    if (!may_improve(justifier, best))
        return best;
    step_id first = proof->step_count;
    return proof_keep_cheaper(proof, best, justify_move(justifier, state, &chosen), first);
}
