#include "common/etp.h"
#include "common/implication.h"
#include "common/memory.h"
#include "tests/fuzz/fuzz.h"

#include <string.h>

static void check_law(const struct law *law) {
    struct law again, canonical = law_canonical(law);
    struct error error;
    char *string = law_string(law);
    REQUIRE(law_parse(&again, string, &error) && law_compare(law, &again) == 0);
    free(string);
    int number = etp_number(law);
    REQUIRE(!number || (etp_law(&again, number) && law_compare(&canonical, &again) == 0));
}

// `law` is what the string means as a single law, or NULL.
static void check_line(const char *string, const struct law *law) {
    struct implication line;
    struct error error;
    size_t fault;
    if (implication_parse_located(&line, string, &fault, &error)) {
        check_law(&line.source);
        check_law(&line.target);
        for (int i = 0; i < line.assumed_count; i++)
            check_law(&line.assumed[i]);
        REQUIRE(!law || (!line.has_target && law_compare(law, &line.source) == 0));
    } else {
        REQUIRE(!law && error.kind == ERROR_INPUT && fault <= strlen(string));
    }
    implication_free(&line);
    strings_free(implication_letters(string));
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    char *string = strndup((const char *)bytes, length);
    REQUIRE(string);
    struct law law;
    struct error error;
    size_t fault;
    bool parsed = law_parse_located(&law, string, &fault, &error);
    check_line(string, parsed ? &law : NULL);
    if (parsed)
        check_law(&law);
    else
        REQUIRE(error.kind == ERROR_INPUT && fault <= strlen(string));
    free(string);
    return 0;
}
