#include "solver/prove/lemmas.h"

#include "solver/frame/array.h"
#include "solver/prove/listing.h"

#include <stdlib.h>
#include <string.h>

extern const char embedded_equational_lean[];

enum {
    PLAIN_STATEMENT_SIZE = 80 // a longer statement gets `let`s
};

struct usage {
    bool needed, is_lemma;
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
};

static void list_add(struct list *list, uint32_t item) {
    list->items = array_extend(list->items, list->count, &list->capacity, sizeof item);
    list->items[list->count++] = item;
}

static void find_lemmas(struct writer *w, uint32_t last) {
    w->usages[last].needed = w->usages[last].is_lemma = true;
    for (uint32_t s = last; s != REFLEXIVITY; s--) {
        const struct deduction *step = &w->derivation->steps[s];
        if (!w->usages[s].needed)
            continue;
        w->usages[step->first].needed = w->usages[step->second].needed = true;
        w->usages[step->first].is_lemma |= step->reason == REASON_INSTANCE;
    }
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

static void print_step(struct writer *w, uint32_t s, bool as_argument) {
    const struct deduction *step = &w->derivation->steps[s];
    if (w->usages[s].name) {
        text_format(&w->out, " p%u", w->usages[s].name);
        return;
    }
    text_add(&w->out, as_argument ? " (" : " ");
    switch (step->reason) {
    case REASON_SOURCE:
        text_add(&w->out, "h");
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
        text_add(&w->out, !step->second ? "L f" : !step->first ? "R f" : "C f");
        break;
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

static void print_names(struct text *out, int count) {
    for (int i = 0; i < count; i++)
        listing_print_name(out, i);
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
    if (step->reason == REASON_SOURCE) {
        text_add(&w->out, "def Law (f : G → G → G) : Prop := ∀");
        print_names(&w->out, count);
        text_add(&w->out, " : G,");
        print_statement(w, step);
        text_add(&w->out, "\n");
    }
    text_format(&w->out, "theorem l%u (h : Law f) (x", usage->lemma_name);
    for (int i = 1; i < count; i++)
        listing_print_name(&w->out, i);
    text_add(&w->out, " : G) :");
    print_statement(w, step);
    text_add(&w->out, " :=\n");
    print_proof(w, lemma);
    text_add(&w->out, "\n");
}

static void print_goal(struct writer *w, const struct view *view) {
    struct text *out = &w->out;
    text_add(out, "end submission\ntheorem submission.goal : Goal := fun G _ h");
    for (int v = 0; v < view->target.variable_count; v++)
        listing_print_name(out, view->target_variables[v]);
    if (!w->lemma_count) {
        text_add(out, " => rfl\n");
        return;
    }
    text_format(out, " =>\n submission.l%u (f := fun p q : G => %s) (fun", w->lemma_count - 1,
                view->mirrored ? "q ◇ p" : "p ◇ q");
    print_names(out, view->source.variable_count);
    text_add(out, view->exchanged ? " => Eq.symm (h" : " => (h");
    for (int v = 0; v < view->source.variable_count; v++)
        listing_print_name(out, view->source_variables[v]);
    text_add(out, "))");
    print_names(out, view->target.variable_count);
    text_add(out, "\n");
}

char *lemmas_print(struct derivation *derivation, uint32_t last, const struct view *view) {
    struct writer w = {derivation, .usages = memory_zeroed((size_t)last + 1, sizeof *w.usages)};
    listing_start(&w.listing, &derivation->bank, &w.out);
    text_add(&w.out, embedded_equational_lean);
    find_lemmas(&w, last);
    for (uint32_t s = 1; s <= last; s++)
        if (w.usages[s].is_lemma)
            print_lemma(&w, s);
    print_goal(&w, view);
    text_add(&w.out, "theorem submission : Goal := submission.goal\n");
    listing_free(&w.listing);
    free(w.usages);
    free(w.leaves.items);
    free(w.body.items);
    return text_take(&w.out);
}
