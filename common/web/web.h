// What every HTTP transfer has in common, whatever the version of libcurl.
#pragma once

#include <curl/curl.h>

// A transfer that speaks only HTTP and HTTPS, raises no signal, and trusts the certificates in
// $CURL_CA_BUNDLE or $SSL_CERT_FILE where one is set. Never NULL; free it with `curl_easy_cleanup`.
CURL *web_request(const char *url);
// Why `curl_url_set` refused a URL.
const char *web_url_fault(CURLUcode code);
