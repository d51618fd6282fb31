#include "judge-client/tool.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    LOG_BYTES_SHOWN = 600
};

bool tool_on_path(const char *name) {
    bool found = false;
    for (const char *at = getenv("PATH"); !found && at && *at; at += *at == ':') {
        size_t length = strcspn(at, ":");
        struct text path = {0};
        text_format(&path, "%.*s/%s", (int)length, at, name);
        found = *at == '/' && access(path.bytes, X_OK) == 0;
        text_free(&path);
        at += length;
    }
    return found;
}

int tool_run(const char *const *argv, const char *const *settings, const char *folder,
             struct text *log) {
    int output[2], status = -1;
    if (pipe2(output, O_CLOEXEC) != 0)
        return status;
    pid_t pid = fork();
    if (pid == 0) {
        if (chdir(folder) != 0 || dup2(output[1], STDOUT_FILENO) < 0 ||
            dup2(output[1], STDERR_FILENO) < 0)
            _exit(EXIT_FAILURE);
        dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
        for (; settings && *settings; settings++)
            putenv((char *)*settings);
        execvp(argv[0], (char *const *)argv);
        _exit(TOOL_MISSING);
    }
    close(output[1]);
    char bytes[LOG_BYTES_SHOWN];
    for (ssize_t got; (got = read(output[0], bytes, sizeof bytes)) > 0;)
        if (log->length < LOG_BYTES_SHOWN)
            text_add_bytes(log, bytes, (size_t)got);
    close(output[0]);
    return pid > 0 && waitpid(pid, &status, 0) == pid && WIFEXITED(status) ? WEXITSTATUS(status)
                                                                           : -1;
}
