// `judge FILE.lean` and `judge --batch LIST`: certificates outside a campaign.
#include "cli/arguments.h"
#include "common/file.h"
#include "common/json.h"
#include "common/memory.h"
#include "judge-client/judge.h"

#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Far above any policy's limit, so that a long certificate still gets its receipt.
enum {
    MAX_FILE_BYTES = 64 << 20,
    TIME_DIGITS = 10
};

struct claim {
    struct law source, target;
    struct conditions conditions; // owned
    enum verdict verdict;
    const char *file;
};

// A judge and the row of a list that it works on.
struct seat {
    struct judge *judge;
    size_t row;
};

static struct judge *open_judge(const struct arguments *arguments, struct error *error) {
    struct judge_options settings = {
        .backend = arguments_text(arguments, OPTION_JUDGE),
        .seconds = arguments_number(arguments, OPTION_JUDGE_TIME),
        .memory_bytes = (uint64_t)arguments_integer(arguments, OPTION_JUDGE_MEMORY) << 20,
        .cold = arguments_has(arguments, OPTION_COLD),
        .cutoff_seconds = arguments_number(arguments, OPTION_JUDGE_CUTOFF)};
    return judge_new(&settings, error);
}

static bool start_claim(struct judge *judge, const struct claim *claim,
                        const struct arguments *arguments, struct error *error) {
    struct text certificate = {0};
    bool read = file_read(claim->file, MAX_FILE_BYTES, &certificate, error);
    struct judge_request request = {.source = &claim->source,
                                    .target = &claim->target,
                                    .verdict = claim->verdict,
                                    .certificate = certificate.bytes,
                                    .certificate_size = certificate.length,
                                    .conditions = claim->conditions};
    judge_policy_parse(&request.policy, arguments_text(arguments, OPTION_POLICY));
    if (read)
        judge_start(judge, &request);
    text_free(&certificate);
    return read;
}

static void print_json(const json_t *receipt) {
    json_dumpf(receipt, stdout, JSON_REAL_PRECISION(TIME_DIGITS));
    putchar('\n');
    fflush(stdout);
}

static void print_receipt(const json_t *receipt, const char *file) {
    const char *version = json_get_string(receipt, "lean_version");
    if (judge_receipt_accepted(receipt))
        printf("%s: accepted in %.2f s by %s%s (%s)\n", file, json_get_number(receipt, "seconds"),
               version ? "Lean " : "the judge", version ? version : "",
               json_get_string(receipt, "backend"));
    else
        printf("%s: rejected (%s)\n%s\n", file, json_get_string(receipt, "error_code"),
               json_get_string(receipt, "message"));
}

static bool read_law(struct law *law, const char *text, const char *place, struct error *error) {
    if (!text)
        return error_set(error, ERROR_INPUT, "%s must be a string that holds a law", place);
    return law_parse(law, text, error) || error_prefix(error, "%s: ", place);
}

static enum verdict read_verdict(const char *text) {
    if (text && strcmp(text, "true") == 0)
        return VERDICT_TRUE;
    return text && strcmp(text, "false") == 0 ? VERDICT_FALSE : VERDICT_NONE;
}

static int judge_one(const struct arguments *arguments, struct error *error) {
    struct claim claim = {.file = arguments->operand,
                          .verdict = read_verdict(arguments_text(arguments, OPTION_VERDICT))};
    if (!arguments_has(arguments, OPTION_LAW) || claim.verdict == VERDICT_NONE) {
        error_set(error, ERROR_INPUT, "say what %s claims, with --law and --verdict", claim.file);
        return ERROR_INPUT;
    }
    struct judge *judge = NULL;
    json_t *receipt = NULL;
    if (arguments_law(arguments, OPTION_LAW, &claim.source, error) &&
        arguments_law(arguments, OPTION_TARGET, &claim.target, error) &&
        arguments_conditions(arguments, &claim.conditions, error) &&
        (judge = open_judge(arguments, error)) && start_claim(judge, &claim, arguments, error))
        receipt = judge_collect(judge, error);
    judge_free(judge);
    conditions_free(&claim.conditions);
    if (!receipt)
        return (int)error->kind;
    if (arguments_has(arguments, OPTION_JSON))
        print_json(receipt);
    else
        print_receipt(receipt, claim.file);
    int status = judge_receipt_accepted(receipt) ? EXIT_DONE : EXIT_NEGATIVE;
    json_decref(receipt);
    return status;
}

// The claim borrows from the row. After success the caller frees its conditions.
static bool read_row(struct claim *claim, const json_t *row, struct error *error) {
    const json_t *verdict = json_object_get(row, "verdict");
    if (json_is_boolean(verdict))
        claim->verdict = json_is_true(verdict) ? VERDICT_TRUE : VERDICT_FALSE;
    else
        claim->verdict = read_verdict(json_string_value(verdict));
    claim->file = json_get_string(row, "file");
    const char *target =
        json_object_get(row, "equation2") ? json_get_string(row, "equation2") : "x = y";
    if (!read_law(&claim->source, json_get_string(row, "equation1"), "equation1", error) ||
        !read_law(&claim->target, target, "equation2", error))
        return false;
    if (claim->verdict == VERDICT_NONE)
        return error_set(error, ERROR_INPUT, "verdict must be \"true\" or \"false\"");
    if (!claim->file)
        return error_set(error, ERROR_INPUT, "file must be the path of a certificate");
    if (!file_exists(claim->file))
        return error_set(error, ERROR_INPUT, "there is no file %s", claim->file);
    if (json_has(row, "finite") && !json_is_boolean(json_object_get(row, "finite")))
        return error_set(error, ERROR_INPUT, "finite must be true or false");
    return json_get_conditions(row, &claim->conditions, error);
}

// Reads and checks the whole list, so that a mistake in it shows before any time is spent.
static json_t *read_list(const char *path, struct error *error) {
    struct text list = {0};
    json_t *rows = json_array();
    bool good =
        file_read(strcmp(path, "-") == 0 ? "/dev/stdin" : path, MAX_FILE_BYTES, &list, error);
    for (size_t at = 0, number = 1; good && at < list.length; number++) {
        const char *line = list.bytes + at, *end = memchr(line, '\n', list.length - at);
        size_t length = end ? (size_t)(end - line) : list.length - at;
        at += length + 1;
        if (strspn(line, " \t\r") >= length)
            continue;
        json_error_t syntax;
        json_t *row = json_loadb(line, length, 0, &syntax);
        struct claim claim = {0};
        if (!row)
            good = error_set(error, ERROR_INPUT, "%s:%zu:%d: %s", path, number, syntax.column,
                             syntax.text);
        else
            good = read_row(&claim, row, error) || error_prefix(error, "%s:%zu: ", path, number);
        conditions_free(&claim.conditions);
        json_array_append_new(rows, row);
    }
    text_free(&list);
    if (good)
        return rows;
    json_decref(rows);
    return NULL;
}

struct batch {
    const struct arguments *arguments;
    const json_t *rows;
    size_t started, printed;
    json_t **receipts; // by row, until printed; JSON null for no answer
    struct seat *seats;
    struct pollfd *fds; // by seat; -1 for one that is idle
    size_t seat_count, unanswered;
    bool rejected;
};

static bool fill_seat(struct batch *batch, size_t index, struct error *error) {
    struct seat *seat = &batch->seats[index];
    batch->fds[index] = (struct pollfd){.fd = -1, .events = POLLIN};
    if (batch->started == json_array_size(batch->rows))
        return true;
    seat->row = batch->started++;
    batch->fds[index].fd = judge_fd(seat->judge);
    struct claim claim = {0};
    bool started = read_row(&claim, json_array_get(batch->rows, seat->row), error) &&
                   start_claim(seat->judge, &claim, batch->arguments, error);
    conditions_free(&claim.conditions);
    return started;
}

// A certificate that gets no answer holds up no other.
static bool collect_seat(struct batch *batch, const struct seat *seat, struct error *error) {
    const json_t *row = json_array_get(batch->rows, seat->row);
    json_t *receipt = judge_collect(seat->judge, error);
    if (!receipt) {
        error_prefix(error, "%s: ", json_get_string(row, "file"));
        if (!judge_unanswered(seat->judge))
            return false;
        fprintf(stderr, "tracetree: %s\n", error->message);
        batch->unanswered++;
        batch->receipts[seat->row] = json_null();
        return true;
    }
    json_object_set(receipt, "file", json_object_get(row, "file"));
    if (json_object_get(row, "id"))
        json_object_set(receipt, "id", json_object_get(row, "id"));
    batch->rejected |= !judge_receipt_accepted(receipt);
    batch->receipts[seat->row] = receipt;
    return true;
}

// In the list's order. At the end, that leaves out the rows that a failure cut short.
static void print_receipts(struct batch *batch, bool at_end) {
    for (; batch->printed < batch->started; batch->printed++) {
        json_t *receipt = batch->receipts[batch->printed];
        if (!receipt && !at_end)
            return;
        if (json_is_object(receipt))
            print_json(receipt);
        json_decref(receipt);
    }
}

static bool run_batch(struct batch *batch, struct error *error) {
    for (size_t i = 0; i < batch->seat_count; i++)
        if (!(batch->seats[i].judge = open_judge(batch->arguments, error)) ||
            !fill_seat(batch, i, error))
            return false;
    while (batch->printed < json_array_size(batch->rows)) {
        if (poll(batch->fds, batch->seat_count, -1) <= 0)
            continue;
        for (size_t i = 0; i < batch->seat_count; i++)
            if (batch->fds[i].revents &&
                !(collect_seat(batch, &batch->seats[i], error) && fill_seat(batch, i, error)))
                return false;
        print_receipts(batch, false);
    }
    return batch->unanswered == 0 ||
           error_set(error, ERROR_INFRASTRUCTURE, "%zu of %zu certificates got no answer",
                     batch->unanswered, json_array_size(batch->rows));
}

static int judge_rows(const struct arguments *arguments, const json_t *rows, struct error *error) {
    size_t seats = arguments_has(arguments, OPTION_JOBS)
                       ? (size_t)arguments_integer(arguments, OPTION_JOBS)
                       : 1;
    struct batch batch = {.arguments = arguments,
                          .rows = rows,
                          .receipts = memory_zeroed(json_array_size(rows) + 1, sizeof(json_t *)),
                          .seats = memory_zeroed(seats, sizeof *batch.seats),
                          .fds = memory_zeroed(seats, sizeof *batch.fds),
                          .seat_count = seats};
    bool judged = run_batch(&batch, error);
    print_receipts(&batch, true);
    for (size_t i = 0; i < seats; i++)
        judge_free(batch.seats[i].judge);
    free(batch.receipts);
    free(batch.seats);
    free(batch.fds);
    if (!judged)
        return (int)error->kind;
    return batch.rejected ? EXIT_NEGATIVE : EXIT_DONE;
}

static int judge_batch(const struct arguments *arguments, struct error *error) {
    if (arguments_has(arguments, OPTION_LAW) || arguments_has(arguments, OPTION_TARGET) ||
        arguments_has(arguments, OPTION_VERDICT) || arguments_has(arguments, OPTION_ASSUME) ||
        arguments_has(arguments, OPTION_FINITE)) {
        error_set(error, ERROR_INPUT, "with --batch, the laws and verdicts come from the list");
        return ERROR_INPUT;
    }
    json_t *rows = read_list(arguments_text(arguments, OPTION_BATCH), error);
    int status = rows ? judge_rows(arguments, rows, error) : (int)error->kind;
    json_decref(rows);
    return status;
}

int command_judge_file(const struct arguments *arguments, struct error *error) {
    if ((arguments->operand != NULL) == arguments_has(arguments, OPTION_BATCH)) {
        error_set(error, ERROR_INPUT, "give one of FILE.lean and --batch");
        return ERROR_INPUT;
    }
    return arguments->operand ? judge_one(arguments, error) : judge_batch(arguments, error);
}
