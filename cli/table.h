// The one table of commands and options. Parsing, defaults, ranges and help all come from it.
// To add a command: declare its function here, add its row in table.c and its file to meson.build.
#pragma once

#include "common/error.h"

#include <stdbool.h>
#include <stddef.h>

enum option_id {
    OPTION_NONE, // ends a list
    OPTION_DB,
    OPTION_SETTING,
    OPTION_ENCODING,
    OPTION_LAW,
    OPTION_TARGET,
    OPTION_ASSUME,
    OPTION_FINITE,
    OPTION_BOTH_SIDES,
    OPTION_EXTEND,
    OPTION_VERDICT,
    OPTION_SOLVER,
    OPTION_SOLVER_FILES,
    OPTION_METHOD,
    OPTION_STAGE,
    OPTION_SET,
    OPTION_TIME,
    OPTION_RUNGS,
    OPTION_MEMORY,
    OPTION_CERTIFICATE_BYTES,
    OPTION_RETRY,
    OPTION_JOBS,
    OPTION_JUDGE,
    OPTION_JUDGE_JOBS,
    OPTION_PARTITION,
    OPTION_SAMPLE,
    OPTION_SEED,
    OPTION_BIND,
    OPTION_CONNECT,
    OPTION_KEYS,
    OPTION_NAME,
    OPTION_LEASE,
    OPTION_PATIENCE,
    OPTION_BATCH,
    OPTION_POLICY,
    OPTION_COLD,
    OPTION_JUDGE_TIME,
    OPTION_JUDGE_MEMORY,
    OPTION_JUDGE_CUTOFF,
    OPTION_BACKEND,
    OPTION_FROM,
    OPTION_DOWNLOAD,
    OPTION_BASELINE,
    OPTION_CACTUS,
    OPTION_GRAPH,
    OPTION_GRAPHVIZ,
    OPTION_EXPLAIN,
    OPTION_EVAL,
    OPTION_LEAN,
    OPTION_STANDALONE,
    OPTION_FORM,
    OPTION_FORMAT,
    OPTION_CSV,
    OPTION_OUTPUT,
    OPTION_JSON,
    OPTION_QUIET,
    OPTION_COUNT
};

enum option_kind {
    KIND_FLAG,
    KIND_TEXT,
    KIND_PATH,
    KIND_CHOICE,
    KIND_INTEGER,
    KIND_NUMBER
};

struct option {
    const char *name; // without the dashes
    char letter;      // the short form, if any
    enum option_kind kind;
    const char *value;    // what help calls the value
    const char *fallback; // the default, as a user would type it
    double minimum, maximum;
    const char *(*choice)(int index); // NULL after the last choice
    const char *help;
    bool repeatable; // every value counts; of any other option, the last
};

enum {
    COMMAND_MAX_OPTIONS = 40,
    COMMAND_MAX_EXAMPLES = 5
};

// An option as one command takes it. The strings, where given, replace the option's own.
struct option_use {
    enum option_id id;
    bool required;
    const char *value, *fallback, *help;
};

// With ERROR_INPUT and ERROR_INFRASTRUCTURE, these are the exit statuses.
enum {
    EXIT_DONE = 0,
    EXIT_NEGATIVE = 1 // undecided, rejected, or a failed verification
};

struct arguments;

// Returns the exit status. After a failure that is `error->kind`, and main prints the message.
typedef int command_function(const struct arguments *arguments, struct error *error);

struct command {
    const char *name;
    command_function *run;
    const char *operand; // what help calls the operand, or NULL if there is none
    bool operand_optional, operand_repeatable;
    const char *summary, *description;
    struct option_use options[COMMAND_MAX_OPTIONS];
    const char *examples[COMMAND_MAX_EXAMPLES];
};

extern const struct option options[OPTION_COUNT];
extern const struct command commands[]; // ends with a row without a name

command_function command_solve;
command_function command_run;
command_function command_coordinator;
command_function command_worker;
command_function command_judge;
command_function command_judge_store;
command_function command_status;
command_function command_query;
command_function command_report;
command_function command_export;
command_function command_verify;
command_function command_keys;
command_function command_sair;
command_function command_tptp;
command_function command_help;
command_function command_manual;
command_function command_completion;
command_function command_judge_file;
command_function command_setup;
command_function command_doctor;
command_function command_show;
command_function command_merge;
command_function command_graph;
