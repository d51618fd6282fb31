#include "judge-client/remote/http.h"

#include "common/clock.h"
#include "common/memory.h"
#include "common/text.h"
#include "common/web/web.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_REPLY_BYTES = 4 << 20,
    CONNECT_SECONDS = 20
};

struct http {
    char *url, *name; // neither ends with a slash
    CURLM *transfers; // keeps the connection between calls
    struct curl_slist *headers;
};

static char *spell_url(CURLU *parts) {
    char *url = NULL;
    if (curl_url_get(parts, CURLUPART_URL, &url, 0) != CURLUE_OK)
        exit(EXIT_OUT_OF_MEMORY);
    char *copy = memory_string(url);
    curl_free(url);
    for (size_t length = strlen(copy); length > 0 && copy[length - 1] == '/';)
        copy[--length] = '\0';
    return copy;
}

struct http *http_new(const char *url, struct error *error) {
    CURLU *parts = curl_url();
    CURLUcode code = curl_url_set(parts, CURLUPART_URL, url, 0);
    if (code != CURLUE_OK || strpbrk(url, "?#")) {
        error_set(error, ERROR_INPUT, "the judge's URL is not like http://HOST:PORT/PATH: %s",
                  code == CURLUE_OK ? "it has a query or a fragment" : web_url_fault(code));
        curl_url_cleanup(parts);
        return NULL;
    }
    curl_global_init(CURL_GLOBAL_DEFAULT);
    struct http *http = memory_zeroed(1, sizeof *http);
    http->url = spell_url(parts);
    curl_url_set(parts, CURLUPART_USER, NULL, 0);
    curl_url_set(parts, CURLUPART_PASSWORD, NULL, 0);
    http->name = spell_url(parts);
    curl_url_cleanup(parts);
    http->transfers = curl_multi_init();
    http->headers =
        curl_slist_append(curl_slist_append(NULL, "Content-Type: application/json"), "Expect:");
    if (http->transfers && http->headers)
        return http;
    error_set(error, ERROR_INFRASTRUCTURE, "libcurl does not start");
    http_free(http);
    return NULL;
}

void http_free(struct http *http) {
    if (!http)
        return;
    curl_multi_cleanup(http->transfers);
    curl_slist_free_all(http->headers);
    curl_global_cleanup();
    free(http->url);
    free(http->name);
    free(http);
}

const char *http_name(const struct http *http) {
    return http->name;
}

static size_t receive(char *bytes, size_t size, size_t count, void *context) {
    struct text *content = context;
    if (content->length + size * count > MAX_REPLY_BYTES)
        return 0;
    text_add_bytes(content, bytes, size * count);
    return size * count;
}

static CURL *prepare(const struct http *http, const char *path, const char *body, double deadline,
                     struct text *content) {
    struct text url = {0};
    text_format(&url, "%s%s", http->url, path);
    CURL *curl = web_request(url.bytes);
    text_free(&url);
    double left = deadline - clock_seconds();
    curl_easy_setopt(curl, CURLOPT_TIMEOUT_MS, left > 0 ? (long)(left * 1000) + 2 : 1L);
    curl_easy_setopt(curl, CURLOPT_CONNECTTIMEOUT, (long)CONNECT_SECONDS);
    curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, receive);
    curl_easy_setopt(curl, CURLOPT_WRITEDATA, content);
    if (body) {
        curl_easy_setopt(curl, CURLOPT_HTTPHEADER, http->headers);
        curl_easy_setopt(curl, CURLOPT_POSTFIELDS, body);
        // When a kept connection breaks, libcurl sends the request again by itself.
        curl_easy_setopt(curl, CURLOPT_FRESH_CONNECT, 1L);
    }
    return curl;
}

static CURLcode transfer(CURLM *transfers, int cancel_fd) {
    for (int running, queued; curl_multi_perform(transfers, &running) == CURLM_OK;) {
        const CURLMsg *done = curl_multi_info_read(transfers, &queued);
        if (done)
            return done->data.result;
        struct curl_waitfd cancel = {.fd = cancel_fd, .events = CURL_WAIT_POLLIN};
        curl_multi_poll(transfers, &cancel, cancel_fd >= 0, 1000, NULL);
        if (cancel.revents)
            return CURLE_ABORTED_BY_CALLBACK;
    }
    return CURLE_FAILED_INIT;
}

static void read_reply(CURL *curl, const struct text *content, struct http_reply *reply) {
    curl_off_t retry_after = 0;
    curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &reply->status);
    curl_easy_getinfo(curl, CURLINFO_RETRY_AFTER, &retry_after);
    reply->retry_after = (double)retry_after;
    reply->body = json_loadb(content->bytes, content->length, JSON_REJECT_DUPLICATES, NULL);
    snprintf(reply->summary, sizeof reply->summary, "HTTP %ld %.300s", reply->status,
             content->bytes);
    for (char *at = reply->summary; *at; at++)
        if (*at < ' ' || *at > '~')
            *at = ' ';
}

struct http_reply http_call(struct http *http, const char *path, const char *body, double deadline,
                            int cancel_fd) {
    struct text content = {0};
    text_add(&content, "");
    CURL *curl = prepare(http, path, body, deadline, &content);
    curl_multi_add_handle(http->transfers, curl);
    CURLcode code = transfer(http->transfers, cancel_fd);
    struct http_reply reply = {0};
    long sent = 0;
    curl_easy_getinfo(curl, CURLINFO_REQUEST_SIZE, &sent);
    reply.unsent = code != CURLE_OK && sent == 0;
    if (code == CURLE_OK)
        read_reply(curl, &content, &reply);
    else
        snprintf(reply.summary, sizeof reply.summary, "%s",
                 code == CURLE_WRITE_ERROR ? "the reply is too large" : curl_easy_strerror(code));
    curl_multi_remove_handle(http->transfers, curl);
    curl_easy_cleanup(curl);
    text_free(&content);
    return reply;
}
