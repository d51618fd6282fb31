// Keeps a command from writing over a file that it reads.
#pragma once

#include <stdbool.h>
#include <string.h>
#include <sys/stat.h>

// Either path may be NULL.
static inline bool same_file(const char *first, const char *second) {
    struct stat a, b;
    return first && second &&
           (strcmp(first, second) == 0 || (stat(first, &a) == 0 && stat(second, &b) == 0 &&
                                           a.st_dev == b.st_dev && a.st_ino == b.st_ino));
}
