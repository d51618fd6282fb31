#include "coordinator/input/reader.h"

#include "common/etp.h"
#include "common/memory.h"

#include <stdarg.h>

void reader_warn(struct reader *reader, enum warning kind, struct place place, const char *format,
                 ...) {
    if (reader->warnings[kind].count++)
        return;
    struct error *first = &reader->warnings[kind].first;
    char cause[sizeof first->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    stream_fault(&reader->stream, place, first, "%s", cause);
}

void reader_list_warnings(const struct reader *reader, char ***warnings) {
    for (enum warning kind = 0; kind < WARNING_END; kind++) {
        size_t count = reader->warnings[kind].count;
        if (!count)
            continue;
        struct text warning = {0};
        text_add(&warning, reader->warnings[kind].first.message);
        if (count > 1)
            text_format(&warning, " (and %zu more like it)", count - 1);
        strings_append(warnings, text_take(&warning));
    }
}

bool reader_submit(struct reader *reader, int64_t line, const struct implication *problem,
                   struct error *error) {
    struct problem_row row = {
        .id = problem->label,
        .eq1_id = problem->source_number ? problem->source_number : etp_number(&problem->source),
        .eq2_id = problem->target_number ? problem->target_number : etp_number(&problem->target),
        .line = line,
        .source = problem->source,
        .target = problem->target,
        .conditions = {.assumed = problem->assumed, .assumed_count = problem->assumed_count},
        .answer = problem->answer};
    return reader->visit(reader->context, &row, error);
}
