package io.openapivalidation.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import org.junit.jupiter.api.Test;

class OpenApiContractTest {
    private final OpenApiContract contract = OpenApiContract.of("classpath:pets.yaml");
    private final Request tooMany = Request.builder("GET", "/pets?limit=9").build();

    @Test
    void aDocumentIsLoadedOnce() {
        assertThat(OpenApiContract.of("classpath:pets.yaml")).isSameAs(contract);
    }

    @Test
    void aFailureReadsLikeADiff() {
        Response numbers = Response.builder(200)
                .header("Content-Type", "application/json")
                .body("[\"Rex\", 7]")
                .build();
        assertThatThrownBy(() -> contract.assertConforms(tooMany, numbers))
                .isInstanceOf(AssertionError.class)
                .hasMessage("""
                GET /pets (listPets) disagrees with the document in 2 places:
                --- document
                +++ actual

                @@ /request/query/limit @@ #/paths/~1pets/get/parameters/0/schema/maximum
                - Query parameter limit must be at most 5.
                + ?limit=9

                @@ /response/body/1 @@ #/paths/~1pets/get/responses/200/content/application~1json/schema/items/type
                - body[1] must be a string, but is a number.
                + 7
                """);
    }

    @Test
    void reportsHaveAssertions() {
        ValidationReportAssert report =
                ValidationReportAssert.assertThat(contract.validator().validateRequest(tooMany));
        report.hasViolation("/request/query/limit", "maximum")
                .hasViolationsOnlyAt("/request/query/limit")
                .isFullyChecked();

        assertThatThrownBy(report::isValid).hasMessageContaining("- Query parameter limit must be at most 5.");
        assertThatThrownBy(() -> report.hasViolation("/request/query/limit", "type"))
                .hasMessageStartingWith("Expected a violation of type");
        assertThatThrownBy(report::hasViolationsOnlyAt).hasMessageContaining("nowhere else");
        assertThatThrownBy(ValidationReportAssert.assertThat(ValidationReport.builder()
                        .unchecked(UncheckedReason.NO_DECODER)
                        .build())::isFullyChecked)
                .hasMessageContaining("NO_DECODER");
    }
}
