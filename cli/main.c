// Finds the command, runs it, and turns its error into a message and an exit status.
#include "cli/arguments.h"
#include "cli/help.h"
#include "cli/interrupt.h"
#include "cli/progress.h"
#include "worker/search_process.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static int dispatch(char **words, struct error *error) {
    if (!words[0]) {
        help_print_overview(stderr);
        return ERROR_INPUT;
    }
    if (strcmp(words[0], "--version") == 0) {
        printf("tracetree %s (solver build %s)\n", TRACETREE_VERSION, solver_build);
        return EXIT_DONE;
    }
    if (strcmp(words[0], SEARCH_PROCESS_FLAG) == 0)
        return search_process_serve(stdin, stdout);
    bool wants_help = strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0;
    const struct command *command = command_find(wants_help ? "help" : words[0], error);
    struct arguments arguments;
    if (!command || !arguments_parse(&arguments, command, words + 1, error))
        return error->kind;
    if (!arguments.help)
        return command->run(&arguments, error);
    help_print_command(stdout, command);
    return EXIT_DONE;
}

static bool gave_up;

static bool give_up_at_signal(void) {
    gave_up = interrupt_status() != 0;
    return gave_up;
}

int main(int count, char **words) {
    struct error error = {0};
    store_watcher = (struct store_watcher){print_notice, give_up_at_signal};
    int status = count > 0 ? dispatch(words + 1, &error) : ERROR_INPUT;
    if (gave_up)
        status = interrupt_status();
    if ((fflush(stdout) != 0 || ferror(stdout)) && status < ERROR_INPUT) {
        error_set(&error, ERROR_INFRASTRUCTURE, "cannot write the output: %s", strerror(errno));
        status = error.kind;
    }
    if (status >= ERROR_INPUT && error.message[0])
        fprintf(stderr, "tracetree: %s\n", error.message);
    return status;
}
