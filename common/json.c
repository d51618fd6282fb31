#include "common/json.h"

#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

const char *json_get_string(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

int64_t json_get_integer(const json_t *object, const char *key) {
    return json_integer_value(json_object_get(object, key));
}

double json_get_number(const json_t *object, const char *key) {
    return json_number_value(json_object_get(object, key));
}

bool json_get_boolean(const json_t *object, const char *key) {
    return json_is_true(json_object_get(object, key));
}

bool json_member_is(const json_t *object, const char *key, const char *string) {
    const char *member = json_get_string(object, key);
    return member && string && strcmp(member, string) == 0;
}

bool json_has(const json_t *object, const char *key) {
    const json_t *member = json_object_get(object, key);
    return member && !json_is_null(member);
}

bool json_get_law(const json_t *object, const char *key, struct law *law, struct error *error) {
    const char *string = json_get_string(object, key);
    if (!string)
        return error_set(error, ERROR_INPUT, "'%s' is missing", key);
    return law_parse(law, string, error) || error_prefix(error, "%s: ", key);
}

enum verdict json_get_verdict(const json_t *object, const char *key) {
    if (json_member_is(object, key, verdict_name(VERDICT_FALSE)))
        return VERDICT_FALSE;
    return json_member_is(object, key, verdict_name(VERDICT_TRUE)) ? VERDICT_TRUE : VERDICT_NONE;
}

static bool is_strings(const json_t *value) {
    for (size_t i = 0; i < json_array_size(value); i++)
        if (!json_is_string(json_array_get(value, i)))
            return false;
    return json_is_array(value);
}

bool json_get_conditions(const json_t *object, struct conditions *conditions, struct error *error) {
    *conditions = (struct conditions){.finite = json_get_boolean(object, "finite") ||
                                                json_get_integer(object, "finite")};
    if (!json_has(object, "assume"))
        return true;
    const char *text = json_get_string(object, "assume");
    json_t *laws =
        text ? json_loads(text, 0, NULL) : json_incref(json_object_get(object, "assume"));
    bool ok = is_strings(laws) || error_set(error, ERROR_INPUT, "'assume' is not an array of laws");
    for (size_t i = 0; ok && i < json_array_size(laws); i++) {
        struct law law;
        ok = law_parse(&law, json_string_value(json_array_get(laws, i)), error) ||
             error_prefix(error, "assumed law %zu: ", i + 1);
        if (ok)
            conditions_assume(conditions, &law);
    }
    json_decref(laws);
    if (!ok)
        conditions_free(conditions);
    return ok;
}

void json_set_conditions(json_t *object, const struct conditions *conditions) {
    if (conditions->assumed_count > 0) {
        json_t *laws = json_array();
        for (int i = 0; i < conditions->assumed_count; i++)
            json_array_append_new(laws, json_law(&conditions->assumed[i]));
        json_object_set_new(object, "assume", laws);
    }
    if (conditions->finite)
        json_object_set_new(object, "finite", json_true());
}

json_t *json_text(const char *bytes) {
    json_t *string = bytes ? json_string(bytes) : json_null();
    if (string)
        return string;
    char *ascii = memory_string(bytes);
    for (char *byte = ascii; *byte; byte++)
        if (*byte & 0x80)
            *byte = '?';
    string = json_string(ascii);
    free(ascii);
    return string;
}

json_t *json_law(const struct law *law) {
    struct text printed = {0};
    law_print(&printed, law, "*");
    json_t *string = json_string(printed.bytes);
    text_free(&printed);
    return string;
}

static int add_piece(const char *bytes, size_t length, void *text) {
    text_add_bytes(text, bytes, length);
    return 0;
}

char *json_line(const json_t *value) {
    struct text line = {0};
    json_dump_callback(value, add_piece, &line, JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
    return text_take(&line);
}

static bool is_choice(const char *string, const char *const *choices) {
    for (; *choices; choices++)
        if (strcmp(string, *choices) == 0)
            return true;
    return false;
}

static bool fits(const json_t *value, const struct json_field *field) {
    switch (field->type) {
    case FIELD_STRING:
        return json_is_string(value) &&
               (!field->choices || is_choice(json_string_value(value), field->choices));
    case FIELD_COUNT:
        return json_is_integer(value) && json_integer_value(value) >= 0;
    case FIELD_AMOUNT:
        return json_is_number(value) && json_number_value(value) >= 0;
    case FIELD_BOOLEAN:
        return json_is_boolean(value);
    case FIELD_OBJECT:
        return json_is_object(value);
    case FIELD_STRINGS:
        return is_strings(value);
    case FIELD_OBJECTS:
        return json_is_array(value);
    }
    return false;
}

static bool check_members(const json_t *value, const struct json_field *field,
                          struct error *error) {
    if (field->type == FIELD_OBJECT)
        return json_check(value, field->members, error);
    for (size_t i = 0; i < json_array_size(value); i++)
        if (!json_check(json_array_get(value, i), field->members, error))
            return false;
    return true;
}

bool json_check(const json_t *object, const struct json_field *fields, struct error *error) {
    if (!json_is_object(object))
        return error_set(error, ERROR_INPUT, "not a JSON object");
    for (const struct json_field *field = fields; field->name; field++) {
        const json_t *value = json_object_get(object, field->name);
        if (!value || json_is_null(value)) {
            if (field->required)
                return error_set(error, ERROR_INPUT, "'%s' is missing", field->name);
        } else if (!fits(value, field)) {
            return error_set(error, ERROR_INPUT, "'%s' has a wrong value", field->name);
        } else if (field->members && !check_members(value, field, error)) {
            return error_prefix(error, "%s: ", field->name);
        }
    }
    return true;
}
