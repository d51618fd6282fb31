#include "coordinator/input/stream.h"

#include "common/utf8.h"
#include "coordinator/input/foreign.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

enum {
    LONGEST_CHARACTER = 4,
    DOS_END_OF_FILE = 0x1A
};

static void read_raw(struct stream *stream) {
    stream->raw_length +=
        fread(stream->raw + stream->raw_length, 1, STREAM_BLOCK - stream->raw_length, stream->file);
    stream->raw[stream->raw_length] = '\0';
    if (ferror(stream->file))
        error_set(&stream->failure, ERROR_INPUT, "cannot read: %s", strerror(errno));
}

// The decoders return how many raw bytes they used; a character cut by the block's end waits.
static size_t decode_utf8(struct stream *stream) {
    size_t end = stream->raw_length - (feof(stream->file) ? 0 : LONGEST_CHARACTER);
    size_t copied = 0, used = 0;
    while (used < end) {
        uint32_t byte = (unsigned char)stream->raw[used], character;
        size_t size = byte < 0x80 ? 1 : utf8_decode(stream->raw + used, &character);
        used += size;
        if (size)
            continue;
        // The middle dot and the no-break space have one place in Windows-1250 to 1258.
        const char *known = byte == 0xB7 ? "·" : byte == 0xA0 ? "\xC2\xA0" : NULL;
        stream->has_undecoded |= !known;
        text_add_bytes(&stream->block, stream->raw + copied, used - copied);
        text_add(&stream->block, known ? known : STREAM_UNDECODED);
        copied = ++used;
    }
    text_add_bytes(&stream->block, stream->raw + copied, used - copied);
    return used;
}

static size_t decode_other(struct stream *stream) {
    char *in = stream->raw;
    size_t left = stream->raw_length;
    int cause;
    do {
        char piece[4096], *out = piece;
        size_t room = sizeof piece;
        cause = iconv(stream->converter, &in, &left, &out, &room) == (size_t)-1 ? errno : 0;
        if (!cause && feof(stream->file)) // some code pages hold back their last character
            cause = iconv(stream->converter, NULL, NULL, &out, &room) == (size_t)-1 ? errno : 0;
        text_add_bytes(&stream->block, piece, sizeof piece - room);
    } while (cause == E2BIG);
    if (cause && (cause != EINVAL || feof(stream->file)))
        error_set(&stream->failure, ERROR_INPUT,
                  "these bytes are not valid in the file's encoding");
    return stream->raw_length - left;
}

static void normalise_lines(struct stream *stream) {
    struct text *block = &stream->block;
    size_t kept = 0;
    for (size_t i = 0; i < block->length; i++) {
        char byte = block->bytes[i];
        if (byte == '\0') {
            error_set(&stream->failure, ERROR_INPUT,
                      "a NUL byte: this is not text, or it needs --encoding");
            break;
        }
        if (byte == '\r')
            block->bytes[kept++] = '\n';
        else if (!(byte == '\n' && stream->after_return) &&
                 !(byte == DOS_END_OF_FILE && i + 1 == block->length && feof(stream->file)))
            block->bytes[kept++] = byte;
        stream->after_return = byte == '\r';
    }
    block->length = kept;
    block->bytes[kept] = '\0';
}

static void drop_raw(struct stream *stream, size_t length) {
    stream->raw_length -= length;
    memmove(stream->raw, stream->raw + length, stream->raw_length);
}

static void next_block(struct stream *stream) {
    stream->block.length = stream->cursor = 0;
    text_add(&stream->block, "");
    read_raw(stream);
    if (stream->failure.kind)
        return;
    drop_raw(stream, stream->converts ? decode_other(stream) : decode_utf8(stream));
    normalise_lines(stream);
}

static bool begins_with(const struct stream *stream, const char *bytes, size_t length) {
    return stream->raw_length >= length && memcmp(stream->raw, bytes, length) == 0;
}

// A byte-order mark overrides the user's choice, and is removed. NULL stands for UTF-8.
static const char *detect_encoding(struct stream *stream, const char *chosen) {
    static const struct {
        const char *bytes;
        size_t length;
        const char *encoding;
    } marks[] = {{"\xEF\xBB\xBF", 3, NULL},
                 {"\xFF\xFE\0\0", 4, "UTF-32LE"},
                 {"\0\0\xFE\xFF", 4, "UTF-32BE"},
                 {"\xFF\xFE", 2, "UTF-16LE"},
                 {"\xFE\xFF", 2, "UTF-16BE"}};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        if (begins_with(stream, marks[i].bytes, marks[i].length)) {
            drop_raw(stream, marks[i].length);
            return marks[i].encoding;
        }
    }
    if (chosen)
        return chosen;
    // Laws are mostly ASCII, which in UTF-16 has a zero in every other byte.
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < stream->raw_length; i++)
        zeros[i % 2] += stream->raw[i] == '\0';
    if (4 * zeros[1] > stream->raw_length && 4 * zeros[0] < zeros[1])
        return "UTF-16LE";
    return 4 * zeros[0] > stream->raw_length && 4 * zeros[1] < zeros[0] ? "UTF-16BE" : NULL;
}

bool stream_open(struct stream *stream, FILE *file, const char *name, const char *encoding,
                 struct error *error) {
    *stream = (struct stream){.file = file, .name = name, .place = {1, 1}};
    read_raw(stream);
    if (stream->failure.kind)
        return error_set(error, ERROR_INPUT, "%s: %s", name, stream->failure.message);
    const char *foreign = foreign_binary(stream->raw, stream->raw_length);
    if (foreign)
        return error_set(error, ERROR_INPUT, "%s is %s", name, foreign);
    encoding = detect_encoding(stream, encoding);
    if (encoding) {
        stream->converter = iconv_open("UTF-8", encoding);
        stream->converts = (intptr_t)stream->converter != -1;
        if (!stream->converts)
            return error_set(error, ERROR_INPUT, "unknown encoding '%s'; `iconv -l` lists them",
                             encoding);
    }
    next_block(stream);
    return true;
}

void stream_close(struct stream *stream) {
    if (stream->converts)
        iconv_close(stream->converter);
    text_free(&stream->block);
}

const char *stream_opening(const struct stream *stream) {
    return stream->block.bytes;
}

int stream_peek(struct stream *stream) {
    while (stream->cursor == stream->block.length) {
        stream->failed = stream->failure.kind != ERROR_NONE;
        if (stream->failed || (feof(stream->file) && !stream->raw_length))
            return EOF;
        next_block(stream);
    }
    return (unsigned char)stream->block.bytes[stream->cursor];
}

struct place place_after(struct place start, const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '\n')
            start = (struct place){start.line + 1, 1};
        else
            start.column += ((unsigned char)bytes[i] & 0xC0) != 0x80;
    }
    return start;
}

int stream_get(struct stream *stream) {
    int byte = stream_peek(stream);
    if (byte != EOF)
        stream->place = place_after(stream->place, stream->block.bytes + stream->cursor++, 1);
    return byte;
}

bool stream_add_line(struct stream *stream, struct text *row, struct error *error) {
    struct place start = stream->place;
    text_add(row, "");
    while (stream_peek(stream) != EOF && stream_peek(stream) != '\n') {
        const char *bytes = stream->block.bytes + stream->cursor;
        size_t length = strcspn(bytes, "\n");
        if (row->length + length > STREAM_MAX_ROW)
            return stream_fault(stream, start, error, "the row is longer than %d bytes",
                                STREAM_MAX_ROW);
        text_add_bytes(row, bytes, length);
        stream->place = place_after(stream->place, bytes, length);
        stream->cursor += length;
    }
    stream_get(stream);
    return true;
}

bool stream_add_rest(struct stream *stream, struct text *text, struct error *error) {
    text_add(text, "");
    while (stream_peek(stream) != EOF && text->length <= STREAM_MAX_ROW)
        text_add_bytes(text, &(char){(char)stream_get(stream)}, 1);
    return text->length <= STREAM_MAX_ROW ||
           stream_fault(stream, stream->place, error, "the problem is longer than %d bytes",
                        STREAM_MAX_ROW);
}

bool stream_fault(const struct stream *stream, struct place place, struct error *error,
                  const char *format, ...) {
    char cause[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return error_set(error, ERROR_INPUT, "%s:%lld:%lld: %s", stream->name, (long long)place.line,
                     (long long)place.column, cause);
}
