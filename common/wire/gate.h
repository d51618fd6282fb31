// What happens on a socket before any message: the handshake. On the coordinator's side czmq's
// zauth admits the keys that it knows. On a worker's side a zmonitor tells why a handshake failed,
// since ZeroMQ by itself would only try again in silence.
//
// zauth has no call that tells whom it refused, so the address is read from its log.
#pragma once

#include "common/wire/keys.h"

#include <czmq.h>

struct gate {
    bool has_keys;
    zactor_t *guard;        // zauth, on a coordinator with keys
    zactor_t *monitor;      // to poll, on a worker
    bool reached, admitted; // ever: something listens, and it shook hands
    int hang_ups;
    struct error refusal; // the latest
};

// Takes czmq's log over, which would else go to standard output.
void gate_take_log(void);

// Before `socket` is bound or connected. `keys` may be NULL.
void gate_open(struct gate *gate, zsock_t *socket, const struct keys *keys, bool serving);
// Destroys the socket too, so that it is never open without its guard.
void gate_close(struct gate *gate, zsock_t **socket);
// Call when `monitor` is readable.
void gate_step(struct gate *gate);
// Once for each time that one side has turned the other away.
bool gate_take_refusal(struct gate *gate, struct error *reason);
