#include "solver/finite/certificate.h"

#include "solver/finite/statement.h"

extern const char embedded_finite_table_lean[], embedded_finite_affine_lean[];

// One byte a cell, with the first cell as the least significant.
static void print_table(struct text *out, const struct magma *magma) {
    text_format(out, "entry %d 0x", magma->size);
    for (int x = magma->size - 1; x >= 0; x--)
        for (int y = magma->size - 1; y >= 0; y--)
            text_format(out, "%02x", magma->table[x][y]);
}

static void print_operation(struct text *out, const struct magma *magma) {
    text_format(out, "abbrev last : Nat := %d\nnoncomputable def operation := ", magma->size - 1);
    if (magma->kind == MAGMA_MODULAR)
        text_format(out, "affine %d %d %d", magma->a, magma->b, magma->c);
    else
        print_table(out, magma);
    text_add(out, "\n");
}

static void print_check(struct text *out, const struct magma *magma, const struct law *law,
                        const char *n) {
    text_format(out, "theorem holds%s : Holds (onFin last operation) lhs%s rhs%s :=\n  sound last ",
                n, n, n);
    if (magma->kind == MAGMA_MODULAR)
        text_format(out, "%d %d %d", magma->a, magma->b, magma->c);
    else
        text_add(out, "operation");
    text_format(out, " %d lhs%s rhs%s (by decide +kernel)\n", law->variable_count, n, n);
}

static void print_witness(struct text *out, const struct magma *magma, const struct law *target) {
    text_add(out,
             "theorem fails : ¬ @EquationRHS _ ⟨onFin last operation⟩ :=\n  fun h => absurd (h");
    for (int v = 0; v < target->variable_count; v++)
        text_format(out, " (residue last %d)", magma->witness[v]);
    text_add(out, ") (by decide +kernel)\n");
}

static void print_goal(struct text *out, const struct solver_request *laws) {
    text_add(out, "theorem goal : Goal := ⟨_, ⟨onFin last operation⟩, ");
    if (laws->conditions.finite)
        text_add(out, "List.ofFn id, fun x => List.mem_ofFn.2 ⟨x, rfl⟩,\n  ");
    text_add(out, "source _ ⟨onFin last operation⟩");
    statement_holds(out, laws);
    text_add(out, ", fails⟩\n");
}

char *magma_certificate_for(const struct magma *magma, const struct solver_request *laws,
                            const struct solver_answer *described) {
    struct text out = {0};
    statement_open(&out, described);
    text_add(&out, magma->kind == MAGMA_MODULAR ? embedded_finite_affine_lean
                                                : embedded_finite_table_lean);
    statement_sides(&out, laws);
    print_operation(&out, magma);
    for (int i = 0; i <= laws->conditions.assumed_count; i++)
        print_check(&out, magma, hypothesis_at(laws->source, &laws->conditions, i),
                    statement_suffix(i).digits);
    statement_source(&out, laws);
    print_witness(&out, magma, laws->target);
    print_goal(&out, laws);
    statement_close(&out);
    return text_take(&out);
}

char *magma_certificate(const struct magma *magma, const struct law *source,
                        const struct law *target, const struct solver_answer *described) {
    return magma_certificate_for(
        magma, &(struct solver_request){.source = source, .target = target}, described);
}
