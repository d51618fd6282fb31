// In Lean, S0… are the lemmas' statements at a level, and L0… their induction steps. In that of
// agreement, A0… are the rules' parts, and B0… the parts that several rules share.
#include "solver/trees/lean/printer.h"
#include "solver/trees/rank/rank.h"

#include <stdio.h>

enum {
    AGREEMENT_HYPOTHESES = 3
};

static struct uses uses_of(const struct printer *printer, int lemma) {
    struct uses uses = {0};
    for (int r = 0; lemma == AGREEMENT && r < printer->proof->presentation->rule_count; r++)
        proof_collect_uses(printer->proof, printer->proof->parts.agreement[r], &uses);
    if (lemma != AGREEMENT)
        proof_collect_uses(printer->proof, printer->proof->parts.lemmas[lemma], &uses);
    return uses;
}

static void print_lemma_name(struct printer *printer, int number, const char *level) {
    if (printer->lemmas[number] == AGREEMENT)
        text_format(printer->out, "U %s", level);
    else
        text_format(printer->out, "S%d %s", number, level);
}

static int variable_count_of(const struct printer *printer, int number) {
    int lemma = printer->lemmas[number];
    return lemma == AGREEMENT ? 4 : printer->proof->lemmas->list[lemma].clause.graph.variable_count;
}

static void print_lemma_statement(struct printer *printer, int number) {
    struct statement statement = part_statement(
        printer->proof, &printer->proof->lemmas->list[printer->lemmas[number]].clause,
        level_expression(&printer->proof->store, false));
    text_format(printer->out, "def S%d n:=", number);
    print_binders(printer, "∀⦃", 0, statement.variable_count, "⦄,");
    print_statement(printer, &statement);
    text_add(printer->out, "\n");
}

static void print_shared_part(struct printer *printer, int rule, int cover) {
    step_id part = printer->proof->parts.agreement[rule];
    text_format(printer->out,
                "\n have B%d{a b o x}:∀h:A (succ n) C a b o,A (succ n) C a b x→¬E o x→h", rule);
    print_cover_type(printer, cover);
    text_add(printer->out, ":=");
    printer->cover_case = body_of(printer->proof, part);
    print_part(printer, part);
    text_add(printer->out, ";");
}

static void print_agreement(struct printer *printer) {
    struct proof *proof = printer->proof;
    for (int r = 0; r < proof->presentation->rule_count; r++) {
        int cover = proof->parts.agreement_covers[r] - 1, owner = agreement_owner(proof, r);
        printer->agreement_part = proof->parts.agreement[r];
        if (cover >= 0 && owner == r)
            print_shared_part(printer, r, cover);
        text_format(printer->out, "\n have A%d:Ag n C%d:=", r, r);
        if (cover >= 0) {
            char function[32];
            snprintf(function, sizeof function, "B%d a b c", owner);
            text_add(printer->out, "λa b c=>");
            print_cover_for_rule(printer, cover, r, function, AGREEMENT_HYPOTHESES);
        } else {
            print_part(printer, proof->parts.agreement[r]);
        }
        text_add(printer->out, ";");
    }
    text_add(printer->out, "\n λa b=>Eb λc=>a.d");
    for (int r = 0; r < proof->presentation->rule_count; r++)
        text_format(printer->out, " (A%d a b c)", r);
}

static void print_induction_step(struct printer *printer, int number) {
    struct uses uses = uses_of(printer, printer->lemmas[number]);
    text_format(printer->out, "def L%d", number);
    for (int i = 0; i < 2 * printer->lemma_count; i++) {
        if (lemma_is_used(printer, &uses, i / 2, i % 2)) {
            text_format(printer->out, "(%c%d:", "IJ"[i % 2], i / 2);
            print_lemma_name(printer, i / 2, i % 2 ? "(succ n)" : "n");
            text_add(printer->out, ")");
        }
    }
    text_add(printer->out, ":");
    print_lemma_name(printer, number, "(succ n):=");
    if (variable_count_of(printer, number) > 0) {
        text_add(printer->out, "λ_");
        print_repeatedly(printer, " _", variable_count_of(printer, number) - 1);
        text_add(printer->out, "=>");
    }
    if (printer->lemmas[number] == AGREEMENT)
        print_agreement(printer);
    else
        print_part(printer, printer->proof->parts.lemmas[printer->lemmas[number]]);
    text_add(printer->out, "\n");
}

static void print_induction(struct printer *printer) {
    bool several = printer->lemma_count > 1;
    text_add(printer->out, "theorem all (n:Nat):");
    for (int i = 0; i < printer->lemma_count; i++)
        print_lemma_name(printer, i, i < printer->lemma_count - 1 ? "n∧" : "n");
    text_add(printer->out, several ? ":=n.rec ⟨" : ":=n.rec (");
    for (int i = 0; i < printer->lemma_count; i++) {
        text_add(printer->out, i ? ",λ" : "λ");
        print_repeatedly(printer, "_ ", variable_count_of(printer, i));
        text_add(printer->out, "h=>O h.z");
    }
    text_add(printer->out, several ? "⟩ λn I=>" : ") λn I=>");
    for (int number = 0; number < printer->lemma_count; number++) {
        struct uses uses = uses_of(printer, printer->lemmas[number]);
        text_format(printer->out, "have J%d:=@L%d n", number, number);
        for (int i = 0; i < printer->lemma_count; i++) {
            if (lemma_is_used(printer, &uses, i, false))
                print_conjunct(printer, " I", i);
            if (lemma_is_used(printer, &uses, i, true))
                text_format(printer->out, " J%d", i);
        }
        text_add(printer->out, ";");
    }
    for (int i = 0; i < printer->lemma_count; i++)
        text_format(printer->out, "%sJ%d", i ? "," : several ? "⟨" : "", i);
    text_add(printer->out, several ? "⟩\n" : "\n");
}

void rank_print(struct printer *printer) {
    for (int i = 0; i < printer->lemma_count; i++)
        if (printer->lemmas[i] != AGREEMENT)
            print_lemma_statement(printer, i);
    for (int i = 0; i < printer->lemma_count; i++)
        print_induction_step(printer, i);
    print_induction(printer);
    for (int i = 0; i < printer->proof->law_count; i++) {
        char name[16];
        snprintf(name, sizeof name, "M%d", i);
        print_theorem(printer, name, &printer->proof->laws[i].clause,
                      printer->proof->parts.laws[i]);
    }
}
