#include "display/template.h"

#include <string.h>

void template_fill(struct text *out, const char *template, const struct template_hole *holes) {
    while (*template) {
        const struct template_hole *hole = holes;
        while (hole->mark && strncmp(template, hole->mark, strlen(hole->mark)) != 0)
            hole++;
        if (hole->mark)
            text_add(out, hole->content);
        else
            text_add_bytes(out, template, 1);
        template += hole->mark ? strlen(hole->mark) : 1;
    }
}
