#include "coordinator/input/naming.h"

#include "common/utf8.h"

#include <ctype.h>
#include <string.h>

// The preferred name comes first, and a space stands on both sides of each.
static const struct {
    enum field field;
    enum certainty certainty;
    const char *names;
} meanings[] = {
    {FIELD_SOURCE, NAME_CERTAIN, " equation1 law sourceequation sourcelaw equation source "},
    {FIELD_TARGET, NAME_CERTAIN, " equation2 targetequation targetlaw target "},
    {FIELD_EQ1_ID, NAME_CERTAIN, " eq1id "},
    {FIELD_EQ2_ID, NAME_CERTAIN, " eq2id "},
    {FIELD_ID, NAME_CERTAIN, " id problemid certid "},
    {FIELD_PARTITION, NAME_CERTAIN, " partition "},
    {FIELD_FINITE_MODELS, NAME_CERTAIN, " finitemodels "},
    {FIELD_ADMISSIBLE, NAME_CERTAIN, " admissible alpsadmissible "},
    {FIELD_ASSUME, NAME_CERTAIN, " assume "},
    {FIELD_SOURCE, NAME_USUAL,
     " lhs hypothesis hyp premise premiss antecedent assumption axiom given eq1 eqn1 law1 eqa "
     "equationa lawa identity1 identity implication formula "},
    {FIELD_TARGET, NAME_USUAL,
     " rhs conclusion concl conc goal consequent consequence conjecture implies implied eq2 eqn2 "
     "law2 eqb equationb lawb identity2 "},
    {FIELD_ASSUME, NAME_USUAL, " assumes assumed assuming assumptions hypotheses premises axioms "},
    {FIELD_SOURCE, NAME_VAGUE, " src from left if a "},
    {FIELD_TARGET, NAME_VAGUE, " tgt dst dest destination to right then b "},
    {FIELD_EQ1_ID, NAME_VAGUE, " id1 "},
    {FIELD_EQ2_ID, NAME_VAGUE, " id2 "},
};

void naming_simplify(const char *name, char plain[NAMING_PLAIN_SIZE]) {
    size_t length = 0;
    for (name += utf8_space(name); *name && length + 1 < NAMING_PLAIN_SIZE;
         name += utf8_space(name)) {
        unsigned char byte = (unsigned char)*name++;
        if (!ispunct(byte))
            plain[length++] = (char)tolower(byte);
    }
    plain[length] = '\0';
}

enum {
    RANKS_PER_CERTAINTY = 1000 // more than twice the bytes of any list of names
};

static struct meaning look_up_word(const char *plain, size_t length) {
    char word[NAMING_PLAIN_SIZE + 2] = " ";
    memcpy(word + 1, plain, length);
    word[length + 1] = ' ';
    for (size_t i = 0; i < sizeof meanings / sizeof *meanings; i++) {
        const char *found = strstr(meanings[i].names, word);
        if (found)
            return (struct meaning){meanings[i].field, meanings[i].certainty,
                                    RANKS_PER_CERTAINTY * (int)meanings[i].certainty -
                                        (int)(found - meanings[i].names)};
    }
    return (struct meaning){FIELD_END, NAME_UNKNOWN, 0};
}

// A name of one of the two laws and an ending, as in rhs_id or goal_law.
static struct meaning look_up_compound(const char *plain, size_t length) {
    static const struct {
        const char *text;
        bool numbered;
    } endings[] = {{"id", true},   {"number", true},    {"num", true},  {"no", true},
                   {"law", false}, {"equation", false}, {"eqn", false}, {"eq", false}};
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++) {
        size_t size = strlen(endings[i].text);
        // A stem has two letters or more: "aid" is a word of its own.
        if (length < size + 2 || strcmp(plain + length - size, endings[i].text) != 0)
            continue;
        struct meaning stem = look_up_word(plain, length - size);
        if (stem.field > FIELD_TARGET)
            continue;
        stem.certainty = stem.certainty == NAME_VAGUE ? NAME_VAGUE : NAME_USUAL;
        stem.rank = RANKS_PER_CERTAINTY * (int)stem.certainty - RANKS_PER_CERTAINTY / 2;
        stem.field += endings[i].numbered ? FIELD_EQ1_ID : 0;
        return stem;
    }
    return (struct meaning){FIELD_END, NAME_UNKNOWN, 0};
}

struct meaning naming_look_up(const char *name) {
    char plain[NAMING_PLAIN_SIZE];
    naming_simplify(name, plain);
    size_t length = strlen(plain), assume = strlen("assume");
    if (strncmp(plain, "assume", assume) == 0 &&
        !plain[assume + strspn(plain + assume, "0123456789")])
        length = assume; // assume1, assume2, ...
    struct meaning meaning = look_up_word(plain, length);
    return meaning.rank ? meaning : look_up_compound(plain, length);
}

enum field naming_offer(struct naming *naming, const char *name) {
    struct meaning meaning = naming_look_up(name);
    if (meaning.field == FIELD_END || meaning.rank < naming->ranks[meaning.field])
        return FIELD_END;
    naming->ranks[meaning.field] = meaning.rank;
    return meaning.field;
}
