#include "solver/symbols/evaluate.h"

#include "common/memory.h"
#include "solver/symbols/reader.h"
#include "solver/symbols/rewriter.h"

#include <stdlib.h>

static bool read_rule(struct word_reader *reader, struct rewriter *rewriter, const char *text) {
    reader->at = text;
    word left = word_read(reader);
    word right = left && word_reader_skip(reader, "→") ? word_read(reader) : NO_WORD;
    const struct word_node *nodes = reader->words->nodes;
    return (right && !*reader->at && word_is_compound(left) &&
            !(nodes[right].variables & ~nodes[left].variables) &&
            rewriter_add(rewriter, (struct word_equation){left, right}, false)) ||
           error_set(reader->error, ERROR_INPUT, "cannot read the rule \"%.200s\"", text);
}

bool symbols_evaluate(struct text *value, const char *carrier, char *const *rules,
                      size_t rule_count, const char *term, struct error *error) {
    (void)carrier;
    struct words words;
    words_start(&words);
    struct rewriter *rewriter = memory_zeroed(1, sizeof *rewriter);
    rewriter_start(rewriter, &words);
    struct word_reader reader = {.words = &words, .error = error};
    bool ok = true;
    for (size_t i = 0; ok && i < rule_count; i++)
        ok = read_rule(&reader, rewriter, rules[i]);
    word normal = ok ? rewriter_normal(rewriter, word_read_ground(&reader, term, LEAVES_GENERATORS))
                     : NO_WORD;
    if (rewriter->overflowed)
        ok = error_set(error, ERROR_INPUT, "the term grows too large, or takes too many steps");
    if (ok && normal)
        word_print(value, &words, normal, true);
    free(rewriter);
    words_free(&words);
    return ok && normal;
}
