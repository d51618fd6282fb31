#include "common/wire/message.h"

#include "common/sha256.h"

#include <string.h>

static const char *const kinds[] = {"search", "judge", NULL};
static const char *const verdicts[] = {"false", "true", NULL};
static const char *const receipt_statuses[] = {"accepted", "rejected", NULL};
static const char *const attempt_statuses[] = {
    "found", "claimed", "no_candidate", "timeout", "memory_limit", "output_limit", "crashed", NULL};

// Names a job in full, so that a restarted coordinator can take its result.
static const struct json_field lease_fields[] = {
    {"campaign", FIELD_STRING, .required = true},
    {"setting", FIELD_COUNT, .required = true},
    {"problem", FIELD_COUNT, .required = true},
    {"kind", FIELD_STRING, .required = true, .choices = kinds},
    {"seconds", FIELD_AMOUNT, .required = true}, // the rung of a search; 0 for a judgement
    {0}};

static const struct json_field worker_fields[] = {{"slot", FIELD_STRING, .required = true},
                                                  {"name", FIELD_STRING, .required = true},
                                                  {"host", FIELD_STRING, .required = true},
                                                  {"solver_build", FIELD_STRING, .required = true},
                                                  {"judges", FIELD_BOOLEAN, .required = true},
                                                  {"has_lean", FIELD_BOOLEAN, .required = true},
                                                  {0}};

// clang-format off
#define JUDGE_FIELDS \
    {"backend", FIELD_STRING, .required = true}, \
    {"policy", FIELD_STRING, .required = true}, \
    {"seconds", FIELD_AMOUNT, .required = true}, \
    {"memory_bytes", FIELD_COUNT, .required = true}, \
    {"cutoff_seconds", .type = FIELD_AMOUNT}, \
    {"untrusted", FIELD_BOOLEAN, .required = true}
// clang-format on

static const struct json_field judge_fields[] = {JUDGE_FIELDS, {0}};

static const struct json_field judgement_fields[] = {
    JUDGE_FIELDS,
    {"verdict", FIELD_STRING, .required = true, .choices = verdicts},
    {"certificate", FIELD_STRING, .required = true},
    {"remote_job", .type = FIELD_STRING},
    {0}};

static const struct json_field search_fields[] = {
    {"solver", FIELD_STRING, .required = true},
    {"method", FIELD_STRING, .required = true},
    {"memory_bytes", FIELD_COUNT, .required = true},
    {"certificate_limit_bytes", FIELD_COUNT, .required = true},
    {"policy", .type = FIELD_STRING},
    {"stage", .type = FIELD_STRING},
    {"tuning", .type = FIELD_STRING},
    {"provisional", .type = FIELD_BOOLEAN}, // a higher rung follows a timeout
    // These two are for an external solver. With `judge`, it hears each verdict as it searches.
    {"solver_build", .type = FIELD_STRING},
    {"judge", FIELD_OBJECT, .members = judge_fields},
    {0}};

// What the user's input calls a problem.
static const struct json_field name_fields[] = {{"id", .type = FIELD_STRING},
                                                {"eq1_id", .type = FIELD_COUNT},
                                                {"eq2_id", .type = FIELD_COUNT},
                                                {0}};

// What a Judge v3 calls the judgement that a slot has submitted to it.
static const struct json_field remote_job_fields[] = {
    {"backend", FIELD_STRING, .required = true},
    {"id", FIELD_STRING, .required = true},
    {"certificate_sha256", FIELD_STRING, .required = true},
    {"verdict", FIELD_STRING, .required = true, .choices = verdicts},
    {0}};

static const struct json_field stage_fields[] = {{"name", FIELD_STRING, .required = true},
                                                 {"method", .type = FIELD_STRING},
                                                 {"work", FIELD_COUNT, .required = true},
                                                 {"seconds", .type = FIELD_AMOUNT},
                                                 {"laps", .type = FIELD_COUNT},
                                                 {"outcome", FIELD_STRING, .required = true},
                                                 {"limit", .type = FIELD_STRING},
                                                 {"rules", .type = FIELD_STRINGS},
                                                 {"obstacle", .type = FIELD_STRING},
                                                 {0}};

static const struct json_field attempt_fields[] = {
    {"status", FIELD_STRING, .required = true, .choices = attempt_statuses},
    {"verdict", FIELD_STRING, .choices = verdicts},
    {"method", .type = FIELD_STRING},
    {"cause", .type = FIELD_STRING},
    {"search_seconds", FIELD_AMOUNT, .required = true},
    {"wall_seconds", .type = FIELD_AMOUNT},
    {"cpu_seconds", .type = FIELD_AMOUNT},
    {"peak_rss_bytes", .type = FIELD_COUNT},
    {"submissions", .type = FIELD_COUNT},
    {"limiter", .type = FIELD_STRING},
    {"walls", .type = FIELD_STRING},
    {"certificate", .type = FIELD_STRING},
    {"certificate_sha256", .type = FIELD_STRING},
    {"carrier", .type = FIELD_STRING},
    {"rules", .type = FIELD_STRINGS},
    {"witness", .type = FIELD_STRING},
    {"infinite", .type = FIELD_BOOLEAN},
    {"proof", .type = FIELD_STRING},
    {"stages", FIELD_OBJECTS, .members = stage_fields},
    {"stage", .type = FIELD_STRING},
    {"fault", .type = FIELD_STRING},
    {0}};

static const struct json_field receipt_fields[] = {
    {"status", FIELD_STRING, .required = true, .choices = receipt_statuses},
    {"verdict", FIELD_STRING, .required = true, .choices = verdicts},
    {"problem_sha256", FIELD_STRING, .required = true},
    {"certificate_sha256", FIELD_STRING, .required = true},
    {"backend", FIELD_STRING, .required = true},
    {"policy", FIELD_STRING, .required = true},
    {"seconds", FIELD_AMOUNT, .required = true},
    {0}};

// clang-format off
#define SEQUENCE {"sequence", FIELD_COUNT, .required = true}
#define WORKER {"worker", FIELD_OBJECT, .required = true, .members = worker_fields}
#define LEASE {"lease", FIELD_OBJECT, .required = true, .members = lease_fields}
#define REASON {"reason", FIELD_STRING, .required = true}
#define REMOTE_JOB {"remote_job", FIELD_OBJECT, .members = remote_job_fields}

static const struct {
    const char *name;
    struct json_field fields[11];
} types[MESSAGE_INVALID] = {
    [MESSAGE_REQUEST] = {"request", {SEQUENCE, WORKER}},
    [MESSAGE_HEARTBEAT] = {"heartbeat", {SEQUENCE, WORKER, LEASE, REMOTE_JOB}},
    [MESSAGE_ATTEMPT] = {"attempt", {SEQUENCE, WORKER, LEASE, REMOTE_JOB,
        {"attempt", FIELD_OBJECT, .required = true},
        {"receipt", FIELD_OBJECT, .members = receipt_fields}}},
    [MESSAGE_RECEIPT] = {"receipt", {SEQUENCE, WORKER, LEASE,
        {"receipt", FIELD_OBJECT, .required = true, .members = receipt_fields}}},
    [MESSAGE_FAILURE] = {"failure", {SEQUENCE, WORKER, LEASE, REASON, REMOTE_JOB,
        {"unanswered", .type = FIELD_BOOLEAN}}},
    [MESSAGE_RELEASE] = {"release", {SEQUENCE, WORKER, LEASE, REMOTE_JOB}},
    [MESSAGE_JOB] = {"job", {SEQUENCE, LEASE,
        {"heartbeat_seconds", FIELD_AMOUNT, .required = true},
        {"law", FIELD_STRING, .required = true},
        {"target", FIELD_STRING, .required = true},
        {"assume", .type = FIELD_STRINGS},
        {"finite", .type = FIELD_BOOLEAN},
        {"names", FIELD_OBJECT, .members = name_fields},
        {"search", FIELD_OBJECT, .members = search_fields},
        {"judge", FIELD_OBJECT, .members = judgement_fields}}},
    [MESSAGE_WAIT] = {"wait", {SEQUENCE}},
    [MESSAGE_DONE] = {"done", {SEQUENCE}},
    [MESSAGE_ACK] = {"ack", {SEQUENCE}},
    [MESSAGE_CANCEL] = {"cancel", {SEQUENCE}},
    [MESSAGE_REFUSED] = {"refused", {REASON}},
};
// clang-format on

json_t *message_new(enum message_type type, json_t *body) {
    json_t *message = json_pack("{si ss}", "protocol", WIRE_PROTOCOL, "type", types[type].name);
    if (body)
        json_object_update_new(message, body);
    return message;
}

enum message_type message_type(const json_t *message) {
    enum message_type type = 0;
    while (type < MESSAGE_INVALID && !json_member_is(message, "type", types[type].name))
        type++;
    return type;
}

bool message_check_attempt(const json_t *attempt, struct error *error) {
    if (!json_check(attempt, attempt_fields, error))
        return false;
    bool found = json_member_is(attempt, "status", "found");
    bool decided = found || json_member_is(attempt, "status", "claimed");
    const char *certificate = json_get_string(attempt, "certificate");
    if (decided != json_has(attempt, "verdict") || found != (certificate != NULL) ||
        found != json_has(attempt, "certificate_sha256"))
        return error_set(error, ERROR_INPUT, "status, verdict and certificate do not agree");
    if (!found)
        return true;
    char sha256[SHA256_HEX_SIZE];
    sha256_string(certificate, sha256);
    return json_member_is(attempt, "certificate_sha256", sha256) ||
           error_set(error, ERROR_INPUT, "the certificate does not match its hash");
}

static bool check(const json_t *message, struct error *error) {
    enum message_type type = message_type(message);
    // A refusal reads the same in every version, so that it can explain a difference in version.
    int64_t protocol = json_get_integer(message, "protocol");
    if (protocol != WIRE_PROTOCOL && type != MESSAGE_REFUSED)
        return error_set(error, ERROR_INPUT,
                         "the message is in protocol %lld, not %d; use one version of tracetree "
                         "on all machines",
                         (long long)protocol, WIRE_PROTOCOL);
    if (type == MESSAGE_INVALID)
        return error_set(error, ERROR_INPUT, "the message has no known type");
    if (!json_check(message, types[type].fields, error))
        return error_prefix(error, "malformed %s: ", types[type].name);
    const char *slot = json_get_string(json_object_get(message, "worker"), "slot");
    if (slot && strlen(slot) >= WIRE_SLOT_SIZE)
        return error_set(error, ERROR_INPUT, "the slot's name is too long");
    return type != MESSAGE_ATTEMPT ||
           message_check_attempt(json_object_get(message, "attempt"), error) ||
           error_prefix(error, "malformed attempt: ");
}

// Whether the bytes hold few enough values that decoding them takes little more memory than they
// do. Strings are skipped.
static bool is_plain(const char *bytes, size_t length) {
    enum {
        MAX_VALUES = 100000
    };
    size_t values = 0;
    bool in_string = false;
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '"')
            in_string = !in_string;
        else if (in_string)
            i += bytes[i] == '\\';
        else
            values += bytes[i] == ',' || bytes[i] == '[' || bytes[i] == '{';
    }
    return values <= MAX_VALUES;
}

json_t *message_decode(const void *bytes, size_t length, struct error *error) {
    if (length > WIRE_MAX_BYTES || !is_plain(bytes, length)) {
        error_set(error, ERROR_INPUT, "the message is too large");
        return NULL;
    }
    json_error_t syntax;
    json_t *message = json_loadb(bytes, length, JSON_REJECT_DUPLICATES, &syntax);
    if (!message)
        error_set(error, ERROR_INPUT, "the message is not JSON: %s", syntax.text);
    else if (check(message, error))
        return message;
    json_decref(message);
    return NULL;
}
