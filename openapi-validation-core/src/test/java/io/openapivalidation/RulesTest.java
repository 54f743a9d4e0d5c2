package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.faults;
import static io.openapivalidation.Fixtures.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.http.Request;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private final OpenApiValidator.Builder builder =
            bodySchema("3.1.0", "{properties: {a: {type: string}, list: {items: {minimum: 1}}}}");
    private final Request request = post("{'a':1,'list':[0]}");

    @Test
    void theLastMatchingRuleWins() {
        ValidationReport report = builder.rule(
                        Rule.of(Rule.Level.WARN).operation("addThing").code(ErrorCode.INVALID_BODY))
                .rule(Rule.of(Rule.Level.ERROR).keyword("type"))
                .rule(Rule.of(Rule.Level.IGNORE).code(ErrorCode.INVALID_RSP))
                .build()
                .validateRequest(request);
        assertThat(faults(report)).containsExactly("type /request/body/a");
        assertThat(report.warnings()).extracting(Violation::location).containsExactly("/request/body/list/0");
    }

    @ParameterizedTest
    @CsvSource({
        "/request/body/**, 0",
        "/**/0, 1",
        "/request/body/*, 1",
        "/request/body/l*/*, 1",
        "/request/body, 2",
        "/request/body/., 2"
    })
    void locationsMatchByPattern(String pattern, int left) {
        assertThat(builder.rule(Rule.of(Rule.Level.IGNORE).location(pattern))
                        .build()
                        .validateRequest(request)
                        .violations())
                .hasSize(left);
    }

    @Test
    void aRuleForAnUnknownOperationStopsStartUp() {
        assertThatThrownBy(builder.rule(Rule.of(Rule.Level.WARN).operation("addThings"))::build)
                .hasMessageEndingWith("did you mean addThing?");
    }
}
