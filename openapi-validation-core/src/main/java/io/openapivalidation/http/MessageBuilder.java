package io.openapivalidation.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the builders of {@link Request} and {@link Response} have in common. Not thread-safe.
 *
 * @param <B> the builder's own type
 */
public abstract sealed class MessageBuilder<B extends MessageBuilder<B>> permits Request.Builder, Response.Builder {
    private final List<String> namesAndValues = new ArrayList<>();
    private Body body = Body.none();

    MessageBuilder() {}

    /** Adds a header line. Call it again for a repeated header; cookies go in {@code Cookie}. */
    public final B header(String name, String value) {
        requireNonNull(value, "value");
        namesAndValues.add(requireNonNull(name, "name"));
        namesAndValues.add(value);
        return self();
    }

    /** Sets the body to a copy of these bytes. By default there is no body. */
    public final B body(byte[] bytes) {
        return body(new Body.Bytes(bytes.clone(), bytes.length));
    }

    /** Sets the body to this text, in UTF-8. */
    public final B body(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return body(new Body.Bytes(bytes, bytes.length));
    }

    /** Sets the body. */
    public final B body(Body body) {
        this.body = requireNonNull(body, "body");
        return self();
    }

    /** Sets the body to a {@code Map}, a {@code List} or a bean: see {@link Body.Value}. */
    public final B bodyValue(@Nullable Object value) {
        return body(new Body.Value(value));
    }

    abstract B self();

    final Headers builtHeaders() {
        return new Headers(namesAndValues);
    }

    final Body builtBody() {
        return body;
    }
}
