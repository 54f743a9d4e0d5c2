package io.openapivalidation.containers.spring;

import static io.openapivalidation.containers.app.Server.ENFORCING;
import static io.openapivalidation.containers.app.Server.MAX_BUFFERED;
import static io.openapivalidation.containers.app.Server.OFF;
import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static io.openapivalidation.containers.client.Bodies.pet;
import static io.openapivalidation.containers.client.Bodies.petOfSize;
import static io.openapivalidation.containers.client.Bodies.photoStart;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.containers.servlet.BothModes;
import io.openapivalidation.containers.servlet.Differences;
import io.openapivalidation.report.UncheckedReason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What Spring MVC adds to the servlet API: converters, form filters, exception handlers and resources. */
class MvcTest {
    static final String REX = pet("Rex");

    @BothModes
    void aControllerGetsItsBodyFormAndFile(Server server) {
        for (Call call : List.of(
                Call.post("/api/pets").json(GOOD),
                Call.post("/api/forms").form("name=Zo%C3%AB"),
                Call.post("/api/forms/body").form("name=Zo%C3%AB"),
                Call.post("/api/forms/body?tag=a").form("name=Zo%C3%AB"),
                Call.of("PUT", "/api/pets/1").form("name=Zo%C3%AB"))) {
            server.send(call).assertOk(GOOD);
            server.assertFoundNothing();
        }
        server.send(Call.post("/api/photos").photo("Zoë", 7)).assertOk(pet("Zoë7"));
        server.assertFoundNothing();
    }

    @Test
    void aFormThatSpringHasDrainedIsStillChecked() {
        ENFORCING.assertRefuses(Call.of("PUT", "/api/pets/1").form("name=" + BAD_NAME), 400, "/request/body/name");
    }

    @Test
    void springStillReportsItsOwnUploadLimit() {
        Call call = Call.post("/api/photos").photo("Rex", 3 * MAX_BUFFERED + 1);

        ENFORCING.send(call).assertStatus(OFF.send(call).status());
        assertThat(ENFORCING.witness().handled()).isEmpty();
    }

    @Test
    void aBadReplyIsReplacedAlthoughSpringFlushes() {
        assertThat(ENFORCING.send(Call.get("/api/pets/13")).assertRefused(500).text())
                .doesNotContain(BAD_NAME);
    }

    @BothModes
    void theErrorPageArrivesAndIsNoMissingBody(Server server) {
        for (int status : new int[] {404, 500}) {
            assertThat(server.send(Call.get("/api/pets/" + status))
                            .assertStatus(status)
                            .text())
                    .contains("timestamp");
            assertThat(server.witness().violations()).noneMatch(location -> location.startsWith("/response/body"));
        }
    }

    @BothModes
    void theReplyOfAnExceptionHandlerIsChecked(Server server) {
        server.send(Call.get("/api/pets/409")).assertStatus(409);
        assertThat(server.witness().violations()).containsExactly("/response/body/name");
    }

    @BothModes
    void aForwardedReplyAndTheWelcomePageArrive(Server server) {
        server.send(Call.get("/api/forward")).assertOk(REX);
        server.send(Call.get("/").header("Accept", "text/html")).assertOk("<p>Welcome</p>\n");
    }

    @BothModes
    void rangesAndConditionalRequestsPassAlthoughTheDocumentOmitsThem(Server server) {
        Call file = Call.get("/api/file");

        assertThat(server.send(file.header("Range", "bytes=0-3"))
                        .assertStatus(206)
                        .text())
                .isEqualTo("{\"na");
        server.assertUnchecked(UncheckedReason.PARTIAL_CONTENT);
        server.send(file.header("Range", "bytes=500-")).assertStatus(416);
        assertThat(server.witness().violations()).isEmpty();
        server.send(file.header("If-None-Match", "\"1\"")).assertStatus(304);
        server.assertFoundNothing();
    }

    @BothModes
    void headKeepsTheLengthOfGet(Server server) {
        assertThat(server.send(Call.of("HEAD", "/api/file")).assertStatus(200).header("Content-Length"))
                .isEqualTo("15");
        assertThat(server.witness().violations()).isEmpty();
    }

    @BothModes
    void aReplyThatTheContainerCompressesIsCheckedBeforehand(Server server) throws IOException {
        Reply reply = server.send(
                Call.post("/api/pets").header("Accept-Encoding", "gzip").json(petOfSize(5000)));

        assertThat(new GZIPInputStream(new ByteArrayInputStream(reply.bytes()))).hasContent(petOfSize(5000));
        server.assertFoundNothing();
    }

    static Stream<Call> exchanges() {
        Stream<Call> gets = Stream.of(
                        "/",
                        "/site.css",
                        "/api/pets",
                        "/api/pets?limit=1000",
                        "/api/pets/1",
                        "/api/pets/13",
                        "/api/pets/404",
                        "/api/pets/409",
                        "/api/pets/500",
                        "/api/pets/x",
                        "/api/pets/1/",
                        "/api/unknown",
                        "/api/forward",
                        "/api/file",
                        "/api/later/callable?name=" + BAD_NAME,
                        "/api/later/deferred?name=Rex",
                        "/actuator/health")
                .flatMap(target -> Stream.of(Call.get(target), Call.of("HEAD", target), Call.of("OPTIONS", target)));
        Stream<Call> forms = Stream.of("/api/forms", "/api/forms?tag=a", "/api/forms/body", "/api/forms/body?tag=a")
                .flatMap(target ->
                        Stream.of("name=Zo%C3%AB&tag=b", "name=" + BAD_NAME, "").map(Call.post(target)::form));
        Stream<Call> others = Stream.of(
                Call.post("/api/pets").json(BAD).header("Origin", "https://shop.example"),
                Call.post("/api/pets").json("{"),
                Call.post("/api/pets").json(petOfSize(5000)).header("Accept-Encoding", "gzip"),
                Call.post("/api/pets").body("text/plain", GOOD),
                Call.of("PUT", "/api/pets/1").form("name=" + BAD_NAME),
                Call.of("DELETE", "/api/pets/1"),
                Call.post("/api/photos").photo(BAD_NAME, 10),
                Call.post("/api/photos").photo("Rex", 3 * MAX_BUFFERED + 1),
                Call.post("/api/photos").body(Call.MULTIPART, photoStart("Rex")),
                Call.get("/api/file").header("Range", "bytes=0-3"),
                Call.get("/api/file").header("If-None-Match", "\"1\""));
        return Stream.of(gets, forms, others).flatMap(calls -> calls);
    }

    @ParameterizedTest
    @MethodSource("exchanges")
    void logOnlyIsTheSameAsNoFilter(Call call) {
        Differences.assertNone(call);
    }
}
