package io.openapivalidation.servlet;

import static io.openapivalidation.servlet.Server.answering;
import static io.openapivalidation.servlet.Server.options;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.OpenApiValidator;
import jakarta.servlet.AsyncContext;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the document may change in an exchange. */
class AlterationsTest {
    @RegisterExtension
    static final Server server = new Server();

    private static final String LEAKY =
            "{\"text\":\"a\",\"weight\":0.10000000000000000001,\"pin\":\"1234\",\"hash\":\"x\"}";
    private static final Policy UNSAMPLED = Policy.inherited().sampleRate(0);

    @Test
    void defaultsReachTheApplicationEvenWhenNotSampled() throws Exception {
        server.use(
                options().setDefaultParameters(true).policy(UNSAMPLED),
                Server.echoing(request -> List.of(
                        request.getParameter("limit"),
                        request.getHeader("X-Lang"),
                        request.getCookies()[0].getValue(),
                        MatchedOperation.of(request).orElseThrow().parameters().query())));
        assertThat(server.get("/v1/notes").body()).isEqualTo("[20, en, dark, {limit=20}]");
        assertThat(server.get("/v1/notes?limit=3", "X-Lang", "de", "Cookie", "theme=light")
                        .body())
                .isEqualTo("[3, de, light, {limit=3}]");
    }

    @Test
    void propertiesAreStrippedEvenWhenNotSampledAndNumbersStayExact() throws Exception {
        server.use(options().stripResponseProperties(true).policy(UNSAMPLED), (request, response) -> {
            response.setContentLength(LEAKY.length());
            answering(LEAKY).serve(request, response);
        });
        HttpResponse<String> reply = server.get("/v1/notes");
        assertThat(reply.body()).isEqualTo("{\"text\":\"a\",\"weight\":0.10000000000000000001}");
        assertThat(reply.headers().firstValueAsLong("Content-Length"))
                .hasValue(reply.body().length());
    }

    @Test
    void aReplyThatIsTooLargeToStripIsRefused() throws Exception {
        OpenApiValidator small = Server.validator().maxResponseBodySize(20).build();
        server.use(FilterOptions.builder(small).stripResponseProperties(true).policy(UNSAMPLED), answering(LEAKY));
        HttpResponse<String> reply = server.get("/v1/notes");
        assertThat(reply.statusCode()).isEqualTo(500);
        assertThat(reply.body()).doesNotContain("1234");
    }

    @Test
    void aReplyThatIsStreamedAndShouldBeStrippedIsRefused() throws Exception {
        server.use(options().stripResponseProperties(true), (request, response) -> {
            AsyncContext async = request.startAsync();
            answering(LEAKY).serve(request, response);
            async.complete();
        });
        HttpResponse<String> reply = server.get("/v1/notes");
        assertThat(reply.statusCode()).isEqualTo(500);
        assertThat(reply.body()).doesNotContain("1234");
    }

    @Test
    void undeclaredHeadersAreStrippedButForThoseThatHttpNeeds() throws Exception {
        server.use(options().stripResponseHeaders(true), (request, response) -> {
            List.of("X-Total", "X-Debug", "ETag", "Access-Control-Max-Age", "X-Frame-Options")
                    .forEach(name -> response.setHeader(name, "1"));
            answering("{\"text\":\"a\"}").serve(request, response);
        });
        HttpResponse<String> reply = server.get("/v1/notes");
        assertThat(reply.body()).isEqualTo("{\"text\":\"a\"}");
        assertThat(reply.headers().map())
                .containsKeys("x-total", "etag", "access-control-max-age", "x-frame-options", "content-type")
                .doesNotContainKey("x-debug");
    }

    @Test
    void theHeaderCheckCanBeSwitchedOff() throws Exception {
        Server.Application wrongTotal = (request, response) -> {
            response.setHeader("X-Total", "many");
            answering("{\"text\":\"a\"}").serve(request, response);
        };
        server.use(options(), wrongTotal);
        assertThat(server.get("/v1/notes").statusCode()).isEqualTo(500);
        server.use(
                FilterOptions.builder(
                        Server.validator().validateResponseHeaders(false).build()),
                wrongTotal);
        assertThat(server.get("/v1/notes").statusCode()).isEqualTo(200);
    }

    @Test
    void anUnansweredRequestGetsTheExample() throws Exception {
        for (Server.Application unanswered : List.<Server.Application>of(
                (request, response) -> {},
                (request, response) -> response.setStatus(501),
                (request, response) -> response.sendError(501))) {
            server.use(options().responseExamples(true), unanswered);
            HttpResponse<String> reply = server.get("/v1/notes");
            assertThat(reply.statusCode()).isEqualTo(200);
            assertThat(reply.body()).isEqualTo("{\"text\":\"from the document\"}");
        }
    }

    @Test
    void logOnlyAltersNothing() throws Exception {
        FilterOptions.Builder everything = options()
                .policy(Policy.of(Mode.LOG_ONLY))
                .setDefaultParameters(true)
                .stripResponseProperties(true)
                .stripResponseHeaders(true)
                .responseExamples(true);
        server.use(everything, (request, response) -> {
            response.setStatus(501);
            response.setHeader("X-Limit", String.valueOf(request.getParameter("limit")));
            answering(LEAKY).serve(request, response);
        });
        HttpResponse<String> reply = server.get("/v1/notes");
        assertThat(reply.statusCode()).isEqualTo(501);
        assertThat(reply.headers().firstValue("X-Limit")).contains("null");
        assertThat(reply.body()).isEqualTo(LEAKY);
    }
}
