package io.openapivalidation.internal.schema.acceptor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.NullNode;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.evaluation.Foreknowledge;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScreeningTest {
    private static final String ROW = "{\"name\":\"Ingrid\",\"n\":1}";

    @Test
    void onlyTheWayToAFaultIsSuspected() {
        Engines engines = Engines.of("{items: {properties: {n: {type: integer}}}}", Limits.DEFAULTS);
        Screening screening = engines.screen(Utf8.of("[" + ROW + "," + ROW.replace("1", "null") + "," + ROW + "]"));

        Foreknowledge.Suspects rows = screening.suspects(engines.schema(), screening.tree());
        assertThat(rows.members()).containsOnlyKeys(1);
        assertThat(screening.suspects(
                        engines.schema().keywords().items().rest(),
                        rows.members().get(1)))
                .isEqualTo(new Foreknowledge.Suspects(Map.of("n", NullNode.getInstance()), true));
    }

    @Test
    void faultsBeyondThoseThatAreNotedAreStillFound() {
        Limits manyViolations = new Limits(1 << 20, 1 << 20, 200, 1000, 100, 5000);
        Engines engines = Engines.of("{items: {required: [id], properties: {n: {type: string}}}}", manyViolations);

        assertThat(engines.compare(Collections.nCopies(1500, ROW).toString().getBytes(UTF_8)))
                .isFalse();
    }

    @Test
    void aFlawInAValidPartIsStillReported() {
        Engines engines = Engines.of(
                "{items: {type: object, anyOf: [{type: string, properties: {name: {pattern: '('}}}, {}]}}",
                Limits.DEFAULTS);

        assertThat(engines.compare(("[" + ROW + ",1]").getBytes(UTF_8))).isFalse();
    }

    @Test
    void nestedChoicesThatAPropertyTellsApartAreNotTriedOneByOne() {
        String branch = "{properties: {next: {$ref: '#'}, kind: {const: %s}}}";
        Engines engines =
                Engines.of("{oneOf: [" + branch.formatted("a") + ", " + branch.formatted("2") + "]}", Limits.DEFAULTS);
        String chain = "{\"next\":".repeat(150) + "{\"kind\":\"a\"}" + ",\"k\\u0069nd\":2.0}".repeat(150);

        assertThat(engines.compare(chain.getBytes(UTF_8))).isTrue();
        assertThat(engines.compare(chain.replace("\"a\"", "3").getBytes(UTF_8))).isFalse();
    }
}
