package io.openapivalidation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.node.IntNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.std.ToStringSerializer;

class JavaValuesTest {
    private static final SchemaValidator COUNTED = SchemaValidator.builder()
            .schemaText(
                    "{required: [item_count], properties: {item_count: {type: integer}}, additionalProperties: false}")
            .build();

    @tools.jackson.databind.annotation.JsonNaming(
            tools.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
    record ForJackson3(Object itemCount) {}

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record ForJackson2(Optional<Object> itemCount) {}

    record AsText(
            @tools.jackson.databind.annotation.JsonSerialize(using = ToStringSerializer.class)
            int count) {}

    record Failing(String name) {
        @Override
        public String name() {
            throw new IllegalStateException("the session is closed");
        }
    }

    @Test
    void aJackson3TreeIsCheckedAsTheJsonThatItHolds() {
        JsonMapper mapper = new JsonMapper();

        assertThat(COUNTED.validate(mapper.readTree("{\"item_count\":1}")).violations())
                .isEmpty();
        assertThat(Fixtures.faults(COUNTED.validate(mapper.readTree("{\"item_count\":\"a\"}"))))
                .containsExactly("type /item_count");
        assertThat(COUNTED.validate(Map.of("item_count", mapper.readTree("1"))).violations())
                .isEmpty();
    }

    @Test
    void theAnnotationsOfEitherJacksonCount() {
        assertThat(COUNTED.validate(new ForJackson3(1)).violations()).isEmpty();
        assertThat(COUNTED.validate(new ForJackson3(IntNode.valueOf(1))).violations())
                .isEmpty();
        assertThat(COUNTED.validate(new ForJackson2(Optional.of(1))).violations())
                .isEmpty();
        assertThat(COUNTED.withDefaults(List.of(new AsText(7)))).isEqualTo(List.of(Map.of("count", "7")));
    }

    @Test
    void anOptionalIsItsValueOrNull() {
        assertThat(COUNTED.withDefaults(List.of(Optional.of("a"), Optional.empty(), OptionalInt.of(2))))
                .isEqualTo(Arrays.asList("a", null, 2L));
    }

    @Test
    void aBeanThatCannotBeWrittenIsRefusedWithTheCause() {
        assertThat(COUNTED.validate(new Failing("a")).toString()).contains("[\"name\"]", "the session is closed");
        assertThat(COUNTED.validate(new ForJackson3(new Failing("a"))).toString())
                .contains("the session is closed");
    }
}
