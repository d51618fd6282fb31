// Trees and claims in Lean.
#include "solver/trees/lean/printer.h"

enum {
    MAX_SUBTERMS = 256,
    LET_BYTES = 9,
    PAIR_BYTES = 5
};

static const char let_names[MAX_LETS + 1] = "BHIJMSVX";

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

static void print_node(struct printer *printer, struct form node) {
    int tag = expression_value(&printer->proof->store, node.parts[0]);
    if (tag)
        text_format(printer->out, "c %d", tag);
    else
        text_add(printer->out, "p");
    print_arguments(printer, node.parts + 1, 2);
}

static void print_argument(struct printer *printer, expression e) {
    const struct expressions *store = &printer->proof->store;
    struct form form = store->forms[e];
    for (int i = 0; i < printer->let_count; i++) {
        if (printer->lets[i] == e) {
            text_add_bytes(printer->out, &let_names[i], 1);
            return;
        }
    }
    switch (form.head) {
    case HEAD_VARIABLE:
        print_variable(printer, form.parts[0]);
        break;
    case HEAD_CONSTANT:
        text_format(printer->out, "(g %d)", expression_value(store, form.parts[0]));
        break;
    case HEAD_NODE:
        text_add(printer->out, "(");
        print_node(printer, form);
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
        text_add(printer->out, form.head == HEAD_HIT ? "C" : "True");
    }
}

static void print_arguments(struct printer *printer, const expression parts[], int count) {
    for (int i = 0; i < count; i++) {
        text_add(printer->out, " ");
        print_argument(printer, parts[i]);
    }
}

static void print_claim(struct printer *printer, expression claim) {
    const struct expressions *store = &printer->proof->store;
    struct form form = store->forms[claim];
    switch (form.head) {
    case HEAD_FALSE:
        text_add(printer->out, "C");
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

// The nodes of a statement, each after its children.
struct subterms {
    int count;
    struct subterm {
        expression term;
        int uses, length;
    } list[MAX_SUBTERMS];
};

// Counts a use, and returns the term's length in print.
static int count_subterm(const struct expressions *store, expression e, struct subterms *all) {
    if (head_of(store, e) != HEAD_NODE)
        return 1;
    for (int i = 0; i < all->count; i++) {
        if (all->list[i].term == e) {
            all->list[i].uses++;
            return all->list[i].length;
        }
    }
    int length = PAIR_BYTES + count_subterm(store, part_of(store, e, 1), all);
    length += count_subterm(store, part_of(store, e, 2), all);
    if (all->count < MAX_SUBTERMS)
        all->list[all->count++] = (struct subterm){e, 1, length};
    return length;
}

// `let B:=p a b;` for the trees that are long or frequent enough.
static void print_lets(struct printer *printer, const struct statement *statement) {
    const struct expressions *store = &printer->proof->store;
    struct subterms all = {0};
    for (int i = 0; i <= statement->count; i++) {
        expression claim = i < statement->count ? statement->hypotheses[i] : statement->conclusion;
        for (int part = 0; part < head_arity(head_of(store, claim)); part++)
            count_subterm(store, part_of(store, claim, part), &all);
    }
    for (int i = 0; i < all.count && printer->let_count < MAX_LETS; i++) {
        struct subterm subterm = all.list[i];
        if ((subterm.uses - 1) * (subterm.length - 1) <= LET_BYTES)
            continue;
        text_format(printer->out, "let %c:=", let_names[printer->let_count]);
        print_node(printer, store->forms[subterm.term]);
        text_add(printer->out, ";");
        printer->lets[printer->let_count++] = subterm.term;
    }
}

void print_implication(struct printer *printer, const struct statement *statement,
                       const char *conclusion) {
    print_lets(printer, statement);
    for (int i = 0; i < statement->count; i++) {
        print_claim(printer, statement->hypotheses[i]);
        text_add(printer->out, "→");
    }
    if (conclusion)
        text_add(printer->out, conclusion);
    else
        print_claim(printer, statement->conclusion);
    printer->let_count = 0;
}

void print_statement(struct printer *printer, const struct statement *statement) {
    print_implication(printer, statement, NULL);
}
