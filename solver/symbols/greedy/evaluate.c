#include "solver/symbols/greedy/evaluate.h"

#include "common/memory.h"
#include "solver/symbols/greedy/scheme.h"
#include "solver/symbols/reader.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_KNOWN_PRODUCTS = 2048,
    MAX_JOIN_STEPS = 1 << 26,
    UNSET = -1
};

struct growing_table {
    int products[MAX_KNOWN_PRODUCTS][3];
    int count, old_count, next_number, form_count, steps;
    struct horn forms[MAX_FORMS];
    bool full;
};

static void define_product(struct growing_table *table, int left, int right, int value) {
    for (int i = table->old_count; i < table->count; i++)
        if (table->products[i][0] == left && table->products[i][1] == right)
            return;
    table->steps += table->count - table->old_count;
    table->full |= table->count == MAX_KNOWN_PRODUCTS;
    if (!table->full)
        memcpy(table->products[table->count++], (int[]){left, right, value}, sizeof(int[3]));
}

// The first premise is matched with the birth, and the others with old products.
static void apply_form(struct growing_table *table, const struct horn *form, int next,
                       const int image[WORD_VARIABLES]) {
    const uint8_t *head = form->head.at;
    if (next == form->size) {
        define_product(table, image[head[0]], image[head[1]], image[head[2]]);
        return;
    }
    for (int i = next ? 0 : table->old_count; i < table->old_count + !next && !table->full; i++) {
        table->full = ++table->steps > MAX_JOIN_STEPS;
        int more[WORD_VARIABLES], place = 0;
        memcpy(more, image, sizeof more);
        for (; place < 3; place++) {
            int *value = &more[form->body[next].at[place]];
            if (*value != UNSET && *value != table->products[i][place])
                break;
            *value = table->products[i][place];
        }
        if (place == 3)
            apply_form(table, form, next + 1, more);
    }
}

static int value_of(struct growing_table *table, const struct words *words, word w) {
    if (word_is_variable(w))
        return (int)w - 1;
    int left = value_of(table, words, words->nodes[w].left);
    int right = value_of(table, words, words->nodes[w].right);
    for (int i = 0; i < table->count; i++)
        if (table->products[i][0] == left && table->products[i][1] == right)
            return table->products[i][2];
    table->old_count = table->count;
    define_product(table, left, right, table->next_number);
    int unset[WORD_VARIABLES];
    for (int v = 0; v < WORD_VARIABLES; v++)
        unset[v] = UNSET;
    for (int i = 0; i < table->form_count; i++)
        apply_form(table, &table->forms[i], 0, unset);
    return table->next_number++;
}

static bool read_atom(struct word_reader *reader, struct triple *atom) {
    word product = word_read(reader);
    word value = product && word_reader_skip(reader, "=") ? word_read(reader) : NO_WORD;
    const struct word_node *node = &reader->words->nodes[product];
    *atom = triple_of((int)node->left - 1, (int)node->right - 1, (int)value - 1);
    return word_is_variable(value) && word_is_variable(node->left) && word_is_variable(node->right);
}

static bool read_atoms(struct word_reader *reader, struct horn *clause) {
    do {
        if (clause->size == MAX_ATOMS || !read_atom(reader, &clause->body[clause->size++]))
            return false;
    } while (word_reader_skip(reader, ","));
    return !*reader->at;
}

static bool read_line(struct word_reader *reader, struct growing_table *table) {
    struct horn clause = {.kind = CONCLUDES_PRODUCT};
    reader->leaves = word_reader_skip(reader, "at first") ? LEAVES_NUMBERS : LEAVES_VARIABLES;
    if (reader->leaves == LEAVES_NUMBERS) {
        if (!read_atoms(reader, &clause))
            return false;
        for (int i = 0; i < clause.size; i++)
            define_product(table, clause.body[i].at[0], clause.body[i].at[1], clause.body[i].at[2]);
        return true;
    }
    if (!word_reader_skip(reader, "when"))
        return word_reader_skip(reader, "always") || word_reader_skip(reader, "never");
    if (table->form_count == MAX_FORMS || !read_atom(reader, &clause.body[clause.size++]) ||
        !word_reader_skip(reader, "is born,") || !read_atom(reader, &clause.head) ||
        (*reader->at && !(word_reader_skip(reader, "if") && read_atoms(reader, &clause))))
        return false;
    table->forms[table->form_count++] = clause;
    return horn_is_bound(&clause);
}

bool greedy_evaluate(struct text *value, const char *carrier, char *const *rules, size_t rule_count,
                     const char *term, struct error *error) {
    (void)carrier;
    struct words words;
    words_start(&words);
    struct growing_table *table = memory_zeroed(1, sizeof *table);
    table->next_number = WORD_VARIABLES;
    struct word_reader reader = {.words = &words, .error = error};
    bool ok = true;
    for (size_t i = 0; ok && i < rule_count; i++) {
        reader.at = rules[i];
        ok = read_line(&reader, table) ||
             error_set(error, ERROR_INPUT, "cannot read the rule \"%.200s\"", rules[i]);
    }
    word parsed = ok ? word_read_ground(&reader, term, LEAVES_NUMBERS) : NO_WORD;
    int result = parsed ? value_of(table, &words, parsed) : 0;
    ok = parsed &&
         (!table->full || error_set(error, ERROR_INPUT, "the term needs too many products"));
    if (ok)
        text_format(value, "%d", result);
    if (ok && result >= WORD_VARIABLES)
        error_set(error, ERROR_NONE,
                  "numbers from %d on depend on the order in which products are born",
                  WORD_VARIABLES);
    free(table);
    words_free(&words);
    return ok;
}
