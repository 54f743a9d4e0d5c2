package io.openapivalidation.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.openapivalidation.http.Body;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One exchange from {@code workloads.json}, as a server has it: a URL and bytes.
 *
 * @param status 0 if the request is what is checked; otherwise the headers and the body are the response's
 */
record Workload(String method, String url, int status, Map<String, String> headers, Body.Bytes body, boolean valid) {
    static final URL DOCUMENT = requireNonNull(Workload.class.getResource("/openapi.json"));

    static Workload named(String name) throws IOException {
        try (InputStream in = Workload.class.getResourceAsStream("/workloads.json")) {
            for (JsonNode workload : new ObjectMapper().readTree(in)) {
                if (workload.get("name").asText().equals(name)) {
                    return of(workload);
                }
            }
        }
        throw new IllegalArgumentException("There is no workload named " + name);
    }

    private static Workload of(JsonNode json) {
        JsonNode request = json.get("request");
        JsonNode message = json.has("response") ? json.get("response") : request;
        Map<String, String> headers = new LinkedHashMap<>();
        message.path("headers")
                .properties()
                .forEach(
                        header -> headers.put(header.getKey(), header.getValue().asText()));
        byte[] body = message.path("body").asText().getBytes(UTF_8);
        return new Workload(
                request.get("method").asText(),
                request.get("url").asText(),
                message.path("status").asInt(),
                headers,
                new Body.Bytes(body, body.length),
                json.get("expect").asText().equals("VALID"));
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
