package io.openapivalidation.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.MessageBuilder;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a HAR file, turned back into the messages that were sent.
 *
 * @param response null if none came
 */
record HarEntry(Request request, @Nullable Response response, Instant time) {
    private static final Pattern HOST =
            Pattern.compile("(?i)(?:https?|wss?)://(?:[^/?#@]*@)?((\\[[^]]*]|[^/?#:]*)(?::[0-9]*)?)");

    /** Throws {@link IllegalArgumentException}, with a reason, for an entry that cannot be read. */
    static HarEntry of(JsonNode json) {
        JsonNode sent = json.path("request");
        if (!sent.path("method").isTextual() || !sent.path("url").isTextual()) {
            throw new IllegalArgumentException("it has no request with a method and a URL");
        }
        Request request = fill(
                        Request.builder(
                                sent.get("method").asText(), sent.get("url").asText()),
                        sent,
                        sent.path("postData"))
                .build();
        JsonNode received = json.path("response");
        if (received.hasNonNull("status") && !received.get("status").asText().matches("-?[0-9]{1,3}")) {
            throw new IllegalArgumentException("its response's status is not a number");
        }
        int status = received.path("status").asInt();
        Response response = status <= 0
                ? null
                : fill(Response.builder(status), received, received.path("content"))
                        .build();
        return new HarEntry(request, response, time(json.path("startedDateTime").asText()));
    }

    private static <B extends MessageBuilder<B>> B fill(B builder, JsonNode message, JsonNode content) {
        Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (JsonNode header : message.path("headers")) {
            // HTTP/2's pseudo-headers repeat the URL, and Chrome joins repeated lines with line feeds.
            if (!header.path("name").asText().startsWith(":")) {
                headers.computeIfAbsent(header.path("name").asText(), name -> new ArrayList<>())
                        .addAll(List.of(header.path("value").asText("").split("\n", -1)));
            }
        }
        if (message.has("method") && !headers.containsKey("Cookie")) {
            message.path("cookies")
                    .forEach(cookie -> builder.header(
                            "Cookie",
                            cookie.path("name").asText() + "="
                                    + cookie.path("value").asText()));
        }
        String mimeType = content.path("mimeType").asText("");
        if (mimeType.contains("/")) {
            headers.putIfAbsent("Content-Type", List.of(mimeType));
        }
        Body body = new HarBody(message, content, headers).read();
        if (!HarBody.isStillCompressed(body)) {
            headers.remove("Content-Encoding");
        }
        headers.forEach((name, values) -> values.forEach(value -> builder.header(name, value)));
        return builder.body(body);
    }

    private static Instant time(String text) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            return Instant.now();
        }
    }

    /** Returns whether it went over HTTP, unlike a {@code data:} URL, to one of these hosts; no hosts means any. */
    boolean isFor(List<String> hosts) {
        Matcher url = HOST.matcher(request.url());
        if (!url.lookingAt()) {
            return request.url().startsWith("/");
        }
        return hosts.isEmpty()
                || hosts.stream()
                        .anyMatch(host -> host.equalsIgnoreCase(url.group(1)) || host.equalsIgnoreCase(url.group(2)));
    }

    boolean isCorsPreflight() {
        return request.method().equals("OPTIONS")
                && request.headers().first("Access-Control-Request-Method").isPresent();
    }
}
