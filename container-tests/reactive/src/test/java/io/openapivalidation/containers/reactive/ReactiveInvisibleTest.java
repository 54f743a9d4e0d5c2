package io.openapivalidation.containers.reactive;

import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.containers.reactive.app.NettyServer;
import io.openapivalidation.containers.reactive.app.ReplyController;
import io.openapivalidation.containers.reactive.app.Watchdogs;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Log-only mode against no filter at all. */
@ExtendWith(Watchdogs.class)
class ReactiveInvisibleTest {
    static Stream<Call> calls() {
        Stream<Call> replies = Stream.of(
                        "mono",
                        "single",
                        "bytewise",
                        "gzip",
                        "file",
                        "file-binary",
                        "binary",
                        "array",
                        "events",
                        "lines",
                        "wrong-events",
                        "empty",
                        "empty-204",
                        "complete",
                        "missing",
                        "failing",
                        "advised")
                .flatMap(way -> Stream.of(
                        Call.get("/replies/" + way + "?name=" + BAD_NAME), Call.of("HEAD", "/replies/" + way)));
        Stream<Call> bodies = Stream.of("/pets", "/routed", "/forms", "/forms/raw", "/files")
                .map(Call::post)
                .flatMap(call -> Stream.of(
                        call.json(GOOD),
                        call.json(BAD).chunked(),
                        call.json("{"),
                        call.json(Bodies.petOfSize(NettyServer.MAX_BODY + 1)),
                        call.gzippedJson(Bodies.gzip(BAD)),
                        call.form("name=Rex&quantity=999&flag"),
                        call.form("name=Rex").header("X-Csrf", "yes"),
                        call.photo(BAD_NAME, 1000),
                        call));
        Stream<Call> others = Stream.of(
                Call.get("/pets?limit=999&tag=a,b,c"),
                Call.get("/pets/abc"),
                Call.get("/pets/"),
                Call.get("/nowhere").header("X-Path", "/secret"),
                Call.get("/hello.txt"),
                Call.get("/planned"),
                Call.of("DELETE", "/pets"),
                Call.post("/pets").json(BAD).header("Origin", "https://app.example"),
                Call.of("OPTIONS", "/pets")
                        .header("Origin", "https://app.example")
                        .header("Access-Control-Request-Method", "POST"),
                Call.get("/replies/chunks?size=" + (NettyServer.MAX_BODY + 1)));
        return Stream.of(replies, bodies, others).flatMap(calls -> calls);
    }

    @ParameterizedTest
    @MethodSource("calls")
    void logOnlyChangesNoByte(Call call) throws IOException {
        ReplyController.GATE.get().tryEmitEmpty();
        Reply expected = NettyServer.UNCHECKED.send(call);
        Reply actual = NettyServer.LOG_ONLY.send(call);

        assertThat(actual.status()).isEqualTo(expected.status());
        assertThat(steadyText(actual)).isEqualTo(steadyText(expected));
        assertThat(steadyHeaders(actual)).isEqualTo(steadyHeaders(expected));
    }

    /** Boot's error page has the time and the request's id. */
    private static String steadyText(Reply reply) {
        return new String(reply.bytes(), ISO_8859_1).replaceAll("\"(timestamp|requestId)\":\"[^\"]*\"", "");
    }

    private static Map<String, List<String>> steadyHeaders(Reply reply) {
        Map<String, List<String>> headers = new TreeMap<>(reply.headers());
        if (reply.status() >= 400) {
            headers.replace("content-length", List.of());
        }
        return headers;
    }
}
