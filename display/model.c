#include "display/model.h"

#include "common/memory.h"
#include "display/kinds.h"
#include "solver/numbers/notation.h"
#include "solver/symbols/evaluate.h"
#include "solver/symbols/greedy/evaluate.h"

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

// A kind without `define` stores words that people can read as they stand.
static const struct model_kind {
    const char *carrier; // a pattern of fnmatch
    model_evaluator *evaluate;
    model_definer *define;
} kinds[] = {
    {"trees built from the constants *", tree_model_evaluate, tree_model_define},
    {"the integers modulo [0-9]*", finite_model_evaluate, finite_model_define},
    {"the [0-9]* numbers from 0 to *", finite_model_evaluate, finite_model_define},
    {NATURALS_CARRIER "*", numbers_evaluate, NULL},
    {RATIONALS_CARRIER "*", numbers_evaluate, NULL},
    {"normal forms of terms *", symbols_evaluate, NULL},
    {"a greedy extension on *", greedy_evaluate, NULL},
};

struct stored_model {
    const struct model_kind *kind; // NULL if it is none of ours
    const char *carrier, *witness;
    char **rules;
    size_t rule_count;
};

// The caller frees the rules.
static struct stored_model read_stored(const json_t *result) {
    struct stored_model model = {.carrier = json_get_string(result, "carrier"),
                                 .witness = json_get_string(result, "witness")};
    for (size_t i = 0; model.carrier && !model.kind && i < sizeof kinds / sizeof *kinds; i++)
        if (fnmatch(kinds[i].carrier, model.carrier, 0) == 0)
            model.kind = &kinds[i];
    const char *packed = json_get_string(result, "rules");
    json_t *rules =
        packed ? json_loads(packed, 0, NULL) : json_incref(json_object_get(result, "rules"));
    for (const char *rule; (rule = json_string_value(json_array_get(rules, model.rule_count)));
         model.rule_count++)
        strings_append(&model.rules, memory_string(rule));
    json_decref(rules);
    return model;
}

static bool evaluate(struct text *value, const struct stored_model *model, const char *term,
                     struct error *error) {
    *error = (struct error){0};
    if (!model->kind)
        return error_set(error, ERROR_INPUT,
                         model->carrier ? "this version cannot multiply in that kind of model"
                                        : "the result describes no model to multiply in");
    return model->kind->evaluate(value, model->carrier, model->rules, model->rule_count, term,
                                 error);
}

bool model_value(struct text *value, const json_t *result, const char *term, struct error *error) {
    struct stored_model model = read_stored(result);
    bool ok = evaluate(value, &model, term, error);
    strings_free(model.rules);
    return ok;
}

// A witness reads `LAW fails at x = A, y = B`, perhaps with this and the values after it.
static const char fails_at[] = " fails at ", sides_are[] = ", where its sides are ";

// Appends the value that the witness gives to a variable of its law.
static void add_assigned(struct text *term, const char *assignment, const char *name,
                         size_t length) {
    struct text mark = {0};
    text_format(&mark, " %.*s = ", (int)length, name);
    const char *value = strstr(assignment, mark.bytes);
    value = value ? value + mark.length : "";
    // A value may hold commas, but not the sign that follows the next name.
    const char *next = strstr(value, " = "), *end = strstr(value, sides_are);
    if (next)
        end = memrchr(value, ',', (size_t)(next - value));
    text_add_bytes(term, value, end ? (size_t)(end - value) : strlen(value));
    text_free(&mark);
}

static json_t *value_of_side(const struct stored_model *model, const char *side, const char *end,
                             bool *doubtful) {
    struct text term = {0}, value = {0};
    for (size_t length; side < end; side += length) {
        for (length = 0; isalnum((unsigned char)side[length]);)
            length++;
        if (length)
            add_assigned(&term, strstr(model->witness, fails_at), side, length);
        else
            text_add_bytes(&term, side, length = 1);
    }
    struct error doubt;
    json_t *known =
        term.length && evaluate(&value, model, term.bytes, &doubt) ? json_text(value.bytes) : NULL;
    *doubtful |= known && *doubt.message;
    text_free(&term);
    text_free(&value);
    return known;
}

static void add_witness(json_t *definition, const struct stored_model *model) {
    const char *law = model->witness ? model->witness : "";
    const char *equals = strstr(law, " = "), *end = strstr(law, fails_at);
    bool doubtful = false;
    json_t *sides = equals && end && equals < end
                        ? json_pack("[oo]", value_of_side(model, law, equals, &doubtful),
                                    value_of_side(model, equals + strlen(" = "), end, &doubtful))
                        : NULL;
    struct text witness = {0};
    text_add(&witness, law);
    if (sides && !strstr(law, sides_are))
        text_format(&witness, "%s%s and %s%s", sides_are,
                    json_string_value(json_array_get(sides, 0)),
                    json_string_value(json_array_get(sides, 1)),
                    doubtful ? ", as far as a bounded search shows" : "");
    json_object_set_new(definition, "witness", json_text(*law ? witness.bytes : NULL));
    json_object_set_new(definition, "sides", sides ? sides : json_null());
    text_free(&witness);
}

// Whether a name cannot be taken for a leaf, a constructor, a word or a product.
static bool is_letter(const char *name) {
    size_t length = strlen(name);
    return isalpha((unsigned char)*name) && *name != 'g' && *name != 'k' &&
           strspn(name + 1, "0123456789'") == length - 1;
}

static void add_lettered(struct text *out, const struct lettered_law *law, int index, bool inner) {
    struct law_node node = law->law->nodes[index];
    if (node.left == LAW_VARIABLE) {
        text_add(out, law->letters[node.right]);
        return;
    }
    text_add(out, inner ? "(" : "");
    add_lettered(out, law, node.left, true);
    text_add(out, " · ");
    add_lettered(out, law, node.right, true);
    text_add(out, inner ? ")" : "");
}

// The user's letters, if they will all do and differ from ours. Else NULL.
static char *const *usable_letters(char *const *letters, char *const *ours) {
    bool differ = false;
    for (int v = 0; letters && ours[v]; v++) {
        if (!letters[v] || !is_letter(letters[v]))
            return NULL;
        differ |= strcmp(letters[v], ours[v]) != 0;
    }
    return differ ? letters : NULL;
}

static bool define(struct definition *definition, const struct stored_model *model,
                   const struct law *law, char *const *letters) {
    char **ours = NULL;
    struct text text = {0};
    for (int v = 0; v < law->variable_count; v++) {
        law_print_variable(&text, v);
        strings_append(&ours, text_take(&text));
    }
    letters = model->kind->define == tree_model_define ? usable_letters(letters, ours) : NULL;
    struct lettered_law lettered = {law, letters ? letters : ours};
    bool defined =
        model->kind->define(definition, model->carrier, model->rules, model->rule_count, &lettered);
    if (defined && letters) {
        text_add(&text, "In these letters the law is ");
        add_lettered(&text, &lettered, law->lhs, false);
        text_add(&text, " = ");
        add_lettered(&text, &lettered, law->rhs, false);
        text_add(&text, ".");
        strings_append(&definition->notes, text_take(&text));
    }
    strings_free(ours);
    return defined;
}

static json_t *json_lines(char *const *lines) {
    json_t *array = json_array();
    for (; lines && *lines; lines++)
        json_array_append_new(array, json_text(*lines));
    return array;
}

json_t *model_definition(const json_t *result, char *const *letters) {
    struct stored_model model = read_stored(result);
    if (!model.carrier && !model.witness && !model.rule_count)
        return NULL;
    struct definition words = {0};
    struct law law;
    struct error unused;
    bool defined = model.kind && model.kind->define && json_get_law(result, "law", &law, &unused) &&
                   define(&words, &model, &law, letters);
    if (model.kind)
        strings_append(&words.notes, memory_string("The operation * of the laws is written ·."));
    json_t *definition = json_pack(
        "{so so so so}", "elements", json_text(defined ? words.elements : model.carrier), "product",
        json_text(words.product), "cases", json_lines(defined ? words.cases : model.rules), "notes",
        json_lines(words.notes));
    add_witness(definition, &model);
    free(words.elements);
    free(words.product);
    strings_free(words.cases);
    strings_free(words.notes);
    strings_free(model.rules);
    return definition;
}
