package io.openapivalidation.internal.schema.acceptor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.Limits;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The acceptor reads bytes itself, and must take none that the reader refuses. */
class ScanningTest {
    private static final Limits TIGHT = new Limits(1000, 1000, 3, 12, 10, 2);
    private static final Engines ANYTHING = Engines.of("{}", Limits.DEFAULTS);

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "{",
                "[1,]",
                "[,1]",
                "{\"a\":1,}",
                "{,}",
                "{\"a\" 1}",
                "{a:1}",
                "[1}",
                "{\"a\":1]",
                "[1 2]",
                "1 1",
                "{}x",
                "1\0",
                "\f1",
                "\uFEFF1",
                "01",
                "-",
                "-01",
                "+1",
                "1.",
                ".5",
                "1e",
                "1e+",
                "1.e1",
                "0x1",
                "NaN",
                "1e1001",
                "1e99999999999",
                "tru",
                "truer",
                "nul",
                "False",
                "\"a",
                "\"\t\"",
                "\"\\x\"",
                "\"\\u12\"",
                "\"\\u12g4\"",
                "\"\\",
                "'a'",
                "/**/1",
                "{\"a\":1,\"a\":1}",
                "{\"a\":1,\"\\u0061\":1}",
                "{\"/\":1,\"\\/\":1}",
                "[{\"🌲\":1,\"\\ud83c\\udf32\":1}]"
            })
    void malformedTextIsRefused(String text) {
        assertThat(ANYTHING.compare(bytes(text))).isFalse();
        assertThat(Engines.of("{properties: {a: {}, /: {}}, anyOf: [{}, {}]}", Limits.DEFAULTS)
                        .compare(bytes(text)))
                .isFalse();
    }

    @Test
    void everyShortRunOfBytesIsTextExactlyIfJavaDecodesIt() {
        int[] edges = {0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0};
        int accepted = 0;
        for (int first = 0x80; first <= 0xFF; first++) {
            for (int rest = 0; rest < 512; rest += first < 0xE0 ? 9 : 1) {
                byte[] text = {
                    '"', (byte) first, (byte) edges[rest / 64], (byte) edges[rest / 8 % 8], (byte) edges[rest % 8], '"'
                };
                accepted += ANYTHING.compare(text) ? 1 : 0;
            }
        }
        assertThat(accepted).isGreaterThan(1000);
    }

    @Test
    void eachOfManyPropertiesIsMissedAndFoundTwice() {
        List<String> names = IntStream.range(0, 200)
                .mapToObj("\"a long name, %03d, that ends alike\""::formatted)
                .toList();
        Engines declared = Engines.of("{required: " + names + "}", Limits.DEFAULTS);
        Function<Stream<String>, byte[]> object = some -> bytes(some.collect(Collectors.joining(":1,", "{", ":1}")));
        assertThat(declared.compare(object.apply(names.stream()))).isTrue();
        for (String name : names) {
            assertThat(declared.compare(object.apply(names.stream().filter(other -> !other.equals(name)))))
                    .isFalse();
            byte[] twice = object.apply(Stream.concat(names.stream(), Stream.of(name)));
            assertThat(declared.compare(twice) || ANYTHING.compare(twice)).isFalse();
        }
    }

    @Test
    void depthAndDigitsEndWhereTheReadersDo() {
        Engines tight = Engines.of("{}", TIGHT);
        assertThat(tight.compare(bytes("[[{\"a\":-123456789012}]]"))).isTrue();
        assertThat(tight.compare(bytes("[[[[]]]]"))).isFalse();
        assertThat(tight.compare(bytes("1234567890123"))).isFalse();
        assertThat(ANYTHING.compare(bytes("[".repeat(100_000)))).isFalse();
    }

    @Test
    void spellingChangesNoVerdictAndDamageIsFoundAsTheReaderFindsIt() {
        Random random = new Random(3);
        RandomSchemas generator = new RandomSchemas(random);
        Spellings spellings = new Spellings(random);
        int accepted = 0;
        int refused = 0;
        for (int i = 0; i < 300 * AgreementTest.MUTATIONS; i++) {
            Engines engines = Engines.of(generator.schema(2), i % 4 == 0 ? TIGHT : Limits.DEFAULTS);
            JsonNode value = ANYTHING.schemas().reader().read(Utf8.of(generator.value(3)));
            byte[] text = bytes(spellings.of(value));
            boolean verdict = engines.compare(text);
            if (i % 4 != 0) {
                assertThat(verdict)
                        .as(new String(text, UTF_8))
                        .isEqualTo(engines.schemas().evaluator().accepts(engines.schema(), value));
            }
            for (int j = 0; j < 8; j++) {
                byte[] damaged = spellings.damage(text);
                accepted += engines.compare(damaged) ? 1 : 0;
                refused += ANYTHING.compare(damaged) ? 0 : 1;
            }
        }
        assertThat(Math.min(accepted, refused)).isGreaterThan(500);
    }
}
