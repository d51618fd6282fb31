#include "solver/prove/narration.h"

#include "common/memory.h"
#include "solver/prove/chain.h"
#include "solver/prove/finiteness.h"
#include "solver/prove/listing.h"

#include <stdlib.h>
#include <string.h>

enum {
    PLAIN_TERM_SIZE = 41,     // a lemma with a longer term gets abbreviations
    ABBREVIATED_PRODUCTS = 4, // the least that one stands for
    REASON_COLUMN = 56,
    MAX_NARRATION = 1 << 18 // bytes, after which no further lemma is begun
};

struct narrator {
    struct derivation *derivation;
    const struct view *view;
    struct text out;
    struct step_chains chains;
    struct listing
        listing; // its `leaf_names` are one more than a variable, or 0 before the first use
    int variable_count;
    uint32_t *numbers; // of the lemmas, by step
    uint32_t lemma_count;
};

static void tell_term(struct narrator *n, uint32_t term, bool as_factor);

static void tell_product(struct narrator *n, uint32_t term) {
    static const char *const signs[][2] = {[SIGN_TIMES] = {" * ", " * "},
                                           [SIGN_UNDER] = {" \\ ", " / "},
                                           [SIGN_OVER] = {" / ", " \\ "}};
    const struct term *t = &n->derivation->bank.terms[term];
    bool mirrored = n->view->mirrored;
    if (t->sign >= SIGN_DERIVED) {
        tell_term(n, t->left, true);
        text_format(&n->out, " \\%d ", t->sign - SIGN_DERIVED + 1);
        tell_term(n, t->right, true);
        return;
    }
    tell_term(n, mirrored ? t->right : t->left, true);
    text_add(&n->out, signs[t->sign][mirrored]);
    tell_term(n, mirrored ? t->left : t->right, true);
}

static void tell_term(struct narrator *n, uint32_t term, bool as_factor) {
    if (term == TERM_HOLE) {
        text_add(&n->out, "p");
    } else if (!term_is_product(term)) {
        if (!n->listing.leaf_names[term])
            n->listing.leaf_names[term] = (uint16_t)++n->variable_count;
        law_print_variable(&n->out, n->listing.leaf_names[term] - 1);
    } else if (n->listing.entries[term].name) {
        text_format(&n->out, "T%u", n->listing.entries[term].name);
    } else {
        text_add(&n->out, as_factor ? "(" : "");
        tell_product(n, term);
        text_add(&n->out, as_factor ? ")" : "");
    }
}

static void tell(struct narrator *n, const char *before, uint32_t term, const char *after) {
    text_add(&n->out, before);
    tell_term(n, term, false);
    text_add(&n->out, after);
}

static void tell_name(struct narrator *n, uint32_t lemma, bool capital) {
    const struct deduction *step = &n->derivation->steps[lemma];
    if (step->reason != REASON_SOURCE)
        text_format(&n->out, "%s %u", capital ? "Lemma" : "lemma", n->numbers[lemma]);
    else if (step->detail)
        text_format(&n->out, "%s %u", capital ? "Assumption" : "assumption", step->detail);
    else
        text_add(&n->out, capital ? "Law" : "the law");
}

static void tell_chain(struct narrator *n, uint32_t s) {
    struct step_chain chain = n->chains.of_step[s];
    tell(n, "    ", n->derivation->steps[s].from, "\n");
    for (uint32_t i = 0; i < chain.count; i++) {
        struct chain_link link = n->chains.links[chain.first + i];
        size_t start = n->out.length;
        tell(n, "  = ", link.to, "");
        size_t width = n->out.length - start;
        text_format(&n->out, "%*s   by ", width < REASON_COLUMN ? REASON_COLUMN - (int)width : 0,
                    "");
        tell_name(n, link.lemma, false);
        text_add(&n->out, "\n");
    }
}

static void tell_range(struct narrator *n, uint32_t t, const struct permutation *map) {
    tell(n, "  Let S be the finite set of the values of ", t, " for all ");
    const char *comma = "";
    for (int name = 1; name <= n->variable_count; name++) {
        for (uint32_t leaf = 0; leaf < FIRST_PRODUCT; leaf++) {
            if (map->moving[leaf] && n->listing.leaf_names[leaf] == name) {
                tell(n, comma, leaf, "");
                comma = ", ";
            }
        }
    }
    text_add(&n->out, ".\n");
}

static void tell_finiteness(struct narrator *n, const struct deduction *step,
                            const struct permutation *map) {
    bool whole = !term_is_product(step->to);
    if (!whole)
        tell_range(n, step->to, map);
    tell(n, "  Let F(p) = ", map->forward, "");
    if (step->reason == REASON_SURJECTIVE) {
        text_add(&n->out, ". Each element of S is F of an element of S:\n");
        tell_chain(n, step->first);
        text_add(&n->out, "  So F is injective on S. Both sides of the lemma are in S, and F makes "
                          "them equal:\n");
        tell_chain(n, step->second);
        return;
    }
    tell(n, " and C(p) = ", map->backward, ".\n");
    tell(n, "  Then C(F(", step->to, ")) is\n");
    tell_chain(n, step->first);
    text_add(
        &n->out,
        whole ? "  So F is injective. As the magma is finite, C is its inverse"
              : "  So F is injective on S, and maps it into itself. Hence C is its inverse there");
    tell(n, whole ? ", and F(C(" : ",\n  and F(C(", step->to, "))");
    tell(n, " = ", step->to, ".\n");
}

static void tell_division(struct narrator *n, const struct deduction *step) {
    if (step->detail >= SIGN_DERIVED) {
        tell(n, "  Here ", FIRST_VARIABLE, "");
        text_format(&n->out, " \\%u b is a chosen ", step->detail - SIGN_DERIVED + 1);
        tell(n, "", FIRST_VARIABLE + 1, " with ");
        tell(n, "", step->to, " = b");
    } else if ((step->detail == SIGN_UNDER) != n->view->mirrored) {
        text_add(&n->out, "  Here a \\ b is a chosen c with a * c = b");
    } else {
        text_add(&n->out, "  Here b / a is a chosen c with c * a = b");
    }
    text_add(&n->out, ", if there is one, and else any element.\n");
}

static bool announce(struct narrator *n, uint32_t term) {
    if (term)
        listing_announce(&n->listing, term);
    return term && n->derivation->bank.terms[term].size > PLAIN_TERM_SIZE;
}

// Returns whether some term is long.
static bool announce_chain(struct narrator *n, uint32_t s) {
    struct step_chain chain = n->chains.of_step[s];
    bool any_long = announce(n, n->derivation->steps[s].from);
    any_long |= announce(n, n->derivation->steps[s].to);
    for (uint32_t i = 0; i + 1 < chain.count; i++)
        any_long |= announce(n, n->chains.links[chain.first + i].to);
    return any_long;
}

static void tell_statement(struct narrator *n, uint32_t from, uint32_t to) {
    tell(n, ". ", from, "");
    tell(n, " = ", to, "\n");
}

static void tell_abbreviations(struct narrator *n) {
    const char *lead = "  where";
    for (uint32_t i = 0; i < n->listing.count; i++) {
        uint32_t term = n->listing.announced[i];
        if (!n->listing.entries[term].name)
            continue;
        text_format(&n->out, "%7s T%u = ", lead, n->listing.entries[term].name);
        tell_product(n, term);
        text_add(&n->out, "\n");
        lead = "";
    }
}

static void tell_lemma(struct narrator *n, uint32_t s, bool is_target) {
    struct derivation *d = n->derivation;
    const struct deduction *step = &d->steps[s];
    struct permutation map = {0};
    bool by_finiteness = step->reason == REASON_INJECTIVE || step->reason == REASON_SURJECTIVE;
    bool any_long = announce_chain(n, s);
    if (by_finiteness) {
        permutation_read(&map, &d->bank, step->reason, d->steps[step->first].from, step->to,
                         step->detail);
        any_long |= announce_chain(n, step->first);
        any_long |= announce_chain(n, step->second);
        announce(n, map.forward);
        announce(n, map.backward);
    }
    if (is_target) {
        text_add(&n->out, "Theorem");
        tell_statement(n, step->from, step->to);
    }
    if (any_long)
        listing_name_repeats(&n->listing, ABBREVIATED_PRODUCTS, 1);
    if (!is_target) {
        n->numbers[s] = ++n->lemma_count;
        tell_name(n, s, true);
        tell_statement(n, step->from, step->to);
    }
    tell_abbreviations(n);
    if (by_finiteness)
        tell_finiteness(n, step, &map);
    else if (step->reason == REASON_DIVISION)
        tell_division(n, step);
    else
        tell_chain(n, s);
    listing_end_scope(&n->listing);
}

static void tell_hypothesis(struct narrator *n, uint32_t s) {
    const struct deduction *step = &n->derivation->steps[s];
    bool exchanged = !step->detail && n->view->exchanged;
    tell_name(n, s, true);
    tell_statement(n, exchanged ? step->to : step->from, exchanged ? step->from : step->to);
}

char *narration_print(struct derivation *derivation, uint32_t last, const struct view *view) {
    if (last == REFLEXIVITY)
        return memory_string("The two sides of the target are the same term.\n");
    struct narrator n = {derivation, view,
                         .numbers = memory_zeroed((size_t)last + 1, sizeof *n.numbers)};
    uint8_t *roles = derivation_roles(derivation, last);
    step_chains_build(&n.chains, derivation, roles, last);
    listing_start(&n.listing, &derivation->bank, &n.out);
    for (uint32_t s = 1; s <= last; s++) {
        if (roles[s] != STEP_LEMMA)
            continue;
        if (s >= n.chains.end || n.out.length > MAX_NARRATION) {
            text_add(&n.out, "\nThe rest is too long to print. The certificate has it.\n");
            break;
        }
        memset(n.listing.leaf_names, 0, sizeof n.listing.leaf_names);
        n.variable_count = 0;
        if (derivation->steps[s].reason == REASON_SOURCE) {
            tell_hypothesis(&n, s);
        } else {
            text_add(&n.out, "\n");
            tell_lemma(&n, s, s == last);
        }
    }
    listing_free(&n.listing);
    step_chains_free(&n.chains);
    free(roles);
    free(n.numbers);
    return text_take(&n.out);
}
