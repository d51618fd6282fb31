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
     "equationa lawa identity1 identity implication lhsequation lhslaw sourceeq "},
    {FIELD_TARGET, NAME_USUAL,
     " rhs conclusion concl conc goal consequent consequence conjecture implies implied eq2 eqn2 "
     "law2 eqb equationb lawb identity2 rhsequation rhslaw targeteq "},
    {FIELD_EQ1_ID, NAME_USUAL,
     " equation1id sourceid lhsid hypothesisid hypid premiseid antecedentid law1id srcid "},
    {FIELD_EQ2_ID, NAME_USUAL,
     " equation2id targetid rhsid conclusionid goalid consequentid law2id tgtid dstid "},
    {FIELD_ASSUME, NAME_USUAL, " assumes assumed assuming assumptions hypotheses premises axioms "},
    {FIELD_SOURCE, NAME_VAGUE, " src from left if "},
    {FIELD_TARGET, NAME_VAGUE, " tgt dst dest destination to right then "},
    {FIELD_EQ1_ID, NAME_VAGUE, " fromid leftid id1 "},
    {FIELD_EQ2_ID, NAME_VAGUE, " toid rightid id2 "},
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

struct meaning naming_look_up(const char *name) {
    enum {
        RANKS_PER_CERTAINTY = 1000 // more than any list of names has bytes
    };
    char word[NAMING_PLAIN_SIZE + 2] = " ";
    naming_simplify(name, word + 1);
    size_t length = strlen(word);
    if (strncmp(word, " assume", 7) == 0 && 7 + strspn(word + 7, "0123456789") == length)
        length = 7; // assume1, assume2, ...
    memcpy(word + length, " ", 2);
    for (size_t i = 0; i < sizeof meanings / sizeof *meanings; i++) {
        const char *found = strstr(meanings[i].names, word);
        if (found)
            return (struct meaning){meanings[i].field, meanings[i].certainty,
                                    RANKS_PER_CERTAINTY * (int)meanings[i].certainty -
                                        (int)(found - meanings[i].names)};
    }
    return (struct meaning){FIELD_END, NAME_UNKNOWN, 0};
}

enum field naming_offer(struct naming *naming, const char *name) {
    struct meaning meaning = naming_look_up(name);
    if (meaning.field == FIELD_END || meaning.rank < naming->ranks[meaning.field])
        return FIELD_END;
    naming->ranks[meaning.field] = meaning.rank;
    return meaning.field;
}
