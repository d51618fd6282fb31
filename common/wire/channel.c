#include "common/wire/channel.h"

#include "common/memory.h"
#include "common/wire/gate.h"

#include <arpa/inet.h>
#include <errno.h>
#include <net/if.h>
#include <netdb.h>
#include <sodium.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

enum {
    MAX_SOCKETS = 8192, // a slot has five
    BACKLOG = 4096,
    QUEUED_MESSAGES = 16,     // for each peer, in each direction
    LINGER_MILLISECONDS = 200 // for last words, such as a release
};

struct wire {
    const struct keys *keys;
};

struct channel {
    zsock_t *socket;
    struct gate gate;
    zhash_t *peers; // of a bound channel: each address as a frame, under its digits
    char endpoint[512];
};

static const char *after(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0 ? string + strlen(prefix) : NULL;
}

bool endpoint_is_local(const char *endpoint) {
    if (after(endpoint, "ipc://") || after(endpoint, "inproc://"))
        return true;
    const char *address = after(endpoint, "tcp://");
    const char *port = address ? strrchr(address, ':') : NULL;
    char host[INET6_ADDRSTRLEN];
    if (!port || (size_t)(port - address) >= sizeof host)
        return false;
    snprintf(host, sizeof host, "%.*s", (int)(port - address), address);
    struct in_addr ipv4;
    if (inet_pton(AF_INET, host, &ipv4) == 1)
        return ntohl(ipv4.s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET;
    return strcmp(host, "localhost") == 0 || strcmp(host, "[::1]") == 0;
}

static bool is_port(const char *port) {
    char *end;
    return strcmp(port, "*") == 0 ||
           (strtoul(port, &end, 10) <= UINT16_MAX && end != port && !*end);
}

static bool check_form(const char *endpoint, struct error *error) {
    const char *address = after(endpoint, "tcp://");
    const char *colon = address ? strrchr(address, ':') : NULL;
    if ((colon && is_port(colon + 1)) || after(endpoint, "ipc://") ||
        strcmp(endpoint, ENDPOINT_IN_PROCESS) == 0)
        return true;
    return error_set(error, ERROR_INPUT,
                     "'%s' is not an endpoint; write tcp://ADDRESS:PORT or ipc://PATH", endpoint);
}

static bool is_listening(const char *path) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "%s", path);
    int probe = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    bool listening = probe >= 0 && connect(probe, (struct sockaddr *)&address, sizeof address) == 0;
    if (probe >= 0)
        close(probe);
    return listening;
}

bool endpoint_check_bind(const char *endpoint, bool has_keys, struct error *error) {
    if (!check_form(endpoint, error))
        return false;
    if (!has_keys && !endpoint_is_local(endpoint))
        return error_set(
            error, ERROR_INPUT,
            "refusing to bind %s without keys, since anyone who reached it could "
            "write to the campaign; make some with 'tracetree keys DIR' and give --keys DIR, or "
            "bind loopback (tcp://127.0.0.1:PORT) or ipc://PATH",
            endpoint);
    // ZeroMQ would delete whatever is there.
    const char *path = after(endpoint, "ipc://");
    struct stat status;
    if (path && lstat(path, &status) == 0 && !S_ISSOCK(status.st_mode))
        return error_set(error, ERROR_INPUT, "cannot bind %s: it exists and is no socket", path);
    return true;
}

// Every slot of every worker is a connection, and the usual soft limit is 1,024 descriptors.
static void allow_many_descriptors(void) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_NOFILE, &limit) == 0) {
        limit.rlim_cur = limit.rlim_max;
        setrlimit(RLIMIT_NOFILE, &limit);
    }
}

static atomic_bool wire_is_open;

// czmq's own handler at exit would close sockets that other threads still use.
static void exit_before_czmq(int status, void *unused) {
    (void)unused;
    if (!wire_is_open)
        return;
    fflush(NULL);
    _exit(status);
}

struct wire *wire_new(const struct keys *keys, struct error *error) {
    assert(!wire_is_open);
    allow_many_descriptors();
    zsys_handler_set(NULL); // signals are the program's
    if (sodium_init() < 0 || !zsys_init()) {
        error_set(error, ERROR_INFRASTRUCTURE, "cannot start ZeroMQ: %s", zmq_strerror(errno));
        return NULL;
    }
    wire_is_open = true;
    on_exit(exit_before_czmq, NULL);
    gate_take_log();
    zsys_set_max_sockets(MAX_SOCKETS);
    struct wire *wire = memory_zeroed(1, sizeof *wire);
    wire->keys = keys;
    return wire;
}

void wire_free(struct wire *wire) {
    if (!wire)
        return;
    zsys_shutdown();
    wire_is_open = false;
    free(wire);
}

static void configure(zsock_t *socket, const char *endpoint) {
    zsock_set_maxmsgsize(socket, WIRE_MAX_BYTES);
    zsock_set_sndhwm(socket, QUEUED_MESSAGES);
    zsock_set_rcvhwm(socket, QUEUED_MESSAGES);
    zsock_set_sndtimeo(socket, 0);
    zsock_set_rcvtimeo(socket, 0);
    zsock_set_linger(socket, LINGER_MILLISECONDS);
    zsock_set_backlog(socket, BACKLOG);
    zsock_set_tcp_keepalive(socket, 1);
    zsock_set_ipv6(socket, after(endpoint, "tcp://[") != NULL);
}

// For *, czmq would count up from one port, and so hand a finished campaign's port to the next.
static void let_kernel_choose_port(char *endpoint) {
    char *port = strrchr(endpoint, ':') + 1;
    if (after(endpoint, "tcp://") && strcmp(port, "*") == 0)
        *port = '0';
}

// ZeroMQ binds only numbers and the names of interfaces. Anything that is no host's name stays.
static void resolve_host(char *endpoint, size_t size) {
    const char *address = after(endpoint, "tcp://"), *port = strrchr(endpoint, ':');
    if (!address || *address == '*' || *address == '[')
        return;
    char host[NI_MAXHOST], service[NI_MAXSERV];
    snprintf(host, sizeof host, "%.*s", (int)(port - address), address);
    snprintf(service, sizeof service, "%s", port + 1);
    struct addrinfo *found;
    if (if_nametoindex(host) ||
        getaddrinfo(host, NULL, &(struct addrinfo){.ai_family = AF_INET}, &found) != 0)
        return;
    char number[INET_ADDRSTRLEN];
    inet_ntop(AF_INET, &((struct sockaddr_in *)found->ai_addr)->sin_addr, number, sizeof number);
    snprintf(endpoint, size, "tcp://%s:%s", number, service);
    freeaddrinfo(found);
}

static struct channel *open_channel(struct wire *wire, int type, const char *endpoint,
                                    struct error *error) {
    struct channel *channel = memory_zeroed(1, sizeof *channel);
    bool serving = type == ZMQ_ROUTER;
    snprintf(channel->endpoint, sizeof channel->endpoint, "%s", endpoint);
    if (serving) {
        resolve_host(channel->endpoint, sizeof channel->endpoint);
        let_kernel_choose_port(channel->endpoint);
        channel->peers = zhash_new();
    }
    channel->socket = zsock_new(type);
    if (channel->socket) {
        configure(channel->socket, endpoint);
        if (!after(endpoint, "inproc://"))
            gate_open(&channel->gate, channel->socket, wire->keys, serving);
        if ((serving ? zsock_bind : zsock_connect)(channel->socket, "%s", channel->endpoint) >= 0)
            return channel;
    }
    error_set(error, errno == EINVAL ? ERROR_INPUT : ERROR_INFRASTRUCTURE, "cannot %s %s: %s",
              serving ? "bind" : "connect to", endpoint, zmq_strerror(errno));
    channel_free(channel);
    return NULL;
}

struct channel *channel_bind(struct wire *wire, const char *endpoint, struct error *error) {
    if (!endpoint_check_bind(endpoint, wire->keys != NULL, error))
        return NULL;
    // ZeroMQ would take the path away from whoever listens there.
    if (after(endpoint, "ipc://") && is_listening(after(endpoint, "ipc://"))) {
        error_set(error, ERROR_INFRASTRUCTURE, "cannot bind %s: %s", endpoint,
                  strerror(EADDRINUSE));
        return NULL;
    }
    struct channel *channel = open_channel(wire, ZMQ_ROUTER, endpoint, error);
    char *bound = channel ? zsock_last_endpoint(channel->socket) : NULL;
    if (bound)
        snprintf(channel->endpoint, sizeof channel->endpoint, "%s", bound);
    zstr_free(&bound);
    return channel;
}

struct channel *channel_connect(struct wire *wire, const char *endpoint, struct error *error) {
    if (!check_form(endpoint, error))
        return NULL;
    if (wire->keys || endpoint_is_local(endpoint))
        return open_channel(wire, ZMQ_DEALER, endpoint, error);
    error_set(error, ERROR_INPUT,
              "%s is not loopback, so its coordinator has keys; give this worker --keys", endpoint);
    return NULL;
}

void channel_free(struct channel *channel) {
    if (!channel)
        return;
    gate_close(&channel->gate, &channel->socket);
    zhash_destroy(&channel->peers);
    free(channel);
}

const char *channel_endpoint(const struct channel *channel) {
    return channel->endpoint;
}

bool channel_reached(const struct channel *channel) {
    return channel->gate.reached;
}

bool channel_take_refusal(struct channel *channel, struct error *reason) {
    return gate_take_refusal(&channel->gate, reason);
}

unsigned channel_wait(struct channel *channel, int stop_fd, int job_fd, double seconds) {
    zactor_t *monitor = channel->gate.monitor;
    zmq_pollitem_t items[] = {
        {.socket = zsock_resolve(channel->socket), .events = ZMQ_POLLIN},
        {.fd = stop_fd, .events = ZMQ_POLLIN},
        {.fd = job_fd, .events = ZMQ_POLLIN},
        {.socket = monitor ? zsock_resolve(monitor) : NULL, .events = ZMQ_POLLIN}};
    if (zmq_poll(items, monitor ? 4 : 3, seconds > 0 ? (long)(seconds * 1000) + 1 : 0) <= 0)
        return 0;
    if (items[3].revents)
        gate_step(&channel->gate);
    return (items[0].revents ? READY_MESSAGE : 0) | (items[1].revents ? READY_STOP : 0) |
           (items[2].revents ? READY_JOB : 0);
}

// `address` is NULL on a connected channel.
static void send_to(struct channel *channel, const void *address, size_t length,
                    const json_t *message) {
    char *line = json_line(message);
    zmsg_t *frames = zmsg_new();
    if (address)
        zmsg_addmem(frames, address, length);
    zmsg_addstr(frames, line);
    zmsg_send(&frames, channel->socket);
    zmsg_destroy(&frames); // if it could not go
    free(line);
}

void channel_send(struct channel *channel, const struct peer *peer, const json_t *message) {
    send_to(channel, peer ? peer->address : NULL, peer ? peer->length : 0, message);
}

void channel_announce(struct channel *channel, enum message_type type) {
    json_t *message = message_new(type, json_pack("{si}", "sequence", 0));
    for (zframe_t *peer = zhash_first(channel->peers); peer; peer = zhash_next(channel->peers))
        send_to(channel, zframe_data(peer), zframe_size(peer), message);
    json_decref(message);
}

static void forget_peer(void *peer) {
    zframe_t *address = peer;
    zframe_destroy(&address);
}

static void remember_peer(struct channel *channel, zframe_t *address) {
    char *digits = zframe_strhex(address);
    if (!zhash_lookup(channel->peers, digits)) {
        zhash_insert(channel->peers, digits, zframe_dup(address));
        zhash_freefn(channel->peers, digits, forget_peer);
    }
    zstr_free(&digits);
}

bool channel_receive(struct channel *channel, struct peer *peer, json_t **message,
                     struct error *error) {
    *message = NULL;
    zmsg_t *frames = zmsg_recv(channel->socket);
    if (!frames)
        return false;
    zframe_t *address = peer ? zmsg_pop(frames) : NULL, *body = zmsg_first(frames);
    if (peer) {
        peer->length = zframe_size(address) <= sizeof peer->address ? zframe_size(address) : 0;
        memcpy(peer->address, zframe_data(address), peer->length);
    }
    if (zmsg_size(frames) == 1)
        *message = message_decode((const char *)zframe_data(body), zframe_size(body), error);
    else
        error_set(error, ERROR_INPUT, "the message has more than one frame");
    if (peer && *message)
        remember_peer(channel, address);
    zframe_destroy(&address);
    zmsg_destroy(&frames);
    return true;
}
