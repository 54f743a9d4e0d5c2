package io.openapivalidation.internal.schema.format;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.spi.Format;
import java.math.BigDecimal;
import java.net.IDN;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    private final Formats formats = new Formats(List.of(), true);

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            date-time; 2024-02-29T23:59:59.123456789012-03:30; 2024-05-01T10:00:00+0200
            time; 10:00:00.5Z; 10:00:00.Z
            date; 2024-02-29; 2023-02-29
            uuid; 3F2504E0-4F89-41D3-9A0C-0305E82C3301; 1-2-3-4-5
            byte; +/+/YQ==; YQ
            byte; ``; Y===
            hostname; r3---sn.example.org; xn--a.example.org
            hostname; XN--BCHER-KVA.example; XN--BCHER-KV.example
            idn-hostname; \u05d0\u05d11.example; 1\u05d0\u05d1.example
            email; a@localhost; a@b..c
            ipv6; 1:2:3:4:5:6:7::; 1:2:3:4::5:6:7:8
            uri; https://example.org/?a%5B%5D=1; https://example.org/?a[]=1
            starts-with('a, (b)'); a, (b)c; a
            ends-with('it''s'); so it's; its
            ends-with("@example.org"); a@example.org; a@example.com
            country-code; DE; de
            currency-code; EUR; EUX
            language-code; he; xx
            iban; GB82WEST12345698765432; GB82WEST12345698765433
            credit-card; 4111111111111111; 4111111111111112
            phone; +12025550123; 2025550123
            slug; my-1st-post; my--post
            semver; 1.0.0-0a.0.rc-1+001.b; 1.0.0-01
            """)
    void checksText(String format, String good, String bad) {
        FormatCheck check = find(format);
        assertThat(check.accepts(good)).isTrue();
        assertThat(check.accepts(bad)).isFalse();
        assertThat(check.checksText()).isTrue();
        assertThat(check.checksNumbers()).isFalse();
        assertThat(check.accepts(1) && check.accepts(BigDecimal.ONE)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            int32; -2147483648; 2147483648
            int32; 1.0; 1.5
            int32; 0e-999999999; 1e-999999999
            int64; 9223372036854775807; 9223372036854775808
            int64; 1e18; 1e999999999
            float; 3.4028235e38; -3.4028236e38
            float; 0.1; 1e999999999
            double; -1.7976931348623157e308; 1.8e308
            between(10, 20); 20; 20.0001
            between ( -1.5,1e3 ); -1.5; -2
            """)
    void checksNumbers(String format, BigDecimal good, BigDecimal bad) {
        FormatCheck check = find(format);
        assertThat(check.accepts(good)).isTrue();
        assertThat(check.accepts(bad)).isFalse();
        assertThat(check.checksNumbers()).isTrue();
        assertThat(check.accepts("text")).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            int32; 2147483647; 2147483648
            between(10, 20); 10; 9
            """)
    void checksLongs(String format, long good, long bad) {
        assertThat(find(format).accepts(good)).isTrue();
        assertThat(find(format).accepts(bad)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            between; it takes 2 arguments, not 0
            between(a, 2); 'a' is not a number
            between(2, 1); the lower bound must come first
            between(1, 2; write them as in
            between(1,); write them as in
            ends-with('a); write them as in
            """)
    void saysWhyArgumentsAreWrong(String format, String reason) {
        assertThatThrownBy(() -> formats.find(format))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(format, reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"b\u00fccher", "\u5b9e\u4f8b\u6d4b\u8bd5", "a-\u03b1\u00e9\u03b1\u044f9", "\ud840\udc00x"})
    void punycodeAgreesWithTheJdk(String label) {
        String encoded = IDN.toASCII(label).substring("xn--".length());
        assertThat(Punycode.decode(encoded)).isEqualTo(label);
        assertThat(Punycode.encodedLength(label)).isEqualTo(encoded.length());
    }

    @Test
    void anUnknownFormatIsNullWhateverItsArguments() {
        assertThat(formats.find("paint-code")).isNull();
        assertThat(formats.find("decimal(10,")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary", "password", "phone", "between(a)"})
    void someFormatsAreKnownButSilent(String format) {
        FormatCheck check = requireNonNull(new Formats(List.of(), false).find(format));
        assertThat(check.checksText() || check.checksNumbers()).isFalse();
    }

    @Test
    void aUsersFormatWinsAndDescribesItself() {
        Format contains = Format.ofText("contains", 1, arguments -> text -> text.contains(arguments.get(0)));
        Formats own = new Formats(
                List.of(Format.ofText("date", "today"::equals), contains.describedAs("text with {0} in it")), false);
        FormatCheck date = requireNonNull(own.find("date"));
        assertThat(date.accepts("today")).isTrue();
        assertThat(date.accepts("2024-05-31")).isFalse();
        assertThat(date.expectation()).isEqualTo("in the format date");
        assertThat(requireNonNull(own.find("contains('$1\n')")).expectation()).isEqualTo("text with $1\\u000a in it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            date-time; 2024-05-31T10:00:00.; 1; Z; true
            duration; P; 1; D; true
            email; a; .a; @example.org; true
            email; a@; a.; org; false
            idn-email; a@a; \u0301\u0323; .org; false
            hostname; xn--; a; a; false
            idn-hostname; a; \u00fc; a; false
            ipv6; 1; :1; :1; false
            uri; a://; %41; /; true
            iri-reference; /; \u00fc/; a; true
            uri-template; {a; ,a.%41; }; true
            uri-template; a; {a}; a; true
            relative-json-pointer; 1; /~0; a; true
            regex; a; (; a; false
            byte; AAAA; AAAA; AA==; true
            slug; a; -a; a; true
            semver; 1.0.0-a; .1; +b; true
            """)
    void answersOnAMegabyte(String format, String start, String repeated, String end, boolean valid) {
        String text = start + repeated.repeat((1 << 20) / repeated.length()) + end;
        assertThat(find(format).accepts(text)).isEqualTo(valid);
    }

    private FormatCheck find(String format) {
        return requireNonNull(formats.find(format));
    }
}
