#include "display/lean_file.h"

#include "display/template.h"
#include "judge-client/problem.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

extern const char embedded_Magma_lean[], embedded_Standalone_lean[], embedded_AustinLaw_lean[],
    embedded_AustinPair_lean[], embedded_BothSides_lean[], embedded_AlpsAustin_lean[],
    embedded_AlpsTrivial_lean[];

static const char spaces[] = " \t\r\n";

static bool begins(const char *text, const char *with) {
    return strncmp(text, with, strlen(with)) == 0;
}

// Past spaces and comments. Those in brackets nest.
static const char *skip_comments(const char *at) {
    for (int depth = 0; *at;) {
        if (begins(at, "/-") || (depth && begins(at, "-/"))) {
            depth += *at == '/' ? 1 : -1;
            at += 2;
        } else if (!depth && begins(at, "--")) {
            at += strcspn(at, "\n");
        } else if (depth || strchr(spaces, *at)) {
            at++;
        } else {
            break;
        }
    }
    return at;
}

// A request's Lean, in the pieces that a file is made of.
struct lean_pieces {
    struct text problem;
    struct text imports; // all but JudgeProblem; another solver's certificate may have some
    struct text body;
};

static struct lean_pieces take_apart(const struct judge_request *request) {
    struct lean_pieces pieces = {0};
    problem_print(&pieces.problem, request);
    text_add(&pieces.imports, "");
    const char *rest = request->certificate;
    for (const char *at; begins(at = skip_comments(rest), "import ");) {
        text_add_bytes(&pieces.body, rest, (size_t)(at - rest));
        const char *name = at + strlen("import");
        name += strspn(name, spaces);
        int length = (int)strcspn(name, spaces);
        if (length != (int)strlen("JudgeProblem") || !begins(name, "JudgeProblem"))
            text_format(&pieces.imports, "import %.*s\n", length, name);
        rest = name + length + (name[length] == '\n');
    }
    text_add(&pieces.body, rest);
    return pieces;
}

static void free_pieces(struct lean_pieces *pieces) {
    text_free(&pieces->problem);
    text_free(&pieces->imports);
    text_free(&pieces->body);
}

static bool is_trivial(const struct law *law) {
    struct law trivial = law_trivial();
    return law_compare(law, &trivial) == 0;
}

// One line for each law, the first without its indentation.
static void add_hypotheses(struct text *out, const struct judge_request *request) {
    law_print(out, request->source, "◇");
    for (int i = 0; i < request->conditions.assumed_count; i++) {
        text_add(out, "\n    ");
        law_print(out, &request->conditions.assumed[i], "◇");
    }
}

static void add_claim(struct text *out, const struct judge_request *request) {
    bool holds = request->verdict == VERDICT_TRUE;
    text_format(out, "%s %smagma that satisfies\n\n    ", holds ? "Every" : "There is a",
                request->conditions.finite ? "finite " : "");
    add_hypotheses(out, request);
    text_format(out, "\n\n%s\n\n    ", holds ? "also satisfies" : "and does not satisfy");
    law_print(out, request->target, "◇");
}

// Appends " x0 x1 x2", or without names " _ _ _".
static void add_binders(struct text *out, const struct law *law, bool named) {
    for (int v = 0; v < law->variable_count; v++)
        text_format(out, named ? " x%d" : " _", v);
}

static bool is_in_name(char byte) {
    return isalnum((unsigned char)byte) || byte == '_';
}

static void rename_law(struct text *body) {
    struct text renamed = {0};
    const char *rest = body->bytes;
    for (const char *at; (at = strstr(rest, "Law")); rest = at + strlen("Law")) {
        text_add_bytes(&renamed, rest, (size_t)(at - rest));
        bool whole = (at == body->bytes || !is_in_name(at[-1])) && !is_in_name(at[strlen("Law")]);
        text_add(&renamed, whole ? "GivenLaw" : "Law");
    }
    text_add(&renamed, rest);
    text_free(body);
    *body = renamed;
}

// Without its comment, which is about the judge.
static const char *magma_class(void) {
    return skip_comments(embedded_Magma_lean);
}

bool lean_form_fits(enum lean_form form, const struct judge_request *request, struct error *error) {
    return form != LEAN_FOR_ALPS ||
           (is_trivial(request->target) && conditions_ordinary(&request->conditions)) ||
           error_set(error, ERROR_INPUT,
                     "the judge of ALPS only asks whether one law implies x = y in all magmas");
}

bool lean_file_print(struct text *out, enum lean_form form, const struct judge_request *request,
                     struct error *error) {
    if (!lean_form_fits(form, request, error))
        return false;
    if (form == LEAN_FOR_JUDGE) {
        text_add(out, request->certificate);
        return true;
    }
    struct lean_pieces pieces = take_apart(request);
    const char *template = embedded_Standalone_lean;
    if (form == LEAN_FOR_ALPS) {
        template =
            request->verdict == VERDICT_TRUE ? embedded_AlpsTrivial_lean : embedded_AlpsAustin_lean;
        rename_law(&pieces.body);
    }
    struct text claim = {0}, binders = {0}, blanks = {0};
    add_claim(&claim, request);
    add_binders(&binders, request->source, true);
    add_binders(&blanks, request->source, false);
    bool fits = form != LEAN_FOR_ALPS || !pieces.imports.length ||
                error_set(error, ERROR_INPUT,
                          "the judge of ALPS allows no import, and this certificate needs one");
    if (fits)
        template_fill(out, template,
                      (struct template_hole[]){{"$claim", claim.bytes},
                                               {"$imports", pieces.imports.bytes},
                                               {"$magma", magma_class()},
                                               {"$problem", pieces.problem.bytes},
                                               {"$certificate", pieces.body.bytes},
                                               {"$binders", binders.bytes},
                                               {"$blanks", blanks.bytes},
                                               {0}});
    text_free(&claim);
    text_free(&binders);
    text_free(&blanks);
    free_pieces(&pieces);
    return fits;
}

bool lean_sides_fit(const struct judge_request *model, const struct judge_request *proof) {
    const struct conditions *all = &model->conditions, *finite = &proof->conditions;
    bool fit = model->verdict == VERDICT_FALSE && !all->finite && proof->verdict == VERDICT_TRUE &&
               finite->finite && all->assumed_count == finite->assumed_count &&
               law_compare(model->source, proof->source) == 0 &&
               (is_trivial(proof->target) || law_compare(model->target, proof->target) == 0);
    for (int i = 0; fit && i < all->assumed_count; i++)
        fit = law_compare(&all->assumed[i], &finite->assumed[i]) == 0;
    return fit;
}

// Appends what the judge's text of a problem defines the name as.
static void add_defined(struct text *out, const struct text *problem, const char *name) {
    const char *line = strstr(problem->bytes, name), *value = line ? strstr(line, ":= ") : NULL;
    assert(value);
    value += strlen(":= ");
    text_add_bytes(out, value, strcspn(value, "\n"));
}

void lean_sides_print(struct text *out, const struct judge_request *model,
                      const struct judge_request *proof) {
    assert(lean_sides_fit(model, proof));
    struct lean_pieces infinite = take_apart(model), finite = take_apart(proof);
    struct text sides = {0}, plain = {0}, source = {0}, target = {0}, binders = {0};
    template_fill(&sides, embedded_BothSides_lean,
                  (struct template_hole[]){{"$modelProblem", infinite.problem.bytes},
                                           {"$modelCertificate", infinite.body.bytes},
                                           {"$proofProblem", finite.problem.bytes},
                                           {"$proofCertificate", finite.body.bytes},
                                           {0}});
    bool austin = is_trivial(proof->target);
    add_hypotheses(&plain, model);
    if (!austin) {
        text_add(&plain, "\n    ⟹ ");
        law_print(&plain, model->target, "◇");
    }
    add_defined(&source, &infinite.problem, "EquationLHS");
    add_defined(&target, &infinite.problem, "EquationRHS");
    add_binders(&binders, model->target, false);
    text_add(&infinite.imports, finite.imports.bytes);
    template_fill(out, austin ? embedded_AustinLaw_lean : embedded_AustinPair_lean,
                  (struct template_hole[]){{"$plain", plain.bytes},
                                           {"$imports", infinite.imports.bytes},
                                           {"$magma", magma_class()},
                                           {"$source", source.bytes},
                                           {"$target", target.bytes},
                                           {"$sides", sides.bytes},
                                           {"$binders", binders.bytes},
                                           {0}});
    text_free(&sides);
    text_free(&plain);
    text_free(&source);
    text_free(&target);
    text_free(&binders);
    free_pieces(&infinite);
    free_pieces(&finite);
}
