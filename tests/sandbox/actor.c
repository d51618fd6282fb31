// actor ACT [ARGUMENT]: the jobs that the sandbox's tests run. An act that tries something exits
// with 0 if it could and 1 if it was refused.
#include <arpa/inet.h>
#include <fcntl.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MIB = 1 << 20
};

static char *map(size_t bytes) {
    char *block = mmap(NULL, bytes, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (block == MAP_FAILED)
        exit(2);
    return block;
}

static bool touch(const char *mebibytes) {
    size_t bytes = strtoul(mebibytes, NULL, 10) * MIB;
    memset(map(bytes), 1, bytes);
    return true;
}

static bool hold(const char *mebibytes) {
    touch(mebibytes);
    return sleep(60) == 0;
}

static bool reserve(const char *mebibytes) {
    map(strtoul(mebibytes, NULL, 10) * MIB)[0] = 1;
    return usleep(100000) == 0;
}

static bool fault(const char *unused) {
    (void)unused;
    volatile char *page = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    *page = 1;
    return true;
}

// Forks twice, tries to leave its group, and ignores SIGTERM. The argument only marks the process.
static bool linger(const char *mark) {
    (void)mark;
    signal(SIGTERM, SIG_IGN);
    signal(SIGHUP, SIG_IGN);
    if (fork() != 0)
        return true;
    setsid();
    if (fork() != 0)
        return true;
    puts("lingering");
    fflush(stdout);
    return sleep(60) == 0;
}

static bool connect_tcp(const char *port) {
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port = htons((uint16_t)strtoul(port, NULL, 10)),
                                  .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    int fd = socket(AF_INET, SOCK_STREAM, 0);
    return fd >= 0 && connect(fd, (struct sockaddr *)&address, sizeof address) == 0;
}

// A pair of sockets needs no call of `socket`.
static bool send_datagram(const char *path) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "%s", path);
    int pair[2];
    return socketpair(AF_UNIX, SOCK_DGRAM, 0, pair) == 0 &&
           sendto(pair[0], "x", 1, 0, (struct sockaddr *)&address, sizeof address) == 1;
}

static bool probe_process(const char *pid) {
    return kill((pid_t)strtol(pid, NULL, 10), 0) == 0;
}

static bool probe_descriptor(const char *fd) {
    return fcntl((int)strtol(fd, NULL, 10), F_GETFD) >= 0;
}

static bool find_self(const char *expected) {
    char link[64], path[4096] = "";
    snprintf(link, sizeof link, "/proc/%d/exe", (int)getpid());
    return readlink(link, path, sizeof path - 1) > 0 && strcmp(path, expected) == 0;
}

static void *kill_group(void *leader) {
    return kill(-*(pid_t *)leader, SIGKILL) == 0 ? leader : NULL;
}

// A watchdog thread kills a child's group.
static bool kill_from_thread(const char *unused) {
    (void)unused;
    pid_t child = fork();
    if (child == 0)
        _exit((int)sleep(40));
    pthread_t watchdog;
    void *killed = NULL;
    int status;
    return setpgid(child, child) == 0 && pthread_create(&watchdog, NULL, kill_group, &child) == 0 &&
           pthread_join(watchdog, &killed) == 0 && killed && waitpid(child, &status, 0) == child &&
           WIFSIGNALED(status);
}

// A child that ran on would end before it is continued.
static bool pause_child(const char *unused) {
    (void)unused;
    pid_t child = fork();
    if (child == 0)
        _exit(raise(SIGSTOP));
    int status;
    return waitpid(child, &status, WUNTRACED) == child && WIFSTOPPED(status) &&
           usleep(100000) == 0 && waitpid(child, &status, WNOHANG) == 0 &&
           kill(child, SIGCONT) == 0 && waitpid(child, &status, 0) == child && status == 0;
}

// The second opening of each name must find the first.
static bool share(const char *name) {
    sem_t *made = sem_open(name, O_CREAT | O_EXCL, 0600, 7), *found = sem_open(name, 0);
    int value = 0;
    return made != SEM_FAILED && found != SEM_FAILED && sem_getvalue(found, &value) == 0 &&
           value == 7 && sem_unlink(name) == 0 && shm_open(name, O_CREAT | O_RDWR, 0600) >= 0 &&
           shm_open(name, O_RDWR, 0) >= 0;
}

int main(int count, char **arguments) {
    static const struct {
        const char *name;
        bool (*run)(const char *argument);
    } acts[] = {{"touch", touch},
                {"hold", hold},
                {"reserve", reserve},
                {"fault", fault},
                {"linger", linger},
                {"connect", connect_tcp},
                {"send", send_datagram},
                {"signal", probe_process},
                {"find", find_self},
                {"kill", kill_from_thread},
                {"pause", pause_child},
                {"share", share},
                {"descriptor", probe_descriptor}};
    for (size_t i = 0; count > 1 && i < sizeof acts / sizeof *acts; i++)
        if (strcmp(arguments[1], acts[i].name) == 0)
            return acts[i].run(arguments[2]) ? 0 : 1;
    return 2;
}
