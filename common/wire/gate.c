#include "common/wire/gate.h"

enum {
    // A coordinator that cannot decrypt the first words just hangs up. So does one that is killed,
    // but not this many times.
    HANG_UPS_TO_REFUSE = 5
};

// czmq has one log and one zauth for the whole process.
static struct {
    pthread_mutex_t lock;
    FILE *stream;
    char address[NI_MAXHOST]; // of the handshake in hand
    struct error refusal;
} guard_log = {.lock = PTHREAD_MUTEX_INITIALIZER};

static ssize_t read_log_line(void *unused, const char *bytes, size_t length) {
    (void)unused;
    static const char lead[] = "ipaddress=";
    char line[1024];
    snprintf(line, sizeof line, "%.*s", (int)length, bytes);
    line[strcspn(line, "\n")] = '\0';
    const char *address = strstr(line, lead);
    pthread_mutex_lock(&guard_log.lock);
    if (address)
        snprintf(guard_log.address, sizeof guard_log.address, "%s", address + strlen(lead));
    else if (strstr(line, "denied"))
        error_set(&guard_log.refusal, ERROR_INPUT, "an unknown key came from %s",
                  guard_log.address);
    pthread_mutex_unlock(&guard_log.lock);
    return (ssize_t)length;
}

void gate_take_log(void) {
    if (!guard_log.stream)
        guard_log.stream = fopencookie(NULL, "w", (cookie_io_functions_t){.write = read_log_line});
    zsys_set_logstream(guard_log.stream);
}

// An actor ends at the first signal that its thread receives, and a signal cuts short the wait for
// an actor's reply. So actors are started and stopped with all signals blocked.
static sigset_t block_signals(void) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    return before;
}

static void open_serving(struct gate *gate, zsock_t *socket, const struct keys *keys) {
    zcertstore_t *admitted = zcertstore_new(NULL);
    for (size_t i = 0; i < keys->peer_count; i++) {
        zcert_t *peer = zcert_dup(keys->peers[i]);
        zcertstore_insert(admitted, &peer);
    }
    gate->guard = zactor_new(zauth, admitted);
    zstr_send(gate->guard, "VERBOSE");
    zsock_wait(gate->guard);
    zsock_set_zap_domain(socket, "tracetree");
    zsock_set_curve_server(socket, 1);
}

static void open_watching(struct gate *gate, zsock_t *socket, const struct keys *keys) {
    gate->monitor = zactor_new(zmonitor, socket);
    zstr_sendx(gate->monitor, "LISTEN", "CONNECTED", "HANDSHAKE_SUCCEEDED", "HANDSHAKE_FAILED_AUTH",
               "HANDSHAKE_FAILED_PROTOCOL", "HANDSHAKE_FAILED_NO_DETAIL", NULL);
    zstr_send(gate->monitor, "START");
    zsock_wait(gate->monitor);
    if (keys)
        zsock_set_curve_serverkey(socket, zcert_public_txt(keys->peers[0]));
}

void gate_open(struct gate *gate, zsock_t *socket, const struct keys *keys, bool serving) {
    *gate = (struct gate){.has_keys = keys != NULL};
    if (keys)
        zcert_apply(keys->own, socket);
    sigset_t before = block_signals();
    if (!serving)
        open_watching(gate, socket, keys);
    else if (keys)
        open_serving(gate, socket, keys);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

void gate_close(struct gate *gate, zsock_t **socket) {
    sigset_t before = block_signals();
    zactor_destroy(&gate->monitor);
    zsock_destroy(socket);
    zactor_destroy(&gate->guard);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

static void note_event(struct gate *gate, zframe_t *event) {
    gate->reached = true;
    gate->admitted |= zframe_streq(event, "HANDSHAKE_SUCCEEDED");
    bool hung_up = zframe_streq(event, "HANDSHAKE_FAILED_NO_DETAIL") && !gate->admitted &&
                   ++gate->hang_ups >= HANG_UPS_TO_REFUSE;
    if (zframe_streq(event, "HANDSHAKE_FAILED_AUTH"))
        error_set(&gate->refusal, ERROR_INFRASTRUCTURE,
                  "it does not know this worker's key; use the worker.key that was made with its "
                  "coordinator.key");
    else if (hung_up || zframe_streq(event, "HANDSHAKE_FAILED_PROTOCOL"))
        error_set(&gate->refusal, ERROR_INFRASTRUCTURE, "%s",
                  gate->has_keys ? "the handshake fails, so it has other keys or none; give both "
                                   "the --keys of one 'tracetree keys'"
                                 : "the handshake fails, so it wants keys, or is no coordinator; "
                                   "give this worker --keys");
}

void gate_step(struct gate *gate) {
    zmsg_t *event = zmsg_recv(gate->monitor);
    if (event)
        note_event(gate, zmsg_first(event));
    zmsg_destroy(&event);
}

bool gate_take_refusal(struct gate *gate, struct error *reason) {
    if (gate->guard) {
        pthread_mutex_lock(&guard_log.lock);
        gate->refusal = guard_log.refusal;
        guard_log.refusal.kind = ERROR_NONE;
        pthread_mutex_unlock(&guard_log.lock);
    }
    if (!gate->refusal.kind)
        return false;
    *reason = gate->refusal;
    gate->refusal.kind = ERROR_NONE;
    return true;
}
