#include "solver/prove/weight.h"

enum {
    BASE_WEIGHT = 1 << 20 // keeps weights positive when a feature is a bonus
};

struct census {
    struct term *terms;
    uint32_t mark, other_mark;
    int products, shared, variables, quotients;
};

static void count(struct census *census, uint32_t term) {
    for (;;) {
        struct term *t = &census->terms[term];
        if (t->mark == census->mark)
            return;
        bool shared = t->mark == census->other_mark;
        t->mark = census->mark;
        if (!term_is_product(term)) {
            census->variables += !shared && term_is_variable(term);
            return;
        }
        census->products++;
        census->shared += shared;
        census->quotients += !shared && t->sign != SIGN_TIMES;
        count(census, t->left);
        term = t->right;
    }
}

uint32_t weigh(const struct weighting *weighting, struct bank *bank, const uint32_t sides[2],
               int depth) {
    uint32_t mark = bank_mark(bank);
    struct census census = {bank->terms, mark, .other_mark = mark};
    count(&census, sides[0]);
    int first = census.products;
    census.mark = bank_mark(bank);
    count(&census, sides[1]);
    int second = census.products - first;
    bank->ticks += 2 * census.products;
    int64_t symbols = (int64_t)bank->terms[sides[0]].size + bank->terms[sides[1]].size;
    int64_t weight = BASE_WEIGHT + weighting->larger * (first > second ? first : second) +
                     weighting->smaller * (first > second ? second : first) +
                     weighting->shared * census.shared + weighting->variable * census.variables +
                     weighting->quotient * census.quotients + weighting->depth * depth +
                     weighting->tree * symbols / 16;
    return weight < INT32_MAX ? (uint32_t)weight : INT32_MAX;
}
