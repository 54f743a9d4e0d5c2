package io.openapivalidation.internal.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.body.Bytes;
import io.openapivalidation.internal.json.JavaValues;
import io.openapivalidation.internal.json.JsonReader;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.parameter.Pairs;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.text.Percent;
import io.openapivalidation.internal.text.Pointers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fills a callback's URL, such as {@code {$request.body#/sink}/events}, from the exchange that asked for it. */
public record RuntimeExpressions(
        Request request,
        Map<String, String> pathValues,
        @Nullable Response response,
        JsonReader reader) {
    private static final Pattern EMBEDDED = Pattern.compile("\\{(\\$[^}]*)}");
    private static final Pattern SOURCE =
            Pattern.compile("\\$(request|response)\\.(?:(header|query|path)\\.(.+)|body(?:#(.*))?)");

    /** Returns null if the exchange lacks a value that the template needs. */
    public @Nullable String fill(String template) {
        if (template.startsWith("$")) {
            return evaluate(template);
        }
        StringBuilder url = new StringBuilder();
        Matcher expressions = EMBEDDED.matcher(template);
        while (expressions.find()) {
            String value = evaluate(expressions.group(1));
            if (value == null) {
                return null;
            }
            expressions.appendReplacement(url, Matcher.quoteReplacement(value));
        }
        return expressions.appendTail(url).toString();
    }

    private @Nullable String evaluate(String expression) {
        try {
            return switch (expression) {
                case "$url" -> request.url();
                case "$method" -> request.method();
                case "$statusCode" -> response == null ? null : Integer.toString(response.status());
                default -> fromMessage(SOURCE.matcher(expression));
            };
        } catch (IllegalArgumentException | MalformedException | LimitExceededException | Bytes.TooLargeException e) {
            return null; // An exchange that cannot be read names no URL.
        }
    }

    private @Nullable String fromMessage(Matcher source) {
        if (!source.matches()) {
            return null;
        }
        Headers headers = request.headers();
        Body body = request.body();
        if (source.group(1).equals("response")) {
            if (response == null) {
                return null;
            }
            headers = response.headers();
            body = response.body();
        }
        String name = source.group(3);
        return switch (Objects.toString(source.group(2), "body")) {
            case "header" -> headers.first(name).orElse(null);
            case "query" -> field(request.query(), name);
            case "path" -> pathValues.get(name);
            default -> fromBody(headers, body, Objects.toString(source.group(4), ""));
        };
    }

    private @Nullable String fromBody(Headers headers, Body body, String pointer) {
        Utf8 text = null;
        MediaType type = MediaType.parse(headers.first("Content-Type").orElse(""));
        if (body instanceof Body.Value value) {
            text = JavaValues.toJson(value.value());
        } else if (body instanceof Body.Bytes sent) {
            Bytes bytes = new Bytes(sent.array(), 0, sent.length())
                    .inflate(headers.all("Content-Encoding"), reader.limits().maxRequestBodySize());
            text = bytes == null ? null : bytes.utf8(type == null ? null : type.charset());
            if (text != null && type != null && type.isForm() && !pointer.isEmpty()) {
                return field(
                        new String(text.array(), text.offset(), text.length(), UTF_8),
                        Pointers.steps(pointer).get(0));
            }
        }
        JsonNode value =
                text == null ? MissingNode.getInstance() : reader.read(text).at(pointer);
        return value.isValueNode() && !value.isNull() ? value.asText() : null;
    }

    private @Nullable String field(String form, String name) {
        List<String> values = Pairs.ofQuery(form, reader.limits()).values(name);
        return values.isEmpty() ? null : Percent.decodeForm(values.get(0), UTF_8);
    }
}
