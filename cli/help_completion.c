// Shell completion: the scripts in help/, with the cases that the table gives.
#include "cli/arguments.h"
#include "cli/help.h"
#include "coordinator/input/named_set.h"

#include <string.h>

extern const char embedded_completion_bash[], embedded_completion_zsh[];

static const char table_mark[] = "    # @TABLE@\n";

// What can be offered for a value.
struct offer {
    struct text words; // with a space before each
    bool files;
};

static void offer_commands(struct offer *offer) {
    for (const struct command *command = commands; command->name; command++)
        text_format(&offer->words, " %s", command->name);
}

static struct offer operand_offer(const char *operand) {
    struct offer offer = {.files = strstr(operand, "FILE") || strstr(operand, "DIR")};
    text_add(&offer.words, strcmp(operand, "SHELL") == 0 ? " bash zsh" : "");
    if (strcmp(operand, "COMMAND") == 0)
        offer_commands(&offer);
    if (strcmp(operand, "SET") == 0) {
        offer.files = true;
        for (int i = 0; named_set_name(i); i++)
            text_format(&offer.words, " %s", named_set_name(i));
    }
    return offer;
}

static struct offer option_offer(enum option_id id) {
    const struct option *option = &options[id];
    struct offer offer = {.files = option->kind == KIND_PATH};
    text_add(&offer.words, id == OPTION_JUDGE ? " lean none" : "");
    for (int i = 0; option->choice && option->choice(i); i++)
        text_format(&offer.words, " %s", option->choice(i));
    return offer;
}

static void print_bash_offer(struct offer offer) {
    printf(") echo '%s%s' ;;\n", offer.words.bytes, offer.files ? " /files" : "");
    text_free(&offer.words);
}

static void print_bash_command(const struct command *command) {
    printf("    %s) echo ' --help", command->name);
    for (const struct option_use *use = command->options; use->id; use++)
        printf(" --%s", options[use->id].name);
    puts("' ;;");
    if (command->operand) {
        printf("    '%s :'", command->name);
        print_bash_offer(operand_offer(command->operand));
    }
    for (const struct option_use *use = command->options; use->id; use++) {
        const struct option *option = &options[use->id];
        if (option->kind == KIND_FLAG)
            continue;
        printf("    '%s --%s'", command->name, option->name);
        if (option->letter)
            printf(" | '%s -%c'", command->name, option->letter);
        print_bash_offer(option_offer(use->id));
    }
}

static void print_bash_table(void) {
    struct offer names = {0};
    offer_commands(&names);
    fputs("    ''", stdout);
    print_bash_offer(names);
    for (const struct command *command = commands; command->name; command++)
        print_bash_command(command);
}

// Inside single quotes, and inside a specification of _arguments.
static void print_zsh_text(const char *text) {
    for (; *text; text++) {
        if (*text == '\'')
            fputs("'\\''", stdout);
        else
            printf(strchr("[]:\\", *text) ? "\\%c" : "%c", *text);
    }
}

static void print_zsh_offer(const char *name, struct offer offer) {
    putchar(':');
    print_zsh_text(name);
    if (offer.files && offer.words.length)
        printf(":{compadd%s; _files}", offer.words.bytes);
    else if (offer.words.length)
        printf(":(%s)", offer.words.bytes + 1);
    else
        fputs(offer.files ? ":_files" : ": ", stdout);
    text_free(&offer.words);
}

static void print_zsh_option(const struct option_use *use) {
    const struct option *option = &options[use->id];
    bool takes_value = option->kind != KIND_FLAG;
    if (option->letter)
        printf("        {-%c,--%s%s}'[", option->letter, option->name, takes_value ? "=" : "");
    else
        printf("        '%s--%s%s[", option->repeatable ? "*" : "", option->name,
               takes_value ? "=" : "");
    print_zsh_text(use->help ? use->help : option->help);
    putchar(']');
    if (takes_value)
        print_zsh_offer(option_value_name(use), option_offer(use->id));
    puts("'");
}

static void print_zsh_table(void) {
    puts("    '') summaries=(");
    for (const struct command *command = commands; command->name; command++) {
        printf("        '%s:", command->name);
        print_zsh_text(command->summary);
        puts("'");
    }
    puts("    ) ;;");
    for (const struct command *command = commands; command->name; command++) {
        printf("    %s) specs=(\n", command->name);
        for (const struct option_use *use = command->options; use->id; use++)
            print_zsh_option(use);
        if (command->operand) {
            fputs(command->operand_repeatable ? "        '*" : "        '1", stdout);
            print_zsh_offer(command->operand, operand_offer(command->operand));
            puts("'");
        }
        puts("    ) ;;");
    }
}

int command_completion(const struct arguments *arguments, struct error *error) {
    bool bash = strcmp(arguments->operand, "bash") == 0;
    if (!bash && strcmp(arguments->operand, "zsh") != 0) {
        error_set(error, ERROR_INPUT, "SHELL is bash or zsh, not '%s'", arguments->operand);
        return error->kind;
    }
    const char *rest =
        help_print_until(bash ? embedded_completion_bash : embedded_completion_zsh, table_mark);
    (bash ? print_bash_table : print_zsh_table)();
    fputs(rest, stdout);
    return EXIT_DONE;
}
