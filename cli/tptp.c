// The tptp command: one problem on standard output, or a set as a folder of files.
#include "worker/external/tptp.h"
#include "cli/arguments.h"
#include "cli/progress.h"
#include "common/file.h"
#include "common/implication.h"
#include "coordinator/input/problem_set.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool read_problem(const struct arguments *arguments, struct implication *line,
                         struct error *error) {
    if (!implication_parse(line, arguments->operand, error))
        return error_prefix(error, "the law (a set needs -o DIR): ");
    if (line->warning)
        print_notice(line->warning);
    if (line->has_target)
        return !arguments_has(arguments, OPTION_TARGET) ||
               error_set(error, ERROR_INPUT, "the problem has a target already; drop --target");
    return law_parse(&line->target, arguments_text(arguments, OPTION_TARGET), error) ||
           error_prefix(error, "the target: ");
}

static bool print_problem(const struct arguments *arguments, struct error *error) {
    struct implication line = {0};
    bool ok = read_problem(arguments, &line, error);
    if (ok) {
        struct text problem = {0};
        tptp_print(&problem, &line.source, &line.target,
                   &(struct conditions){line.assumed, .assumed_count = line.assumed_count});
        fputs(problem.bytes, stdout);
        text_free(&problem);
    }
    implication_free(&line);
    return ok;
}

// The id goes into a comment as JSON in ASCII, which can hold no line break.
static bool write_problem(const char *path, const struct problem_row *row, struct error *error) {
    if (row->conditions.finite)
        return error_set(error, ERROR_INPUT,
                         "cannot write %s: TPTP cannot say that only finite magmas count", path);
    json_t *names = json_pack("{ss? sI}", "id", row->id, "eq1_id", (json_int_t)row->eq1_id);
    char *comment = json_dumps(names, JSON_ENSURE_ASCII);
    struct text problem = {0};
    text_format(&problem, "%% %s\n", comment);
    tptp_print(&problem, &row->source, &row->target, &row->conditions);
    FILE *file = fopen(path, "wxe");
    bool written = file && fputs(problem.bytes, file) >= 0;
    if ((file && fclose(file) != 0) || !written)
        written = error_set(error, errno == EEXIST ? ERROR_INPUT : ERROR_INFRASTRUCTURE,
                            "cannot write %s: %s", path, strerror(errno));
    text_free(&problem);
    free(comment);
    json_decref(names);
    return written;
}

static bool write_set(const struct arguments *arguments, struct error *error) {
    if (arguments_has(arguments, OPTION_TARGET))
        return error_set(error, ERROR_INPUT, "--target goes with one law; a set has its own");
    const char *folder = arguments_text(arguments, OPTION_OUTPUT);
    struct problem_set *set =
        problem_set_load(arguments->operand, arguments_text(arguments, OPTION_ENCODING), error);
    if (!set)
        return false;
    problem_set_warn(set, print_notice);
    bool ok = file_make_folders(folder, error);
    struct problem_row row;
    size_t count = 0;
    for (size_t cursor = 0; ok && problem_set_next(set, &cursor, &row);) {
        struct text path = {0};
        text_format(&path, "%s/%06zu.p", folder, ++count);
        ok = write_problem(path.bytes, &row, error);
        text_free(&path);
    }
    if (ok)
        printf("Wrote %s, %zu problem%s\n", folder, count, count == 1 ? "" : "s");
    problem_set_free(set);
    return ok;
}

int command_tptp(const struct arguments *arguments, struct error *error) {
    bool ok =
        (arguments_has(arguments, OPTION_OUTPUT) ? write_set : print_problem)(arguments, error);
    return ok ? EXIT_DONE : (int)error->kind;
}
