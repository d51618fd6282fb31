#include "cli/show/asked.h"

#include "cli/progress.h"
#include "common/implication.h"

static bool read_line(struct implication *line, const char *written, const char *role,
                      struct error *error) {
    if (!implication_parse(line, written, error))
        return error_prefix(error, "%s: ", role);
    if (line->warning)
        print_notice(line->warning);
    return true;
}

static bool read_target(struct law *law, const char *written, struct error *error) {
    struct implication line;
    bool ok = read_line(&line, written, "the target", error) &&
              ((!line.has_target && !line.assumed_count) ||
               error_set(error, ERROR_INPUT, "the target must be one law, not '%s'", written));
    if (ok)
        *law = line.source;
    implication_free(&line);
    return ok;
}

static bool read_operand(struct asked *asked, const char *operand, struct error *error) {
    struct implication line;
    bool ok = read_line(&line, operand, "the law", error);
    if (ok) {
        asked->source = line.source;
        asked->target = line.target;
        asked->has_target = line.has_target;
        asked->letters = implication_letters(operand);
    }
    for (int i = 0; ok && i < line.assumed_count; i++)
        conditions_assume(&asked->conditions, &line.assumed[i]);
    implication_free(&line);
    return ok;
}

bool asked_read(struct asked *asked, const char *operand, const struct arguments *arguments,
                struct error *error) {
    *asked = (struct asked){.target = law_trivial()};
    if (operand && !read_operand(asked, operand, error))
        return false;
    if (arguments_has(arguments, OPTION_TARGET)) {
        if (asked->has_target)
            return error_set(error, ERROR_INPUT, "'%s' has a target already, so leave out --target",
                             operand);
        asked->has_target = true;
        if (!read_target(&asked->target, arguments_text(arguments, OPTION_TARGET), error))
            return false;
    }
    struct conditions further;
    if (!arguments_conditions(arguments, &further, error))
        return false;
    asked->conditions.finite = further.finite;
    for (int i = 0; i < further.assumed_count; i++)
        conditions_assume(&asked->conditions, &further.assumed[i]);
    conditions_free(&further);
    return true;
}

void asked_free(struct asked *asked) {
    conditions_free(&asked->conditions);
    strings_free(asked->letters);
}
