package io.openapivalidation.test;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.ParameterValues;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.json.JavaValues;
import io.openapivalidation.internal.json.JsonReader;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.Pointers;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what an exchange has at a violation's location. Request headers and cookies are left out: they may be credentials. */
record ActualValues(ParameterValues parameters, Request request, Response response) {
    private static final Pattern LOCATION = Pattern.compile("(?s)/(\\w+/\\w+)(.*)");
    private static final JsonReader READER = new JsonReader(Limits.DEFAULTS);

    Optional<String> at(String location) {
        Matcher parts = LOCATION.matcher(location);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String rest = parts.group(2);
        return switch (parts.group(1)) {
            case "request/path" ->
                rest.isEmpty() ? Optional.of(request.path()) : inJson(JavaValues.toJson(parameters.path()), rest);
            case "request/query" -> Optional.of("?" + withoutOtherValues(rest));
            case "request/body" -> inBody(request.body(), rest);
            case "response/status" -> Optional.of(Integer.toString(response.status()));
            case "response/header" ->
                response.headers().first(rest.substring(1)).or(() -> Optional.of("(absent)"));
            case "response/body" -> inBody(response.body(), rest);
            default -> Optional.empty();
        };
    }

    private String withoutOtherValues(String pointer) {
        String name = pointer.isEmpty() ? "" : Pointers.steps(pointer).get(0);
        return Arrays.stream(request.query().split("&", -1))
                .map(pair -> pair.startsWith(name) ? pair : pair.replaceFirst("=.*", "=..."))
                .collect(Collectors.joining("&"));
    }

    private static Optional<String> inBody(Body body, String pointer) {
        if (body.isEmpty()) {
            return Optional.of("(absent)");
        }
        if (body instanceof Body.Value value) {
            return inJson(JavaValues.toJson(value.value()), pointer);
        }
        return body instanceof Body.Bytes bytes
                ? inJson(new Utf8(bytes.array(), 0, bytes.length()), pointer)
                : Optional.empty();
    }

    private static Optional<String> inJson(Utf8 json, String pointer) {
        try {
            JsonNode value = READER.read(json).at(pointer);
            return Optional.of(value.isMissingNode() ? "(absent)" : value.toString());
        } catch (MalformedException | LimitExceededException e) {
            return Optional.empty(); // The body is not JSON, so the message has to do.
        }
    }
}
