// A fork server. Forking the caller costs more than a short job does: its page tables are copied,
// and every page that it then writes faults again. So a thread with many such jobs forks once, and
// that process starts each keeper without a copy, on its own memory, and sleeps until it ends.
//
// The plan travels through shared memory, and its descriptors through a socket.
#include "common/sandbox/plan.h"

#include <errno.h>
#include <stdalign.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>

enum {
    PARCEL_BYTES = 1 << 20,
    SERVER_FD = 3
};

struct parcel {
    struct plan plan;
    struct sandbox_request request;
    size_t used;
    bool overflowed;
    alignas(void *) char bytes[PARCEL_BYTES]; // all that the two point to
};

static _Thread_local struct {
    struct parcel *parcel; // NULL while there is no server
    pid_t server;
    int socket;
    bool busy;
} nursery;

struct envelope {
    alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof(int[KEPT_FD_COUNT]))];
    char byte;
    struct iovec content;
    struct msghdr message;
};

static void prepare_envelope(struct envelope *envelope) {
    *envelope = (struct envelope){.content = {&envelope->byte, 1},
                                  .message = {.msg_iov = &envelope->content,
                                              .msg_iovlen = 1,
                                              .msg_control = envelope->control,
                                              .msg_controllen = sizeof envelope->control}};
}

static int run_keeper(void *plan) {
    keeper_run(plan);
}

static pid_t start_on_own_memory(struct plan *plan, int flags) {
    alignas(16) static char stack[STACK_BYTES];
    return process_start(run_keeper, plan, stack, flags);
}

// While a keeper runs, nothing here may fail, since the two share `errno`.
static _Noreturn void serve(int socket, struct plan *plan) {
    setsid();
    if (dup2(socket, SERVER_FD) < 0 || !files_close_from(SERVER_FD + 1))
        _exit(1);
    for (int fd = 0; fd < SERVER_FD; fd++)
        dup2(SERVER_FD, fd);
    for (struct envelope envelope;;) {
        prepare_envelope(&envelope);
        if (recvmsg(SERVER_FD, &envelope.message, MSG_CMSG_CLOEXEC) != 1 ||
            (envelope.message.msg_flags & MSG_CTRUNC))
            _exit(0);
        int received[KEPT_FD_COUNT], count = 0;
        memcpy(received, CMSG_DATA((struct cmsghdr *)envelope.control), sizeof received);
        for (int i = 0; i < KEPT_FD_COUNT; i++)
            if (plan->fds[i] >= 0)
                plan->fds[i] = received[count++];
        pid_t keeper = namespaces_start(plan, start_on_own_memory);
        while (count > 0)
            syscall(SYS_close, received[--count]);
        if (keeper > 0)
            syscall(SYS_wait4, keeper, NULL, __WALL, NULL);
    }
}

static bool open_nursery(void) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0)
        return false;
    struct parcel *parcel =
        mmap(NULL, sizeof *parcel, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    nursery.server = parcel == MAP_FAILED ? -1 : process_clone(0);
    if (nursery.server == 0)
        serve(ends[1], &parcel->plan);
    close(ends[1]);
    nursery.socket = ends[0];
    nursery.parcel = parcel == MAP_FAILED ? NULL : parcel;
    if (!nursery.parcel)
        close(ends[0]);
    else if (nursery.server < 0)
        sandbox_rest();
    return nursery.parcel != NULL;
}

void sandbox_rest(void) {
    if (!nursery.parcel)
        return;
    shutdown(nursery.socket, SHUT_WR); // a fork may hold a copy
    close(nursery.socket);
    while (nursery.server > 0 && waitpid(nursery.server, NULL, __WALL) < 0 && errno == EINTR)
        continue;
    munmap(nursery.parcel, sizeof *nursery.parcel);
    nursery.parcel = NULL;
}

// NULL if there is no room.
static void *pack(struct parcel *parcel, const void *bytes, size_t size) {
    size_t padded = (size + sizeof(void *) - 1) / sizeof(void *) * sizeof(void *);
    parcel->overflowed |= padded > PARCEL_BYTES - parcel->used;
    if (parcel->overflowed || !bytes)
        return NULL;
    parcel->used += padded;
    return memcpy(parcel->bytes + parcel->used - padded, bytes, size);
}

static char **pack_list(struct parcel *parcel, char **list) {
    size_t count = 0;
    while (list[count])
        count++;
    char **copy = pack(parcel, (void *)list, (count + 1) * sizeof *list);
    for (size_t i = 0; copy && i < count; i++)
        copy[i] = pack(parcel, list[i], strlen(list[i]) + 1);
    return copy;
}

// Of the request, a keeper reads only the numbers and the files.
static bool pack_plan(struct parcel *parcel, const struct plan *plan) {
    const struct sandbox_request *request = plan->request;
    parcel->used = 0;
    parcel->overflowed = false;
    parcel->plan = *plan;
    parcel->plan.request = &parcel->request;
    parcel->plan.argv = pack_list(parcel, plan->argv);
    parcel->plan.environment = pack_list(parcel, plan->environment);
    parcel->plan.readable = pack_list(parcel, plan->readable);
    struct sandbox_file *files = pack(parcel, request->files, request->file_count * sizeof *files);
    for (size_t i = 0; files && i < request->file_count; i++) {
        files[i].name = pack(parcel, request->files[i].name, strlen(request->files[i].name) + 1);
        files[i].bytes = pack(parcel, files[i].bytes, files[i].size);
    }
    parcel->request = *request;
    parcel->request.files = files;
    return !parcel->overflowed;
}

bool nursery_start(const struct plan *plan) {
    if (nursery.busy || (!nursery.parcel && !open_nursery()) || !pack_plan(nursery.parcel, plan))
        return false;
    int fds[KEPT_FD_COUNT];
    size_t count = 0;
    for (int i = 0; i < KEPT_FD_COUNT; i++)
        if (plan->fds[i] >= 0)
            fds[count++] = plan->fds[i];
    struct envelope envelope;
    prepare_envelope(&envelope);
    struct cmsghdr *header = (struct cmsghdr *)envelope.control;
    header->cmsg_len = CMSG_LEN(count * sizeof *fds);
    header->cmsg_level = SOL_SOCKET;
    header->cmsg_type = SCM_RIGHTS;
    memcpy(CMSG_DATA(header), fds, count * sizeof *fds);
    envelope.message.msg_controllen = CMSG_SPACE(count * sizeof *fds);
    nursery.busy = sendmsg(nursery.socket, &envelope.message, MSG_NOSIGNAL) == 1;
    if (!nursery.busy)
        sandbox_rest();
    return nursery.busy;
}

void nursery_note_end(void) {
    nursery.busy = false;
}
