package io.openapivalidation;

import static io.openapivalidation.Fixtures.document;
import static io.openapivalidation.Fixtures.faults;
import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.parameters;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.http.Request;
import io.openapivalidation.report.ValidationReport;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingTest {
    private static final String PETS = """
            servers: [{url: 'https://example.org/v1'}]
            paths:
              /pets:
                get: {operationId: list, parameters: [{name: limit, in: query, schema: {type: integer}}]}
                post: {operationId: add, parameters: [{name: dry, in: query, schema: {type: boolean}}]}
              /pets/{id}:
                get: {operationId: byId, parameters: [{name: id, in: path, schema: {type: integer}}]}
              /pets/{name}:
                get: {operationId: byName, parameters: [{name: name, in: path, schema: {type: string, pattern: '^[a-z]+$'}}]}
            """;

    private final OpenApiValidator pets = document("3.1.0", PETS).build();

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            {url: /} | /a
            {url: v1} | /v1/a
            {url: v1.0/x} | /v1.0/x/a
            {url: ./v1/} | /v1/a
            {url: api.example.org/v1} | /v1/a
            {url: 'localhost:8080'} | /a
            {url: //example.org/v1} | /v1/a
            {url: 'https://example.org/my%20api'} | /my%20api/a
            {url: '{root}/v1', variables: {root: {default: 'http://localhost:9091/x'}}} | /x/v1/a
            {url: '{host}/v1', variables: {host: {default: example.org}}} | /v1/a
            {url: '{{baseUrl}}'} | /a
            {url: '{scheme}://{host}:{port}/{base}', variables: {scheme: {default: http}, host: {default: h}, port: {default: 1}, base: {default: api}}} | /other/a
            {url: 'https://example.org/{base}', variables: {base: {default: api/v1}}} | /api/v1/a
            {url: 'https://example.org/v{major}', variables: {major: {default: '1'}}} | /v7/a
            """)
    void aServersPathIsTheBasePath(String server, String url) {
        OpenApiValidator validator = document("3.0.3", "servers: [" + server + "]\npaths: {/a: {get: {}}}")
                .build();
        assertThat(validator.operation("GET", url)).isPresent();
        assertThat(validator.operation("GET", "/one/two/three" + url)).isEmpty();
    }

    @Test
    void amongTemplatesOfOneShapeTheFirstThatIsSatisfiedWins() {
        assertThat(pets.validateRequest(get("/v1/pets/7")).operationId()).contains("byId");
        assertThat(pets.validateRequest(get("/v1/pets/rex")).operationId()).contains("byName");
        assertThat(faults(pets.validateRequest(get("/v1/pets/rex?x=1"))))
                .containsExactly("additionalParameters /request/query/x");
        assertThat(faults(pets.validateRequest(get("/v1/pets/R2")))).containsExactly("type /request/path/id");
    }

    @Test
    void aWrongMethodGetsItsStatusAndTheAllowedOnes() {
        ValidationReport report =
                pets.validateRequest(Request.builder("PUT", "/v1/pets").build());
        assertThat(report.status()).isEqualTo(405);
        assertThat(report.replyHeaders()).isEqualTo(Map.of("Allow", "GET, POST, HEAD"));
    }

    @Test
    void anUnknownPathGetsAdvice() {
        assertThat(pets.validateRequest(get("/v1/pets/")).toString()).endsWith("remove the trailing slash.");
        assertThat(pets.validateRequest(get("/pets")).toString()).endsWith("start it with /v1.");
        assertThat(pets.route(get("/v1/cats")).isUnderBasePath()).isTrue();
        assertThat(pets.route(get("/v11/pets")).isUnderBasePath()).isFalse();
    }

    @Test
    void optionsChangeTheBasePathTheSlashAndTheMethods() {
        OpenApiValidator validator = document("3.1.0", PETS)
                .basePath("api/")
                .ignoreTrailingSlash(true)
                .methodMap("HEAD")
                .methodMap("OPTIONS", "GET", "POST")
                .build();

        assertThat(validator.operation("GET", "/api/pets/")).isPresent();
        assertThat(validator.operation("GET", "/v1/pets")).isEmpty();
        assertThat(validator.operation("HEAD", "/api/pets")).isEmpty();
        assertThat(validator.operation("OPTIONS", "/api/pets?limit=1").map(Operation::id))
                .contains("list");
        assertThat(validator.operation("OPTIONS", "/api/pets?dry=true").map(Operation::id))
                .contains("add");
    }

    @Test
    void anOperationIsFoundByIdUrlOrTemplate() {
        Operation byId = pets.operation("byId").orElseThrow();
        assertThat(pets.operation("GET", "https://elsewhere.example/v1/pets/7#top"))
                .contains(byId);
        assertThat(pets.operationByTemplate("GET", "/pets/{petId:\\d{1,9}}")).contains(byId);
        assertThat(pets.operationByTemplate("GET", "/pets/{name}").map(Operation::id))
                .contains("byName");
        assertThat(pets.operationByTemplate("PUT", "/pets/{id}")).isEmpty();
    }

    @Test
    void anOperationTakesPathValuesFromTheUrlsEndOrFromTheCaller() {
        Operation byId = pets.operation("byId").orElseThrow();
        assertThat(byId.validateRequest(get("/gateway/pets/7")).isValid()).isTrue();
        assertThat(byId.validateRequest(get("/cats/7")).status()).isEqualTo(404);
        assertThat(byId.validateRequest(Request.builder("PUT", "/pets/7").build())
                        .status())
                .isEqualTo(405);
        assertThat(byId.validateRequest(get("/anything"), Map.of("id", "7")).isValid())
                .isTrue();
        assertThat(faults(byId.validateRequest(get("/anything"), Map.of("id", "%37"))))
                .containsExactly("type /request/path/id");
        assertThat(faults(byId.validateRequest(get("/anything"), Map.of())))
                .containsExactly("required /request/path/id");
    }

    @Test
    void variablesShareASegmentWithLiteralsLabelsAndMatrixParameters() {
        OpenApiValidator validator = parameters(
                        "/cars{colour}/{name}{type}",
                        "{name: colour, in: path, style: matrix, schema: {type: string}}",
                        "{name: name, in: path, schema: {type: string}}",
                        "{name: type, in: path, style: label, schema: {type: string}}")
                .build();
        Request request = get("/cars;colour=red/100%25.a.json");
        assertThat(validator.route(request).parameters(request).path())
                .isEqualTo(Map.of("colour", "red", "name", "100%.a", "type", "json"));
    }
}
