package io.openapivalidation.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentValidatorTest {

    private static List<Issue> issues(String version, String yaml) {
        return DocumentValidator.validate(Documents.of(version, yaml)).issues();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3.0.3 | x-a: 1 | | paths is required
            3.1.0 | x-a: 1 | | paths, components or webhooks
            3.1.0 | paths: {/a: {get: {operationId: x}, put: {operationId: x}}} | /paths/~1a/put/operationId | make it unique
            3.1.0 | paths: {/a: {get: {parameters: [{in: query, schema: {}}]}}} | /paths/~1a/get/parameters/0 | name is required
            3.1.0 | paths: {/a: {get: {parameters: [{name: a, in: body, schema: {}}]}}} | /paths/~1a/get/parameters/0/in | query, header, path or cookie
            3.1.0 | paths: {'/a/{id}': {get: {}}} | /paths/~1a~1{id}/get | {id} has no parameter
            3.1.0 | paths: {/a: {get: {parameters: [{name: id, in: path, required: true, schema: {}}]}}} | /paths/~1a/get/parameters/0 | no variable {id}
            3.1.0 | paths: {/a: {get: {responses: {2xx: {description: x}}}}} | /paths/~1a/get/responses/2xx | a range such as 4XX
            2.0 | paths: {/a: {get: {responses: {2XX: {description: x}}}}} | /paths/~1a/get/responses/2XX | a status such as 200 or default
            3.1.0 | components: {schemas: {A: {$ref: '#/components/schemas/B'}}} | /components/schemas/A/$ref | reference
            3.1.0 | components: {schemas: {A: {pattern: '('}}} | /components/schemas/A/pattern | pattern
            3.1.0 | paths: {/a: {get: {security: [{key: []}]}}} | /paths/~1a/get/security/0/key | No security scheme
            3.1.0 | paths: {'/{a}': {}, '/{b}': {}} | /paths/~1{b} | only in the names of its variables
            3.1.0 | paths: {/a: {get: {sumary: x}}} | /paths/~1a/get/sumary | did you mean summary?
            3.1.0 | paths: {/a: {query: {}}} | /paths/~1a/query | Version 3.1 has no field query
            """)
    void anErrorHasItsPlace(String version, String yaml, String pointer, String words) {
        assertThat(issues(version, yaml)).singleElement().satisfies(issue -> {
            assertThat(issue.severity()).isEqualTo(Issue.Severity.ERROR);
            assertThat(issue.pointer()).isEqualTo(Objects.toString(pointer, ""));
            assertThat(issue.line()).isEqualTo(pointer == null ? 1 : 3);
            assertThat(issue.message()).contains(words);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3.1.0 | {type: integer, maximum: 5, default: 6} | default | This default breaks its schema
            3.1.0 | {type: integer, examples: [1, x]} | examples/1 | This example breaks its schema
            3.1.0 | {type: string, nullable: true} | nullable | nullable does nothing in version 3.1
            3.0.3 | {type: string, const: a} | const | const does nothing in this version
            3.0.3 | {$ref: '#/components/schemas/B', maxLength: 1} | maxLength | does nothing beside $ref
            """)
    void aWarningLeavesTheDocumentUsable(String version, String schema, String place, String words) {
        List<Issue> issues = issues(version, "paths: {}\ncomponents: {schemas: {B: {}, A: " + schema + "}}");
        assertThat(issues).extracting(Issue::severity).containsOnly(Issue.Severity.WARNING);
        assertThat(issues)
                .filteredOn(issue -> issue.pointer().equals("/components/schemas/A/" + place))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void anIssueInAnotherFileNamesThatFile(@TempDir Path folder) throws IOException {
        Path entry = Documents.inSeveralFiles(folder);
        assertThat(DocumentValidator.validate(Documents.read(entry)).issues()).isEmpty();

        Files.writeString(folder.resolve("parts/pet.yaml"), "type: object\nproperties: {name: {$ref: absent.yaml}}");
        assertThat(DocumentValidator.validate(Documents.read(entry)).errors())
                .singleElement()
                .asString()
                .startsWith("parts/pet.yaml:2: ");
    }

    static Stream<Path> examples(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.publicData("oas-schema-tests/" + folder))) {
            return files.sorted().toList().stream();
        }
    }

    private static List<Issue> errorsOf(Path file) {
        Result<OpenApiDocument> read = DocumentReader.builder().build().read(file);
        return read.value().map(DocumentValidator::validate).orElse(read).errors();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.1/fail", "3.2/fail"})
    void theSpecificationsBadExamplesAreRefused(String folder) throws IOException {
        assertThat(examples(folder).filter(file -> errorsOf(file).isEmpty())).isEmpty();
    }

    @Test
    void theSpecificationsGoodExamplesPass() throws IOException {
        assertThat(examples("3.0/pass").toList())
                .isNotEmpty()
                .flatMap(DocumentValidatorTest::errorsOf)
                .isEmpty();
    }

    @Test
    void anUnknownFormatIsAWarning() {
        Result<OpenApiDocument> result = DocumentValidator.validate(
                Documents.of(
                        "3.1.0",
                        "paths: {/a: {get: {responses: {default: {description: D}}}}}\ncomponents: {schemas: {A: {format: emial}}}"));

        assertThat(result.ok()).isTrue();
        assertThat(result.issues()).extracting(Issue::pointer).containsExactly("/components/schemas/A/format");
    }
}
