#include "solver/prove/lemmas.h"

#include "solver/frame/array.h"
#include "solver/prove/closing.h"
#include "solver/prove/finiteness.h"
#include "solver/prove/listing.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

extern const char embedded_equational_lean[], embedded_divisions_lean[], embedded_pigeonhole_lean[],
    embedded_surjective_lean[];

enum {
    PLAIN_STATEMENT_SIZE = 80 // a longer statement gets `let`s
};

struct usage {
    uint32_t lemma_name;
    uint32_t first_leaf, leaf_count; // a lemma's parameters, in `leaves`
    uint32_t uses, name;             // within the proof that is being printed
};

struct list {
    uint32_t *items;
    uint32_t count, capacity;
};

struct writer {
    struct derivation *derivation;
    struct text out;
    struct listing listing;
    struct usage *usages; // by step
    struct list leaves;
    struct list body; // the steps of the proof that is being printed, each after its premises
    uint32_t lemma_count;
    // `Law f` is a conjunction: of the hypotheses that these steps state, and then of finiteness.
    struct list hypotheses;
    bool reasons[REASON_SURJECTIVE + 1]; // those in use
};

static void list_add(struct list *list, uint32_t item) {
    list->items = array_extend(list->items, list->count, &list->capacity, sizeof item);
    list->items[list->count++] = item;
}

static void gather(struct writer *w, uint32_t s) {
    if (s == REFLEXIVITY || w->usages[s].uses++)
        return;
    const struct deduction *step = &w->derivation->steps[s];
    if (step->reason != REASON_INSTANCE) {
        gather(w, step->first);
        gather(w, step->second);
    }
    list_add(&w->body, s);
}

// Announces, or prints, the terms that an instance puts for its lemma's parameters.
static void pass_arguments(struct writer *w, const struct deduction *instance, bool print) {
    const struct usage *lemma = &w->usages[instance->first];
    derivation_match(w->derivation, instance);
    for (uint32_t i = 0; i < lemma->leaf_count; i++) {
        uint32_t term = w->derivation->bank.terms[w->leaves.items[lemma->first_leaf + i]].note;
        if (print)
            listing_print(&w->listing, term, true);
        else
            listing_announce(&w->listing, term);
    }
}

static void print_equation(struct writer *w, const struct deduction *step) {
    listing_print(&w->listing, step->from, false);
    text_add(&w->out, " =");
    listing_print(&w->listing, step->to, false);
}

static bool needs_finiteness(const struct writer *w) {
    return w->reasons[REASON_INJECTIVE] || w->reasons[REASON_SURJECTIVE];
}

static void print_hypothesis(struct writer *w, uint32_t s) {
    uint32_t number = 0;
    while (number < w->hypotheses.count && w->hypotheses.items[number] != s)
        number++;
    listing_print_conjunct(&w->out, number, w->hypotheses.count + needs_finiteness(w));
}

static void print_step(struct writer *w, uint32_t s, bool as_argument) {
    const struct deduction *step = &w->derivation->steps[s];
    if (w->usages[s].name) {
        text_format(&w->out, " p%u", w->usages[s].name);
        return;
    }
    text_add(&w->out, as_argument ? " (" : " ");
    switch (step->reason) {
    case REASON_SOURCE:
        print_hypothesis(w, s);
        for (uint32_t leaf = FIRST_VARIABLE; leaf < FIRST_VARIABLE + w->usages[s].leaf_count;
             leaf++)
            listing_print(&w->listing, leaf, true);
        break;
    case REASON_INSTANCE:
        text_format(&w->out, "l%u h", w->usages[step->first].lemma_name);
        pass_arguments(w, step, true);
        break;
    case REASON_SYMMETRY:
        text_add(&w->out, "S");
        break;
    case REASON_TRANSITIVITY:
        text_add(&w->out, "T");
        break;
    case REASON_CONGRUENCE:
        text_add(&w->out, !step->second ? "L " : !step->first ? "R " : "C ");
        listing_print_operation(&w->out, w->derivation->bank.terms[step->from].sign, true);
        break;
    case REASON_DIVISION:
        if (step->detail < SIGN_DERIVED) {
            text_add(&w->out, step->detail == SIGN_UNDER ? "U" : "V");
            break;
        }
        text_format(&w->out, "@U G (O%u f)", step->detail - SIGN_DERIVED + 1);
        listing_print(&w->listing, FIRST_VARIABLE, true);
        listing_print(&w->listing, FIRST_VARIABLE + 1, true);
        break;
    case REASON_INJECTIVE:
    case REASON_SURJECTIVE:
        assert(!"such a step is used only as a lemma");
    }
    if (step->first && step->reason != REASON_INSTANCE)
        print_step(w, step->first, true);
    if (step->second)
        print_step(w, step->second, true);
    text_add(&w->out, as_argument ? ")" : "");
}

// A step that is used again is stated once. Lean needs no type for an instance.
static void print_shared_steps(struct writer *w) {
    uint32_t names = 0;
    for (uint32_t i = 0; i < w->body.count; i++) {
        uint32_t s = w->body.items[i];
        if (w->usages[s].uses < 2)
            continue;
        text_format(&w->out, " have p%u", ++names);
        if (w->derivation->steps[s].reason != REASON_INSTANCE) {
            text_add(&w->out, " :");
            print_equation(w, &w->derivation->steps[s]);
        }
        text_add(&w->out, " :=");
        print_step(w, s, false);
        text_add(&w->out, ";");
        w->usages[s].name = names;
    }
}

static void print_proof(struct writer *w, uint32_t lemma) {
    gather(w, lemma);
    for (uint32_t i = 0; i < w->body.count; i++) {
        const struct deduction *step = &w->derivation->steps[w->body.items[i]];
        if (step->reason == REASON_INSTANCE) {
            pass_arguments(w, step, false);
        } else if (w->usages[w->body.items[i]].uses > 1) {
            listing_announce(&w->listing, step->from);
            listing_announce(&w->listing, step->to);
        }
    }
    listing_print_lets(&w->listing);
    print_shared_steps(w);
    print_step(w, lemma, false);
    listing_end_scope(&w->listing);
    while (w->body.count) {
        struct usage *usage = &w->usages[w->body.items[--w->body.count]];
        usage->uses = usage->name = 0;
    }
}

static void print_statement(struct writer *w, const struct deduction *step) {
    const struct term *terms = w->derivation->bank.terms;
    if (terms[step->from].size + terms[step->to].size > PLAIN_STATEMENT_SIZE) {
        listing_announce(&w->listing, step->from);
        listing_announce(&w->listing, step->to);
        listing_print_lets(&w->listing);
    }
    print_equation(w, step);
    listing_end_scope(&w->listing);
}

static void print_closed_term(struct writer *w, const char *before, uint32_t term,
                              const char *after) {
    text_add(&w->out, before);
    listing_announce(&w->listing, term);
    listing_print_lets(&w->listing);
    listing_print(&w->listing, term, false);
    listing_end_scope(&w->listing);
    text_add(&w->out, after);
}

// A proof that a term is in a range with this many moving variables. Lean finds their values.
static void print_membership(struct text *out, int moving) {
    text_add(out, " ⟨");
    while (moving--)
        text_add(out, "_, ");
    text_add(out, "rfl⟩");
}

// The range, the maps, and the premise for each element of the range. Its moving variables are
// bound under the names from `first_name` on. Returns their count.
static int print_permutation(struct writer *w, const struct deduction *step,
                             const struct permutation *map, int first_name) {
    struct text *out = &w->out, names = {0}, pattern = {0};
    int moving = 0;
    for (uint32_t leaf = 0; leaf < FIRST_PRODUCT; leaf++) {
        if (!map->moving[leaf])
            continue;
        w->listing.leaf_names[leaf] = (uint16_t)(first_name + moving++);
        listing_print_name(&names, w->listing.leaf_names[leaf]);
        listing_print_name(&pattern, w->listing.leaf_names[leaf]);
        text_add(&pattern, ",");
    }
    bool whole = !term_is_product(step->to);
    assert(moving && (!whole || map->backward));
    text_add(out, whole ? " J " : map->backward ? " (I " : " K ");
    print_hypothesis(w, REFLEXIVITY);
    if (!whole) {
        text_format(out, " (fun p => ∃%s : G,", names.bytes);
        print_closed_term(w, " (", step->to, ") = p)");
    }
    print_closed_term(w, " (fun p =>", map->forward, ")");
    if (map->backward)
        print_closed_term(w, " (fun p =>", map->backward, ")");
    if (whole) {
        text_format(out, " (fun%s =>", names.bytes);
    } else {
        text_format(out, " (fun | _, ⟨%s rfl⟩ => ⟨%s", pattern.bytes, map->backward ? "" : "_,");
        print_membership(out, moving);
        text_add(out, ",");
    }
    print_proof(w, step->first);
    text_add(out, whole ? ")" : "⟩)");
    text_free(&names);
    text_free(&pattern);
    return moving;
}

static void print_by_finiteness(struct writer *w, const struct deduction *step, int leaf_count) {
    struct derivation *d = w->derivation;
    struct permutation map;
    uint16_t names[FIRST_PRODUCT];
    permutation_read(&map, &d->bank, step->reason, d->steps[step->first].from, step->to,
                     step->detail);
    memcpy(names, w->listing.leaf_names, sizeof names);
    int moving = print_permutation(w, step, &map, leaf_count);
    memcpy(w->listing.leaf_names, names, sizeof names);
    if (step->reason == REASON_SURJECTIVE) {
        print_closed_term(w, " (", step->from, ")");
        print_closed_term(w, " (", step->to, ")");
        print_membership(&w->out, moving);
        print_membership(&w->out, moving);
        text_add(&w->out, " (");
        print_proof(w, step->second);
        text_add(&w->out, ")");
    } else if (term_is_product(step->to)) {
        print_closed_term(w, " (", step->to, ")");
        print_membership(&w->out, moving);
        text_add(&w->out, ").2");
    } else {
        listing_print(&w->listing, step->to, true);
    }
}

// Defines the derived operations that are in use, and their divisions.
static void print_operations(struct writer *w, const bool signs[SIGN_COUNT]) {
    w->listing.leaf_names[FIRST_VARIABLE] = 0;
    w->listing.leaf_names[FIRST_VARIABLE + 1] = 1;
    for (int sign = SIGN_DERIVED, n = 1; sign < SIGN_COUNT; sign++, n++) {
        if (!signs[sign])
            continue;
        text_format(&w->out, "def O%d (f : G → G → G) (x y : G) : G :=", n);
        listing_print(&w->listing, w->derivation->operations[sign], false);
        text_format(&w->out, "\nnoncomputable def D%d (f : G → G → G) := D (O%d f)\n", n, n);
    }
}

static void print_law(struct writer *w) {
    bool alone = w->hypotheses.count + needs_finiteness(w) == 1;
    text_add(&w->out, "def Law (f : G → G → G) : Prop :=");
    for (uint32_t i = 0; i < w->hypotheses.count; i++) {
        const struct deduction *step = &w->derivation->steps[w->hypotheses.items[i]];
        uint32_t leaves[FIRST_PRODUCT];
        int count = listing_leaves(&w->listing, step->from, step->to, leaves);
        for (int v = 0; v < count; v++)
            w->listing.leaf_names[leaves[v]] = (uint16_t)v;
        text_add(&w->out, alone ? " ∀" : i ? " ∧ (∀" : " (∀");
        listing_print_names(&w->out, count);
        text_add(&w->out, " : G,");
        print_statement(w, step);
        text_add(&w->out, alone ? "" : ")");
    }
    text_add(&w->out, needs_finiteness(w) ? " ∧ Listed G\n" : "\n");
}

// Lean gives each theorem `h`, and those variables that its statement has.
static void print_section(struct writer *w, const uint8_t *roles, uint32_t last) {
    int most = 0;
    for (uint32_t s = 1; s <= last; s++) {
        const struct deduction *step = &w->derivation->steps[s];
        uint32_t leaves[FIRST_PRODUCT];
        int count =
            roles[s] == STEP_LEMMA ? listing_leaves(&w->listing, step->from, step->to, leaves) : 0;
        most = count > most ? count : most;
    }
    text_add(&w->out, "variable (h : Law f) (x");
    for (int i = 1; i < most; i++)
        listing_print_name(&w->out, i);
    text_add(&w->out, " : G)\ninclude h\n");
}

static void print_lemma(struct writer *w, uint32_t lemma) {
    const struct deduction *step = &w->derivation->steps[lemma];
    struct usage *usage = &w->usages[lemma];
    uint32_t leaves[FIRST_PRODUCT];
    int count = listing_leaves(&w->listing, step->from, step->to, leaves);
    memset(w->listing.leaf_names, 0, sizeof w->listing.leaf_names);
    usage->lemma_name = w->lemma_count++;
    usage->first_leaf = w->leaves.count;
    usage->leaf_count = (uint32_t)count;
    for (int i = 0; i < count; i++) {
        list_add(&w->leaves, leaves[i]);
        w->listing.leaf_names[leaves[i]] = (uint16_t)i;
    }
    text_format(&w->out, "theorem l%u :", usage->lemma_name);
    print_statement(w, step);
    text_add(&w->out, " :=");
    if (step->reason == REASON_INJECTIVE || step->reason == REASON_SURJECTIVE)
        print_by_finiteness(w, step, count);
    else
        print_proof(w, lemma);
    text_add(&w->out, "\n");
}

char *lemmas_print(struct derivation *derivation, uint32_t last, const struct view *view) {
    struct writer w = {derivation, .usages = memory_zeroed((size_t)last + 1, sizeof *w.usages)};
    uint8_t *roles = derivation_roles(derivation, last);
    bool signs[SIGN_COUNT] = {0};
    for (uint32_t s = 1; s <= last; s++) {
        w.reasons[derivation->steps[s].reason] |= roles[s] != STEP_UNUSED;
        if (roles[s] && derivation->steps[s].reason == REASON_SOURCE)
            list_add(&w.hypotheses, s);
        if (roles[s] && derivation->steps[s].reason == REASON_DIVISION)
            signs[derivation->steps[s].detail] = true;
    }
    listing_start(&w.listing, &derivation->bank, &w.out);
    text_add(&w.out, embedded_equational_lean);
    text_add(&w.out, w.reasons[REASON_DIVISION] ? embedded_divisions_lean : "");
    print_operations(&w, signs);
    text_add(&w.out, needs_finiteness(&w) ? embedded_pigeonhole_lean : "");
    text_add(&w.out, w.reasons[REASON_SURJECTIVE] ? embedded_surjective_lean : "");
    if (last != REFLEXIVITY) {
        print_law(&w);
        print_section(&w, roles, last);
    }
    for (uint32_t s = 1; s <= last; s++)
        if (roles[s] == STEP_LEMMA)
            print_lemma(&w, s);
    free(roles);
    struct lemma_hypotheses used = {w.hypotheses.items, w.hypotheses.count, needs_finiteness(&w)};
    closing_print(&w.out, derivation, view, used, w.lemma_count);
    text_add(&w.out, "theorem submission : Goal := submission.goal\n");
    listing_free(&w.listing);
    free(w.hypotheses.items);
    free(w.usages);
    free(w.leaves.items);
    free(w.body.items);
    return text_take(&w.out);
}
