package io.openapivalidation.http;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An HTTP request as it was sent. Immutable and thread-safe. */
public final class Request {
    private final String method;
    private final String url;
    private final String path;
    private final String query;
    private final Headers headers;
    private final Body body;

    private Request(String method, String url, Headers headers, Body body) {
        this.method = method;
        this.url = url;
        this.headers = headers;
        this.body = body;
        int fragment = url.indexOf('#');
        int end = fragment < 0 ? url.length() : fragment;
        int mark = url.indexOf('?');
        int pathEnd = mark < 0 || mark > end ? end : mark;
        this.path = pathOf(url.substring(0, pathEnd));
        this.query = pathEnd == end ? "" : url.substring(pathEnd + 1, end);
    }

    private Request(Request head, Body body) {
        this.method = head.method;
        this.url = head.url;
        this.path = head.path;
        this.query = head.query;
        this.headers = head.headers;
        this.body = body;
    }

    private static String pathOf(String target) {
        if (target.startsWith("/")) {
            return target;
        }
        int scheme = target.indexOf("://");
        if (scheme < 0) {
            return "/" + target;
        }
        int slash = target.indexOf('/', scheme + 3);
        return slash < 0 ? "/" : target.substring(slash);
    }

    /**
     * Starts a request with no headers and no body.
     *
     * @param method such as {@code GET}
     * @param url the path and query, or a whole URL, still percent-encoded
     */
    public static Builder builder(String method, String url) {
        return new Builder(requireNonNull(method, "method"), requireNonNull(url, "url"));
    }

    /** Returns the method. */
    public String method() {
        return method;
    }

    /** Returns the URL as it was given. */
    public String url() {
        return url;
    }

    /** Returns the URL's path, still percent-encoded. It starts with a slash. */
    public String path() {
        return path;
    }

    /** Returns the URL's query without the question mark, still percent-encoded; empty if there is none. */
    public String query() {
        return query;
    }

    /** Returns the headers. */
    public Headers headers() {
        return headers;
    }

    /** Returns the body. */
    public Body body() {
        return body;
    }

    /** Returns this request with another body. */
    public Request withBody(Body body) {
        return new Request(this, requireNonNull(body, "body"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Request that
                && method.equals(that.method)
                && url.equals(that.url)
                && headers.equals(that.headers)
                && body.equals(that.body);
    }

    @Override
    public int hashCode() {
        return Objects.hash(method, url, headers, body);
    }

    /** Returns the method and path alone: the rest may hold credentials. */
    @Override
    public String toString() {
        return method + " " + path;
    }

    /** Builds a {@link Request}. Not thread-safe. */
    public static final class Builder extends MessageBuilder<Builder> {
        private final String method;
        private final String url;

        private Builder(String method, String url) {
            this.method = method;
            this.url = url;
        }

        /** Returns the request. */
        public Request build() {
            return new Request(method, url, builtHeaders(), builtBody());
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
