package io.openapivalidation;

import static io.openapivalidation.Drift.reply;
import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.ok;
import static io.openapivalidation.Fixtures.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.Drift.Exchange;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.suggest.PatchPaths;
import io.openapivalidation.internal.tree.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuggestedOperationsTest {
    private static final String JSON = "application/json";
    private static final String PROBLEM = "application/problem+json";
    private static final String THING = "{$ref: '#/components/schemas/Thing'}";
    private static final String GET = "/paths/~1things~1{id}/get";

    private static Drift things(Exchange... exchanges) {
        return Drift.of("3.0.3", """
                paths:
                  /things:
                    post:
                      operationId: addThing
                      requestBody:
                        required: true
                        content: {application/json: {schema: %1$s}}
                      responses:
                        '200': {description: OK, content: {application/json: {schema: %1$s}}}
                        '400': {$ref: '#/components/responses/Refused'}
                  /things/{id}:
                    get:
                      operationId: getThing
                      parameters:
                        - {name: id, in: path, required: true, schema: {type: integer}}
                      responses:
                        '200': {description: OK, content: {application/json: {schema: %1$s}}}
                        '202': {description: Later}
                        '500': {description: Broken}
                  /secrets:
                    get:
                      security: [{key: []}]
                      responses: {'204': {description: None}}
                components:
                  securitySchemes: {key: {type: apiKey, in: header, name: Key}}
                  responses:
                    Refused: {description: Refused, content: {application/json: {schema: {$ref: '#/components/schemas/Error'}}}}
                  schemas:
                    Error: {type: object, required: [code], properties: {code: {type: integer}}}
                    Thing:
                      type: object
                      required: [name]
                      properties:
                        name: {type: string}
                        size: {type: integer}
                        password: {type: string, writeOnly: true}
                """.formatted(THING), exchanges);
    }

    @Test
    void aNewMediaTypeKeepsTheSchemaThatIsMeantForIt() {
        Drift cured = things(
                        new Exchange(get("/things/1"), reply(200, "application/hal+json", "{'name':'x','size':null}")))
                .cured();
        cured.assertHas(GET + "/responses/200/content/application~1hal+json", "{schema: " + THING + "}");
        cured.assertHas("/components/schemas/Thing/properties/size", "{type: integer, nullable: true}");
    }

    @Test
    void aBodyOfAnotherKindDoesNotLoosenTheDeclaredSchema() {
        Drift cured = things(new Exchange(post("{'name':'x'}"), reply(400, PROBLEM, "{'title':'No'}")))
                .cured();
        cured.assertHas(
                "/components/responses/Refused/content/application~1problem+json/schema",
                "{type: object, properties: {title: {type: string}}}");
        cured.assertHas("/components/schemas/Error/required", "[code]");
    }

    @Test
    void aNewStatusReusesWhatTheDocumentHas() {
        Drift cured = things(
                        new Exchange(post("{'name':'x'}"), reply(201, JSON, "{'name':'x'}")),
                        new Exchange(get("/things/1"), reply(400, JSON, "{'code':1}")),
                        new Exchange(get("/things/1"), reply(404, "", "")))
                .cured();
        cured.assertHas(
                "/paths/~1things/post/responses/201",
                "{description: Created, content: {application/json: {schema: " + THING + "}}}");
        cured.assertHas(GET + "/responses/400", "{$ref: '#/components/responses/Refused'}");
        cured.assertHas(GET + "/responses/404", "{description: Not Found}");
    }

    @Test
    void bodiesAndParametersBecomeOptionalOrDeclared() {
        Drift cured = things(
                        new Exchange(Request.builder("POST", "/things").build(), ok("{'name':'x'}")),
                        new Exchange(post("{'name':'x'}"), reply(400, "", "")),
                        new Exchange(get("/things/1?page=2&tag=a&tag=b"), reply(202, "text/plain", "soon")))
                .cured();
        cured.assertHas("/paths/~1things/post/requestBody/required", "false");
        cured.assertHas("/paths/~1things/post/responses/400", "{description: Refused}");
        cured.assertHas(GET + "/responses/202/content", "{text/plain: {schema: {type: string}}}");
        cured.assertHas(GET + "/parameters/1", "{name: page, in: query, schema: {type: integer}}");
        cured.assertHas(GET + "/parameters/2", "{name: tag, in: query, schema: {type: array, items: {type: string}}}");
    }

    @Test
    void aServedRouteBecomesAnOperationThatFollowsTheDocumentsTemplates() {
        Drift cured = things(
                        new Exchange(Request.builder("DELETE", "/things/7").build(), reply(204, "", "")),
                        new Exchange(get("/things/7/parts?all=true"), ok("[1]")))
                .cured();
        String id = "{name: id, in: path, required: true, schema: {type: integer}}";
        cured.assertHas(
                "/paths/~1things~1{id}/delete",
                "{parameters: [" + id + "], responses: {'204': {description: No Content}}}");
        cured.assertHas(
                "/paths/~1things~1{id}~1parts/get/parameters",
                "[" + id + ", {name: all, in: query, schema: {type: boolean}}]");
    }

    @Test
    void idsThatLookLikeWordsJoinTheOthers() {
        Drift drift =
                things(new Exchange(get("/boxes/a1b2c3"), ok("{}")), new Exchange(get("/boxes/abc-def"), ok("{}")));
        drift.curedByRecording();
        assertThat(drift.fromRecording().suggest().edits())
                .extracting(Suggestion.Entry::summary)
                .containsExactly("Add the operation GET /boxes/{boxId}.");
    }

    @Test
    void anOperationWhoseOwnServersAreWrongGetsTheDocuments() {
        Drift.of("3.1.0", """
                        servers: [{url: /v1}]
                        paths:
                          /things: {get: {servers: [{url: /beta}], responses: {'204': {description: None}}}}
                        """, new Exchange(get("/v1/things"), reply(204, "", "")))
                .curedByRecording()
                .assertHas("/paths/~1things/get/servers", "[{url: /beta}, {url: /v1}]");
    }

    @Test
    void aPathThatAReportHasMostlyMaskedIsNotGuessed() {
        Suggestion suggestion =
                things(new Exchange(get("/admin/daily/totals"), ok("{}"))).fromReport();
        assertThat(suggestion.edits()).isEmpty();
        assertThat(suggestion.toText()).contains("keeps too little of this path");
    }

    @Test
    void swaggerGetsItsOwnIdiom() {
        Drift cured = Drift.of(
                        "2.0",
                        """
                        basePath: /
                        produces: [application/json]
                        paths:
                          /things:
                            post:
                              responses:
                                200: {description: OK, schema: {type: object}}
                        """,
                        new Exchange(post("{'a':1}"), reply(200, PROBLEM, "{}")),
                        new Exchange(Request.builder("POST", "/things?q=x").build(), reply(201, JSON, "[1]")))
                .cured();
        cured.assertHas("/paths/~1things/post/produces", "[application/json, application/problem+json]");
        cured.assertHas(
                "/paths/~1things/post/responses/201",
                "{description: Created, schema: {type: array, items: {type: integer}}}");
        assertThat(cured.document())
                .contains("        201:\n", "- name: q\n          in: query\n          type: string", "in: body");
    }

    @Test
    void whatMustStayIsListedWithItsReason() {
        Drift drift = things(
                new Exchange(post("{}"), reply(400, JSON, "{'code':1}")),
                new Exchange(get("/things/1"), ok("{'name':'x','password':'s3cret'}")),
                new Exchange(get("/things/1"), reply(500, PROBLEM, "{}")),
                new Exchange(get("/things/1"), reply(503, "", "")),
                new Exchange(get("/secrets"), reply(204, "", "")),
                new Exchange(get("/things/1?x@example.org=1"), ok("{'name':'x'}")),
                new Exchange(get("/anything"), reply(500, "", "")));
        for (Suggestion suggestion : List.of(drift.fromRecording().suggest(), drift.fromReport())) {
            assertThat(suggestion.toDiff()).isEmpty();
            assertThat(suggestion.declined()).hasSize(6);
            assertThat(suggestion.toText())
                    .contains("The request failed", "write-only", "5xx", "security requirement", "looks like data")
                    .doesNotContain("anything");
        }
    }

    @Test
    void aNewResponseDoesNotLegaliseTheLeakOfAWriteOnlyProperty() {
        String leak = "{'name':'x','password':'s3cret'}";
        for (Exchange exchange : List.of(
                new Exchange(get("/things/1"), reply(201, JSON, leak)),
                new Exchange(get("/things/1"), reply(202, JSON, leak)),
                new Exchange(get("/things/1"), reply(200, "application/vnd.thing+json", leak)),
                new Exchange(get("/things"), ok("{'page':[" + leak + "]}")),
                new Exchange(Request.builder("PUT", "/things/1").build(), ok(leak)))) {
            Drift drift = things(exchange);
            for (Suggestion suggestion : List.of(drift.fromRecording().suggest(), drift.fromReport())) {
                assertThat(suggestion.edits()).hasSize(1);
                assertThat(drift.after(suggestion).fromRecording().suggest().declined())
                        .singleElement()
                        .asString()
                        .contains("password is write-only");
            }
        }
    }

    @Test
    void aNewAlternativeKeepsTheWriteOnlyPropertiesOfTheOthers() {
        Drift drift = Drift.of("3.1.0", """
                paths: {/things: {get: {responses: {'200': {description: OK, content: {application/json: {schema: {oneOf: [
                  {required: [kind], properties: {kind: {enum: [cat]}, pin: {writeOnly: true}}},
                  {required: [kind], properties: {kind: {enum: [dog]}}}]}}}}}}}}
                """, new Exchange(get("/things"), ok("{'kind':'eel','pin':1}")));

        assertThat(drift.fromRecording().suggest().toText()).contains("Add an alternative", "pin is write-only");
    }

    @Test
    void aPathWithADoubledSlashIsNotAdded() {
        Suggestion suggestion = things(
                        new Exchange(get("http://localhost//things/1"), ok("{'name':'x'}")),
                        new Exchange(get("/things//1"), ok("{'name':'x'}")))
                .fromRecording()
                .suggest();

        assertThat(suggestion.edits()).isEmpty();
        assertThat(suggestion.declined())
                .hasSize(2)
                .allMatch(fault -> fault.remark().contains("two slashes"));
    }

    @Test
    void severalWordsWithTheSameReplyAreIds() {
        Drift drift = things(
                new Exchange(get("/users/alice"), ok("{'age':1}")),
                new Exchange(get("/users/bob"), ok("{'age':2}")),
                new Exchange(get("/users/carol"), ok("{'age':3}")),
                new Exchange(get("/stats/disk"), ok("{'free':1}")),
                new Exchange(get("/stats/heap"), ok("{'used':1}")),
                new Exchange(get("/stats/load"), ok("{'mean':1}")));

        assertThat(drift.curedByRecording().document())
                .contains("/users/{userId}:", "/stats/disk:", "/stats/heap:", "/stats/load:")
                .doesNotContain("alice", "bob", "carol");
    }

    @Test
    void aSchemaInAFileOfSchemasIsCalledByItsName(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("schemas.yaml"), "Pet: {properties: {age: {type: integer}}}");
        Path entry = Files.writeString(folder.resolve("api.yaml"), """
                openapi: 3.1.0
                info: {title: Test, version: '1'}
                paths: {/pet: {get: {responses: {'200': {description: OK, content: {application/json: {schema: {$ref: 'schemas.yaml#/Pet'}}}}}}}}
                """);

        Suggestion suggestion = OpenApiValidator.builder()
                .document(entry.toString())
                .build()
                .suggester()
                .recording(replay -> replay.accept(get("/pet"), ok("{'age':null}")))
                .suggest();

        assertThat(suggestion.toText()).contains("Allow null for Pet.age.");
    }

    @Test
    void anEditSaysHowOftenAndWhatElseItReaches() {
        Exchange unnamed = new Exchange(get("/things/1"), ok("{}"));
        Drift drift = things(unnamed, unnamed, new Exchange(get("/things/1"), ok("{'name':null}")));

        Suggestion suggestion = drift.fromRecording().minExchanges(2).suggest();

        assertThat(suggestion.toText()).isEqualTo("""
                1 edit:
                  openapi:34: Make the property name of Thing optional. (2 of 3 exchanges, 66%)
                    It is shared by 2 operations. This can break clients that count on it.
                Not edited:
                  It was seen in fewer than 2 exchanges.
                    openapi:36: name must be a string, but is null. (1 of 3 exchanges, 33%)
                The edits cure 2 of 3 drifted exchanges (66%).
                """);
    }

    @Test
    void thePageOffersThePatchOrForSpringdocAnAnnotation() {
        Drift drift = things(new Exchange(get("/things/1?%3Cscript%3E=1"), reply(201, "", "")));
        Suggester suggester = drift.validator().suggester().report(drift.report(drift.validator()));

        assertThat(suggester.suggest().toHtml(1, "patch"))
                .contains("Add the response 201 to getThing.", "@ResponseStatus", "href=\"patch\"", "&#60;script&#62;")
                .doesNotContain("<script");
        assertThat(suggester.generated(true).suggest().toHtml(1, "patch"))
                .contains("@ApiResponse")
                .doesNotContain("href=");
    }

    @Test
    void theEditGoesIntoTheFileThatHoldsTheRule(@TempDir Path folder) throws IOException {
        Path thing = Files.writeString(
                Files.createDirectory(folder.resolve("the parts")).resolve("thing.json"),
                "{\"properties\": {\"a\": {\"type\": \"string\"}}}");
        Path entry = Files.writeString(folder.resolve("api.yaml"), """
                openapi: 3.1.0
                info: {title: Test, version: '1'}
                paths: {/things: {get: {responses: {'200': {description: OK, content: {application/json: {schema: {$ref: the%20parts/thing.json}}}}}}}}
                """);
        Suggester suggester = OpenApiValidator.builder()
                .document(entry)
                .build()
                .suggester()
                .exchange(get("/things"), ok("{'a':null}"));
        Suggestion suggestion = suggester.suggest();

        assertThat(suggestion.toDiff()).startsWith("--- a/the parts/thing.json\t\n");
        suggestion.write();

        assertThat(thing).content().contains("\"null\"");
        assertThatThrownBy(suggester.suggest()::write).hasMessageContaining("has changed since it was loaded");
    }

    @Test
    void aFileFromAJarIsNamedAsItsSource() {
        for (String uri : List.of(
                "classpath:/api/a.yaml",
                "jar:nested:/app.jar/!BOOT-INF/classes/!/api/a.yaml",
                "jar:file:/lib.jar!/api/a.yaml",
                "file:/app/target/classes/api/a.yaml")) {
            SourceFile file = SourceFile.parse(uri, "a.yaml", "a: 1");
            assertThat(PatchPaths.of(file, List.of(file), Path.of(""))).isEqualTo("src/main/resources/api/a.yaml");
        }
    }
}
