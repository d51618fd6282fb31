// The one place where a user's bytes become text. Whatever the encoding and the line endings,
// readers see well-formed UTF-8 without NUL in which lines end in '\n'. Memory stays bounded.
//
// Without a byte-order mark or a named encoding the text is taken for UTF-8. A byte that is not
// becomes U+FFFD, which is an error only in a cell that is used, since its code page is unknown.
#pragma once

#include "common/error.h"
#include "common/text.h"

#include <iconv.h>
#include <stdint.h>
#include <stdio.h>

enum {
    STREAM_BLOCK = 65536,     // bytes decoded at a time
    STREAM_MAX_ROW = 1 << 20, // bytes of a line, a table row, a JSON row or a prover's problem
};
#define STREAM_UNDECODED "\xEF\xBF\xBD"

struct place {
    int64_t line, column; // from 1; a column is a character
};

struct stream {
    FILE *file;
    const char *name;
    struct place place; // of the next byte
    bool has_undecoded; // some byte has become STREAM_UNDECODED
    bool failed;        // the text ended early, at `place`, because of `failure`
    struct error failure;

    struct text block; // decoded, and read up to `cursor`
    size_t cursor;
    char raw[STREAM_BLOCK + 1]; // not yet decoded
    size_t raw_length;
    iconv_t converter;
    bool converts, after_return;
};

// Borrows `file` and `name`. Close the stream also after a failure.
bool stream_open(struct stream *stream, FILE *file, const char *name, const char *encoding,
                 struct error *error);
void stream_close(struct stream *stream);

// The first block of the text; valid until something is read.
const char *stream_opening(const struct stream *stream);
// The next byte, or EOF.
int stream_peek(struct stream *stream);
int stream_get(struct stream *stream);
// Appends the rest of the line and steps over its end. Fails if `row` outgrows STREAM_MAX_ROW.
bool stream_add_line(struct stream *stream, struct text *row, struct error *error);
// The same for all that is left.
bool stream_add_rest(struct stream *stream, struct text *text, struct error *error);

struct place place_after(struct place start, const char *bytes, size_t length);
// Sets "FILE:LINE:COLUMN: cause". Always returns false.
bool stream_fault(const struct stream *stream, struct place place, struct error *error,
                  const char *format, ...) __attribute__((format(printf, 4, 5)));
