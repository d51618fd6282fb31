#include "cli/show/asked.h"

static bool read_law(struct law *law, const char *written, const char *role, struct error *error) {
    return law_parse(law, written, error) || error_prefix(error, "%s: ", role);
}

bool asked_read(struct asked *asked, const char *operand, const struct arguments *arguments,
                struct error *error) {
    *asked = (struct asked){.target = law_trivial(),
                            .conditions.finite = arguments_has(arguments, OPTION_FINITE)};
    if (operand && !read_law(&asked->source, operand, "the law", error))
        return false;
    if (arguments_has(arguments, OPTION_TARGET)) {
        if (asked->has_target)
            return error_set(error, ERROR_INPUT, "'%s' has a target already, so leave out --target",
                             operand);
        asked->has_target = true;
        if (!read_law(&asked->target, arguments_text(arguments, OPTION_TARGET), "the target",
                      error))
            return false;
    }
    const char *written;
    for (int i = 0; (written = arguments_value(arguments, OPTION_ASSUME, i)); i++) {
        struct law law;
        if (!read_law(&law, written, "--assume", error))
            return false;
        conditions_assume(&asked->conditions, &law);
    }
    return true;
}

void asked_free(struct asked *asked) {
    conditions_free(&asked->conditions);
    strings_free(asked->letters);
}
