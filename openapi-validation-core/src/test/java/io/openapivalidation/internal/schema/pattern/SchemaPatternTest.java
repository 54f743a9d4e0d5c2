package io.openapivalidation.internal.schema.pattern;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.internal.limit.LimitExceededException;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaPatternTest {
    private static final int MEGABYTE = 1 << 20;

    /** A pattern, a text that it is found in, and one that it is not. */
    static Stream<Arguments> meanings() {
        return Stream.of(
                Arguments.of("[0-9]", "room 4b", "room"),
                Arguments.of("^[a-z]+$", "abc", "abc\n"),
                Arguments.of("^\\S+$", "a\u0085b", "a\u00a0b"),
                Arguments.of("^.$", "\ud83c\udf32", "\u2028"),
                Arguments.of("^[^]+$", "a\nb", ""),
                Arguments.of("a[]|b", "b", "a"),
                Arguments.of("^[a-z[\\]]+$", "tags[x]", "tags(x)"),
                Arguments.of("^[\\w-.]+$", "a-b.c", "a,b"),
                Arguments.of("^[a&&b]$", "&", "c"),
                Arguments.of("^[\\b]\\cJ\\0\\101\\v$", "\b\n\0A\u000b", "\b\n\0A\n"),
                Arguments.of("\\bcole", "\u00e9cole", "ecole"),
                Arguments.of("^\\u{1F332}\\uD83C\\uDF32+$", "\ud83c\udf32".repeat(3), "\ud83c\udf32"),
                Arguments.of("^\\p{Script=Greek}\\P{Letter}\\p{Alpha}$", "\u03b11\u00e9", "a1a"),
                Arguments.of("^{id}a{,2}$", "{id}a{,2}", "{id}aa"),
                Arguments.of("^(?:(a)|b)\\1$", "b", "a"),
                Arguments.of("^(?:(a)|b)+\\1$", "ab", "aba"),
                Arguments.of("^(?<quote>['\"]).*\\k<quote>$", "'a'", "'a\""),
                Arguments.of("(?<=^(?:ab)+)c", "ababc", "abac"),
                Arguments.of("^(?=.*\\d)(?!.*x).{3}$", "ab1", "ax1"),
                Arguments.of("^.{1,99999999999}$", "a", ""),
                Arguments.of("(?i)^[^a]b$", "cB", "Ab"),
                Arguments.of("^(?i:a)b$", "Ab", "AB"),
                Arguments.of("(?s)a.(?-s).", "a\nb", "a\n\n"),
                Arguments.of("(?m)^b$", "a\nb\nc", "ab\nc"),
                Arguments.of("(?x) a + b # a comment", "aab", "a b"),
                Arguments.of("^a*+[ab]$", "aab", "aa"),
                Arguments.of("^(?>a|ab)c", "ac", "abc"),
                Arguments.of("\\Aa\\z", "a", "a\n"),
                Arguments.of("a\\Z", "a\r\n", "a\n\n"),
                Arguments.of("^\\Qa.b\\E+$", "a.bb", "axb"),
                Arguments.of("^\\h\\R\\x{41}\\p{Alnum}\\pL$", "\t\r\nA1\u00e9", "\n\r\nA1\u00e9"),
                Arguments.of("^[a-z&&[^aeiou]]+$", "xyz", "xaz"));
    }

    @ParameterizedTest
    @MethodSource("meanings")
    void findsWhatThePatternMeans(String source, String found, String notFound) {
        SchemaPattern pattern = SchemaPattern.compile(source);
        assertThat(pattern.find(found)).isTrue();
        assertThat(pattern.find(notFound)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            (a; a '(' is never closed
            a); a ')' closes no group
            [a; a '[' is never closed
            *a; nothing to repeat
            a{2}{3}; nothing to repeat
            a{3,2}; maximum is below its minimum
            [z-a]; runs backwards
            a\\; ends too early
            \\p{Nope}; 'Nope' is unknown
            \\k<x>; no group is named 'x'
            (?P<x>a); no supported kind of group
            \\u{110000}; above 10FFFF
            """)
    void saysWhyAPatternIsBad(String source, String reason) {
        assertThatThrownBy(() -> SchemaPattern.compile(source))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"C", "L", "M", "N", "P", "S", "Z", "Cn", "Co", "Lu", "Ll", "Mc", "Nd", "Pd", "Pf", "Sc", "Zs"})
    void generalCategoriesAgreeWithTheJdk(String name) {
        CodePointSet set = requireNonNull(UnicodeProperties.find(name));
        Predicate<String> jdk = Pattern.compile("\\p{" + name + "}").asMatchPredicate();
        assertThat(IntStream.range(0, 0x10000).filter(c -> set.contains(c) != jdk.test(Character.toString(c))))
                .isEmpty();
    }

    @Test
    void refusesDeepNestingWithoutOverflow() {
        assertThatThrownBy(() -> SchemaPattern.compile("(".repeat(50_000))).hasMessageContaining("nested more than");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ^(a|b)*$; b; true
            ^(a|b)*$; c; false
            ^(a+)+$; !; false
            a+b; c; false
            a+b; b; true
            a{1,2000}b; b; true
            ^([a-z0-9]+[._-]?)+@[a-z]{2,63}(\\.[a-z]{2,63})+$; !; false
            ^(a{1,30}){1,30}$; !; false
            ^[a-z]{1,2000000}b+$; b; true
            ^(?!.*x)\\w+$; b; true
            """)
    void answersOnAMegabyte(String source, String ending, boolean found) {
        assertThat(SchemaPattern.compile(source).find("a".repeat(MEGABYTE) + ending))
                .isEqualTo(found);
    }

    @Test
    void repeatsALookaheadFarBeyondTheThreadsStack() {
        assertThat(SchemaPattern.compile("^((?!foo).)*$").find("a".repeat(200_000)))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"^(?=a)(a+)+$", "^(a+)+\\1$", "^((?!x).)*y", "(?:(?:){99999}){99999}x"})
    void givesUpWhereOnlyBacktrackingWouldDo(String source) {
        SchemaPattern pattern = SchemaPattern.compile(source);
        String text = "a".repeat(MEGABYTE) + "!";
        assertThatThrownBy(() -> pattern.find(text)).isInstanceOf(LimitExceededException.class);
    }

    @Test
    void theLinearEngineKeepsToItsBudget() {
        // Every one of the last 200 letters matters, so hardly a move comes twice.
        String text = new Random(1)
                .ints(100_000, 'a', 'c')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        Automaton automaton = new Automaton(PatternParser.parse("a.{200}c"));
        assertThat(LinearEngine.find(automaton, text, 100_000)).isEqualTo(Answer.TOO_COSTLY);
        assertThat(LinearEngine.find(automaton, text.substring(0, 5000) + "a".repeat(201) + "c", Long.MAX_VALUE))
                .isEqualTo(Answer.FOUND);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "^[A-Z]{3}-\\d+$",
                "^[a-z]+(-[a-z]+)*$",
                "^ab\\d",
                "^(x|y)\\w*\\1$",
                "^\\p{IsGreek}+$",
                "^(?=.*[A-Z])(?=.*\\d).{8,}$"
            })
    void samplesMatchAndVary(String source) {
        SchemaPattern pattern = SchemaPattern.compile(source);
        assertThat(pattern.samples(12, 0)).anyMatch(sample -> sample.length() == 12 && pattern.find(sample));
        assertThat(pattern.samples(12, 1)).anyMatch(pattern::find).isNotEqualTo(pattern.samples(12, 0));
    }
}
