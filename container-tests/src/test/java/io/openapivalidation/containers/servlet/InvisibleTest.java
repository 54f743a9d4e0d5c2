package io.openapivalidation.containers.servlet;

import static io.openapivalidation.containers.app.Server.MAX_BODY_SIZE;
import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static io.openapivalidation.containers.client.Bodies.GOOD_NAME;
import static io.openapivalidation.containers.client.Bodies.petOfSize;
import static io.openapivalidation.containers.client.Bodies.petWith;
import static io.openapivalidation.containers.client.Bodies.photoStart;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.containers.app.Reading;
import io.openapivalidation.containers.app.Writing;
import io.openapivalidation.containers.client.Call;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Log-only changes no status, header or byte, and nothing that the application receives. */
class InvisibleTest {
    private static final Call ECHO = Call.post("/api/raw/echo");

    static Stream<Call> bodies() {
        return Arrays.stream(Reading.values())
                .map(ECHO::way)
                .flatMap(call -> Stream.of(
                        call.json(GOOD),
                        call.json(BAD).chunked(),
                        call.json(""),
                        call.json("{\"name\":"),
                        call.json(petOfSize(MAX_BODY_SIZE + 5000)),
                        call.json(petOfSize(MAX_BODY_SIZE + 5000)).chunked(),
                        call.body("application/json; charset=no-such", GOOD),
                        call.body(Call.JSON, new byte[] {'"', (byte) 0xff, '"'}),
                        call.body("text/plain", GOOD),
                        call.gzippedJson(GOOD.getBytes(UTF_8))));
    }

    static Stream<Call> forms() {
        List<String> forms = List.of(
                "name=Rex&tag=b&tag=c",
                "name=" + BAD_NAME,
                "name=Zo%C3%AB",
                "name=Zoë",
                "name=%zz&tag=b",
                "name=%ff",
                "name&&=x&tag=",
                "name=Rex" + "&tag=b".repeat(11_000),
                "name=" + "x".repeat(MAX_BODY_SIZE));
        Call post = Call.post("/api/raw/form?tag=a");
        return Stream.of(
                        post,
                        post.chunked(),
                        post.header("X-Read-Parameters-First", "yes"),
                        Call.of("PUT", post.target()))
                .flatMap(call -> forms.stream().map(call::form));
    }

    static Stream<Call> replies() {
        return Arrays.stream(Writing.values())
                .flatMap(way -> Stream.of(
                        way.call(GOOD_NAME),
                        way.call(BAD_NAME),
                        way.call("").header("X-Size", 20_000),
                        way.call("").header("X-Size", MAX_BODY_SIZE + 1)));
    }

    static Stream<Call> others() {
        Call parts = Call.post("/api/raw/parts");
        return Stream.of(
                parts.photo("Rex", 10),
                parts.photo(BAD_NAME, 10).chunked(),
                parts.body(Call.MULTIPART, photoStart("Rex")),
                parts.body("multipart/form-data", "no boundary"),
                Call.post("/api/raw/blob").body(Call.BINARY, GOOD).chunked(),
                Call.post("/api/raw/echo?dry=%zz&other").json(GOOD),
                ECHO.header("X-Count", "many")
                        .header("Cookie", "flavour=\"; =;")
                        .json(GOOD),
                ECHO.json(GOOD).header("Content-Type", "text/plain"),
                ECHO.json(petWith("fragile", "\"x\"")),
                ECHO.form("name=Rex"),
                Call.get("/api/raw/secret"),
                Call.get("/api/raw/unknown"),
                Call.of("DELETE", "/api/raw/secret"),
                Call.of("HEAD", "/api/raw/reply").header("X-Name", "Rex"),
                Call.get("/outside"));
    }

    @ParameterizedTest
    @MethodSource({"bodies", "forms", "replies", "others"})
    void logOnlyIsTheSameAsNoFilter(Call call) {
        Differences.assertNone(call);
    }
}
