package io.openapivalidation.servlet.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.http.Request;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A request with some headers and query parameters replaced. An empty list of values removes one. */
public final class RewrittenRequest extends ParameterRequest {
    private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, List<String>> parameters;

    public RewrittenRequest(
            HttpServletRequest request, Map<String, List<String>> headers, Map<String, List<String>> parameters) {
        super(request);
        this.headers.putAll(headers);
        this.parameters = new LinkedHashMap<>(parameters);
    }

    /** Returns the request with the headers and query parameters that {@code after} has more than {@code before}. */
    public static HttpServletRequest withAdditions(HttpServletRequest request, Request before, Request after) {
        Map<String, List<String>> headers = new HashMap<>();
        after.headers().forEach((name, value) -> {
            List<String> values = after.headers().all(name);
            if (!values.equals(before.headers().all(name))) {
                headers.put(name, name.equalsIgnoreCase("Cookie") ? List.of(String.join("; ", values)) : values);
            }
        });
        return new RewrittenRequest(
                request,
                headers,
                FormText.decode(after.query().substring(before.query().length()), UTF_8));
    }

    @Override
    boolean altersParameters() {
        return !parameters.isEmpty();
    }

    @Override
    void alter(Map<String, String[]> all) {
        parameters.forEach((name, values) ->
                all.compute(name, (key, old) -> values.isEmpty() ? null : values.toArray(String[]::new)));
    }

    @Override
    public @Nullable String getQueryString() {
        if (parameters.isEmpty()) {
            return super.getQueryString();
        }
        String query = FormText.join(
                FormText.keeping(super.getQueryString(), name -> !parameters.containsKey(name)),
                FormText.encode(parameters, UTF_8));
        return query.isEmpty() ? null : query;
    }

    @Override
    public @Nullable String getHeader(String name) {
        List<String> values = headers.get(name);
        return values == null
                ? super.getHeader(name)
                : values.stream().findFirst().orElse(null);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        List<String> values = headers.get(name);
        return values == null ? super.getHeaders(name) : Collections.enumeration(values);
    }

    @Override
    public Enumeration<String> getHeaderNames() {
        List<String> names = Collections.list(super.getHeaderNames());
        names.removeIf(headers::containsKey);
        headers.keySet().stream().filter(name -> getHeader(name) != null).forEach(names::add);
        return Collections.enumeration(names);
    }

    @Override
    public int getIntHeader(String name) {
        String value = getHeader(name);
        return value == null ? -1 : Integer.parseInt(value);
    }

    @Override
    public long getDateHeader(String name) {
        if (!headers.containsKey(name)) {
            return super.getDateHeader(name);
        }
        String value = getHeader(name);
        try {
            return value == null
                    ? -1
                    : ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                            .toInstant()
                            .toEpochMilli();
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("The header " + name + " is not a date", e);
        }
    }

    @Override
    public @Nullable String getContentType() {
        return headers.containsKey("Content-Type") ? getHeader("Content-Type") : super.getContentType();
    }

    @Override
    public int getContentLength() {
        long length = getContentLengthLong();
        return length > Integer.MAX_VALUE ? -1 : (int) length;
    }

    @Override
    public long getContentLengthLong() {
        String length = getHeader("Content-Length");
        if (!headers.containsKey("Content-Length")) {
            return super.getContentLengthLong();
        }
        return length == null ? -1 : Long.parseLong(length);
    }

    @Override
    public Cookie @Nullable [] getCookies() {
        List<String> lines = headers.get("Cookie");
        if (lines == null) {
            return super.getCookies();
        }
        List<Cookie> cookies = new ArrayList<>();
        for (String pair : String.join(";", lines).split(";", -1)) {
            String[] nameAndValue = pair.strip().split("=", 2);
            // As in a container, a cookie whose name is no token is skipped.
            if (nameAndValue.length == 2 && nameAndValue[0].matches("[\\w!#$%&'*+.^`|~-]+")) {
                cookies.add(new Cookie(nameAndValue[0], nameAndValue[1]));
            }
        }
        return cookies.isEmpty() ? null : cookies.toArray(Cookie[]::new);
    }
}
