package io.openapivalidation.internal.splice;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.text.YamlNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes new values as the author of a file writes the others.
 *
 * @param step one level of indentation; empty for JSON on a single line
 * @param indentsItems whether the dashes of a list stand deeper than its key
 */
public record Notation(
        boolean yaml, String lineEnd, String step, boolean indentsItems, char quote, boolean plainStatuses) {
    public static final Notation PLAIN_YAML = new Notation(true, "\n", "  ", true, '\'', false);

    private static final int MAX_PLAIN_KEY_LENGTH = 1000;
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_$/][\\w$./+{}-]*+(?: [\\w.-]++)*+");
    private static final Pattern NOT_TEXT = Pattern.compile("(?i)y|n|yes|no|on|off|true|false|null");
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");
    private static final Pattern INDENTED = Pattern.compile("\\n([ \\t]++)[^\\s#-]");
    private static final Pattern LEVEL_ITEM = Pattern.compile("(?m)^( *+)\\w++:\\n\\1- ");
    private static final Pattern INDENTED_ITEM = Pattern.compile("(?m)^( *+)\\w++:\\n\\1 ++- ");

    static Notation of(String source, boolean yaml) {
        String text = LINE_END.matcher(source.replace("\uFEFF", "")).replaceAll("\n");
        Matcher firstBreak = LINE_END.matcher(source);
        Matcher indented = INDENTED.matcher(text);

        return new Notation(
                yaml,
                firstBreak.find() ? firstBreak.group() : "\n",
                indented.find() ? indented.group(1) : yaml ? "  " : "",
                count(INDENTED_ITEM, text) >= count(LEVEL_ITEM, text),
                yaml && count(Pattern.compile(": '|':"), text) >= count(Pattern.compile(": \"|\":"), text) ? '\'' : '"',
                yaml
                        && count(Pattern.compile(" [1-5]\\d\\d:\\s"), text)
                                > count(Pattern.compile("[1-5]\\d\\d['\"]:"), text));
    }

    private static long count(Pattern pattern, String text) {
        return pattern.matcher(text).results().count();
    }

    /** Returns a whole YAML document. */
    public String document(JsonNode tree) {
        return block(tree, "") + lineEnd;
    }

    /** Returns a member, or for a null key an item, whose first line starts at this indentation already. */
    String blockEntry(@Nullable String key, JsonNode value, String indent) {
        if (key == null) {
            return "- " + (fitsOneLine(null, value) ? oneLine(value) : block(value, indent + "  "));
        }
        String written = key(key, false);
        return (isTooLong(written) ? "? " + written + lineEnd + indent : written) + afterKey(key, value, indent);
    }

    /** YAML takes a longer key only after a question mark. */
    private boolean isTooLong(String key) {
        return yaml && key.length() > MAX_PLAIN_KEY_LENGTH;
    }

    String afterKey(String key, JsonNode value, String indent) {
        if (fitsOneLine(key, value)) {
            return ": " + oneLine(value);
        }
        String deeper = value.isArray() && !indentsItems ? indent : indent + step;
        return ":" + lineEnd + deeper + block(value, deeper);
    }

    /** People write a list of types on one line. */
    static boolean fitsOneLine(@Nullable String key, JsonNode value) {
        return value.isEmpty() || (value.isArray() && "type".equals(key));
    }

    String oneLine(JsonNode value) {
        return value.isContainerNode() ? flow(value, null) : scalar(value, false);
    }

    private String block(JsonNode container, String indent) {
        return String.join(lineEnd + indent, entries(container, (key, value) -> blockEntry(key, value, indent)));
    }

    /** Takes the indentation of the entry's line, or null if it shares its line with others. */
    String flowEntry(@Nullable String key, JsonNode value, @Nullable String indent) {
        String written = key == null ? "" : key(key, true) + ":" + space();
        return (isTooLong(written) ? "? " : "") + written + flow(value, fitsOneLine(key, value) ? null : indent);
    }

    String flow(JsonNode value, @Nullable String indent) {
        if (!value.isContainerNode()) {
            return scalar(value, true);
        }
        String deeper = indent == null ? null : indent + step;
        List<String> entries = entries(value, (key, member) -> flowEntry(key, member, deeper));
        String inside = deeper == null || entries.isEmpty()
                ? String.join("," + space(), entries)
                : lineEnd + deeper + String.join("," + lineEnd + deeper, entries) + lineEnd + indent;
        return value.isArray() ? "[" + inside + "]" : "{" + inside + "}";
    }

    String space() {
        return step.isEmpty() ? "" : " ";
    }

    private static List<String> entries(JsonNode container, BiFunction<@Nullable String, JsonNode, String> writer) {
        List<String> entries = new ArrayList<>();
        if (container.isArray()) {
            container.forEach(item -> entries.add(writer.apply(null, item)));
        }
        container.properties().forEach(member -> entries.add(writer.apply(member.getKey(), member.getValue())));
        return entries;
    }

    private String key(String key, boolean inFlow) {
        return plainStatuses && key.matches("[1-5]\\d\\d") ? key : text(key, inFlow);
    }

    private String scalar(JsonNode value, boolean inFlow) {
        if (yaml && value.isNumber()) {
            return YamlNumbers.spelling(value);
        }
        return value.isTextual() ? text(value.textValue(), inFlow) : value.toString();
    }

    /** Clients choose names, so whatever could end the scalar, or disguise a line of the diff, is quoted or escaped. */
    private String text(String text, boolean inFlow) {
        boolean braces = text.contains("{") || text.contains("}");
        if (yaml && PLAIN.matcher(text).matches() && !NOT_TEXT.matcher(text).matches() && !(inFlow && braces)) {
            return text;
        }
        if (quote == '\'' && text.codePoints().noneMatch(Notation::needsEscape)) {
            return "'" + text.replace("'", "''") + "'";
        }
        return text.codePoints().mapToObj(this::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private String escaped(int c) {
        if (!needsEscape(c)) {
            return (c == '"' || c == '\\' ? "\\" : "") + Character.toString(c);
        }
        return yaml && !Character.isBmpCodePoint(c)
                ? String.format("\\U%08x", c)
                : Character.toString(c)
                        .chars()
                        .mapToObj(half -> String.format("\\u%04x", half))
                        .collect(Collectors.joining());
    }

    private static boolean needsEscape(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
