// The certificate's own declarations, in the order of the argument:
//   C0…     the rules, as the cases of a hit     R0…   each rule fires
//   A.k1…   the cases of covers
//   closed  outputs are normal                   all   agreement and the lemmas
//   M0…, Y  the laws and the witness, over atoms goal  the same, over the operation
// The kind of proof prints `all` and the laws, and what they rest on.
#include "solver/trees/lean/certificate.h"

#include "solver/trees/inference/cover.h"
#include "solver/trees/inference/kind.h"
#include "solver/trees/lean/printer.h"
#include "solver/trees/lean/tighten.h"

#include <stdio.h>
#include <string.h>

extern const char embedded_trees_lean[], embedded_size_lean[], embedded_height_lean[],
    embedded_bounds_lean[], embedded_size_bounds_lean[], embedded_height_bounds_lean[],
    embedded_normal_lean[], embedded_normal_atoms_lean[], embedded_all_trees_lean[],
    embedded_magma_lean[];

enum {
    PRELUDE_COUNT = 8,
    PRELUDES_BEFORE_CLOSURE = 5,
    // Lean's default allowance of work ends in a theorem of a few hundred kB.
    BYTES_WITHIN_ALLOWANCE = 100000,
    OFFICIAL_LIMIT = 20000,
    ROOM_TO_SPECIALISE = 400 // what the proof gains if it is about a generalisation
};

static bool is_normal(const struct printer *printer) {
    return printer->proof->presentation->carrier == CARRIER_NORMAL_TREES;
}

static void print_rules(struct printer *printer) {
    struct statement outer = closure_statement(printer->proof);
    int count = printer->proof->presentation->rule_count;
    printer->relation = "K";
    for (int r = 0; r < count; r++) {
        struct statement statement = first_rule_case(printer->proof, r, &outer);
        statement.conclusion = MAKE(&printer->proof->store, HEAD_FALSE, 0);
        text_format(printer->out, "abbrev C%d(K:Rel)(a b o:T):=", r);
        print_binders(printer, "∀{", outer.variable_count, statement.variable_count, "},");
        print_statement(printer, &statement);
        text_add(printer->out, "\n");
    }
    printer->relation = NULL;
    text_add(printer->out, "noncomputable instance rules:Rules:=⟨λK a b o=>");
    for (int r = 0; r < count; r++)
        text_format(printer->out, "C%d K a b o→", r);
    text_add(printer->out, "C⟩\n");
}

static void print_closure(struct printer *printer) {
    struct proof *proof = printer->proof;
    text_add(printer->out, "instance closed:Closed:=⟨λR a b=>Classical.byContradiction λI=>R");
    for (int r = 0; r < proof->presentation->rule_count; r++) {
        step_id outer = proof->parts.closures[r], inner = body_of(proof, outer);
        int first = name_hypotheses(printer, outer, 0);
        int end = name_hypotheses(printer, inner, first);
        for (int i = first; i < end; i++) {
            text_add(printer->out, i == first ? " (λ" : " ");
            print_name(printer, i);
        }
        text_add(printer->out, "=>I ");
        print_body(printer, inner);
        text_add(printer->out, ")");
    }
    text_add(printer->out, "⟩\n");
}

// What the statements of rules and covers leave free.
static void print_free_variables(struct printer *printer) {
    const struct presentation *presentation = printer->proof->presentation;
    int variables = HIT_HOLES, levels = 0;
    for (int r = 0; r < presentation->rule_count; r++) {
        const struct clause *rule = &presentation->rules[r];
        variables = rule->graph.variable_count > variables ? rule->graph.variable_count : variables;
        levels = rule->premise_count > levels ? rule->premise_count : levels;
    }
    print_binders(printer, "variable{", 0, variables, ":T}{n");
    for (int i = 0; i < levels && is_normal(printer); i++)
        text_format(printer->out, " n%d", i);
    text_add(printer->out, ":Nat}\n");
}

static void print_firing(struct printer *printer, int number) {
    struct proof *proof = printer->proof;
    const struct clause *rule = &proof->presentation->rules[number];
    struct statement statement = part_statement(
        proof, rule, is_normal(printer) ? 0 : level_expression(&proof->store, false));
    text_format(printer->out, "def R%d:", number);
    printer->relation = rule->premise_count ? NULL : "A 0"; // nothing would determine a level
    print_statement(printer, &statement);
    printer->relation = NULL;
    text_add(printer->out, ":=λ");
    for (int i = 0; i < statement.count; i++) {
        print_name(printer, i);
        text_add(printer->out, " ");
    }
    text_add(printer->out, "_ Y");
    for (int r = 0; r < proof->presentation->rule_count; r++)
        text_add(printer->out, r == number ? " I" : " _");
    text_add(printer->out, "=>I");
    struct statement outer = closure_statement(proof);
    print_repeatedly(printer, " Er",
                     first_rule_case(proof, number, &outer).count - statement.count);
    for (int i = 0; i < statement.count; i++) {
        bool premise = i < rule->premise_count;
        text_add(printer->out, premise ? " (Y " : " ");
        if (premise && is_normal(printer)) {
            name_hypotheses(printer, proof->parts.ranks[number][i], 0);
            print_body(printer, proof->parts.ranks[number][i]);
            text_add(printer->out, " ");
        }
        print_name(printer, i);
        text_add(printer->out, !premise ? "" : is_normal(printer) ? ".2.1)" : ")");
    }
    text_add(printer->out, "\n");
}

static void list_lemmas(struct printer *printer) {
    const struct lemmas *lemmas = printer->proof->lemmas;
    for (int l = 0; l <= lemmas->count; l++) {
        if (l == lemmas->invariant_count) {
            printer->agreement_number = printer->lemma_count;
            printer->lemmas[printer->lemma_count++] = AGREEMENT;
        }
        if (l < lemmas->count && printer->proof->parts.lemmas[l]) {
            printer->lemma_numbers[l] = printer->lemma_count;
            printer->lemmas[printer->lemma_count++] = l;
        }
    }
}

// An element of the carrier, with constants for the law's variables.
static void print_element(struct printer *printer, const struct law *law, int index,
                          int first_generator) {
    struct law_node node = law->nodes[index];
    text_add(printer->out, " ");
    if (node.left == LAW_VARIABLE) {
        text_format(printer->out, "(gen %d)", first_generator + node.right);
        return;
    }
    text_add(printer->out, "(op");
    print_element(printer, law, node.left, first_generator);
    print_element(printer, law, node.right, first_generator);
    text_add(printer->out, ")");
}

// Applies a theorem over atoms to the atoms of a law's products. `first_generator` is -1 if the
// law's variables stand for themselves, and then Lean finds the products' inputs.
static void print_instance(struct printer *printer, const struct law *law,
                           const struct law_clause *clause, int first_generator,
                           const char *theorem) {
    text_add(printer->out, "We (");
    for (int i = clause->clause.premise_count - 1; i >= 0; i--) {
        struct law_node node = law->nodes[clause->origin[i]];
        if (clause->clause.premises[i].kind == ATOM_ROOT && !is_normal(printer)) {
            print_conjunct(printer, "Wp (λn=>(all n)", printer->agreement_number);
            text_add(printer->out, ")");
        } else {
            text_add(printer->out, "Wa");
        }
        if (first_generator < 0) {
            text_add(printer->out, " _ _");
        } else {
            print_element(printer, law, node.left, first_generator);
            print_element(printer, law, node.right, first_generator);
        }
        text_add(printer->out, "<|");
    }
    text_format(printer->out, "Wi %s)", theorem);
}

// That the operation satisfies the source, which is law 0, or an assumed law.
static void print_law(struct printer *printer, const struct model *model, int number) {
    struct view assumed;
    const struct view *view = number ? &assumed : model->view;
    if (number)
        view_of_assumed(&assumed, model->view, number - 1);
    const struct law_clause *law = &printer->proof->laws[number];
    char name[16];
    snprintf(name, sizeof name, "M%d", number);
    text_add(printer->out, "λ_");
    print_repeatedly(printer, " _", (number ? &view->source : model->source)->variable_count - 1);
    text_add(printer->out, view->exchanged != law->exchanged ? "=>.symm<|ext (" : "=>ext (");
    print_instance(printer, &view->source, law, -1, name);
    text_add(printer->out, ")");
}

static void print_goal(struct printer *printer, const struct model *model) {
    const struct view *view = model->view;
    text_format(printer->out, "noncomputable instance magma:Magma G:=⟨%s⟩\n",
                view->mirrored ? "λa b=>op b a" : "op");
    int count = printer->proof->law_count;
    text_add(printer->out,
             count > 1 ? "theorem goal:Goal:=⟨G,magma,⟨" : "theorem goal:Goal:=⟨G,magma,");
    for (int i = 0; i < count; i++) {
        text_add(printer->out, i ? ",\n " : "");
        print_law(printer, model, i);
    }
    text_add(printer->out, count > 1 ? "⟩,λh=>(" : ",λh=>(");
    print_instance(printer, &view->target, model->target, model->first_generator, "Y");
    text_add(printer->out, ":E _ _→C) (val (h");
    for (int v = 0; v < view->target.variable_count; v++)
        text_format(printer->out, " (gen %d)", model->first_generator + view->target_variables[v]);
    text_add(printer->out, model->target->exchanged ? ").symm)⟩\n" : "))⟩\n");
    text_add(printer->out, "end submission\ntheorem submission:Goal:=submission.goal\n");
}

static void print_theorems(struct printer *printer, const struct model *model) {
    for (int r = 0; r < printer->proof->presentation->rule_count; r++)
        print_firing(printer, r);
    printer->proof->kind->print(printer);
    print_theorem(printer, "Y", printer->proof->target, printer->proof->parts.target);
    print_goal(printer, model);
}

static void tighten_to_fit(struct text *out) {
    if (out->length + ROOM_TO_SPECIALISE <= OFFICIAL_LIMIT)
        return;
    struct text tight = {0};
    text_add_tightened(&tight, out->bytes);
    if (tight.length <= OFFICIAL_LIMIT) {
        out->length = 0;
        text_add(out, tight.bytes);
    }
    text_free(&tight);
}

void certificate_print(struct text *out, const struct model *model) {
    const struct presentation *presentation = model->proof->presentation;
    bool normal = presentation->carrier == CARRIER_NORMAL_TREES;
    struct printer printer;
    printer_start(&printer, model->proof);
    list_lemmas(&printer);
    struct text closure = {0}, theorems = {0};
    printer.out = &closure;
    if (normal)
        print_closure(&printer);
    printer.out = &theorems;
    print_theorems(&printer, model);

    bool sizes = presentation->measure == MEASURE_SIZE;
    printer.out = out;
    text_add(out, "import JudgeProblem\n");
    const char *const preludes[] = {embedded_trees_lean,
                                    sizes ? embedded_size_lean : embedded_height_lean,
                                    embedded_bounds_lean,
                                    sizes ? embedded_size_bounds_lean : embedded_height_bounds_lean,
                                    normal ? embedded_normal_lean : embedded_all_trees_lean,
                                    normal ? embedded_normal_atoms_lean : "",
                                    embedded_magma_lean,
                                    printer.proof->kind->prelude ? printer.proof->kind->prelude
                                                                 : ""};
    // All that is fixed comes first, so that a warm judge can reuse it.
    for (int i = 0; i < PRELUDE_COUNT; i++)
        prelude_print_fixed(out, preludes[i], i < PRELUDE_COUNT - 1);
    print_rules(&printer);
    for (int i = 0; i < PRELUDE_COUNT; i++) {
        if (i == PRELUDES_BEFORE_CLOSURE && normal)
            text_add(out, closure.bytes);
        prelude_print_optional(out, preludes[i], &printer.named);
    }
    print_free_variables(&printer);
    print_cover_declarations(&printer);
    if (theorems.length > BYTES_WITHIN_ALLOWANCE)
        text_add(out, "set_option maxHeartbeats 0\n");
    text_add(out, theorems.bytes);
    tighten_to_fit(out);
    text_free(&closure);
    text_free(&theorems);
    printer_free(&printer);
}
