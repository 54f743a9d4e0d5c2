package io.openapivalidation.benchmarks;

import io.openapivalidation.http.Body;
import java.io.IOException;
import java.net.URL;
import java.util.Map;

/**
 * One exchange, as a server has it: a URL and bytes.
 *
 * @param status 0 if the request is what is checked; otherwise the headers and the body are the response's
 */
record Workload(
        URL document,
        String method,
        String url,
        int status,
        Map<String, String> headers,
        Body.Bytes body,
        boolean valid) {

    static Workload named(String name) throws IOException {
        return WorkloadCatalog.find(name);
    }

    byte[] bytes() {
        return body.array();
    }

    String path() {
        int mark = url.indexOf('?');
        return mark < 0 ? url : url.substring(0, mark);
    }

    String query() {
        return url.substring(Math.min(url.length(), path().length() + 1));
    }
}
