package io.openapivalidation.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.text.MalformedException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whichever name is expected next, the one that came is read. */
class PropertyNamesTest {
    private static final JsonReader READER = new JsonReader(Limits.DEFAULTS);
    private static final List<String> LOOKALIKES = List.of(
            "",
            "a",
            "a\0",
            "a\"",
            "a\\",
            "a\\\"",
            "a\":1,\"b",
            "\\",
            "\n",
            "\\n",
            "é",
            "eight678",
            "eight6789",
            "sixteen890123456",
            "first678-a-last5678",
            "first678-b-last5678");

    private static int read(PropertyNames names, String object) {
        JsonScanner json = new JsonScanner(Utf8.of(object), READER);
        json.nextValue();
        json.firstProperty();
        KnownText name = names.read(json, names.start());
        assertThat(json.nextValue()).isEqualTo(JsonType.INTEGER);
        return name == null ? -1 : name.index();
    }

    private static String objectWith(String name) {
        return "{ " + TextNode.valueOf(name) + " :1,\"b\":2}";
    }

    @Test
    void noNameIsTakenForTheOneThatIsExpected() {
        for (String expected : LOOKALIKES) {
            for (String sent : LOOKALIKES) {
                PropertyNames names = new PropertyNames(LOOKALIKES);
                read(names, objectWith(expected));

                assertThat(read(names, objectWith(sent))).isEqualTo(LOOKALIKES.indexOf(sent));
                assertThat(read(names, objectWith(sent + "?"))).isEqualTo(-1);
            }
        }
    }

    @Test
    void anExpectedNameMayComeEscaped() {
        PropertyNames names = new PropertyNames(List.of("b", "a"));

        assertThat(read(names, "{\"a\":1}")).isEqualTo(1);
        assertThat(read(names, "{\"\\u0061\":1}")).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"name", "{\"name\"", "{\"name\"1}", "{'name\":1}", "{\"nam", "{", "{\"na\nme\":1}"})
    void aDamagedNameIsMalformedThoughItWasExpected(String object) {
        for (String expected : List.of("name", "na\nme")) {
            PropertyNames names = new PropertyNames(List.of(expected));
            read(names, objectWith(expected));

            assertThatThrownBy(() -> read(names, object)).isInstanceOf(MalformedException.class);
        }
    }
}
