// ZeroMQ sockets that carry messages. Sending never waits and may lose the message; the protocol
// repeats what matters. A channel belongs to one thread, a `wire` to all threads of the process.
//
// The sockets are czmq's. Its zpoller is not used: that names one ready reader for each wait, and
// a wait here must tell of all, two of them plain descriptors.
#pragma once

#include "common/wire/keys.h"
#include "common/wire/message.h"

struct wire;
struct channel;

// Whom the coordinator heard a message from, and so where its reply goes.
struct peer {
    unsigned char address[255];
    size_t length;
};

// Joins a coordinator and workers that share a `wire`. Nothing outside the process can reach it.
#define ENDPOINT_IN_PROCESS "inproc://campaign"

// Whether only this machine can reach the endpoint.
bool endpoint_is_local(const char *endpoint);
// Refuses what `channel_bind` would refuse before it touches the network.
bool endpoint_check_bind(const char *endpoint, bool has_keys, struct error *error);

// A process has one at a time. With keys, which must outlive it, all its channels are authenticated
// and encrypted. Without, they stay on this machine.
struct wire *wire_new(const struct keys *keys, struct error *error);
// Free its channels first. Takes NULL.
void wire_free(struct wire *wire);

struct channel *channel_bind(struct wire *wire, const char *endpoint, struct error *error);
struct channel *channel_connect(struct wire *wire, const char *endpoint, struct error *error);
void channel_free(struct channel *channel);
// Where the channel is bound, with the port filled in.
const char *channel_endpoint(const struct channel *channel);

// What `channel_wait` has learnt of handshakes: whether anything has ever listened at the other
// end, and, once for each time, that one side has turned the other away.
bool channel_reached(const struct channel *channel);
bool channel_take_refusal(struct channel *channel, struct error *reason);

enum {
    READY_MESSAGE = 1,
    READY_STOP = 2,
    READY_JOB = 4
};

// Waits up to `seconds` for a message or for one of two descriptors, each of which may be -1.
// Returns the READY_ bits.
unsigned channel_wait(struct channel *channel, int stop_fd, int job_fd, double seconds);

// `peer` is NULL on a connected channel.
void channel_send(struct channel *channel, const struct peer *peer, const json_t *message);
// Sends a message without a body, unasked, to every peer that a bound channel has understood.
void channel_announce(struct channel *channel, enum message_type type);
// False if nothing waits. Else `*message` is the caller's, or is NULL and `error` says why.
bool channel_receive(struct channel *channel, struct peer *peer, json_t **message,
                     struct error *error);
