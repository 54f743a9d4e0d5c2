package io.openapivalidation;

import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.parameters;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.http.Request;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Writes values in each style as the specification's table shows, and expects to get them back. */
class ParameterRoundTripTest {

    /** The template places the joined value at {@code %s}; pairs of an exploded object replace {@code p=} too. */
    enum Writing {
        SIMPLE("path", "simple", false, "/%s", ","),
        SIMPLE_EXPLODED("path", "simple", true, "/%s", ","),
        LABEL("path", "label", false, "/.%s", ","),
        LABEL_EXPLODED("path", "label", true, "/.%s", "."),
        MATRIX("path", "matrix", false, "/;p=%s", ","),
        MATRIX_EXPLODED("path", "matrix", true, "/;p=%s", ";p="),
        FORM("query", "form", false, "/?p=%s", ","),
        FORM_EXPLODED("query", "form", true, "/?p=%s", "&p="),
        SPACES("query", "spaceDelimited", false, "/?p=%s", "%20"),
        PIPES("query", "pipeDelimited", false, "/?p=%s", "%7C"),
        HEADER("header", "simple", false, "%s", ", "),
        HEADER_EXPLODED("header", "simple", true, "%s", ","),
        COOKIE_FORM("cookie", "form", false, "p=%s", ","),
        COOKIE_EXPLODED("cookie", "cookie", true, "p=%s", "; p=");

        final String in;
        final String style;
        final boolean explode;
        final String template;
        final String separator;

        Writing(String in, String style, boolean explode, String template, String separator) {
            this.in = in;
            this.style = style;
            this.explode = explode;
            this.template = template;
            this.separator = separator;
        }

        /** Removes the characters that this style has no way to write. */
        String writable(String text) {
            if (in.equals("header") || style.equals("cookie")) {
                return "x" + text.replaceAll("[,;= ]", "");
            }
            return "x" + text.replaceAll(style.endsWith("Delimited") ? "[ |]" : "", "");
        }

        String escape(String text) {
            boolean plain = in.equals("header") || style.equals("cookie");
            return plain
                    ? text
                    : URLEncoder.encode(text, UTF_8).replace("+", "%20").replace(".", "%2E");
        }
    }

    private static final Map<String, OpenApiValidator> VALIDATORS = new HashMap<>();

    @Provide
    Arbitrary<List<String>> texts() {
        return Arbitraries.strings()
                .withChars("ab1 ,.;=&|%+/?#[]é€")
                .ofMaxLength(6)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Property(seed = "1", tries = 400)
    void strings(@ForAll Writing writing, @ForAll("texts") List<String> texts) {
        String text = writing.writable(texts.get(0));
        assertThat(read(writing, "{type: string}", writing.template.formatted(writing.escape(text))))
                .isEqualTo(text);
    }

    @Property(seed = "2", tries = 400)
    void arrays(@ForAll Writing writing, @ForAll("texts") List<String> texts) {
        List<String> items = texts.stream().map(writing::writable).toList();
        String joined = items.stream().map(writing::escape).collect(Collectors.joining(writing.separator));
        assertThat(read(writing, "{type: array, items: {type: string}}", writing.template.formatted(joined)))
                .isEqualTo(items);
    }

    @Property(seed = "3", tries = 400)
    void objects(@ForAll Writing writing, @ForAll("texts") List<String> texts, @ForAll long number) {
        String text = writing.writable(texts.get(0));
        String inner = writing.explode ? "=" : writing.separator;
        String joined = "a" + inner + writing.escape(text) + writing.separator.replace("p=", "") + "n" + inner + number;
        String template = writing.explode ? writing.template.replace("p=", "") : writing.template;
        assertThat(read(
                        writing,
                        "{type: object, properties: {a: {type: string}, n: {type: integer}}}",
                        template.formatted(joined)))
                .isEqualTo(Map.of("a", text, "n", number));
    }

    private static Object read(Writing writing, String schema, String wire) {
        String declaration = "{name: p, in: %s, style: %s, explode: %s, schema: %s}"
                .formatted(writing.in, writing.style, writing.explode, schema);
        OpenApiValidator validator = VALIDATORS.computeIfAbsent(
                declaration,
                key -> parameters(writing.in.equals("path") ? "/{p}" : "/", key).build());
        Request request = wire.startsWith("/")
                ? get(wire)
                : Request.builder("GET", "/")
                        .header(writing.in.equals("header") ? "p" : "Cookie", wire)
                        .build();
        assertThat(validator.validateRequest(request).violations()).isEmpty();
        ParameterValues values = validator.route(request).parameters(request);
        return Map.of(
                        "path",
                        values.path(),
                        "query",
                        values.query(),
                        "header",
                        values.headers(),
                        "cookie",
                        values.cookies())
                .get(writing.in)
                .get("p");
    }
}
