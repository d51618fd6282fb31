#include "solver/prove/listing.h"

#include "solver/frame/array.h"

#include <stdlib.h>

enum {
    PRODUCTS_WORTH_A_LET = 3
};

void listing_start(struct listing *listing, const struct bank *bank, struct text *out) {
    *listing = (struct listing){bank, out,
                                .entries = memory_zeroed(bank->count, sizeof *listing->entries)};
}

void listing_free(struct listing *listing) {
    free(listing->entries);
    free(listing->announced);
}

void listing_announce(struct listing *listing, uint32_t term) {
    if (listing->entries[term].uses++)
        return;
    if (term_is_product(term)) {
        listing_announce(listing, listing->bank->terms[term].left);
        listing_announce(listing, listing->bank->terms[term].right);
    }
    listing->announced =
        array_extend(listing->announced, listing->count, &listing->capacity, sizeof term);
    listing->announced[listing->count++] = term;
}

void listing_end_scope(struct listing *listing) {
    while (listing->count)
        listing->entries[listing->announced[--listing->count]] = (struct listed){0};
}

int listing_leaves(struct listing *listing, uint32_t from, uint32_t to,
                   uint32_t leaves[FIRST_PRODUCT]) {
    int count = 0;
    listing_announce(listing, from);
    listing_announce(listing, to);
    for (uint32_t i = 0; i < listing->count; i++)
        if (!term_is_product(listing->announced[i]))
            leaves[count++] = listing->announced[i];
    listing_end_scope(listing);
    return count;
}

void listing_print_name(struct text *out, int number) {
    static const char letters[] = "xyzwuvabcde";
    if (number < (int)sizeof letters - 1)
        text_format(out, " %c", letters[number]);
    else
        text_format(out, " x%d", number);
}

void listing_print_operation(struct text *out, enum term_sign sign, bool as_argument) {
    bool bracketed = as_argument && sign != SIGN_TIMES;
    text_add(out, bracketed ? "(" : "");
    if (sign >= SIGN_DERIVED)
        text_format(out, "D%d ", sign - SIGN_DERIVED + 1);
    text_add(out, sign == SIGN_UNDER ? "D f" : sign == SIGN_OVER ? "E f" : "f");
    text_add(out, bracketed ? ")" : "");
}

static void print_product(struct listing *listing, uint32_t term, bool as_argument) {
    const struct term *t = &listing->bank->terms[term];
    text_add(listing->out, as_argument ? " (" : " ");
    listing_print_operation(listing->out, t->sign, false);
    listing_print(listing, t->left, true);
    listing_print(listing, t->right, true);
    text_add(listing->out, as_argument ? ")" : "");
}

void listing_print(struct listing *listing, uint32_t term, bool as_argument) {
    if (term == TERM_HOLE)
        text_add(listing->out, " p");
    else if (!term_is_product(term))
        listing_print_name(listing->out, listing->leaf_names[term]);
    else if (listing->entries[term].name)
        text_format(listing->out, " t%u", listing->entries[term].name);
    else
        print_product(listing, term, as_argument);
}

void listing_name_repeats(struct listing *listing, uint32_t products, uint32_t repeated) {
    uint32_t names = 0;
    for (uint32_t i = 0; i < listing->count; i++) {
        uint32_t term = listing->announced[i];
        if (!term_is_product(term))
            continue;
        struct listed *entries = listing->entries, *entry = &entries[term];
        const struct term *t = &listing->bank->terms[term];
        entry->products = 1 + entries[t->left].products + entries[t->right].products;
        if (entry->products < products || (entry->uses - 1) * entry->products < repeated)
            continue;
        entry->name = ++names;
        entry->products = 0;
    }
}

void listing_print_lets(struct listing *listing) {
    listing_name_repeats(listing, 1, PRODUCTS_WORTH_A_LET);
    for (uint32_t i = 0; i < listing->count; i++) {
        uint32_t term = listing->announced[i];
        if (!listing->entries[term].name)
            continue;
        text_format(listing->out, " let t%u :=", listing->entries[term].name);
        print_product(listing, term, false);
        text_add(listing->out, ";");
    }
}

void listing_print_names(struct text *out, int count) {
    for (int i = 0; i < count; i++)
        listing_print_name(out, i);
}

void listing_print_conjunct(struct text *out, uint32_t number, uint32_t count) {
    text_add(out, "h");
    for (uint32_t i = 0; i < number; i++)
        text_add(out, ".2");
    text_add(out, number + 1 < count ? ".1" : "");
}
