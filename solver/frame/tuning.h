// The constants worth tuning. `solve --set NAME=VALUE` changes one for a search.
#pragma once

// clang-format off
// name, default, minimum, maximum, help
#define FOR_EACH_CONSTANT(CONSTANT) \
    CONSTANT(lap_growth, 4, 1, 64, "the factor by which a stage's work grows from lap to lap")
// clang-format on

#define CONSTANT_FIELD(name, fallback, minimum, maximum, help) int name;
struct tuning {
    FOR_EACH_CONSTANT(CONSTANT_FIELD)
};
#undef CONSTANT_FIELD

static inline struct tuning tuning_defaults(void) {
#define CONSTANT_DEFAULT(name, fallback, minimum, maximum, help) fallback,
    return (struct tuning){FOR_EACH_CONSTANT(CONSTANT_DEFAULT)};
#undef CONSTANT_DEFAULT
}
