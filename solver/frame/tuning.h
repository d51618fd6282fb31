// The constants worth tuning. `solve --set NAME=VALUE` changes one for a search.
#pragma once

// clang-format off
// name, default, minimum, maximum, help
#define FOR_EACH_CONSTANT(CONSTANT) \
    CONSTANT(first_lap, 20, 1, 1000000, "a stage's turn in the first lap, in thousandths of its work") \
    CONSTANT(lap_growth, 30, 0, 1000, "the percentage by which turns grow from lap to lap") \
    CONSTANT(longest_lap, 250, 1, 1000000, "the longest turn, in thousandths of a stage's work") \
    CONSTANT(shortest_turn, 1000, 1, 1000000, "a stage saves its turns until they come to this many thousandths") \
    CONSTANT(early_work, 2200, 0, 1000000, "the work during which stages have their early shares") \
    CONSTANT(small_certificate, 20000, 0, 100000000, "the bytes above which a shorter countermodel is sought") \
    CONSTANT(lookahead, 100, 0, 100000, "the work on shorter moves for a long tree proof, as a multiple of that on writing it") \
    CONSTANT(shrink_work, 1300, 0, 100000, "the work spent on a shorter countermodel") \
    CONSTANT(shrink_rate, 5, 0, 100000, "the further work spent on that, for each kB too many") \
    CONSTANT(simplify_work, 300, 0, 1000000, "the prover's work on a simpler form of the law, in thousandths") \
    CONSTANT(sieve_work, 30, 0, 100000, "the prover's work on a generalisation before its model is sought") \
    CONSTANT(generalisations, 12, 1, 64, "the most generalisations that are searched at one time")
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
