#include "cli/grid.h"

#include "common/memory.h"
#include "common/utf8.h"

#include <stdlib.h>
#include <string.h>

struct column {
    size_t width;
    bool numeric;
};

void print_plain(FILE *out, const char *text) {
    while (*text) {
        uint32_t character = 0;
        size_t length = utf8_decode(text, &character);
        if (!length || character < 0x20 || (character >= 0x7f && character < 0xa0))
            fputc(' ', out);
        else
            fwrite(text, 1, length, out);
        text += length ? length : 1;
    }
}

static char *cell_text(const json_t *value) {
    struct text cell = {0};
    if (json_is_string(value))
        text_add(&cell, json_string_value(value));
    else if (json_is_integer(value))
        text_format(&cell, "%lld", (long long)json_integer_value(value));
    else if (json_is_real(value))
        text_format(&cell, "%.10g", json_real_value(value));
    return text_take(&cell);
}

static void measure(struct column *columns, const json_t *row) {
    for (size_t i = 0; i < json_array_size(row); i++) {
        char *cell = cell_text(json_array_get(row, i));
        size_t width = utf8_count(cell, strlen(cell));
        columns[i].width = width > columns[i].width ? width : columns[i].width;
        columns[i].numeric |= json_is_number(json_array_get(row, i));
        free(cell);
    }
}

static void print_row(FILE *out, const struct column *columns, const json_t *row) {
    size_t gap = 0; // held back, so that no line ends in spaces
    for (size_t i = 0; i < json_array_size(row); i++) {
        char *cell = cell_text(json_array_get(row, i));
        size_t padding = columns[i].width - utf8_count(cell, strlen(cell));
        gap += columns[i].numeric ? padding : 0;
        if (*cell) {
            fprintf(out, "%*s", (int)gap, "");
            print_plain(out, cell);
            gap = 0;
        }
        gap += 2 + (columns[i].numeric ? 0 : padding);
        free(cell);
    }
    fputc('\n', out);
}

static void print_rule(FILE *out, const struct column *columns, size_t count) {
    for (size_t i = 0; i < count; i++) {
        fputs(i ? "  " : "", out);
        for (size_t dashes = 0; dashes < columns[i].width; dashes++)
            fputc('-', out);
    }
    fputc('\n', out);
}

void print_grid(FILE *out, const json_t *rows) {
    size_t count = json_array_size(json_array_get(rows, 0));
    if (!count)
        return;
    struct column *columns = memory_zeroed(count, sizeof *columns);
    for (size_t i = 0; i < json_array_size(rows); i++)
        measure(columns, json_array_get(rows, i));
    for (size_t i = 0; i < json_array_size(rows); i++) {
        print_row(out, columns, json_array_get(rows, i));
        if (i == 0)
            print_rule(out, columns, count);
    }
    free(columns);
}

void print_json(const json_t *value) {
    char *line = json_line(value);
    puts(line);
    free(line);
}

void print_field(const char *label, const char *text) {
    char *lines = text ? memory_string(text) : NULL;
    for (char *rest = lines; rest && *rest; label = "") {
        const char *line = strsep(&rest, "\n");
        if (*line || *label)
            printf("%-12s ", label);
        print_plain(stdout, line);
        putchar('\n');
    }
    free(lines);
}

void add_duration(struct text *out, double seconds) {
    if (seconds < 1)
        text_format(out, "%.1f ms", seconds * 1000);
    else if (seconds < 120)
        text_format(out, "%.1f s", seconds);
    else if (seconds < 5400)
        text_format(out, "%.0f min", seconds / 60);
    else
        text_format(out, "%.1f h", seconds / 3600);
}
