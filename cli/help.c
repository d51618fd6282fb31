#include "cli/help.h"

#include "cli/arguments.h"

#include <string.h>

enum {
    PAGE_WIDTH = 88,
    HELP_COLUMN = 29
};

// Prints words from column `indent`, where the cursor already is. A newline starts a new line.
static void print_wrapped(FILE *out, const char *words, int indent) {
    int column = indent;
    while (*words) {
        int length = (int)strcspn(words, " \n");
        if (column > indent && column + 1 + length > PAGE_WIDTH)
            column = fprintf(out, "\n%*s", indent, "") - 1;
        column += fprintf(out, "%s%.*s", column > indent ? " " : "", length, words);
        words += length;
        if (*words == '\n')
            column = fprintf(out, "\n%*s", indent, "") - 1;
        words += *words != '\0';
    }
    fputc('\n', out);
}

void help_add_synopsis(struct text *out, const struct command *command) {
    text_add(out, command->name);
    if (command->operand)
        text_format(out, command->operand_optional ? " [%s]" : " %s", command->operand);
    if (command->operand_repeatable)
        text_add(out, "...");
    bool optional = false;
    for (const struct option_use *use = command->options; use->id; use++) {
        if (use->required)
            text_format(out, " --%s %s", options[use->id].name, option_value_name(use));
        else
            optional = true;
    }
    text_add(out, optional ? " [options]" : "");
}

void help_add_option(struct text *out, const struct option_use *use) {
    const struct option *option = &options[use->id];
    text_add(out, use->help ? use->help : option->help);
    for (int i = 0; option->kind == KIND_CHOICE && option->choice(i); i++)
        text_format(out, "%s %s", i ? "," : ":", option->choice(i));
    if (option->kind == KIND_INTEGER || option->kind == KIND_NUMBER)
        text_format(out, " (%.12g to %.12g)", option->minimum, option->maximum);
    if (option->repeatable)
        text_add(out, ". May be repeated");
    if (option_fallback(use))
        text_format(out, ". Default: %s", option_fallback(use));
}

const char *help_print_until(const char *template, const char *mark) {
    const char *at = strstr(template, mark);
    fwrite(template, 1, (size_t)(at - template), stdout);
    return at + strlen(mark);
}

static void print_option(FILE *out, const struct option_use *use) {
    const struct option *option = &options[use->id];
    int column = option->letter ? fprintf(out, "  -%c, ", option->letter) : fprintf(out, "      ");
    column += fprintf(out, "--%s %s", option->name, option->value ? option_value_name(use) : "");
    fprintf(out, "%*s", column < HELP_COLUMN ? HELP_COLUMN - column : 1, "");
    struct text help = {0};
    help_add_option(&help, use);
    print_wrapped(out, help.bytes, HELP_COLUMN);
    text_free(&help);
}

void help_print_command(FILE *out, const struct command *command) {
    struct text synopsis = {0};
    help_add_synopsis(&synopsis, command);
    fprintf(out, "Usage: tracetree %s\n\n", synopsis.bytes);
    text_free(&synopsis);
    print_wrapped(out, command->description, 0);
    if (command->options[0].id)
        fputs("\nOptions:\n", out);
    for (const struct option_use *use = command->options; use->id; use++)
        print_option(out, use);
    fputs("\nExamples:\n", out);
    for (int i = 0; i < COMMAND_MAX_EXAMPLES && command->examples[i]; i++)
        fprintf(out, "  tracetree %s\n", command->examples[i]);
}

void help_print_overview(FILE *out) {
    fputs("Usage: tracetree COMMAND [options]\n\n"
          "Settles implications between magma laws and proves each answer to Lean 4.\n\n"
          "Commands:\n",
          out);
    for (const struct command *command = commands; command->name; command++)
        fprintf(out, "  %-13s%s\n", command->name, command->summary);
    fputs("\nExamples:\n"
          "  tracetree solve E7755\n"
          "  tracetree run order5-130 --db order5.db\n\n"
          "'tracetree COMMAND --help' describes a command; 'tracetree --version' gives the "
          "version.\n"
          "Exit status: 0 done or decided; 1 undecided, rejected or failed verification;\n"
          "2 bad usage or input; 3 the infrastructure failed.\n",
          out);
}

int command_help(const struct arguments *arguments, struct error *error) {
    if (!arguments->operand) {
        help_print_overview(stdout);
        return EXIT_DONE;
    }
    const struct command *command = command_find(arguments->operand, error);
    if (!command)
        return error->kind;
    help_print_command(stdout, command);
    return EXIT_DONE;
}
