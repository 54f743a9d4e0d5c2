package io.openapivalidation.containers.servlet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Reply;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Compares a log-only exchange with the same one where there is no filter. Only the time of day may differ. */
public final class Differences {
    private static final Pattern TIMESTAMP = Pattern.compile("\"timestamp\":\"[^\"]+\"");

    private Differences() {}

    public static void assertNone(Call call) {
        Reply expected = Server.OFF.send(call);
        Reply actual = Server.LOG_ONLY.send(call);

        actual.assertStatus(expected.status());
        assertThat(body(actual)).isEqualTo(body(expected));
        assertThat(headers(actual)).isEqualTo(headers(expected));
        assertThat(Server.LOG_ONLY.witness().handled())
                .isEqualTo(Server.OFF.witness().handled());
    }

    static String body(Reply reply) {
        return TIMESTAMP.matcher(new String(reply.bytes(), ISO_8859_1)).replaceAll("");
    }

    private static Map<String, List<String>> headers(Reply reply) {
        Map<String, List<String>> headers = new TreeMap<>(reply.headers());
        headers.remove("date");
        if (Server.isJetty() && reply.status() >= 400) {
            // After an error, Jetty keeps the connection only if all of the body has arrived by then, which is a matter
            // of timing.
            headers.keySet().removeAll(List.of("connection", "transfer-encoding"));
        }
        if (TIMESTAMP.matcher(reply.text()).find()) {
            headers.replace("content-length", List.of("as long as the timestamp makes it"));
        }
        return headers;
    }
}
