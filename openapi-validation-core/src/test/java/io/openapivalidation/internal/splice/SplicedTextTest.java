package io.openapivalidation.internal.splice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.tree.SourceFile;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplicedTextTest {

    private static JsonNode tree(String text) {
        return SourceFile.parse("memory:/a", "a.yaml", text).root().json();
    }

    private static SplicedText splice(String text, JsonNode wanted) {
        return SplicedText.of(text, SourceFile.parse("memory:/a", "a.yaml", text), wanted);
    }

    /** The tree of the second text must turn the first into the second, to the byte. A pilcrow is a line break. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            a:¶  b: 1 # one¶  # next¶c: 2¶ => a:¶  b: 1 # one¶  d:¶    e: x¶  # next¶c: 2¶
            a:¶    b: 1 => a:¶    b: 1¶    c:¶        - x
            a:¶- x¶b: 1¶ => a:¶- x¶- z¶b: 1¶c:¶- z¶
            a:¶  - x # why¶  - z¶ => a:¶  # why¶  - z¶
            a:¶  r:¶    # keep¶    - 'x #1'¶  b: 1¶ => a:¶  # keep¶  b: 1¶
            a:¶  - b: 1¶    c: 2¶ => a:¶  - c: 2¶
            a:¶  - $ref: x # why¶ => a:¶  - allOf:¶      - $ref: x # why¶
            a:¶  - # first¶    b: 1¶ => a:¶  - # first¶    b: 1¶  - c: 2¶
            a:¶  d: |¶    text¶¶b: 1¶ => a:¶  d: |¶    text¶  e: 1¶¶b: 1¶
            type: string  # why¶ => type: [string, 'null']  # why¶
            a: {}¶b:¶c: "x"¶ => a:¶  d: "1"¶b: 2¶c: "x"¶
            a: { b: [x,  z], c: 1 }¶ => a: { b: [z], d: {e: '{f}'} }¶
            a: [x, z]¶ => a: [x]¶
            a: [x]¶ => a: [x, '🙂']¶
            é🙂: "\\/🙂"¶"ü": {b: 1}¶ => é🙂: "\\/🙂"¶"ü": {b: 1, c: 2}¶
            ? long¶: b: 1¶ => ? long¶: b: 1¶  c: 2¶d: 3¶
            a: &x {b: 1}¶c: *x¶ => a: &x {b: 1, d: 2}¶c: *x¶
            a: &x {b: 1}¶c: *x¶ => a: &x {b: 1}¶c:¶  b: 2¶
            a: &x {b: 1}¶c: *x¶ => a: &x {b: 2}¶c:¶  b: 1¶
            z: 1¶a: &x [b]¶c: *x¶ => z: 1¶c:¶  - b¶
            a: &x {b: 1}¶c:¶  <<: *x¶ => a: &x {b: 1}¶c:¶  <<: *x¶  b: 2¶
            {"a":{"b":1},"c":[]} => {"a":{"b":1,"d":["e"]},"c":[1]}
            {¶\t"a": [¶\t\t"x\\"",¶\t\t"z"¶\t]¶} => {¶\t"a": [¶\t\t"x\\""¶\t],¶\t"b": {¶\t\t"type": ["x", "null"]¶\t}¶}
            """)
    void onlyWhatChangesIsTouched(String before, String after) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            for (String mark : List.of("", "\uFEFF")) {
                String wanted = mark + after.replace("¶", lineEnd);
                assertThat(splice(mark + before.replace("¶", lineEnd), tree(wanted))
                                .text())
                        .isEqualTo(wanted);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: b",
                "x\n+evil: 1",
                "#",
                "*alias",
                "<<",
                "no",
                "1e3",
                "",
                " a",
                "'\"\\",
                "\u202Ea",
                "🙂",
                "a, b]"
            })
    void anyNameStaysTextOnOneLine(String name) {
        for (String text : List.of("a:\n  b: 'c'\n", "a: {b: \"c\"}\n", "{\"a\": {\"b\": 1}}\n")) {
            JsonNode wanted = tree(text).deepCopy();
            ((ObjectNode) wanted.get("a")).put(name, name);

            String spliced = splice(text, wanted).text();

            assertThat(tree(spliced)).isEqualTo(wanted);
            assertThat(spliced).doesNotContain("\u202E");
            assertThat(spliced.lines().count()).isLessThanOrEqualTo(text.lines().count() + 1);
        }
    }

    @Test
    void aDiffHasAHunkForEachPlaceAndMarksAMissingLineEnd() {
        String text = "a: 1\nb: 2\nc: 3\nd: 4\ne: 5\nf: 6\ng: 7\nh: 8\ni: 9";
        assertThat(splice(text, tree(text.replace("a: 1", "a: 0") + "\nj: 10")).diff("api.yaml"))
                .isEqualTo("""
                --- a/api.yaml
                +++ b/api.yaml
                @@ -1,4 +1,4 @@
                -a: 1
                +a: 0
                 b: 2
                 c: 3
                 d: 4
                @@ -6,4 +6,5 @@
                 f: 6
                 g: 7
                 h: 8
                -i: 9
                \\ No newline at end of file
                +i: 9
                +j: 10
                \\ No newline at end of file
                """);
    }

    @Test
    void aKeyMayBeLongerThanYamlAllowsWithoutAQuestionMark() {
        String key = "k".repeat(1100);
        JsonNode wanted = tree("{\"a\": {\"b\": 1, \"" + key + "\": {\"c\": 2}}}");
        for (String text : List.of("a:\n  b: 1\n", "a: {b: 1}\n")) {
            SourceFile parsed = SourceFile.parse("memory:/a", "a", text);
            assertThat(tree(SplicedText.of(text, parsed, wanted).text())).isEqualTo(wanted);
        }
    }

    @Test
    void anOverlayNamesItsFileByAUriReference() {
        assertThat(tree(Overlay.between("my parts/api #2.yaml", tree("a: 1"), tree("a: 2")))
                        .get("extends")
                        .asText())
                .isEqualTo("my%20parts/api%20%232.yaml");
    }

    @Test
    void anOverlayRemovesWhatAnUpdateCouldNotReplace() {
        String overlay = Overlay.between(
                "api.yaml",
                tree("{/it's: {required: [a, b], list: [{x: 1}]}}"),
                tree("{/it's: {required: [a], list: [{x: 2}, {z: 3}]}}"));
        assertThat(tree(overlay).get("actions")).isEqualTo(tree("""
                - {target: "$['/it\\\\'s'].required", remove: true}
                - {target: "$['/it\\\\'s'].list[0]", update: {x: 2}}
                - {target: "$['/it\\\\'s'].list", update: {z: 3}}
                - {target: "$['/it\\\\'s']", update: {required: [a]}}
                """));
    }

    /** {@link SplicedText} reads its result again, so each round also proves that the text holds the tree. */
    @Test
    void randomChangesSurviveEveryLayout() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            ObjectNode before = JsonNodeFactory.instance
                    .objectNode()
                    .put("openapi", "3.1.0")
                    .set("a", randomValue(random, 4));
            JsonNode after = before.deepCopy();
            ((ObjectNode) after).set("a", changed(after.get("a"), random));
            Notation level = new Notation(true, "\r\n", "    ", false, '"', false);
            for (String text : List.of(
                    before.toString(),
                    before.toPrettyString(),
                    Notation.PLAIN_YAML.document(before),
                    level.document(before).strip())) {
                assertThat(tree(splice(text, after).text())).as(text).isEqualTo(after);
            }
        }
    }

    private static JsonNode randomValue(Random random, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(4);
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (int i = kind == 0 ? 0 : random.nextInt(4); i > 0; i--) {
            object.set("k" + random.nextInt(6), randomValue(random, depth - 1));
        }
        ArrayNode array = object.arrayNode();
        object.forEach(array::add);
        return kind == 0 ? TextNode.valueOf("v #" + random.nextInt(3)) : kind == 1 ? array : object;
    }

    private static JsonNode changed(JsonNode value, Random random) {
        if (value instanceof ObjectNode object && random.nextInt(8) > 0) {
            ObjectNode result = object.objectNode();
            object.properties().forEach(member -> {
                if (random.nextInt(4) == 0) {
                    result.set("n" + random.nextInt(3), randomValue(random, 2));
                }
                if (random.nextInt(4) > 0) {
                    result.set(member.getKey(), changed(member.getValue(), random));
                }
            });
            return result;
        }
        if (value instanceof ArrayNode array && random.nextInt(8) > 0) {
            ArrayNode result = array.arrayNode();
            array.forEach(item -> result.addAll(random.nextInt(4) > 0 ? List.of(changed(item, random)) : List.of()));
            return random.nextBoolean() ? result : result.add(randomValue(random, 2));
        }
        return random.nextInt(3) > 0 ? value : randomValue(random, 2);
    }
}
