// Trees and claims in Lean.
#include "solver/trees/lean/printer.h"

static void print_variable(struct printer *printer, int number) {
    static const char letters[] = "aboxyzuvstdefhijklqr";
    if (number < (int)sizeof letters - 1)
        text_add_bytes(printer->out, &letters[number], 1);
    else
        text_format(printer->out, "x%d", number);
}

void print_variables(struct printer *printer, int first, int count) {
    for (int i = 0; i < count; i++) {
        text_add(printer->out, i ? " " : "");
        print_variable(printer, first + i);
    }
}

static void print_arguments(struct printer *printer, const expression parts[], int count);

static void print_argument(struct printer *printer, expression e) {
    const struct expressions *store = &printer->proof->store;
    struct form form = store->forms[e];
    switch (form.head) {
    case HEAD_VARIABLE:
        print_variable(printer, form.parts[0]);
        break;
    case HEAD_CONSTANT:
        text_format(printer->out, "(g %d)", expression_value(store, form.parts[0]));
        break;
    case HEAD_NODE:
        if (head_of(store, form.parts[0]) == HEAD_ZERO)
            text_add(printer->out, "(p");
        else
            text_format(printer->out, "(c %d", expression_value(store, form.parts[0]));
        print_arguments(printer, form.parts + 1, 2);
        text_add(printer->out, ")");
        break;
    case HEAD_HOLE: // the level of a rule's premise
        text_format(printer->out, "n%d", form.parts[0] - GRAPH_MAX_VARIABLES);
        break;
    case HEAD_OWN:
        text_format(printer->out, "n%d", form.parts[0]);
        break;
    case HEAD_LOW:
    case HEAD_NEXT:
        text_add(printer->out, form.head == HEAD_LOW ? "n" : "(succ n)");
        break;
    default:
        text_add(printer->out, form.head == HEAD_HIT ? "False" : "True");
    }
}

static void print_arguments(struct printer *printer, const expression parts[], int count) {
    for (int i = 0; i < count; i++) {
        text_add(printer->out, " ");
        print_argument(printer, parts[i]);
    }
}

void print_claim(struct printer *printer, expression claim) {
    const struct expressions *store = &printer->proof->store;
    struct form form = store->forms[claim];
    switch (form.head) {
    case HEAD_FALSE:
        text_add(printer->out, "False");
        return;
    case HEAD_BOUND:
        text_add(printer->out, expression_value(store, form.parts[0]) ? "Lt" : "Le");
        print_arguments(printer, form.parts + 1, 2);
        return;
    case HEAD_ATOM:
        text_add(printer->out, printer->relation ? printer->relation : "A");
        print_arguments(printer, form.parts + (printer->relation ? 4 : 3),
                        printer->relation ? 1 : 2);
        print_arguments(printer, form.parts, 3);
        return;
    case HEAD_FIRES:
        text_add(printer->out, "F");
        if (printer->proof->presentation->carrier == CARRIER_ALL_TREES)
            text_format(printer->out, " (%s)", printer->relation ? printer->relation : "A n");
        break;
    case HEAD_EQUAL:
    case HEAD_UNEQUAL:
        text_add(printer->out, form.head == HEAD_EQUAL ? "E" : "¬E");
        break;
    default:
        text_format(printer->out, "%c", form.head);
    }
    print_arguments(printer, form.parts, head_arity((enum head)form.head));
}

void print_statement(struct printer *printer, const struct statement *statement) {
    for (int i = 0; i < statement->count; i++) {
        print_claim(printer, statement->hypotheses[i]);
        text_add(printer->out, "→");
    }
    print_claim(printer, statement->conclusion);
}
