// The bundle's bin/tracetree. It is linked statically, and starts the real program through the
// bundle's own loader and libraries, so that nothing of the host is needed but its kernel.
#include <errno.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

enum {
    EXIT_CANNOT_START = 127
};

static _Noreturn void fail(const char *path, const char *cause) {
    fprintf(stderr, "tracetree: cannot start %s: %s\n", path, cause);
    exit(EXIT_CANNOT_START);
}

static char *under(const char *root, const char *name) {
    char *path;
    if (asprintf(&path, "%s/%s", root, name) < 0)
        fail(name, strerror(errno));
    return path;
}

// The host's own come first, since a site may add its authority to them.
static void choose_certificates(const char *root) {
    const char *files[] = {"/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt",
                           "/etc/ssl/ca-bundle.pem", "/etc/ssl/cert.pem",
                           under(root, "lib/ca-certificates.crt")};
    for (size_t i = 0; i < sizeof files / sizeof *files; i++)
        if (access(files[i], R_OK) == 0)
            setenv("SSL_CERT_FILE", files[i], 0);
}

int main(int count, char **words) {
    char own[PATH_MAX];
    // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how the kernel hands the name over
    if (!realpath("/proc/self/exe", own) && !realpath((const char *)getauxval(AT_EXECFN), own))
        fail("the bundle", strerror(errno));
    const char *root = dirname(dirname(own));
    if (strpbrk(root, ":;"))
        fail(root, "a loader takes no path with ':' or ';' in it; rename that folder");
    // What a site injects into every program was built for the host's C library.
    unsetenv("LD_PRELOAD");
    unsetenv("LD_AUDIT");
    setenv("GCONV_PATH", under(root, "lib/gconv"), 1);
    choose_certificates(root);

    // The sandbox knows the bundle by the loader's name: see common/sandbox/libraries.c.
    char *start[] = {under(root, "lib/tracetree"), "--library-path", under(root, "lib"),
                     under(root, "libexec/tracetree/tracetree")};
    size_t first = sizeof start / sizeof *start;
    char **all = calloc(first + (size_t)count + 1, sizeof *all);
    if (all && count > 0) {
        memcpy(all, start, sizeof start);
        memcpy(all + first, words + 1, (size_t)count * sizeof *all);
        execv(all[0], all);
    }
    fail(start[0], strerror(errno));
}
