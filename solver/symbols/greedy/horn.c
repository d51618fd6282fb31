#include "solver/symbols/greedy/horn.h"

#include <assert.h>
#include <string.h>

struct horn horn_unique(void) {
    return (struct horn){
        2, 4, CONCLUDES_EQUAL, triple_of(2, 3, 3), {triple_of(0, 1, 2), triple_of(0, 1, 3)}};
}

struct horn horn_plain_form(void) {
    return (struct horn){1, 3, CONCLUDES_PRODUCT, triple_of(0, 1, 2), {triple_of(0, 1, 2)}};
}

struct horn horn_flatten(const struct law *law, uint8_t point_of_node[]) {
    assert(law->node_count <= MAX_POINTS);
    struct horn clause = {.points = law->variable_count, .kind = CONCLUDES_EQUAL};
    for (int i = 0; i < law->node_count; i++) {
        struct law_node node = law->nodes[i];
        if (node.left == LAW_VARIABLE) {
            point_of_node[i] = (uint8_t)node.right;
            continue;
        }
        int left = point_of_node[node.left], right = point_of_node[node.right], k = 0;
        while (k < clause.size && (clause.body[k].at[0] != left || clause.body[k].at[1] != right))
            k++;
        if (k == clause.size)
            clause.body[clause.size++] = triple_of(left, right, clause.points++);
        point_of_node[i] = clause.body[k].at[2];
    }
    clause.head =
        triple_of(point_of_node[law->lhs], point_of_node[law->rhs], point_of_node[law->rhs]);
    return clause;
}

bool horn_of_law(struct horn *clause, const struct law *law) {
    if (law->node_count > MAX_POINTS / 2)
        return false;
    uint8_t point_of_node[MAX_POINTS];
    *clause = horn_flatten(law, point_of_node);
    int left = clause->head.at[0], right = clause->head.at[1];
    if (clause->size == 0 || left == right)
        return false;
    clause->head = clause->body[--clause->size];
    clause->head.at[2] = (uint8_t)(left < right ? left : right);
    clause->points--;
    clause->kind = CONCLUDES_PRODUCT;
    return horn_is_bound(clause);
}

bool horn_is_bound(const struct horn *clause) {
    uint64_t bound = 0;
    for (int i = 0; i < clause->size; i++)
        bound |= triple_points(clause->body[i]);
    return clause->kind == CONCLUDES_FALSE || !(triple_points(clause->head) & ~bound);
}

void horn_tie(struct horn *clause, int fixed) {
    int degree[MAX_POINTS] = {0};
    for (int i = 0; i < clause->size; i++)
        for (int place = 0; place < 3; place++)
            degree[clause->body[i].at[place]]++;
    uint64_t seen = 0;
    for (int next = 0; next < clause->size; next++) {
        int best = next, best_ties = 0;
        for (int i = next; next >= fixed && i < clause->size; i++) {
            const uint8_t *at = clause->body[i].at;
            int loose = __builtin_popcountll(triple_points(clause->body[i]) & ~seen);
            int ties = 20 * (3 - loose) + degree[at[0]] + degree[at[1]] + degree[at[2]];
            if (ties > best_ties) {
                best = i;
                best_ties = ties;
            }
        }
        struct triple atom = clause->body[best];
        clause->body[best] = clause->body[next];
        clause->body[next] = atom;
        seen |= triple_points(atom);
    }
}

static void renumber(struct triple *atom, uint8_t successor_of[], int *count) {
    for (int place = 0; place < 3; place++) {
        uint8_t *known = &successor_of[atom->at[place]];
        if (!*known)
            *known = (uint8_t)++ * count;
        atom->at[place] = (uint8_t)(*known - 1);
    }
}

void horn_tidy(struct horn *clause, int fixed) {
    horn_tie(clause, fixed);
    uint8_t successor_of[MAX_POINTS] = {0};
    clause->points = 0;
    for (int i = 0; i < clause->size; i++)
        renumber(&clause->body[i], successor_of, &clause->points);
    if (clause->kind == CONCLUDES_FALSE)
        clause->head = triple_of(0, 0, 0);
    else
        renumber(&clause->head, successor_of, &clause->points);
}

void horn_remove(struct horn *clause, int index) {
    memmove(&clause->body[index], &clause->body[index + 1],
            (size_t)(--clause->size - index) * sizeof *clause->body);
}

static void mirror_atom(struct triple *atom) {
    *atom = triple_of(atom->at[1], atom->at[0], atom->at[2]);
}

void horn_mirror(struct horn *clause) {
    for (int i = 0; i < clause->size; i++)
        mirror_atom(&clause->body[i]);
    if (clause->kind == CONCLUDES_PRODUCT)
        mirror_atom(&clause->head);
    horn_tidy(clause, clause->size);
}

static void print_atom(struct text *out, struct triple atom) {
    static const char *const after[] = {"·", " = ", ""};
    for (int place = 0; place < 3; place++) {
        law_print_variable(out, atom.at[place]);
        text_add(out, after[place]);
    }
}

void horn_print(struct text *out, const struct horn *clause, bool form) {
    if (form) {
        text_add(out, "when ");
        print_atom(out, clause->body[0]);
        text_add(out, " is born, ");
    } else {
        text_add(out, clause->kind == CONCLUDES_FALSE ? "never " : "always ");
    }
    if (clause->kind == CONCLUDES_PRODUCT)
        print_atom(out, clause->head);
    for (int place = 0; clause->kind == CONCLUDES_EQUAL && place < 2; place++) {
        text_add(out, place ? " = " : "");
        law_print_variable(out, clause->head.at[place]);
    }
    for (int i = form; i < clause->size; i++) {
        text_add(out, i > form ? ", " : clause->kind == CONCLUDES_FALSE ? "" : " if ");
        print_atom(out, clause->body[i]);
    }
}
