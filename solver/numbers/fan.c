#include "solver/numbers/fan.h"

#include "common/memory.h"
#include "solver/numbers/simplify.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_RAYS = 16,
    SAMPLE_COUNT = 256,
    WITNESS_TRIES = 64,
    MAX_FAN_PRODUCTS = 10, // so that no value overflows
    MAX_FAN_VARIABLES = 8,
    UNSET = INT8_MIN,
    ALL_KNOWN = -1,
    TICKS_PER_CONE = 4
};

struct ray {
    int x, y;
};

struct fan_sample {
    const struct circuit *law;
    int8_t point[MAX_FAN_VARIABLES];
};

// A choice of one ray's value, with the samples that were still open before it.
struct fan_level {
    int ray, tried;
    int open_count;
    uint8_t open[SAMPLE_COUNT];
};

struct fan {
    struct finite_problem *problem;
    struct fan_shape shape;
    struct ray rays[MAX_RAYS + 1]; // anticlockwise, with the first again at the end
    int values[MAX_RAYS];          // numerators, or UNSET
    int64_t unit;                  // at its multiples, every product of a law is an integer
    struct fan_sample samples[SAMPLE_COUNT];
    struct fan_level levels[MAX_RAYS + 1];
    int depth;
};

static int64_t cross(struct ray ray, int64_t x, int64_t y) {
    return ray.x * y - ray.y * x;
}

// Returns ALL_KNOWN, or a ray whose value is needed.
static int fan_product(const struct fan *fan, int64_t x, int64_t y, int64_t *product) {
    int count = fan->shape.ray_count;
    int quadrant = y > 0 ? x <= 0 : y < 0 ? 2 + (x >= 0) : 2 * (x < 0), ray = quadrant * count / 4;
    *product = 0;
    if (x == 0 && y == 0)
        return ALL_KNOWN;
    while (cross(fan->rays[ray + 1], x, y) >= 0)
        ray++;
    int64_t along = -cross(fan->rays[ray + 1], x, y), beyond = cross(fan->rays[ray], x, y);
    int next = (ray + 1) & (count - 1);
    if (fan->values[ray] == UNSET)
        return ray;
    if (beyond > 0 && fan->values[next] == UNSET)
        return next;
    *product = (along * fan->values[ray] + beyond * fan->values[next]) / fan->shape.denominator;
    return ALL_KNOWN;
}

// Returns like `fan_product`, and if all is known says whether the law holds.
static int try_sample(struct fan *fan, const struct fan_sample *sample, bool *holds) {
    const struct circuit *law = sample->law;
    int64_t values[MAX_FAN_VARIABLES + MAX_FAN_PRODUCTS];
    for (int slot = 0; slot < law->variable_count; slot++)
        values[slot] = sample->point[slot] * fan->unit;
    for (int slot = law->variable_count; slot < law->slot_count; slot++) {
        const uint8_t *factors = law->gates[slot].factors;
        finite_charge(fan->problem, TICKS_PER_CONE);
        int needed = fan_product(fan, values[factors[LEFT]], values[factors[RIGHT]], &values[slot]);
        if (needed != ALL_KNOWN)
            return needed;
    }
    *holds = values[law->sides[LEFT]] == values[law->sides[RIGHT]];
    return ALL_KNOWN;
}

// Unless a sample fails, prepares the next level, for the ray that the simplest samples need most.
static bool try_samples(struct fan *fan, struct fan_level *level, struct fan_level *next) {
    int demand[MAX_RAYS] = {0};
    next->ray = ALL_KNOWN;
    next->tried = next->open_count = 0;
    for (int i = 0; i < level->open_count; i++) {
        uint8_t sample = level->open[i];
        bool holds = true;
        int needed = try_sample(fan, &fan->samples[sample], &holds);
        if (!holds) {
            // It is the likeliest to fail again.
            memmove(level->open + 1, level->open, i);
            level->open[0] = sample;
            return false;
        }
        if (needed == ALL_KNOWN)
            continue;
        next->open[next->open_count++] = sample;
        demand[needed] += 1 + 4096 / (1 + sample);
        if (next->ray == ALL_KNOWN || demand[needed] > demand[next->ray])
            next->ray = needed;
    }
    return true;
}

// No sample has needed a value that is still unset.
static int value_at(const struct fan *fan, int ray) {
    int value = fan->values[ray % fan->shape.ray_count];
    return value == UNSET ? 0 : value;
}

static struct number_rule cone_rule(const struct fan *fan, int ray) {
    struct ray from = fan->rays[ray], to = fan->rays[ray + 1];
    int u = value_at(fan, ray), v = value_at(fan, ray + 1);
    int a = u * to.y - v * from.y, b = v * from.x - u * to.x;
    int common = number_gcd(number_gcd(a, b), fan->shape.denominator);
    return (struct number_rule){{a / common, b / common, 0},
                                fan->shape.denominator / common,
                                2,
                                {{{-from.y, from.x, 0}, 0}, {{to.y, -to.x, 0}, 0}}};
}

static bool same_formula(const struct number_rule *a, const struct number_rule *b) {
    return a->divisor == b->divisor && a->value.a == b->value.a && a->value.b == b->value.b;
}

// Neighbouring cones with one formula share a rule: up to half a turn, or any angle in the last.
static void write_cones_from(const struct fan *fan, int start, struct number_model *model) {
    int count = fan->shape.ray_count;
    struct number_rule *next = model->rules;
    for (int i = 0, first = 0; i < count; i++) {
        struct number_rule rule = cone_rule(fan, (start + i) % count);
        if (i > 0 && i - first < count / 2 && same_formula(&rule, next - 1)) {
            next[-1].tests[1] = rule.tests[1];
            continue;
        }
        first = i;
        *next++ = rule;
    }
    if (same_formula(next - 1, next - 2))
        next--;
    next[-1].test_count = 0;
    model->rule_count = next - model->rules;
}

static void write_cones(const struct fan *fan, struct number_model *model) {
    struct number_model other = {.rational = true};
    for (int start = 0; start < fan->shape.ray_count; start++) {
        write_cones_from(fan, start, &other);
        if (start == 0 || other.rule_count < model->rule_count)
            *model = other;
    }
    fan->problem->budget->work++;
}

// The range grows with the index, and early points have many zeros.
static int sample_coordinate(uint64_t *seed, int index) {
    int range = 1 + index / 24;
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((*seed >> 33) % (2 * range + 1)) - range;
}

static bool conclude_fan(struct fan *fan, struct number_model *found) {
    const struct law *target = &fan->problem->view->target;
    struct fraction sides[2];
    uint64_t seed = 0;
    write_cones(fan, found);
    for (int i = 0; i < WITNESS_TRIES; i++) {
        for (int v = 0; v < target->variable_count; v++)
            found->witness[v] = sample_coordinate(&seed, 2 * i);
        finite_charge(fan->problem, 4 * TICKS_PER_CONE * target->node_count);
        if (number_model_refutes(found, target, sides))
            return number_model_settles(found, fan->problem);
    }
    return false;
}

enum progress fan_search(struct fan *fan, struct number_model *found) {
    while (fan->depth >= 0) {
        if (budget_spent(fan->problem->budget))
            return PROGRESS_PAUSED;
        struct fan_level *level = &fan->levels[fan->depth];
        struct ray ray = fan->rays[level->ray];
        int largest = fan->shape.largest * (abs(ray.x) > 1 || abs(ray.y) > 1 ? 2 : 1);
        if (level->tried > 2 * largest) {
            fan->values[level->ray] = UNSET;
            fan->depth--;
            continue;
        }
        // 0, 1, -1, 2, -2, …
        fan->values[level->ray] = level->tried % 2 ? (level->tried + 1) / 2 : -level->tried / 2;
        level->tried++;
        if (!try_samples(fan, level, level + 1))
            continue;
        if (level[1].ray != ALL_KNOWN)
            fan->depth++;
        else if (conclude_fan(fan, found))
            return PROGRESS_FOUND;
    }
    return PROGRESS_EXHAUSTED;
}

// Each doubling puts the sum of two neighbours between them.
static void list_rays(struct fan *fan) {
    static const struct ray axes[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}};
    int count = fan->shape.ray_count;
    assert(count == 4 || count == 8 || count == MAX_RAYS);
    for (int i = 0; i <= 4; i++)
        fan->rays[i * count / 4] = axes[i];
    for (int gap = count / 8; gap > 0; gap /= 2)
        for (struct ray *ray = fan->rays + gap; ray < fan->rays + count; ray += 2 * gap)
            *ray = (struct ray){ray[-gap].x + ray[gap].x, ray[-gap].y + ray[gap].y};
}

struct fan *fan_new(struct finite_problem *problem, struct fan_shape shape) {
    int products = 0;
    for (int i = 0; i < problem->source_count; i++) {
        const struct circuit *law = &problem->sources[i];
        if (law->slot_count - law->variable_count > products)
            products = law->slot_count - law->variable_count;
        if (law->variable_count > MAX_FAN_VARIABLES || products > MAX_FAN_PRODUCTS)
            return NULL;
    }
    struct fan *fan = memory_zeroed(1, sizeof *fan);
    fan->problem = problem;
    fan->shape = shape;
    for (fan->unit = 1; products > 0; products--)
        fan->unit *= shape.denominator;
    list_rays(fan);
    for (int ray = 0; ray < MAX_RAYS; ray++)
        fan->values[ray] = UNSET;
    uint64_t seed = 0;
    for (int i = 0; i < SAMPLE_COUNT; i++) {
        fan->samples[i].law = &problem->sources[i % problem->source_count];
        for (int v = 0; v < MAX_FAN_VARIABLES; v++)
            fan->samples[i].point[v] = sample_coordinate(&seed, i);
        fan->levels[0].open[fan->levels[0].open_count++] = i;
    }
    return fan;
}

void fan_free(struct fan *fan) {
    free(fan);
}
