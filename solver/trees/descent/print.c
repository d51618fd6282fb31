// The lemmas of a proof by descent, in Lean. Lemma 5 is `L5`. In group 3, if that is an induction:
//   S5 N   the lemma, for premises that weigh less than N     Z3 N   all of the group's
//   K5     from Z3 N to S5 (succ N)                            X3     Z3 N for every N
#include "common/memory.h"
#include "solver/trees/descent/lemmas.h"
#include "solver/trees/lean/printer.h"

#include <stdlib.h>

static const struct descent_lemma *lemma_at(const struct printer *printer, int number) {
    return &descent_lemmas_of(printer->proof)->list[number];
}

static struct statement statement_of(const struct printer *printer, int number) {
    return part_statement(printer->proof, lemma_at(printer, number)->clause,
                          MAKE(&printer->proof->store, HEAD_OWN, 0));
}

static void print_own_binders(struct printer *printer, const struct clause *clause) {
    print_variables(printer, 0, clause->graph.variable_count);
    for (int i = 0; i < clause_level_count(clause); i++)
        text_format(printer->out, " n%d", i);
}

static void print_blanks(struct printer *printer, const struct clause *clause) {
    text_add(printer->out, "λ_");
    for (int i = 1; i < clause->graph.variable_count + clause_level_count(clause); i++)
        text_add(printer->out, " _");
}

static void print_own_heading(struct printer *printer, int number) {
    struct statement statement = statement_of(printer, number);
    text_format(printer->out, "theorem L%d{", number);
    print_own_binders(printer, lemma_at(printer, number)->clause);
    text_add(printer->out, "}:");
    print_statement(printer, &statement);
    text_add(printer->out, ":=");
}

// The atoms are brought to one level, at which the rule fires.
static void print_firing_lemma(struct printer *printer) {
    int count = clause_level_count(lemma_at(printer, CONJECTURE_FIRING)->clause);
    print_own_heading(printer, CONJECTURE_FIRING);
    text_add(printer->out, "λ");
    for (int i = count - 1; i >= 0; i--)
        text_format(printer->out, "h%d ", i);
    text_add(printer->out, "h=>We<|");
    for (int i = 0; i < count; i++)
        text_format(printer->out, "Wh h%d<|", i);
    text_add(printer->out, "Wi λ_");
    for (int i = count - 1; i >= 0; i--)
        text_format(printer->out, " h%d", i);
    text_add(printer->out, "=>h.v (R0");
    for (int i = 0; i < count; i++)
        text_format(printer->out, " h%d", i);
    text_add(printer->out, ")\n");
}

// A group is a balanced conjunction of its lemmas.
static void print_projection(struct printer *printer, int number) {
    const struct descent_lemma *lemma = lemma_at(printer, number);
    int place = 0, count = 0;
    for (int i = 0; i < descent_lemmas_of(printer->proof)->count; i++) {
        const struct descent_lemma *other = lemma_at(printer, i);
        count += other->group == lemma->group;
        place += other->group == lemma->group && other->rank < lemma->rank;
    }
    while (count > 1) {
        bool second = place >= count / 2;
        text_add(printer->out, second ? ".2" : ".1");
        place -= second ? count / 2 : 0;
        count = second ? count - count / 2 : count / 2;
    }
}

enum conjunct {
    AS_STATEMENT,
    AS_BASE,
    AS_STEP
};

static void print_conjunction(struct printer *printer, const int group[], int count,
                              enum conjunct as) {
    if (count > 1) {
        text_add(printer->out, as == AS_STATEMENT ? "(" : "⟨");
        print_conjunction(printer, group, count / 2, as);
        text_add(printer->out, as == AS_STATEMENT ? "∧" : ",");
        print_conjunction(printer, group + count / 2, count - count / 2, as);
        text_add(printer->out, as == AS_STATEMENT ? ")" : "⟩");
    } else if (as == AS_BASE) {
        print_blanks(printer, lemma_at(printer, *group)->clause);
        text_add(printer->out, "=>B.z");
    } else {
        text_format(printer->out, as == AS_STEP ? "K%d I" : "S%d N", *group);
    }
}

static void print_weighed_statement(struct printer *printer, int number) {
    const struct clause *clause = lemma_at(printer, number)->clause;
    struct statement statement = statement_of(printer, number);
    text_format(printer->out, "def S%d (N):=∀⦃", number);
    print_own_binders(printer, clause);
    text_add(printer->out, "⦄,B N 0 0");
    for (int i = 0; i < clause_level_count(clause); i++)
        text_format(printer->out, " (w n%d 1", i);
    text_add(printer->out, " 0");
    for (int i = 0; i < clause_level_count(clause); i++)
        text_add(printer->out, ")");
    text_add(printer->out, "→");
    print_statement(printer, &statement);
    text_add(printer->out, "\n");
}

static void print_proof(struct printer *printer, int number) {
    descent_lemmas_of(printer->proof)->subject = number;
    print_part(printer, lemma_at(printer, number)->part);
    text_add(printer->out, "\n");
}

static void print_induction(struct printer *printer, int name, const int group[], int count) {
    for (int i = 0; i < count; i++)
        print_weighed_statement(printer, group[i]);
    text_format(printer->out, "def Z%d (N):=", name);
    print_conjunction(printer, group, count, AS_STATEMENT);
    text_add(printer->out, "\n");
    for (int i = 0; i < count; i++) {
        text_format(printer->out, "theorem K%d{N}(I:Z%d N):S%d (succ N):=", group[i], name,
                    group[i]);
        print_blanks(printer, lemma_at(printer, group[i])->clause);
        text_add(printer->out, " H=>");
        print_proof(printer, group[i]);
    }
    text_format(printer->out, "theorem X%d (N:Nat):Z%d N:=N.rec (", name, name);
    print_conjunction(printer, group, count, AS_BASE);
    text_add(printer->out, ") λ_ I=>");
    print_conjunction(printer, group, count, AS_STEP);
    text_add(printer->out, "\n");
    for (int i = 0; i < count; i++) {
        if (lemma_at(printer, group[i])->exported) {
            print_own_heading(printer, group[i]);
            text_format(printer->out, "(X%d _)", name);
            print_projection(printer, group[i]);
            text_add(printer->out, " Be\n");
        }
    }
}

// In the order of rank. Returns their number.
static int list_group(const struct printer *printer, int name, int group[]) {
    int count = 0;
    for (int i = 0; i < descent_lemmas_of(printer->proof)->count; i++) {
        if (lemma_at(printer, i)->group != name)
            continue;
        int place = count++;
        for (; place && lemma_at(printer, group[place - 1])->rank > lemma_at(printer, i)->rank;
             place--)
            group[place] = group[place - 1];
        group[place] = i;
    }
    return count;
}

void descent_print(struct printer *printer) {
    int *group = memory_zeroed(descent_lemmas_of(printer->proof)->count, sizeof *group);
    print_firing_lemma(printer);
    for (int name = 1, count; (count = list_group(printer, name, group)) > 0; name++) {
        if (lemma_at(printer, *group)->inductive) {
            print_induction(printer, name, group, count);
        } else {
            print_own_heading(printer, *group);
            print_proof(printer, *group);
        }
    }
    free(group);
    text_format(printer->out, "theorem all (n:Nat):U n:=λ_ _ _ _=>L%d\n", CONJECTURE_AGREEMENT);
    print_heading(printer, "M0", &printer->proof->laws->clause);
    text_format(printer->out, "L%d\n", CONJECTURE_LAW);
}

static void move_cursor(struct printer *printer, int *cursor, int to) {
    for (int i = 0; i < abs(to - *cursor); i++)
        text_add(printer->out, *cursor < to ? ".s" : ".r");
    *cursor = to;
}

// That the step's atoms weigh less than the subject's premises, or no more.
static void print_weighing(struct printer *printer, step_id step, bool less) {
    const struct proof *proof = printer->proof;
    int count = clause_level_count(lemma_at(printer, proof->steps[step].number)->clause);
    int origins[CLAUSE_MAX_PREMISES] = {0}, cursor = 0;
    uint32_t kept = 0, closed = 0;
    for (int i = 0; i < count; i++) {
        struct level level = descent_level(proof, step, i);
        origins[i] = level.origin;
        *(level.under ? &closed : &kept) |= 1U << level.origin;
    }
    for (int i = 0; i < __builtin_popcount(closed); i++)
        text_add(printer->out, "(");
    text_add(printer->out, "H");
    for (int i = count - 1; i >= 0; i--) {
        move_cursor(printer, &cursor, origins[i]);
        if (closed >> cursor & 1) {
            step_id premise = premise_of(
                proof, lemma_at(printer, descent_lemmas_of(printer->proof)->subject)->part, cursor);
            text_add(printer->out, ".o ");
            print_hypothesis(printer, premise);
            text_add(printer->out, ")");
            closed &= ~(1U << cursor);
        }
        text_add(printer->out, ".t");
    }
    if (less && kept >> cursor & 1)
        move_cursor(printer, &cursor, __builtin_ctz(~kept));
    text_add(printer->out, less ? ".d" : ".f");
}

void descent_print_lemma(struct printer *printer, step_id step) {
    int number = printer->proof->steps[step].number;
    const struct descent_lemma *subject =
        lemma_at(printer, descent_lemmas_of(printer->proof)->subject);
    if (lemma_at(printer, number)->group != subject->group) {
        text_format(printer->out, "L%d", number);
        return;
    }
    bool less = descent_compare(printer->proof, step, subject->clause) == LEVELS_BELOW;
    if (less) {
        text_add(printer->out, "I");
        print_projection(printer, number);
    } else {
        text_format(printer->out, "K%d I", number);
    }
    text_add(printer->out, " ");
    print_weighing(printer, step, less);
}
