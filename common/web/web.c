#include "common/web/web.h"

#include "common/memory.h"

#include <stdlib.h>

CURL *web_request(const char *url) {
    CURL *curl = curl_easy_init();
    if (!curl)
        exit(EXIT_OUT_OF_MEMORY);
    curl_easy_setopt(curl, CURLOPT_URL, url);
#if CURL_AT_LEAST_VERSION(7, 85, 0)
    curl_easy_setopt(curl, CURLOPT_PROTOCOLS_STR, "http,https");
#else
    curl_easy_setopt(curl, CURLOPT_PROTOCOLS, (long)(CURLPROTO_HTTP | CURLPROTO_HTTPS));
#endif
    curl_easy_setopt(curl, CURLOPT_USERAGENT, "tracetree/" TRACETREE_VERSION);
    curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
    const char *trusted = getenv("CURL_CA_BUNDLE");
    if (!trusted || !*trusted)
        trusted = getenv("SSL_CERT_FILE");
    if (trusted && *trusted)
        curl_easy_setopt(curl, CURLOPT_CAINFO, trusted);
    return curl;
}

const char *web_url_fault(CURLUcode code) {
#if CURL_AT_LEAST_VERSION(7, 80, 0)
    return curl_url_strerror(code);
#else
    return code == CURLUE_BAD_PORT_NUMBER ? "its port is no number" : "it is malformed";
#endif
}
