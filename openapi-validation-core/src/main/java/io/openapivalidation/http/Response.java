package io.openapivalidation.http;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An HTTP response as it was sent. Immutable and thread-safe. */
public final class Response {
    private final int status;
    private final Headers headers;
    private final Body body;

    private Response(int status, Headers headers, Body body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    /** Starts a response with no headers and no body. */
    public static Builder builder(int status) {
        return new Builder(status);
    }

    /** Returns the status code. */
    public int status() {
        return status;
    }

    /** Returns the headers. */
    public Headers headers() {
        return headers;
    }

    /** Returns the body. */
    public Body body() {
        return body;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Response that
                && status == that.status
                && headers.equals(that.headers)
                && body.equals(that.body);
    }

    @Override
    public int hashCode() {
        return Objects.hash(status, headers, body);
    }

    @Override
    public String toString() {
        return "Response " + status;
    }

    /** Builds a {@link Response}. Not thread-safe. */
    public static final class Builder extends MessageBuilder<Builder> {
        private final int status;

        private Builder(int status) {
            this.status = status;
        }

        /** Returns the response. */
        public Response build() {
            return new Response(status, builtHeaders(), builtBody());
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
