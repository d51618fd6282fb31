#include "solver/symbols/knuth_bendix.h"

#include "solver/frame/array.h"

#include <stdlib.h>

enum {
    URGENT = -1000,    // the weight of an equation that is taken whatever the limit
    POSTPONEMENT = 15, // added to the weight of one that only permutes its variables
    LAST_POSTPONED = 200,
    MAX_WAITING = 4000
};

void knuth_bendix_start(struct knuth_bendix *run, struct words *words) {
    rewriter_start(&run->rewriter, words);
    run->added = run->name_count = 0;
    run->waiting_count = 0;
}

void knuth_bendix_free(struct knuth_bendix *run) {
    free(run->waiting);
}

static void enqueue(struct knuth_bendix *run, struct waiting_pair pair) {
    run->waiting =
        array_extend(run->waiting, run->waiting_count, &run->waiting_capacity, sizeof pair);
    uint32_t at = run->waiting_count++;
    for (; at && run->waiting[(at - 1) / 2].weight > pair.weight; at = (at - 1) / 2)
        run->waiting[at] = run->waiting[(at - 1) / 2];
    run->waiting[at] = pair;
}

static struct waiting_pair dequeue(struct knuth_bendix *run) {
    struct waiting_pair *heap = run->waiting, first = heap[0], last = heap[--run->waiting_count];
    uint32_t at = 0;
    for (uint32_t child; (child = 2 * at + 1) < run->waiting_count; at = child) {
        child += child + 1 < run->waiting_count && heap[child + 1].weight < heap[child].weight;
        if (heap[child].weight >= last.weight)
            break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return first;
}

// Normalises both sides, and tells whether they differ.
static bool stays_apart(struct knuth_bendix *run, struct word_equation *equation) {
    equation->left = rewriter_normal(&run->rewriter, equation->left);
    equation->right = rewriter_normal(&run->rewriter, equation->right);
    return equation->left != equation->right;
}

static bool collapses(const struct words *words, struct word_equation equation) {
    return (word_is_variable(equation.left) || word_is_variable(equation.right)) &&
           !(words->nodes[equation.left].variables & words->nodes[equation.right].variables);
}

// An equation with variables of its own on each side says much, and goes ahead.
static void postpone(void *context, struct word_equation equation) {
    struct knuth_bendix *run = context;
    if (!stays_apart(run, &equation))
        return;
    const struct words *words = run->rewriter.words;
    const struct word_node *a = &words->nodes[equation.left], *b = &words->nodes[equation.right];
    int weight = (int)(a->size + b->size);
    if ((a->variables & ~b->variables) && (b->variables & ~a->variables))
        weight = weight * 2 / 3;
    enqueue(run, (struct waiting_pair){collapses(words, equation) ? URGENT : weight, equation});
}

void knuth_bendix_assume(struct knuth_bendix *run, struct word_equation equation) {
    postpone(run, equation);
}

static bool add_rule(struct knuth_bendix *run, struct word_equation equation, bool if_smaller) {
    struct rewriter *rewriter = &run->rewriter;
    if (!rewriter_add(rewriter, equation, if_smaller))
        return false;
    run->added++;
    struct rewrite added = rewriter->rules[rewriter->count - 1];
    for (int i = rewriter->count - 2; i >= 0; i--) {
        struct word_equation old = rewriter->rules[i].sides;
        if (rewrite_applies(rewriter->words, &added, old.left)) {
            rewriter_remove(rewriter, i);
            postpone(run, old);
        } else if (rewrite_applies(rewriter->words, &added, old.right)) {
            rewriter_set_right(rewriter, i, rewriter_normal(rewriter, old.right));
        }
    }
    int last = rewriter->count - 1;
    for (int i = 0; i <= last; i++) {
        rewriter_overlap(rewriter, last, i, true, postpone, run);
        if (i < last)
            rewriter_overlap(rewriter, i, last, true, postpone, run);
    }
    return true;
}

static struct word_equation exchanged(struct word_equation equation) {
    return (struct word_equation){equation.right, equation.left};
}

// Makes the left side the greater, if either is.
static bool direct(struct knuth_bendix *run, struct word_equation *equation) {
    if (word_greater(&run->signature, run->rewriter.words, equation->left, equation->right))
        return true;
    *equation = exchanged(*equation);
    return word_greater(&run->signature, run->rewriter.words, equation->left, equation->right);
}

static bool direct_by_size(const struct words *words, struct word_equation *equation) {
    if (words->nodes[equation->left].size < words->nodes[equation->right].size)
        *equation = exchanged(*equation);
    const struct word_node *a = &words->nodes[equation->left], *b = &words->nodes[equation->right];
    return a->size > b->size && !(b->variables & ~a->variables);
}

static bool only_permutes(struct words *words, struct word_equation equation) {
    if (words->nodes[equation.left].variables != words->nodes[equation.right].variables)
        return false;
    word left = word_equation_renumbered(words, equation, 0).left;
    return left == word_equation_renumbered(words, exchanged(equation), 0).left;
}

// Turns the equation into a rule from one side to a new symbol, for which the other side waits.
static bool name_both_sides(struct knuth_bendix *run, struct word_equation *equation) {
    struct words *words = run->rewriter.words;
    uint32_t shared =
        words->nodes[equation->left].variables & words->nodes[equation->right].variables;
    if (run->signature.count >= run->symbol_limit || __builtin_popcount(shared) > 3)
        return false;
    word name = signature_name(&run->signature, words, shared);
    if (!name)
        return false;
    if (!word_greater(&run->signature, words, equation->left, name))
        *equation = exchanged(*equation);
    enqueue(run, (struct waiting_pair){URGENT, {equation->right, name}});
    equation->right = name;
    run->names[run->name_count++] = *equation;
    return word_greater(&run->signature, words, equation->left, name);
}

static enum convergence take(struct knuth_bendix *run, struct waiting_pair pair) {
    struct words *words = run->rewriter.words;
    struct word_equation equation = pair.sides;
    if (collapses(words, equation))
        return CONVERGENCE_SPOILED;
    if (words->nodes[equation.left].size + words->nodes[equation.right].size > run->largest) {
        enqueue(run, pair);
        return CONVERGENCE_TOO_LARGE;
    }
    bool directed = direct(run, &equation);
    bool if_smaller = !directed && run->by_size && direct_by_size(words, &equation);
    if (!directed && !if_smaller) {
        if (only_permutes(words, equation)) {
            int weight = (pair.weight < 0 ? 0 : pair.weight) + POSTPONEMENT;
            enqueue(run, (struct waiting_pair){weight, equation});
            return weight < LAST_POSTPONED ? CONVERGENCE_OPEN : CONVERGENCE_UNORIENTABLE;
        }
        if (!name_both_sides(run, &equation))
            return CONVERGENCE_UNORIENTABLE;
    }
    if (!add_rule(run, equation, if_smaller))
        return CONVERGENCE_TOO_LARGE;
    struct word_equation target = run->target;
    return stays_apart(run, &target) ? CONVERGENCE_OPEN : CONVERGENCE_SPOILED;
}

enum convergence knuth_bendix_run(struct knuth_bendix *run, int limit) {
    while (run->waiting_count && !run->rewriter.overflowed) {
        if (run->waiting_count > MAX_WAITING)
            return CONVERGENCE_TOO_LARGE;
        struct waiting_pair pair = dequeue(run);
        if (!stays_apart(run, &pair.sides))
            continue;
        if (run->added >= limit && pair.weight != URGENT) {
            enqueue(run, pair);
            return CONVERGENCE_OPEN;
        }
        enum convergence state = take(run, pair);
        if (state != CONVERGENCE_OPEN)
            return state;
    }
    struct word_equation target = run->target;
    if (!stays_apart(run, &target))
        return CONVERGENCE_SPOILED;
    return run->rewriter.overflowed ? CONVERGENCE_TOO_LARGE : CONVERGENCE_REACHED;
}

int knuth_bendix_unjoined(struct knuth_bendix *run) {
    uint32_t count = run->waiting_count;
    run->waiting_count = 0;
    for (uint32_t i = 0; i < count; i++) {
        struct waiting_pair pair = run->waiting[i];
        if (stays_apart(run, &pair.sides))
            enqueue(run, pair);
    }
    return (int)run->waiting_count;
}
