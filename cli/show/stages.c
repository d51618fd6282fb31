#include "cli/show/stages.h"

#include "cli/grid.h"
#include "cli/progress.h"
#include "common/clock.h"
#include "display/template.h"
#include "solver/solver.h"

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    REDRAW_MILLISECONDS = 200
};

static const char erase_line[] = "\r\033[K";

bool live_line_start(struct live_line *line, double seconds) {
    double now = clock_seconds();
    *line = (struct live_line){.started_at = now, .shown_at = now, .seconds = seconds};
    return progress_start(false).live;
}

void live_line_turn(void *context, const char *stage, int lap) {
    struct live_line *line = context;
    snprintf(line->stage, sizeof line->stage, "%s", stage);
    line->lap = lap;
}

static void draw(struct live_line *line, double now) {
    struct text text = {0};
    text_format(&text, "[%.1f s of %g s] searching", now - line->started_at, line->seconds);
    if (*line->stage)
        text_format(&text, ": %s, lap %d", line->stage, line->lap);
    // A line that wraps could not be erased.
    struct winsize size;
    int width = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : 80;
    fprintf(stderr, "%s%.*s", erase_line, width - 1, text.bytes);
    text_free(&text);
    line->drawn = true;
    line->shown_at = now;
}

bool live_line_wait(void *context, int fd) {
    struct live_line *line = context;
    do {
        double now = clock_seconds();
        if (now - line->shown_at >= REDRAW_MILLISECONDS / 1000.0)
            draw(line, now);
    } while (poll(&(struct pollfd){.fd = fd, .events = POLLIN}, 1, REDRAW_MILLISECONDS) == 0);
    return true;
}

void live_line_erase(struct live_line *line) {
    fputs(line->drawn ? erase_line : "", stderr);
    line->drawn = false;
}

// The stored sign of a step looks too much like that of a rule.
static void print_notation(const char *label, const char *stored) {
    struct text shown = {0};
    template_fill(&shown, stored ? stored : "", (struct template_hole[]){{"⇝", "≈"}, {0}});
    print_field(label, shown.bytes);
    text_free(&shown);
}

// False if it has none.
static bool print_findings(const json_t *stage) {
    const json_t *rules = json_object_get(stage, "rules");
    const char *obstacle = json_get_string(stage, "obstacle");
    if (!json_array_size(rules) && !obstacle)
        return false;
    putchar('\n');
    print_field("Stage", json_get_string(stage, "name"));
    for (size_t i = 0; i < json_array_size(rules); i++)
        print_notation(i ? "" : "Rules", json_string_value(json_array_get(rules, i)));
    print_notation("Obstacle", obstacle);
    return true;
}

void print_stages(const json_t *stages) {
    json_t *rows =
        json_pack("[[sssssss]]", "Stage", "Method", "Laps", "Work", "Time", "Outcome", "Limit");
    for (size_t i = 0; i < json_array_size(stages); i++) {
        const json_t *stage = json_array_get(stages, i);
        struct text time = {0};
        if (json_has(stage, "seconds"))
            add_duration(&time, json_get_number(stage, "seconds"));
        json_array_append_new(
            rows, json_pack("[O?O?O?O?s?O?O?]", json_object_get(stage, "name"),
                            json_object_get(stage, "method"), json_object_get(stage, "laps"),
                            json_object_get(stage, "work"), time.bytes,
                            json_object_get(stage, "outcome"), json_object_get(stage, "limit")));
        text_free(&time);
    }
    putchar('\n');
    if (json_array_size(stages))
        print_grid(stdout, rows);
    else
        puts("No stage was recorded.");
    json_decref(rows);
    bool found = false;
    for (size_t i = 0; i < json_array_size(stages); i++)
        found |= print_findings(json_array_get(stages, i));
    if (!found)
        return;
    putchar('\n');
    print_field("Notation", "s · t is the pair ⟨s,t⟩, unless a rule s · t → u makes it u.\n"
                            "s · t ⇒ u: a rule makes it u. s · t ≈ u: that, or u is the pair.\n"
                            "g0, g1, … are distinct leaves, and |t| is the size or height of t.");
}

void print_settings(bool stages) {
    json_t *rows = stages
                       ? json_pack("[[ssss]]", "Stage", "Method", "Share", "Tries")
                       : json_pack("[[sssss]]", "Constant", "Default", "Least", "Most", "Meaning");
    struct solver_setting setting;
    for (int i = 0; solver_setting_at(i, &setting); i++)
        if (stages && setting.method)
            json_array_append_new(rows, json_pack("[ssis]", setting.name, setting.method,
                                                  setting.fallback, setting.help));
        else if (!stages && !setting.method)
            json_array_append_new(rows, json_pack("[siiis]", setting.name, setting.fallback,
                                                  setting.minimum, setting.maximum, setting.help));
    print_grid(stdout, rows);
    json_decref(rows);
}
