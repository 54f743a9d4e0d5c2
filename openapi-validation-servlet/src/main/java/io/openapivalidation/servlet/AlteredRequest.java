package io.openapivalidation.servlet;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.servlet.internal.request.ReplayedRequest;
import io.openapivalidation.servlet.internal.request.RewrittenRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Builds a request that differs from another in its body, headers or query parameters, for a {@link BeforeHandler} to
 * return. Not thread-safe.
 *
 * <pre>{@code
 * AlteredRequest.of(request).parameter("limit", "100").header("X-Trace").build()
 * }</pre>
 */
public final class AlteredRequest {
    private final HttpServletRequest request;
    private final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, List<String>> parameters = new LinkedHashMap<>();
    private byte @Nullable [] body;

    private AlteredRequest(HttpServletRequest request) {
        this.request = request;
    }

    /** Starts from a request, which stays as it is. */
    public static AlteredRequest of(HttpServletRequest request) {
        return new AlteredRequest(requireNonNull(request, "request"));
    }

    /** Replaces a header's values; with none, removes the header. Cookies are in {@code Cookie}. */
    public AlteredRequest header(String name, String... values) {
        headers.put(name, List.of(values));
        return this;
    }

    /** Replaces a parameter's values, which are not percent-encoded, and puts them in the query; with none, removes it. */
    public AlteredRequest parameter(String name, String... values) {
        parameters.put(name, List.of(values));
        return this;
    }

    /** Replaces the body with a copy of these bytes, and corrects the headers that give its length and coding. */
    public AlteredRequest body(byte[] bytes) {
        body = bytes.clone();
        return header("Content-Length", Integer.toString(bytes.length))
                .header("Transfer-Encoding")
                .header("Content-Encoding");
    }

    /** Replaces the body with this text, in the charset that the request's {@code Content-Type} names or else UTF-8. */
    public AlteredRequest body(String text) {
        return body(text.getBytes(FormText.charsetOf(request.getContentType())));
    }

    /** Returns the altered request. */
    public HttpServletRequest build() {
        HttpServletRequest withBody = body == null ? request : ReplayedRequest.replacing(request, body);
        return new RewrittenRequest(withBody, headers, parameters);
    }
}
