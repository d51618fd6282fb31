// The certificate's own declarations, in the order of the argument:
//   C0…     the rules, as the cases of a hit     R0…   each rule fires
//   closed  outputs are normal                   S0…   the lemmas' statements at a level
//   L0…     the lemmas' induction steps          all   the induction
//   M, Y    the law and the witness, over atoms  goal  the same, over the operation
// A proof by descent has the lemmas of descent.h in place of S and L.
#include "solver/trees/lean/certificate.h"

#include "solver/trees/lean/descent.h"
#include "solver/trees/model/obligation.h"

#include <string.h>

extern const char embedded_trees_lean[], embedded_size_lean[], embedded_height_lean[],
    embedded_bounds_lean[], embedded_size_bounds_lean[], embedded_height_bounds_lean[],
    embedded_normal_lean[], embedded_normal_atoms_lean[], embedded_all_trees_lean[],
    embedded_magma_lean[], embedded_descent_lean[];

enum {
    AGREEMENT = -1,
    PRELUDE_COUNT = 8,
    PRELUDES_BEFORE_CLOSURE = 5,
    // Lean's default allowance of work ends in a theorem of about 350 kB.
    BYTES_WITHIN_ALLOWANCE = 200000
};

struct emitter {
    struct printer printer;
    struct proof *proof;
    const struct model *model;
    struct text *out;
    bool normal;
    int lemma_count;
    int lemmas[MAX_LEMMAS + 1]; // those that are printed, in order, with AGREEMENT among them
};

static void write_to(struct emitter *e, struct text *out) {
    e->out = e->printer.out = out;
}

static void print_binders(struct emitter *e, const char *open, int first, int count,
                          const char *close) {
    if (count == 0)
        return;
    text_add(e->out, open);
    print_variables(&e->printer, first, count);
    text_add(e->out, close);
}

static void repeat(struct emitter *e, const char *string, int count) {
    while (count-- > 0)
        text_add(e->out, string);
}

static void print_rules(struct emitter *e) {
    struct statement outer = closure_statement(e->proof);
    int count = e->proof->presentation->rule_count;
    e->printer.relation = "K";
    for (int r = 0; r < count; r++) {
        struct statement statement = first_rule_case(e->proof, r, &outer);
        statement.conclusion = MAKE(&e->proof->store, HEAD_FALSE, 0);
        text_format(e->out, "abbrev C%d (K:Rel) (a b o:T):=", r);
        print_binders(e, "∀{", outer.variable_count, statement.variable_count, "},");
        print_statement(&e->printer, &statement);
        text_add(e->out, "\n");
    }
    e->printer.relation = NULL;
    text_add(e->out, "noncomputable instance rules:Rules:=⟨λK a b o=>");
    for (int r = 0; r < count; r++)
        text_format(e->out, "C%d K a b o→", r);
    text_add(e->out, "False⟩\n");
}

static void print_closure(struct emitter *e) {
    struct proof *proof = e->proof;
    text_add(e->out, "instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R");
    for (int r = 0; r < proof->presentation->rule_count; r++) {
        step_id outer = proof->parts.closures[r], inner = body_of(proof, outer);
        int first = name_hypotheses(&e->printer, outer, 0);
        int end = name_hypotheses(&e->printer, inner, first);
        for (int i = first; i < end; i++) {
            text_add(e->out, i == first ? " (λ" : " ");
            print_name(&e->printer, i);
        }
        text_add(e->out, "=>I ");
        print_body(&e->printer, inner);
        text_add(e->out, ")");
    }
    text_add(e->out, "⟩\n");
}

static void print_firing(struct emitter *e, int number) {
    struct proof *proof = e->proof;
    const struct clause *rule = &proof->presentation->rules[number];
    struct statement statement =
        part_statement(proof, rule, e->normal ? 0 : level_expression(&proof->store, false));
    bool binds = statement.variable_count > 0 || rule->premise_count > 0;
    text_format(e->out, binds ? "theorem R%d{" : "theorem R%d", number);
    print_variables(&e->printer, 0, statement.variable_count);
    for (int i = 0; i < rule->premise_count && (e->normal || i == 0); i++)
        text_format(e->out, e->normal ? " n%d" : " n", i);
    text_add(e->out, binds ? "}:" : ":");
    e->printer.relation = rule->premise_count ? NULL : "A 0"; // nothing would determine a level
    print_statement(&e->printer, &statement);
    e->printer.relation = NULL;
    text_add(e->out, ":=λ");
    for (int i = 0; i < statement.count; i++) {
        print_name(&e->printer, i);
        text_add(e->out, " ");
    }
    text_add(e->out, "_ Y");
    for (int r = 0; r < proof->presentation->rule_count; r++)
        text_add(e->out, r == number ? " I" : " _");
    text_add(e->out, "=>I");
    struct statement outer = closure_statement(proof);
    repeat(e, " Er", first_rule_case(proof, number, &outer).count - statement.count);
    for (int i = 0; i < statement.count; i++) {
        bool premise = i < rule->premise_count;
        text_add(e->out, premise ? " (Y _ _ _ _ " : " ");
        if (premise && e->normal) {
            name_hypotheses(&e->printer, proof->parts.ranks[number][i], 0);
            print_body(&e->printer, proof->parts.ranks[number][i]);
            text_add(e->out, " ");
        }
        print_name(&e->printer, i);
        text_add(e->out, !premise ? "" : e->normal ? ".2.1)" : ")");
    }
    text_add(e->out, "\n");
}

static void list_lemmas(struct emitter *e) {
    const struct lemmas *lemmas = e->proof->lemmas;
    for (int l = 0; l <= lemmas->count; l++) {
        if (l == lemmas->invariant_count) {
            e->printer.agreement_number = e->lemma_count;
            e->lemmas[e->lemma_count++] = AGREEMENT;
        }
        if (l < lemmas->count && e->proof->parts.lemmas[l]) {
            e->printer.lemma_numbers[l] = e->lemma_count;
            e->lemmas[e->lemma_count++] = l;
        }
    }
}

static struct uses uses_of(const struct emitter *e, int lemma) {
    struct uses uses = {0};
    for (int r = 0; lemma == AGREEMENT && r < e->proof->presentation->rule_count; r++)
        proof_collect_uses(e->proof, e->proof->parts.agreement[r], &uses);
    if (lemma != AGREEMENT)
        proof_collect_uses(e->proof, e->proof->parts.lemmas[lemma], &uses);
    return uses;
}

static bool is_used(const struct emitter *e, const struct uses *uses, int number, bool top) {
    return e->lemmas[number] == AGREEMENT ? uses->agreement[top]
                                          : uses->lemmas[top][e->lemmas[number]];
}

static void print_lemma_name(struct emitter *e, int number, const char *level) {
    if (e->lemmas[number] == AGREEMENT)
        text_format(e->out, "U %s", level);
    else
        text_format(e->out, "S%d %s", number, level);
}

static int variable_count_of(const struct emitter *e, int number) {
    int lemma = e->lemmas[number];
    return lemma == AGREEMENT ? 4 : e->proof->lemmas->list[lemma].clause.graph.variable_count;
}

static void print_lemma_statement(struct emitter *e, int number) {
    struct statement statement =
        part_statement(e->proof, &e->proof->lemmas->list[e->lemmas[number]].clause,
                       level_expression(&e->proof->store, false));
    text_format(e->out, "def S%d (n):=", number);
    print_binders(e, "∀⦃", 0, statement.variable_count, "⦄,");
    print_statement(&e->printer, &statement);
    text_add(e->out, "\n");
}

static void print_agreement(struct emitter *e) {
    struct proof *proof = e->proof;
    struct statement outer = agreement_statement(proof);
    for (int r = 0; r < proof->presentation->rule_count; r++) {
        text_format(e->out, "\n have A%d{a b o x}:", r);
        for (int i = 0; i < outer.count; i++) {
            print_claim(&e->printer, outer.hypotheses[i]);
            text_add(e->out, "→");
        }
        text_format(e->out, "C%d (A n) a b o:=", r);
        e->printer.agreement_part = proof->parts.agreement[r];
        print_part(&e->printer, proof->parts.agreement[r]);
        text_add(e->out, ";");
    }
    text_add(e->out, "\n λa b=>Eb λc=>a.d");
    for (int r = 0; r < proof->presentation->rule_count; r++)
        text_format(e->out, " (A%d a b c)", r);
}

static void print_induction_step(struct emitter *e, int number) {
    struct uses uses = uses_of(e, e->lemmas[number]);
    text_format(e->out, "theorem L%d{n}", number);
    for (int i = 0; i < 2 * e->lemma_count; i++) {
        if (is_used(e, &uses, i / 2, i % 2)) {
            text_format(e->out, "(%c%d:", "IJ"[i % 2], i / 2);
            print_lemma_name(e, i / 2, i % 2 ? "(succ n)" : "n");
            text_add(e->out, ")");
        }
    }
    text_add(e->out, ":");
    print_lemma_name(e, number, "(succ n):=");
    if (variable_count_of(e, number) > 0) {
        text_add(e->out, "λ_");
        repeat(e, " _", variable_count_of(e, number) - 1);
        text_add(e->out, "=>");
    }
    if (e->lemmas[number] == AGREEMENT)
        print_agreement(e);
    else
        print_part(&e->printer, e->proof->parts.lemmas[e->lemmas[number]]);
    text_add(e->out, "\n");
}

static void print_conjunct(struct emitter *e, const char *all, int number) {
    text_add(e->out, all);
    repeat(e, ".2", number);
    text_add(e->out, number < e->lemma_count - 1 ? ".1" : "");
}

static void print_induction(struct emitter *e) {
    bool several = e->lemma_count > 1;
    text_add(e->out, "theorem all (n:Nat):");
    for (int i = 0; i < e->lemma_count; i++)
        print_lemma_name(e, i, i < e->lemma_count - 1 ? "n∧" : "n");
    text_add(e->out, several ? ":=n.rec ⟨" : ":=n.rec (");
    for (int i = 0; i < e->lemma_count; i++) {
        text_add(e->out, i ? ",λ" : "λ");
        repeat(e, "_ ", variable_count_of(e, i));
        text_add(e->out, "h=>h.z.elim");
    }
    text_add(e->out, several ? "⟩ λn I=>" : ") λn I=>");
    for (int number = 0; number < e->lemma_count; number++) {
        struct uses uses = uses_of(e, e->lemmas[number]);
        text_format(e->out, "have J%d:=@L%d n", number, number);
        for (int i = 0; i < e->lemma_count; i++) {
            if (is_used(e, &uses, i, false))
                print_conjunct(e, " I", i);
            if (is_used(e, &uses, i, true))
                text_format(e->out, " J%d", i);
        }
        text_add(e->out, ";");
    }
    for (int i = 0; i < e->lemma_count; i++)
        text_format(e->out, "%sJ%d", i ? "," : several ? "⟨" : "", i);
    text_add(e->out, several ? "⟩\n" : "\n");
}

static void print_heading(struct emitter *e, const char *name, const struct clause *clause) {
    struct statement statement =
        part_statement(e->proof, clause, level_expression(&e->proof->store, false));
    text_format(e->out, "theorem %s", name);
    print_binders(e, "{", 0, statement.variable_count, "}");
    text_add(e->out, "(n:Nat):");
    print_statement(&e->printer, &statement);
    text_add(e->out, ":=");
}

static void print_theorem(struct emitter *e, const char *name, const struct clause *clause,
                          step_id part) {
    struct uses uses = {0};
    proof_collect_uses(e->proof, part, &uses);
    print_heading(e, name, clause);
    for (int i = 0; i < e->lemma_count; i++) {
        if (is_used(e, &uses, i, false)) {
            text_format(e->out, "have I%d:=", i);
            print_conjunct(e, "(all n)", i);
            text_add(e->out, ";");
        }
    }
    print_part(&e->printer, part);
    text_add(e->out, "\n");
}

// An element of the carrier. `first_generator` is -1 if the law's variables stand for themselves.
static void print_element(struct emitter *e, const struct law *law, int index,
                          int first_generator) {
    struct law_node node = law->nodes[index];
    text_add(e->out, " ");
    if (node.left == LAW_VARIABLE) {
        if (first_generator < 0)
            text_format(e->out, "x%d", node.right);
        else
            text_format(e->out, "(gen %d)", first_generator + node.right);
        return;
    }
    text_add(e->out, "(op");
    print_element(e, law, node.left, first_generator);
    print_element(e, law, node.right, first_generator);
    text_add(e->out, ")");
}

// Applies a theorem over atoms to the atoms of a law's products.
static void print_instance(struct emitter *e, const struct law *law,
                           const struct law_clause *clause, int first_generator,
                           const char *theorem) {
    text_add(e->out, "We (");
    for (int i = clause->clause.premise_count - 1; i >= 0; i--) {
        struct law_node node = law->nodes[clause->origin[i]];
        if (clause->clause.premises[i].kind == ATOM_ROOT && !e->normal) {
            print_conjunct(e, "Wp (λn=>(all n)", e->printer.agreement_number);
            text_add(e->out, ")");
        } else {
            text_add(e->out, "Wa");
        }
        print_element(e, law, node.left, first_generator);
        print_element(e, law, node.right, first_generator);
        text_add(e->out, " (");
    }
    text_format(e->out, "Wi %s", theorem);
    repeat(e, ")", clause->clause.premise_count + 1);
}

static void print_goal(struct emitter *e) {
    const struct model *model = e->model;
    const struct view *view = model->view;
    text_format(e->out, "noncomputable instance magma:Magma G:=⟨%s⟩\n",
                view->mirrored ? "λa b=>op b a" : "op");
    text_add(e->out, "theorem goal:Goal:=⟨G,magma,λ");
    for (int v = 0; v < view->source.variable_count; v++)
        text_format(e->out, v ? " x%d" : "x%d", view->source_variables[v]);
    text_add(e->out, view->exchanged != model->law->exchanged ? "=>.symm<|ext (" : "=>ext (");
    print_instance(e, &view->source, model->law, -1, "M");
    text_add(e->out, "),λh=>(");
    print_instance(e, &view->target, model->target, model->first_generator, "Y");
    text_add(e->out, ":E _ _→False) (val (h");
    for (int v = 0; v < view->target.variable_count; v++)
        text_format(e->out, " (gen %d)", model->first_generator + view->target_variables[v]);
    text_add(e->out, model->target->exchanged ? ").symm)⟩\n" : "))⟩\n");
    text_add(e->out, "end submission\ntheorem submission:Goal:=submission.goal\n");
}

static void print_law_by_descent(struct emitter *e) {
    print_descent_lemmas(&e->printer);
    text_format(e->out, "theorem all (n:Nat):U n:=λ_ _ _ _=>L%d\n", CONJECTURE_AGREEMENT);
    print_heading(e, "M", e->proof->law);
    text_format(e->out, "L%d\n", CONJECTURE_LAW);
}

static void print_law(struct emitter *e) {
    for (int i = 0; i < e->lemma_count; i++)
        if (e->lemmas[i] != AGREEMENT)
            print_lemma_statement(e, i);
    for (int i = 0; i < e->lemma_count; i++)
        print_induction_step(e, i);
    print_induction(e);
    print_theorem(e, "M", e->proof->law, e->proof->parts.law);
}

static void print_theorems(struct emitter *e) {
    for (int r = 0; r < e->proof->presentation->rule_count; r++)
        print_firing(e, r);
    if (e->proof->descent.count)
        print_law_by_descent(e);
    else
        print_law(e);
    print_theorem(e, "Y", e->proof->target, e->proof->parts.target);
    print_goal(e);
}

void certificate_print(struct text *out, const struct model *model) {
    const struct presentation *presentation = model->proof->presentation;
    struct emitter e = {.proof = model->proof,
                        .model = model,
                        .normal = presentation->carrier == CARRIER_NORMAL_TREES};
    printer_start(&e.printer, e.proof);
    list_lemmas(&e);
    struct text closure = {0}, theorems = {0};
    write_to(&e, &closure);
    if (e.normal)
        print_closure(&e);
    write_to(&e, &theorems);
    print_theorems(&e);

    bool sizes = presentation->measure == MEASURE_SIZE;
    write_to(&e, out);
    text_add(out, "import JudgeProblem\n");
    const char *const preludes[] = {embedded_trees_lean,
                                    sizes ? embedded_size_lean : embedded_height_lean,
                                    embedded_bounds_lean,
                                    sizes ? embedded_size_bounds_lean : embedded_height_bounds_lean,
                                    e.normal ? embedded_normal_lean : embedded_all_trees_lean,
                                    e.normal ? embedded_normal_atoms_lean : "",
                                    embedded_magma_lean,
                                    e.proof->descent.count ? embedded_descent_lean : ""};
    // All that is fixed comes first, so that a warm judge can reuse it.
    for (int i = 0; i < PRELUDE_COUNT; i++)
        prelude_print_fixed(out, preludes[i]);
    print_rules(&e);
    for (int i = 0; i < PRELUDE_COUNT; i++) {
        if (i == PRELUDES_BEFORE_CLOSURE && e.normal)
            text_add(out, closure.bytes);
        prelude_print_optional(out, preludes[i], &e.printer.named);
    }
    if (theorems.length > BYTES_WITHIN_ALLOWANCE)
        text_add(out, "set_option maxHeartbeats 0\n");
    text_add(out, theorems.bytes);
    text_free(&closure);
    text_free(&theorems);
    printer_free(&e.printer);
}
