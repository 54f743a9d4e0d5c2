package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.faults;
import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.ok;
import static io.openapivalidation.Fixtures.parameters;
import static io.openapivalidation.Fixtures.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.http.Request;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private final OpenApiValidator anything = bodySchema("3.1.0", "{}").build();

    private static void assertOverLimit(ValidationReport report, int status, String words) {
        assertThat(report.violations()).singleElement().satisfies(violation -> {
            assertThat(violation.keyword()).isEqualTo(Violation.LIMIT);
            assertThat(violation.message()).contains(words);
        });
        assertThat(report.status()).isEqualTo(status);
        assertThat(report.unchecked()).containsExactly(UncheckedReason.OVER_LIMIT);
    }

    @Test
    void nestingIsLimited() {
        assertThat(anything.validateRequest(post("[".repeat(200) + "]".repeat(200)))
                        .isValid())
                .isTrue();
        assertOverLimit(anything.validateRequest(post("[".repeat(201) + "]".repeat(201))), 400, "200 levels");
        assertOverLimit(anything.validateRequest(post("{'a':".repeat(100_000))), 400, "200 levels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999999999", "1e-999999999", "1e1000", "0e99999999999999999999"})
    void numbersAreLimitedAsWrittenOut(String number) {
        assertOverLimit(anything.validateRequest(post(number)), 400, "1000 digits");
        assertOverLimit(
                parameters("/", "{name: p, in: query, schema: {type: number}}")
                        .build()
                        .validateRequest(get("/?p=" + number)),
                400,
                "1000 digits");
    }

    @Test
    void numbersAndNamesUpToTheLimitPass() {
        assertThat(anything.validateRequest(post("[1e999," + "9".repeat(1000) + ",{'" + "n".repeat(100_000) + "':1}]"))
                        .isValid())
                .isTrue();
        assertOverLimit(anything.validateRequest(post("9".repeat(1001))), 400, "1000 digits");
    }

    @Test
    void sizeIsLimitedBeforeAndAfterInflating() throws IOException {
        OpenApiValidator small = bodySchema("3.1.0", "{}")
                .maxRequestBodySize(1000)
                .maxResponseBodySize(2)
                .build();
        Request bomb = Request.builder("POST", "/things")
                .header("Content-Type", "application/json")
                .header("Content-Encoding", "gzip")
                .body(BodiesTest.gzip(new byte[500_000]))
                .build();

        assertThat(small.validateRequest(post("1" + " ".repeat(999))).isValid()).isTrue();
        assertOverLimit(small.validateRequest(post("1" + " ".repeat(1000))), 413, "1000 bytes");
        assertOverLimit(small.validateRequest(bomb), 413, "1000 bytes");
        assertOverLimit(small.validateResponse(post("1"), ok("123")), 500, "2 bytes");
    }

    @Test
    void parametersAreLimited() {
        OpenApiValidator validator = parameters("/", "{name: p, in: query, style: deepObject, schema: {type: object}}")
                .build();
        assertOverLimit(validator.validateRequest(get("/?" + "p[]=1&".repeat(10_001))), 400, "10000");
        assertOverLimit(validator.validateRequest(get("/?p" + "[a]".repeat(201) + "=1")), 400, "200 levels");
    }

    @Test
    void violationsAreLimited() {
        String numbers = "[" + "1,".repeat(200_000) + "1]";
        assertThat(bodySchema("3.1.0", "{items: {type: string}}")
                        .build()
                        .validateRequest(post(numbers))
                        .violations())
                .hasSize(100);
        assertThat(bodySchema("3.1.0", "{items: {type: string}}")
                        .maxViolations(1)
                        .build()
                        .validateRequest(post(numbers))
                        .violations())
                .hasSize(1);
    }

    @Test
    void ignoredViolationsCannotCrowdOutARealOne() {
        OpenApiValidator validator = bodySchema("3.1.0", "{items: {type: integer, minimum: 2}}")
                .rule(Rule.of(Rule.Level.IGNORE).keyword("minimum"))
                .build();
        assertThat(faults(validator.validateRequest(post("[" + "1,".repeat(500) + "true]"))))
                .containsExactly("type /request/body/500");
        assertOverLimit(validator.validateRequest(post("[" + "1,".repeat(20_000) + "true]")), 400, "tolerated faults");
    }

    /** Without remembered verdicts, each of these would take 2 to the 150th steps. */
    @ParameterizedTest
    @ValueSource(strings = {"oneOf", "anyOf", "allOf"})
    void branchesThatDescendIntoOneMemberDoNotDoubleTheWork(String keyword) {
        String next = "properties: {next: {$ref: '#/components/schemas/Chain'}}";
        OpenApiValidator validator = bodySchema(
                        "3.1.0",
                        "{$ref: '#/components/schemas/Chain'}",
                        "Chain: {type: object, %s: [{%s, maxProperties: %d}, {%s}]}"
                                .formatted(keyword, next, keyword.equals("allOf") ? 1 : 0, next))
                .build();
        assertThat(validator
                        .validateRequest(post("{'next':".repeat(150) + "{'end':1}" + "}".repeat(150)))
                        .violations())
                .isEmpty();
        assertThat(validator
                        .validateRequest(post("{'next':".repeat(150) + "1" + "}".repeat(150)))
                        .violations())
                .hasSize(1);
    }
}
