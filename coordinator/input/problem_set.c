// A packed row is its line, answer and other columns, and then what the set's hash covers: eq1_id,
// eq2_id and finite_models as base-128 numbers, the id and the partition with their NULs, and the
// two laws. Assumed laws follow, and their count shares a number with finite_models. Stores keep
// the hash, so the layout of that part must not change.
#include "coordinator/input/problem_set.h"

#include "common/memory.h"
#include "coordinator/input/formats.h"
#include "coordinator/input/named_set.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_PACKED_BYTES = 512 << 20,
    PACKED_PRODUCT = 0xFF,
    FINITE_MODELS_VALUES = 4
};

struct problem_set {
    struct text packed;
    size_t count;
    struct law *assumed; // of the row that was unpacked last
    int most_assumed;
    char **warnings;
    struct sha256 hash;
    char sha256[SHA256_HEX_SIZE];
};

const char *finite_models_name(enum finite_models finite_models) {
    if (finite_models == FINITE_NOT_RECORDED)
        return NULL;
    return finite_models == FINITE_TRIVIAL ? "trivial" : "open";
}

static void pack_number(struct text *packed, int64_t number) {
    do {
        unsigned char byte = (unsigned char)((number & 0x7F) | (number > 0x7F ? 0x80 : 0));
        text_add_bytes(packed, &byte, 1);
        number >>= 7;
    } while (number > 0);
}

static int64_t unpack_number(const char **cursor) {
    int64_t number = 0;
    for (int shift = 0;; shift += 7) {
        unsigned char byte = (unsigned char)*(*cursor)++;
        number |= (int64_t)(byte & 0x7F) << shift;
        if (byte < 0x80)
            return number;
    }
}

static void pack_label(struct text *packed, const char *label) {
    text_add(packed, label ? label : "");
    text_add_bytes(packed, "", 1);
}

static const char *unpack_label(const char **cursor) {
    const char *label = *cursor;
    *cursor += strlen(label) + 1;
    return *label ? label : NULL;
}

// In post-order, a byte for each node.
static void pack_law(struct text *packed, const struct law *law) {
    unsigned char bytes[LAW_MAX_NODES];
    for (int i = 0; i < law->node_count; i++)
        bytes[i] = law->nodes[i].left == LAW_VARIABLE ? (unsigned char)law->nodes[i].right
                                                      : PACKED_PRODUCT;
    pack_number(packed, law->node_count);
    text_add_bytes(packed, bytes, (size_t)law->node_count);
}

static void unpack_law(const char **cursor, struct law *law) {
    *law = (struct law){.node_count = (int)unpack_number(cursor)};
    int16_t first[LAW_MAX_NODES] = {0}; // where each node's subterm begins
    for (int i = 0; i < law->node_count; i++) {
        unsigned char byte = (unsigned char)*(*cursor)++;
        if (byte == PACKED_PRODUCT && i > 1) {
            law->nodes[i] = (struct law_node){(int16_t)(first[i - 1] - 1), (int16_t)(i - 1)};
            first[i] = first[law->nodes[i].left];
        } else {
            law->nodes[i] = (struct law_node){LAW_VARIABLE, byte};
            law->variable_count += byte == law->variable_count;
            first[i] = (int16_t)i;
        }
        law->rhs = i;
    }
    law->lhs = first[law->rhs] - 1;
}

static bool add_row(void *context, struct problem_row *row, struct error *error) {
    struct problem_set *set = context;
    struct text *packed = &set->packed;
    if (packed->length > MAX_PACKED_BYTES)
        return error_set(error, ERROR_INPUT, "the set outgrows %d MiB at line %lld: split it",
                         MAX_PACKED_BYTES >> 20, (long long)row->line);
    pack_number(packed, row->line);
    pack_number(packed, row->answer);
    pack_label(packed, row->columns);
    int assumed_count = row->conditions.assumed_count;
    size_t content = packed->length;
    pack_number(packed, row->eq1_id);
    pack_number(packed, row->eq2_id);
    pack_number(packed, row->finite_models + (int64_t)FINITE_MODELS_VALUES * assumed_count);
    pack_label(packed, row->id);
    pack_label(packed, row->partition);
    pack_law(packed, &row->source);
    pack_law(packed, &row->target);
    for (int i = 0; i < assumed_count; i++)
        pack_law(packed, &row->conditions.assumed[i]);
    if (assumed_count > set->most_assumed) {
        set->most_assumed = assumed_count;
        set->assumed = memory_resize(set->assumed, (size_t)assumed_count, sizeof *set->assumed);
    }
    sha256_add(&set->hash, packed->bytes + content, packed->length - content);
    set->count++;
    return true;
}

bool problem_set_next(const struct problem_set *set, size_t *cursor, struct problem_row *row) {
    if (*cursor >= set->packed.length)
        return false;
    const char *bytes = set->packed.bytes + *cursor;
    row->line = unpack_number(&bytes);
    row->answer = (enum verdict)unpack_number(&bytes);
    row->columns = unpack_label(&bytes);
    row->eq1_id = unpack_number(&bytes);
    row->eq2_id = unpack_number(&bytes);
    int64_t shared = unpack_number(&bytes);
    row->finite_models = (enum finite_models)(shared % FINITE_MODELS_VALUES);
    row->conditions = (struct conditions){.assumed = set->assumed,
                                          .assumed_count = (int)(shared / FINITE_MODELS_VALUES)};
    row->id = unpack_label(&bytes);
    row->partition = unpack_label(&bytes);
    unpack_law(&bytes, &row->source);
    unpack_law(&bytes, &row->target);
    for (int i = 0; i < row->conditions.assumed_count; i++)
        unpack_law(&bytes, &set->assumed[i]);
    *cursor = (size_t)(bytes - set->packed.bytes);
    return true;
}

static bool read_rows(struct problem_set *set, const char *name, const char *encoding,
                      struct error *error) {
    if (named_set_exists(name))
        return named_set_read(name, add_row, set, error);
    if (strcmp(name, "-") == 0)
        return formats_read(stdin, "standard input", encoding, add_row, set, &set->warnings, error);
    FILE *file = fopen(name, "rbe");
    if (!file)
        return error_set(error, ERROR_INPUT, "cannot read %s: %s%s", name, strerror(errno),
                         strchr(name, '/') ? "" : " (the named sets are " NAMED_SETS ")");
    bool done = formats_read(file, name, encoding, add_row, set, &set->warnings, error);
    fclose(file);
    return done;
}

struct problem_set *problem_set_load(const char *name, const char *encoding, struct error *error) {
    struct problem_set *set = memory_zeroed(1, sizeof *set);
    sha256_start(&set->hash);
    if (read_rows(set, name, encoding, error) &&
        (set->count || error_set(error, ERROR_INPUT, "%s holds no problem%s%s",
                                 strcmp(name, "-") == 0 ? "standard input" : name,
                                 set->warnings ? ". " : "", set->warnings ? *set->warnings : ""))) {
        sha256_finish(&set->hash, set->sha256);
        return set;
    }
    problem_set_free(set);
    return NULL;
}

void problem_set_free(struct problem_set *set) {
    if (!set)
        return;
    text_free(&set->packed);
    free(set->assumed);
    strings_free(set->warnings);
    free(set);
}

size_t problem_set_count(const struct problem_set *set) {
    return set->count;
}

const char *problem_set_sha256(const struct problem_set *set) {
    return set->sha256;
}

void problem_set_warn(const struct problem_set *set, void (*print)(const char *warning)) {
    for (char **warning = set->warnings; warning && *warning; warning++)
        print(*warning);
}
