// A scheme as people read it, and as Lean does. lean/greedy.lean proves that a scheme whose proofs
// pass its checker has a limit.
#include "common/memory.h"
#include "solver/symbols/greedy/scheme.h"
#include "solver/symbols/squeeze.h"

extern const char embedded_greedy_lean[];

static void add_line(struct solver_answer *answer, struct text *line) {
    strings_append(&answer->rules, text_take(line));
    answer->rule_count++;
}

void scheme_describe(const struct scheme *scheme, const struct law *target,
                     struct solver_answer *answer) {
    answer->carrier = memory_string(
        "a greedy extension on the natural numbers. Each product that is still undefined is in "
        "turn born as an unused number, and the lines `when` then define more, from the products "
        "that were defined before. Every such step keeps the lines `always` and `never` true");
    answer->infinite = true;
    struct text line = {0};
    struct horn seed = diagram_clause(&scheme->seed);
    for (int i = 0; i < seed.size; i++)
        text_format(&line, "%s%d·%d = %d", i ? ", " : "at first ", seed.body[i].at[0],
                    seed.body[i].at[1], seed.body[i].at[2]);
    if (seed.size)
        add_line(answer, &line);
    for (int i = 1; i < scheme->form_count; i++) {
        horn_print(&line, &scheme->forms[i], true);
        add_line(answer, &line);
    }
    for (int i = 1; i < scheme->invariant_count; i++) {
        horn_print(&line, &scheme->invariants[i], false);
        add_line(answer, &line);
    }
    law_print(&line, target, "·");
    for (int v = 0; v < target->variable_count; v++) {
        text_add(&line, v ? ", " : " fails at ");
        law_print_variable(&line, v);
        text_format(&line, " = %d", scheme->seed.root[v]);
    }
    uint8_t point_of_node[MAX_POINTS];
    struct triple sides =
        triple_mapped(horn_flatten(target, point_of_node).head, scheme->seed.root);
    if (law_order(target) > 0)
        text_format(&line, ", where its sides are %d and %d", sides.at[0], sides.at[1]);
    answer->witness = text_take(&line);
}

static void print_triple(struct text *out, struct triple atom) {
    text_format(out, "⟨%d,%d,%d⟩", atom.at[0], atom.at[1], atom.at[2]);
}

static void print_body(struct text *out, const struct horn *clause, int first) {
    text_add(out, "[");
    for (int i = first; i < clause->size; i++) {
        text_add(out, i > first ? "," : "");
        print_triple(out, clause->body[i]);
    }
    text_add(out, "]");
}

// Without the first, which the prelude has.
static void print_clauses(struct text *out, const struct horn clauses[], int count, bool forms) {
    text_add(out, forms ? "def Φ : List F := [" : "def Γ : List C := [");
    for (int i = 1; i < count; i++) {
        text_add(out, i > 1 ? ",\n ⟨" : "\n ⟨");
        if (forms) {
            print_triple(out, clauses[i].body[0]);
            text_add(out, ",");
        }
        print_body(out, &clauses[i], forms);
        text_format(out, forms ? "," : ",%d,", clauses[i].kind);
        print_triple(out, clauses[i].head);
        text_add(out, "⟩");
    }
    text_add(out, "]\n");
}

// A move is one number, with its first byte as the least significant.
static void print_moves(struct text *out, const struct scheme *scheme,
                        const struct move_list *moves) {
    text_add(out, "[");
    for (uint32_t at = 0, printed = 0; at < moves->count; printed++) {
        int move = moves->bytes[at], index = (move - BY_FIRST_CLAUSE) / 2;
        int premises = move < BY_FIRST_CLAUSE ? 0
                       : move % 2             ? scheme->forms[index].size - 1
                                              : scheme->invariants[index].size;
        text_add(out, printed == 0         ? ""
                      : printed % 256 == 0 ? "] ++\n  ["
                      : printed % 16       ? ","
                                           : ",\n  ");
        text_format(out, premises ? "0x%x" : "%d", moves->bytes[at + premises]);
        for (int i = premises - 1; i >= 0; i--)
            text_format(out, "%02x", moves->bytes[at + i]);
        at += 1 + premises;
    }
    text_add(out, "]");
}

static void print_hypothesis(struct text *out, const struct law *law, int index) {
    uint8_t point_of_node[MAX_POINTS];
    struct horn flat = horn_flatten(law, point_of_node);
    text_add(out, "fun");
    for (int v = 0; v < law->variable_count; v++)
        text_format(out, " x%d", v);
    text_add(out, " =>");
    for (int i = 0; i + 1 < flat.size; i++)
        text_format(out, " let x%d := op x%d x%d;", flat.body[i].at[2], flat.body[i].at[0],
                    flat.body[i].at[1]);
    text_format(out, "\n  %s (law %d _ _ rfl [",
                flat.head.at[0] < flat.head.at[1] ? "Eq.symm" : "id", index);
    for (int point = 0; point + 1 < flat.points; point++)
        text_format(out, "%sx%d", point ? ", " : "", point);
    text_add(out, "] (by repeat first | exact trivial | refine ⟨rfl, ?_⟩))");
}

// A proof that a side of the target has its value in the seed.
static void print_value(struct text *out, const struct law *target, int node,
                        const uint8_t value_of_node[]) {
    struct law_node at = target->nodes[node];
    if (at.left == LAW_VARIABLE) {
        text_format(out, " (Eq.refl %d)", value_of_node[node]);
        return;
    }
    text_format(out, " (seed %d %d %d", value_of_node[at.left], value_of_node[at.right],
                value_of_node[node]);
    print_value(out, target, at.left, value_of_node);
    print_value(out, target, at.right, value_of_node);
    text_add(out, " rfl)");
}

static void print_witness(struct text *out, const struct scheme *scheme, const struct law *target) {
    uint8_t values[MAX_POINTS];
    horn_flatten(target, values);
    for (int node = 0; node < target->node_count; node++)
        values[node] = scheme->seed.root[values[node]];
    text_add(out, "fun h => differ");
    print_value(out, target, target->lhs, values);
    print_value(out, target, target->rhs, values);
    text_add(out, " rfl (h");
    for (int v = 0; v < target->variable_count; v++)
        text_format(out, " %d", scheme->seed.root[v]);
    text_add(out, ")");
}

char *scheme_certificate(const struct scheme *scheme, const struct solver_request *laws) {
    struct text out = {0};
    text_add_squeezed(&out, embedded_greedy_lean);
    print_clauses(&out, scheme->invariants, scheme->invariant_count, false);
    print_clauses(&out, scheme->forms, scheme->form_count, true);
    for (int i = 0; i < scheme->invariant_count; i++) {
        text_format(&out, "def w%d : List Nat := ", i);
        print_moves(&out, scheme, &scheme->proofs[i]);
        text_add(&out, "\n");
    }
    text_add(&out, "theorem K : Kept (unique :: Γ) (plain :: Φ) (unique :: Γ) :=\n");
    for (int i = 0; i < scheme->invariant_count; i++)
        text_format(&out, " more w%d (by decide +kernel) <|\n", i);
    text_add(&out, " done\ntheorem goal : Goal :=\n have ⟨op, seed, law⟩ := model ");
    struct horn seed = diagram_clause(&scheme->seed);
    print_body(&out, &seed, 0);
    int assumed = laws->conditions.assumed_count;
    text_format(&out, " K (by decide +kernel)\n ⟨Nat, ⟨op⟩, %s", assumed ? "⟨" : "");
    for (int i = 0; i <= assumed; i++) {
        text_add(&out, i ? ",\n  " : "");
        print_hypothesis(&out, scheme_law(laws, i), i);
    }
    text_add(&out, assumed ? "⟩,\n  " : ",\n  ");
    print_witness(&out, scheme, laws->target);
    text_add(&out, "⟩\nend\nend submission\ntheorem submission : Goal := submission.goal\n");
    return text_take(&out);
}
