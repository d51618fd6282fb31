#include "solver/prove/listing.h"

#include "solver/frame/array.h"

#include <stdlib.h>

enum {
    PRODUCTS_WORTH_A_LET = 3
};

struct listed {
    uint32_t uses;
    uint32_t products; // that each use has to write
    uint32_t name;     // 0 if it has none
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

void listing_print(struct listing *listing, uint32_t term, bool as_argument) {
    if (!term_is_product(term)) {
        listing_print_name(listing->out, listing->leaf_names[term]);
    } else if (listing->entries[term].name) {
        text_format(listing->out, " t%u", listing->entries[term].name);
    } else {
        text_add(listing->out, as_argument ? " (f" : " f");
        listing_print(listing, listing->bank->terms[term].left, true);
        listing_print(listing, listing->bank->terms[term].right, true);
        text_add(listing->out, as_argument ? ")" : "");
    }
}

void listing_print_lets(struct listing *listing) {
    uint32_t names = 0;
    for (uint32_t i = 0; i < listing->count; i++) {
        uint32_t term = listing->announced[i];
        if (!term_is_product(term))
            continue;
        struct listed *entries = listing->entries, *entry = &entries[term];
        const struct term *t = &listing->bank->terms[term];
        entry->products = 1 + entries[t->left].products + entries[t->right].products;
        if ((entry->uses - 1) * entry->products < PRODUCTS_WORTH_A_LET)
            continue;
        text_format(listing->out, " let t%u :=", ++names);
        listing_print(listing, term, false);
        text_add(listing->out, ";");
        entry->name = names;
        entry->products = 0;
    }
}
