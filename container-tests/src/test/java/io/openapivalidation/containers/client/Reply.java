package io.openapivalidation.containers.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What came back. Header names are in lower case; chunks are joined. */
public record Reply(int status, Map<String, List<String>> headers, ByteBuffer content) {

    public @Nullable String header(String name) {
        List<String> values = headers.get(name.toLowerCase(Locale.ROOT));
        return values == null ? null : String.join(", ", values);
    }

    @SuppressWarnings("ByteBufferBackingArray") // It always wraps a whole array.
    public byte[] bytes() {
        return content.array();
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    /** Asserts that the application answered 200 with this text. */
    public Reply assertOk(String expected) {
        assertStatus(200);
        assertThat(text()).isEqualTo(expected);
        return this;
    }

    public Reply assertStatus(int expected) {
        assertThat(status).as("status of %s", this).isEqualTo(expected);
        return this;
    }

    /** Asserts that the filter, and neither the container nor the application, gave this answer. */
    public Reply assertRefused(int expected, String... mentions) {
        assertStatus(expected);
        assertThat(header("Content-Type")).as("type of %s", this).startsWith("application/problem+json");
        for (String mention : mentions) {
            assertThat(text()).contains(mention);
        }
        return this;
    }

    @Override
    public String toString() {
        return status + " " + headers + " " + new String(bytes(), 0, Math.min(bytes().length, 600), UTF_8);
    }
}
