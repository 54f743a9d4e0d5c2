package io.openapivalidation.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.text.YamlNumbers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;

/** Writes a tree as YAML, with quotes around all text that some version of YAML could take for something else. */
final class YamlText {
    private static final Pattern MAYBE_NOT_TEXT =
            Pattern.compile("(?is)[-+.0-9].*|y|n|yes|no|on|off|true|false|null|~|<<|=|");
    private static final Pattern NEEDS_ESCAPES =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FEFF}&&[^\\n]]|^\\s");

    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    /** SnakeYAML would join half a surrogate pair with the next character, so its escape passes through as this mark. */
    private static final String ESCAPE_MARK = UUID.randomUUID().toString();

    private YamlText() {}

    static String of(JsonNode tree) {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        Emitter emitter = new Emitter(text, options);
        try {
            emitter.emit(new StreamStartEvent(null, null));
            emitter.emit(new DocumentStartEvent(null, null, false, null, null));
            emit(tree, emitter);
            emitter.emit(new DocumentEndEvent(null, null, false));
            emitter.emit(new StreamEndEvent(null, null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace(ESCAPE_MARK, "\\u");
    }

    private static void emit(JsonNode value, Emitter emitter) throws IOException {
        if (value.isObject()) {
            emitter.emit(new MappingStartEvent(null, null, true, null, null, FlowStyle.BLOCK));
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                emit(TextNode.valueOf(member.getKey()), emitter);
                emit(member.getValue(), emitter);
            }
            emitter.emit(new MappingEndEvent(null, null));
        } else if (value.isArray()) {
            emitter.emit(new SequenceStartEvent(null, null, true, null, null, FlowStyle.BLOCK));
            for (JsonNode item : value) {
                emit(item, emitter);
            }
            emitter.emit(new SequenceEndEvent(null, null));
        } else {
            ScalarStyle style = value.isTextual() ? styleOf(value.textValue()) : ScalarStyle.PLAIN;
            String text = LONE_SURROGATE
                    .matcher(YamlNumbers.spelling(value))
                    .replaceAll(half -> ESCAPE_MARK
                            + HexFormat.of().toHexDigits(half.group().charAt(0)));
            emitter.emit(new ScalarEvent(null, null, new ImplicitTuple(true, true), text, null, null, style));
        }
    }

    private static ScalarStyle styleOf(String text) {
        if (NEEDS_ESCAPES.matcher(text).find()) {
            return ScalarStyle.DOUBLE_QUOTED;
        }
        if (text.contains("\n")) {
            return ScalarStyle.LITERAL;
        }
        return MAYBE_NOT_TEXT.matcher(text).matches() ? ScalarStyle.SINGLE_QUOTED : ScalarStyle.PLAIN;
    }
}
