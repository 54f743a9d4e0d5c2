package io.openapivalidation.servlet;

import static io.openapivalidation.servlet.Server.FORM;
import static io.openapivalidation.servlet.Server.JSON;
import static io.openapivalidation.servlet.Server.answering;
import static io.openapivalidation.servlet.Server.bodyOf;
import static io.openapivalidation.servlet.Server.echoing;
import static io.openapivalidation.servlet.Server.options;
import static io.openapivalidation.servlet.Server.validator;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.Violation;
import io.openapivalidation.servlet.Server.Application;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterTest {
    private static final String GOOD = "{\"text\":\"hello\"}";
    private static final String BAD = "{\"text\":7}";

    @RegisterExtension
    static final Server server = new Server();

    private static FilterOptions.Builder in(Mode mode) {
        return options().policy(Policy.of(mode));
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void theApplicationGetsAGoodBodyWhole(Mode mode) throws Exception {
        server.use(in(mode), echoing(Server::bodyOf));
        assertThat(server.post("/v1/notes", JSON, GOOD).body()).isEqualTo(GOOD);
        assertThat(server.outcome().unchecked())
                .isEqualTo(mode == Mode.OFF ? Set.of(UncheckedReason.OUT_OF_SCOPE) : Set.of());
    }

    @Test
    void aBadRequestGetsProblemDetailsWithEveryViolation() throws Exception {
        server.use(options(), echoing(request -> "reached"));
        HttpResponse<String> reply = server.post("/v1/notes?role=admin", JSON, BAD);
        assertThat(reply.statusCode()).isEqualTo(400);
        assertThat(reply.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        assertThat(new ObjectMapper().readTree(reply.body()).get("violations").findValuesAsText("location"))
                .containsExactly("/request/query/role", "/request/body/text");
        assertThat(server.outcome().refused()).isTrue();
    }

    @Test
    void routeMethodAndSecurityHaveTheirOwnStatuses() throws Exception {
        server.use(options(), echoing(request -> "reached"));
        assertThat(server.get("/v1/nothing").statusCode()).isEqualTo(404);
        assertThat(server.send(server.request("/v1/notes").DELETE()).headers().firstValue("Allow"))
                .hasValue("GET, POST, HEAD");
        assertThat(server.get("/v1/vault").statusCode()).isEqualTo(401);
        assertThat(server.get("/elsewhere").body()).isEqualTo("reached");
    }

    @Test
    void aBadResponseIsReplacedAndItsViolationsAreKeptFromTheClient() throws Exception {
        server.use(options(), answering(BAD));
        HttpResponse<String> reply = server.get("/v1/notes");
        assertThat(reply.statusCode()).isEqualTo(500);
        assertThat(reply.body()).contains("does not match").doesNotContain("text");

        server.use(options().exposeResponseViolations(true), answering(BAD));
        assertThat(server.get("/v1/notes").body()).contains("/response/body/text");
    }

    @Test
    void anErrorResponseIsReplacedOnlyOnRequest() throws Exception {
        Application teapot = (request, response) -> response.sendError(418);
        server.use(options(), teapot);
        assertThat(server.get("/v1/notes").statusCode()).isEqualTo(418);
        assertThat(server.outcome().responseReport().orElseThrow().violations())
                .extracting(Violation::location)
                .containsExactly("/response/status");

        server.use(options().validateResponseErrors(true), teapot);
        assertThat(server.get("/v1/notes").statusCode()).isEqualTo(500);
    }

    @Test
    void logOnlyReportsBothDirectionsAndOutlivesAListenerThatThrows() throws Exception {
        List<ValidationFailure.Direction> heard = new CopyOnWriteArrayList<>();
        server.use(
                in(Mode.LOG_ONLY).violationListener((failure, request) -> {
                    heard.add(failure.direction());
                    throw new IllegalStateException();
                }),
                answering(BAD));
        assertThat(server.post("/v1/notes", JSON, BAD).body()).isEqualTo(BAD);
        assertThat(server.outcome().requestReport().orElseThrow().violations())
                .extracting(Violation::location)
                .containsExactly("/request/body/text");
        assertThat(heard).containsExactly(ValidationFailure.Direction.values());
    }

    @Test
    void anOperationsPolicyWinsOverTheFilters() throws Exception {
        server.use(in(Mode.LOG_ONLY).policy("addNote", Policy.of(Mode.ENFORCE)), answering(GOOD));
        assertThat(server.get("/v1/notes?limit=99").statusCode()).isEqualTo(200);
        assertThat(server.post("/v1/notes", JSON, BAD).statusCode()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1//notes", "/v1/./notes", "/open/../v1/notes", "/v1/notes/", "/v1/n%6ftes;x"})
    void noSpellingReachesAnEnforcedOperationUnchecked(String path) throws Exception {
        server.use(options().unknownPath(UnknownPath.PASS).excludePaths("/open/**"), echoing(request -> "reached"));
        assertThat(server.post(path, JSON, BAD).statusCode()).isEqualTo(400);
    }

    @Test
    void anExchangeThatIsNotSampledIsNotWrapped() throws Exception {
        server.use(
                options().policy(Policy.inherited().sampleRate(0)),
                echoing(request -> request instanceof ServletRequestWrapper));
        assertThat(server.post("/v1/notes", JSON, BAD).body()).isEqualTo("false");
        assertThat(server.outcome().unchecked()).containsExactly(UncheckedReason.NOT_SAMPLED);
    }

    @ParameterizedTest
    @EnumSource(names = {"ENFORCE", "LOG_ONLY"})
    void formsAndUploadsAreCheckedAndStayReadable(Mode mode) throws Exception {
        server.use(in(mode), echoing(request -> request.getParameter("role") + " " + request.getParameter("text")));
        assertThat(server.post("/v1/notes?role=user", FORM, "text=a+b").body()).isEqualTo("user a b");
        assertThat(server.outcome().requestReport().orElseThrow().toJson())
                .isEqualTo("{\"valid\":true,\"operationId\":\"addNote\",\"violations\":[]}");

        String upload = "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\nhi\r\n--b--\r\n";
        assertThat(server.post("/v1/notes", "multipart/form-data; boundary=b", upload.formatted("text"))
                        .body())
                .isEqualTo("null hi");
        assertThat(server.outcome().requestReport().orElseThrow().isValid()).isTrue();
        server.post("/v1/notes", "multipart/form-data; boundary=b", upload.formatted("other"));
        assertThat(server.outcome().requestReport().orElseThrow().violations())
                .extracting(Violation::keyword)
                .containsExactly("required");
    }

    @Test
    void aFormFieldCannotStandInForAQueryParameterNorTheOtherWayRound() throws Exception {
        server.use(
                FilterOptions.builder(validator().additionalParameters(true).build()), echoing(request -> "reached"));
        assertThat(server.post("/v1/notes", FORM, "text=a&role=admin").body()).contains("/request/query/role");
        assertThat(server.post("/v1/notes?weight=heavy", FORM, "text=a").body()).contains("/request/body/weight");
        assertThat(server.post("/v1/notes?utm=x", FORM, "text=a&other=b").body())
                .isEqualTo("reached");
    }

    @ParameterizedTest
    @CsvSource({"10, 1000000, 413, OVER_LIMIT", "1000000, 10, 503, OVERLOADED"})
    void pastALimitEnforcingRefusesAndLogOnlyPasses(int bodyLimit, int budget, int status, UncheckedReason reason)
            throws Exception {
        FilterOptions.Builder options = FilterOptions.builder(
                        validator().maxRequestBodySize(bodyLimit).build())
                .maxBufferedSize(budget);
        server.use(options, echoing(Server::bodyOf));
        assertThat(server.post("/v1/notes", JSON, GOOD).statusCode()).isEqualTo(status);

        server.use(options.policy(Policy.of(Mode.LOG_ONLY)), echoing(Server::bodyOf));
        assertThat(server.post("/v1/notes", JSON, GOOD).body()).isEqualTo(GOOD);
        ExchangeOutcome outcome = server.outcome();
        assertThat(outcome.unchecked()).containsExactly(reason);
        assertThat(outcome.requestReport().orElseThrow().isValid()).isTrue();
    }

    @Test
    void theResponseOfAnAsynchronousDispatchIsEnforced() throws Exception {
        server.use(options(), (request, response) -> {
            if (request.getDispatcherType() == DispatcherType.REQUEST) {
                request.startAsync().dispatch();
            } else {
                answering(BAD).serve(request, response);
            }
        });
        assertThat(server.get("/v1/notes").body()).contains("does not match");
        assertThat(server.outcome().status()).isEqualTo(500);
    }

    @Test
    void aContentCodingThatAnEarlierFilterAnnouncedIsItsOwnAffair() throws Exception {
        Filter validation = new OpenApiValidationFilter(
                options().stripResponseProperties(true).build());
        Filter afterCompression = (request, response, chain) -> {
            ((HttpServletResponse) response).setHeader("Content-Encoding", "gzip");
            validation.doFilter(request, response, chain);
        };
        Map<String, Integer> statuses =
                Map.of("{\"text\":\"a\"}", 200, "{\"text\":\"a\",\"pin\":\"1\"}", 200, BAD, 500);
        for (Map.Entry<String, Integer> expected : statuses.entrySet()) {
            server.use(afterCompression, answering(expected.getKey()));
            HttpResponse<String> reply = server.get("/v1/notes");
            assertThat(reply.statusCode()).isEqualTo(expected.getValue());
            assertThat(reply.headers().allValues("Content-Encoding")).containsExactly("gzip");
        }
    }

    @Test
    void aContentCodingThatTheApplicationAnnouncesIsChecked() throws Exception {
        server.use(options(), (request, response) -> {
            response.setHeader("Content-Encoding", "gzip");
            answering("{\"text\":\"a\"}").serve(request, response);
        });
        HttpResponse<String> reply = server.get("/v1/notes");
        assertThat(reply.statusCode()).isEqualTo(500);
        assertThat(reply.headers().allValues("Content-Encoding")).isEmpty();
    }

    @Test
    void exchangesAreRecordedInAReport() throws Exception {
        ContractReport report = Server.NOTES.newContractReport();
        server.use(options().policy(Policy.of(Mode.LOG_ONLY)).recordTo(report), answering(BAD));
        for (String path : List.of("/v1/notes", "/v1/tags/4711", "/elsewhere")) {
            server.get(path);
            server.outcome();
        }
        assertThat(report.toJson())
                .contains("/response/body/text", "/v1/tags/{}")
                .doesNotContain("4711", "elsewhere");
    }

    @Test
    void aBeforeHandlerCanMendARequest() throws Exception {
        BeforeHandler mend = (request, report) -> Optional.of(AlteredRequest.of(request)
                .body(bodyOf(request).replace("7", "\"7\""))
                .parameter("role", "user")
                .header("X-Mended", "yes")
                .build());
        server.use(
                options().beforeHandler(mend),
                echoing(request -> String.join(
                        " ",
                        bodyOf(request),
                        "" + request.getContentLength(),
                        request.getQueryString(),
                        request.getParameter("role"),
                        request.getHeader("x-mended"))));
        assertThat(server.post("/v1/notes?role=admin", JSON, BAD).body())
                .isEqualTo("{\"text\":\"7\"} 12 role=user user yes");
    }

    @Test
    void anErrorHandlerWritesTheReplyOrDeclines() throws Exception {
        server.use(
                options().errorHandler((failure, request, response) -> {
                    if (failure.direction() == ValidationFailure.Direction.REQUEST) {
                        return false;
                    }
                    response.getWriter().print("sorry");
                    return true;
                }),
                answering(BAD));
        assertThat(server.get("/v1/notes"))
                .extracting(HttpResponse::statusCode, HttpResponse::body)
                .containsExactly(500, "sorry");
        assertThat(server.get("/v1/notes?limit=99").body()).contains("violations");
    }

    @Test
    void aHandlerThatThrowsGivesA500AndNeverAPass() throws Exception {
        server.use(
                options().beforeHandler((request, report) -> {
                    throw new IllegalStateException();
                }),
                answering(GOOD));
        assertThat(server.get("/v1/notes?limit=99").statusCode()).isEqualTo(500);
        assertThat(server.outcome().unchecked()).contains(UncheckedReason.INTERNAL_ERROR);
    }
}
