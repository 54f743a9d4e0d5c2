package io.openapivalidation.internal.structure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.tree.SpecVersion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The objects of one version of the specification, read from {@code grammar.txt}, which explains its own notation. */
public final class Grammar {
    public static final String DOCUMENT = "Document";
    public static final String SCHEMA = "Schema";

    private static final Pattern FIELD = Pattern.compile("([^:@]+)(?::([^!@]+))?(!)?(?:@([\\d.]+)(-)?([\\d.]+)?)?");

    /** A field's type is in the notation of the grammar. */
    public record Field(String type, boolean required) {}

    /** An object of the specification. An open one may have fields that are not listed. */
    public record Kind(boolean referable, boolean open, Map<String, Field> fields) {

        /** Returns the field of this name; null for an extension or an unknown name. */
        public @Nullable Field field(String name) {
            Field own = fields.get(name);
            return own != null || name.startsWith("x-") ? own : fields.get("*");
        }
    }

    private final Map<String, Kind> kinds = new HashMap<>();

    public Grammar(SpecVersion version) {
        for (String line : text().replaceAll("(?m)^#.*\\R", "")
                .replaceAll("\\R +", " ")
                .lines()
                .toList()) {
            List<String> words = List.of(line.split(" +", -1));
            Map<String, Field> fields = new LinkedHashMap<>();
            for (String word : words.subList(1, words.size())) {
                Matcher field = FIELD.matcher(word);
                if (field.matches() && includes(field, version.number())) {
                    fields.put(
                            field.group(1), new Field(Objects.toString(field.group(2), "any"), field.group(3) != null));
                }
            }
            kinds.put(
                    words.get(0).replace("&", ""),
                    new Kind(words.get(0).endsWith("&"), fields.remove("...") != null, fields));
        }
    }

    private static boolean includes(Matcher field, String version) {
        String from = field.group(4);
        String to = field.group(5) == null ? from : field.group(6);
        return (from == null || version.compareTo(from) >= 0) && (to == null || version.compareTo(to) <= 0);
    }

    private static String text() {
        try (InputStream in = requireNonNull(Grammar.class.getResourceAsStream("grammar.txt"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the object that a type names; null for any other type, and for a schema. */
    public @Nullable Kind kind(String type) {
        return kinds.get(type);
    }
}
