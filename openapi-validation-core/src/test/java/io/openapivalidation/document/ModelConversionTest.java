package io.openapivalidation.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.OpenApiValidator;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelConversionTest {
    private static OpenAPI holding(SpecVersion version, Schema<?> schema) {
        return new OpenAPI(version).components(new Components().addSchemas("A", schema));
    }

    private static List<Boolean> verdicts(OpenAPI model, Object... values) {
        OpenApiValidator validator = OpenApiValidator.builder().document(model).build();
        assertThat(validator.warnings()).noneMatch(warning -> warning.message().contains("left out"));
        return Stream.of(values)
                .map(value -> validator.schema("A").validate(value).isValid())
                .toList();
    }

    @Test
    void aModelMadeFor31IsWrittenAs31() {
        assertThat(OpenApiDocument.of(new OpenAPI(SpecVersion.V31)).version()).isEqualTo("3.1");
        assertThat(OpenApiDocument.of(new OpenAPI()).version()).isEqualTo("3.0");
    }

    @ParameterizedTest
    @EnumSource(SpecVersion.class)
    void keywordsOfEitherVersionKeepTheirMeaning(SpecVersion version) {
        Schema<?> older = new Schema<>()
                .type("integer")
                .nullable(true)
                .minimum(BigDecimal.ONE)
                .exclusiveMinimum(true);
        Schema<?> newer = new Schema<>().types(Set.of("integer", "null")).exclusiveMinimumValue(BigDecimal.ONE);
        Schema<?> choice =
                new Schema<>().types(Set.of("integer", "boolean", "null")).minimum(BigDecimal.valueOf(2));
        Schema<?> combined = new Schema<>().nullable(true).addAllOfItem(new Schema<>()._const(2));

        for (Schema<?> schema : List.of(older, newer, choice, combined)) {
            assertThat(verdicts(holding(version, schema), 2, null, 1, "a")).containsExactly(true, true, false, false);
        }
    }

    @Test
    void whatHasNoPlaceIsAWarning() {
        OpenAPI model = holding(SpecVersion.V30, new Schema<>().propertyNames(new Schema<>().maxLength(1)));

        assertThat(OpenApiValidator.builder().document(model).build().warnings())
                .filteredOn(warning -> warning.message().contains("propertyNames is left out"))
                .extracting(Issue::pointer)
                .containsExactly("/components/schemas/A");
    }

    @Test
    void nullableBesideAReferenceComesBack() {
        OpenAPI model = Documents.of("3.0.3", """
                paths: {}
                components: {schemas: {A: {properties: {b: {$ref: '#/components/schemas/B', nullable: true}}}, B: {type: string}}}
                """).toModel();

        assertThat(verdicts(model, Collections.singletonMap("b", null), Map.of("b", 1)))
                .containsExactly(true, false);
    }
}
