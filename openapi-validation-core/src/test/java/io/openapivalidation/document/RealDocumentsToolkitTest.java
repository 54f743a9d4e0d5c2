package io.openapivalidation.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.Fixtures;
import io.openapivalidation.OpenApiValidator;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class RealDocumentsToolkitTest {

    @Test
    void eachSurvivesARoundTripAndGetsAModelAndACatalogue() throws IOException {
        assertThat(Fixtures.realDocuments()).isNotEmpty().allSatisfy(file -> {
            OpenApiDocument document = Documents.read(file);
            OpenApiDocument viaYaml = Documents.readText(DocumentWriter.yaml().write(document));
            OpenApiDocument viaBoth = Documents.readText(DocumentWriter.json(2).write(viaYaml));
            assertThat(DocumentWriter.compactJson()
                            .write(viaBoth)
                            .equals(DocumentWriter.compactJson().write(document)))
                    .as("the round trip")
                    .isTrue();

            assertThat(document.toModel().getInfo().getTitle()).isEqualTo(Documents.valueAt(document, "/info/title"));

            int operations = OpenApiValidator.builder()
                    .document(document)
                    .build()
                    .operations()
                    .size();
            String catalogue =
                    EndpointCatalog.byPath().despiteErrors().write(document).orElseThrow();
            assertThat(catalogue.lines().filter(line -> line.startsWith("### ")).count())
                    .isGreaterThanOrEqualTo(Math.max(1, operations));
        });
    }
}
