// Helpers around jansson. The getters take any value, even NULL, and give NULL or zero for a
// member that is missing or of another type.
#pragma once

#include "common/conditions.h"
#include "common/error.h"
#include "common/law.h"

#include <jansson.h>
#include <stdint.h>

const char *json_get_string(const json_t *object, const char *key);
int64_t json_get_integer(const json_t *object, const char *key);
double json_get_number(const json_t *object, const char *key);
bool json_get_boolean(const json_t *object, const char *key);
// Whether the member is exactly this string.
bool json_member_is(const json_t *object, const char *key, const char *string);
// Whether the member is there and not null.
bool json_has(const json_t *object, const char *key);
bool json_get_law(const json_t *object, const char *key, struct law *law, struct error *error);
enum verdict json_get_verdict(const json_t *object, const char *key);
// A problem's members `assume`, an array of laws, and `finite`. As SQL gives them, the array may be
// its JSON text and `finite` a number. After success the caller calls `conditions_free`.
bool json_get_conditions(const json_t *object, struct conditions *conditions, struct error *error);
// Sets those of the two members that an ordinary problem would not have.
void json_set_conditions(json_t *object, const struct conditions *conditions);

// A string from any bytes: unless they are UTF-8, all but ASCII become '?'. JSON null for NULL.
json_t *json_text(const char *bytes);
json_t *json_law(const struct law *law);
// One line of JSON, for the caller to free.
char *json_line(const json_t *value);

enum json_field_type {
    FIELD_STRING,
    FIELD_COUNT,  // an integer, not negative
    FIELD_AMOUNT, // a number, not negative
    FIELD_BOOLEAN,
    FIELD_OBJECT,
    FIELD_STRINGS, // an array of strings
    FIELD_OBJECTS  // an array of objects
};

// A list of these ends with one that has no name.
struct json_field {
    const char *name;
    enum json_field_type type;
    bool required;                    // else it may be missing or null
    const char *const *choices;       // for a string: its values, up to a NULL
    const struct json_field *members; // for an object, or each of an array
};

// Checks that `object` has these fields. It may have others.
bool json_check(const json_t *object, const struct json_field *fields, struct error *error);
